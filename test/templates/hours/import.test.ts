import { serialOf } from "../../../src/dates";
import { readSnapshot } from "../../../taskpane/excel";
import { findWorkbooks } from "../../../templates/update";
import { planImport } from "../../../templates/logs/plan";
import { openBook } from "../../support/host";
import { checksOf, column, madeUpLog, NOTHING_TAKEN, read, request } from "./support";

async function intoNewFlare(log, answers = {}, more = {}) {
  const plan = planImport(request(log, { kind: "flare", answers }, more));
  return { plan, book: await openBook(plan.add(NOTHING_TAKEN)) };
}

/** Quarter hours from 2024-03-01 00:00, as flow, methane in per cent, and temperature. */
const STEADY = [1000, 50, 900];
const UNEVEN = [
  [2000, 25, 900],
  [400, 50, 900],
  [1000, 50, 700],
  [1000, 50, 300],
];
/** m³ of methane in them: 125 + 50 + 125 + 125. */
const UNEVEN_KG = 425 * 0.716;

describe("into new flare sheets", () => {
  test("keeps the product of flow and concentration, reading by reading", async () => {
    const { plan, book } = await intoNewFlare(await read(madeUpLog(UNEVEN)));
    expect(book.value("Flare_methane")).toBeCloseTo(UNEVEN_KG, 10);
    expect(book.value("Flare_PE")).toBeCloseTo((UNEVEN_KG * 0.1 * 21) / 1000, 10);
    expect(book.value("Flare_missing")).toBe(23);
    expect(plan.written).toBe(
      "1 hour with 304.300 kg of methane to new flare sheets for 2024-03-01",
    );
  });

  test.each([
    ["declared", {}, [0.9, 0.9]],
    ["checked", { limits: { minTemperatureC: 850 } }, [0.9, 0.5]],
    ["unknown", {}, [0.5, 0.5]],
  ])("with the maker's limits %s", async (limits, settings, efficiencies) => {
    const log = await read(madeUpLog([...Array(4).fill(STEADY), ...UNEVEN]), settings);
    const { book } = await intoNewFlare(log, {}, { limits });
    expect(column(book, "Flare_efficiency", 2)).toEqual(efficiencies);
  });

  test.each([
    ["checked", (0.9 * 175) / 425],
    ["unknown", 0],
  ])(
    "under v04 weighs each reading by its methane, with the limits %s",
    async (limits, efficiency) => {
      const log = await read(madeUpLog(UNEVEN), { limits: { minTemperatureC: 850 } });
      const { book } = await intoNewFlare(
        log,
        { flareTool: "v04", flareLowHeight: false },
        { limits },
      );
      expect(book.value("Flare_efficiency")).toBeCloseTo(efficiency, 12);
    },
  );

  test("says which readings the log lacks, and they earn nothing", async () => {
    const { plan, book } = await intoNewFlare(await read(madeUpLog(UNEVEN)), {
      flareEfficiency: "measured",
    });
    expect(plan.warnings).toEqual([
      expect.stringContaining("Exhaust O₂"),
      expect.stringContaining("Exhaust CH₄"),
    ]);
    expect(book.value("Flare_efficiency")).toBe(0);
  });

  test("can leave room for the rest of the year, beside earlier imports", async () => {
    const log = await read(madeUpLog(UNEVEN).replaceAll("-03-01", "-12-29"));
    const plan = planImport(request(log, { kind: "flare", answers: { cover: "year" } }));
    const { sheets, names } = plan.add({ sheets: ["flare", "Log report"], names: [] });
    expect([sheets[0].name, sheets.at(-1)!.name]).toEqual(["Flare (2)", "Log report (2)"]);
    expect(names.find(({ name }) => name === "Flare_hour_2")!.range).toBe("A6:A77");
  });

  test("takes in the day before, where the first stamp closes its interval, and says so", async () => {
    const log = await read(madeUpLog(Array(4).fill(STEADY)), { stamp: "end" });
    const { plan, book } = await intoNewFlare(log);
    expect(plan.warnings).toEqual([
      "The first row has the timestamp 2024-03-01 00:00 and closes its interval, so it counts in the last hour of 2024-02-29.",
      expect.stringContaining("Logged only in part: 2 hours."),
    ]);
    expect(book.value("Flare_sent")).toBeCloseTo(0.358, 12);
    // The 15 minutes before midnight are too few to earn anything; the 45 after it get 90%.
    expect(book.value("Flare_PE")).toBeCloseTo(0.358 * (0.25 + 0.75 * 0.1) * 21, 10);
  });

  test("records its days, so that an update keeps them", async () => {
    await intoNewFlare(await read(madeUpLog(UNEVEN)));
    const [{ answers }] = findWorkbooks(await readSnapshot());
    expect(answers).toMatchObject({ span: "days", start: "2024-03-01", end: "2024-03-01" });
  });

  test("warns that v04 wants minutes", async () => {
    const answers = { flareTool: "v04" };
    const plan = planImport(request(await read(madeUpLog(UNEVEN)), { kind: "flare", answers }));
    expect(plan.warnings).toEqual([expect.stringContaining("a reading every minute")]);
  });

  test("fails a check if the reference temperature is changed afterwards", async () => {
    const { book } = await intoNewFlare(await read(madeUpLog(UNEVEN)));
    book.set("'Flare inputs'!D5", 20);
    expect(checksOf(book)).toContainEqual(expect.stringMatching(/^FAILED: .* imported at 0 °C/));
  });
});

describe("into sheets of hours and totals", () => {
  /** 500 m³ of methane and 2 MWh in each of three hours, of which two are in 2023. */
  const ENGINE = [
    "Time,Gas flow (Nm3/h),CH4 (%),Power (kW)",
    ...["2023-12-31 22:00", "2023-12-31 23:00", "2024-01-01 00:00"].map(
      (at) => `${at},1000,50,2000`,
    ),
  ].join("\n");
  const plain = async (text, kind) =>
    openBook(planImport(request(await read(text, { kind }), { kind: "plain" })).add(NOTHING_TAKEN));
  const rowOf = (book, label) =>
    book.values("'Log totals'!A1:F30").find(([first]) => first === label);

  test("an engine's methane and energy are summed, and a late calibration lowers the methane", async () => {
    const book = await plain(ENGINE, "engine");
    expect(rowOf(book, "Dec 2023")).toEqual(["Dec 2023", 2, 0, 2000, expect.closeTo(0.716, 12), 4]);
    expect(rowOf(book, "2024")).toEqual(["2024", 1, 0, 1000, expect.closeTo(0.358, 12), 2]);

    const due = serialOf(2024, 1, 1);
    book.set("'Log meters'!A6", [[due, due + 5, 0.01]]);
    expect(rowOf(book, "Whole log")[4]).toBe("incomplete");
    book.set("'Log meters'!D6", 0.03);
    expect(rowOf(book, "Whole log")[4]).toBeCloseTo(0.716 + 0.358 * 0.97, 12);
    expect(book.errors()).toEqual([]);
  });

  test("a barometer alone gets its mean, and no calibration table", async () => {
    const text = "Time,Barometric pressure (mbar)\n2024-03-01 00:00,990\n2024-03-01 01:00,1000";
    const book = await plain(text, "barometric");
    expect(rowOf(book, "Mar 2024").slice(0, 4)).toEqual([
      "Mar 2024",
      2,
      0,
      expect.closeTo(99.5, 9),
    ]);
    expect(book.workbook.sheets.map(({ name }) => name)).not.toContain("Log meters");
  });
});
