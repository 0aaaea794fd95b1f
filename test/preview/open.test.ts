import { readFileSync } from "node:fs";
import { resultsNotCalculated } from "../../preview/file/notices";
import { cellAt } from "../../xlsx/sheet";
import { readWorkbook } from "../../xlsx/workbook";
import { Book, openBook } from "../support/host";
import { valuesIn } from "../support/libreoffice";
import { addNotes, OwnThings, textsOf } from "../xlsx/ownThings";
import { SAMPLE } from "./sample";

const LOG = "'Mine''s log'";
let made: Book;
let sample: Uint8Array;
let withNotes: Uint8Array;

beforeAll(async () => {
  made = await openBook(SAMPLE);
  made.workbook.setVisibility(made.workbook.sheets[0], "VeryHidden");
  sample = made.xlsx();
  const things = new OwnThings(sample);
  addNotes(things, `${LOG}!$B$3:$B$5`);
  withNotes = things.bytes();
});

/** The sample with a sheet "Own" of these cells, each "A1" to its XML, in rows of their own. */
function withCells(cells: Record<string, string>, names = "") {
  const things = new OwnThings(sample);
  const rows = Object.entries(cells).map(
    ([r, xml]) => `<row r="${r.slice(1)}"><c r="${r}">${xml}</c></row>`,
  );
  things.sheet("Own", `<sheetData>${rows.join("")}</sheetData>`);
  if (names) things.edit("xl/workbook.xml", "</definedNames>", `${names}$&`);
  return things.bytes();
}

describe("a file that the preview saved", () => {
  test("opens with its cells, spills and names, and calculates again", async () => {
    const book = await Book.open(sample);
    expect(book.values(`${LOG}!A1:C9`)).toEqual(made.values(`${LOG}!A1:C9`));
    expect(book.formula(`${LOG}!B8`)).toBe("=FLARE.PEHOURLY(C3:C5,90%,gwp)");
    book.set("gwp", 28);
    book.set(`${LOG}!B5`, 500);
    expect(book.value(`${LOG}!B8`)).toBeCloseTo((2000 * 0.4 * 0.716 * 0.1 * 28) / 1000, 12);
  });

  test("opens with its layout", async () => {
    const { sheets } = (await Book.open(sample)).workbook;
    const [{ layout }, { layout: written }] = [sheets[1], made.workbook.sheets[1]];
    expect(sheets[0].layout.visibility).toBe("VeryHidden");
    const same = [
      "merges",
      "charts",
      "highlights",
      "frozen",
      "rowHeights",
      "orientation",
      "fitToPages",
      "titleRows",
      "titleColumns",
      "showGridlines",
    ] as const;
    for (const key of same) expect([key, layout[key]]).toEqual([key, written[key]]);
    expect(layout.columnWidths.get(0)).toBeCloseTo(written.columnWidths.get(0)!, 9);
    expect(layout.validations.map(({ rule }) => rule)).toEqual(
      written.validations.map(({ rule }) => rule),
    );
    expect(layout.styles[2][1]).toMatchObject({
      fill: written.styles[2][1]!.fill,
      numberFormat: "#,##0",
    });
    expect(layout.styles[1][0]).toMatchObject({ bold: true, wrap: true, align: "Center" });
  });
});

