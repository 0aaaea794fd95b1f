import { readStyles } from "../../xlsx/read/styles";
import { cellAt } from "../../xlsx/sheet";
import { readWorkbook } from "../../xlsx/workbook";
import { addSheets, emptyPackage, NewSheet, SheetEdits } from "../../xlsx/write";
import { valuesIn } from "../support/libreoffice";
import { addNotes, OwnThings, textsOf } from "./ownThings";

const TEXTS = ["=1+1", " a\tb\n", "_x0041_", "bell\u0007", "<&>\"'", "瓦斯 😀"];

function fileWith(fill: (sheet: NewSheet) => void = () => undefined) {
  const [file, sheet] = [emptyPackage(), new NewSheet("First")];
  fill(sheet);
  addSheets(file, [sheet]);
  return file.parts.saveAtOnce();
}

test("any text comes back as it was written", async () => {
  const bytes = fileWith((sheet) => TEXTS.forEach((value, at) => sheet.set(0, at, { value })));
  expect(valuesIn(await readWorkbook(bytes), "A1:F1")).toEqual([TEXTS]);
});

test("an added sheet's styles move none of the workbook's own, and are not written twice", async () => {
  const [dated, bold] = [{ numberFormat: "yyyy-mm-dd", fill: "#FFF2CC" }, { bold: true }];
  const book = await readWorkbook(fileWith((sheet) => sheet.set(0, 0, { value: 1 }, dated)));
  const sheet = new NewSheet("Second");
  sheet.set(0, 0, { value: 2 }, bold);
  sheet.set(0, 1, { value: 3 }, { ...dated });
  addSheets(book, [sheet]);
  const after = await readWorkbook(book.parts.saveAtOnce());
  const { cells } = readStyles(after);
  const styleOf = (tab: number, column: number) =>
    cells[cellAt(after.sheets[tab], 0, column)!.style];
  expect([styleOf(0, 0), styleOf(1, 0), styleOf(1, 1)]).toMatchObject([dated, bold, dated]);
  expect(cells).toHaveLength(3);
});

test("cells, heights and links go into a sheet that was empty, or before its first row", async () => {
  for (const fill of [undefined, (sheet: NewSheet) => sheet.set(5, 0, { value: "old" })]) {
    const book = await readWorkbook(fileWith(fill));
    const [sheet] = book.sheets;
    const edits = new SheetEdits(sheet, book.parts.text(sheet.part));
    edits.set(7, 1, { value: 8 });
    edits.set(0, 0, { value: 1 });
    edits.setHeight(5, 33);
    edits.link(0, 0, "First!B8");
    book.parts.edit(sheet.part, edits.finish());
    const bytes = book.parts.saveAtOnce();
    const xml = textsOf(bytes)[sheet.part];
    expect([...xml.matchAll(/<row r="(\d+)"/g)].map(([, row]) => row)).toEqual(["1", "6", "8"]);
    expect(xml).toContain(
      '<hyperlinks><hyperlink ref="A1" location="First!B8"/></hyperlinks><pageMargins',
    );
    expect((await readWorkbook(bytes)).sheets[0].rows[5]!.height).toBe(33);
  }
});

test("a removed sheet takes along the parts that only it used", async () => {
  const things = new OwnThings(fileWith());
  addNotes(things, "First!$A$1:$A$2");
  const { parts, tabs } = await readWorkbook(things.bytes());
  parts.remove(tabs[1].relation!);
  const left = textsOf(parts.saveAtOnce());
  expect(Object.keys(left).sort()).toEqual(Object.keys(textsOf(fileWith())).sort());
  expect(left["[Content_Types].xml"]).not.toMatch(/own|comments/);
});

test("a tab with no part is no damage, and each name stays with its sheet", async () => {
  const name =
    '<definedNames><definedName name="x" localSheetId="1">1</definedName></definedNames>';
  const things = new OwnThings(fileWith())
    .edit(
      "xl/workbook.xml",
      "<sheets>",
      '$&<sheet name="Module1" sheetId="9" state="veryHidden" r:id=""/>',
    )
    .edit("xl/workbook.xml", "</sheets>", `$&${name}`);
  const { sheets, tabs, names } = await readWorkbook(things.bytes());
  expect([tabs.length, sheets.length, names[0].sheet?.name]).toEqual([2, 1, "First"]);
});

test("a workbook that counts from 1904 says so, and stores its ISO dates in that count", async () => {
  const things = new OwnThings(fileWith()).edit(
    "xl/workbook.xml",
    "<sheets>",
    '<workbookPr date1904="true"/>$&',
  );
  things.sheet("Days", '<sheetData><row><c t="d"><v>1904-01-03</v></c></row></sheetData>');
  const book = await readWorkbook(things.bytes());
  expect([book.dateOffset, valuesIn(book, "Days!A1")]).toEqual([1462, [[2]]]);
});

test("a caller may set a lower limit of size", async () => {
  const bytes = fileWith((sheet) => sheet.set(0, 0, { value: "x".repeat(1.1e6) }));
  await expect(readWorkbook(bytes, { maxUnpackedMb: 1 })).rejects.toThrow("more than 1 MB");
});
