import { ELECTRICITY_DEFAULTS, ELECTRICITY_USES } from "../../src/energy/electricity";
import { BOUNDS, fuelProperty, type Bound, type FuelQuantity } from "../../src/energy/fuels";
import {
  DEFAULT_OM_WEIGHT,
  SAMPLE_AGE_YEARS,
  SAMPLE_SHARE,
  SAMPLE_UNITS,
  SHARE_TOLERANCE,
} from "../../src/energy/gridFactor";
import { IPCC_FUELS } from "../../src/energy/ipccFuels";
import {
  captioned,
  choose,
  constant,
  flags,
  FORMATS,
  lead,
  number,
  REFUSED,
  rowByRow,
  series,
  step,
  sumOver,
  text,
  total,
  type Input,
  type NativeForm,
  type Series,
  type Working,
} from "../native";

const FUEL_ROWS = Object.entries(IPCC_FUELS).map(([name, { NCV, CO2 }]) => [
  text(name),
  ...[NCV, CO2].flatMap((estimate) => BOUNDS.map((_, bound) => estimate[bound] ?? text("none"))),
]);
const FUEL_COLUMNS = captioned("", [
  "Fuel",
  ...["NCV, GJ/t", "CO2, t/GJ"].flatMap((quantity) => BOUNDS.map((each) => `${quantity}, ${each}`)),
]);
const fuelTables = new WeakMap<Working, Input>();

/** A fuel named in a cell is looked up in the IPCC's table, so that the name can be changed. */
function fuelFigure(fuel: Input, quantity: FuelQuantity, bound: Bound): string {
  const { working } = fuel;
  const table =
    fuelTables.get(working) ??
    working.grid(
      { label: "IPCC 2006 defaults, with their lower and upper bounds", across: FUEL_COLUMNS },
      FUEL_ROWS.length,
      FUEL_ROWS[0].length,
      (row, column) => String(FUEL_ROWS[row][column]),
    );
  fuelTables.set(working, table);
  const column = 2 + (quantity === "NCV" ? 0 : BOUNDS.length) + BOUNDS.indexOf(bound);
  // "+0" turns a bound that the table lacks into an error.
  return `(VLOOKUP(TRIM(${fuel.cell(0, 0)}),${table.reference},${column},FALSE)+0)`;
}

function branches<Word extends string>(
  words: readonly Word[],
  formula: (word: Word) => string,
): Record<string, string> {
  return Object.fromEntries(words.map((word) => [word, formula(word)]));
}

export const EF_FUEL: NativeForm = ([fuel, quantity, bound], working) => {
  if ([fuel, quantity, bound].every((input) => input.isLiteral))
    return number(Number(working.result()));
  const atBound = (wanted: FuelQuantity): string =>
    choose(
      bound,
      branches(BOUNDS, (limit) => fuelFigure(fuel, wanted, limit)),
    );
  return choose(quantity, { NCV: atBound("NCV"), CO2: atBound("CO2") });
};

export const EF_COMBUSTION: NativeForm = ([fuel, burnt, ncv, factor]) => {
  const figure = (given: Input, quantity: FuelQuantity): string => {
    if (!given.omitted) return constant(given);
    if (!fuel.isLiteral) return fuelFigure(fuel, quantity, "upper");
    return number(fuelProperty(String(fuel.stored(0, 0)), quantity, "upper"));
  };
  return `${total(series(burnt))}*${figure(ncv, "NCV")}*${figure(factor, "CO2")}`;
};

export const EF_ELECTRICITY: NativeForm = (inputs) =>
  sumOver(
    "Emissions, tCO2",
    inputs.map((input) => series(input)),
    (mwh, factor, losses) => `${mwh}*${factor}*(1+${losses})`,
  );

export const EF_DEFAULT: NativeForm = ([quantity, use]) => {
  const forUse = (wanted: "factor" | "losses"): string =>
    choose(
      use,
      branches(ELECTRICITY_USES, (word) => number(ELECTRICITY_DEFAULTS[word][wanted])),
    );
  return choose(quantity, { factor: forUse("factor"), losses: forUse("losses") });
};

/** The factor of the units that are counted, weighted by their generation. */
function margin(generation: Series, factor: Series, counted: Series): string {
  const inputs = [generation, factor, counted];
  const summed = (what: string, term: (mwh: string, ef: string, is: string) => string): string => {
    const column = step({ label: `Counted ${what}`, format: FORMATS.amount }, inputs, term);
    return counted.working.value(
      { label: `All counted ${what}`, format: FORMATS.amount },
      total(column),
    );
  };
  const mwh = summed("generation, MWh", (mwh, _, is) => `${mwh}*${is}`);
  const emitted = summed("emissions, tCO2", (mwh, ef, is) => `${mwh}*${ef}*${is}`);
  return counted.working.value("Margin: emissions over generation, tCO2/MWh", `${emitted}/${mwh}`);
}

