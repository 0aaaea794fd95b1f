import { serialOf } from "../../src/dates";
import { applyUpdate, readSnapshot } from "../../taskpane/excel";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { hourlyName } from "../../templates/hours";
import type { Reading } from "../../templates/hours/readings";
import { findWorkbooks, planUpdate } from "../../templates/update";
import { near, scaffold } from "./support/scaffold";

describe("the worked example of a working mine", () => {
  const answers = {
    years: 1,
    sources: ["CMM", "VAM"],
    uses: ["FL", "ELEC", "HEAT"],
    displaced: ["power", "heat"],
    baselineUse: true,
    heatDemand: true,
    baselineBasis: "byUse",
  };
  const inputs = {
    GWP_CH4: 25,
    "MM_FL,y": 2000,
    "MM_ELEC,y": 6000,
    "MM_HEAT,y": 1000,
    "MM_OX,y": 3000,
    "Eff_OX,y": 0.96,
    ...{
      "MT_BL,FL,y": 400,
      "MT_BL,ELEC,y": 0,
      "MT_BL,HEAT,y": 0,
      "MT_BL,GAS,y": 0,
      "MT_BL,OX,y": 0,
    },
    "MT_hist,1": 0,
    "MT_hist,2": 0,
    "MT_hist,3": 0,
    "EG_use,ELEC,y": 30_000,
    "EG_use,HEAT,y": 40_000,
    "η_H,PJ,y": 0.85,
    "EF_grid,y": 0.85,
    "EC_PJ,y": 2500,
    TH_hist: 45_000,
    TH_y: 40_000,
  };

  test("typed into the empty template, it gives its figures", async () => {
    const mine = (await scaffold(ACM0008_V08, answers)).type(inputs).confirmAll();
    const symbols = ["BE_MD,y", "BE_MR,y", "BE_Use,y", "PE_ME,y", "PE_MD,y", "PE_UM,y", "LE_y"];
    expect(symbols.map((symbol) => mine.total(symbol))).toEqual(
      near([1100, 290_000, 27_346.2, 2550, 32_023.75, 8875, 491.5], 6),
    );
    expect(mine.results).toEqual([near([2027, 365, 318_446.2, 43_448.75, 491.5, 274_505.95], 6)]);
    // Its 400 t of flared gas cannot have met its 45,000 GJ of past demand.
    expect(mine.findings()).toEqual([
      expect.stringMatching(/^FAILED: enter the methane that met TH_hist/),
      expect.stringMatching(/^warning: Eff_OX,y was changed/),
    ]);
    expect(mine.type({ TH_hist: 0 }).claim).toBe(Math.floor(274_505.95 + 491.5));
  });

  test("baseline use never falls under its history, and heat demand is pro-rated", async () => {
    const mine = (await scaffold(ACM0008_V08, { ...answers, start: "2029-07-01" })).type({
      ...inputs,
      "MT_BL,FL,y": [400, 800],
      "MT_hist,2": 730,
      TH_y: [40_000, 50_000],
    });
    expect(mine.years("MT_BL,y")).toEqual(near([368, (800 * 181) / 365]));
    expect(mine.years("LE_y")).toEqual(near([(491.5 * 184) / 365, 0]));
  });

  test("rules on venting take their share off the release avoided", async () => {
    const mine = await scaffold(ACM0008_V08, { ...answers, ventingRules: true });
    mine.type({ ...inputs, Discount_y: 0.1 });
    expect(mine.total("ER_y")).toBeCloseTo(274_505.95 - 29_000, 6);
  });

  test("monitored, it takes the oxidiser's efficiency from eq. 20 and charges vented gas", async () => {
    const metered = Object.fromEntries(
      Object.entries(inputs).filter(([symbol]) => symbol !== "Eff_OX,y"),
    );
    const mine = await scaffold(ACM0008_V08, { ...answers, purpose: "monitoring", hourly: false });
    mine.type({
      ...metered,
      "Eff_FL,y": 0.9,
      "PC_CH4,VAM,y": 0.005,
      "PC_CH4,exhaust,y": 0.0002,
      "MM_vent,y": 10,
      ER_claimed: 0,
    });
    expect(mine.total("ER_y")).toBeCloseTo(274_505.95 - 250, 6);
  });
});

test("grid gas, vehicle fuel and the project's own fuel", async () => {
  const answers = { years: 1, uses: ["GAS"], displaced: ["gas", "vehicle"], ownEnergy: ["fuel"] };
  const mine = (await scaffold(ACM0008_V08, answers)).type({
    GWP_CH4: 28,
    "MM_GAS,y": 1000,
    "EG_use,GAS,y": 30_000,
    "EG_use,VE,y": 10_000,
    "EF_CO2,v,q": 0.07,
    q: "other",
    FC_y: 100,
    NCV_y: 43,
    "EF_CO2,y": 0.074,
  });
  expect(["BE_Use,y", "PE_ME,y", "PE_UM,y"].map((one) => mine.total(one))).toEqual(
    near([1629 + 630, 318.2, 420]),
  );
});

