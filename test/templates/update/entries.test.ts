import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { CBM_SEEPS } from "../../../templates/cbmSeeps";
import { FLARE_TEMPLATE } from "../../../templates/flare";
import { notesEdit, readRecords } from "../../../templates/record";
import { describeBeside, type Answers } from "../../../templates/template";
import { findWorkbooks } from "../../../templates/update";
import { withRowsInserted } from "../../../templates/update/insertRows";
import { described, HALF_YEAR, KEPT, made, SOURCE, YEAR } from "./made";
import { differences, Paper, summaryOf } from "./paper";

/** With empty rows put in under the row of a label, as Excel would, and the first of them. */
function withRows(answers: Answers, sheet: string, label: string, below = 1, count = 1) {
  const at = made(answers).rowOf(sheet, label) + below;
  return { paper: new Paper(withRowsInserted(described(answers), [{ sheet, at, count }])), at };
}

describe("an entry", () => {
  test("stays with its symbol and year when the first year and the uses change", () => {
    const paper = made();
    paper.type("Inputs", "MM_ELEC,y", SOURCE, "Meter 4");
    paper.type("Inputs", "MM_ELEC,y", YEAR, 100, 200);
    paper.update({ start: "2026-01-01", years: 4, uses: ["ELEC", "HEAT"] });
    const row = paper.row("Inputs", "MM_ELEC,y");
    expect([row[SOURCE], row.slice(YEAR)]).toEqual(["Meter 4", [null, 100, 200, null]]);
    expect(paper.sheets.has(KEPT)).toBe(false);
  });

  test("that has no place is listed and kept, and text stays text", () => {
    const paper = made();
    paper.type("Inputs", "MM_FL,y", YEAR, 11, 22);
    paper.sheets.get("Inputs")![paper.rowOf("Inputs", "MM_FL,y")][SOURCE] = "=not a formula";
    const plan = paper.update({ uses: ["ELEC"] });
    expect(summaryOf(plan)).toMatch(
      /3 cells go to the sheet Kept by update: MM_FL,y \(Inputs!C\d+\)/,
    );
    expect(paper.row(KEPT, "2028").slice(1, 4)).toEqual(["MM_FL,y", "2028", 22]);
    expect(paper.sheets.get(KEPT)!.flat()).toContain("=not a formula");
  });

  test.each([
    ["lengthened", { end: "2027-12-31" }, [null], [28]],
    ["split", { periods: [{ end: "2027-03-31" }] }, [null, null], [28, 28]],
  ])(
    "for days that are %s is asked again if it is an amount, and stays if it is a factor",
    (_, answers, amounts, factors) => {
      const paper = made(HALF_YEAR);
      paper.type("Inputs", "MM_ELEC,y", YEAR, 3000);
      paper.type("Inputs", "GWP_CH4", YEAR, 28);
      const summary = summaryOf(paper.update(answers));
      expect(paper.row("Inputs", "MM_ELEC,y").slice(YEAR)).toEqual(amounts);
      expect(paper.row("Inputs", "GWP_CH4").slice(YEAR)).toEqual(factors);
      expect(paper.row(KEPT, "MM_ELEC,y").slice(2, 4)).toEqual(["2027-01-01 to 2027-06-30", 3000]);
      expect(summary).toMatch(/MM_ELEC,y.*entered for other days/);
      expect(summary).toMatch(/now stand for other days, so check them: GWP_CH4/);
    },
  );

  test("is not chosen from two that differ when their periods are joined", () => {
    const paper = made({ ...HALF_YEAR, periods: [{ end: "2027-03-31" }] });
    paper.type("Inputs", "GWP_CH4", YEAR, 25, 28);
    paper.update({ periods: [] });
    expect(paper.row("Inputs", "GWP_CH4").slice(YEAR)).toEqual([null]);
    expect(paper.sheets.get(KEPT)!.flat()).toEqual(expect.arrayContaining([25, 28]));
  });

  test("of an estimate never becomes a measurement", () => {
    const paper = made({ years: 1 });
    paper.type("Inputs", "MM_ELEC,y", YEAR, 3000);
    paper.update({ ...HALF_YEAR, end: "2027-12-31" });
    expect(paper.row("Inputs", "MM_ELEC,y").slice(YEAR)).toEqual([null]);
  });

  test("that changes a default stays with its source, and a new year's default is pointed out", () => {
    const paper = made();
    paper.type("Inputs", "Eff_FL,y", SOURCE, "Stack test");
    paper.type("Inputs", "Eff_FL,y", YEAR, 0.8, 0.8);
    const plan = paper.update({ years: 3 });
    const row = paper.row("Inputs", "Eff_FL,y");
    expect([row[SOURCE], row.slice(YEAR)]).toEqual(["Stack test", [0.8, 0.8, 0.9]]);
    expect(summaryOf(plan)).toMatch(/changed the default of Eff_FL,y.*again in 2029/);
  });

  test("that changes only the last year's default is pointed out too, and once", () => {
    const paper = made();
    paper.type("Inputs", "Eff_ELEC,y", YEAR + 1, 0.9);
    expect(summaryOf(paper.update({ years: 3 }))).toMatch(/Eff_ELEC,y.*default again in 2029\./);
    expect(summaryOf(paper.update())).not.toMatch(/default/);
  });

  test("that an answer gave follows a new answer, and one that was typed stays and is listed", () => {
    const answers = { span: "days", start: "2027-12-31", end: "2028-01-01", flareTool: "v04" };
    const paper = new Paper(describeBeside(FLARE_TEMPLATE, { ...answers, gwp: 28 }));
    const labels = [2027, 2028].map((year) => `Global warming potential of methane in ${year}`);
    const gwps = () => labels.map((label) => paper.row("Flare inputs", label)[3]);
    paper.type("Flare inputs", labels[1], 3, 27);
    expect(summaryOf(paper.update({ gwp: 25 }))).toMatch(
      /GWP_CH4.*stays, though the answers give 25/,
    );
    expect(gwps()).toEqual([25, 27]);
    expect(summaryOf(paper.update())).not.toMatch(/GWP/);
    paper.update({ gwp: 21, flareTool: "v01" });
    expect(gwps()).toEqual([21, 27]);
  });

  test("is no default that was left alone: that follows the answers", () => {
    const paper = made();
    const plan = paper.update({ flareType: "open" });
    expect(paper.row("Inputs", "Eff_FL,y").slice(YEAR)).toEqual([0.5, 0.5]);
    expect(summaryOf(plan)).toContain("The default of Eff_FL,y is now 0.5 (was 0.9).");
  });

  test("in a list that the user made longer keeps its row", () => {
    const answers = { sources: ["CBM"], wells: 1 };
    const { paper, at } = withRows(answers, "Wells", "Well", 3, 4);
    for (let index = 0; index < 9; index++) paper.put("Wells", at - 2 + index, 0, `W${index}`);
    paper.update();
    const names = paper.sheets
      .get("Wells")!
      .slice(at - 2, at + 7)
      .map(([name]) => name);
    expect(names).toEqual(["W0", "W1", "W2", "W3", "W4", "W5", "W6", "W7", "W8"]);
    expect(paper.names.find(({ name }) => name === "Wells_name")!.formula).toBe(
      `=Wells!$A$${at - 1}:$A$${at + 7}`,
    );
  });

  test("among readings that the user added to keeps its row", () => {
    const description = describeBeside(CBM_SEEPS, { years: 1 });
    const top = new Paper(description).rowOf("Free flow", "Reading") + 1;
    const paper = new Paper(
      withRowsInserted(description, [{ sheet: "Free flow", at: top + 5, count: 2 }]),
    );
    const flows = Array.from({ length: 33 }, (_, index) => 200 + index);
    flows.forEach((flow, index) => paper.put("Free flow", top + index, 1, flow));
    paper.update();
    expect(
      paper.sheets
        .get("Free flow")!
        .slice(top)
        .map((row) => row[1]),
    ).toEqual(flows);
    expect(
      paper.sheets
        .get("Free flow")!
        .slice(top)
        .every((row) => row[0]),
    ).toBe(true);
  });

  test("is never made up, though an example keeps its label", () => {
    const paper = made({ example: true });
    const before = paper.row("Inputs", "MM_ELEC,y").slice(YEAR);
    paper.update({ years: 3 });
    expect(paper.row("Inputs", "MM_ELEC,y").slice(YEAR)).toEqual([...before, null]);
    expect(paper.sheets.get("Inputs")![1][0]).toMatch(/^Made-up example/);
    expect(() => made().update({ example: true })).toThrow(/makes up no data/);
  });
});

