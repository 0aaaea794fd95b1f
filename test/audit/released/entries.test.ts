/** Made-up cases. Each excess is the first release's claim less the one worked out by hand. */
import { checkWorkbook } from "../../../audit";
import { fixture, released, typed, type Case } from "./support";

const GRID = { "EF_grid,y": 0.9 };
const past = (tonnes: number) => ({
  ...{ "MT_hist,1": tonnes, "MT_hist,2": tonnes, "MT_hist,3": tonnes },
  "MT_BL,est,y": tonnes,
});
const IDLE_MINE = {
  ...{
    ...GRID,
    GWP_CH4: 28,
    ...past(0),
    "MM_FL,y": 0,
    "MM_ELEC,y": 0,
    "MM_HEAT,y": 0,
    "MM_GAS,y": 0,
  },
  ...{ "EG_use,ELEC,y": 0, "EG_use,GAS,y": 0, "EG_use,VE,y": 0 },
  ...{ Residual_value: 4e6, Other_revenue: 1e5 },
};
const IDLE_HEAT = {
  ...{ ...GRID, "MM_ELEC,y": 0, "MM_HEAT,y": 0, "MM_GAS,y": 0 },
  // The fixture was answered with some baseline use, so none at all would be a finding.
  "CMM_BL,y": 1e-6,
  ...{ GEN_y: 0, HEAT_y: 0, VFUEL_y: 0, "TH_BL,y": 1000 },
};
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const evenly = (tonnes: number) => DAYS.map((days) => (tonnes * days) / 365);

/** ACM0008 v05, with a level demand for heat of 1,000 t a year in the five years before. */
async function thermal(entries: Record<string, number>, extracted: number): Promise<Case> {
  const all = { ...IDLE_HEAT, ...entries };
  const book = await typed("v05-heat", all);
  const history = [1, 2, 3, 4, 5].map((back) => [`${back} year`, evenly(1000)]);
  book.fill("Thermal history", "Month", 12, Object.fromEntries(history));
  book.fill("Thermal demand", "From", 12, {
    Extracted: evenly(extracted),
    "To power": evenly(all["MM_ELEC,y"]),
    "To new": evenly(0),
  });
  return book;
}

test.each(["ams-iii-w.format1", "flare.format1", "flare-campaigns", "v05-wells"])(
  "%s claims no more than today's template, and has no such finding",
  async (name) => expect(released(await checkWorkbook(fixture(name)))).toEqual([]),
);

describe("the baseline's own energy", () => {
  test("v08: engines that run as before", async () => {
    const entries = { ...IDLE_MINE, ...past(2000), "MM_ELEC,y": 2000, "EG_use,ELEC,y": 10_000 };
    const book = await typed("v08-mine", entries);
    expect(book.claim).toBe(8747);
    expect(await book.findings()).toEqual([
      book.finding("warning", "BE_Use,y", "already made", "9,000 tCO2e too high", "by end use"),
    ]);
  });

  test("v05: engines that run as before", async () => {
    const book = await thermal({ "MM_ELEC,y": 1000, "CMM_BL,y": 1000, GEN_y: 5000 }, 2000);
    expect(await book.findings()).toEqual([book.finding("warning", "BE_Use,y", "4,500 tCO2e")]);
  });

  test("v05: an unchanged boiler", async () => {
    const book = await thermal({ "MM_HEAT,y": 1000, HEAT_y: 42_500 }, 1000);
    expect(book.claim).toBe(3929);
    expect(await book.findings()).toEqual([expect.stringMatching(/already made.* 4,02[01] tCO2e/)]);
  });
});

