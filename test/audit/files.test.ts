/** What the copy does to the file around the formulas, and which files it refuses. */
import { strFromU8, unzipSync } from "fflate";
import { checkWorkbook, plainCopy } from "../../audit";
import { ADD_IN_ID } from "../../xlsx/write";
import { InputError } from "../../src/errors";
import { book, bookParts, MAIN, RELATIONSHIPS, spilling, table, zipped } from "./book";
import type { BookOptions } from "./book";
import { repairsFor } from "./repairs";

const CELLS = { A1: [[1000, 0.5]], C1: spilling("FLARE.METHANE(A1,B1)", "C1", 358) };
const SHEET = "xl/worksheets/sheet1.xml";
const PANES = "xl/webextensions/taskpanes.xml";
const OFFICE = "http://schemas.microsoft.com/office/webextensions";

const extension = (id: string, calls = "") =>
  `<we:webextension xmlns:we="${OFFICE}/webextension/2010/11"><we:reference id="${id}"/>` +
  `<we:extLst><we:customFunctionIds>${calls}</we:customFunctionIds></we:extLst></we:webextension>`;

/** A task pane for each add-in. */
function addIns(...extensions: string[]): Required<Pick<BookOptions, "parts" | "relations">> {
  const names = extensions.map((_, index) => `xl/webextensions/webextension${index + 1}.xml`);
  const panes = names.map(
    (_, index) =>
      `<p:taskpane row="${index}"><p:webextensionref r:id="rId${index + 1}"/></p:taskpane>`,
  );
  const namespaces = `xmlns:p="${OFFICE}/taskpanes/2010/11" xmlns:r="${RELATIONSHIPS}"`;
  return {
    parts: {
      [PANES]: `<p:taskpanes ${namespaces}>${panes.join("")}</p:taskpanes>`,
      ...Object.fromEntries(names.map((name, index) => [name, extensions[index]])),
    },
    relations: [
      ["", "webextensiontaskpanes", PANES],
      ...names.map((name): [string, string, string] => [PANES, "webextension", name]),
    ],
  };
}

async function partsOfCopy(original: Uint8Array) {
  const { bytes } = await plainCopy(original);
  expect(repairsFor(bytes)).toEqual([]);
  const entries = Object.entries(unzipSync(bytes));
  return Object.fromEntries(entries.map(([name, content]) => [name, strFromU8(content, true)]));
}

