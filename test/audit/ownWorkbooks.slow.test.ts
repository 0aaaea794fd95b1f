import { plainCopy, type PlainCopy } from "../../audit";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { cellAddress, onSheet, parseArea } from "../../xlsx/addresses";
import { agrees, recalculated, resaved, valuesIn, withCells } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { book, stored, table, type BookOptions, type Cells } from "./book";
import { CASES, CH4, EFFICIENCY, HEADINGS, hours, type Case } from "./ownFormulas";
import { laterFunctions } from "./portable";
import { repairsFor } from "./repairs";

const [FLOW, OTHER_FLOW] = [
  [1000, 2000, 500],
  [3000, 2000, 500],
];

/** Excel stores dynamic arrays and results. A library stores fixed arrays, and no results. */
function cellsOf({ formulas, cells, isShared }: Case, byExcel: boolean): Cells {
  const rows = FLOW.map((flow, hour) => [flow, CH4[hour], EFFICIENCY[hour]]);
  const all: Cells = { A1: [HEADINGS, ...rows], ...cells };
  Object.entries(formulas).forEach(([ref, [text, expected]], si) => {
    const { row, column, rows } = parseArea(ref)!;
    [expected(hours(FLOW))].flat().forEach((result, index) => {
      const address =
        rows > 1 ? cellAddress(row + index, column) : cellAddress(row, column + index);
      const [formula, value] = [stored(text), byExcel ? result : undefined];
      const f = isShared ? { t: "shared", si: String(si) } : { t: "array" };
      if (index > 0) all[address] = isShared ? { formula: "", f, value } : { value };
      else
        all[address] = {
          formula,
          f: { ...f, ref },
          cm: byExcel && !isShared ? 1 : undefined,
          value,
        };
    });
  });
  return all;
}

function workbookOf(cases: Case[], byExcel: boolean): Uint8Array {
  const index = cases.findIndex((each) => each.table);
  const { name, ref, columns } = cases[index].table!;
  const names = cases.flatMap(({ names }) => Object.entries(names ?? {}));
  const options: BookOptions = {
    ...table(index, cases[index].title, name, ref, columns),
    names: Object.fromEntries(names.map(([name, formula]) => [name, stored(formula)])),
  };
  return book(
    Object.fromEntries(cases.map((each) => [each.title, cellsOf(each, byExcel)])),
    options,
  );
}

function wrongResults(workbook: Workbook, { title, formulas }: Case, flow: number[]) {
  return Object.entries(formulas).flatMap(([ref, [formula, result]]) => {
    const [actual, expected] = [
      valuesIn(workbook, onSheet(title, ref)).flat(),
      [result(hours(flow))].flat(),
    ];
    const isSame = expected.every((value, index) => agrees(actual[index], value));
    return isSame ? [] : [{ formula, actual, expected }];
  });
}

const PORTABLE_CASES = CASES.filter(({ isExcelOnly }) => !isExcelOnly);
const WRITERS = [
  { writer: "Excel", cases: CASES, write: () => workbookOf(CASES, true) },
  { writer: "a library", cases: PORTABLE_CASES, write: () => workbookOf(PORTABLE_CASES, false) },
  {
    writer: "LibreOffice",
    cases: PORTABLE_CASES,
    write: () => resaved(workbookOf(PORTABLE_CASES, false))[0],
  },
];

describeWith("LibreOffice", "a consultant's own formulas", () => {
  const trials: { original: Uint8Array; copy: PlainCopy }[] = [];
  let results: Workbook[];

  beforeAll(async () => {
    const files: Uint8Array[] = [];
    for (const { cases, write } of WRITERS) {
      const original = write();
      const copy = await plainCopy(original);
      const changes = cases.map(({ title }) => [onSheet(title, "A2"), OTHER_FLOW[0]]);
      files.push(copy.bytes, await withCells(copy.bytes, Object.fromEntries(changes)));
      trials.push({ original, copy });
    }
    results = await recalculated(...files);
  }, 600_000);

  describe.each(WRITERS)("as $writer stores them", (writer) => {
    const { cases } = writer;
    let original: Uint8Array;
    let copy: PlainCopy;
    let asMade: Workbook;
    let afterChange: Workbook;

    beforeAll(() => {
      const index = WRITERS.indexOf(writer);
      ({ original, copy } = trials[index]);
      [asMade, afterChange] = results.slice(2 * index);
    });

    test.each(cases)("$title: the results are right, and follow the inputs", (each) => {
      expect(wrongResults(asMade, each, FLOW)).toEqual([]);
      expect(wrongResults(afterChange, each, OTHER_FLOW)).toEqual([]);
    });

    test("no call keeps a value, and only the refused ones stay errors", () => {
      const others = copy.calls.filter(({ outcome }) => outcome !== "converted");
      expect(others.map(({ place, outcome }) => `${place} ${outcome}`)).toEqual(
        [1, 2, 3, 4, 5, 7, 8, 9].map((row) => `Errors!E${row} error`),
      );
    });

    test("the copy needs no repair, no add-in and no later Excel", async () => {
      expect(repairsFor(copy.bytes)).toEqual([]);
      const [before, after] = [await readWorkbook(original), await readWorkbook(copy.bytes)];
      expect(
        laterFunctions(after, before).concat(
          after.sheets
            .flatMap((s) => s.formulas.map((f) => f.formula!.text))
            .filter((t) => /_xlfn.(LET|SINGLE)/.test(t)),
        ),
      ).toEqual([]);
    });
  });
});
