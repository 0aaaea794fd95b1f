/** Picks the series of one device for each channel: one from each table at most. */
import { needsFlame } from "../channels";
import type { Channel, LogSettings, SeriesSettings } from "../settings";
import { says } from "../text/headings";
import { unitIn } from "../text/unitNames";
import { type Doubts, listed, quoted } from "./doubts";
import { askColumn, labelOf, matching, NO_COLUMN, noSuchColumn } from "./picking";
import type { SeriesSample } from "./seriesSample";
import type { Table } from "./table";

/** What is known of one device before its series are picked. */
export interface Brief {
  readonly settings: LogSettings;
  readonly tables: readonly Table[];
  readonly channels: readonly Channel[];
  /** It is one of a site's, which are read for whatever they measure. */
  readonly isOfSite: boolean;
  /** How likely the series is this device's channel; 0 for not at all. */
  readonly fit: (series: SeriesSample, channel: Channel) => number;
  readonly said: (series: SeriesSample, channel: Channel) => SeriesSettings;
}

/** "required": ask if it is not found. "wanted": ask only between candidates. "optional": never ask. */
export type Need = "required" | "wanted" | "optional";

/** The fit of a series that the user gave its channel. */
export const CERTAIN = 100;
const MAX_NAMED = 4;

export function isActual({ heading, under }: SeriesSample, channel: Channel): boolean {
  const basis = [...under, heading].map((text) => unitIn(text, channel)?.basis).find(Boolean);
  return basis ? basis === "actual" : says(heading, "actual");
}

/** Its values could be the channel's. */
export function suits(series: SeriesSample, channel: Channel): boolean {
  if (channel === "flame") return series.holdsFlags;
  if (series.numerals.length === 0) return false;
  if (channel === "totaliser" || channel === "methaneTotaliser") {
    return series.couldBeCounter || (says(series.heading, "total") && series.moves.along === 0);
  }
  if (channel !== "flow") return true;
  // "Gas volume (m³)" is a flow if it is each interval's own, and a totaliser if it mounts up.
  const isVolume = [...series.under, series.heading].some((text) => unitIn(text, "totaliser"));
  return !isVolume || !series.couldBeCounter;
}

const certainDevice = ({ device }: SeriesSample): string | undefined =>
  device?.isCertain ? device.name : undefined;

export class Picker {
  /** The tables that hold the device's gas meter. */
  meterTables: readonly Table[] = [];
  /** In a single log: the device of the meter, whose fellows' series are passed over. */
  private owner?: string;
  private readonly named = new Map<Channel, SeriesSample[]>();
  /** By name, as a heading means the same in every file. */
  private readonly taken = new Map<string, Channel>();

  constructor(
    private readonly brief: Brief,
    private readonly doubts: Doubts,
  ) {
    for (const channel of brief.channels) {
      const name = brief.settings.columns?.[channel] ?? NO_COLUMN;
      if (name !== NO_COLUMN) this.named.set(channel, this.find(channel, name));
    }
    for (const [channel, all] of this.named)
      for (const { name } of all) this.taken.set(name, channel);
    this.adopt(
      ["flow", "totaliser", "methaneFlow"].flatMap((one) => this.named.get(one as Channel) ?? []),
    );
  }

  adopt(meters: readonly SeriesSample[]): void {
    if (!this.brief.isOfSite) this.owner ??= meters.map(certainDevice).find(Boolean);
  }

  isNamed(channel: Channel): boolean {
    return this.named.has(channel);
  }

  /** The user named a series for it, or a heading fits. */
  has(channel: Channel, tables = this.brief.tables): boolean {
    return tables.some((table) => this.candidates(channel, table).length > 0);
  }

  /** From the meter's own tables, and from the others too if one of those lacks it. */
  pick(channel: Channel, need: Need): SeriesSample[] {
    const { meterTables } = this;
    const named = this.named.get(channel);
    const others = this.brief.tables.filter(
      (table) =>
        !meterTables.includes(table) &&
        (!named || named.some(({ sample }) => sample === table.sample)),
    );
    const isComplete =
      meterTables.length > 0 && meterTables.every((table) => this.has(channel, [table]));
    const isNamedApart = named !== undefined && others.length > 0;
    const tables =
      isNamedApart &&
      !named.some(({ sample }) => meterTables.some((table) => table.sample === sample))
        ? others
        : [...meterTables, ...(isComplete && !isNamedApart ? [] : others)];
    return this.pickFrom(tables, channel, need);
  }

  pickFrom(tables: readonly Table[], channel: Channel, need: Need): SeriesSample[] {
    if (!this.brief.channels.includes(channel)) return [];
    const found = tables.map((table) => this.candidates(channel, table));
    const all = found.flat();
    const isMapped = (series: SeriesSample): boolean => this.brief.fit(series, channel) >= CERTAIN;
    const devices = new Set(
      all.flatMap((series) => (isMapped(series) ? [] : (certainDevice(series) ?? []))),
    );
    const tie = found.find(({ length }) => length > 1) ?? (devices.size > 1 ? all : undefined);
    if (tie) this.noteTie(channel, tie, this.isNamed(channel) ? "required" : need);
    else if (all.length === 0 && !this.isNamed(channel)) this.noteLack(channel, need);
    if (tie) return [];
    for (const series of all) this.taken.set(series.name, channel);
    return all;
  }