describe("the rest of the file", () => {
  test("charts, pictures, other sheets and other add-ins survive byte for byte", async () => {
    const panes = addIns(extension(ADD_IN_ID), extension("wa104", "_xldudf_OTHER_SUM"));
    const original = book(
      { Data: CELLS, Notes: { A1: [["Made up", "=Data!C1*2"]] } },
      {
        after: { Data: '<pageMargins left="1"/><!-- a remark --><drawing r:id="rId1"/>' },
        parts: {
          ...panes.parts,
          "xl/drawings/drawing1.xml": "<wsDr/>",
          "xl/charts/chart1.xml": "<chartSpace>\r\n <f>Data!$C$1</f></chartSpace>",
          "xl/media/image1.png": Uint8Array.from({ length: 999 }, (_, index) => index * 7),
          "customXml/item1.xml": "<note>_xldudf_FLARE_METHANE(1,1)</note>",
        },
        relations: [
          ...panes.relations,
          [SHEET, "drawing", "xl/drawings/drawing1.xml"],
          ["xl/drawings/drawing1.xml", "chart", "xl/charts/chart1.xml"],
          ["xl/drawings/drawing1.xml", "image", "xl/media/image1.png"],
          ["xl/workbook.xml", "customXml", "customXml/item1.xml"],
        ],
      },
    );
    const untouched = original.slice();
    const copy = await partsOfCopy(original);
    expect(original).toEqual(untouched);

    const before = Object.entries(unzipSync(original));
    const changed = before.filter(([name, content]) => copy[name] !== strFromU8(content, true));
    expect(changed.map(([name]) => name).sort()).toEqual([
      "[Content_Types].xml",
      "xl/_rels/workbook.xml.rels",
      "xl/webextensions/_rels/taskpanes.xml.rels",
      PANES,
      "xl/webextensions/webextension1.xml",
      "xl/workbook.xml",
      SHEET,
    ]);
    expect(copy[PANES].match(/row="\d"/g)).toEqual(['row="1"']);
    expect(copy[SHEET]).toBe(
      strFromU8(unzipSync(original)[SHEET]).replace(
        /<c r="C1".*<\/c>/,
        '<c r="C1"><f>A1*B1*0.716</f><v>358</v></c>',
      ),
    );
  });

  test.each([
    ["its id", extension(`{${ADD_IN_ID.toUpperCase()}}`)],
    ["its functions, under a consultancy's own id", extension("x", "_xldudf_FLARE_METHANE")],
  ])("our binding goes, known by %s", async (_, ours) => {
    const copy = await partsOfCopy(book({ Data: CELLS }, addIns(ours)));
    expect(JSON.stringify(copy)).not.toMatch(/webextension|_xldudf_/);
  });

  test("the chain of calculation goes, and Excel recalculates on opening", async () => {
    const parts = bookParts(
      { Data: CELLS },
      {
        parts: {
          "xl/calcChain.xml": `<calcChain xmlns="${MAIN}"><c r="C1" i="1" a="1"/></calcChain>`,
        },
        relations: [["xl/workbook.xml", "calcChain", "xl/calcChain.xml"]],
      },
    );
    const settings = '<calcPr calcId="191029" calcMode="manual" iterate="1"/><extLst/></workbook>';
    parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("</workbook>", settings);
    const copy = await partsOfCopy(zipped(parts));
    expect(JSON.stringify(copy)).not.toContain("calcChain");
    expect(copy["xl/workbook.xml"]).toContain(
      '<calcPr calcId="191029" iterate="1" fullCalcOnLoad="1"/>',
    );
  });

  test("a table no longer fills new rows with the call, and keeps its other formulas", async () => {
    const columns = [
      ["a", "1+1"],
      ["b", "_xldudf_GAS_DENSITY(0)"],
    ];
    const cells = {
      A1: [
        ["a", "b"],
        ["=1+1", "=_xldudf_GAS_DENSITY(0)"],
      ],
    };
    const copy = await partsOfCopy(
      book({ Data: cells }, table(0, "Data", "Log", "A1:B2", columns)),
    );
    expect(copy["xl/tables/table1.xml"].match(/>[^<]+</g)).toEqual([">1+1<"]);
  });

  test("XML with prefixes, in UTF-16 and without cell addresses is converted in its own style", async () => {
    const xml =
      `\ufeff<?xml version="1.0" encoding="utf-16"?><x:worksheet xmlns:x="${MAIN}"><x:sheetData>` +
      "<x:row><x:c><x:v>1000</x:v></x:c><x:c><x:f>=flare.methane(A1,1)</x:f><x:v>716</x:v></x:c></x:row>" +
      "</x:sheetData></x:worksheet>";
    const parts = { ...bookParts({ Data: {} }), [SHEET]: Buffer.from(xml, "utf16le") };
    const copy = await partsOfCopy(zipped(parts));
    expect(copy[SHEET]).toMatch(/^<\?xml version="1.0" encoding="UTF-8"/);
    expect(copy[SHEET]).toContain('<x:c r="B1"><x:f>A1*1*0.716</x:f><x:v>716</x:v></x:c>');
  });

  test("the same workbook gives the same bytes, and a copy can be copied", async () => {
    const [first, second] = await Promise.all([1, 2].map(() => plainCopy(book({ Data: CELLS }))));
    expect(first.bytes).toEqual(second.bytes);
    const again = await plainCopy(first.bytes);
    expect([again.calls, again.listSheet]).toEqual([[], "About this copy 2"]);
    expect(repairsFor(again.bytes)).toEqual([]);
  });

  test("the strict reader does object to a broken file", () => {
    const parts = bookParts({ Data: { A1: [[{ value: 1, style: 9 }, "=SUM(1"]] } });
    delete parts["xl/_rels/workbook.xml.rels"];
    expect(repairsFor(zipped(parts))).toEqual([
      "xl/workbook.xml: rId1",
      `${SHEET}: A1: no such style`,
      `${SHEET}: B1: cannot parse SUM(1`,
    ]);
  });
});

