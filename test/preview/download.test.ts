import { strFromU8, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { openBook } from "../support/host";
import { SAMPLE } from "./sample";

let parts: Record<string, string>;
let sheet: string;
const cell = (address: string) => new RegExp(`<c r="${address}".*?</c>`).exec(sheet)?.[0];

beforeAll(async () => {
  const book = await openBook(SAMPLE);
  book.workbook.deleteSheet(book.workbook.sheets[0]);
  book.set("A10", "=LET(x,2,CONCAT(x,gwp))");
  const files = Object.entries(unzipSync(book.xlsx()));
  parts = Object.fromEntries(files.map(([name, bytes]) => [name, strFromU8(bytes)]));
  sheet = parts["xl/worksheets/sheet1.xml"];
});

test("every part is well-formed, and every relationship leads to a part", () => {
  for (const [name, xml] of Object.entries(parts)) {
    expect(() => new SaxesParser({ xmlns: true }).write(xml).close()).not.toThrow();
    const owner = `file:///${name.replace(/_rels\/(.*)\.rels$/, "$1")}`;
    for (const [, target] of xml.matchAll(/Target="(.*?)"/g)) {
      expect(Object.keys(parts)).toContain(new URL(target, owner).pathname.slice(1));
    }
  }
});

test("a call is a dynamic array under its stored name, with its result", () => {
  expect(cell("B8")).toMatch(
    /cm="1"><f t="array" ref="B8">_xldudf_FLARE_PEHOURLY\(C3:C5,90%,gwp\)<\/f>/,
  );
  const result = Number(/<v>(.*)<\/v>/.exec(cell("B8")!)![1]);
  expect(result).toBeCloseTo((1750 * 0.4 * 0.716 * 0.1 * 21) / 1000, 12);
  expect(parts["xl/metadata.xml"]).toContain('name="XLDAPR"');
});

test("a spill's formula covers its area, whose other cells hold plain values", () => {
  expect(cell("C3")).toContain('<f t="array" ref="C3:C5">_xldudf_FLARE_METHANE(B3:B5,40%)</f>');
  expect(cell("C4")).toMatch(/^<c r="C4" s="\d+"><v>143\.2\d*<\/v><\/c>$/);
});

test("an ordinary formula stays ordinary, and a newer function gets its prefixes", () => {
  expect(cell("B9")).toMatch(/^<c r="B9"( s="\d+")?><f>SUM\(B3:B5\)<\/f><v>1750<\/v>/);
  expect(cell("A10")).toContain("_xlfn.LET(_xlpm.x,2,_xlfn.CONCAT(_xlpm.x,gwp))");
});

test("text stays text", () => {
  expect(cell("A6")).toMatch(/t="inlineStr"><is><t[^>]*>=not a formula<\/t><\/is><\/c>$/);
  expect(cell("B6")).toMatch(/t="inlineStr"><is><t[^>]*>007<\/t><\/is><\/c>$/);
});

test("the add-in is bound, with the names of its functions", () => {
  expect(parts["_rels/.rels"]).toContain("xl/webextensions/taskpanes.xml");
  expect(parts["xl/webextensions/webextension1.xml"]).toContain(">_xldudf_FLARE_PEHOURLY<");
});

test("names, print titles, rules and charts come along", () => {
  const workbook = parts["xl/workbook.xml"];
  expect(workbook).toContain(">'Mine''s log'!$B$7<");
  expect(workbook).toContain(">'Mine''s log'!$A:$A,'Mine''s log'!$1:$2<");
  expect(sheet.match(/<dataValidation /g)).toHaveLength(3);
  expect(sheet).toContain('<conditionalFormatting sqref="B3:B5">');
  const charts = Object.values(parts).flatMap((xml) => /<c:(\w+)Chart>/.exec(xml)?.[1] ?? []);
  expect(charts).toEqual(["bar", "line", "scatter"]);
});
