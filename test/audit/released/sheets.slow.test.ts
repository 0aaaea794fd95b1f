/** Made-up cases on the sheets of wells, of an abandoned mine and of hours. */
import { checkWorkbook } from "../../../audit";
import { serialOf } from "../../../src/dates";
import { sum } from "../../../src/series";
import { applyUpdate, readSnapshot } from "../../../taskpane/excel";
import { findWorkbooks, planUpdate } from "../../../templates/update";
import { withCells } from "../../support/libreoffice";
import { fixture, released, typed, type Case } from "./support";

/** Panel A starts in 2027, and panel B, 2 km to the north, in 2040. */
async function field(
  name: string,
  entries: Record<string, number>,
  wells: Record<string, unknown[]>,
): Promise<Case> {
  const book = await typed(name, { "EF_grid,y": 0.9, ...entries });
  book.fill("Panels", "Panel", 36, {
    Panel: [..."AAAABBBB"],
    Easting: [0, 1800, 1800, 0, 0, 1800, 1800, 0],
    Northing: [0, 0, 240, 240, 2000, 2000, 2240, 2240],
    Year: [2027, null, null, null, 2040],
  });
  const each = (value: unknown) => wells.Easting.map(() => value);
  book.fill("Wells", "Well", 10, {
    Well: wells.Easting.map((_, index) => `W${index + 1}`),
    ...{ Coal: each(9), "Of it": each(9), "Gas\ncontent": each(14), 2027: each(90) },
    ...{ "Year mining": [], "Year mined": [], ...wells },
  });
  return book;
}

const wellCell = (book: Case, heading: string) => book.under("Wells", "Well", heading);

async function pooled(tonnes: number, mwh: number, wells: Record<string, unknown[]>) {
  const entries = { "MM_ELEC,y": tonnes, "EG_use,ELEC,y": mwh, "MM_vent,y": 0, GWP_CH4: 28 };
  const book = await field("v08-wells", entries, wells);
  book.set(book.under("Wells", "Well", "2027", 10), tonnes);
  return book;
}

describe("wells", () => {
  test("v05: energy from a well of which a fifth is eligible", async () => {
    const well = { Easting: [300], Northing: [100], Coal: [10], "Of it": [2], 2027: [2000] };
    const entries = { "MM_ELEC,y": 2000, GEN_y: 10_000 };
    const book = await field("v05-wells", entries, { ...well, "Year mining": [2027] });
    expect(book.claim).toBe(11_717);
    expect(await book.findings()).toEqual([book.finding("warning", "BE_Use,y", "7,200 tCO2e")]);
  });

  test("v05: mined through in 2027, in a panel of 2040", async () => {
    const well = { Easting: [300], Northing: [2100], 2027: [2000] };
    const years = { "Year mining": [2027], "Year mined": [2027] };
    const book = await field("v05-wells", { "MM_ELEC,y": 2000, GEN_y: 0 }, { ...well, ...years });
    expect(book.claim).toBe(36_317);
    expect(await book.findings()).toEqual([
      book.finding("error", wellCell(book, "Year mining"), "W1", "2027", "start later"),
      book.finding("error", wellCell(book, "Year mined"), "W1 is mined through in 2027"),
    ]);
  });

  test("v08: energy from a well whose zone is not reached", async () => {
    const book = await pooled(3000, 15_000, { Easting: [300], Northing: [100] });
    expect(book.claim).toBe(4871);
    expect(await book.findings()).toEqual([book.finding("warning", "BE_Use,y", "13,500 tCO2e")]);
  });

  test("v08: unreached wells raise the share of one at the edge", async () => {
    const book = await pooled(5000, 0, {
      Easting: [300, 300, 600, 900, 1200],
      Northing: [-45, 2120, 2120, 2120, 2120],
      "Year mining": [2027],
    });
    expect(book.value(book.cellOf("ES_h,y"))).toBeCloseTo(0.806, 3);
    // 1,000 t × (80.57% − 2.85%) × 28
    expect(await book.findings()).toEqual([book.finding("warning", "ES_h,y", "21,76")]);
  });

  test("v05: a wide zone that gives no gas raises the share of one at the edge", async () => {
    const book = await field(
      "v05-wells",
      { "MM_ELEC,y": 1000, GEN_y: 0 },
      {
        ...{ Easting: [300, 900], Northing: [-45, -1], 2027: [1000, 0] },
        ...{ "Gas before": [null, 4000 / 0.00067], "Year mining": [2027, 2027] },
      },
    );
    // Its zone of 103.8 m has 49.39% in the panel: 1,000 t × 4/5 × (49.39% − 2.85%) × 21.
    expect(await book.findings()).toEqual([book.finding("warning", "ES_h,y", "7,81")]);
  });

  test("v08: 365 days of running in a period of 90", async () => {
    const book = await pooled(1000, 0, { Easting: [300], Northing: [100], 2027: [365] });
    expect(await book.findings()).toEqual([
      book.finding("error", wellCell(book, "2027"), "365 days", "90 days"),
    ]);
  });
});

