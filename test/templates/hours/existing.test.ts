import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { FLARE_TEMPLATE } from "../../../templates/flare";
import { targetOf, USUAL_DEVICES } from "../../../templates/logs/target";
import { Naming } from "../../../templates/naming";
import { describeBeside } from "../../../templates/template";
import { openBook } from "../../support/host";
import { near, scaffold } from "../support/scaffold";
import { checksOf, column, fill, importInto, madeUpLog } from "./support";

const STEADY = [1000, 50, 900];
const quarters = (count, row: unknown[] | null = STEADY) => Array(count).fill(row);

describe("into the flare template", () => {
  const day = () =>
    openBook(
      describeBeside(FLARE_TEMPLATE, { span: "days", start: "2024-03-01", end: "2024-03-01" }),
    );

  test.each([
    [undefined, [1000, 7, 8, 9, 1000]],
    ["keep", [1000, 7, 8, 9, 1000]],
    ["fuller", [1000, 7, 1000, 9, 1000]],
    ["replace", [1000, 1000, 1000, 9, 1000]],
  ])("filled hours, with the choice %s; a gap's row is left alone", async (filled, flows) => {
    const book = await day();
    fill(book, "Flare", [{}, { flow: 7 }, { flow: 8, ch4: 0.5, minutes_logged: 45 }, { flow: 9 }]);
    const text = madeUpLog([...quarters(12), ...quarters(4, null), ...quarters(4)]);
    const {
      clashes: [clash],
    } = await importInto(book, text, "flare", {}, { filled });
    expect(column(book, "Flare_flow", 5)).toEqual(flows);
    expect(clash!.text).toBe(
      '"Flare hours" already holds other readings in 2 hours of the log (2024-03-01): 2.864 kg of methane, where the log has 716.000 kg.',
    );
    expect(column(book, "'Log report'!A1:A20")).toContainEqual(
      expect.stringContaining(clash!.text),
    );
  });

  test("says what falls outside its days, in the report too", async () => {
    const book = await day();
    await importInto(book, madeUpLog(quarters(4)), "flare", { stamp: "end" });
    expect(column(book, "'Log report'!A1:A20")).toContain(
      'Flare: Not written: 1 hour with 89.500 kg of methane (2024-02-29), as "Flare hours" covers 2024-03-01. Update the workbook to take in those days, then import again.',
    );
    expect(book.value("Flare_sent")).toBeCloseTo(0.75 * 0.358, 12);
  });

  test("a cancelled import puts the replaced readings back", async () => {
    const book = await day();
    fill(book, "Flare", [{ flow: 7, within_limits: "no" }]);
    const state = () => [book.values("'Flare hours'!A3:L8"), book.workbook.sheets.length];
    const before = state();
    const control = new AbortController();
    let midway;
    const onProgress = () => {
      midway = book.value("Flare_flow");
      control.abort();
    };
    const [text, work] = [madeUpLog(quarters(8)), { signal: control.signal, onProgress }];
    await expect(
      importInto(book, text, "flare", {}, { filled: "replace" }, work),
    ).rejects.toBeDefined();
    expect([midway, state()]).toEqual([1000, before]);
  });

  test("refuses a log of another period", async () => {
    const text = madeUpLog(quarters(4)).replaceAll("2024", "2023");
    await expect(importInto(await day(), text, "flare")).rejects.toThrow(
      '(2023-03-01), as "Flare hours" covers 2024-03-01. Update the workbook',
    );
  });

  test("refers volumes to the workbook's temperature, and never mixes two", async () => {
    const book = await day();
    book.set("'Flare inputs'!D5", 20);
    await importInto(book, madeUpLog(quarters(4)), "flare");
    expect(book.value("Flare_flow")).toBeCloseTo((1000 * 293.15) / 273.15, 9);
    expect(book.value("Flare_sent")).toBeCloseTo(0.358, 12);
    expect(checksOf(book).join()).not.toContain("FAILED");

    book.set("'Flare inputs'!D5", 0);
    await expect(importInto(book, madeUpLog(quarters(8)), "flare")).rejects.toThrow(
      '"Flare hours" holds volumes at 20 °C, but T_ref is now 0 °C.',
    );
  });
});

test("a flare's and an oxidiser's logs feed a methodology's yearly figures", async () => {
  const period = { purpose: "monitoring", start: "2024-03-01", end: "2024-03-01" };
  const project = { sources: ["CMM", "VAM"], uses: ["FL"], displaced: [], ownEnergy: [] };
  const mine = await scaffold(ACM0008_V08, { ...period, ...project });
  const { book } = mine.type({ GWP_CH4: 25, "MM_vent,y": 0, ER_claimed: 0 });
  const rows = ["00:00,100000,0.5,200", "01:00,100000,0.5,", "02:00,100000,0.5,6000"];
  const oxidiserLog = [
    "Time,Air flow (Nm3/h),Inlet CH4 (%),Exhaust CH4 (ppm)",
    ...rows.map((row) => `2024-03-01 ${row}`),
  ].join("\n");
  await importInto(book, madeUpLog(quarters(8)), "flare");
  await importInto(book, oxidiserLog, "vam");

  expect(column(book, "Oxidiser_efficiency", 3)).toEqual([expect.closeTo(0.96, 12), 0, 0]);
  const symbols = ["MM_FL,y", "UM_FL,y", "MM_OX,y", "UM_OX,y"];
  expect(symbols.flatMap((symbol) => mine.years(symbol))).toEqual(
    near([0.716, 0.0716, 3 * 0.358, 2.04 * 0.358], 12),
  );
  expect(book.errors()).toEqual([]);
});

test("columns that were shifted or deleted are refused", () => {
  const at = (row) => ({
    sheet: "S",
    area: { row, column: 0, rows: 1, columns: 1 },
    values: [[0]],
  });
  const ranges = new Map(["hour", "ch4"].map((key) => [`Flare_${key}`, at(4)]));
  const target = () => targetOf(USUAL_DEVICES[0], new Naming(1), ranges);
  expect(target).toThrow("Flare_flow or its cells were deleted");
  ranges.set("Flare_flow", at(5));
  expect(target).toThrow("Flare_flow no longer lines up");
});
