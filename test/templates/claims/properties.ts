/**
 * What must hold of every claim. Each property takes a filled workbook, tries seeded entries on it,
 * and hands back its breaches in words.
 */
import fc from "fast-check";
import type { Changes, Trial } from "./trial";

const SEED = 20_270_101;
const NOISE = 1e-6;
const OUTLETS = ["FL", "ELEC", "HEAT", "GAS", "OX"];

const ENERGIES = {
  power: { symbols: /^(EG_use,ELEC,y|GEN_y|EG_ELEC,PJ,y)$/, makers: ["ELEC", "OX"] },
  heat: { symbols: /^(EG_use,HEAT,y|HEAT_y|EG_HEAT,PJ,y|ABS_y)$/, makers: ["HEAT", "ELEC", "OX"] },
  fuel: { symbols: /^(EG_use,GAS,y|EG_use,VE,y|GAS_y|VFUEL_y)$/, makers: ["GAS"] },
};
const OUTPUT = new RegExp(
  Object.values(ENERGIES)
    .map(({ symbols }) => symbols.source)
    .join("|"),
);
const GAS = /^(MM|MMES|CM)_(FL|ELEC|HEAT|GAS|OX),y$/;
const BASELINE_USE = /^(MT_BL,.*|(CMM|PMM|CBM|VAM)_BL,y|CMB_y|MT_hist,\d|TH_BL(,y)?|Share_BL,y)$/;
const OWN_ENERGY = /^(EC_PJ,y|FC_y|CONS_.*)$/;
const LEAKAGE = /^(TH_hist|LE_transfer,y|Discount_.*|TDL_y|MM_vent,y)$/;

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const columnsOf = (trial: Trial) => trial.workbook.years("days").map((_, column) => column);
const reductions = (trial: Trial): number => trial.workbook.total("ER_y");
const sentIn = (trial: Trial, outlets: string[], column: number) =>
  sum(outlets.map((outlet) => trial.at(trial.sent(outlet), column)));

/** Seeded sets of changes, each of which multiplies every symbol by a factor of its own. */
function scalings(symbols: string[], [least, most]: [number, number], runs: number): Changes[] {
  const factor = fc.noBias(fc.integer({ min: least * 1000, max: most * 1000 }));
  const factors = fc.tuple(...symbols.map(() => factor));
  return fc
    .sample(factors, { seed: SEED, numRuns: runs })
    .map((each) =>
      Object.fromEntries(symbols.map((one, at) => [one, (value) => (value * each[at]) / 1000])),
    );
}

/** Entries by which the baseline destroys what the project does, in the same uses. */
function asBaseline(trial: Trial): Changes {
  const yearly = (amount: (column: number) => number) => (_: number, column: number) =>
    amount(column) / trial.at("share", column);
  const sent = (...outlets: string[]) => yearly((column) => sentIn(trial, outlets, column));
  const forOldHeat = (column: number) =>
    Math.min(trial.at("MT_BL,th,y", column), sentIn(trial, ["HEAT"], column));
  const besideHeat = (...outlets: string[]) =>
    yearly((column) => sentIn(trial, outlets, column) - forOldHeat(column));
  const [first, ...others] = trial.inputs(/^(CMM|PMM|CBM)_BL,y$/);
  const wanted: Changes = {
    "MT_BL,est,y": sent(...OUTLETS),
    CMB_y: sent(...OUTLETS),
    "Share_BL,y": () => 1,
    "VAM_BL,y": sent("OX"),
    ...Object.fromEntries(OUTLETS.map((outlet) => [`MT_BL,${outlet},y`, sent(outlet)])),
    ...(trial.id === "acm0008-v05" && { "MT_BL,ELEC,y": besideHeat("ELEC", "HEAT", "GAS") }),
    [first]: besideHeat("FL", "ELEC", "HEAT", "GAS"),
    ...Object.fromEntries(others.map((symbol) => [symbol, () => 0])),
  };
  const typed = trial.inputs(/./);
  return Object.fromEntries(Object.entries(wanted).filter(([symbol]) => typed.includes(symbol)));
}

/** The workbook must have baseline use. Own energy is set to 0, so that it hides nothing. */
export function equalToBaselineClaimsNothing(trial: Trial, runs = 2): string[] {
  const none = Object.fromEntries(trial.inputs(OWN_ENERGY).map((symbol) => [symbol, () => 0]));
  return scalings([...trial.inputs(GAS), ...trial.inputs(OUTPUT)], [1, 1.3], runs).flatMap(
    (scaling) => {
      const result = trial.under({ ...scaling, ...none }, () =>
        trial.under(asBaseline(trial), () => reductions(trial)),
      );
      return result <= NOISE ? [] : [`a project that equals its baseline reduces ${result}`];
    },
  );
}

export function moreCostNeverClaimsMore(trial: Trial): string[] {
  const symbols = [BASELINE_USE, OWN_ENERGY, LEAKAGE].flatMap((some) => trial.inputs(some));
  const [start] = scalings(symbols, [0.5, 2], 1);
  const [rise] = scalings(symbols, [1.05, 2], 1);
  return trial.under(start, () => {
    const before = reductions(trial);
    return symbols.flatMap((symbol) => {
      const raised = (value: number, column: number) => rise[symbol](value || 0.4, column);
      const after = trial.under({ [symbol]: raised }, () => reductions(trial));
      return after <= before + NOISE ? [] : [`more ${symbol} gives ${after} for ${before}`];
    });
  });
}

