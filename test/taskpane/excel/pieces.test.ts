import fc from "fast-check";
import type { Area } from "../../../xlsx/addresses";
import { copiedDown } from "../../../taskpane/excel/fillDown";
import { flatten } from "../../../taskpane/excel/layers";

describe("a formula copied two rows down", () => {
  test.each([
    ["=A1+$B2*C$3-$D$4", "=A3+$B4*C$3-$D$4"],
    ["=SUM(A$1:A9)*10", "=SUM(A$1:A11)*10"],
    ["='Hours 2025 (2)'!B8&\"A1\"", "='Hours 2025 (2)'!B10&\"A1\""],
    ["=Sheet1!B8*GWP_2+LOG10(C1)", "=Sheet1!B10*GWP_2+LOG10(C3)"],
    ["=SUM(3:4,A:A,$5:$6)", "=SUM(5:6,A:A,$5:$6)"],
    ["=ACMV5.BEMR(A1, -1.5E3)", "=ACMV5.BEMR(A3, -1.5E3)"],
  ])("%s is %s", (formula, copied) => {
    expect(copiedDown(formula)(2)).toBe(copied);
  });
});

describe("flattened layers", () => {
  const [start, size] = [fc.nat(7), fc.integer({ min: 1, max: 6 })];
  const area = fc.record({ row: start, column: start, rows: size, columns: size });
  const layers = fc.array(fc.record({ area, value: fc.constantFrom("a", "b", false) }));
  const covers = ({ row, column, rows, columns }: Area, y: number, x: number) =>
    y >= row && y < row + rows && x >= column && x < column + columns;

  test("give each cell its topmost value, once", () => {
    fc.assert(
      fc.property(layers, (stacked) => {
        const flat = flatten(stacked);
        for (let cell = 0; cell < 14 * 14; cell++) {
          const at = (all: typeof flat) =>
            all.filter(({ area }) => covers(area, Math.floor(cell / 14), cell % 14));
          const values = (all: typeof flat) => all.map(({ value }) => value);
          expect(values(at(flat))).toEqual(values(at(stacked)).slice(-1));
        }
      }),
    );
  });

  test("join like cells into one rectangle", () => {
    const cells = [0, 1, 2].flatMap((row) =>
      [4, 5].map((column) => ({ area: { row, column, rows: 1, columns: 1 }, value: "input" })),
    );
    expect(flatten(cells)).toEqual([
      { area: { row: 0, column: 4, rows: 3, columns: 2 }, value: "input" },
    ]);
  });
});