describe("an abandoned mine", () => {
  test("eleven years raise the question of renewal, and sound campaigns no warning", async () => {
    const book = await typed("v08-abandoned", { "Eff_FL,y": 0.8 });
    expect((await book.findings()).filter((one) => !one.includes("Eff_FL,y"))).toEqual([
      book.finding("note", "Last_day", "11 years", "confirm the renewal"),
    ]);
  });

  test("six months of flows do not bear ten years", async () => {
    const days = { Closure: serialOf(2026, 7, 2) + 0.5, Last_day: serialOf(2036, 12, 31) };
    const book = await typed("v08-abandoned", days);
    const flows = [29_512, 27_501, 26_554, 25_828, 24_365, 23_602];
    const months = flows.map((_, month) => (month + 0.5) / 12);
    book.set(
      "Decline_years",
      months.map((years) => [years]),
    );
    book.set(
      "Decline_flows",
      flows.map((flow) => [flow]),
    );
    book.set(book.cellOf("MM_FL,y"), [Array(10).fill(7000)]);
    // SciPy's curve_fit, and the delta method by finite differences, give 11,899 and 83,600.
    expect(await book.findings()).toContainEqual(
      book.finding("warning", "b", "6 campaigns", "from 11,899 to 83,600 tCH4", "later campaigns"),
    );
  });

  test("methane that is credited before the drainage starts", async () => {
    const book = await typed("v08-abandoned", { Drainage_start: serialOf(2029, 1, 1) });
    expect(await book.findings()).toEqual(
      expect.arrayContaining([
        book.finding("error", "Drainage_start", "In 2027", "2029-01-01", "enter 0 for the days"),
        book.finding("warning", "AMM_y", "before the drainage began"),
      ]),
    );
  });
});

describe.each(["flare.format1", "ams-iii-w.format1"])("the hours of %s", (name) => {
  test("minutes that were not logged, and a lone spike", async () => {
    const book = await typed(name);
    const at = (heading: string, hour: number) =>
      book.under("Flare hours", "Hour starting", heading, hour);
    book.fill("Flare hours", "Hour starting", 72, {
      Logged: Array(72).fill(60).with(5, 10).with(6, 0),
      "Above 500": Array(72).fill(60),
      "Gas flow": Array(72).fill(1000).with(30, 999_999),
    });
    expect(await book.findings()).toEqual([
      book.finding("error", at("Above 500", 5), "10 minutes", "for 60", "correct the minutes"),
      book.finding("error", at("Gas flow", 30), "999,999 m³/h", "1,000", "capacity"),
    ]);
  });
});

test("an exhaust reading of 0", async () => {
  const book = await typed("flare.format1");
  const exhaust = book.under("Flare hours", "Hour starting", "Exhaust CH₄", 2);
  // Today's function gives no credit for it, so the results stay as the first release stored them.
  const findings = await checkWorkbook(await withCells(fixture("flare.format1"), { [exhaust]: 0 }));
  expect(released(findings)).toMatchObject([
    { severity: "warning", cell: "G8", fix: expect.stringContaining("detection limit") },
  ]);
});

test("a sum for days that have no hours", async () => {
  const book = await typed("ams-iii-w.format1", { "TM_FL,later,y": 300, "Eff_FL,later,y": 1 });
  expect(await book.findings()).toContainEqual(
    book.finding("warning", "TM_FL,later,y", "300 tCH4"),
  );
});

test("seeps: gas that leaks in processing, and a filler value in the free flow", async () => {
  const book = await typed("cbm-seeps.format1", { "Eff_processing,y": 0.9, "CM_GAS,y": 1000 });
  const flow = book.under("Free flow", "Reading", "Mean flow", 3);
  book.set(flow, 99_999);
  expect(await book.findings()).toEqual(
    expect.arrayContaining([
      book.finding("error", flow, "99,999 m³/h", "enter 0"),
      // 100 t at a GWP of 21.
      book.finding("warning", "Eff_processing,y", "leaks", "2,100 tCO2e"),
    ]),
  );
});

test("campaigns from another year", async () => {
  const book = await typed("flare-campaigns");
  const first = book.under("Flare meters", "Measured on", "Measured on");
  book.set(first, [[serialOf(2019, 1, 10)], [serialOf(2019, 9, 10)]]);
  expect(book.value("Flare_verdict")).toBe("OK");
  expect(await book.findings()).toEqual([
    book.finding("error", first, "2019-01-10", "2027-01-01 to 2027-01-03", "enter campaigns"),
  ]);
});

test.each(["acm0008-v05", "cbm-seeps"])(
  "%s loses in its update what the check says",
  async (id) => {
    const book = await typed(`${id}.format1`);
    const excesses = (await book.findings()).map((one) => /([\d,]+) tCO2e too high/.exec(one)![1]);
    const before = book.claim;
    const snapshot = await readSnapshot();
    await applyUpdate(planUpdate(snapshot, findWorkbooks(snapshot)[0]));
    const excess = sum(excesses.map((tonnes) => Number(tonnes.replace(",", ""))));
    expect(Math.abs(before - book.claim - excess)).toBeLessThan(2);
    expect(await book.findings()).toEqual([]);
  },
);
