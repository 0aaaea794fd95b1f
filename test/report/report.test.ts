import { readFileSync } from "node:fs";
import { writeReport } from "../../report";
import { savedWorkbookFile } from "../../scripts/release/workbooks";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { describeBeside } from "../../templates/template";
import { child, descendants } from "../../xlsx/xml";
import { openBook } from "../support/host";
import { withCells } from "../support/libreoffice";
import { opened, type Scaffold } from "../templates/support/scaffold";
import { bodyOf, citedFigures, partOf, styled, styleOf, textOf, workedEquations } from "./docx";
import { faultsOf } from "./support";

// Made up: a flare alone, in two monitoring periods, the first of which has two vintages.
const ANSWERS = {
  purpose: "monitoring",
  hourly: false,
  start: "2027-07-01",
  periods: [{ end: "2028-03-31" }],
  end: "2028-12-31",
  uses: ["FL"],
  displaced: [],
  ownEnergy: [],
};
const ENTRIES = {
  "MM_FL,y": [1000, 400, 1500],
  "Eff_FL,y": 0.9,
  "MM_vent,y": 0,
  GWP_CH4: 28,
  "ER_est,y": 60_000,
  ER_claimed: 0,
};
// A tonne sent gives 28 − 0.9 × 2.75 − 0.1 × 28 = 22.725 tCO2e.

let project: Scaffold;
const reportOf = async (period?: number) =>
  (await writeReport(project.book.xlsx(), { period })).docx;
const wordsOf = async (period?: number) => textOf(bodyOf(await reportOf(period)));
const placeOf = (docx: Uint8Array, text: string) => {
  const { sheet, row, column } = citedFigures(docx).findLast((figure) => figure.text === text)!;
  return `${sheet}!${String.fromCharCode(65 + column)}${row + 1}`;
};

beforeEach(async () => {
  project = (await opened(describeBeside(ACM0008_V08, ANSWERS))).confirmAll().type(ENTRIES);
});

test("a period's report has its own days, vintages and claim, and no other period's", async () => {
  const first = await wordsOf(1);
  for (const words of ["2027-07-01 to 2028-03-31", "22,725", "9,090", "31,815"]) {
    expect(first).toContain(words);
  }
  expect(first).not.toContain("34,087");
  const latest = await wordsOf();
  expect(latest).toContain("Monitoring period 22028-04-01 to 2028-12-31");
  expect(latest).toMatch(/this monitoring period34,087\.50.*Claim, rounded down34,087/s);
  expect(latest).not.toContain("31,815");
});

test("an equation stands in symbols, then with its numbers, then with its result", async () => {
  const docx = await reportOf(2);
  const lines = descendants(bodyOf(docx), "oMath").map(textOf);
  const at = lines.indexOf("MDFL,y=MMFL,y×EffFL,y");
  expect(lines[at + 1]).toBe("MDFL,2028=1,500×90%=1,350 tCH₄");
  expect(textOf(bodyOf(docx))).toContain("(Eq. 19)");
  expect(workedEquations(docx).at(-1)).toMatchObject({ worked: 34_087.5, result: 34_087.5 });
});

test("changing an input changes the report, whose figures are again those of their cells", async () => {
  project.type({ "MM_FL,y": [1000, 400, 2000] });
  const [xlsx, docx] = [project.book.xlsx(), await reportOf()];
  expect(textOf(bodyOf(docx))).toContain("Claim, rounded down45,450");
  expect((await faultsOf(xlsx, docx)).faults).toEqual([]);
  // The same test finds a report that belongs to other figures.
  project.type(ENTRIES);
  expect((await faultsOf(project.book.xlsx(), docx)).faults.length).toBeGreaterThan(5);
});

test("a parameter has the digits that were typed, though its sheet shows fewer", async () => {
  project.type({ "Eff_FL,y": 0.87654 });
  expect(await wordsOf()).toMatch(/Values (applied|monitored)87\.654%/);
});

test("headings, captions and table headings are Word's own", async () => {
  const body = bodyOf(await reportOf());
  const chapters = body.children.filter((block) => styleOf(block) === "Heading1").map(textOf);
  expect(chapters).toEqual([
    "Methodology and applicability",
    "Data and parameters",
    "Metering and data",
    "Calculation of emission reductions",
    "Emission reductions and the claim",
    "Open warnings",
    "Interpretations of the texts",
  ]);
  for (const [index, block] of body.children.entries()) {
    if (block.name !== "tbl") continue;
    expect(descendants(child(block, "tr"), "tblHeader")).toHaveLength(1);
    const field = child(body.children[index - 1], "fldSimple");
    expect(field?.attributes["w:instr"]).toContain("SEQ Table");
  }
});

