/** Eq. 12 and 16: the methane that the baseline would have destroyed, and would have released. */
import { baselineRows, burntFormula } from "../common";
import { present, sumOf, UNITS, type Part, type Project, type Uses } from "../frame";
import type { Question } from "../template";
import { SOURCES, type Source } from "./sources";
import { thermalHistoryOf } from "./thermal";

export const BASELINE_USE_QUESTION: Question = {
  id: "baselineUse",
  kind: "yesNo",
  label: "Some of the methane would be flared, oxidised or used for power without the project",
  initial: false,
};

const EXAMPLE_SHARE = 0.02;

export function baselineEmissions(project: Project, uses: Uses): Part {
  const { answers } = project;
  const sources = SOURCES.of(answers);
  const used = answers.baselineUse === true ? sources : [];
  const symbolOf = (source: Source): string => `${source}_BL,y`;
  const drained = present([
    ...used.filter((source) => source !== "VAM").map(symbolOf),
    thermalHistoryOf(answers) !== "none" && "MT_BL,th,y",
  ]);
  const inAir = used.filter((source) => source === "VAM").map(symbolOf);
  const burnt = present([
    burntFormula(project, "drained", drained),
    burntFormula(project, "VAM", inAir),
  ]);
  const eligible = sources.map((source) => (source === "CBM" ? "CBM_e,y" : `${source}_PJ,y`));
  return {
    inputs: {
      Baseline: used.map((source) => ({
        symbol: symbolOf(source),
        description: `${source} that would be destroyed without the project, other than for heat`,
        unit: UNITS.tCH4,
        kind: "annual",
        example: Math.round((EXAMPLE_SHARE * uses.exampleTonnes(0)) / sources.length),
      })),
    },
    parts: [
      baselineRows({
        destroyed: burnt.length > 0 && { reference: "Eq. 12", formula: burnt.join("+") },
        released: {
          reference: "Eq. 16",
          formula: `ACM.BEMR(${sumOf(eligible)},${sumOf([...drained, ...inAir])},{GWP_CH4})`,
        },
      }),
    ],
  };
}
