/** Accounts for one device's rows: each is used, used with a reading missing, or left out. */
import { CHANNELS } from "../channels";
import type { Faults } from "../results";
import { BLANK, CAUSES, EMPTY_ROW, MARKED_BAD, UNKNOWN_STATUS } from "../series/column";
import type { Clash } from "../series/order";
import type { Intervals } from "../series/points";
import type { Piece, TableReader } from "../series/tableReader";
import type { Channel } from "../settings";
import { DAY, isoTime } from "../time";
import { FaultList } from "./faultList";

const CONFLICT =
  "Same time as another row, with other values; the reading that claims less is used";
const CLASHES: Readonly<Record<Clash, string>> = {
  duplicate: "Duplicate",
  conflict: CONFLICT,
  coarser: "Another file has this time at a shorter step",
};

/** "lost": readings go with the row. "marked": its status says so. "idle": nothing is lost. */
type Weight = "lost" | "marked" | "idle";

const [LEFT_OUT, INCOMPLETE] = [2, 1];

export class Ledger {
  /** The rows left out, by weight. */
  readonly counts: Record<Weight, number> = { lost: 0, marked: 0, idle: 0 };
  private readonly conflictsByChannel = new Map<Channel, number>();
  private readonly leftOut = new FaultList();
  private readonly incomplete = new FaultList();
  private readonly listed = new Map<TableReader, Uint8Array>();

  /** `isEssential` tells the series without which a row is of no use. */
  constructor(
    private readonly readers: readonly TableReader[],
    private readonly isEssential: (piece: Piece) => boolean,
  ) {}

  /** Rows that contradict another of their time. Each quantity may keep a different one of the two. */
  get conflicts(): number {
    return Math.max(0, ...this.conflictsByChannel.values());
  }

  leaveOut(
    reader: TableReader,
    line: number,
    reason: string,
    weight: Weight,
    example: () => string,
  ): void {
    if (!this.claim(reader, line, LEFT_OUT)) return;
    this.counts[weight]++;
    this.leftOut.add(this.readers.indexOf(reader), line, reason, example);
  }

  lack(reader: TableReader, line: number, reason: string, example: () => string): void {
    if (this.claim(reader, line, INCOMPLETE))
      this.incomplete.add(this.readers.indexOf(reader), line, reason, example);
  }

  /** The rows that have no time, or have lost their shape. */
  noteRows(pieces: readonly Piece[]): void {
    for (const [group, reader] of new Map(pieces.map((piece) => [piece.group, piece.reader]))) {
      let example = "";
      group.faults.forEach(({ reason, isLoss }, at) => {
        example = group.examples.get(group.faultLines[at]) ?? example;
        this.leaveOut(
          reader,
          group.faultLines[at],
          reason,
          isLoss ? "lost" : "idle",
          () => example,
        );
      });
    }
  }

  /** A piece's unusable cells. A blank is none where an earlier reading still stands. */
  noteCells(piece: Piece, standing?: Intervals): void {
    const { column, track, reader, measurement } = piece;
    const { causes } = column;
    if (!causes) return;
    const reasons = CAUSES.map((cause) => `${CHANNELS[measurement.channel].label}: ${cause}`);
    const isEssential = this.isEssential(piece);
    const isCovered = coverOf(standing, track.clock.closes);
    let text = "";
    for (let at = 0; at < track.count; at++) {
      const cause = causes[at];
      if (cause === 0) continue;
      const line = track.lines[at];
      const isBlank = cause === BLANK || cause === EMPTY_ROW;
      text = column.examples.get(line) ?? text;
      const example = (): string => (isBlank ? "" : text);
      const isMadeGood = (isBlank || measurement.form === "count") && isCovered(track.times[at]);
      const weight = cause === MARKED_BAD || cause === UNKNOWN_STATUS ? "marked" : "lost";
      if (isMadeGood && isBlank) continue;
      if (isEssential && !isMadeGood) this.leaveOut(reader, line, reasons[cause], weight, example);
      else this.lack(reader, line, reasons[cause], example);
    }
  }

  noteClash(piece: Piece, line: number, time: number, clash: Clash): void {
    const { reader, measurement } = piece;
    const example = (): string => isoTime(time / DAY);
    const isLost = clash === "conflict";
    const { channel } = measurement;
    if (isLost)
      this.conflictsByChannel.set(channel, (this.conflictsByChannel.get(channel) ?? 0) + 1);
    if (measurement.isMeter || (isLost && this.isEssential(piece))) {
      this.leaveOut(reader, line, CLASHES[clash], isLost ? "lost" : "idle", example);
    } else if (isLost) this.lack(reader, line, CONFLICT, example);
  }

  /** The counts that give no amount. */
  noteCounts(pieces: readonly Piece[], counts: Intervals, rates: Intervals): void {
    const { measurement, track } = pieces[counts.parts[0]];
    if (!this.isEssential(pieces[counts.parts[0]])) return;
    const { label } = CHANNELS[measurement.channel];
    const shift = track.clock.closes ? 1 : 0;
    for (let at = 0; at < counts.times.length; at++) {
      const interval = at - shift;
      if (rates.values[interval] >= 0 || Number.isNaN(counts.values[at])) continue;
      const isClosed =
        counts.times[interval] + counts.durations[interval] === counts.times[interval + 1];
      const cause = isClosed
        ? "a fault, a fall or a jump leaves the volume unknown"
        : "no count at the other end of the interval";
      const { reader } = pieces[counts.parts[at]];
      const example = (): string => isoTime(counts.times[at] / DAY);
      this.leaveOut(
        reader,
        counts.lines[at],
        `${label}: ${cause}`,
        isClosed ? "lost" : "idle",
        example,
      );
    }
  }

  summary(): { leftOut: Faults; incomplete: Faults } {
    const names = this.readers.map(({ table }) => table.sample.source.name);
    return { leftOut: this.leftOut.summary(names), incomplete: this.incomplete.summary(names) };
  }

  /** A row is listed once, under its first fault. Being left out outranks lacking a reading. */
  private claim(reader: TableReader, line: number, rank: number): boolean {
    const ranks = this.listed.get(reader) ?? new Uint8Array(reader.lastLine + 1);
    this.listed.set(reader, ranks);
    if (ranks[line] >= rank) return false;
    ranks[line] = rank;
    return true;
  }
}

/** Tells whether a usable reading stands at a time. */
function coverOf(standing: Intervals | undefined, closes: boolean): (time: number) => boolean {
  if (!standing) return () => false;
  const { times, durations, values } = standing;
  let at = 0;
  return (timestamp) => {
    const time = closes ? timestamp - 1 : timestamp;
    if (!(times[at] <= time && time < times[at] + durations[at])) {
      let [low, high] = [0, times.length];
      while (high - low > 1) {
        const middle = (low + high) >>> 1;
        if (times[middle] <= time) low = middle;
        else high = middle;
      }
      at = low;
    }
    return times[at] <= time && time < times[at] + durations[at] && !Number.isNaN(values[at]);
  };
}