describe("sources", () => {
  const plain = { uses: ["ELEC"], displaced: [], ownEnergy: [], decline: "published" };
  const curve = { AMM_s: 20_000, b: 2.380952, D_i: 1.5624, Closure: serialOf(2024, 1, 1) };

  test("the worked example of an abandoned mine gives its figures", async () => {
    const mine = await scaffold(ACM0008_V08, { ...plain, years: 4, sources: ["AMM"] });
    mine.type({ ...curve, GWP_CH4: 25, "MM_ELEC,y": [1000, 2200, 1500, 900] }).confirmAll();
    const eligible = [1000, 2075.108, 1349.314, 1175.577];
    expect(mine.years("AMM_DC,y")).toEqual(near([1613.479, 1461.629, 1349.314, 1261.694], 2));
    expect(mine.years("AMM_y")).toEqual(near(eligible, 2));
    // All 2,200 t are charged for their burning, though fewer are eligible.
    expect(mine.years("ER_y")[1]).toBeCloseTo(25 * eligible[1] - 2200 * (0.995 * 2.75 + 0.125), 1);
    expect(mine.verdict).toBe("OK");
  });

  test("sources that give more than the uses receive fail", async () => {
    const mine = await scaffold(ACM0008_V08, { ...plain, years: 1, sources: ["CMM", "AMM"] });
    mine.type({ ...curve, GWP_CH4: 25, "MM_ELEC,y": 3000, "CMM_PJ,y": 2000, "AMM_PJ,y": 1000 });
    expect([mine.confirmAll().total("BE_MR,y"), mine.verdict]).toEqual([75_000, "OK"]);
    expect(mine.type({ "CMM_PJ,y": 2001 }).claim).toBe("FAILED");
  });

  test("an open cast mine needs three whole years of concession", async () => {
    const mine = await scaffold(ACM0008_V08, { years: 1, sources: ["openCast"], example: true });
    const verdict = (day: number | null) =>
      mine
        .type({ Project_start: serialOf(2026, 5, 10), Concession_start: day })
        .check(/working concession/, "Applicability");
    expect(verdict(serialOf(2023, 5, 10))).toBe("OK");
    expect(verdict(serialOf(2023, 5, 11))).toMatch(/^FAILED/);
    expect(verdict(null)).toMatch(/^incomplete/);
  });
});

describe("hourly readings", () => {
  const answers = {
    purpose: "monitoring",
    start: "2027-12-31",
    end: "2028-01-01",
    uses: ["FL"],
    flareType: "open",
    displaced: [],
    ownEnergy: [],
  };

  /** 1,000 m³/h at 50% methane is 358 kg/h. The flame is out for the first six hours. */
  async function flare(hours: number) {
    const mine = await scaffold(ACM0008_V08, answers);
    const fill = (reading: Reading, value: (hour: number) => number) =>
      mine.book.set(
        hourlyName("Flare", reading),
        Array.from({ length: hours }, (_, hour) => [value(hour)]),
      );
    fill("flow", () => 1000);
    fill("ch4", () => 0.5);
    fill("minutes_flame", (hour) => (hour < 6 ? 0 : 60));
    return mine.type({ GWP_CH4: 25, "MM_vent,y": 0, ER_claimed: 0 });
  }

  test("each year takes its own hours, weighted by mass", async () => {
    const mine = await flare(48);
    expect(mine.years("MM_FL,y")).toEqual(near([8.592, 8.592], 9));
    expect(mine.years("PE_UM,y")).toEqual(near([25 * 0.358 * (6 + 9), 25 * 0.358 * 12], 9));
    expect(mine.type({ T_ref: 20 }).years("MM_FL,y")[0]).toBeCloseTo((8.592 * 273.15) / 293.15, 9);
  });

  test("a year without a single reading is incomplete, and a gap is not credited", async () => {
    expect((await flare(24)).years("ER_y")).toEqual([expect.any(Number), "incomplete"]);
    const mine = await flare(30);
    expect([mine.years("MM_FL,y")[1], mine.years("Gaps_FL,y")[1]]).toEqual(near([2.148, 18]));
  });
});

test("the example claims, and so does the longest with everything in it, in under 1,000 calls", async () => {
  const example = await scaffold(ACM0008_V08, { example: true });
  expect([example.verdict, example.claim]).toEqual(["OK", Math.floor(example.total("ER_y"))]);
  const largest = await scaffold(ACM0008_V08, {
    example: true,
    start: "2027-07-01",
    years: 21,
    sources: ["CMM", "VAM", "CBM", "openCast", "AMM"],
    displaced: ["power", "heat"],
    heatDemand: true,
  });
  expect(largest.claim).toBeGreaterThan(0);
  expect(largest.book.calls().length).toBeLessThanOrEqual(1000);
});

test("a year can be added to a workbook with every source", async () => {
  const sources = ["CMM", "VAM", "CBM", "openCast", "AMM"];
  const mine = await scaffold(ACM0008_V08, { sources, example: true, years: 2 });
  const before = mine.results;
  const snapshot = await readSnapshot();
  const [found] = findWorkbooks(snapshot);
  await applyUpdate(planUpdate(snapshot, found, { ...found.answers, years: 3 }));
  expect(mine.book.errors()).toEqual([]);
  expect(mine.results.slice(0, 2)).toEqual(before);
  expect([mine.results[2][5], mine.claim]).toEqual(["incomplete", "incomplete"]);
});
