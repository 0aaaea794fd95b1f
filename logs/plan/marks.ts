/** Settles the decimal mark for numbers such as 1,234, which could be read two ways. */
import { CHANNELS, converted, type Unit } from "../channels";
import type { Channel, DecimalMark, Question } from "../settings";
import type { SeriesSample, SeenNumeral } from "./seriesSample";
import { quoted } from "./doubts";
import { placeOf } from "./sample";

export function markQuestion({ sample, heading }: SeriesSample, numeral: SeenNumeral): Question {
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

export const openNumerals = (series: SeriesSample): SeenNumeral[] =>
  series.numerals.filter(({ asThousands }) => asThousands !== undefined);

const theOne = (marks: readonly DecimalMark[]): DecimalMark | undefined =>
  new Set(marks).size === 1 ? marks[0] : undefined;

interface UsedSeries {
  readonly channel: Channel;
  readonly series: SeriesSample;
  readonly unit?: Unit;
}

/** 45.123 % has a decimal point, as 45,123 % is no concentration. */
function marksByRange({ channel, series, unit }: UsedSeries): DecimalMark[] {
  const open = openNumerals(series);
  const { max } = CHANNELS[channel];
  const tooLarge = open.filter(({ asThousands = 0 }) => unit && converted(asThousands, unit) > max);
  return tooLarge.length > open.length / 2 ? tooLarge.flatMap(({ mark }) => mark ?? []) : [];
}

/** A series' own numbers speak first, then the user, then the rest of the file. */
export function markOf(
  series: SeriesSample,
  used: readonly UsedSeries[],
  all: readonly SeriesSample[],
  said?: DecimalMark,
): DecimalMark | undefined {
  const { source, separator } = series.sample;
  // A cell that holds a number says nothing of how the text in another was typed.
  if (source.grid) return said;
  if (series.marks.length > 0) return theOne(series.marks) ?? said;
  const own = used.filter((other) => other.series === series).flatMap(marksByRange);
  if (own.length > 0) return theOne(own) ?? said;
  if (said) return said;
  const near = used.flatMap((other) => [...other.series.marks, ...marksByRange(other)]);
  if (near.length > 0 || openNumerals(series).length === 0) return theOne(near);
  const far = all.flatMap(({ marks }) => marks);
  const isPoint = separator === "," && openNumerals(series).every(({ mark }) => mark === "point");
  return far.length === 0 && isPoint ? "point" : theOne(far);
}
