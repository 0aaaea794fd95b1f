/** Suggests a column for each channel from the headings. */
import { CHANNELS_OF, needsFlame } from "../channels";
import type { Channel, LogSettings } from "../settings";
import { fitOf, says } from "../text/headings";
import { unitIn } from "../text/unitNames";
import type { ColumnSample } from "./columnSample";
import { type Doubts, listed, quoted } from "./doubts";
import { askColumn, labelOf, namedColumn, NO_COLUMN } from "./picking";
import type { Sample } from "./sample";

/** "required": ask if it is not found. "wanted": ask only between candidates. "optional": never ask. */
export type Need = "required" | "wanted" | "optional";

export function isActual({ heading, under }: ColumnSample, channel: Channel): boolean {
  const basis = [...under, heading].map((text) => unitIn(text, channel)?.basis).find(Boolean);
  return basis ? basis === "actual" : says(heading, "actual");
}

function suits(column: ColumnSample, channel: Channel): boolean {
  if (channel === "flame") return column.holdsFlags;
  if (column.numerals.length === 0) return false;
  if (channel === "totaliser" || channel === "methaneTotaliser") {
    return column.couldBeCounter || (says(column.heading, "total") && column.moves.along === 0);
  }
  // "Gas volume (m³)" is a flow if it is each interval's own, and a totaliser if it mounts up.
  const isVolume = [...column.under, column.heading].some((text) => unitIn(text, "totaliser"));
  return channel !== "flow" || !isVolume || !column.couldBeCounter;
}

export class ColumnPicker {
  private readonly fits: readonly ((channel: Channel) => number)[];
  private readonly taken: Set<number>;

  constructor(
    private readonly sample: Sample,
    private readonly columns: readonly ColumnSample[],
    timeColumns: readonly number[],
    private readonly settings: LogSettings,
    private readonly doubts: Doubts,
  ) {
    this.fits = columns.map(({ heading, under }) => fitOf(heading, under[0] ?? "", settings.kind));
    const named = CHANNELS_OF[settings.kind].flatMap((channel) => this.named(channel) ?? []);
    this.taken = new Set([...timeColumns, ...named]);
  }

  isNamed(channel: Channel): boolean {
    return (this.settings.columns?.[channel] ?? NO_COLUMN) !== NO_COLUMN;
  }

  /** The user named a column for it, or a heading fits. */
  has(channel: Channel): boolean {
    return this.isNamed(channel) || this.candidates(channel).length > 0;
  }

  pick(channel: Channel, need: Need): ColumnSample | undefined {
    if (!CHANNELS_OF[this.settings.kind].includes(channel)) return undefined;
    if (this.isNamed(channel)) return this.columns[this.named(channel) ?? -1];
    const candidates = this.candidates(channel);
    if (candidates.length === 1) {
      this.taken.add(candidates[0]);
      return this.columns[candidates[0]];
    }
    if (need === "required" || (need === "wanted" && candidates.length > 1)) {
      askColumn(this.sample, channel, candidates, this.doubts, this.emptyCause(channel));
    } else if (candidates.length > 1 && candidates.length <= 4) {
      const names = candidates.map((index) => quoted(this.columns[index].heading));
      const what = labelOf(channel).toLowerCase();
      const text = `No ${what} is read: it could be ${listed(names, "or")}.`;
      this.doubts.assume(`columns.${channel}`, text);
    } else if (channel === "flame" && need === "wanted") this.noteUnreadFlame();
    return undefined;
  }

  private noteUnreadFlame(): void {
    const column = this.columns.find(({ index }) => this.fits[index]("flame") > 0);
    if (!column || this.settings.columns?.flame === NO_COLUMN) return;
    const text = `${quoted(column.heading)} is not read: it does not hold 1 and 0, or on and off.`;
    this.doubts.assume("columns.flame", text);
  }

  private named(channel: Channel): number | undefined {
    if (!this.isNamed(channel)) return undefined;
    return namedColumn(this.sample, channel, this.settings.columns?.[channel] ?? "", this.doubts);
  }

  private emptyCause(channel: Channel): string | undefined {
    if (this.candidates(channel).length > 0) return undefined;
    const empty = this.columns.find(
      ({ index, numerals }) => this.fits[index](channel) > 0 && numerals.length === 0,
    );
    const what = labelOf(channel).toLowerCase();
    if (empty) return `${quoted(empty.heading)} holds no number for the ${what}`;
    const standsIn = channel === "temperature" && needsFlame(this.settings);
    return standsIn && !this.has("flame")
      ? `no heading plainly names a flame signal, or the ${what} that can stand in for one`
      : undefined;
  }

  /** The free columns that fit best. A corrected volume is taken before an actual one. */
  private candidates(channel: Channel): number[] {
    if (this.settings.columns?.[channel] === NO_COLUMN) return [];
    const wantsActual = this.settings.flowBasis === "actual";
    const scores = this.columns.map((column) => {
      const fit = this.taken.has(column.index) ? 0 : this.fits[column.index](channel);
      if (fit === 0 || !suits(column, channel)) return 0;
      const isVolume = channel === "flow" || channel === "totaliser";
      return fit + (isVolume && isActual(column, channel) === wantsActual ? 0.5 : 0);
    });
    const best = scores.reduce((most, score) => Math.max(most, score), 0);
    return [...scores.keys()].filter((index) => best > 0 && scores[index] === best);
  }
}
