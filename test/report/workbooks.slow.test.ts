/** Reports of workbooks as consultants leave them: divided, edited and saved by other programs. */
import { plainCopy } from "../../audit";
import { writeReport } from "../../report";
import { openExample } from "../../scripts/headless";
import { serialOf } from "../../src/dates";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { isFormula, type WorkbookDescription } from "../../templates/description";
import { TEMPLATES } from "../../templates";
import { moved, rewritten } from "../../templates/record/references";
import { describeBeside } from "../../templates/template";
import { withRowsInserted } from "../../templates/update/insertRows";
import { areaAddress, cellAddress, parseArea } from "../../xlsx/addresses";
import { descendants } from "../../xlsx/xml";
import { openBook } from "../support/host";
import { opened } from "../templates/support/scaffold";
import { bodyOf, citedFigures, styled, textOf, workedEquations } from "./docx";
import { faultsOf } from "./support";

const DIVIDED = {
  purpose: "monitoring",
  hourly: false,
  start: "2027-03-01",
  periods: [{ end: "2028-04-30" }, { end: "2028-09-15" }],
  end: "2029-06-30",
};
// A tonne sent to this flare gives 28 − 0.9 × 2.75 − 0.1 × 28 = 22.725 tCO2e.
const FLARING = { ...DIVIDED, uses: ["FL"], displaced: [], ownEnergy: [] };
const ENTRIES = {
  "MM_FL,y": [1000, 400, 200, 100, 600],
  "Eff_FL,y": 0.9,
  "MM_vent,y": 0,
  GWP_CH4: 28,
  "ER_est,y": 60_000,
  ER_claimed: 0,
};

const flaring = async (answers = {}) =>
  (await opened(describeBeside(ACM0008_V08, { ...FLARING, ...answers }))).confirmAll();

async function checked(xlsx: Uint8Array, period?: number) {
  const { docx } = await writeReport(xlsx, { period });
  expect((await faultsOf(xlsx, docx)).faults).toEqual([]);
  return { docx, words: textOf(bodyOf(docx)) };
}

test.each(TEMPLATES.filter(({ id }) => id !== "flare"))(
  "$id: a period inside a year has the equations of one that is not",
  async (template) => {
    const showcase = { ...template.showcase, ...DIVIDED };
    const xlsx = (await openExample({ ...template, showcase })).xlsx();
    const { docx } = await checked(xlsx, 2);
    // A result that stands alone must name the sheet of its working, or be a 0 that the text gives.
    const lines = bodyOf(docx).children.map(textOf);
    const bare = lines.filter(
      (line, at) =>
        /^[^=]+2028=[^=]+$/.test(line) &&
        lines[at - 1].endsWith(":") &&
        !/none applies/.test(lines[at - 1]) &&
        !lines[at + 1].startsWith("From the working"),
    );
    expect(bare).toEqual([]);
    expect(workedEquations(docx).length).toBeGreaterThanOrEqual(10);
  },
);

test("a running sum keeps its sum sign in the first year, and has every term in the last of 21", async () => {
  const answers = { sources: ["AMM"], uses: ["FL"], displaced: [], ownEnergy: [] };
  const example = async (more: object) =>
    (await openExample({ ...ACM0008_V08, showcase: { ...answers, ...more } })).xlsx();
  const equations = (docx: Uint8Array) => descendants(bodyOf(docx), "oMath").map(textOf);
  const estimate = await checked(await example({ years: 21 }));
  expect(equations(estimate.docx)).toContain("AMMpending,y=i≤yAMMPJ,i−i≤yAMMi");
  expect(estimate.words).not.toContain("0.000001");

  const last = await checked(
    await example({
      ...DIVIDED,
      start: "2027-01-01",
      periods: [{ end: "2046-12-31" }],
      end: "2047-12-31",
    }),
  );
  const pending = workedEquations(last.docx).find(({ printed }) =>
    printed.startsWith("AMMpending"),
  );
  expect(pending!.printed.split("+")).toHaveLength(2 * 20 + 1);
});

