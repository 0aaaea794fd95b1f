/** A flare's hours under the flare tool v01, step 6. */
import { f, type Expression } from "../kit";
import type { Destruction, HourRefs, Rules } from "./stream";

const isUncredited = ({ efficiency }: HourRefs): Expression => f`${efficiency}=0`;
const TOO_COOL = "40 min or less above 500 °C";

export const V01_RULES: Readonly<Record<"open" | "default" | "measured", Rules & Destruction>> = {
  open: {
    rule: "Flare tool v01, open flare: 50% with 40 minutes of flame or more, else 0%.",
    readings: ["minutes_flame"],
    efficiency: { monthly: (month) => f`FLARE.EFFICIENCY("open",${month.minutes_flame})` },
    reasons: [{ text: "under 40 min of flame", when: isUncredited }],
    otherwise: "flame for 40 min or more",
  },
  default: {
    rule:
      "Flare tool v01, enclosed flare: with over 40 minutes above 500 °C, 90% within the " +
      "manufacturer's specifications and 50% outside them; else 0%.",
    readings: ["minutes_hot", "within_limits"],
    efficiency: {
      monthly: (month) =>
        f`FLARE.EFFICIENCY("enclosed",${[month.minutes_hot, month.within_limits]})`,
    },
    reasons: [
      { text: TOO_COOL, when: isUncredited },
      {
        text: "hot, not within limits",
        when: ({ within_limits: kept }) => f`AND(${kept}<>"yes",${kept}<>1,${kept}<>TRUE)`,
      },
    ],
    otherwise: "hot and within limits",
  },
  measured: {
    rule:
      "Flare tool v01, enclosed flare: the efficiency measured in the exhaust (eq. 1 to 14) with " +
      "over 40 minutes above 500 °C, else 0%. Where the analyser reads 0, enter its detection limit.",
    readings: ["minutes_hot", "exhaust_o2", "exhaust_ch4"],
    calculated: {
      heading: "Efficiency by eq. 14",
      monthly: (month) => f`FLARE.MEASURED(${[month.ch4, month.exhaust_o2, month.exhaust_ch4]})`,
    },
    efficiency: {
      monthly: (month) =>
        f`FLARE.EFFICIENCY("enclosed",${month.minutes_hot},FALSE,${month.calculated})`,
    },
    reasons: [
      {
        text: "exhaust reads 0: not measured",
        when: (hour) => f`${hour.exhaust_o2}*${hour.exhaust_ch4}=0`,
      },
      { text: TOO_COOL, when: (hour) => f`${hour.efficiency}<${hour.calculated}` },
    ],
    otherwise: "hot, as measured",
  },
};
