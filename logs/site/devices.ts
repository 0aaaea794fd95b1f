/** Finds a site's devices in the names of its series, and the series that each may draw on. */
import { CHANNELS, ENERGIES } from "../channels";
import { type Doubts, listed, quoted } from "../plan/doubts";
import { type Brief, CERTAIN, suits } from "../plan/picker";
import type { Sample } from "../plan/sample";
import type { SeriesSample } from "../plan/seriesSample";
import type { Table } from "../plan/table";
import type { Channel, LogKind } from "../settings";
import { type DeviceName, kindIn, numberedDeviceIn } from "../text/deviceNames";
import { entryOf, type SeriesAnswers, type SiteAnswers } from "./answers";
import type { SiteDevice } from "./results";

const ALL_CHANNELS = Object.keys(CHANNELS) as Channel[];
const METERS: readonly Channel[] = ["flow", "totaliser", "methaneFlow", "methaneTotaliser"];
/** One instrument for these may serve every device on the same gas. */
const SHARED: readonly Channel[] = ["ch4", "gasTemperature", "gasPressure", "barometricPressure"];
/** The device of a meter whose heading names none. */
const UNNAMED = "Site";

/** Files with the same headings can be told apart by their names only, such as engine-1.csv. */
export function fileLabelsOf(
  samples: readonly Sample[],
  doubts: Doubts,
): (DeviceName | undefined)[] {
  const labels = samples.map(({ file }): DeviceName | undefined => {
    const stem = file.name.replace(/^.*[\\/]|\.\w+$/g, "");
    const [numbered, kind] = [numberedDeviceIn(stem), kindIn(stem)];
    if (numbered || !kind) return numbered && { ...numbered, isCertain: true };
    return {
      name: kind === "vam" ? "Oxidiser" : kind[0].toUpperCase() + kind.slice(1),
      kind,
      isCertain: true,
    };
  });
  const sharesHeading = (one: Sample, other: Sample): boolean =>
    one.headings.filter((heading) => other.headings.includes(heading)).length > 1;
  return labels.map((label, at) => {
    const isNeeded = labels.some(
      (other, there) =>
        other && other.name !== label?.name && sharesHeading(samples[at], samples[there]),
    );
    if (!label || !isNeeded || samples[at].headings.some((heading) => numberedDeviceIn(heading)))
      return undefined;
    doubts.assume(
      "columns.flow",
      `${samples[at].file.name} is of ${label.name}, by its name, where it does not say.`,
    );
    return label;
  });
}

/** A device's series with no number in the sample. It may be dead, or have run for a few days only. */
const isSilent = ({ numerals, device }: SeriesSample): boolean =>
  numerals.length === 0 && device?.isCertain === true;

export interface DeviceBrief extends SiteDevice {
  readonly brief: Brief;
}

class Site {
  readonly series: readonly SeriesSample[];
  /** The devices that each series is given to, by the user or by its name. */
  private readonly owners = new Map<SeriesSample, readonly string[]>();
  readonly kinds = new Map<string, LogKind | undefined>();

  constructor(
    tables: readonly Table[],
    private readonly answers: SiteAnswers,
  ) {
    this.series = tables
      .flatMap(({ series }) => series)
      .filter((one) => this.said(one).quantity !== "none");
    const open = this.series.filter((one) => !this.give(one, this.said(one).devices));
    const meters = open.filter((one) => this.measures(one, METERS));
    for (const one of meters.filter(({ device }) => device))
      this.give(one, [one.device?.name ?? ""]);
    // "Flow" beside "Flare temperature" is the flare's.
    const plants = new Set(
      open.flatMap(({ device }) =>
        device?.kind && !this.kinds.has(device.name) ? device.name : [],
      ),
    );
    const sole = this.kinds.size === 0 && plants.size === 1 ? [...plants][0] : UNNAMED;
    for (const one of meters.filter(({ device }) => !device)) this.give(one, [sole]);
    const metered = [...this.kinds.keys()];
    const rest = open.filter((one) => !meters.includes(one));
    for (const one of rest) this.give(one, this.ownerOf(one, metered));
    for (const one of rest.filter(({ device }) => device && this.kinds.has(device.name))) {
      if (!this.owners.has(one)) this.give(one, [one.device?.name ?? ""]);
    }
  }

  said({ name }: SeriesSample): SeriesAnswers {
    return entryOf(this.answers.series, name) ?? {};
  }

  /** Whatever the user says; else by its heading, for the kind of plant that the heading names. */
  fit(series: SeriesSample, channel: Channel, kind: LogKind): number {
    const { quantity } = this.said(series);
    if (quantity) return quantity === channel ? CERTAIN : 0;
    return series.fit(channel, kindIn(series.heading) ?? kind);
  }

