import { ACM0008_V08 } from "../../templates/acm0008v08";
import { expectStop } from "./claims/project";
import { near, scaffold, type Scaffold } from "./support/scaffold";

const ASSUMPTIONS = {
  Investment: 5_000_000,
  Operating_cost: 400_000,
  Price_electricity: 50,
  Other_revenue: 20_000,
  Residual_value: 1_000_000,
  Depreciation_years: 5,
  Tax_rate: 0.25,
  Benchmark: 0.12,
  Price_credit: 6,
};

/** Three years of credits from 1 July 2029, in eight years of operation. */
async function plant() {
  const workbook = await scaffold(ACM0008_V08, {
    start: "2029-07-01",
    years: 3,
    uses: ["ELEC"],
    ownEnergy: [],
    investment: true,
    assessmentYears: 8,
  });
  return workbook.confirmAll().type({
    ...ASSUMPTIONS,
    GWP_CH4: 25,
    "MM_ELEC,y": 4000,
    "EG_use,ELEC,y": [16_000, 20_000, 22_000, 24_000],
    "EF_grid,y": 0.8,
  });
}

const MWH = [
  (16_000 * 184 + 20_000 * 181) / 365,
  (20_000 * 184 + 22_000 * 181) / 365,
  (22_000 * 184) / 365 + (24_000 * 182) / 366,
];
const TONNES = [4000, 4000, 4000 * (184 / 365 + 182 / 366)];

/** The analysis from scratch: each case is a whole profit and loss account. */
function cashFlows({ capital = 1, cost = 1, revenue = 1, credits = 0 }) {
  const flows = [-5_000_000 * capital];
  for (let year = 0; year < 8; year++) {
    const mwh = MWH[Math.min(year, 2)];
    const reductions = year < 3 ? TONNES[year] * 0.995 * (25 - 2.75) + mwh * 0.8 : 0;
    const margin = revenue * (50 * mwh + 20_000) + credits * 6 * reductions - cost * 400_000;
    const depreciation = year < 5 ? 1_000_000 * capital : 0;
    flows.push(margin - 0.25 * (margin - depreciation) + (year === 7 ? 1_000_000 : 0));
  }
  return flows;
}

const npv = (flows: number[], rate: number) =>
  flows.reduce((sum, flow, year) => sum + flow / (1 + rate) ** year, 0);

function irr(flows: number[]) {
  let [low, high] = [-0.9, 2];
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (npv(flows, middle) > 0) low = middle;
    else high = middle;
  }
  return low;
}

test("every case has the NPV and IRR of an independent calculation", async () => {
  const workbook = await plant();
  const cases = {
    "Without credits": {},
    "With credits": { credits: 1 },
    "Investment lower": { capital: 0.9 },
    "Investment higher": { capital: 1.1 },
    "Operating cost lower": { cost: 0.9 },
    "Operating cost higher": { cost: 1.1 },
    "Price or output lower": { revenue: 0.9 },
    "Price or output higher": { revenue: 1.1 },
  };
  for (const [label, change] of Object.entries(cases)) {
    const flows = cashFlows(change);
    const [value, rate] = workbook.beside("Investment", new RegExp(`^${label}$`));
    expect([label, value, rate]).toEqual([
      label,
      ...near([npv(flows, 0.12)]),
      ...near([irr(flows)], 6),
    ]);
  }
  expect(workbook.verdict).toBe("OK");
});

test("the check tells a case of the sensitivity from the base case", async () => {
  const workbook = await plant();
  const base = irr(cashFlows({}));
  expect(workbook.type({ Benchmark: base + 0.001 }).check(/benchmark/)).toMatch(/a case of/);
  expect(workbook.type({ Benchmark: base - 0.001 }).check(/benchmark/)).toMatch(/does not show/);
});