function eligibleIn(trial: Trial, column: number): number {
  const sent = sentIn(trial, OUTLETS, column);
  if (trial.id === "cbm-seeps") return Math.min(sent, trial.at("FM_IS,y", column));
  const waiting = (all: string, eligible: string) =>
    trial.at(all, column) - trial.at(eligible, column);
  return sent - waiting("CBM_PJ,y", "CBM_e,y") - waiting("AMM_PJ,y", "AMM_y");
}

/** Methane holds 55.5 GJ/t. At most 60% of that is power, and diesel has 0.0748 tCO2/GJ. */
function mostDisplacedIn(trial: Trial, column: number): number {
  const at = (symbol: string) => trial.at(symbol, column);
  const gj = (makers: string[]) => 55.5 * sentIn(trial, makers, column);
  const displaced = trial.answers.displaced as string[];
  const cop = (symbol: string) => trial.workbook.parameter(symbol);
  const chilling = displaced.includes("cooling") ? cop("COP_ELEC") / cop("COP_ABS") / 3.6 : 0;
  return sum([
    displaced.includes("power") ? (gj(ENERGIES.power.makers) * 0.6 * at("EF_ELEC,y")) / 3.6 : 0,
    gj(ENERGIES.heat.makers) * Math.max(at("EF_HEAT,y"), at("EF_H,y"), chilling * at("EF_ELEC,y")),
    displaced.some((one) => /gas|vehicle/.test(one)) ? gj(ENERGIES.fuel.makers) * 0.0748 : 0,
  ]);
}

/** Each energy in turn is overstated, by little and by much, and vehicles are said to be inefficient. */
export function claimStaysWithinItsMethane(trial: Trial): string[] {
  const overstated = trial
    .inputs(OUTPUT)
    .flatMap((symbol) => [...scalings([symbol], [1, 3], 1), ...scalings([symbol], [10, 90], 1)]);
  const tries = [{}, ...overstated, ...scalings(trial.inputs(/^Eff_V,y$/), [0.02, 0.1], 1)];
  return tries.flatMap((changes) =>
    trial.under(changes, () => {
      if (typeof trial.workbook.claim !== "number") return [];
      const most = sum(
        columnsOf(trial).map(
          (at) => eligibleIn(trial, at) * trial.at("GWP_CH4", at) + mostDisplacedIn(trial, at),
        ),
      );
      const claimed = reductions(trial);
      return claimed <= most + NOISE ? [] : [`${Object.keys(changes)}: ${claimed} exceeds ${most}`];
    }),
  );
}

/** The entries that another input contradicts when they are multiplied by the factor. */
function contradicted(trial: Trial): (readonly [symbol: string, factor: number])[] {
  const isGiven = (symbol: string) =>
    trial.under({}, () => {
      const isYearly = !/^(MT_hist,\d|TH_hist|TH_BL|FM_IS)$/.test(symbol);
      return (isYearly ? trial.at(symbol, 0) : trial.workbook.parameter(symbol)) > 0;
    });
  const given = (pattern: RegExp) => trial.inputs(pattern).filter(isGiven);
  const [large, small] = [[] as string[], [] as string[]];
  for (const { symbols, makers } of Object.values(ENERGIES)) {
    const outputs = given(symbols);
    const usual = given(new RegExp(`^${trial.sent(makers[0])}$`));
    const isOnlyMaker = !makers.slice(1).some((outlet) => trial.has(trial.sent(outlet)));
    large.push(...outputs, ...(outputs.length > 0 ? usual : []));
    if (outputs.length === 1 && usual.length > 0) small.push(...outputs);
    if (outputs.length > 0 && isOnlyMaker) small.push(...usual);
  }
  const both = given(/^(MT_hist,\d|MT_BL,est,y|TH_hist|TH_BL,y|ME_y|FM_IS)$/);
  const hasBothDemands = given(/^TH_(hist|y)$/).length === 2;
  large.push(...both, ...given(/^(TH_y|CMB_y|(CMM|PMM|AMM)_PJ,y|(CMM|PMM|CBM|VAM)_BL,y)$/));
  small.push(...both.filter((one) => one !== "TH_hist" || hasBothDemands), ...given(/^TH_y$/));
  return [
    ...large.map((symbol) => [symbol, 1000] as const),
    ...small.map((symbol) => [symbol, 0.001] as const),
  ];
}

export function slipOfUnitIsFlagged(trial: Trial): string[] {
  // The example's own warning of a negative year would hide a second cause of one.
  const before = trial.workbook.findings().filter((finding) => !/negative/.test(finding));
  return contradicted(trial).flatMap(([symbol, factor]) => {
    const after = trial.under({ [symbol]: (value) => value * factor }, () =>
      trial.workbook.findings(),
    );
    const isFlagged = after.some((finding) => !before.includes(finding));
    return isFlagged ? [] : [`${symbol} × ${factor} passes`];
  });
}

/** All of them, for a workbook that has baseline use where its methodology allows any. */
export function breachesOf(trial: Trial): string[] {
  return [
    ...(trial.answers.baselineUse === true ? equalToBaselineClaimsNothing(trial) : []),
    ...moreCostNeverClaimsMore(trial),
    ...claimStaysWithinItsMethane(trial),
    ...slipOfUnitIsFlagged(trial),
  ];
}
