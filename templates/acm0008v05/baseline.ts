/** Eq. 12 and 16: the methane that the baseline would have destroyed, and would have released. */
import { baselineRows, baselineUse, basisOf, burntFormula, isEntered } from "../common";
import { releaseAvoided, type BaselineGas } from "../common";
import { present, sentTo, sumOf, UNITS, type Part, type Project, type Uses } from "../frame";
import type { Question } from "../template";
import { hasDrainedGas, SOURCES, type Source } from "./sources";
import { hasThermalLeakage, thermalHistoryOf } from "./thermal";

export const BASELINE_USE_QUESTION: Question = {
  id: "baselineUse",
  kind: "yesNo",
  label: "Some of the methane would be flared, oxidised or used for power without the project",
  initial: false,
};

const EXAMPLE_SHARE = 0.02;

const THERMAL = "MT_BL,th,y";

/**
 * An engine's waste heat may meet the old demand, and then displaces nothing. Where leakage is worked
 * out, that takes the heat off.
 */
function movedFromHeat({ answers, displaced }: Project, uses: Uses): string | false {
  const isMetFirst = thermalHistoryOf(answers) !== "none" && !hasThermalLeakage(answers);
  const sellsWasteHeat = displaced.includes("heat") && uses.outlets.includes("ELEC");
  return isMetFirst && sellsWasteHeat && `MAX(0,{${THERMAL}}-${sentTo(uses, ["HEAT", "GAS"])})`;
}

/** `gas` says what the baseline's methane can have made. */
export function baselineEmissions(project: Project, uses: Uses): Part & { gas: BaselineGas } {
  const { answers } = project;
  const sources = SOURCES.of(answers);
  const used = answers.baselineUse === true ? sources : [];
  const tonnes = Math.round((EXAMPLE_SHARE * uses.exampleTonnes(0)) / sources.length);
  // Eq. 12 and 16 add the drained sources up, so by end use or as a share they are given as one.
  const pooled =
    used.length > 0 &&
    hasDrainedGas(answers) &&
    basisOf(answers) !== "total" &&
    baselineUse(project, uses, {
      symbol: "MT_BL,y",
      description: "Drained gas that would be destroyed without the project, other than for heat",
      reference: "Eq. 12",
      endUses: ["FL", "ELEC"],
      captured: project.uses,
      example: [tonnes, "FL"],
    });
  const typed = used.filter((source) => !pooled || source === "VAM");
  const symbolOf = (source: Source): string => `${source}_BL,y`;
  const other = pooled ? ["MT_BL,y"] : typed.filter((source) => source !== "VAM").map(symbolOf);
  const hasThermal = thermalHistoryOf(answers) !== "none";
  const drained = present([...other, hasThermal && THERMAL]);
  const inAir = typed.filter((source) => source === "VAM").map(symbolOf);
  const burnt = present([
    burntFormula(project, "drained", drained),
    burntFormula(project, "VAM", inAir),
  ]);
  const eligible = sources.map((source) => (source === "CBM" ? "CBM_e,y" : `${source}_PJ,y`));
  const byUse = pooled ? pooled.byUse : undefined;
  return {
    gas: {
      known: {
        ...byUse?.known,
        ...(hasThermal && { HEAT: THERMAL }),
        ...(inAir.length > 0 && { OX: inAir[0] }),
      },
      open: present([
        ...(byUse?.open ?? [other.length > 0 && sumOf(other)]),
        movedFromHeat(project, uses),
      ]),
    },
    inputs: {
      Baseline: typed.map((source) => ({
        symbol: symbolOf(source),
        description: `${source} that would be destroyed without the project, other than for heat`,
        unit: UNITS.tCH4,
        kind: "annual",
        example: tonnes,
      })),
    },
    checks: [used.length > 0 && isEntered([...other, ...inAir])],
    parts: [
      pooled,
      baselineRows({
        destroyed: burnt.length > 0 && { reference: "Eq. 12", formula: burnt.join("+") },
        released: {
          reference: "Eq. 16",
          formula: releaseAvoided(project, sumOf(eligible), sumOf([...drained, ...inAir])),
        },
      }),
    ],
  };
}
