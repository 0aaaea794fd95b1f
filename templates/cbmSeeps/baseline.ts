/** Eq. 2 to 5 and 9. */
import { BASELINE_ENERGY, baselineEnergy, baselineRows, baselineUse } from "../common";
import { burntFormula, CARBON, creditsOf, isEntered, MOST_CARBON } from "../common";
import { dwarfs, lowerOrPrinted, overYear, SLIP_RATIO, sumOf, UNITS } from "../frame";
import type { EnergySymbols, Equation, Part, Project, Stake, Uses, YearlyInput } from "../frame";

export const DISPLACED_SYMBOLS: EnergySymbols = { power: "GEN_y", heat: "HEAT_y", gas: "GAS_y" };

/** Beyond the free flow, less gas alone would mean fewer project emissions for the same baseline. */
function freeFlowRows({ late }: Uses): (Equation | false)[] {
  return [
    late !== undefined && {
      symbol: "CM_late,y",
      description: "Methane taken off for late calibrations",
      unit: UNITS.tCH4,
      ...late,
    },
    {
      symbol: "FM_IS,y",
      description: `Free flow in the year's own days${late ? ", less that methane" : ""}`,
      unit: UNITS.tCH4,
      reference: "Pro-rated",
      formula: late ? "MAX(0,{FM_IS}*{share}-{CM_late,y})" : "{FM_IS}*{share}",
    },
  ];
}

export function baselineEmissions(project: Project, uses: Uses): Part {
  const { answers, displaced } = project;
  const credits = creditsOf(project, DISPLACED_SYMBOLS);
  const used =
    answers.baselineUse === true &&
    baselineUse(project, uses, {
      symbol: "CMB_y",
      description: "Methane that was used or flared before the project, in all uses",
      reference: "Eq. 2",
      endUses: ["FL", "ELEC", "HEAT", "GAS"],
      captured: uses.outlets,
      example: [60, "FL"],
    });
  const existing =
    used && baselineEnergy(project, uses, credits, used.byUse ?? { known: {}, open: ["{CMB_y}"] });
  const destroyed = used && burntFormula(project, "drained", ["CMB_y"]);
  const released = {
    symbol: "BE_MR,y",
    description: "From the lesser of the free flow and the methane captured",
    reference: "Eq. 4",
    formula: "SEEP.BEMR({FM_IS,y},{MM_all,y},{GWP_CH4})",
  };
  return {
    calculation: {
      "Eligible methane": freeFlowRows(uses),
    },
    checks: [
      used && isEntered(["CMB_y"]),
      used && {
        description: "The methane used before the project is no more than the free flow",
        reference: "Eq. 2, 4",
        yearly: true,
        passes: "ROUND({CMB_y}-{FM_IS,y},3)<=0",
        says: "correct CMB_y or FM_IS: both are in tonnes a year",
      },
      {
        description: `The free flow and the methane captured are within ${SLIP_RATIO} times each other`,
        yearly: true,
        passes: `NOT(OR(${dwarfs("{FM_IS,y}", "{MM_all,y}")},${dwarfs("{MM_all,y}", "{FM_IS,y}")}))`,
        otherwise: "warning",
        says: "make sure that FM_IS and the methane sent are in tonnes",
      },
    ],
    parts: [
      used,
      baselineRows({
        destroyed: destroyed !== false && { reference: "Eq. 2", formula: destroyed },
        released: overYear(project, released, ["FM_IS,y", "MM_all,y"]),
        displaced: displaced.length > 0 && {
          symbol: "BE_USE,y",
          reference: "Eq. 5",
          formula: credits.total,
        },
      }),
      existing,
      used && takenOff("CMB", DESTROYED_BEFORE),
      displaced.includes("power") && powerBeyondFreeFlow(project, existing !== false),
    ],
  };
}

const DESTROYED_BEFORE = {
  description: "Methane that the baseline destroyed, and so did not release",
  reference: "Eq. 4",
  formula: "{CMB_y}*{GWP_CH4}",
};