describe("a file that cannot be read", () => {
  const sound = () => book({ Data: CELLS });
  const withPart = (name: string, change: (xml: string) => string | undefined) => {
    const { [name]: old, ...others } = bookParts({ Data: CELLS });
    const xml = change(old as string);
    return zipped(xml === undefined ? others : { ...others, [name]: xml });
  };
  /** Changes a field of the zip directory's first entry. */
  const withField = (offset: number, value: number) => {
    const bytes = Buffer.from(sound());
    bytes.writeUInt32LE(value, bytes.indexOf("PK\x01\x02") + offset);
    return bytes;
  };
  const compoundFile = Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.alloc(504)]);

  test.each<[string, Uint8Array, RegExp]>([
    ["empty", new Uint8Array(), /not an .xlsx workbook: the file is empty/],
    ["CSV", Buffer.from("time,flow\n"), /not a zip archive. Save it as .xlsx/],
    ["OpenDocument", zipped({ mimetype: "spreadsheet" }), /zip archive of something else/],
    ["Word", withPart("xl/workbook.xml", () => "<document/>"), /another kind of document/],
    ["xlsb", withPart("_rels/.rels", (xml) => xml.replace(".xml", ".bin")), /binary workbook/],
    ["with a password", compoundFile, /encrypted.*remove any password/],
    ["zipped with a password", withField(8, 1), /encrypted/],
    ["cut short", sound().subarray(0, 900), /damaged: its end is missing/],
    ["with a wrong checksum", withField(16, 1), /damaged: .* fails its checksum/],
    ["larger than it states", withField(24, 10), /damaged: .* cannot be unpacked/],
    ["past the limit", withField(24, 400_000_001), /more than 400 MB.*Split it/],
    ["without a sheet", withPart(SHEET, () => undefined), /sheet1.xml is missing/],
    ["with a sheet cut short", withPart(SHEET, (xml) => xml.slice(0, -30)), /not well-formed/],
    ["with an empty sheet part", withPart(SHEET, () => ""), /has no worksheet/],
    [
      "with a row too far",
      withPart(SHEET, (xml) => xml.replace('r="1"', 'r="9999999"')),
      /row out of place/,
    ],
    [
      "with an array elsewhere",
      withPart(SHEET, (xml) => xml.replace('ref="C1"', 'ref="A1:C9"')),
      /array formula out of place/,
    ],
    [
      "with a lost text",
      withPart(SHEET, (xml) => xml.replace('r="A1"', 'r="A1" t="s"')),
      /text that is missing/,
    ],
  ])("%s", async (_, bytes, message) => {
    for (const examine of [plainCopy, checkWorkbook]) {
      const error = await examine(bytes).catch((error) => error);
      expect(error).toBeInstanceOf(InputError);
      expect(error.message).toMatch(message);
    }
  });

  test("a workbook with macros is checked, but not copied under the wrong extension", async () => {
    const bytes = withPart("[Content_Types].xml", (xml) =>
      xml.replace("sheet.main", "sheet.macroEnabled.main"),
    );
    await expect(plainCopy(bytes)).rejects.toThrow(/may hold macros. Save it as .xlsx/);
    expect(await checkWorkbook(bytes)).toEqual([]);
  });

  test("one damaged byte, wherever it is, gives a message or the same cells", async () => {
    const [bytes, expected] = [sound(), (await partsOfCopy(sound()))[SHEET]];
    for (let at = 0; at < bytes.length; at += 7) {
      const damaged = bytes.map((byte, index) => (index === at ? byte ^ 0x55 : byte));
      const result = await plainCopy(damaged).catch((error) => error);
      if (result instanceof InputError) continue;
      expect(strFromU8(unzipSync(result.bytes)[SHEET])).toBe(expected);
    }
  });
});

test("the work reports its progress, and can be cancelled", async () => {
  const fractions: number[] = [];
  await plainCopy(book({ Data: CELLS }), { onProgress: (done) => fractions.push(done) });
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  const signal = AbortSignal.abort(new Error("Cancelled"));
  await expect(plainCopy(book({ Data: CELLS }), { signal })).rejects.toThrow("Cancelled");
});