export const EF_OM: NativeForm = ([method, generation, factor, mustRun]) => {
  const counted = step(
    { label: "Counts in the margin (1 or 0)", format: FORMATS.whole },
    [flags(mustRun)],
    (isMustRun) =>
      choose(method, { simple: mustRun.omitted ? REFUSED : `IF(${isMustRun},0,1)`, average: "1" }),
  );
  return margin(series(generation), series(factor), counted);
};

const [EMPTY, ORDINARY, CDM] = [0, 1, 2];

const SAMPLE_HOW =
  "An ordinary unit that is not old is in the sample while the newer ones are fewer than five, or give less than 20% of the grid. Until 20% is reached, CDM units follow, and then old units, the newest first. The figures that the columns use are below the table.";

/** Para 75 without sorting: a unit is in while the newer ones of its kind are not yet enough. */
function sampleColumn(units: readonly Series[], asOf: Input, grid: Input): Series {
  const { working } = lead(units);
  const mwh = step(
    { label: "Generation, MWh", how: SAMPLE_HOW, format: FORMATS.whole },
    units,
    (generation) => `${generation}+0`,
  );
  const date = step(
    { label: "First supply", format: FORMATS.day },
    units,
    (_, started) => `${started}+0`,
  );
  const kind = step(
    { label: `Kind: ${EMPTY} empty, ${ORDINARY} ordinary, ${CDM} CDM`, format: FORMATS.whole },
    units,
    (_, started, isCdm) => `IF(${started}=0,${EMPTY},IF(${isCdm},${CDM},${ORDINARY}))`,
  );
  const [allMwh, dates, kinds] = [mwh.range(), date.range(), kind.range()];
  const gridMwh = grid.omitted ? `SUMPRODUCT((${kinds}=${ORDINARY})*${allMwh})` : constant(grid);
  const needed = working.value(
    { label: "20% of the grid, MWh", format: FORMATS.whole },
    `${gridMwh}*${SAMPLE_SHARE}*(1-${number(SHARE_TOLERANCE)})`,
  );
  const old = working.value(
    { label: "A unit is old if its first supply is before", format: FORMATS.day },
    `EDATE(${constant(asOf)},-12*${SAMPLE_AGE_YEARS})`,
  );
  const newer = (label: string, weight: string): Series =>
    step(
      { label, format: FORMATS.whole },
      [date, kind],
      (day, own) => `SUMPRODUCT((${kinds}=${own})*(${dates}>${day})*${weight})`,
    );
  const newerMwh = newer("Newer units of its kind, MWh", allMwh);

  const recent = step(
    { label: "(a) to (d): among the newest, and not old (1 or 0)", format: FORMATS.whole },
    [kind, date, newerMwh, newer("Newer units of its kind, count", "1")],
    (own, day, before, count) =>
      `IF(AND(${own}=${ORDINARY},${day}>=${old},OR(${count}<${SAMPLE_UNITS},${before}<${needed})),1,0)`,
  );
  const recentMwh = working.value(
    { label: "Units of (a) to (d), MWh", format: FORMATS.whole },
    `SUMPRODUCT(${recent.range()}*${allMwh})`,
  );
  const registered = step(
    { label: "(d): CDM unit taken in (1 or 0)", format: FORMATS.whole },
    [kind, newerMwh],
    (own, before) => `IF(AND(${own}=${CDM},${recentMwh}+${before}<${needed}),1,0)`,
  );
  const cdmMwh = working.value(
    { label: "CDM units taken in, MWh", format: FORMATS.whole },
    `SUMPRODUCT(${registered.range()}*${allMwh})`,
  );
  return step(
    { label: "In the sample, with the old units of (e) (1 or 0)", format: FORMATS.whole },
    [kind, date, newerMwh, recent, registered],
    (own, day, before, isRecent, isRegistered) =>
      `IF(AND(${own}=${ORDINARY},${day}<${old},${cdmMwh}+${before}<${needed}),1,${isRecent}+${isRegistered})`,
  );
}

export const EF_BM: NativeForm = ([generation, factor, started, asOf, cdm, grid]) => {
  const units = [series(generation), series(started), flags(cdm), series(factor)];
  return margin(series(generation), series(factor), sampleColumn(units, asOf, grid));
};

export const EF_BMSAMPLE: NativeForm = ([generation, started, asOf, cdm, grid]) => {
  const units = [series(generation), series(started), flags(cdm)];
  return rowByRow("In sample", [sampleColumn(units, asOf, grid)], (isIn) => isIn);
};

export const EF_CM: NativeForm = ([om, bm, omWeight]) => {
  const weight = constant(omWeight, DEFAULT_OM_WEIGHT);
  return `${constant(om)}*${weight}+${constant(bm)}*(1-${weight})`;
};
