/** The methane that the baseline would have destroyed too, and what its past must agree with. */
import { baselineUse, endUseSymbol, isEntered, type BaselineGas } from "../common";
import { dwarfs, overYear, present, SLIP_RATIO, sumOf, UNITS } from "../frame";
import type { Outlet, Part, Project, Test, Uses } from "../frame";
import type { Answers } from "../template";
import { SOURCES, WELLS } from "./sources";

const YEARS_BEFORE = ["last", "second last", "third last"];
const EXAMPLE_HISTORY = [0.038, 0.04, 0.035];
const ESTIMATE = "MT_BL,est,y";
const HISTORY = "{MT_hist,1},{MT_hist,2},{MT_hist,3}";

/** Methane that met a demand for heat before the project was used, whatever else was answered. */
export function hasBaselineUse(answers: Answers): boolean {
  return answers.baselineUse === true || answers.heatDemand === true;
}

/** The example's tonnes a year. Para 9 allows none if all the gas comes from wells. */
export function exampleUse({ answers }: Project, uses: Uses, share = 0.04): number {
  return SOURCES.has(answers, "CMM", "VAM", "AMM") ? Math.round(share * uses.exampleTonnes(0)) : 0;
}

export function pastUse(project: Project, uses: Uses): Part & { readonly gas: BaselineGas } {
  const hasHeatDemand = project.answers.heatDemand === true;
  const endUses = present<Outlet>(["FL", "ELEC", "HEAT", "GAS", project.hasOxidiser && "OX"]);
  const given = baselineUse(project, uses, {
    symbol: ESTIMATE,
    description: "Methane that would be used or flared without the project, from all sources",
    reference: "Para 60",
    endUses,
    captured: uses.outlets,
    example: [exampleUse(project, uses), hasHeatDemand ? "HEAT" : "FL"],
  });
  const floored = {
    symbol: "MT_BL,y",
    description: "Baseline use: no less than in the highest of the three years before",
    unit: UNITS.tCH4,
    reference: "Para 62",
    formula: `MAX({${ESTIMATE}},MAX(${HISTORY})*{share})`,
  };
  return {
    gas: given.byUse ?? { known: {}, open: ["{MT_BL,y}"] },
    parameters: {
      "Methane used before the project": YEARS_BEFORE.map((year, index) => ({
        symbol: `MT_hist,${index + 1}`,
        name: `MT_hist${index + 1}`,
        description: `Methane used or flared in the ${year} year before the project`,
        unit: UNITS.tCH4,
        example: exampleUse(project, uses, EXAMPLE_HISTORY[index]),
      })),
    },
    parts: [
      given,
      {
        calculation: {
          "Methane used in the baseline": [overYear(project, floored, [ESTIMATE, "share"])],
        },
      },
    ],
    checks: [
      given.byUse !== undefined && END_USES_COVER_HISTORY,
      hasHeatDemand && coversHeatDemand(given.byUse !== undefined),
      isEntered(["MT_BL,y"]),
      ONE_SIZE,
      sparesWells(project),
    ],
  };
}

const END_USES_COVER_HISTORY: Test = {
  description: "The baseline's end uses add up to the highest of the three years before, or more",
  reference: "Para 62",
  yearly: true,
  passes: `ROUND({${ESTIMATE}}-MAX(${HISTORY})*{share},3)>=0`,
  says: "raise the amounts by end use on Inputs, or correct MT_hist",
};

function coversHeatDemand(isByUse: boolean): Test {
  const symbols = isByUse ? (["HEAT", "ELEC", "GAS"] as const).map(endUseSymbol) : ["MT_BL,y"];
  return {
    description: "The baseline uses enough methane to meet the past demand for heat",
    reference: "Paras 62, 79",
    yearly: true,
    passes: `(${sumOf(symbols)})*{CV_max}>={TH_hist}*{share}`,
    says: `enter the methane that met TH_hist in ${isByUse ? symbols[0] : "MT_hist and the baseline use"}, or correct TH_hist`,
  };
}

const ONE_SIZE: Test = {
  description: `No figure of baseline use is ${SLIP_RATIO} times another`,
  yearly: true,
  passes: `NOT(OR(${["MT_hist,1", "MT_hist,2", "MT_hist,3"].map((one) => dwarfs("{MT_BL,y}/{share}", `{${one}}`)).join()},${dwarfs("{MT_BL,y}", `{${ESTIMATE}}`)}))`,
  otherwise: "warning",
  says: "one is: enter MT_hist and the baseline use in tonnes",
};

/** Baseline use beyond the mine's own gas can only be of the wells' gas. */
function sparesWells({ answers }: Project): Test | false {
  const others = (["CMM", "VAM", "AMM"] as const).filter((one) => SOURCES.has(answers, one));
  return (
    SOURCES.has(answers, ...WELLS) && {
      description: "The baseline use is no more than the sources other than wells give",
      reference: "Para 9",
      yearly: true,
      passes: `ROUND(SUM({all MT_BL,y})${others.map((one) => `-SUM({all ${one}_PJ,y})`).join("")},3)<=0`,
      says: "para 9 bars use of the wells' gas: check MT_hist",
    }
  );
}