describe("a period that is marked as issued", () => {
  const issued = {
    sheet: "Summary",
    row: "periods",
    item: "2027-01-01/2027-06-30",
    column: "issued",
  };
  function withIssued(): Paper {
    const paper = made(HALF_YEAR);
    const { sheet, row, column } = readRecords(paper.snapshot)[0].placeOf(issued)!;
    paper.put(sheet, row, column, 5000);
    paper.type("Inputs", "MM_ELEC,y", YEAR, 3000);
    return paper;
  }

  test("keeps its days and entries when the last day moves on", () => {
    const paper = withIssued();
    expect(summaryOf(paper.update({ end: "2027-12-31" }))).toContain("form a new period");
    expect([paper.at(issued), paper.row("Inputs", "MM_ELEC,y").slice(YEAR)]).toEqual([
      5000,
      [3000, null],
    ]);
  });

  test("cannot be given other days", () => {
    expect(() => withIssued().update({ start: "2027-02-01" })).toThrow(
      /marked as issued.*clear Summary!I\d+/,
    );
  });
});

describe("a calculated cell that was overwritten", () => {
  test("with its own sum, cut short by a row, is kept", () => {
    const paper = made();
    const grid = paper.sheets.get("Calculation")!;
    const isSum = (cell: any) => /SUM\((\w+!)?F\d+:F\d+\)/.test(cell?.formula ?? "");
    const row = grid.findIndex((cells) => isSum(cells?.[YEAR]));
    const { formula } = grid[row][YEAR] as { formula: string };
    const typed = formula.replace(/:F(\d+)/, (_, last) => `:F${last - 1}`);
    paper.put("Calculation", row, YEAR, typed);
    expect(summaryOf(paper.update())).toMatch(/1 cell goes.*typed over/);
    expect(paper.sheets.get(KEPT)!.flat()).toContain(typed);
  });

  test.each([
    ["a number", () => 1234],
    ["another formula", (formula: string) => `${formula}*1.1`],
    ["its own formula with another row", (formula: string) => formula.replace(/F(\d+)-/, "F7-")],
  ])("with %s gets its formula back, and is kept", (_, change) => {
    const paper = made();
    const formula = paper.row("Calculation", "ER_y")[YEAR];
    const typed = change(formula);
    paper.type("Calculation", "ER_y", YEAR, typed);
    expect(summaryOf(paper.update())).toMatch(/1 cell goes.*ER_y.*typed over/);
    expect(paper.row("Calculation", "ER_y")[YEAR]).toBe(formula);
    expect(paper.row(KEPT, "ER_y")).toContain(typed);
  });
});

