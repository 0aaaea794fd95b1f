/** Range arguments, read as `functions/arguments` reads them. */
import { flagIn, isHeading } from "../arguments/cells";
import type { Shape } from "../arguments/series";
import { isWritten, numberAt, someCell } from "./cells";
import type { Captions, Input, Working } from "./form";
import { number } from "./text";

/**
 * Values without their heading. Where the cells will not do as a range (text, an expression, the
 * wrong way round), the range is a clean copy on the working sheet.
 */
export interface Series extends Shape {
  readonly length: number;
  /** Its `range` is a single column, whichever way the argument ran. */
  readonly runsDown: boolean;
  readonly working: Working;
  /** One value, counted row after row. A single value answers every index. */
  at(index: number): string;
  /** All values, for SUM, SUMPRODUCT and MAX. Blank cells stay empty in it. */
  range(): string;
  /** `count` values of a row or column from `first` on, as in `range`. */
  part(first: number, count: number): string;
  /** A row or column as a column. */
  column(): string;
  /** As `column`, with 0 for each blank: for MIN, AVERAGE, COUNT, MATCH, SLOPE and the like. */
  filled(): string;
  /** What the user's sheet calls each value of a row or column. */
  captions(): Captions | undefined;
  /** As `captions`, for a row, or for a single value that may be the first of one. */
  across(): Captions | undefined;
}

type Reader = (row: number, column: number) => string;

function once<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

function withoutHeading(input: Input): { body: Input; headed: boolean } {
  const { rows, columns } = input;
  if (rows > 1 === columns > 1 || !isHeading(input.stored(0, 0))) {
    return { body: input, headed: false };
  }
  const [row, column] = rows > 1 ? [1, 0] : [0, 1];
  const body = input.part({ row, column, rows: rows - row, columns: columns - column });
  return { body, headed: true };
}

/** `isClean`: the cells themselves give the right numbers in a sum. */
function seriesOf(input: Input, body: Input, read: Reader, isClean: boolean): Series {
  const { name, working } = input;
  const length = body.rows * body.columns;
  const at = (index: number): string =>
    length === 1 ? read(0, 0) : read(Math.floor(index / body.columns), index % body.columns);
  const across = once(() => (body.rows === 1 ? body.captions("across") : undefined));
  const captions = once(() => (body.columns === 1 ? body.captions("down") : across()));
  const step = { label: `${name}, as numbers` };
  const copy = once(() => {
    const [down, top] = [
      body.captions("down"),
      body.columns > 1 ? body.captions("across") : undefined,
    ];
    return working.grid({ ...step, down, across: top }, body.rows, body.columns, read);
  });
  const turned = once(() =>
    body.columns === 1 ? copy() : working.grid({ ...step, down: captions() }, length, 1, at),
  );
  const cells = (): Input => (isClean ? body : copy());
  const range = (): string => (length === 1 ? at(0) : cells().reference);
  return {
    name,
    rows: input.rows,
    columns: input.columns,
    headed: body !== input,
    length,
    runsDown: length > 1 && body.columns === 1,
    working,
    at,
    range,
    captions,
    across,
    part: (first, count) => {
      if (count === 1) return at(first);
      const area =
        body.columns === 1
          ? { row: first, column: 0, rows: count, columns: 1 }
          : { row: 0, column: first, rows: 1, columns: count };
      return cells().part(area).reference;
    },
    column: () => (body.columns === 1 ? range() : turned().reference),
    filled: () => turned().reference,
  };
}

/** Many calls may share one range, which is then looked through, and copied, once. */
const numberSeries = new WeakMap<Input, Series>();

function readNumbers(input: Input): Series {
  const { body } = withoutHeading(input);
  const blanksMayBeText = someCell(body, (row, column) => {
    const stored = body.stored(row, column);
    return (typeof stored === "string" && !isWritten(stored)) || body.mayTurnBlank(row, column);
  });
  const hasText = someCell(body, (row, column) => isWritten(body.stored(row, column)));
  const read: Reader = (row, column) => numberAt(body, row, column, blanksMayBeText);
  if (!hasText) input.working.expectNumbers(body, blanksMayBeText);
  return seriesOf(input, body, read, !blanksMayBeText && !hasText);
}

/** Numbers, with a blank as 0. `fallback` serves an omitted argument. */
export function series(input: Input, fallback = 0): Series {
  if (input.omitted) return seriesOf(input, input, () => number(fallback), false);
  const values = numberSeries.get(input) ?? readNumbers(input);
  numberSeries.set(input, values);
  return values;
}

/** One number. */
export function constant(input: Input, fallback = 0): string {
  return series(input, fallback).at(0);
}

/** Yes or no for each row. Test a value with IF, or multiply by it; never compare it with 1. */
export function flags(input: Input): Series {
  const { body } = withoutHeading(input);
  const isLogical = (row: number, column: number): boolean =>
    ["boolean", "number"].includes(typeof body.stored(row, column));
  const mayHoldWords = someCell(
    body,
    (row, column) => !isLogical(row, column) || body.mayTurnBlank(row, column),
  );
  const read: Reader = (row, column) => {
    const stored = body.stored(row, column);
    if (input.omitted || input.isLiteral) return flagIn(stored) === 1 ? "TRUE" : "FALSE";
    const cell = body.cell(row, column);
    if (!mayHoldWords) return cell;
    const isOddYes = isWritten(stored) && stored.toLowerCase() !== "yes" && flagIn(stored) === 1;
    const yes = isOddYes ? `TRIM(${cell})={"yes","true","1"}` : `${cell}="yes"`;
    return `OR(${cell}=TRUE,${cell}=1,${yes})`;
  };
  const values = seriesOf(input, body, (row, column) => `N(${read(row, column)})`, false);
  return { ...values, at: seriesOf(input, body, read, false).at };
}

/** One yes or no. */
export function flag(input: Input): string {
  return flags(input).at(0);
}
