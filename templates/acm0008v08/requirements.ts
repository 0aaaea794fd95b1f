/** What the text asks for, and no number decides. */
import { requirements } from "../common";
import type { Part, Project } from "../frame";
import { hasBaselineUse } from "./baselineUse";
import { SOURCES, WELLS } from "./sources";

export function checklist(project: Project): Part {
  const { answers, displaced, hasOxidiser } = project;
  const shared = requirements(project, {
    alternatives: "Paras 21 to 24",
    additionality: "Para 20",
    ownEnergy: "Section 5.3.1",
    monitoring: "Paras 90 to 93",
  });
  const own: Part["requirements"] = [
    {
      description:
        "Equipment that the baseline had too is in the boundary, and its effect on the investment analysis is explained",
      reference: "Footnote 1",
    },
    {
      description: hasBaselineUse(answers)
        ? "The baseline use is justified, and estimated in advance in the PDD"
        : "None of the methane was used or flared in the three years before the project, or would be",
      reference: "Paras 60, 62",
    },
    answers.ventingRules !== true && {
      description: "No rule of the host country restricts the venting of this methane",
      reference: "Para 58",
    },
    answers.heatDemand !== true && {
      description: "No methane met a local demand for heat, or the law has that demand met first",
      reference: "Paras 77, 78",
    },
    displaced.includes("heat") && {
      description:
        "The baseline's heat has the factor of natural gas, unless it is the participant's own and the PDD analyses all its alternatives",
      reference: "Parameter table 6",
    },
    displaced.includes("heat") && {
      description:
        "The efficiency of the project's heat plant is measured every year, to a standard",
      reference: "Parameter table 27",
    },
    SOURCES.has(answers, ...WELLS) && {
      description:
        "A map of the wells on the mining plan is drawn each year, and a cross section and drilling records support t / T",
      reference: "Paras 32, 42",
    },
    hasOxidiser && {
      description: "The oxidiser's inlet and exhaust are analysed continuously",
      reference: "Paras 94, 95",
    },
    {
      description: "If the crediting period is a renewed one, the baseline has been assessed again",
      reference: "Para 82",
    },
  ];
  return { parts: [shared, { requirements: own }] };
}
