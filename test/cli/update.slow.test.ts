import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { newCommand } from "../../cli/new";
import { updateCommand } from "../../cli/update";
import { cellAddress } from "../../xlsx/addresses";
import { readDrawing } from "../../xlsx/read/drawing";
import { commentsOf, outsideLinksOf, readExtras } from "../../xlsx/read/extras";
import { readReferences } from "../../xlsx/read/references";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { Book } from "../support/host";
import { regionIn, resaved, valuesIn } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { openXmlFaults } from "../support/validator";
import { addNotes, OwnThings, textsOf } from "../xlsx/ownThings";
import { answers, at, run } from "./workbooks";

jest.mock("../../cli/workbooks/host", () => ({
  startHost: async () => (await import("../../scripts/headless")).HeadlessHost.open(),
}));

const update = (...args: string[]) => run(updateCommand(), ...args);
const read = (name: string) => readWorkbook(readFileSync(at(name)));
const rangeOf = ({ names }: Workbook, wanted: string) =>
  names.find(({ name }) => name === wanted)!.formula;

/** The cell of the first hour's flow. */
let moving: string;
let made: Workbook;

beforeAll(async () => {
  const given = { span: "days", start: "2027-03-30", end: "2027-03-31", example: true };
  await run(newCommand(), "flare", at("made.xlsx"), ...answers(given));
  made = await read("made.xlsx");
  const things = new OwnThings(readFileSync(at("made.xlsx")));
  addNotes(things, rangeOf(made, "Flare_flow"));
  const { sheet, row, column } = regionIn(made, rangeOf(made, "Flare_flow"));
  moving = cellAddress(row, column);
  things.link(sheet.part, moving, "https://example.com/log").picture(sheet.part);
  things.comment(sheet.part, moving, "The meter was replaced").picture(made.sheets[0].part);
  writeFileSync(at("in.xlsx"), things.bytes());
});

describe("a flare's workbook that gains an earlier day and a later month", () => {
  let before: Buffer;
  let printed: string;
  let out: Workbook;

  beforeAll(async () => {
    before = readFileSync(at("in.xlsx"));
    printed = await update(
      at("in.xlsx"),
      at("out.xlsx"),
      ...answers({ start: "2027-03-29", end: "2027-04-01" }),
    );
    out = await read("out.xlsx");
  });

  test("keeps its hours in their place in time, and leaves the original alone", () => {
    const flows = (book: Workbook) => valuesIn(book, rangeOf(book, "Flare_flow")).flat();
    const day = Array(24).fill(null);
    expect(flows(out)).toEqual([...day, ...flows(made), ...day]);
    expect(readFileSync(at("in.xlsx")).equals(before)).toBe(true);
    expect(printed).toMatch(/Before +After/);
  });

  test("keeps the user's sheet whole, with the results that the engine cannot give", () => {
    const notes = out.sheets.find(({ name }) => name === "Notes")!;
    const [was, is] = [before, readFileSync(at("out.xlsx"))].map(textsOf);
    expect(is[notes.part]).toBe(was[notes.part]);
    expect(readExtras(out, notes)).toEqual([
      "1 comment",
      "1 table",
      "1 picture",
      "1 chart",
      "1 outside link",
    ]);
    expect(printed).toContain("Firedamp cannot calculate Notes!D2, Notes!D3");
  });

  test("points the user's chart at the same hours", () => {
    const chart = readReferences(out).find(({ place }) => place === "a chart on Notes")!;
    expect(valuesIn(out, chart.formula).slice(0, 48)).toEqual(
      valuesIn(made, rangeOf(made, "Flare_flow")),
    );
  });

  test("moves a comment and a link with their cell, keeps pictures, and draws no chart twice", () => {
    const { sheet, row, column } = regionIn(out, rangeOf(out, "Flare_flow"));
    const refs = [...commentsOf(out, sheet), ...outsideLinksOf(sheet)].map(
      (one) => one.attributes.ref,
    );
    expect(refs).toEqual(Array(2).fill(cellAddress(row + 24, column)));
    expect(Object.values(textsOf(readFileSync(at("out.xlsx")))).join()).toContain(
      `<x:Row>${row + 24}</x:Row>`,
    );
    const kinds = (book: Workbook) => readDrawing(book, book.sheets[0]).map(({ kind }) => kind);
    expect(kinds(out).sort()).toEqual([...kinds(made), "picture"]);
  });

  test("is valid Open XML, as is the new workbook", async () => {
    const files = ["made.xlsx", "out.xlsx"].map((name) => [name, readFileSync(at(name))]);
    expect(await openXmlFaults(Object.fromEntries(files))).toEqual([]);
  });

  test("lists its new answers, and a second update changes no cell", async () => {
    expect(await update(at("out.xlsx"), "--questions")).toContain('end = "2027-04-01"');
    await update(at("out.xlsx"), at("again.xlsx"));
    const cells = ({ sheets }: Workbook) =>
      sheets.map(({ name, rows }) => [
        name,
        rows.map((row) => row!.cells.map((cell) => [cell!.formula?.text, cell!.value])),
      ]);
    expect(cells(await read("again.xlsx"))).toEqual(cells(out));
  });
});

test("a released workbook gets today's format", async () => {
  await update("test/compatibility/fixtures/flare.format1.xlsx", at("released.xlsx"));
  const book = await Book.open(readFileSync(at("released.xlsx")));
  expect([book.values("Firedamp_template").flat(), book.errors()]).toEqual([["flare", 2], []]);
  expect(await openXmlFaults({ "released.xlsx": readFileSync(at("released.xlsx")) })).toEqual([]);
});

test("refuses to drop a table or a comment that has nowhere to go, and writes nothing", async () => {
  const { part, name } = regionIn(made, rangeOf(made, "Flare_flow")).sheet;
  const things = new OwnThings(readFileSync(at("made.xlsx")));
  things.comment(part, moving, "First hour").table(part, "Mine", "X1:X2", ["Mine"]);
  writeFileSync(at("table.xlsx"), things.bytes());
  await expect(
    update(at("table.xlsx"), at("no.xlsx"), ...answers({ start: "2027-03-31" })),
  ).rejects.toThrow(`On ${name}: 1 table, the comment in ${moving}.`);
  expect(existsSync(at("no.xlsx"))).toBe(false);
});

test("refuses to write over the original, and a workbook with no template", async () => {
  await expect(update(at("in.xlsx"), at("in.xlsx"))).rejects.toThrow("never changed");
  writeFileSync(at("empty.xlsx"), (await Book.open()).xlsx());
  await expect(update(at("empty.xlsx"), at("no.xlsx"))).rejects.toThrow("no Firedamp template");
});

describeWith("LibreOffice", "a workbook that LibreOffice saved", () => {
  test("updates to the same figures, with no cell taken for overwritten", async () => {
    writeFileSync(at("office.xlsx"), resaved(readFileSync(at("in.xlsx")))[0]);
    const printed = await update(at("office.xlsx"), at("office2.xlsx"));
    const book = await read("office2.xlsx");
    const methane = (one: Workbook) => valuesIn(one, rangeOf(one, "Flare_methane")).flat();
    expect(methane(book)).toEqual(methane(made).map((kg) => expect.closeTo(kg, 9)));
    expect(printed).not.toMatch(/go(es)? to the sheet/);
    expect(book.sheets).toHaveLength(made.sheets.length + 1);
  });
});
