import { METHANE_GWP } from "../../src/gas/gwp";
import type { Input, Part } from "./part";
import { UNITS } from "./units";

export const GWP = "GWP_CH4";
export const EXAMPLE_GWP = METHANE_GWP.AR4;

/** From the IPCC's second report to the fossil methane of its fifth and sixth. */
const USUAL = { min: METHANE_GWP.SAR, max: 30 } as const;

/** Programmes differ and change their rules, so it is an input by year, never picked from a date. */
export function gwp(printed?: Input["default"]): Part {
  return {
    inputs: {
      "Global warming potential of methane": [
        {
          symbol: GWP,
          description:
            "Global warming potential of methane, as the programme prescribes: 21 (SAR), 25 (AR4), 28 (AR5)",
          unit: UNITS.gwp,
          kind: "level",
          frequency: "Yearly",
          default: printed,
          example: EXAMPLE_GWP,
        },
      ],
    },
    checks: [
      {
        description: `The GWP is one for 100 years: ${USUAL.min} to ${USUAL.max}`,
        yearly: true,
        passes: `AND({${GWP}}>=${USUAL.min},{${GWP}}<=${USUAL.max})`,
        otherwise: "warning",
        says: "a year has another: make sure that your programme prescribes it",
      },
    ],
  };
}
