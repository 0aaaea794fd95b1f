/** The plants whose efficiency changes by the hour. */
import { f, type Sheet } from "../kit";
import { mostEfficiency, type FlareSetup } from "./flareSetup";
import { V01_RULES } from "./flareV01";
import { v04Destruction, v04Rules } from "./flareV04";
import type { Period } from "./period";
import type { Destruction, Named, Stream } from "./stream";

export interface Plant {
  readonly stream: Stream;
  /** May add its own tables to the sheet of meters. `periods` are the consecutive monitoring periods. */
  readonly destruction: (meters: Sheet, periods: readonly Period[]) => Destruction;
}

export function flarePlant(
  setup: FlareSetup,
  { name, prefix }: Named = { name: "Flare", prefix: "Flare" },
): Plant {
  const example = { ch4: 0.38, tonnes: 2800 };
  const flare = { name, prefix, example, mostEfficiency: mostEfficiency(setup) };
  if (setup.tool === "v04") {
    return {
      stream: { ...flare, symbol: "F_CH4,RG", ...v04Rules(setup) },
      destruction: (meters, periods) => v04Destruction(name, setup, periods, meters),
    };
  }
  const rules = V01_RULES[setup.option];
  return { stream: { ...flare, symbol: "TM_RG", ...rules }, destruction: () => rules };
}

export function oxidiserPlant({ name, prefix }: Named): Plant {
  return {
    stream: {
      name,
      prefix,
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
      mostEfficiency: 1,
      example: { ch4: 0.006, tonnes: 3000 },
    },
    destruction: () => ({
      efficiency: { monthly: (month) => f`VAM.EFFICIENCY(${[month.ch4, month.exhaust_share]})` },
    }),
  };
}