describe("past use that escapes the baseline", () => {
  test("v08: a demand for heat, and no baseline use", async () => {
    const book = await typed("v08-heat", {
      ...{ TH_hist: 100_000, TH_y: 100_000, "MM_HEAT,y": 2400, "MM_ELEC,y": 5000 },
      ...{ "MM_FL,y": 0, "Eff_FL,y": 0, "MM_vent,y": 0, GWP_CH4: 28 },
    });
    expect(book.claim).toBe(185_915);
    expect(await book.findings()).toEqual([
      book.finding(
        "error",
        "TH_hist",
        "MT_BL,y",
        "is 0 tCH4",
        "100,000 GJ",
        "enter the methane that met",
      ),
    ]);
  });

  test("v05: a history of heat, and none projected", async () => {
    const book = await thermal({ "MM_ELEC,y": 4000, "MM_HEAT,y": 1000, "TH_BL,y": 0 }, 5000);
    expect(book.claim).toBe(90_793);
    expect(await book.findings()).toEqual([
      book.finding("error", "TH_BL,y", "TH_BL,y is 0", "TH_BL is 1,000", "raise TH_BL,y"),
      book.finding("warning", "MT_BL,th,y", "18,250 tCO2e"),
    ]);
  });

  test("seeps: more use than free flow", async () => {
    const entries = { FM_IS: 1500, "CM_FL,y": 1500, "CM_ELEC,y": 0, GEN_y: 0, CMB_y: 15_000 };
    const book = await typed("seeps-used", entries);
    expect(book.claim).toBe(65_887);
    expect(await book.findings()).toEqual([
      book.finding("error", "CMB_y", "15,000", "1,500", "correct CMB_y or FM_IS"),
      book.finding("warning", "BE_MR,y", "counts as released"),
    ]);
  });
});

describe("energy", () => {
  test("seeps: from gas beyond the free flow", async () => {
    const entries = { ...GRID, FM_IS: 500, "CM_FL,y": 0, "CM_ELEC,y": 2000, GEN_y: 10_000 };
    const book = await typed("seeps-used", { ...entries, CMB_y: 0 });
    expect(book.claim).toBe(14_000);
    expect(await book.findings()).toContainEqual(
      book.finding("warning", "BE_USE,y", "free flow", "6,750 tCO2e", "As_printed"),
    );
  });

  test("v08: electricity from a flare", async () => {
    const book = await typed("v08-mine", { ...IDLE_MINE, "MM_FL,y": 3000, "EG_use,ELEC,y": 45e3 });
    expect(await book.findings()).toContainEqual(
      book.finding("error", "EG_use,ELEC,y", "45,000 MWh", "MM_ELEC,y is 0", "correct"),
    );
  });

  test("v08: one tonne sold twice", async () => {
    const sold = { "MM_GAS,y": 1000, "EG_use,GAS,y": 50_000, "EG_use,VE,y": 50_000 };
    const book = await typed("v08-mine", { ...IDLE_MINE, "MM_FL,y": 3000, ...sold });
    expect(await book.findings()).toContainEqual(
      book.finding("error", "EG_use,GAS,y", "50,000 GJ", "1,000 tCH4", "each tonne once"),
    );
  });

  test("AMS-III.W: chillers", async () => {
    const chillers = { "MMES_HEAT,y": 500, ABS_y: 4000, COP_ABS: 1.4, COP_ELEC: 0.2 };
    const book = await typed("ams-energy", { ...GRID, ...chillers, "MMES_GAS,y": 0, VFUEL_y: 0 });
    expect(book.claim).toBe(34_279);
    expect(await book.findings()).toEqual([book.finding("warning", "BE_ABS,y", "24,480 tCO2e")]);
  });

  test("AMS-III.W: vehicles", async () => {
    const fuel = { "MMES_GAS,y": 1000, VFUEL_y: 48_000, "EF_CO2,V": 20.2, "Eff_V,y": 0.3 };
    const book = await typed("ams-energy", { ...fuel, "MMES_HEAT,y": 0, ABS_y: 0 });
    expect(book.claim).toBe(29_826);
    expect(await book.findings()).toEqual([book.finding("warning", "Eff_V,y", "8,295 tCO2e")]);
  });
});

