/** Results that a file stores but its inputs do not give, and calls in the forms that files have. */
import { unzipSync } from "fflate";
import { checkWorkbook, plainCopy, whyStale } from "../../audit";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { valuesIn } from "../support/libreoffice";
import { bookParts, down, MAIN, RELATIONSHIPS, spilling, zipped, type Cells } from "./book";
import { copyOf, listIn, savedByExcel } from "./copies";
import { repairsFor } from "./repairs";

/** 3,500 kg, unburnt, at a GWP of 21: 73.5 t. */
const CALL = "FLARE.PEHOURLY(A1:A3,0)";
const why = async (cells: Cells, settings?: string) =>
  whyStale(await readWorkbook(savedByExcel(cells, settings)));
const copied = async (cells: Cells, settings?: string) => {
  const copy = await plainCopy(savedByExcel(cells, settings));
  expect(repairsFor(copy.bytes)).toEqual([]);
  return { ...copy, workbook: await readWorkbook(copy.bytes) };
};
const sumByAddIn = (copy: Workbook, cells: string) =>
  listIn(copy).find(([place]) => place === cells)![4];

test.each<[string, number | string, number | string]>([
  ["A1*2+A2", 4000, 3000],
  ["SUMPRODUCT(A1:A3,A1:A3)", 5_250_000, 1],
  ['SUMIFS(A1:A3,A1:A3,">=1000")', 3000, 3500],
  ['COUNTIF(A1:A3,"<>500")', 2, 3],
  ["ROUNDDOWN(A3/3,1)", 166.6, 166.7],
  ['IF(0.1+0.2=0.3,"OK","FAILED: "&A3)', "OK", "FAILED: 500"],
  ["VLOOKUP(2000,A1:A3,1,FALSE)", 2000, 1000],
  ["VLOOKUP(1500,A1:A2,1)", 1000, 2000],
  ["HLOOKUP(1000,A1:A3,3,0)", 500, 2000],
  ["INDEX(A1:A3,MATCH(2000,A1:A3,0)+1)", 500, 2000],
  ["IFERROR(MATCH(7,A1:A3,0),-1)", -1, 1],
  ["_xlfn.XLOOKUP(1000,A1:A2,A2:A3)", 2000, 500],
])("=%s is fresh at %p and stale at %p", async (formula, right, wrong) => {
  expect(await why({ C1: { formula, value: right } })).toBeUndefined();
  expect(await why({ C1: { formula, value: wrong } })).toMatch(/^Data!C1 shows .* Ctrl\+Alt\+F9/);
});

test("a search of an unsorted list, or by a pattern, is not judged", async () => {
  expect(await why({ C1: { formula: "MATCH(1500,A1:A3)", value: 3 } })).toBeUndefined();
  expect(await why({ B1: "ab", C1: { formula: 'MATCH("a*",B1:B2,0)', value: 1 } })).toBeUndefined();
});

test("results that are missing, or calculated by hand, cannot be relied on", async () => {
  expect(await why({ C1: "=A1" })).toMatch(/C1 was not calculated/);
  expect(await why({ C1: spilling(CALL, "C1", "#BUSY!") })).toMatch(/C1 was not calculated/);
  expect(await why({}, 'calcMode="manual"')).toMatch(/set to manual/);
});

test("a workbook that rounds to the digits shown is not stale", async () => {
  expect(await why({ C1: { formula: "A1/3", value: 333 } }, 'fullPrecision="0"')).toBeUndefined();
});

test("after one stale result the copy stores none, and ties out to the fresh ones", async () => {
  const { workbook, staleResults } = await copied({
    B1: { formula: "MEDIAN(C2:C3)", value: 10 },
    C1: spilling(CALL, "C1", 5),
    C2: { formula: "C1*2", value: 10 },
    D1: spilling(CALL, "D1", "#NAME?"),
    D2: { formula: "MEDIAN(D1)", value: "#NAME?" },
    E1: { formula: "MEDIAN(A1:A3)", value: 7 },
  });
  expect(valuesIn(workbook, "B1:E2").flat()).toEqual(Array(8).fill(null));
  expect(sumByAddIn(workbook, "Data!C1:D1")).toBe(2 * 73.5);
  expect(staleResults).toBe(2);
});

test.each(["A1*2", "HLOOKUP(1000,A1:A3,2,FALSE)"])(
  "a call on a stale =%s is calculated from the fresh one",
  async (formula) => {
    const { workbook } = await copied({
      B1: { formula, value: 1000 },
      C1: spilling("FLARE.PEHOURLY(B1,0)", "C1", 21),
    });
    expect(valuesIn(workbook, "B1:C1")).toEqual([[null, null]]);
    expect(sumByAddIn(workbook, "Data!C1")).toBe(42);
  },
);

test("a spill that waits for its inputs is converted, though it depends on a stale cell", async () => {
  const { calls } = await copied({
    B1: { formula: "A1", value: 1 },
    C1: spilling('IF(B1<0,FLARE.METHANE(A1:A3,1,1),"wait")', "C1", "wait"),
  });
  expect(calls.map(({ outcome }) => outcome)).toEqual(["converted"]);
});

test("under manual calculation the copy stores no result, and keeps none", async () => {
  const { workbook, calls } = await copied(
    {
      C1: down(
        spilling(CALL, "C1", 73.5),
        { formula: "MEDIAN(A1:A3)", value: 7 },
        spilling("FLARE.PEHOURLY(_xlfn._xlws.FILTER(A1:A3,A1:A3>0),0)", "C3", 5),
      ),
    },
    'calcMode="manual"',
  );
  expect(valuesIn(workbook, "C1:C3")).toEqual(down(null, null, null));
  expect(calls[1]).toMatchObject({ outcome: "error", note: expect.stringMatching(/automatic/) });
});

test("a call saved as a link to the add-in is checked and converted, and the link goes", async () => {
  const call = { formula: "[1]!_xldudf_FLARE_PEHOURLY(A1:A3,0)", value: 5 };
  const link = "xl/externalLinks/externalLink1.xml";
  const parts = bookParts(
    { Data: { A1: down(1000, 2000, 500), C1: call } },
    {
      parts: { [link]: `<externalLink xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"/>` },
      relations: [["xl/workbook.xml", "externalLink", link]],
    },
  );
  const list = '</sheets><externalReferences><externalReference r:id="rId2"/></externalReferences>';
  parts["xl/workbook.xml"] = `${parts["xl/workbook.xml"]}`.replace("</sheets>", list);
  expect(await checkWorkbook(zipped(parts))).toMatchObject([{ kind: "stale-result" }]);
  const { bytes, calls } = await plainCopy(zipped(parts));
  expect(calls).toMatchObject([{ outcome: "converted" }]);
  expect(sumByAddIn(await readWorkbook(bytes), "Data!C1")).toBe(73.5);
  expect(repairsFor(bytes)).toEqual([]);
  expect(Object.keys(unzipSync(bytes))).not.toContain(link);
});

test("a call stored with an empty namespace is ours", async () => {
  const { outcomes } = await copyOf({ C1: "=_xldudf__FLARE_PEHOURLY(A1:A3,0)" });
  expect(outcomes).toEqual(["Data!C1 converted"]);
});