test("the map is that of the period's last day, and not of its year's", async () => {
  const answers = { ...DIVIDED, sources: ["CBM"], uses: ["FL"], displaced: [], ownEnergy: [] };
  const book = await openBook(describeBeside(ACM0008_V08, { ...answers, example: true }));
  const { row, column } = citedFigures((await checked(book.xlsx(), 1)).docx).find(
    ({ sheet, text }) => sheet === "Wells" && text === "2028-01-01",
  )!;
  book.set(`Wells!${cellAddress(row, column)}`, serialOf(2028, 6, 1));
  // Mining enters one zone in 2027 and two in 2028, one of them now in the second period.
  for (const [period, day, entered] of [
    [1, "2028-04-30", 2],
    [2, "2028-09-15", 3],
  ] as const) {
    const { docx, words } = await checked(book.xlsx(), period);
    expect(words).toContain(`Zones on ${day}`);
    expect(descendants(bodyOf(docx), "docPr")[0].attributes.descr).toContain(`entered: ${entered}`);
  }
});

function withColumnInserted(
  { sheets, names }: WorkbookDescription,
  target: string,
  at: number,
): WorkbookDescription {
  const right = (column?: number) => (column !== undefined && column >= at ? column + 1 : column);
  const range = (text: string) => {
    const area = parseArea(text.replaceAll("$", ""))!;
    const [first, last] = [area.column, area.column + area.columns - 1].map(right) as number[];
    return areaAddress({ ...area, column: first, columns: last + 1 - first });
  };
  const shifted = (formula: string, own: string) =>
    rewritten(formula, (reference) => {
      const isThere = (reference.sheet ?? own) === target;
      const corners = reference.corners.map(({ row, column }) => ({
        row,
        column: isThere ? right(column) : column,
      }));
      return moved(reference, corners, reference.sheet);
    });
  return {
    names: names.map((one) => (one.sheet === target ? { ...one, range: range(one.range) } : one)),
    sheets: sheets.map((sheet) => {
      const isTarget = sheet.name === target;
      const blocks = sheet.blocks.map((block) => ({
        ...block,
        column: isTarget ? right(block.column)! : block.column,
        cells: block.cells.map((row) => {
          const cells = row.map((one) =>
            isFormula(one) ? { formula: shifted(one.formula, sheet.name) } : one,
          );
          return isTarget && at > block.column
            ? cells.toSpliced(at - block.column, 0, null)
            : cells;
        }),
      }));
      const formats = sheet.formats.map((one) =>
        isTarget ? { ...one, range: range(one.range) } : one,
      );
      return { ...sheet, blocks, formats };
    }),
  };
}

test("the user's own rows and columns, and renamed sheets, change no figure", async () => {
  const plain = describeBeside(ACM0008_V08, { ...FLARING, example: true });
  const topOf = (name: string) =>
    parseArea(plain.names.find((one) => one.name === name)!.range.replaceAll("$", ""))!.row;
  const [periods, vintages] = [topOf("Period_results"), topOf("Vintage_results")];
  const insertions = [periods, periods + 1, vintages + 1].map((at) => ({
    sheet: "Summary",
    at,
    count: 1,
  }));
  const figures = async (xlsx: Uint8Array) =>
    citedFigures((await checked(xlsx, 2)).docx).map(({ text }) => text);
  const expected = await figures((await openBook(plain)).xlsx());

  const book = await openBook(
    withColumnInserted(withRowsInserted(plain, insertions), "Summary", 7),
  );
  book.set(`Summary!A${periods + 1}`, "Sent to the client");
  book.set(`Summary!B${periods + 3}`, "Visited");
  book.set(`Summary!B${vintages + 4}`, "Ask the mine");
  book.set(`Summary!H${periods}`, [["Price"], [null], [7], [null], [8], [9]]);
  for (const [from, to] of [
    ["Summary", "汇总 'A' 1"],
    ["Calculation", "Расчёт; 2028"],
  ]) {
    book.workbook.renameSheet(
      book.workbook.sheets.find(({ name }) => name === from)!,
      to,
    );
  }
  expect(await figures(book.xlsx())).toEqual(expected);
});

test("a shortfall gives a claim of 0, and the next period makes it up", async () => {
  const project = (await flaring()).type({ ...ENTRIES, "MM_vent,y": [0, 0, 200, 0, 0] });
  // Period 2: 200 × 22.725 − 200 × 28 = −1,055. Period 3: 700 × 22.725 − 1,055 = 14,852.5.
  const second = (await checked(project.book.xlsx(), 2)).words;
  expect(second).toContain("this monitoring period−1,055");
  expect(second).toContain("Claim, not below 0 and rounded down0");
  expect((await checked(project.book.xlsx(), 3)).words).toMatch(/reductions−1,055.*down14,852/s);
});