describe("erased leakage", () => {
  test("v08: heat in MJ", async () => {
    const book = await typed("v08-heat", { TH_y: 40_000_000 });
    expect(book.value(book.cellOf("LE_y"))).toBe(0);
    expect(await book.findings()).toContainEqual(
      book.finding("error", "TH_y", "40,000,000 GJ", "correct TH_y, in GJ"),
    );
  });

  test("v05: the methane extracted in m³, in every month or in one", async () => {
    const book = await thermal({ "MM_ELEC,y": 4000 }, 4000 / 0.00067);
    const month = (index: number) => book.under("Thermal demand", "From", "Extracted", index);
    expect(await book.findings()).toEqual([book.finding("error", month(0), "5,970,149", "m³")]);
    book.fill("Thermal demand", "From", 12, { Extracted: evenly(4000).with(3, 490_000) });
    expect(await book.findings()).toEqual([book.finding("error", month(3), "490,000", "m³")]);
  });

  test("v05: all gas sent to vehicles", async () => {
    const book = await thermal({ "MM_GAS,y": 4000 }, 4000);
    expect(book.value(book.cellOf("LE_y"))).toBe(0);
    // 1,000 t × 50 GJ/t × 0.0946 tCO2/GJ
    expect(await book.findings()).toEqual([
      book.finding("warning", "LE_d,y", "4,730 tCO2e", "s_GAS,old,y"),
    ]);
  });
});

describe("efficiencies and constants", () => {
  test("an open flare at 98%", async () => {
    const book = await typed("v08-mine", { ...IDLE_MINE, "MM_FL,y": 3000, "Eff_FL,y": 0.98 });
    expect(book.claim).toBe(74_235);
    expect(await book.findings()).toContainEqual(
      book.finding("error", "Eff_FL,y", "98%", "open flare", "50% or less"),
    );
  });

  test.each([
    [1, "error", "99.99% or less"],
    [0.98, "note", "exhaust is measured"],
    [0.9, "note", "low height has a default of 80%"],
  ])("a flare without hours at %d", async (efficiency, severity, words) => {
    const book = await typed("v08-heat", { "Eff_FL,y": efficiency, TH_hist: 0, TH_y: 0 });
    expect(await book.findings()).toEqual([book.finding(severity, "Eff_FL,y", words)]);
  });

  test.each([
    ["v05-wells", "CEF_CH4", 2.5, "2.75"],
    ["ams-energy", "Eff_HEAT,y", 1, "99.5% or less"],
    ["seeps-used", "CV_max", 90, "55.5 or less"],
    ["ams-iii-w.format1", "ρ_CH4,n", 0.8, "0.714"],
    ["flare.format1", "T_n", 274, "273.15"],
  ])("%s: %s at %d", async (name, symbol, value, limit) => {
    const book = await typed(name, { [symbol]: value });
    expect(await book.findings()).toContainEqual(
      book.finding("error", symbol, `correct ${symbol} to ${limit}`),
    );
  });
});

test("an investment analysis that leaves out years or revenue", async () => {
  const engines = { ...IDLE_MINE, ...past(1), "MM_ELEC,y": 5000, "EG_use,ELEC,y": 25_000 };
  const money = { Investment: 5e6, Operating_cost: 3e5, Depreciation_years: 15 };
  const book = await typed("v08-mine", { ...engines, ...money });
  const doubts = async () => (await book.findings()).filter((one) => /additionality/.test(one));
  expect(await doubts()).toEqual([]);
  for (const name of ["Residual_value", "Price_electricity", "Other_revenue"]) book.set(name, 0);
  expect(await doubts()).toEqual([
    book.finding("error", "Residual_value", "5 years", "3,333,333", "whole life"),
    book.finding("error", "Price_electricity", "price is 0"),
    book.finding("error", "Other_revenue", "no revenue"),
  ]);
  book.set("Price_electricity", 0.06);
  book.set("Other_revenue", 100);
  expect(await doubts()).toContainEqual(
    book.finding("warning", "Price_electricity", "1,600 a year", "per MWh"),
  );
});
