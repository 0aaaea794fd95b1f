/** Eq. 11 to 13, and 18 to 21. */
import { baselineEnergy, baselineRows, creditsOf, destruction, methaneFactor } from "../common";
import { releaseAvoided, type BaselineGas } from "../common";
import {
  lowerOrPrinted,
  overYear,
  sumOf,
  UNITS,
  type Part,
  type Project,
  type Uses,
} from "../frame";
import { DISPLACED_FACTORS, DISPLACED_SYMBOLS } from "./displaced";
import type { Methane } from "./methane";

/** `used` is the baseline's own use of methane, if it has any. */
export function baselineEmissions(project: Project, methane: Methane, used?: BaselineGas): Part {
  const credits = creditsOf(project, DISPLACED_SYMBOLS, DISPLACED_FACTORS);
  const waiting = waitingEnergy(project, methane, credits.total);
  const total = {
    symbol: "MT_PJ,y",
    description: "Eligible methane from all sources, sent to all uses",
    unit: UNITS.tCH4,
    reference: "Eq. 12",
    formula: sumOf(methane.eligible),
  };
  const rows = baselineRows({
    destroyed: used !== undefined && { reference: "Eq. 11", formula: "{CEF_CH4}*{MT_BL,y}" },
    released: {
      reference: "Eq. 12",
      formula: releaseAvoided(project, "{MT_PJ,y}", used ? "{MT_BL,y}" : "0"),
    },
    displaced: project.displaced.length > 0 && {
      reference: "Eq. 13",
      formula: waiting ? lowerOrPrinted(DUE, "{PBE_Use,y}") : credits.total,
    },
  });
  return {
    calculation: { "Eligible methane": [total] },
    parts: [
      waiting,
      rows,
      used !== undefined && baselineEnergy(project, methane.uses, credits, used),
    ],
  };
}

const DUE = "{ED_CBM,full,y}+{ED_other,y}";

/**
 * Para 47: the energy of a well's gas waits with that gas. Ventilation air is left out of the
 * shares, as it would thin out the wells' part of what engines and boilers make.
 */
function waitingEnergy(
  project: Project,
  { wells, drained }: Methane,
  potential: string,
): Part | false {
  if (!wells || project.displaced.length === 0 || project.uses.every((use) => use === "FL")) {
    return false;
  }
  return {
    calculation: {
      "Baseline emissions": [
        {
          symbol: "MT_drained,y",
          description: "Drained methane from all sources",
          unit: UNITS.tCH4,
          reference: "Para 47",
          formula: sumOf(drained),
        },
        {
          symbol: "PBE_Use,y",
          description: "From all displaced energy, before the wells' part is deferred",
          unit: UNITS.tCO2e,
          reference: "Eq. 13",
          formula: potential,
        },
        ...wells.creditedEnergy({
          potential: "PBE_Use,y",
          methane: "MT_drained,y",
          rows: ["full"],
        }),
      ],
    },
    stakes: [
      {
        symbol: "Stake_energy,y",
        description: "Energy from wells whose gas is not credited yet, less what falls due",
        reference: "Para 47",
        formula: `{PBE_Use,y}-(${DUE})`,
      },
    ],
  };
}

export function ventingRules(project: Project): Part {
  const discount = {
    symbol: "BE_discount,y",
    termOf: "BE",
    description: "Discount on BE_MR,y for the host country's rules on venting",
    unit: UNITS.tCO2e,
    reference: "Para 58",
    formula: "-MAX(0,{BE_MR,y})*{Discount_y}",
  } as const;
  return {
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
    calculation: { "Baseline emissions": [overYear(project, discount, ["BE_MR,y"])] },
  };
}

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