describe("a row of remarks", () => {
  test("stays under its row, with its formulas following, and does so again", () => {
    const { paper, at } = withRows({}, "Inputs", "MM_ELEC,y");
    paper.put("Inputs", at, 1, "Half of it");
    paper.put("Inputs", at, YEAR + 1, `=G${at}/2`);
    paper.type("Inputs", "MM_ELEC,y", YEAR + 3, "see invoice 7");
    paper.update({ start: "2026-01-01", years: 3, baselineUse: true });
    const row = paper.rowOf("Inputs", "MM_ELEC,y");
    expect(paper.rowOf("Inputs", "Half of it")).toBe(row + 1);
    expect(paper.row("Inputs", "Half of it")[YEAR + 2]).toBe(`=H${row + 1}/2`);
    expect(paper.row("Inputs", "MM_ELEC,y")[YEAR + 4]).toBe("see invoice 7");
    const once = paper.cells();
    expect(summaryOf(paper.update())).not.toMatch(KEPT);
    expect(differences(paper.cells(), once)).toEqual([]);
  });

  test("with a figure is not put between two uses whose methane is summed", () => {
    const { paper, at } = withRows({ uses: ["FL"] }, "Inputs", "MM_FL,y");
    paper.put("Inputs", at, 1, "Last year's");
    paper.put("Inputs", at, YEAR, 999);
    expect(summaryOf(paper.update({ uses: ["FL", "ELEC"] }))).toMatch(
      /Your rows at Inputs!B\d+ move/,
    );
    expect(paper.rowOf("Inputs", "Last year's")).toBe(paper.rowOf("Inputs", "MM_ELEC,y") + 1);
  });

  test("among the hours goes under them, and no hour moves", () => {
    const answers = { span: "days", start: "2027-01-01", end: "2027-01-01" };
    const description = describeBeside(FLARE_TEMPLATE, answers);
    const top = new Paper(description).rowOf("Flare hours", "Hour starting") + 1;
    const paper = new Paper(
      withRowsInserted(description, [{ sheet: "Flare hours", at: top + 1, count: 1 }]),
    );
    paper.put("Flare hours", top + 1, 2, "Meter swapped");
    paper.put("Flare hours", top + 2, 2, 700);
    paper.update({ start: "2026-12-31" });
    expect(paper.sheets.get("Flare hours")![top + 25].slice(0, 3)).toEqual([
      expect.closeTo(46388 + 1 / 24, 8),
      null,
      700,
    ]);
    expect(paper.rowOf("Flare hours", "Meter swapped")).toBe(top + 48);
    expect(paper.row(KEPT, "Meter swapped")).toContain("2027-01-01 00:00");
    expect(summaryOf(paper.update())).not.toMatch(/Your rows/);
  });
});

