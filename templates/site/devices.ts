/** The devices that the answers list, each checked, and the lines in which they share a flow meter. */
import { isoDate, serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import type { Basis } from "../../src/gas/massFlow";
import { flareCeiling } from "../frame/efficiency";
import { USES, type Project, type Use } from "../frame/project";
import { flareSetup, type FlareSetup, type Period } from "../hours";
import { givenRows, settledRow, type Row, type Simple } from "../questions";
import { prefixOf, type DeviceKind, type Grain, type ListedDevice } from "./names";
import { DEVICES, MAX_DEVICES, MAX_NAME_LENGTH } from "./questions";

/** A use, or the oxidiser of ventilation air. */
export type Outlet = Use | "OX";

export const OUTLET_OF: Readonly<Partial<Record<DeviceKind, Outlet>>> = {
  flare: "FL",
  engine: "ELEC",
  boiler: "HEAT",
  offtake: "GAS",
  oxidiser: "OX",
};

export type Output = "power" | "heat";

export interface Device extends ListedDevice {
  /** An electricity meter has none. */
  readonly gas?: "reference" | "actual" | "tonnes";
  readonly basis: Basis;
  readonly flare: FlareSetup;
  /** The most that a flare's type, height and tool let it destroy. */
  readonly mostShare: number;
  /** What its own meters of energy measure. */
  readonly outputs: readonly Output[];
  /** Whether its gas counts only while it runs. A flare's or oxidiser's efficiency covers that. */
  readonly runs: boolean;
  readonly shutOff: boolean;
  /** Its days in service, within the workbook's. */
  readonly service: Period;
}

export const readsVolume = ({ gas }: Device): boolean => gas !== undefined && gas !== "tonnes";

/** A blank month or year holds back the claim, where a blank hour or day is only not credited. */
export const isCoarse = ({ grain }: Device): boolean => grain === "months" || grain === "years";

/** The devices behind one flow meter, which share a sheet. */
export type Line = readonly [Device, ...Device[]];

/** The names of a workbook that lists no devices, which an import takes for these kinds. */
const USUAL_NAMES = { flare: "Flare", oxidiser: "Oxidiser" } as const;
const RESERVED = /^(site|site_months|log|meter\d+)$/i;

function refuse(name: string, problem: string): never {
  throw new InputError(`Device "${name}": ${problem}`);
}

function nameOf(row: Row, index: number): string {
  const name = typeof row.name === "string" ? row.name.trim() : "";
  if (name === "") throw new InputError(`Give device ${index + 1} a name.`);
  if (name.length > MAX_NAME_LENGTH || /[/\\?*:[\]~'"<>=]|\p{C}/u.test(name)) {
    refuse(
      name,
      `a sheet is named after it, so use ${MAX_NAME_LENGTH} characters at most, and none of / \\ ? * : [ ] ~ ' " < > =.`,
    );
  }
  const prefix = prefixOf(name).toLowerCase();
  if (RESERVED.test(prefix) || (prefix in USUAL_NAMES && prefix !== row.kind)) {
    refuse(name, "the workbook uses that name for something else. Choose another.");
  }
  return name;
}

/** Answers from a file have passed through no form. */
function checkFields(name: string, given: Row): void {
  for (const [id, answer] of Object.entries(given)) {
    const field = DEVICES.fields.find((one) => one.id === id);
    if (!field)
      refuse(name, `"${id}" is not one of ${DEVICES.fields.map((one) => one.id).join(", ")}.`);
    const allowed: Simple[] | undefined =
      field.kind === "one"
        ? field.choices.map(({ value }) => value)
        : field.kind === "yesNo"
          ? [true, false]
          : undefined;
    if (allowed && !allowed.includes(answer))
      refuse(name, `give "${id}" as one of ${allowed.join(", ")}.`);
  }
}

function serviceOf(name: string, row: Row, { firstDay, lastDay }: Project): Period {
  const dayOf = (answer: Simple, otherwise: number): number =>
    answer === null
      ? otherwise
      : (serialOfIso(String(answer)) ?? refuse(name, `give "${answer}" as a date, yyyy-mm-dd.`));
  const first = Math.max(firstDay, dayOf(row.from, firstDay));
  const last = Math.min(lastDay, dayOf(row.to, lastDay));
  if (last < first) {
    refuse(
      name,
      `it is in service on no day from ${isoDate(firstDay)} to ${isoDate(lastDay)}. Correct its days, or remove it.`,
    );
  }
  return { first, last };
}

function checkPlace({ name, kind, grain, gas }: Device, project: Project): void {
  const outlet = OUTLET_OF[kind];
  if (outlet === "OX" && !project.hasOxidiser) {
    refuse(name, "an oxidiser needs ventilation air among the sources of methane.");
  }
  if (outlet && outlet !== "OX" && !project.uses.includes(outlet)) {
    refuse(name, `choose "${USES[outlet]}" among the uses of the gas, or remove the device.`);
  }
  if (kind === "export" && !project.displaced.includes("power")) {
    refuse(name, "choose electricity among the displaced energy, or remove the meter.");
  }
  if (kind === "import" && !project.ownEnergy.includes("electricity")) {
    refuse(name, "choose electricity among the energy that the project uses, or remove the meter.");
  }
  if (gas === "tonnes" && (kind === "oxidiser" || (kind === "flare" && grain === "hours"))) {
    refuse(name, "its efficiency needs the concentration, so give its gas as a volume.");
  }
}

function deviceOf(given: Row, index: number, project: Project): Device {
  const row = settledRow(DEVICES, given);
  const name = nameOf(row, index);
  checkFields(name, given);
  const kind = row.kind as DeviceKind;
  const gas = OUTLET_OF[kind] && (row.gas as Device["gas"]);
  const named = (meter: Simple): string => String(meter ?? "").trim();
  const hasPower = !gas || (kind === "engine" && row.power === true);
  const device: Device = {
    name,
    kind,
    prefix: prefixOf(name),
    grain: row.grain as Grain,
    gas,
    basis: row.basis as Basis,
    flare: flareSetup(row),
    mostShare: flareCeiling(row).max ?? 0,
    outputs: (["power", "heat"] as const).filter((one) => (one === "power" ? hasPower : row.heat)),
    runs: kind === "engine" || kind === "boiler",
    shutOff: row.shutOff === true,
    flowMeter: gas ? named(row.flowMeter) || `${name} flow meter` : "",
    analyser:
      named(row.analyser) ||
      (gas && gas !== "tonnes" ? `${named(row.flowMeter) || name} analyser` : ""),
    service: serviceOf(name, row, project),
  };
  checkPlace(device, project);
  return device;
}

/** With `hourly`, a flare or an oxidiser that is not listed is a device by the hour. */
function impliedRows({ answers, hourly, uses, hasOxidiser }: Project, listed: Row[]): Row[] {
  const setup = Object.entries(answers).filter(([id]) =>
    DEVICES.fields.some((one) => one.id === id && id.startsWith("flare")),
  );
  const has = { flare: uses.includes("FL"), oxidiser: hasOxidiser };
  return (["flare", "oxidiser"] as const)
    .filter((kind) => hourly && has[kind] && listed.every((row) => row.kind !== kind))
    .map((kind) => ({ ...(Object.fromEntries(setup) as Row), name: USUAL_NAMES[kind], kind }));
}

export function devicesOf(project: Project): Device[] {
  const listed = project.monitoring ? givenRows(project.answers.devices) : [];
  const rows = [...listed, ...impliedRows(project, listed)];
  const devices = rows.map((row, index) => deviceOf(row, index, project));
  if (devices.filter(({ gas }) => gas).length > MAX_DEVICES || listed.length > DEVICES.maxRows) {
    throw new InputError(
      `A site has ${MAX_DEVICES} devices at most, and ${DEVICES.maxRows - MAX_DEVICES} electricity meters. ` +
        "List engines that share their meters as one device.",
    );
  }
  for (const device of devices) {
    const twin = devices.find(({ prefix }) => prefix.toLowerCase() === device.prefix.toLowerCase());
    if (twin !== device)
      refuse(device.name, `its name is too like that of "${twin?.name}". Choose another.`);
  }
  return devices;
}

/** Meters are told apart as a spreadsheet would, whatever the case. */
export const isSameMeter = (one: string, other: string): boolean =>
  one !== "" && one.toLowerCase() === other.toLowerCase();

export function linesOf(devices: readonly Device[]): Line[] {
  const lines: [Device, ...Device[]][] = [];
  const metering = ({ kind, grain, gas, basis, shutOff, service, analyser }: Device): string =>
    JSON.stringify([kind, grain, gas, basis, shutOff, service, analyser.toLowerCase()]);
  for (const device of devices) {
    const line = lines.find(([first]) => isSameMeter(first.flowMeter, device.flowMeter));
    if (line && !device.runs) {
      refuse(
        device.name,
        `only engines or boilers can share a flow meter, as it does with "${line[0].name}". Give it its own.`,
      );
    }
    if (line && metering(line[0]) !== metering(device)) {
      refuse(
        device.name,
        `it shares a flow meter with "${line[0].name}", so give both the same kind, data, gas, ` +
          "valve, analyser and days in service. Enter 0 running time while one is out of service.",
      );
    }
    if (line) line.push(device);
    else lines.push([device]);
  }
  return lines;
}
