/** Reads the eligible shares of wells, which may differ by well, by year or by both. */
import { InputError } from "../../src/errors";
import type { Shape } from "../arguments/series";

/** Where among the values a well's share of a year stands. A row is by year wherever it can be. */
export function shareIndex(
  { name, rows, columns, headed }: Shape,
  wells: number,
  years: number,
): (well: number, year: number) => number {
  const count = rows * columns - (headed ? 1 : 0);
  if (rows * columns === 1) return () => 0;
  if (rows === 1 && count === years) return (_, year) => year;
  if ((rows === 1 || columns === 1) && count === wells) return (well) => well;
  if (rows === wells && columns === years && !headed) return (well, year) => well * years + year;
  throw new InputError(
    `${name} is ${rows} by ${columns} cells, but captured_t is ${wells} by ${years}. Give one ` +
      "share for all, a column for the wells, a row for the years, or one for each well and year.",
  );
}
