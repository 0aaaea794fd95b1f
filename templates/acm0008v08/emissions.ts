/** Eq. 11 to 13, 18 to 22. */
import { COAL_EMISSION_FACTOR } from "../../src/methodologies/common";
import { baselineRows, destruction, displacedFormula, methaneFactor } from "../common";
import { sumOf, UNITS, type Part, type Project, type Uses } from "../frame";
import { DISPLACED_FACTORS, DISPLACED_SYMBOLS } from "./displaced";

export function baselineEmissions(project: Project, eligible: readonly string[]): Part {
  const hasUse = project.answers.baselineUse === true;
  const total = {
    symbol: "MT_PJ,y",
    description: "Eligible methane from all sources, sent to all uses",
    unit: UNITS.tCH4,
    reference: "Eq. 12",
    formula: sumOf(eligible),
  };
  const rows = baselineRows({
    destroyed: hasUse && { reference: "Eq. 11", formula: "{CEF_CH4}*{MT_BL,y}" },
    released: {
      reference: "Eq. 12",
      formula: `ACM.BEMR({MT_PJ,y},${hasUse ? "{MT_BL,y}" : "0"},{GWP_CH4})`,
    },
    displaced: project.displaced.length > 0 && {
      reference: "Eq. 13",
      formula: displacedFormula(project, DISPLACED_SYMBOLS, DISPLACED_FACTORS),
    },
  });
  return { calculation: { "Eligible methane": [total] }, parts: [rows] };
}

export const VENTING_RULES: Part = {
  inputs: {
    Baseline: [
      {
        symbol: "Discount_y",
        description: "Share of the venting that the host country's rules would have prevented",
        unit: UNITS.share,
        kind: "level",
        frequency: "Yearly",
        example: 0.05,
      },
    ],
  },
  calculation: {
    "Baseline emissions": [
      {
        symbol: "BE_discount,y",
        termOf: "BE",
        description: "Discount on BE_MR,y for the host country's rules on venting",
        unit: UNITS.tCO2e,
        reference: "Para 58",
        formula: "-MAX(0,{BE_MR,y})*{Discount_y}",
      },
    ],
  },
};

const VENTED: Part = {
  inputs: {
    "Vented methane": [
      {
        symbol: "MM_vent,y",
        description: "Methane vented after the meters: accidents, safety, maintenance",
        unit: UNITS.tCH4,
        kind: "metered",
        frequency: "Continuous",
        example: 6,
      },
    ],
  },
};

export function projectEmissions(project: Project, uses: Uses): Part {
  const { monitoring } = project;
  const burnt = destruction(project, uses, {
    destroyed: Object.fromEntries(uses.outlets.map((outlet) => [outlet, "Eq. 19"])),
    incomplete: uses.outlets,
    vented: monitoring ? "MM_vent,y" : undefined,
    references: { PE_MD: "Eq. 18", PE_UM: monitoring ? "Eq. 21, table 24" : "Eq. 21" },
  });
  return { parts: [methaneFactor("Eq. 11 and 18"), monitoring && VENTED, burnt] };
}

export const HEAT_LEAKAGE: Part = {
  parameters: {
    Leakage: [
      {
        symbol: "TH_hist",
        description: "Mean yearly demand for heat in the three years before the project",
        unit: UNITS.GJ,
        example: 45_000,
      },
    ],
  },
  inputs: {
    Leakage: [
      {
        symbol: "TH_y",
        description: "Demand for heat that the project meets",
        unit: UNITS.GJ,
        kind: "metered",
        frequency: "Continuous",
        example: 40_000,
      },
      {
        symbol: "EF_coal",
        description: "Emission factor of the coal burnt in its place",
        unit: UNITS.perGJ,
        kind: "level",
        frequency: "Yearly",
        default: { value: COAL_EMISSION_FACTOR, source: "IPCC, in table 26" },
      },
    ],
  },
  calculation: {
    "Leakage and reductions": [
      {
        symbol: "LE_heat,y",
        termOf: "LE",
        description: "From coal that meets the rest of the demand for heat",
        unit: UNITS.tCO2e,
        reference: "Eq. 22",
        formula: "ACM.LEAKAGE({TH_hist}*{share},{TH_y},{EF_coal})",
      },
    ],
  },
};
