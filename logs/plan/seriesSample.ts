/** What a sample shows of one series: a column, or the part of one that a tag or a device marks. */
import type { Channel, DecimalMark, LogKind } from "../settings";
import { type DeviceName, deviceIn, numberedDeviceIn } from "../text/deviceNames";
import { fitOf, says } from "../text/headings";
import { flagIn, looksLikeFiller, type Numeral, numeralIn, valueOf } from "../text/numbers";
import type { TimestampFormat } from "../text/timestampReader";
import { quoted } from "./doubts";
import { commonest, type Line } from "./layout";
import type { Sample } from "./sample";
import type { StatusColumn, StatusTag } from "./statusColumns";

export interface SeenNumeral extends Numeral {
  readonly cell: string;
  readonly line: number;
}

/** The timestamps of a table, or of some of its columns. */
export interface Clock extends TimestampFormat {
  /** Each timestamp closes its interval. */
  readonly closes: boolean;
}

export interface SeriesPlace {
  readonly sample: Sample;
  readonly index: number;
  readonly heading: string;
  /** Its device, where a column, a row of groups, the sheet or the preamble names that. */
  readonly label?: DeviceName;
  /** Its rows hold this in the table's key columns. */
  readonly key: string;
  readonly rows: readonly Line[];
  /** Undefined while a time column is an open question. */
  readonly clock?: Clock;
  readonly unitColumn?: number;
  readonly statuses: readonly StatusColumn[];
  readonly statusTags: readonly StatusTag[];
}

const EXTREMES =
  /^\W*(aggregat\w*|statistic|calculation|function|(retrieval |summary )?(mode|type))\W+(max|min)(imum)?\W*$/i;

export class SeriesSample {
  readonly sample: Sample;
  readonly index: number;
  readonly heading: string;
  /** The same from month to month, so that saved answers find it. */
  readonly name: string;
  /** What stands in its column of units and in the rows of units. */
  readonly under: readonly string[];
  /** A line such as "Aggregation: Maximum", under which no column is a mean. */
  readonly extremesNote?: string;
  private parsed?: readonly SeenNumeral[];
  private readonly fits = new Map<LogKind, (channel: Channel) => number>();
  private readonly valuesByMark = new Map<DecimalMark | undefined, readonly number[]>();
  private named?: { device?: DeviceName };

  constructor(readonly place: SeriesPlace) {
    const { sample, index, heading, label, rows, unitColumn = -1 } = place;
    [this.sample, this.index, this.heading] = [sample, index, heading];
    this.name = label ? `${label.name}: ${heading}` : heading;
    this.extremesNote = sample.notes.find((note) => EXTREMES.test(note));
    const beside = rows.flatMap(({ cells }) => cells[unitColumn] || []);
    const above = sample.unitRows.flatMap((cells) => cells[index] || []);
    this.under = beside.length > 0 ? [commonest(beside), ...above] : above;
  }

  /** "flare.csv: "Flow"", to open a message. */
  get about(): string {
    return `${this.sample.source.name}: ${quoted(this.name)}`;
  }

  get device(): DeviceName | undefined {
    const { label } = this.place;
    this.named ??= {
      device: label ? (numberedDeviceIn(this.heading) ?? label) : deviceIn(this.heading),
    };
    return this.named.device;
  }

  /** What may tell its device from another of the same kind and number. */
  get prefix(): string {
    const own = numberedDeviceIn(this.heading);
    const { name = "" } = this.place.label ?? {};
    return own ? `${name === own.name ? "" : name} ${own.prefix ?? ""}`.trim() : "";
  }

  /** Makes the prefix part of its device's name. */
  setApart(): void {
    const { device, prefix } = this;
    this.named = { device: device && { ...device, name: `${prefix} ${device.name}` } };
  }

  /** How well its heading names the channel, in a log of this kind. 0 for not at all. */
  fit(channel: Channel, kind: LogKind): number {
    if (this.extremesNote !== undefined) return 0;
    const fit = this.fits.get(kind) ?? fitOf(this.heading, this.under[0] ?? "", kind);
    this.fits.set(kind, fit);
    return fit(channel);
  }

  says(word: Parameters<typeof says>[1]): boolean {
    return [this.heading, ...this.under].some((text) => says(text, word));
  }

  /** Those that are not blank. */
  get cells(): string[] {
    return this.place.rows.flatMap(({ cells }) => cells[this.index] || []);
  }

  get numerals(): readonly SeenNumeral[] {
    if (this.parsed) return this.parsed;
    const parsed: SeenNumeral[] = [];
    for (const { line, cells } of this.place.rows) {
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
  values(mark?: DecimalMark): readonly number[] {
    const values =
      this.valuesByMark.get(mark) ??
      this.numerals
        .map((numeral) => valueOf(numeral, mark) ?? numeral.value)
        .filter((value) => Number.isFinite(value) && !looksLikeFiller(value));
    this.valuesByMark.set(mark, values);
    return values;
  }

  get holdsFlags(): boolean {
    const { cells } = this;
    const isFlag = (cell: string): boolean =>
      /^[01]([.,]0*)?$/.test(cell) || flagIn(cell) !== undefined;
    return cells.filter(isFlag).length > cells.length / 2;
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
