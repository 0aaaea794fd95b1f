/** What comes of a log. Times are Excel serials on the logger's own clock. */
import type { Assumption, Channel, Question, Role } from "./settings";

export interface ColumnUse {
  readonly role: Role;
  /** Counted from 0. */
  readonly index: number;
  readonly heading: string;
  /** The unit in the file; undefined for a time or a flag, and while it is an open question. */
  readonly unit?: string;
}

export interface SampleRow {
  readonly line: number;
  readonly time?: number;
  /** In the channel's own unit. A channel with no usable reading is absent. */
  readonly values: Readonly<Partial<Record<Channel, number>>>;
}

export interface FileInspection {
  readonly name: string;
  /** "UTF-8, separated by semicolons, decimal comma, day first". */
  readonly format: string;
  readonly headings: readonly string[];
  /** The names by which its series are chosen: their headings, or their tags. */
  readonly series: readonly string[];
  readonly columns: readonly ColumnUse[];
  /** As understood so far. */
  readonly firstRows: readonly SampleRow[];
}

export interface Inspection {
  readonly files: readonly FileInspection[];
  /** The log can be reduced once there are none. An answer may raise another. */
  readonly questions: readonly Question[];
  readonly assumptions: readonly Assumption[];
}

/**
 * One clock hour that holds a reading. Volumes are at `referenceC` and 101.325 kPa, and a gap adds
 * nothing to them. What the log does not measure is undefined.
 */
export interface LogHour {
  readonly start: number;
  readonly minutesRecorded: number;
  /** Gas in the hour, which is also its mean flow in m³/h. */
  readonly gasM3?: number;
  /** Σ flow × concentration × time, reading by reading. */
  readonly methaneM3?: number;
  /** methaneM3 / gasM3, and 0 with no gas. */
  readonly ch4Fraction?: number;
  readonly minutesAbove500C?: number;
  /** With flame, or running. */
  readonly minutesWithFlame?: number;
  /** Only where limits were given. They were kept all hour if this is 60. */
  readonly minutesWithinLimits?: number;
  /** Tool v04: methane in the readings that had a flame and were within the limits. */
  readonly qualifyingMethaneM3?: number;
  /** Tool v04, option B.2: Σ qualifying methane × its measured efficiency, less for low height. */
  readonly destroyedMethaneM3?: number;
  /** Weighted by flow. Undefined unless all of the hour's gas was measured so. */
  readonly exhaustO2?: number;
  readonly exhaustCh4MgPerM3?: number;
  /** Means over time. */
  readonly temperatureC?: number;
  readonly gasTemperatureC?: number;
  /** Absolute. */
  readonly gasPressureKPa?: number;
  readonly barometricKPa?: number;
  /** Electricity generated. */
  readonly energyMWh?: number;
  readonly exportedMWh?: number;
  readonly importedMWh?: number;
  readonly heatGJ?: number;
  /** By its running or flame signal; else its power or heat above 0; else its temperature. */
  readonly minutesRunning?: number;
  /** The part of `methaneM3` that flowed in those minutes. */
  readonly runningMethaneM3?: number;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface FileReport {
  readonly name: string;
  readonly bytes: number;
  /** Undefined for a range of cells. */
  readonly sha256?: string;
  readonly format: string;
  readonly columns: readonly ColumnUse[];
  /** Rows below the headings that are not empty: those used and those left out. */
  readonly rows: number;
  /** Its first and last timestamp. */
  readonly span?: Span;
}

export interface MonthCoverage {
  /** The month's first day. */
  readonly month: number;
  readonly hoursInMonth: number;
  readonly hoursRecorded: number;
}

export interface Gap extends Span {
  /** It looks like the hour that a clock skips in spring. */
  readonly isClockChange: boolean;
}

export interface Overlap extends Span {
  /** One file whose clock went back, or two that cover the same time. */
  readonly files: readonly string[];
  /** It looks like the hour that a clock repeats in autumn. */
  readonly isClockChange: boolean;
}

/** Neighbouring lines of one file with the same fault. */
export interface Lines {
  readonly file: string;
  readonly firstLine: number;
  readonly lastLine: number;
  readonly rows: number;
  readonly reason: string;
  /** The first one's faulty text, as the file has it. It may start with "=". */
  readonly example: string;
}

export interface Faults {
  readonly rows: number;
  readonly byReason: readonly { readonly reason: string; readonly rows: number }[];
  /** In the order of the files; at most MAX_LISTED entries. */
  readonly lines: readonly Lines[];
}

/** A reading that did not change for hours. It is reported, and still used. */
export interface StuckReading extends Span {
  readonly channel: Channel;
  /** In the channel's own unit. */
  readonly value: number;
}

/** Summed readings beside a counter, over the intervals that both cover. */
export interface TotaliserCheck {
  readonly channel: "totaliser" | "methaneTotaliser";
  readonly summedM3: number;
  readonly countedM3: number;
  readonly resets: number;
}

export interface SeriesReport {
  readonly channel: Channel;
  readonly name: string;
  readonly stepsSeconds: readonly number[];
}

export interface DataReport {
  readonly files: readonly FileReport[];
  readonly assumptions: readonly Assumption[];
  /** What deserves a look before the hours are used, as sentences. */
  readonly warnings: readonly string[];
  /** From the start of the first interval to the end of the last. */
  readonly span: Span;
  readonly rowsUsed: number;
  /** The times between readings, the commonest first. */
  readonly stepsSeconds: readonly number[];
  /** Each has steps of its own. Those above are the gas meter's. */
  readonly series: readonly SeriesReport[];
  /** The months that hold a reading. */
  readonly coverage: readonly MonthCoverage[];
  readonly gaps: readonly Gap[];
  readonly overlaps: readonly Overlap[];
  /** Rows that are not credited: unreadable, out of range, duplicates and the like. */
  readonly leftOut: Faults;
  /** Rows that are used though a lesser reading, such as the temperature, is unusable. */
  readonly incomplete: Faults;
  readonly stuck: readonly StuckReading[];
  readonly totalisers: readonly TotaliserCheck[];
}

export interface ReducedLog {
  /** In order of time. An hour with no reading is not among them. */
  readonly hours: readonly LogHour[];
  readonly report: DataReport;
}
