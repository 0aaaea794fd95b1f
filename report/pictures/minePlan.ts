/** The wells, their zones and the panels, as the workbook has them. */
import { readPanels } from "../../functions/acm/panels";
import { table } from "../../functions/arguments";
import { InputError } from "../../src/errors";
import { assertSimple, type Point } from "../../src/wells/outline";
import { WELL_NAMES as NAMES } from "../../templates/wells";
import { assertSameHeight, isNumber, numberAt, type Ranges } from "./subject";

export interface Well {
  readonly name: string;
  readonly place: Point;
  /** In m, at the end of the year that is shown. */
  readonly radius: number;
  /** In any year. */
  readonly greatestRadius: number;
  readonly isEntered: boolean;
}

export interface MinedPanel {
  readonly name: string;
  readonly corners: readonly Point[];
  readonly isStarted: boolean;
}

export function zoneYears(ranges: Ranges): number[] {
  return [...new Set(ranges(NAMES.years).values[0].filter(isNumber))];
}

/** Whether a year is given in the row, and has come by `year`. */
function hasCome(ranges: Ranges, name: string, row: number, year: number): boolean {
  const years = ranges(name);
  return years.values[row][0] !== "" && numberAt(years, "a year, or a blank", row) <= year;
}

export function wellsIn(ranges: Ranges, year: number): Well[] {
  const [labels, x, y, radii] = [NAMES.labels, NAMES.x, NAMES.y, NAMES.radii].map(ranges);
  assertSameHeight(labels, x, y, radii, ranges(NAMES.reached));
  // Where monitoring periods divide a year, it has a column for each.
  const column = ranges(NAMES.years).values[0].lastIndexOf(year);
  return labels.values.flatMap(([name], row): Well[] => {
    if ([labels, x, y].every(({ values }) => values[row][0] === "")) return [];
    const place = [numberAt(x, "each easting", row), numberAt(y, "each northing", row)] as const;
    // A call that fails shows its error in the first row, and leaves the others empty.
    numberAt(radii, "the zones' radii", 0, column);
    const radius = numberAt(radii, "the zones' radii", row, column);
    const greatestRadius = Math.max(...radii.values[row].filter(isNumber));
    const isEntered = hasCome(ranges, NAMES.reached, row, year);
    return [{ name: String(name), place, radius, greatestRadius, isEntered }];
  });
}

export function panelsIn(ranges: Ranges, year: number): MinedPanel[] {
  const range = ranges(NAMES.corners);
  assertSameHeight(range, ranges(NAMES.mined));
  return outlinesIn(ranges).map(({ corners, rows }) => ({
    name: String(range.values[rows[0]][0]),
    corners,
    isStarted: rows.some((row) => hasCome(ranges, NAMES.mined, row, year)),
  }));
}

/** Read as ACM.OVERLAP reads them, so that the map shows the ground that was calculated. */
function outlinesIn(ranges: Ranges): ReturnType<typeof readPanels> {
  const { sheet, values } = ranges(NAMES.corners);
  try {
    const panels = readPanels(table({ panels: values }));
    panels.forEach(assertSimple);
    return panels;
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    throw new InputError(`The corners on "${sheet}" cannot be drawn. ${cause.message}`, { cause });
  }
}
