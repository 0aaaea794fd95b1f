import { present, type Part } from "../frame";
import type { Answers } from "../template";
import { hasDrainedGas, SOURCES, type Source } from "./sources";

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
