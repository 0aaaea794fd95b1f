/** What an update does to the user's own formulas, sheets and names. */
import { cellOf, HALF_YEAR, KEPT, made, YEAR } from "./made";
import { summaryOf } from "./paper";

describe("the user's own formula", () => {
  test("follows its quantity from a sheet, a name and an input cell", () => {
    const paper = made();
    const sent = (column: number) => cellOf(paper, "Inputs", "MM_ELEC,y", column);
    const formulas = (shift: number) => [
      `=SUM(Inputs!${sent(YEAR + shift)}:${sent(YEAR + 1 + shift)})+B1&"F9"`,
      `=Inputs!$${sent(YEAR + shift)}`,
      `=${sent(YEAR + shift)}*Mine!B1`,
    ];
    const [onSheet, inName, inInput] = formulas(0);
    paper.set("Mine", "A1", onSheet);
    paper.set("Mine", "A2", "=Claimed_reductions+[1]Inputs!F9");
    paper.names.push({ name: "Mine_sent", formula: inName });
    paper.type("Inputs", "MM_ELEC,y", YEAR + 1, inInput);
    const plan = paper.update({ start: "2026-01-01", years: 3, uses: ["ELEC"] });
    expect([
      plan.cellEdits.map(({ formula }) => formula),
      plan.nameEdits.map(({ formula }) => formula),
      [paper.row("Inputs", "MM_ELEC,y")[YEAR + 2]],
    ]).toEqual(formulas(1).map((formula) => [formula]));
  });

  test("is listed and kept if it cannot follow", () => {
    const paper = made({ baselineUse: true });
    paper.type("Inputs", "MM_FL,y", YEAR, 40);
    const lost = `=Calculation!${cellOf(paper, "Calculation", "MD_FL,y", YEAR)}*2`;
    const formulas = [
      lost,
      `=Inputs!${cellOf(paper, "Inputs", "MM_FL,y", YEAR)}`,
      "=MT_hist1",
      '=INDIRECT("Inputs!F9")',
    ];
    formulas.forEach((formula, row) => paper.put("Mine", row, 0, formula));
    const plan = paper.update({ uses: ["ELEC"], baselineUse: false });
    expect(plan.cellEdits.map(({ formula }) => formula)).toEqual([
      "=#REF!*2",
      `='${KEPT}'!$D$${paper.rowOf(KEPT, "MM_FL,y") + 1}`,
    ]);
    expect(summaryOf(plan)).toMatch(
      /A1 refers to a cell that has no.*A2 refers to an entry.*A3 uses a name.*A4 names a/s,
    );
    expect(paper.sheets.get(KEPT)!.flat()).toContain(lost);
  });
});

describe("a formula that finds its cells by their position", () => {
  test.each([
    '=INDIRECT(B1&"!F12")',
    '=INDIRECT(ADDRESS(12,6,,,"Inputs"))',
    '=INDIRECT("Inputs!F12")',
    "=OFFSET(Inputs!F9,3,0)",
    "=INDEX(Inputs!F:F,12)",
    "=SUM(Inputs:Calculation!F9)",
  ])("%s is listed if cells move, and only then", (formula) => {
    const paper = made();
    paper.set("Mine", "A1", formula);
    expect(summaryOf(paper.update())).not.toMatch(/Mine!A1/);
    expect(paper.sheets.has(KEPT)).toBe(false);
    expect(summaryOf(paper.update({ baselineUse: true }))).toMatch(/Your formula in Mine!A1/);
  });

  test("is listed if the rows within its range change places", () => {
    const devices = ["A", "B", "C", "D"].map((name) => ({ name, grain: "years" }));
    const paper = made({ ...HALF_YEAR, devices });
    const [first, last] = ["A", "D"].map((name) =>
      cellOf(paper, "Inputs", `Eff_ELEC,${name},y`, YEAR),
    );
    paper.set("Mine", "A1", `=INDEX(Inputs!${first}:${last},2)`);
    const plan = paper.update({ devices: [0, 2, 1, 3].map((index) => devices[index]) });
    expect(summaryOf(plan)).toMatch(/Mine!A1 refers to a range that now has other rows/);
  });
});

describe("the user's own sheet or name", () => {
  test("that only a template's sheet has is listed and kept, as is a formula that uses it", () => {
    const paper = made();
    paper.names.push({ name: "Share", formula: "=Inputs!$F$9", scope: "Inputs" });
    paper.type("Inputs", "MM_ELEC,y", YEAR, "=Share*2");
    const plan = paper.update();
    expect(plan.nameEdits).toEqual([]);
    expect(summaryOf(plan)).toMatch(/uses a name that.*name Inputs!Share goes with its sheet/s);
    expect(paper.sheets.get(KEPT)!.flat()).toContain("=Inputs!$F$9");
  });

  test("is not taken by a new one of the template", () => {
    const paper = made();
    paper.set("Wells", "A1", "mine");
    const plan = paper.update({ sources: ["CBM"] });
    expect([plan.replacedSheets.includes("Wells"), paper.sheets.get("Wells 2")![0][0]]).toEqual([
      false,
      "Wells",
    ]);
    paper.names.push({ name: "mt_hist1", formula: "=Wells!$A$1" });
    expect(() => paper.update({ baselineUse: true })).toThrow(
      /needs the name mt_hist1.*Rename yours/,
    );
    expect(paper.update().replacedSheets).toContain("Wells 2");
  });
});
