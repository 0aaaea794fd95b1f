/** Entries that are each acceptable, and changes of layout, which could give a plausible wrong claim. */
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { serialOf } from "../../src/dates";
import { ACM0008_V05 } from "../../templates/acm0008v05";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { AMS_III_W } from "../../templates/amsIIIW";
import { CBM_SEEPS } from "../../templates/cbmSeeps";
import type { WorkbookDescription } from "../../templates/description";
import { CLAIM_NAME } from "../../templates/frame";
import { describeBeside } from "../../templates/template";
import { cellsOf } from "./support/cells";
import { insertRow } from "./support/insertRow";
import { opened, scaffold } from "./support/scaffold";

const EXAMPLE = { example: true, years: 1 };

const cellsOn = ({ sheets }: WorkbookDescription, sheet: string) =>
  cellsOf(sheets.find(({ name }) => name === sheet)!);

describe("a slip of unit", () => {
  test("energy beyond what the methane holds fails, and an unlikely yield is a warning", async () => {
    const mine = (await scaffold(ACM0008_V08, EXAMPLE)).type({ "MM_FL,y": 800, "MM_ELEC,y": 1000 });
    const verdict = (mwh: number) => mine.type({ "EG_use,ELEC,y": mwh }).verdict.split(":")[0];
    // 60% of the 55,500 GJ that the engines get is 9,250 MWh. The flare's gas gives none.
    expect([8000, 8001, 9249, 9251].map(verdict)).toEqual(["OK", "warning", "warning", "FAILED"]);
  });

  test("m³ for tonnes are refused, and a GWP for twenty years is a warning", async () => {
    const mine = await scaffold(ACM0008_V08, EXAMPLE);
    expect(mine.type({ GWP_CH4: 84 }).findings()).toEqual([expect.stringMatching(/^warning/)]);
    expect(mine.type({ GWP_CH4: 29.8 }).findings()).toEqual([]);
    expect(mine.type({ "MM_FL,y": 2_700_000 }).claim).toBe("incomplete");
  });

  test("a grid factor that is worked out from impossible units is a warning", async () => {
    const mine = await scaffold(ACM0008_V08, { ...EXAMPLE, gridFactor: "calculated" });
    const units = cellsOn(mine.description, "Grid").filter(({ role }) => role === "optional");
    for (const { address, column, content } of units) {
      if (column === 2 && content !== null) mine.book.set(address, 2.5);
    }
    expect(mine.findings()).toEqual([expect.stringMatching(/^warning: .*factors on Grid/)]);
  });

  test("a diameter in inches, or a bare year for a date, meets no condition", async () => {
    const site = await scaffold(AMS_III_W, EXAMPLE);
    site.type({ Diameter: 6, Last_drilled: 2024 });
    const conditions = [/^No borehole is wider/, /^The holes date from/];
    for (const one of conditions) expect(site.check(one, "Applicability")).toMatch(/^incomplete/);
  });
});

describe("with hourly readings", () => {
  const answers = { example: true, purpose: "monitoring", start: "2027-06-01", end: "2027-06-02" };

  test("a free flow weighed at 0 °C beside meters at 20 °C is a warning", async () => {
    const site = (await scaffold(CBM_SEEPS, answers)).type({ T_ref: 20 });
    expect(site.check(/^D_CH4 is no higher/)).toBe("OK");
    expect(site.type({ D_CH4: 0.716 }).check(/^D_CH4 is no higher/)).toMatch(/^warning/);
  });
});

describe("a row that is pasted under the end of a table", () => {
  test.each([
    ["Grid", ACM0008_V08, { gridFactor: "calculated" }],
    ["Wells", ACM0008_V05, { sources: ["CMM", "CBM"] }],
    ["Panels", ACM0008_V05, { sources: ["CMM", "CBM"] }],
    ["Mine readings", ACM0008_V08, { sources: ["AMM"] }],
    ["Free flow", CBM_SEEPS, {}],
  ])("on %s stops the calculation", async (sheet, template, answers) => {
    const workbook = await scaffold(template, { ...EXAMPLE, ...answers });
    const under = cellsOn(workbook.description, sheet).at(-1)!.row + 1;
    workbook.book.set(onSheet(sheet, cellAddress(under, 0)), [["More", 100, 0.5]]);
    expect(workbook.total("ER_y")).toBe("incomplete");
    expect(workbook.check(new RegExp(`^${sheet}: every`))).toMatch(/under the table's end/);
    const remedy = ["Grid", "Mine readings"].includes(sheet)
      ? /insert rows/
      : /update the workbook/;
    expect(workbook.check(new RegExp(`^${sheet}: every`))).toMatch(remedy);
  });
});

describe("an inserted row", () => {
  test("among the inputs may hold a remark or a working, which hides no missing input", async () => {
    const before = await scaffold(ACM0008_V08, EXAMPLE);
    const { row } = cellsOn(before.description, "Inputs").find((c) => c.content === "MM_ELEC,y")!;
    const mine = await opened(insertRow(before.description, "Inputs", row, "empty"));
    mine.book.set(onSheet("Inputs", cellAddress(row, 5)), 123);
    expect(mine.claim).toBe(before.claim);
    expect(mine.type({ "MM_FL,y": null }).claim).toBe("incomplete");
  });

  test("among the grid's units is checked like the others", async () => {
    const description = describeBeside(ACM0008_V08, { ...EXAMPLE, gridFactor: "calculated" });
    const mine = await opened(insertRow(description, "Grid", 10, "empty"));
    expect(mine.verdict).toBe("OK");
    mine.book.set("Grid!A11", [["New", 1e6, null, serialOf(2000, 1, 1), "no", "no"]]);
    expect(mine.parameter("EF_grid,y")).toBe("incomplete");
  });
});

test("two methodologies in one workbook each keep their own figures", async () => {
  const mine = await scaffold(ACM0008_V08, EXAMPLE);
  const [claim, alone] = [mine.claim, (await scaffold(AMS_III_W, EXAMPLE)).claim];
  const { sheets, names } = mine.description;
  const taken = { sheets: sheets.map(({ name }) => name), names: names.map(({ name }) => name) };
  await mine.book.add(describeBeside(AMS_III_W, EXAMPLE, taken));
  expect([mine.claim, mine.book.value(`${CLAIM_NAME}_2`)]).toEqual([claim, alone]);
  mine.type({ CEF_CH4: null });
  expect([mine.claim, mine.book.value(`${CLAIM_NAME}_2`)]).toEqual(["incomplete", alone]);
});
