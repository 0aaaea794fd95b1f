/** The questions that list a site's devices. */
import { flareQuestions } from "../hours";
import { givenRows, type Answers, type Choice, type Field, type ListQuestion } from "../questions";
import { KINDS, type DeviceKind } from "./names";

export const MAX_DEVICES = 40;
const MAX_ELECTRICITY_METERS = 8;
/** A sheet's name also takes " months" and a copy's suffix. */
export const MAX_NAME_LENGTH = 19;
const MAX_METER_LENGTH = 40;

const choices = (labels: Readonly<Record<string, string>>): Choice[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

const is =
  (...kinds: DeviceKind[]) =>
  ({ kind }: Answers): boolean =>
    kinds.includes(kind as DeviceKind);

const takesGas = is("engine", "flare", "boiler", "oxidiser", "offtake");
const isMonitoring = ({ purpose }: Answers): boolean => purpose === "monitoring";
const meterName = { kind: "text", maxLength: MAX_METER_LENGTH, initial: "" } as const;

const FIELDS: readonly Field[] = [
  {
    id: "name",
    kind: "text",
    label: "Name",
    maxLength: MAX_NAME_LENGTH,
    initial: "",
  },
  { id: "kind", kind: "one", label: "Kind", choices: choices(KINDS), initial: "engine" },
  {
    id: "grain",
    kind: "one",
    label: "Its data come",
    choices: choices({
      hours: "By hour, from logs",
      days: "By day",
      months: "By month",
      years: "By year",
    }),
    initial: "hours",
  },
  {
    id: "gas",
    kind: "one",
    label: "Its gas is given as",
    choices: choices({
      reference: "Volume at reference conditions, and concentration",
      actual: "Volume at the meter's temperature and pressure, and concentration",
      tonnes: "Tonnes of methane",
    }),
    initial: "reference",
    when: takesGas,
  },
  {
    id: "basis",
    kind: "one",
    label: "Flow and concentration are",
    choices: choices({
      dry: "Both dry",
      wet: "Both wet",
      "wet flow": "A wet flow and a dried sample",
    }),
    initial: "dry",
    when: (row) => takesGas(row) && row.gas !== "tonnes",
  },
  ...flareQuestions(is("flare")),
  {
    id: "power",
    kind: "yesNo",
    label: "It has its own electricity meter",
    initial: true,
    when: is("engine"),
  },
  {
    id: "heat",
    kind: "yesNo",
    label: "It has a heat meter",
    initial: false,
    when: is("engine", "boiler"),
  },
  {
    id: "shutOff",
    kind: "yesNo",
    label: "A valve shuts off its gas whenever it stops",
    hint: "Otherwise the gas of an hour, day or month counts in proportion to the running time.",
    initial: false,
    when: is("engine", "boiler"),
  },
  {
    ...meterName,
    id: "flowMeter",
    label: "Flow meter, if it is shared",
    hint: "Engines, or boilers, that name the same meter share one flow.",
    when: takesGas,
  },
  {
    ...meterName,
    id: "analyser",
    label: "Methane analyser, if it is shared",
    hint: "Devices that name the same analyser share its calibrations.",
    when: takesGas,
  },
  {
    id: "from",
    kind: "date",
    label: "First day in service, if later than the start",
    initial: null,
  },
  { id: "to", kind: "date", label: "Last day in service, if it was retired", initial: null },
];

export const DEVICES: ListQuestion = {
  id: "devices",
  kind: "rows",
  label: "Devices and electricity meters",
  hint: "Each gets a sheet for its readings. A use of the gas with no device takes one figure a year.",
  item: "device",
  fields: FIELDS,
  maxRows: MAX_DEVICES + MAX_ELECTRICITY_METERS,
  initial: [],
  // A site's next device is usually like its last.
  next: (rows) => {
    const last = rows.at(-1) ?? { name: "Engine 0" };
    const name = String(last.name).replace(/\s*(\d*)$/, (_, count) => ` ${Number(count || 1) + 1}`);
    return { ...last, name };
  },
  when: isMonitoring,
};

export const SPLITS: ListQuestion = {
  id: "splits",
  kind: "rows",
  label: "Further days on which a row of months or years starts",
  hint: "A late calibration adjusts the whole of each row that it touches, so split the row where it starts and ends.",
  item: "day",
  fields: [{ id: "day", kind: "date", label: "First day of the new row", initial: null }],
  maxRows: 200,
  initial: [],
  when: (answers) =>
    isMonitoring(answers) &&
    givenRows(answers.devices).some(({ grain }) => grain === "months" || grain === "years"),
};

export function listsDevice(answers: Answers, kind: DeviceKind): boolean {
  return isMonitoring(answers) && givenRows(answers.devices).some((row) => row.kind === kind);
}
