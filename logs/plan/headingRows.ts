/** Makes one heading for each column from the rows above a table, which may have merged cells. */
import { isRate } from "../channels";
import { numberedDeviceIn } from "../text/deviceNames";
import { namesQuantity, says } from "../text/headings";
import { numeralIn } from "../text/numbers";
import { isUnit, plainWords, unitIn } from "../text/unitNames";

type Cells = readonly string[];

export interface Headings {
  /** One for each column; "Column 3" where the file has none. */
  readonly headings: Cells;
  /** The device or tag that a second row of headings gives each column; "" for none. */
  readonly groups: Cells;
  /** The rows around the headings that may hold units. */
  readonly unitRows: readonly Cells[];
}

const EXTREME =
  /^(m(ax|in)(imum|imo)?|std( ?dev)?|sd|ma[kx]s|макс\p{L}*|мин\p{L}*|最[大小高低]值?)\.?$/u;
const MIDDLE = /^(avg|average|mean|smp|tot|mittel\w*|media|sredni\w|сред\p{L}*|平均值?)\.?$/u;
const SUM = /^(sum(me|a)?|сумма|合计)$/;

export function isRowOfStatistics(cells: Cells = []): boolean {
  const words = cells.filter(Boolean).map(plainWords);
  const statistics = words.filter((word) => [EXTREME, MIDDLE, SUM].some((kind) => kind.test(word)));
  return statistics.length > words.length / 2;
}

/** A merged cell's text stands in its first column only. */
function spreadRight(cells: Cells, width: number): string[] {
  let last = "";
  return Array.from({ length: width }, (_, index) => (last = cells[index] || last));
}

/** It names devices, or tells apart columns that have the same heading. */
function isRowOfGroups(cells: Cells, headings: Cells): boolean {
  const names = cells.filter((cell) => cell !== "" && !says(cell, "time"));
  if (names.some((name) => numberedDeviceIn(name))) return true;
  const hasTwins = new Set(headings).size < headings.length;
  const areNames = names.every((name) => !isUnit(name) && !numeralIn(name));
  return hasTwins && areNames && new Set(names).size > 1 && !isRowOfStatistics(cells);
}

export function headingsOf(
  main: Cells,
  upper: Cells,
  lower: readonly Cells[],
  width: number,
): Headings {
  const spread = spreadRight(main, width);
  const groupRow = [...lower, upper].find((cells) => isRowOfGroups(cells, spread));
  const statistics = [...lower, upper].find(isRowOfStatistics) ?? [];
  const headings = spread.map((merged, index) => {
    const statistic = statistics[index] ?? "";
    const isMerged = statistic !== "" || (groupRow !== upper && groupRow?.[index]);
    const own = main[index] || (isMerged ? merged : upper[index]) || `Column ${index + 1}`;
    const heading = own.replace(/^#\s*(?=.)/, "").replace(/\s+/g, " ");
    const isSumOfRates = SUM.test(plainWords(statistic)) && isRate(unitIn(heading, "flow"));
    if (isSumOfRates) return `${heading} (sum)`;
    return EXTREME.test(plainWords(statistic)) ? `${heading} ${statistic}` : heading;
  });
  const names = (groupRow ?? []).map((cell) => (says(cell, "time") ? "" : cell));
  const units = [...lower, upper].filter((cells) => cells !== groupRow && cells !== statistics);
  return { headings, groups: spreadRight(names, width), unitRows: units };
}

/**
 * Between spaces, a heading may hold spaces itself, and one heading may span a date and a time.
 * `reading` is a row of the table. A line that fits it in no way is one cell, as a title is.
 */
export function spacedCells(text: string, reading: Cells): string[] {
  const isTimestamp = (cell: string): boolean => /\d[:/.-]\d+[:/.-]\d|\d:\d|^[ap]m$/i.test(cell);
  const timestamps = reading.filter(isTimestamp).length;
  const line = text.trim().replace(/^#\s+/, "");
  const splits = [/\s{2,}/, /\s+(?![([])(?![^([]*[)\]])/, /(?<=[)\]]|^date|\btime|stamp)\s+/i];
  for (const split of splits) {
    const cells = line.split(split).map((cell) => cell.replace(/^"|"$/g, ""));
    const lacking = reading.length - cells.length;
    const time = cells.findIndex((cell) => says(cell, "time"));
    // A heading of two words could make up the count, and put a quantity over the time.
    const isShifted = cells.some(
      (cell, at) => isTimestamp(reading[at] ?? "") && namesQuantity(cell) && !says(cell, "time"),
    );
    if (lacking === 0 && !isShifted) return cells;
    if (lacking === 0) continue;
    const timeHeadings = cells.slice(time, time + timestamps).filter((cell) => says(cell, "time"));
    if (lacking < 0 || lacking > timestamps - (time < 0 ? 0 : timeHeadings.length)) continue;
    if (time < 0 && lacking < timestamps) continue;
    cells.splice(time + 1, 0, ...Array<string>(lacking).fill(time < 0 ? "" : "Time of day"));
    return cells;
  }
  return [line];
}
