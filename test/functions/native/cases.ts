/**
 * Each `*.cases.ts` here exports, under a function's id, an arbitrary of that function's arguments.
 * An argument is a value or rows of cells; null is an empty cell and undefined an omitted argument.
 * The agreement test itself also rewrites numbers as text and blanks as "", and passes single values
 * both as constants and as cells. At least half of the cases must be ones that the add-in accepts.
 */
import fc from "fast-check";

export type Cell = number | string | boolean | null;
export type Argument = Cell | Cell[][] | undefined;
export type Cases = fc.Arbitrary<Argument[]>;

/** Spread evenly over the span, where fc.double would crowd around zero. */
export const between = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 0, max: 99_991 })).map((step) => min + ((max - min) * step) / 99_991);

/** Mostly `usual`, and now and then one of the `edges`: thresholds, 0, null. */
export const withEdges = (usual: fc.Arbitrary<Cell>, ...edges: Cell[]) =>
  fc.oneof({ weight: 2, arbitrary: usual }, { weight: 1, arbitrary: fc.constantFrom(...edges) });

export const amount = (max: number) => withEdges(between(0, max), 0, null);
export const fraction = withEdges(between(0, 1), 0, 1, null);
export const yesNo = fc.constantFrom<Cell>(true, false, 1, 0, null, "yes", "No", "TRUE");

export const optional = <Value>(value: fc.Arbitrary<Value>) =>
  fc.option(value, { nil: undefined, freq: 3 });

/** `length` cells as a column or a row, with or without a heading. */
export const vector = (length: number, cell: fc.Arbitrary<Cell>): fc.Arbitrary<Cell[][]> =>
  fc
    .tuple(fc.array(cell, { minLength: length, maxLength: length }), fc.nat(3), fc.nat(3))
    .map(([values, direction, heading]) => {
      const cells = heading === 1 ? ["Heading", ...values] : values;
      return direction === 1 ? [cells] : cells.map((value) => [value]);
    });

/** Cases for a function of series. `series(cell)` is a vector of the common length, or one value. */
export const overRows = (
  list: (series: (cell: fc.Arbitrary<Cell>) => fc.Arbitrary<Argument>) => fc.Arbitrary<Argument>[],
): Cases =>
  fc.integer({ min: 1, max: 6 }).chain((length) => {
    const series = (cell: fc.Arbitrary<Cell>) =>
      fc.oneof({ weight: 4, arbitrary: vector(length, cell) }, { weight: 1, arbitrary: cell });
    return fc.tuple(...list(series));
  });
