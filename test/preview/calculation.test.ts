import { openBook, type Book } from "../support/host";

let book: Book;
beforeEach(async () => {
  book = await openBook();
});

test("a chain of spills follows its input, whatever the order of its cells", () => {
  book.set("A1", [["=SUM(B1:B9)", "=C1:C3*2", "=D1:D3+1", "=E1:E3*10", "=SEQUENCE(3)*F1", 1]]);
  expect(book.value("A1")).toBe((11 + 21 + 31) * 2);
  book.set("F1", 2);
  expect(book.value("A1")).toBe((21 + 41 + 61) * 2);
});

test("a spill that shrinks leaves nothing behind", () => {
  book.set("A1", [[3, "=SEQUENCE(A1)", "=SUM(B1:B9)"]]);
  expect(book.value("C1")).toBe(6);
  book.set("A1", 2);
  expect([book.value("B3"), book.value("C1")]).toEqual([null, 3]);
});

test("a year of hours, each after the last, is calculated from its far end", () => {
  const hours = Array.from({ length: 8760 }, (_, row) => [`=A${row + 2}+1`]);
  book.set("A1", hours);
  expect(book.value("A1")).toBe(8760);
});

test("a circle of formulas shows an error until it is broken", () => {
  book.set("A1", [["=B1+1", "=A1+1"]]);
  expect(book.values("A1:B1")).toEqual([["#REF!", "#REF!"]]);
  book.set("B1", 1);
  expect(book.value("A1")).toBe(2);
});

test.each(["OFFSET(B1,1,0)", 'INDIRECT("B1")', "B1#"])("%s says that it is lacking", (formula) => {
  book.set("A1", `=${formula}`);
  expect([book.value("A1"), book.message("A1")]).toEqual([
    "#NAME?",
    expect.stringContaining("The preview lacks"),
  ]);
});

test.each([
  ['"abc"="a*"', false],
  ['"ABC"="abc"', true],
  ["0.1+0.2=0.3", true],
  ["1+1E-13>1", true],
  ['"1"=1', false],
  ['"a">9', true],
  ['AND(Z9=0,Z9="")', true],
  ["-2^2", 4],
  ["2^3^2", 64],
  ["INT(-2.5)", -3],
  ["ROUND(-2.5,0)", -3],
  ["ROUND(1.005,2)", 1.01],
  ["MOD(-1,3)", 2],
  ["EDATE(DATE(2028,1,31),1)-DATE(2028,2,1)", 28],
  ["SUM(IF(TRUE,{1,2,3},0))", 6],
])("=%s follows Excel's rules", (formula, expected) => {
  book.set("A1", `=${formula}`);
  expect(book.value("A1")).toBe(expected);
});

test("copies of a formula share a result only if they read the same values", async () => {
  const book = await openBook();
  const inputs = [null, null, '=""', 0, 0, "0", false];
  book.set(
    "A1",
    inputs.map((input, index) => {
      const cell = `A${index + 1}`;
      const kind = `=IF(ISBLANK(${cell}),"blank",IF(ISTEXT(${cell}),"text",ISNUMBER(${cell})))`;
      return [input, kind, `=ROW(${cell})`, `=COUNT(A$1:${cell})`];
    }),
  );
  expect(book.values("B1:B7").flat()).toEqual([
    "blank",
    "blank",
    "text",
    true,
    true,
    "text",
    false,
  ]);
  expect(book.values("C1:C7").flat()).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(book.values("D1:D5").flat()).toEqual([0, 0, 0, 1, 2]);
});

test("formulas that only look like copies are calculated each on its own", async () => {
  const book = await openBook();
  book.set("A1", [
    [1, 10],
    [2, 20],
  ]);
  book.set("D1", [
    ["=SUM(A:A)", "=SUM(A:A)"],
    ["=a1", "=a1"],
    ['="A1"&A1', '="B1"&B1'],
  ]);
  expect(book.values("D1:E3")).toEqual([
    [3, 3],
    [1, 1],
    ["A11", "B110"],
  ]);
});
