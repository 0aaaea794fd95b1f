/** What an import does to a sheet of hours that is already in the workbook. */
import { MINUTES_PER_HOUR } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { LogHour } from "../../logs";
import { sum } from "../../src/series";
import type { Period } from "../hours";
import type { Reading } from "../hours/readings";
import { blocksFor, daysOf, placementOf, type Placed, type SheetBlock } from "./placement";
import type { Conversion } from "./readingsOfLog";
import type { Target } from "./target";
import { amountText, counted, daysText, massText, methaneKg } from "./wording";

/** What becomes of hours that hold readings. "fuller" replaces those that the log has more of. */
export type FilledChoice = "keep" | "fuller" | "replace";

/** The log's hours whose rows already hold readings. */
export interface Clash {
  readonly hours: number;
  /** Which they are, and their methane on the sheet and in the log. */
  readonly text: string;
  /** The log has more minutes than the sheet in some of them, but not in all. */
  readonly isPartlyFuller: boolean;
  /** How many of them the user's choice replaces. */
  readonly replaced: number;
}

export interface Filling {
  readonly written: readonly LogHour[];
  readonly replace: readonly SheetBlock[];
  readonly warnings: readonly string[];
  readonly clash?: Clash;
  /** Some of the log lies outside the sheet's days. */
  readonly overflows: boolean;
}

function numberAt({ columns }: Target, key: Reading, index: number): number | undefined {
  const value = columns.get(key)?.values[index][0];
  return typeof value === "number" ? value : undefined;
}

/** An hour that was typed in without its minutes counts as whole. */
const isFuller = (target: Target, { hour, index }: Placed): boolean =>
  hour.minutesRecorded > (numberAt(target, "minutes_logged", index) ?? MINUTES_PER_HOUR);

function clashOf(filled: readonly Placed[], replaced: number, target: Target): Clash | undefined {
  if (filled.length === 0) return undefined;
  const hours = filled.map(({ hour }) => hour);
  const volumes = filled.map(
    ({ index }) => (numberAt(target, "flow", index) ?? 0) * (numberAt(target, "ch4", index) ?? 0),
  );
  const fuller = filled.filter((placed) => isFuller(target, placed)).length;
  return {
    hours: hours.length,
    text:
      `The sheet already holds readings in ${counted(hours.length, "hour")} of the log ` +
      `(${daysText(daysOf(hours))}): ${massText(sum(volumes) * target.density)} of methane, ` +
      `where the log has ${massText(methaneKg(hours, target.density))}.`,
    isPartlyFuller: fuller > 0 && fuller < hours.length,
    replaced,
  };
}

function daysOn({ hours: { values } }: Target): Period {
  const dayAt = (index: number): number => Math.floor(Number(values.at(index)?.[0]));
  return { first: dayAt(0), last: dayAt(-1) };
}

/** Records the temperature that the volumes are referred to, which the sheet then watches. */
function referenceRecord({ imported, referenceC, columns, hours }: Target): SheetBlock[] {
  if (!imported) return [];
  const [[earlier]] = imported.values;
  const holdsFlows = columns.get("flow")?.values.some(([flow]) => flow !== "");
  if (typeof earlier === "number" && earlier !== referenceC && holdsFlows) {
    throw new InputError(
      `"${hours.sheet}" holds volumes at ${earlier} °C, but T_ref is now ${referenceC} °C. Set it ` +
        "back, or clear the sheet's readings, and then import the log.",
    );
  }
  const { row, column } = imported.area;
  return [{ sheet: imported.sheet, row, column, cells: [[referenceC]] }];
}

export function intoExisting(
  hours: readonly LogHour[],
  target: Target,
  conversion: Conversion,
  choice?: FilledChoice,
): Filling {
  const { intoEmpty, intoFilled, outside } = placementOf(hours, target);
  const days = daysOn(target);
  const covers = `"${target.hours.sheet}" covers ${daysText(days)}`;
  if (outside.length === hours.length) {
    throw new InputError(
      `The log covers ${daysText(daysOf(hours))}, but ${covers}. Check the order of day and month, or choose another place for the hours.`,
    );
  }
  const replaced = intoFilled.filter(
    (placed) => choice === "replace" || (choice === "fuller" && isFuller(target, placed)),
  );
  const placed = [...intoEmpty, ...replaced];
  const leftOut = [
    outside.filter(({ start }) => start < days.first),
    outside.filter(({ start }) => start >= days.first),
  ]
    .filter((side) => side.length > 0)
    .map(
      (side) =>
        `Not written: ${amountText(side, target.density)} (${daysText(daysOf(side))}), as ${covers}.`,
    );
  return {
    written: placed.map(({ hour }) => hour),
    replace: [...blocksFor(placed, target, conversion), ...referenceRecord(target)],
    warnings: leftOut,
    clash: clashOf(intoFilled, replaced.length, target),
    overflows: outside.length > 0,
  };
}
