/** What a sample shows of one column's values. */
import type { DecimalMark } from "../settings";
import { says } from "../text/headings";
import {
  flagIn,
  isBadQuality,
  looksLikeFiller,
  type Numeral,
  numeralIn,
  valueOf,
} from "../text/numbers";
import type { Sample } from "./sample";

export interface SeenNumeral extends Numeral {
  readonly cell: string;
  readonly line: number;
}

export class ColumnSample {
  readonly heading: string;
  /** What stands in the rows of units. */
  readonly under: readonly string[];
  private parsed?: readonly SeenNumeral[];

  constructor(
    readonly sample: Sample,
    readonly index: number,
  ) {
    this.heading = sample.headings[index];
    this.under = sample.unitRows.map((cells) => cells[index] ?? "").filter((cell) => cell !== "");
  }

  get numerals(): readonly SeenNumeral[] {
    if (this.parsed) return this.parsed;
    const parsed: SeenNumeral[] = [];
    for (const { line, cells } of this.sample.rows) {
      const cell = cells[this.index] ?? "";
      const numeral = numeralIn(cell);
      if (!numeral) continue;
      const { value, mark, asThousands, suffix } = numeral;
      parsed.push({ value, mark, asThousands, suffix, cell, line });
    }
    return (this.parsed = parsed);
  }

  /** The decimal marks that its numbers prove. */
  get marks(): DecimalMark[] {
    return (["point", "comma"] as const).filter((one) =>
      this.numerals.some(({ mark, asThousands }) => mark === one && asThousands === undefined),
    );
  }

  /** Its readings, fillers apart. */
  values(mark?: DecimalMark): number[] {
    const values = this.numerals.map((numeral) => valueOf(numeral, mark) ?? numeral.value);
    return values.filter((value) => Number.isFinite(value) && !looksLikeFiller(value));
  }

  get holdsFlags(): boolean {
    const cells = this.sample.rows.map((row) => row.cells[this.index] ?? "").filter(Boolean);
    const flags = cells.filter(
      (cell) => /^[01]([.,]0*)?$/.test(cell) || flagIn(cell) !== undefined,
    );
    return flags.length > cells.length / 2;
  }

  /** A historian's "Good" and "Bad" beside its values. */
  get holdsQuality(): boolean {
    if (!says(this.heading, "quality")) return false;
    const cells = this.sample.rows.map((row) => row.cells[this.index] ?? "");
    return cells.some((cell) => /^good/i.test(cell) || isBadQuality(cell));
  }

  /** How often it moves one way, and how often the other, down the file. */
  get moves(): { along: number; against: number } {
    const values = this.values();
    const ups = values.filter((value, at) => at > 0 && value > values[at - 1]).length;
    const downs = values.filter((value, at) => at > 0 && value < values[at - 1]).length;
    return { along: Math.max(ups, downs), against: Math.min(ups, downs) };
  }

  /** It runs one way, but for resets. */
  get couldBeCounter(): boolean {
    const { along, against } = this.moves;
    return along > 0 && against <= 1 + along / 4;
  }
}