describe("a user's own sheet", () => {
  test("is described before the file replaces the workbook", async () => {
    const book = await Book.open();
    const { unseen, uncalculated, lost } = (await book.inspect(withNotes)).notices();
    expect(unseen).toEqual(["Notes: 1 comment, 1 table, 1 picture, 1 chart, 1 outside link."]);
    expect(uncalculated).toEqual([
      "Notes!D2. The preview lacks OFFSET.",
      "Notes!D3. The preview lacks FUTURE.",
    ]);
    expect([lost, book.workbook.sheets.length]).toEqual([[], 1]);
  });

  test("is saved with every part as it was", async () => {
    const [before, after] = [textsOf(withNotes), textsOf((await Book.open(withNotes)).xlsx())];
    expect(Object.keys(after)).toEqual(Object.keys(before));
    expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual([
      "xl/workbook.xml",
    ]);
  });

  test("keeps the results that the engine cannot give, but not once their inputs change", async () => {
    const book = await Book.open(withNotes);
    expect(book.values("Notes!D1:D4").flat()).toEqual([30, 20, 77, 97]);
    expect(resultsNotCalculated(book)).toEqual([
      expect.stringContaining("Notes!D2, Notes!D3. The earlier results are kept"),
    ]);
    book.set("Notes!B2", 11);
    expect(book.values("Notes!D1:D4").flat()).toEqual([31, "#NAME?", "#NAME?", "#NAME?"]);
    const notes = (await readWorkbook(book.xlsx())).sheets[2];
    expect([0, 1, 2, 3].map((row) => cellAt(notes, row, 3)!.value)).toEqual([
      31,
      undefined,
      undefined,
      undefined,
    ]);
    expect(cellAt(notes, 2, 3)!.formula!.text).toBe("IFERROR(_xlfn.FUTURE(B2),0)");
  });

  test("lets no IFERROR make a number of what the engine cannot give", async () => {
    const book = await Book.open(withNotes);
    book.set("Notes!F1", [["=IFERROR(FUTURE(B3),0)", "=IFERROR(F1,0)+1", "=IFERROR(1/0,5)"]]);
    expect(book.values("Notes!F1:H1")).toEqual([["#NAME?", "#NAME?", 5]]);
    expect(valuesIn(await readWorkbook(book.xlsx()), "Notes!F1:H1")).toEqual([[null, null, 5]]);
  });

  test("follows a renamed sheet in its chart, and loses its parts only with the sheet", async () => {
    const book = await Book.open(withNotes);
    const { workbook } = book;
    workbook.renameSheet(workbook.sheets[1], "Hours");
    workbook.moveSheet(workbook.sheets[2], 0);
    const bytes = book.xlsx();
    expect(Object.values(textsOf(bytes)).join()).not.toContain("s log");
    expect(Object.values(textsOf(bytes)).join()).toContain("<f>Hours!$B$3:$B$5</f>");
    const saved = await readWorkbook(bytes);
    expect(saved.names.map(({ formula, sheet }) => [formula, sheet?.name])).toEqual([
      ["Hours!$B$7", undefined],
      ["Hours!$A:$A,Hours!$1:$2", "Hours"],
    ]);
    workbook.deleteSheet(workbook.sheets[0]);
    expect(Object.keys(textsOf(book.xlsx())).filter((name) => /own|comments/.test(name))).toEqual(
      [],
    );
  });
});

test("names may hold constants, formulas and relative references, or belong to a sheet", async () => {
  const names =
    '<definedName name="rate">0.5</definedName><definedName name="rate" localSheetId="2">3</definedName>' +
    '<definedName name="twice" hidden="1">gwp+gwp</definedName><definedName name="above">Own!A1048576</definedName>' +
    '<definedName name="loop">loop+1</definedName>';
  const cells = { A1: "<f>rate*twice</f>", A2: "<f>above+1</f>", A3: "<f>loop</f>" };
  const book = await Book.open(withCells(cells, names));
  book.set(`${LOG}!A12`, "=rate+Own!rate");
  expect([...book.values("Own!A1:A3").flat(), book.value(`${LOG}!A12`)]).toEqual([
    126,
    127,
    "#NAME?",
    3.5,
  ]);
  expect(textsOf(book.xlsx())["xl/workbook.xml"]).toContain(names.split("</definedName>")[2]);
});