  /** A device's own series for the channel; failing one, those that no device owns. */
  poolOf(name: string, channel: Channel, kind: LogKind): Set<SeriesSample> {
    const fitting = this.series.filter((one) => this.fit(one, channel, kind) > 0);
    const own = fitting.filter((one) => this.owners.get(one)?.includes(name));
    const mapped = own.filter((one) => this.said(one).devices);
    if (own.some((one) => suits(one, channel)) || !SHARED.includes(channel))
      return new Set(mapped.length > 0 ? mapped : own);
    const shared = fitting.filter((one) => !this.owners.has(one) && !one.device?.isCertain);
    return new Set(shared.length > 0 ? shared : own);
  }

  private measures(series: SeriesSample, channels: readonly Channel[]): boolean {
    const kind = series.device?.kind ?? "flow";
    if (channels.includes("flow") && isSilent(series) && this.fit(series, "flow", kind) > 0)
      return true;
    return channels.some(
      (channel) => this.fit(series, channel, kind) >= (suits(series, channel) ? 1 : CERTAIN),
    );
  }

  private ownerOf(series: SeriesSample, metered: readonly string[]): string[] | undefined {
    const { device } = series;
    if (device && metered.includes(device.name)) return [device.name];
    const isEnergy = this.measures(series, ENERGIES);
    if (device?.isCertain) return isEnergy ? [device.name] : undefined;
    const ofKind = metered.filter((name) => device?.kind && this.kinds.get(name) === device.kind);
    if (ofKind.length === 1) return ofKind;
    const isOtherKind = device?.kind && (this.kinds.get(metered[0]) ?? device.kind) !== device.kind;
    if (metered.length === 1 && !isOtherKind) return [...metered];
    return isEnergy ? [device?.name ?? UNNAMED] : undefined;
  }

  private give(series: SeriesSample, names?: readonly string[]): boolean {
    if (!names) return false;
    this.owners.set(series, names);
    for (const name of names) {
      const isOwn = series.device?.name === name || !this.said(series).devices;
      this.kinds.set(
        name,
        this.kinds.get(name) ?? kindIn(name) ?? (isOwn ? series.device?.kind : undefined),
      );
    }
    return true;
  }
}

export function devicesOf(tables: readonly Table[], answers: SiteAnswers): DeviceBrief[] {
  const site = new Site(tables, answers);
  return [...site.kinds].map(([name, guessed]) => {
    const {
      kind = guessed ?? "flow",
      series: columns,
      ...own
    } = entryOf(answers.devices, name) ?? {};
    const { decimalMark, referenceC, ambientKPa } = answers;
    const pools = new Map(
      ALL_CHANNELS.map((channel) => [channel, site.poolOf(name, channel, kind)]),
    );
    const isLive = (channel: Channel): boolean =>
      [...(pools.get(channel) ?? [])].some((one) => suits(one, channel));
    const fit: Brief["fit"] = (series, channel) => {
      if (!pools.get(channel)?.has(series)) return 0;
      // With nothing better, a silent series is read, so that its rows are accounted for.
      const isLast =
        channel === "flow" ? !METERS.some(isLive) : channel === "ch4" && !isLive(channel);
      return isSilent(series) && isLast ? CERTAIN : site.fit(series, channel, kind);
    };
    const brief: Brief = {
      settings: { decimalMark, referenceC, ambientKPa, needs: [], ...own, kind, columns },
      tables,
      channels: ALL_CHANNELS,
      isOfSite: true,
      fit,
      said: (series) => site.said(series),
    };
    return { name, kind, brief };
  });
}

const MAX_NAMED = 8;

/** Says which series serve several devices, and which hold numbers and are not read. */
export function noteUses(
  uses: ReadonlyMap<SeriesSample, readonly string[]>,
  answers: SiteAnswers,
  doubts: Doubts,
): void {
  const read = new Set(
    [...uses].flatMap(([{ name }, devices]) => (devices.length > 0 ? name : [])),
  );
  const unread = new Set<string>();
  for (const [{ name, numerals }, devices] of uses) {
    const said = entryOf(answers.series, name);
    if (!read.has(name) && numerals.length > 0 && said?.quantity !== "none") unread.add(name);
    if (devices.length > 1 && !said?.devices)
      doubts.assume("columns.ch4", `${quoted(name)} serves ${listed(devices, "and")}.`, name);
  }
  if (unread.size === 0) return;
  const names = [...unread].slice(0, MAX_NAMED).map(quoted);
  if (unread.size > MAX_NAMED) names.push(`${unread.size - MAX_NAMED} more`);
  doubts.assume("columns.flow", `Not read: ${listed(names, "and")}.`);
}
