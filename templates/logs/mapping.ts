/** Which of the workbook's devices each series goes to: by its name where that is plain, else asked. */
import { InputError } from "../../src/errors";
import type { Channel, LogKind, SiteAnswers, SiteInspection, SiteSeries } from "../../logs";
import { entryOf } from "../../logs";
import { ENERGIES } from "../../logs/channels";
import { deviceIn } from "../../logs/text/deviceNames";
import type { DeviceKind, ListedDevice } from "../site/names";
import { takesGas } from "./target";

/** As a series' device, it leaves the series out. */
export const NOWHERE = "none";

export const LOG_KIND: Readonly<Record<DeviceKind, LogKind>> = {
  engine: "engine",
  flare: "flare",
  boiler: "boiler",
  oxidiser: "vam",
  offtake: "flow",
  export: "flow",
  import: "flow",
};

export const METER_READS: Readonly<Partial<Record<DeviceKind, Channel>>> = {
  export: "exportedPower",
  import: "importedPower",
};

const GAS_METERS: readonly Channel[] = ["flow", "totaliser", "methaneFlow", "methaneTotaliser"];
/** What devices behind one flow meter have in common. */
const OF_LINE: readonly Channel[] = [...GAS_METERS, "ch4", "gasTemperature", "gasPressure"];
const isAmong = (channels: readonly Channel[], { quantity }: SiteSeries): boolean =>
  channels.some((one) => one === quantity);
const isSiteMeter = (series: SiteSeries): boolean => isAmong(Object.values(METER_READS), series);

/** "ENGINE_03" and "Engine 3" have the same. */
function wordsOf(text: string): string[] {
  const words = text
    .normalize("NFKC")
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .match(/\p{Script=Han}|[^\P{L}\p{Script=Han}]+|\d+/gu);
  return (words ?? []).map((word) => word.replace(/^0+(?=\d)/, ""));
}

/** Beside a name, it makes another: "Flare 2" is not "Flare", nor "Engine 1 B" "Engine 1". */
const NUMBERING = /^(\d+|[a-f]|i{1,3}|iv|no|nr|号)$/;

function holds(text: string, name: string): boolean {
  const [words, wanted] = [wordsOf(text), wordsOf(name)];
  const at = words.findIndex((_, from) => wanted.every((word, on) => words[from + on] === word));
  if (wanted.length === 0 || at < 0) return false;
  return (
    !NUMBERING.test(words[at + wanted.length] ?? "") && !/^(\d+|号)$/.test(words[at - 1] ?? "")
  );
}

/** The devices that a series' name speaks of, by their own name or their meter's. */
function namedIn(series: SiteSeries, devices: readonly ListedDevice[]): ListedDevice[] | undefined {
  const text = series.name.replace(/\([^)]*\)$|\[[^\]]*\]$/, "");
  const isOfLine = series.quantity === undefined || isAmong(OF_LINE, series);
  const namesOf = ({ name, flowMeter, analyser }: ListedDevice): string[] => [
    name,
    ...(isOfLine ? [flowMeter] : []),
    // An analyser's flow is that of its sample.
    ...(isOfLine && !isAmong(GAS_METERS, series) ? [analyser] : []),
  ];
  const held = [...new Set(devices.flatMap(namesOf))].filter((name) => holds(text, name));
  const longest = held.filter((name) => !held.some((one) => one !== name && holds(one, name)));
  if (longest.length === 0) return undefined;
  return longest.length > 1 ? [] : devices.filter((one) => namesOf(one).includes(longest[0]));
}

export interface Mapping {
  /** By series. None is nowhere; a series that is absent is left to the reader. */
  readonly places: ReadonlyMap<string, readonly ListedDevice[]>;
  /** The series that have to be asked about. */
  readonly open: readonly SiteSeries[];
}

class Mapper implements Mapping {
  readonly places = new Map<string, readonly ListedDevice[]>();
  readonly open: SiteSeries[] = [];

  constructor(
    private readonly log: SiteInspection,
    private readonly devices: readonly ListedDevice[],
    answers: SiteAnswers,
  ) {
    for (const series of log.series) this.byName(series, answers);
    for (const series of log.series) {
      if (this.isLeft(series) && isSiteMeter(series)) this.byQuantity(series);
    }
    for (const { name, kind } of log.devices) this.byFellows(name, kind);
    for (const series of log.series) if (isAmong(OF_LINE, series)) this.alongLine(series);
  }

  private isLeft(series: SiteSeries): boolean {
    return !this.places.has(series.name) && !this.open.includes(series);
  }

  private has(device: ListedDevice, channels: readonly Channel[]): boolean {
    return this.log.series.some(
      (one) => isAmong(channels, one) && this.places.get(one.name)?.includes(device),
    );
  }