test("the cells of a shared formula keep it when the first is overwritten", async () => {
  const shared = (text: string, value: number) =>
    `<f t="shared" si="0"${text && ' ref="B1:B2"'}>${text}</f><v>${value}</v>`;
  const book = await Book.open(
    withCells({ B1: shared(`${LOG}!B3*2`, 2000), B2: shared("", 1000) }),
  );
  book.set("Own!B1", 5);
  const saved = await Book.open(book.xlsx());
  expect([saved.formula("Own!B2"), saved.values("Own!B1:B2")]).toEqual([
    `=${LOG}!B4*2`,
    [[5], [1000]],
  ]);
});

test("an ordinary formula does not start to spill, and a fixed array keeps its size", async () => {
  const book = await Book.open(
    withCells({
      A3: `<f>${LOG}!B3:B5*2</f><v>2000</v>`,
      C6: `<f t="array" ref="C6:C7">${LOG}!B3:B5+1</f>`,
    }),
  );
  expect([book.values("Own!A3:A4").flat(), book.values("Own!C6:C8").flat()]).toEqual([
    [2000, null],
    [1001, 501, null],
  ]);
  expect(Object.values(textsOf(book.xlsx())).join()).toContain(
    '<c r="C6"><f t="array" ref="C6:C7">',
  );
});

test("a stale result is calculated again, however the call is spelt, and a refusal is not hidden", async () => {
  const cells = {
    A1: "<f>[1]!_xldudf_FLARE_METHANE(1000,0.4)</f><v>5</v>",
    A2: "<f>_xludf.flare.methane(1000,40)</f><v>5</v>",
    A3: "<f>A2+1</f><v>6</v>",
  };
  const values = (await Book.open(withCells(cells))).values("Own!A1:A3").flat();
  expect(values).toEqual([expect.closeTo(286.4, 9), "#VALUE!", "#VALUE!"]);
});

test("new entries, formats and sizes are saved into a sheet of the file", async () => {
  const book = await Book.open(withNotes);
  const sheet = book.workbook.sheets[2];
  book.type(sheet, 9, 1, "2027-03-01");
  book.set("Notes!F1", "=SEQUENCE(2)");
  book.set("Notes!G1", "=SUM(F1#)");
  sheet.layout.columnWidths.set(1, 105);
  sheet.layout.rowHeights.set(0, 40);
  const { sheets } = (await Book.open(book.xlsx())).workbook;
  const { styles, columnWidths, rowHeights } = sheets[2].layout;
  expect([styles[9][1]!.numberFormat, columnWidths.get(1), rowHeights.get(0)]).toEqual([
    "yyyy-mm-dd",
    105,
    40,
  ]);
  const saved = await readWorkbook(book.xlsx());
  expect(valuesIn(saved, "Notes!F1:F2")).toEqual([[1], [2]]);
  expect(cellAt(saved.sheets[2], 0, 6)!.formula!.text).toBe("SUM(_xlfn.ANCHORARRAY(F1))");
});

test.each([
  ["xl/workbook.xml", "<bookViews>", '<workbookPr date1904="1"/>$&', "counts dates from 1904"],
  [
    "[Content_Types].xml",
    /[\w/.-]+sheet\.main/,
    "application/vnd.ms-excel.sheet.macroEnabled.main",
    "macros",
  ],
])("refuses a file that it would misread or damage (%#)", async (part, from, to, reason) => {
  const book = await Book.open(sample);
  await expect(book.load(new OwnThings(sample).edit(part, from, to).bytes())).rejects.toThrow(
    reason,
  );
  expect(book.value("gwp")).toBe(21);
});

test("a released workbook opens with the results that it was saved with", async () => {
  const bytes = readFileSync("test/compatibility/fixtures/ams-iii-w.format1.xlsx");
  const [book, file] = [await Book.open(bytes), await readWorkbook(bytes)];
  expect(book.errors()).toEqual([]);
  const close = (value: unknown) => (typeof value === "number" ? expect.closeTo(value, 6) : value);
  const range = `'${file.sheets[0].name}'!A1:N60`;
  expect(book.values(range)).toEqual(valuesIn(file, range).map((row) => row.map(close)));
});