  ask(channel: Channel, candidates: readonly SeriesSample[], cause?: string, table?: Table): void {
    const { tables, isOfSite } = this.brief;
    const { sample } = candidates[0] ?? table ?? this.meterTables[0] ?? tables[0];
    const all = (table ? [table] : tables).flatMap(({ series }) => series);
    const mayLack = isOfSite || (channel === "flow" && this.has("methaneFlow"));
    askColumn({ sample, role: channel, candidates, all, cause, mayLack }, this.doubts);
  }

  private noteTie(channel: Channel, tie: readonly SeriesSample[], need: Need): void {
    if (need !== "optional") return this.ask(channel, tie);
    if (tie.length > MAX_NAMED) return;
    const names = listed(
      tie.map(({ name }) => quoted(name)),
      "or",
    );
    const text = `No ${labelOf(channel).toLowerCase()} is read: it could be ${names}.`;
    this.doubts.assume(`columns.${channel}`, text);
  }

  private noteLack(channel: Channel, need: Need): void {
    const { settings, tables, fit, isOfSite } = this.brief;
    const isRefused = settings.columns?.[channel] === NO_COLUMN;
    if (need === "optional" || (isRefused && isOfSite)) return;
    const all = tables.flatMap(({ series }) => series);
    const unsuited = all.find((series) => fit(series, channel) > 0 && !suits(series, channel));
    if (need === "required") return this.ask(channel, [], this.causeOfLack(channel, all, unsuited));
    if (channel !== "flame" || !unsuited || isRefused) return;
    const text = `${quoted(unsuited.name)} is not read: it does not hold 1 and 0, or on and off.`;
    this.doubts.assume("columns.flame", text);
  }

  private causeOfLack(
    channel: Channel,
    all: readonly SeriesSample[],
    unsuited?: SeriesSample,
  ): string | undefined {
    const what = labelOf(channel).toLowerCase();
    if (unsuited?.numerals.length === 0)
      return `${quoted(unsuited.name)} holds no number for the ${what}`;
    const note = all.find(({ extremesNote }) => extremesNote)?.extremesNote;
    if (note) return `it says ${quoted(note)}, so no column is a mean ${what}`;
    const extreme = all.find(({ heading }) => /\b(max|min)(imum)?\.?$/i.test(heading));
    if (extreme)
      return `no heading names a mean ${what}, and one such as ${quoted(extreme.name)} is an extreme`;
    if (channel === "flow" && this.has("methaneFlow")) {
      return (
        "the only flow is headed as methane, but a concentration stands beside it. " +
        `Name it if it is all of the gas, or answer ${NO_COLUMN} if it is the methane alone`
      );
    }
    const standsIn = channel === "temperature" && needsFlame(this.brief.settings);
    return standsIn && !this.has("flame")
      ? `no heading plainly names a flame signal, or the ${what} that can stand in for one`
      : undefined;
  }

  private find(channel: Channel, name: string): SeriesSample[] {
    const { tables } = this.brief;
    const found = tables.flatMap(({ series }) => matching(series, name));
    const crossed = found.find((one) => {
      const { series = [] } = tables.find(({ sample }) => sample === one.sample) ?? {};
      return series.some(
        (other) =>
          other.heading !== one.heading && found.some(({ heading }) => heading === other.heading),
      );
    });
    if (found.length === 0) this.ask(channel, [], noSuchColumn(channel, name));
    if (!crossed || !/^\d+$/.test(name)) return found;
    const places = found.map((one) => `${quoted(one.heading)} in ${one.sample.source.name}`);
    this.ask(
      channel,
      found,
      `column ${name} is ${listed(places, "and")}, for the ${labelOf(channel).toLowerCase()}`,
    );
    return found;
  }

  /** The named ones, or the free ones that fit best. A corrected volume comes before an actual one. */
  private candidates(channel: Channel, table: Table): SeriesSample[] {
    const { settings, fit, channels } = this.brief;
    if (settings.columns?.[channel] === NO_COLUMN || !channels.includes(channel)) return [];
    const isOthers = (series: SeriesSample): boolean =>
      this.owner !== undefined && (certainDevice(series) ?? this.owner) !== this.owner;
    const named = this.named.get(channel)?.filter(({ sample }) => sample === table.sample) ?? [];
    if (named.length > 0)
      return named.length > 1 && !named.every(isOthers)
        ? named.filter((one) => !isOthers(one))
        : named;
    const isVolume = channel === "flow" || channel === "totaliser";
    const scores = table.series.map((series) => {
      const isTaken = (this.taken.get(series.name) ?? channel) !== channel;
      const score = isTaken || isOthers(series) ? 0 : fit(series, channel);
      if (score === 0 || (score < CERTAIN && !suits(series, channel))) return 0;
      const isBasis = isVolume && isActual(series, channel) === (settings.flowBasis === "actual");
      return score + (isBasis ? 0.5 : 0) + (this.owner && certainDevice(series) ? 2 : 0);
    });
    const best = scores.reduce((most, score) => Math.max(most, score), 0);
    return table.series.filter((_, at) => best > 0 && scores[at] === best);
  }
}