  /** An answer that names a device which has since gone is asked for again. */
  private byName(series: SiteSeries, answers: SiteAnswers): void {
    const { devices: said, quantity } = entryOf(answers.series, series.name) ?? {};
    const given = said?.filter((name) => name !== NOWHERE);
    if (quantity === NOWHERE || given?.length === 0) return void this.places.set(series.name, []);
    const found = given
      ? this.devices.filter(({ name }) => given.some((one) => isSameName(one, name)))
      : namedIn(series, this.devices);
    // "Engine 1 export" is the site's export, or the engine's output: the name does not settle it.
    if (!found || (!given && isSiteMeter(series) && found.some(takesGas))) return;
    if (found.length >= (given?.length ?? 1)) this.places.set(series.name, found);
    else if (series.quantity) this.open.push(series);
  }

  private byQuantity(series: SiteSeries): void {
    const meters = this.devices.filter(({ kind }) => METER_READS[kind] === series.quantity);
    const isAlone = this.log.series.every(
      (one) => one === series || one.quantity !== series.quantity,
    );
    const isOfPlant = (namedIn(series, this.devices) ?? []).length > 0;
    if (!isOfPlant && (meters.length === 0 || (meters.length === 1 && isAlone)))
      this.places.set(series.name, meters);
    else this.open.push(series);
  }

  /** The rest of what the reader takes for one device. A shared analyser is left to the reader. */
  private byFellows(name: string, kind: LogKind): void {
    const own = this.log.series.filter(
      (one) => one.devices.length === 1 && one.devices[0] === name && !isSiteMeter(one),
    );
    // "Pump power" beside the only flow meter need not be that device's output.
    const isStranger = (one: SiteSeries): boolean =>
      isAmong(["power", "heat"], one) && (deviceIn(one.name)?.name ?? name) !== name;
    this.open.push(...own.filter((one) => this.isLeft(one) && isStranger(one)));
    const left = own.filter((one) => this.isLeft(one));
    if (left.length === 0) return;
    const gas = this.devices.filter(takesGas);
    const namesake = gas.filter((one) => isSameName(one.name, name));
    const ofKind = gas.filter((one) => kind === "flow" || LOG_KIND[one.kind] === kind);
    const isBare = /^(site|flare|engine|boiler|oxidiser|vam)$/i.test(name);
    const isOnly = this.log.devices.every((one) => one.name === name || one.kind !== kind);
    const sole = isBare && isOnly && ofKind.length === 1 ? ofKind : [];
    const ofMeter = this.places.get(own.find((one) => isAmong(GAS_METERS, one))?.name ?? "");
    const plain = ofMeter ?? (namesake.length > 0 ? namesake : sole);
    const meter = left.find((one) => isAmong(GAS_METERS, one));
    const wanted = meter ? GAS_METERS : left.flatMap(({ quantity }) => quantity ?? []);
    const isOfAny = kind === "flow" && !meter;
    const isFree = (isOfAny ? this.devices : ofKind).some((one) => !this.has(one, wanted));
    if (!ofMeter && plain.length === 0 && isFree) this.open.push(...left);
    else for (const one of left) this.places.set(one.name, plain);
  }

  private alongLine(series: SiteSeries): void {
    const own = this.places.get(series.name);
    const channels = isAmong(GAS_METERS, series)
      ? GAS_METERS
      : series.quantity && [series.quantity];
    if (!own || !channels) return;
    const fellows = this.devices.filter(
      (device) => own.some((one) => sharesMeter(one, device)) && !this.has(device, channels),
    );
    this.places.set(series.name, [...own, ...fellows]);
  }
}

const isSameName = (one: string, other: string): boolean =>
  wordsOf(one).join() === wordsOf(other).join();

export const sharesMeter = (one: ListedDevice, other: ListedDevice): boolean =>
  one === other ||
  (one.flowMeter !== "" && one.flowMeter.toLowerCase() === other.flowMeter.toLowerCase());

/** One meter's gas or energy must not be credited once for each of several devices. */
export function checkCountedOnce(series: SiteSeries, devices: readonly ListedDevice[]): void {
  const [first, ...others] = devices.filter(({ name }) => series.devices.includes(name));
  const isGas = isAmong(GAS_METERS, series);
  const second = others.find((one) => !isGas || !sharesMeter(first, one));
  if (!second || !(isGas || isAmong(ENERGIES, series))) return;
  const otherwise = isGas ? "they share one flow meter" : "the site has a meter of what it exports";
  throw new InputError(
    `"${series.name}" would count twice, for ${first.name} and for ${second.name}. Send it to one ` +
      `device, or update the workbook to say that ${otherwise}.`,
  );
}

/** `log` is what the reader makes of the files by itself and with the user's answers. */
export function mappingOf(
  log: SiteInspection,
  devices: readonly ListedDevice[],
  answers: SiteAnswers,
): Mapping {
  return new Mapper(log, devices, answers);
}
