/** The methane that the baseline would have destroyed too. */
import { UNITS, type Part, type Uses } from "../frame";

const YEARS_BEFORE = ["last", "second last", "third last"];
const EXAMPLE_HISTORY = [0.038, 0.04, 0.035];

export function baselineUse(uses: Uses): Part {
  const example = (share: number): number => Math.round(share * uses.exampleTonnes(0));
  return {
    parameters: {
      "Methane used before the project": YEARS_BEFORE.map((year, index) => ({
        symbol: `MT_hist,${index + 1}`,
        name: `MT_hist${index + 1}`,
        description: `Methane used or flared in the ${year} year before the project`,
        unit: UNITS.tCH4,
        example: example(EXAMPLE_HISTORY[index]),
      })),
    },
    inputs: {
      Baseline: [
        {
          symbol: "MT_BL,est,y",
          description: "Methane that would be used or flared without the project, from all sources",
          unit: UNITS.tCH4,
          kind: "annual",
          example: example(Math.max(...EXAMPLE_HISTORY)),
        },
      ],
    },
    calculation: {
      "Methane used in the baseline": [
        {
          symbol: "MT_BL,y",
          description: "Baseline use: no less than in the highest of the three years before",
          unit: UNITS.tCH4,
          reference: "Para 62",
          formula: "MAX({MT_BL,est,y},MAX({MT_hist,1},{MT_hist,2},{MT_hist,3})*{share})",
        },
      ],
    },
  };
}