test("a column that the user inserted moves to the right, and no entry with it", () => {
  const paper = made();
  paper.insertColumn("Inputs", SOURCE);
  paper.type("Inputs", "MM_ELEC,y", SOURCE, "电力", "Meter 4");
  paper.type("Inputs", "MM_ELEC,y", YEAR + 1, 100, 200);
  expect(summaryOf(paper.update({ years: 3 }))).not.toMatch(KEPT);
  const row = paper.row("Inputs", "MM_ELEC,y");
  expect([row[SOURCE], row.slice(YEAR)]).toEqual(["Meter 4", [100, 200, null, "电力"]]);
});

test("the summary says which devices and periods change, and how", () => {
  const engine = { name: "Engine 1", grain: "months" };
  const paper = made({ ...HALF_YEAR, devices: [engine, { ...engine, name: "Spare" }] });
  const plan = paper.update({
    periods: [{ end: "2027-03-31" }],
    devices: [
      { ...engine, basis: "wet" },
      { ...engine, name: "Engine 2" },
    ],
  });
  expect(plan.changes.filter(({ kind }) => kind === "answer").map(({ text }) => text)).toEqual([
    "Earlier monitoring periods, added: 2027-03-31.",
    "Devices and electricity meters, added: Engine 2.",
    "Devices and electricity meters, removed: Spare.",
    "Engine 1. Flow and concentration are: Both wet (was Both dry).",
  ]);
});

describe("the record", () => {
  test("is no larger for years of hours than for a day, but for its months", () => {
    const size = (end: string) => {
      const { sheets } = describeBeside(FLARE_TEMPLATE, { span: "days", start: "2027-01-01", end });
      return JSON.stringify(sheets.at(-1)).length;
    };
    expect(size("2028-12-31") - size("2027-01-01")).toBeLessThan(3000);
  });

  test("keeps notes through an update", () => {
    const paper = made();
    const notes = { logs: { "Двигатель _x0041_ 1": "é".repeat(3000) } };
    const { sheet, block } = notesEdit(readRecords(paper.snapshot)[0], notes);
    block.cells.forEach(([piece], index) =>
      paper.put(sheet, block.row + index, block.column, piece),
    );
    paper.update({ years: 3 });
    expect(readRecords(paper.snapshot)[0]).toMatchObject({ notes, answers: { years: 3 } });
  });

  test("of a second copy updates that copy alone", () => {
    const paper = made();
    const first = paper.cells();
    const taken = { sheets: [...paper.sheets.keys()], names: paper.names.map(({ name }) => name) };
    paper.add(describeBeside(ACM0008_V08, { years: 1 }, taken));
    paper.update({ years: 4 }, 1);
    expect(differences(paper.cells(/\(2\)$/), first)).toEqual([]);
    expect(paper.row("Inputs (2)", "MM_FL,y")).toHaveLength(YEAR + 4);
  });

  test("takes a date that was typed over the last day as the answer", () => {
    const paper = made(HALF_YEAR);
    paper.type("Parameters", "Last_day", 3, 46752);
    expect(findWorkbooks(paper.snapshot)[0].answers.end).toBe("2027-12-31");
  });

  test("is refused if it was changed or deleted", () => {
    const paper = made();
    paper.set("Firedamp record", "B3", null);
    expect(() => findWorkbooks(paper.snapshot)).toThrow(/Firedamp record was changed/);
    paper.sheets.delete("Firedamp record");
    expect(() => findWorkbooks(paper.snapshot)).toThrow(/Firedamp record was deleted/);
  });
});
