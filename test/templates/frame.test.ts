import { serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { describeBeside, type Answers } from "../../templates/template";
import { near, scaffold } from "./support/scaffold";

/** A flare alone. At 90% and a GWP of 25, a tonne earns 25 − 0.9 × 2.75 − 0.1 × 25 tCO2e. */
const FLARE = { uses: ["FL"], displaced: [], ownEnergy: [] };
const PER_TONNE = 20.025;

async function flare(answers: Answers = {}) {
  const workbook = await scaffold(ACM0008_V08, { ...FLARE, years: 3, ...answers });
  return workbook.type({ GWP_CH4: 25, "MM_FL,y": 1000 }).confirmAll();
}

describe("the period", () => {
  test("part years are pro-rated by their days, in a leap year too", async () => {
    const workbook = await flare({ start: "2028-03-01", years: 2 });
    const shares = [306 / 366, 1, 59 / 365];
    expect(workbook.results.map((row) => row.slice(0, 2))).toEqual([
      [2028, 306],
      [2029, 365],
      [2030, 59],
    ]);
    expect(workbook.years("ER_y")).toEqual(near(shares.map((share) => share * 1000 * PER_TONNE)));
    expect(workbook.beside("Summary", /^Mean/).at(-1)).toBeCloseTo(1000 * PER_TONNE, 6);
    expect(workbook.verdict).toBe("OK");
  });

  test("twenty-one years from mid-year fill every column, and a day more fails", async () => {
    const workbook = await flare({ start: "2027-07-01", years: 21 });
    expect(workbook.results).toHaveLength(22);
    expect(workbook.total("ER_y")).toBeCloseTo((184 / 365 + 20 + 182 / 366) * 1000 * PER_TONNE, 5);
    expect(workbook.verdict).toBe("OK");
    expect(workbook.type({ Last_day: serialOf(2048, 7, 1) }).claim).toBe("FAILED");
  });

  test("each year takes its own GWP", async () => {
    const workbook = (await flare()).type({ GWP_CH4: [21, 25, 28] });
    expect(workbook.years("ER_y")).toEqual(near([16_425, 20_025, 22_725]));
  });

  test.each([
    [{ start: "2027-02-30" }, /first day as a date/],
    [{ start: null }, /first day as a date/],
    [{ years: 22 }, /whole number from 1 to 21/],
    [{ years: 1.5 }, /whole number/],
    [{ purpose: "monitoring", end: "2026-12-31" }, /last day from 2027-01-01 to 2047-12-31/],
    [{ uses: [] }, /at least one use/],
    [{ sources: [] }, /at least one source/],
  ])("%j is refused", (answers, message) => {
    expect(() => describeBeside(ACM0008_V08, answers)).toThrow(InputError);
    expect(() => describeBeside(ACM0008_V08, answers)).toThrow(message);
  });
});

describe("a missing input", () => {
  test("an empty workbook shows no figure", async () => {
    const workbook = await scaffold(ACM0008_V08, { years: 2 });
    const words = Array(4).fill("incomplete");
    expect(workbook.results.map((row) => row.slice(2))).toEqual([words, words]);
    expect(workbook.beside("Summary", /^Total/)).toEqual([731, ...words]);
    expect(workbook.claim).toBe("incomplete");
  });

  test.each([
    ["blank", { "MM_FL,y": [1000, null, 1000] }],
    ["text", { "MM_FL,y": [1000, "n/a", 1000] }],
    ["a number stored as text", { "MM_FL,y": [1000, "1000", 1000] }],
    ["negative", { "MM_FL,y": [1000, -1, 1000] }],
    ["90 for 90%", { "Eff_FL,y": [0.9, 90, 0.9] }],
    ["a cleared default", { "Eff_FL,y": [0.9, null, 0.9] }],
  ])("%s stops its year and the later ones", async (_, entries) => {
    const workbook = (await flare()).type(entries);
    expect(workbook.years("ER_y")).toEqual([...near([20_025]), "incomplete", "incomplete"]);
    expect([workbook.total("ER_y"), workbook.claim]).toEqual(["incomplete", "incomplete"]);
    expect(workbook.check(/^Inputs: every/)).toMatch(/^incomplete/);
    expect(workbook.book.errors()).toEqual([]);
  });

  test("a zero is an entry", async () => {
    const workbook = (await flare()).type({ "MM_FL,y": [1000, 0, 1000] });
    expect(workbook.claim).toBe(40_050);
  });

  test.each(["CEF_CH4", "First_day", "Last_day"])("a cleared %s stops all", async (symbol) => {
    const workbook = (await flare()).type({ [symbol]: null });
    expect(workbook.years("ER_y")).toEqual(Array(3).fill("incomplete"));
    expect(workbook.claim).toBe("incomplete");
    expect(workbook.book.errors()).toEqual([]);
  });
});

describe("the verdict and the claim", () => {
  test("an open or unmet condition holds back the claim, but not the figures", async () => {
    const workbook = await flare();
    workbook.book.set("Applicability!C4", null);
    expect(workbook.claim).toBe("incomplete");
    workbook.book.set("Applicability!C4", "no");
    expect(workbook.claim).toBe("FAILED");
    expect(workbook.total("ER_y")).toBeCloseTo(60_075, 6);
  });

  test("missing sources are a warning", async () => {
    const workbook = await flare();
    workbook.book.set("Applicability!D4", null);
    expect(workbook.findings()).toEqual([expect.stringMatching(/^warning: 1 /)]);
    expect(workbook.claim).toBe(60_075);
  });

  test("a changed default is a warning until it has its own source", async () => {
    const workbook = (await flare({ uses: ["FL", "ELEC"], displaced: ["power"] })).type({
      "MM_ELEC,y": 1000,
      "EG_use,ELEC,y": 5000,
      "EF_grid,y": 0.8,
      CV_max: 50,
    });
    expect(workbook.findings()).toEqual([expect.stringMatching(/^warning: CV_max was changed/)]);
    const { sheet, range } = workbook.description.names.find(({ name }) => name === "CV_max")!;
    workbook.book.set(`${sheet}!${range.replace("D", "E")}`, "Net calorific value");
    expect(workbook.verdict).toBe("OK");
  });

  test("negative reductions are shown, and rounded down", async () => {
    const workbook = (await flare({ years: 1, ownEnergy: ["electricity"] })).type({
      "MM_FL,y": 0,
      "EC_PJ,y": 101,
      "EF_grid,y": 1,
    });
    expect(workbook.claim).toBe(-122);
    expect(workbook.check(/not negative/)).toMatch(/^warning/);
  });
});

describe("a monitoring report", () => {
  const answers = { purpose: "monitoring", hourly: false, start: "2027-10-01", end: "2028-03-31" };
  const monitored = async () =>
    (await flare(answers)).type({
      "MM_FL,y": [250, 300],
      "Eff_FL,y": 0.9,
      "MM_vent,y": 0,
      "ER_est,y": 21_000,
      ER_claimed: 5000,
    });

  test("metered amounts stand as typed, against the estimate for the same days", async () => {
    const workbook = await monitored();
    const [first, second] = [(21_000 * 92) / 365, (21_000 * 91) / 366];
    expect(workbook.results.map((row) => row.slice(5))).toEqual([
      near([5006.25, first, 5006.25 / first - 1], 6),
      near([6007.5, second, 6007.5 / second - 1], 6),
    ]);
    expect(workbook.claim).toBe(6013);
    expect(workbook.findings()).toEqual([expect.stringMatching(/^warning: .*explain/)]);
  });

  test("without its estimate the reductions stand, and the comparison waits", async () => {
    const workbook = (await monitored()).type({ "ER_est,y": [21_000, null] });
    expect(workbook.results[1].slice(5)).toEqual([...near([6007.5]), "incomplete", "incomplete"]);
    expect(workbook.check(/^Inputs: every/)).toMatch(/^incomplete/);
    expect(workbook.claim).toBe("incomplete");
  });
});

test.each([
  ["Last_day", serialOf(2030, 6, 30)],
  ["Last_day", serialOf(2029, 6, 30)],
  ["First_day", serialOf(2026, 1, 1)],
])("%s typed over fails, and points to the update", async (symbol, day) => {
  const workbook = (await flare()).type({ [symbol]: day });
  expect(workbook.check(/^The dates/)).toMatch(/^FAILED: .*Update this workbook/);
  expect([workbook.total("ER_y"), workbook.claim]).toEqual(["incomplete", "FAILED"]);
});

test("more than ten years need a renewal", async () => {
  const asks = (years: number) =>
    JSON.stringify(describeBeside(ACM0008_V08, { ...FLARE, years }).sheets[1]).includes(
      "renewed after every",
    );
  expect([asks(10), asks(11)]).toEqual([false, true]);
  const workbook = await flare({ years: 21 });
  expect(workbook.book.value("Applicability!A4")).toMatch(/renewed after every 7 years/);
  workbook.book.set("Applicability!C4", "no");
  expect(workbook.claim).toBe("FAILED");
});

describe("the grid factor worked out", () => {
  const answers = { years: 1, gridFactor: "calculated", example: true };

  test("the example's margins equal a calculation by hand", async () => {
    const workbook = await scaffold(ACM0008_V08, answers);
    const operating = (5200 * 1.02 + 4100 * 0.96 + 1400 * 0.52 + 2262 + 351 + 229.4) / 14_820;
    // The five newest units outside the CDM make more than a fifth of the generation.
    const build = (2600 * 0.87 + 900 * 0.39 + 620 * 0.37) / (2600 + 900 + 450 + 620 + 120);
    const margins = ["EF_grid,OM", "EF_grid,BM", "EF_grid,y"].map((one) => workbook.parameter(one));
    expect(margins).toEqual(near([operating, build, (operating + build) / 2], 9));
    expect(workbook.total("BE_Use,y")).toBeCloseTo(workbook.total("EG_use,ELEC,y") * margins[2], 6);
  });

  test("a unit without its emission factor is not taken for a clean one", async () => {
    const workbook = await scaffold(ACM0008_V08, answers);
    workbook.book.set("Grid!C8", null);
    expect([workbook.parameter("EF_grid,y"), workbook.claim]).toEqual(["incomplete", "incomplete"]);
    expect(workbook.check(/^Grid: every/)).toMatch(/^incomplete/);
  });
});