test("an issued claim is shown, and a blank source is the consultant's to write", async () => {
  const project = (await flaring()).type(ENTRIES);
  const { docx } = await checked(project.book.xlsx(), 1);
  const { row } = citedFigures(docx).find(({ text }) => text === "31,815")!;
  project.book.set(`Summary!I${row + 1}`, 31_815);
  const source = citedFigures(docx).find(
    ({ sheet, text }) => sheet === "Inputs" && text === "A test",
  )!;
  project.book.set(`Inputs!C${source.row + 1}`, null);
  const issued = await checked(project.book.xlsx(), 1);
  expect(issued.words).toContain("Claim as issued31,815");
  expect(styled(bodyOf(issued.docx), "ToWrite")).toContain("[To write: the source of the data]");
});

test("with As_printed, the report does not say that the lower figure is taken", async () => {
  const seeps = TEMPLATES.find(({ id }) => id === "cbm-seeps")!;
  const project = await opened(describeBeside(seeps, { ...seeps.showcase, example: true }));
  const { words } = await checked(project.type({ As_printed: "yes" }).book.xlsx());
  expect(words).toMatch(/follows the equations as printed.*As_printed is yes/);
});

test("two divisions in a row stand under one bar", async () => {
  const seeps = TEMPLATES.find(({ id }) => id === "cbm-seeps")!;
  const { docx } = await checked((await openExample(seeps)).xlsx());
  expect(descendants(bodyOf(docx), "den").map(textOf)).toContain("12×1000");
});

test("the verifier's copy gets no report, and is told from a damaged workbook", async () => {
  const xlsx = (await flaring()).type(ENTRIES).book.xlsx();
  const copy = await plainCopy(xlsx);
  await expect(writeReport(copy.bytes)).rejects.toThrow(/verifier's copy.*original/);
});

test("the flare's report has its rule, its fixed values and the hours by reason", async () => {
  const flare = TEMPLATES.find(({ id }) => id === "flare")!;
  const answers = { span: "days", start: "2025-12-20", end: "2026-01-10", example: true };
  const description = describeBeside(flare, answers);
  const book = await openBook(withRowsInserted(description, [{ sheet: "Flare", at: 1, count: 2 }]));
  const { words } = await checked(book.xlsx());
  expect(words).toContain("Flare tool v01, enclosed flare: with over 40 minutes");
  expect(words).toMatch(/fixed ex ante.*GWP.*parameters monitored.*hot and within limits/s);
  expect(words).toMatch(/Parameter FVRG,h.*One for each hour, in 'Flare hours'!C\d+:C\d+/s);
  expect(words).not.toContain("Set it before");
});

test("a device's name in another script stays as it is, and a flare's campaigns are listed", async () => {
  const devices = [
    { name: "1号机组", kind: "engine", grain: "days" },
    { name: "GE_2 CH4", kind: "engine", gas: "actual", shutOff: true },
    {
      name: "Факел_CO2",
      kind: "flare",
      flareTool: "v04",
      flareType: "enclosed",
      flareEfficiency: "measured",
      flareMeasuring: "B.1",
    },
  ];
  const showcase = {
    purpose: "monitoring",
    start: "2027-01-01",
    end: "2027-01-10",
    uses: ["FL", "ELEC"],
    devices,
  };
  const { words } = await checked((await openExample({ ...ACM0008_V08, showcase })).xlsx());
  expect(words).toContain("1号机组 flow meter");
  expect(words).toContain("Факел_CO2. Flare tool v04");
  expect(words).toContain("Факел_CO2 campaigns");
  expect(words).toContain("Methane in the exhaust");
  expect(words).toContain("Share of the methane destroyed in GE_2 CH4");
  expect(words).toMatch(/GE_2 CH4: mr follows .* by TOOL08.*GE_2 CH4: a valve/s);
  expect(words).toContain("UMFL,y=dMMd−MDd");
  // The flare's efficiency is worked out, with no case for a division by 0.
  expect(words).toContain("EffFL,y=max0; 1−UMFL,yMMFL,yEffFL,2027=");
});
