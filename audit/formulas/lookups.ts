/** The functions that look one value up in a range. Undefined is "not known". */
import { errorValue } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { fitting } from "./criteria";
import { SCALARS } from "./operators";
import type { Grid } from "./terms";

type Cells = readonly Stored[];
type Lookup = (...operands: Grid[]) => Stored;

const NOT_FOUND = -1;
const WILDCARD = /[*?~]/;

const single = (grid: Grid): Stored =>
  grid.length === 1 && grid[0].length === 1 ? grid[0][0] : undefined;
const line = (grid: Grid): Cells | undefined =>
  grid.length === 1 || grid[0].length === 1 ? grid.flat() : undefined;

function exactly(sought: Stored, keys: Cells): number | undefined {
  if (typeof sought !== "string" && typeof sought !== "number") return undefined;
  const isEqual = (key: Stored): boolean =>
    typeof key === "number" && SCALARS["="]?.(key, sought) === true;
  const fits = typeof sought === "string" ? fitting(sought) : isEqual;
  if (keys.includes(undefined) || fits("") === undefined) return undefined;
  return keys.findIndex((key) => fits(key));
}

/** The last key that is no greater. In a list that is not sorted, each program finds its own. */
function atMost(sought: Stored, keys: Cells): number | undefined {
  const isSorted = keys.every(
    (key, index) => typeof key === "number" && (index === 0 || key > Number(keys[index - 1])),
  );
  if (typeof sought !== "number" || !isSorted) return undefined;
  return keys.filter((key) => Number(key) <= sought).length - 1;
}

/** `kind` is 0 or FALSE for an exact match, and 1 or TRUE for a sorted list. */
function position(sought: Grid, keys: Cells | undefined, kind: Grid): number | undefined {
  const search = [exactly, atMost][Number(single(kind))];
  return keys && search?.(single(sought), keys);
}

function pick(index: number | undefined, results: Cells | undefined): Stored {
  if (index === undefined || !results) return undefined;
  return index === NOT_FOUND ? errorValue("#N/A") : results[index];
}

const inTable =
  (lineAt: (table: Grid, index: number) => Cells | undefined): Lookup =>
  (sought, table, number, kind = [[1]]) => {
    const index = single(number);
    if (typeof index !== "number") return undefined;
    return pick(position(sought, lineAt(table, 0), kind), lineAt(table, index - 1));
  };

export const LOOKUPS: Readonly<Record<string, Lookup | undefined>> = {
  VLOOKUP: inTable((table, index) => table.map((row) => row[index])),
  HLOOKUP: inTable((table, index) => table[index]),
  MATCH: (sought, keys, kind = [[1]]) => {
    const numbers = line(keys)?.map((_, index) => index + 1);
    return pick(position(sought, line(keys), kind), numbers);
  },
  XLOOKUP: (sought, keys, results, ...[otherwise, ...options]) => {
    const isAlike = keys.length === results.length && keys[0].length === results[0].length;
    const [[key]] = sought;
    // It takes a wildcard as a plain character.
    const isWild = typeof key === "string" && WILDCARD.test(key);
    if (!isAlike || isWild || options.length > 0) return undefined;
    const index = position(sought, line(keys), [[0]]);
    // An argument that is left empty cannot be told from a blank cell here.
    if (index === NOT_FOUND && otherwise) return single(otherwise) ?? undefined;
    return pick(index, line(results));
  },
};
