import { requirements } from "../common";
import { present, type Part, type Project } from "../frame";
import type { Answers } from "../template";
import { hasDrainedGas, SOURCES, type Source } from "./sources";
import { thermalHistoryOf } from "./thermal";

export function conditions(answers: Answers): Part {
  const has = (source: Source): boolean => SOURCES.has(answers, source);
  const statements = present([
    "The mine is a working underground coal mine: neither open cast nor closed",
    has("CBM") && "The CBM is drained from the surface, out of coal that mining will disturb",
    has("CMM") && "The CMM is drained by underground boreholes before mining",
    has("PMM") && "The PMM is drained from the goaf or from sealed areas after mining",
    has("VAM") && "The ventilation air would otherwise be vented",
    "Without the project, some or all of the methane would be released",
    "The project flares or oxidises it, or makes power or heat from it",
    hasDrainedGas(answers) && "All the drained gas that the project captures is used or destroyed",
    "No gas is taken from virgin coal that no mining will reach",
    "No CO2 or other fluid is injected to drive methane out before mining",
    "There are data to project the demand for methane without the project",
  ]);
  return { conditions: statements.map((description) => ({ description, reference: "Section I" })) };
}

export function checklist(project: Project): Part {
  const { answers, hasOxidiser } = project;
  const [isDrained, hasWells] = [hasDrainedGas(answers), SOURCES.has(answers, "CBM")];
  const history = thermalHistoryOf(answers);
  const shared = requirements(project, {
    alternatives: "Steps 1 to 5",
    additionality: "Additionality",
    ownEnergy: "Eq. 2",
    monitoring: "Section III",
  });
  const own: Part["requirements"] = [
    {
      description:
        answers.baselineUse === true
          ? "The baseline use is justified, and fixed in advance"
          : "Without the project, none of the methane would be flared, oxidised or used for power",
      reference: "Eq. 12",
    },
    isDrained && {
      description:
        history === "none"
          ? "Before the project, none of the gas was burnt for heat or fed into a gas grid"
          : "The thermal demand is projected by a study, or it is shown why none can be made",
      reference: "Eq. 15",
    },
    isDrained &&
      answers.moreCoal !== true && {
        description: "The mine would be drained without the project too, so it mines no more coal",
        reference: "Leakage",
      },
    hasWells &&
      answers.uncasedWells !== true && {
        description: "The surface wells are cased, or the baseline has such wells too",
        reference: "Leakage",
      },
    hasWells && {
      description:
        "A map of the wells on the mining plan is drawn each year, and a cross section and drilling records support t / T",
      reference: "Eligible CBM",
    },
    isDrained && {
      description:
        "The methane's concentration is analysed continuously, or sampled to 95% confidence with calibrated meters",
      reference: "Section III",
    },
    hasOxidiser && {
      description: "The oxidiser's inlet and exhaust are read every two minutes, or more often",
      reference: "Section III",
    },
  ];
  return { parts: [shared, { requirements: own }] };
}
