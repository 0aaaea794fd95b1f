/** The plants whose gas is metered by the hour. */
import { f } from "../kit";
import type { FlareSetup } from "./flareSetup";
import { V01_RULES } from "./flareV01";
import { v04Destruction, v04Rules } from "./flareV04";
import type { MeteringSpec } from "./metering";

export type Plant = Pick<MeteringSpec, "stream" | "destruction">;

export function flarePlant(setup: FlareSetup): Plant {
  const flare = { name: "Flare", example: { ch4: 0.38, tonnes: 2800 } } as const;
  if (setup.tool === "v04") {
    return {
      stream: { ...flare, symbol: "F_CH4,RG", ...v04Rules(setup) },
      destruction: (meters, period) => v04Destruction(setup, period, meters),
    };
  }
  const rules = V01_RULES[setup.option];
  return { stream: { ...flare, symbol: "TM_RG", ...rules }, destruction: () => rules };
}

export const OXIDISER: Plant = {
  stream: {
    name: "Oxidiser",
    symbol: "MM_OX",
    rule:
      "The efficiency is 1 less the exhaust's methane over the inlet's, both at reference " +
      "conditions. Where the analyser reads 0, enter its detection limit.",
    readings: ["exhaust_share"],
    reasons: [
      { text: "exhaust reads 0: not measured", when: (hour) => f`${hour.exhaust_share}=0` },
      { text: "nothing oxidised", when: (hour) => f`${hour.efficiency}=0` },
    ],
    otherwise: "as measured",
    example: { ch4: 0.006, tonnes: 3000 },
  },
  destruction: () => ({
    efficiency: { monthly: (month) => f`VAM.EFFICIENCY(${[month.ch4, month.exhaust_share]})` },
  }),
};
