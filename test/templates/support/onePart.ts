import { methodologyTemplate, UNITS, type Part, type Project } from "../../../templates/frame";
import type { Question } from "../../../templates/template";

/** The least methodology that can carry one part: its reductions are the part's `result`. */
export function templateOfPart(
  questions: Question[],
  result: string,
  parts: (project: Project) => Part[],
) {
  const term = { symbol: "BE_part", description: "The part's result", unit: UNITS.tCO2e };
  const row = { ...term, termOf: "BE", reference: "", formula: `{${result}}` } as const;
  return methodologyTemplate({
    ...{ id: "test", title: "Test", summary: "", questions, displaced: [] },
    gwp: { value: 21, source: "a test" },
    hasDrainedGas: () => false,
    needsGrid: () => false,
    balance: { BE: "", PE: "", LE: "", ER: "" },
    parts: (project) => [
      { conditions: [{ description: "It is a test" }] },
      ...parts(project),
      { calculation: { "Baseline emissions": [row] } },
    ],
  });
}