test("a project with no income has no IRR, and no error", async () => {
  const workbook = (await plant()).type({
    Price_electricity: 0,
    Other_revenue: 0,
    Residual_value: 0,
    Tax_rate: 0,
  });
  expect(workbook.beside("Investment", /^Without credits$/).slice(1)).toEqual(["none", 0.12, "no"]);
  expect(workbook.book.errors()).toEqual([]);
});

test("a missing assumption stops the analysis, but not the reductions", async () => {
  const workbook = (await plant()).type({ Tax_rate: null });
  expect(workbook.beside("Investment", /^With credits$/)).toEqual(Array(4).fill("incomplete"));
  expect(workbook.total("ER_y")).toBeGreaterThan(0);
  expect(workbook.verdict).toMatch(/^incomplete/);
});

describe("leaving things out", () => {
  async function engines(answers: object, entries = {}) {
    const workbook = await scaffold(ACM0008_V08, {
      ...{ years: 5, uses: ["ELEC"], ownEnergy: [], investment: true, assessmentYears: 15 },
      ...answers,
    });
    return workbook.confirmAll().type({
      ...{ Investment: 5e6, Operating_cost: 3e5, Other_revenue: 0, Residual_value: 0 },
      ...{ Depreciation_years: 15, Tax_rate: 0.25, Benchmark: 0.12, Price_credit: 6 },
      ...{ GWP_CH4: 25, "MM_ELEC,y": 5000, ...entries },
    });
  }
  const POWER = { Price_electricity: 60, "EG_use,ELEC,y": 25_000, "EF_grid,y": 0.8 };
  const rate = (workbook: Scaffold) => workbook.beside("Investment", /^Without credits$/)[1];
  const verdict = (workbook: Scaffold) => workbook.check(/leaves out no years/);

  test("five years with no residual value hide a return of 18%", async () => {
    const short = await engines({ assessmentYears: 5 }, POWER);
    expect(rate(short)).toBeCloseTo(-0.006, 3);
    expectStop(short, /raise Residual_value to at least 3333333/);
    expect(short.check(/under its benchmark/)).toMatch(/^warning: that is not shown/);
    expect(short.beside("Investment", /^The residual value covers/)[0]).toMatch(/least 3333333,/);
    expect(verdict(short.type({ Depreciation_years: 5 }))).toMatch(/^FAILED.* 2500000,/);
    expect(verdict(short.type({ Residual_value: 1 }))).toMatch(/^FAILED/);
    // A mine that closes after five years leaves its plant nothing to earn.
    expect(verdict(short.type({ Plant_life: 5 }))).toBe("OK");
    short.type({ Plant_life: 10 });
    expect(verdict(short.type({ Residual_value: 2_500_000 }))).toBe("OK");
    expect(verdict(short.type({ Depreciation_years: 15, Residual_value: 3_333_333 }))).toBe("OK");

    const whole = await engines({}, POWER);
    expect([rate(whole), verdict(whole)]).toEqual([expect.closeTo(0.18, 3), "OK"]);
    expectStop(whole.type({ Price_electricity: 0 }), /Price_electricity is 0/);
    expect(whole.type({ Price_electricity: 0.06 }).findings()).toEqual([
      expect.stringMatching(/^warning: .* per MWh/),
      expect.stringMatching(/^warning: that is not shown/),
    ]);
  });

  test("a plant is not worthless while it is still credited", async () => {
    const entries = { ...POWER, Depreciation_years: 5, Plant_life: 5 };
    const workbook = await engines({ years: 8, assessmentYears: 5, start: "2027-07-01" }, entries);
    expectStop(workbook, /Residual_value to at least 1875000,/);
  });

  test("engines whose power claims no reductions still need their revenue", async () => {
    const workbook = await engines({ displaced: [] });
    expectStop(workbook, /Other_revenue is 0/);
    expect(verdict(workbook.type({ Other_revenue: 1 }))).toMatch(/^warning: the revenue is tiny/);
    expect(verdict(workbook.type({ Other_revenue: 600_000 }))).toBe("OK");
  });
});