/** The printed equation stands as it is, and a row after it takes the excess off. */
function takenOff(tag: string, stake: Omit<Stake, "symbol">): Part {
  const symbol = `Stake_${tag},y`;
  const row = {
    symbol: `BE_less,${tag},y`,
    termOf: "BE",
    description: `Less: ${stake.description.replace(/^./, (first) => first.toLowerCase())}`,
    unit: UNITS.tCO2e,
    reference: stake.reference,
    formula: lowerOrPrinted(`-{${symbol}}`, "0"),
  } as const;
  return { stakes: [{ ...stake, symbol }], calculation: { "Baseline emissions": [row] } };
}

/** Energy that is taken off as the baseline's is not taken off again. */
function powerBeyondFreeFlow(project: Project, hasExisting: boolean): Part {
  const beyond = {
    symbol: "ED_beyond,y",
    description: "From the electricity of gas beyond the free flow",
    unit: UNITS.tCO2e,
    reference: "Table 1",
    formula: "IF({MM_all,y}>{FM_IS,y},{GEN_y}*{EF_ELEC,y}*(1-{FM_IS,y}/{MM_all,y}),0)",
  };
  const left = sumOf(["BE_USE,y", hasExisting && BASELINE_ENERGY]);
  const stake = {
    symbol: "Stake_ELEC,y",
    description: "Electricity from gas beyond the free flow",
    reference: "Table 1",
    formula: hasExisting ? `MIN({ED_beyond,y},${left})` : "{ED_beyond,y}",
  };
  const amounts = ["ED_beyond,y", "BE_USE,y", BASELINE_ENERGY];
  return {
    calculation: {
      "Baseline emissions": [overYear(project, beyond, ["MM_all,y", "FM_IS,y", "GEN_y"])],
    },
    parts: [takenOff("ELEC", hasExisting ? overYear(project, stake, amounts) : stake)],
  };
}

export const GRID_GAS: Part = {
  parameters: {
    "Emission factors": [
      {
        symbol: "EF_CO2,gas",
        description: "Carbon in the gas that the project's gas replaces in the grid",
        unit: CARBON,
        limits: MOST_CARBON.gas,
        example: 15.3,
      },
    ],
  },
  calculation: {
    "Emission factors of energy": [
      {
        symbol: "EF_GAS,y",
        description: "Emission factor of displaced grid gas",
        unit: UNITS.perGJ,
        reference: "Eq. 9",
        formula: "SEEP.EFGAS({EF_CO2,gas},{Eff_processing,y})",
      },
    ],
  },
};

/** Eq. 9 needs the figure. Without that equation, the default spares most projects an entry. */
export function processing(replacesGas: boolean): Part {
  const efficiency: YearlyInput = {
    symbol: "Eff_processing,y",
    description: "Share of the gas that leaves processing; 100% if it is metered after it",
    unit: UNITS.efficiency,
    kind: "level",
    frequency: "Yearly",
    ...(replacesGas ? { example: 1 } : { default: { value: 1, source: "metered after it" } }),
  };
  return { inputs: { "Emission factors": [efficiency] } };
}

/** Table 1 counts the leaks of processing after the meter, and no equation has them. */
export const PROCESSING_LEAKS: Part = {
  inputs: {
    "Emission factors": [
      {
        symbol: "s_burnt,y",
        description: "Share of the gas lost in processing that is flared or used on the site",
        unit: UNITS.share,
        kind: "level",
        frequency: "Yearly",
        default: { value: 0, source: "all of it leaks" },
      },
    ],
  },
  stakes: [
    {
      symbol: "Stake_GAS,y",
      description: "Methane that leaks in gas processing, after it was metered",
      reference: "Table 1",
      formula: "{CM_GAS,y}*(1-{Eff_processing,y})*(1-{s_burnt,y})*{GWP_CH4}",
    },
  ],
  calculation: {
    "Project emissions": [
      {
        symbol: "PE_processing,y",
        termOf: "PE",
        description: "From methane that leaks in gas processing",
        unit: UNITS.tCO2e,
        reference: "Table 1",
        formula: lowerOrPrinted("{Stake_GAS,y}", "0"),
      },
    ],
  },
};