test("it says that it is no official form, and marks what the consultant must write", async () => {
  project.type({ "ER_est,y": 10_000 });
  const docx = await reportOf();
  expect(textOf(partOf(docx, "word/footer1.xml"))).toContain("Not an official form");
  expect(styled(bodyOf(docx), "ToWrite")).toEqual(
    expect.arrayContaining([
      "[To write: the project's name]",
      "[To write: why the reductions are above the estimate]",
      "[To write: the explanation]",
    ]),
  );
  expect(textOf(bodyOf(docx))).toContain("cover all the workbook's days, 2027-07-01 to 2028-12-31");
  expect(textOf(bodyOf(docx))).not.toContain("Made-up");
});

test("the interpretations are those of the project's own sources", async () => {
  const words = await wordsOf();
  expect(words).toContain("the text has no term for non-methane hydrocarbons");
  expect(words).not.toMatch(/mining enters|before the drainage began/);
});

test("the interpretations about devices are given only where there are such devices", async () => {
  const places = [
    "Gas sent to a device that stands",
    "Late calibration of coarse data",
    "Electricity and its invoices",
  ];
  const listed = async (answers: object) => {
    const { book } = await opened(describeBeside(ACM0008_V08, { ...answers, example: true }));
    const words = textOf(bodyOf((await writeReport(book.xlsx())).docx));
    return places.filter((place) => words.includes(place));
  };
  // Read in tonnes, so that the site has no reference temperature.
  const engine = { name: "Engine", kind: "engine", grain: "years", gas: "tonnes" };
  const site = { purpose: "monitoring", hourly: false, start: "2027-01-01", end: "2027-12-31" };
  const boiler = { ...engine, name: "Boiler", kind: "boiler" };
  const meter = { name: "Export", kind: "export", grain: "years" };
  expect(await listed({ years: 1 })).toEqual([]);
  expect(await listed({ ...site, uses: ["HEAT"], devices: [boiler] })).toEqual(places.slice(0, 2));
  expect(await listed({ ...site, uses: ["ELEC"], devices: [engine, meter] })).toEqual(places);
});

test("a user's text stays text", async () => {
  const evidence = placeOf(await reportOf(), "A test");
  const text = '</w:t><w:br/> & {DATE} "Q_1" tCO2\nsecond line';
  project.book.set(evidence, text);
  expect(citedFigures(await reportOf()).map((figure) => figure.text)).toContain(text);
});

describe("no report, only the reason", () => {
  test("for a workbook that is incomplete", async () => {
    project.type({ GWP_CH4: null });
    await expect(reportOf()).rejects.toThrow(
      /No report was written.*incomplete.*Checks!B\d+, Inputs/s,
    );
  });

  test("for one that has failed", async () => {
    project.book.set("Applicability!C5", "no");
    await expect(reportOf()).rejects.toThrow(/FAILED.*a condition on Applicability is not met/s);
  });

  test("for one whose stored results are stale", async () => {
    const input = placeOf(await reportOf(), "1,500");
    const stale = await withCells(project.book.xlsx(), { [input]: 1600 });
    await expect(writeReport(stale)).rejects.toThrow(/No report was written.*Calculation!/s);
  });

  test("for a number typed over a formula", async () => {
    const destroyed = placeOf(await reportOf(), "1,350");
    project.book.set(destroyed, 1000);
    await expect(reportOf()).rejects.toThrow(`${destroyed} no longer holds the template's formula`);
  });

  test("for a period that the workbook does not have", async () => {
    await expect(reportOf(3)).rejects.toThrow(
      "There is no period 3. The workbook has periods 1 to 2",
    );
  });

  test("for format 1, and for a workbook without a template", async () => {
    const released = readFileSync(savedWorkbookFile(1, "ams-iii-w"));
    await expect(writeReport(released)).rejects.toThrow(/format 1.*Update it first/);
    await expect(writeReport((await openBook()).xlsx())).rejects.toThrow("no Firedamp template");
  });

  test("until one of several templates is chosen", async () => {
    const { sheets, names } = project.description;
    const taken = { sheets: sheets.map(({ name }) => name), names: names.map(({ name }) => name) };
    await project.book.add(describeBeside(ACM0008_V08, { years: 1, example: true }, taken));
    await expect(reportOf()).rejects.toThrow('1 for "Summary", 2 for "Summary (2)"');
    const { subject, docx } = await writeReport(project.book.xlsx(), { copy: 2 });
    expect(subject).toContain("ex ante estimate");
    expect(citedFigures(docx).filter(({ sheet }) => !sheet.endsWith("(2)"))).toEqual([]);
  });
});
