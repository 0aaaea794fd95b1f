/** Settles the decimal mark for numbers such as 1,234, which could be read two ways. */
import { CHANNELS, converted, type Unit } from "../channels";
import type { Channel, DecimalMark, Question } from "../settings";
import type { ColumnSample, SeenNumeral } from "./columnSample";
import { quoted } from "./doubts";
import { placeOf, type Sample } from "./sample";

export function markQuestion(sample: Sample, heading: string, numeral: SeenNumeral): Question {
  const { value, asThousands, mark, cell, line } = numeral;
  return {
    setting: "decimalMark",
    text:
      `${placeOf(sample, line)}: ${quoted(cell)} under ${quoted(heading)} could be ${value} or ` +
      `${asThousands}, as its ${mark} may mark decimals or thousands. Which is the decimal mark?`,
    choices: (["point", "comma"] as const).map((choice) => ({
      value: choice,
      label: `${choice}: ${choice === mark ? value : asThousands}`,
    })),
  };
}

export const openNumerals = (column: ColumnSample): SeenNumeral[] =>
  column.numerals.filter(({ asThousands }) => asThousands !== undefined);

const theOne = (marks: readonly DecimalMark[]): DecimalMark | undefined =>
  new Set(marks).size === 1 ? marks[0] : undefined;

interface UsedColumn {
  readonly channel: Channel;
  readonly column: ColumnSample;
  readonly unit?: Unit;
}

/** 45.123 % has a decimal point, as 45,123 % is no concentration. */
function marksByRange({ channel, column, unit }: UsedColumn): DecimalMark[] {
  const open = openNumerals(column);
  const { max } = CHANNELS[channel];
  const tooLarge = open.filter(({ asThousands = 0 }) => unit && converted(asThousands, unit) > max);
  return tooLarge.length > open.length / 2 ? tooLarge.flatMap(({ mark }) => mark ?? []) : [];
}

/** A column's own numbers speak first, then the rest of the file. */
export function markOf(
  column: ColumnSample,
  used: readonly UsedColumn[],
  all: readonly ColumnSample[],
): DecimalMark | undefined {
  const { source, separator } = column.sample;
  // A cell that holds a number says nothing of how the text in another was typed.
  if (source.grid) return undefined;
  if (column.marks.length > 0) return theOne(column.marks);
  const own = used.filter((other) => other.column === column).flatMap(marksByRange);
  if (own.length > 0) return theOne(own);
  const near = used.flatMap((other) => [...other.column.marks, ...marksByRange(other)]);
  if (near.length > 0 || openNumerals(column).length === 0) return theOne(near);
  const far = all.flatMap(({ marks }) => marks);
  const isPoint = separator === "," && openNumerals(column).every(({ mark }) => mark === "point");
  return far.length === 0 && isPoint ? "point" : theOne(far);
}
