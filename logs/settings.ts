/** What the user says about a log, and what is still to be asked. */
import { InputError } from "../src/errors";

/** "flow" is a gas meter alone, whose methane is sampled apart. */
export const LOG_KINDS = ["flare", "engine", "boiler", "vam", "barometric", "flow"] as const;
export type LogKind = (typeof LOG_KINDS)[number];

/** What a column can measure. */
export type Channel =
  | "flow"
  | "ch4"
  /** Of the exhaust or the combustion chamber. */
  | "temperature"
  /** Flame detected, or the plant running. */
  | "flame"
  /** A counter of gas volume: a check on the flow, or its source where there is no flow column. */
  | "totaliser"
  /** A counter of methane volume: a check only. */
  | "methaneTotaliser"
  | "gasTemperature"
  | "gasPressure"
  | "barometricPressure"
  | "exhaustO2"
  | "exhaustCh4"
  /** Electricity generated. This and the next three are rates, counters or each interval's amount. */
  | "power"
  | "exportedPower"
  | "importedPower"
  | "heat"
  /** A flow of methane alone, which needs no concentration. */
  | "methaneFlow";

/** "time" holds the time of day, where "date" holds the day alone. */
export type Role = "date" | "time" | Channel;

export const DATE_ORDERS = ["dmy", "mdy", "ymd"] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export type DecimalMark = "point" | "comma";

/** The manufacturer's specifications, ends included. Flows are at the reference conditions of the hours. */
export interface Limits {
  readonly minTemperatureC?: number;
  readonly maxTemperatureC?: number;
  readonly minFlowM3PerHour?: number;
  readonly maxFlowM3PerHour?: number;
}

/** A setting fills only what the files leave open. One that is missing is assumed, or asked. */
export interface LogSettings {
  readonly kind: LogKind;
  /**
   * What the caller's calculation cannot do without, beyond flow and methane. A temperature will
   * stand in for "flame". Default for a flare: a flame or a temperature, whichever the log has.
   */
  readonly needs?: readonly Channel[];
  /** A heading, or a column's number from 1. "none" leaves a suggested column unused. */
  readonly columns?: Readonly<Partial<Record<Role, string>>>;
  readonly units?: Readonly<Partial<Record<Channel, string>>>;
  /** A label that TextDecoder knows, such as "windows-1250". */
  readonly encoding?: string;
  readonly decimalMark?: DecimalMark;
  readonly dateOrder?: DateOrder;
  /** The end of its interval that a timestamp marks. Default "start". */
  readonly stamp?: "start" | "end";
  /** The longest time that one reading stands for. Default: the log's own step, as it changes. */
  readonly stepSeconds?: number;
  /** Volumes already corrected to reference conditions, or as they are in the pipe. */
  readonly flowBasis?: "reference" | "actual";
  /** The temperature to which the meter corrects its volumes, °C. */
  readonly meterReferenceC?: number;
  /** The pressure to which it corrects them. Default 101.325 kPa. */
  readonly meterReferenceKPa?: number;
  /** For a wet flow beside a dried sample: its water vapour, in per cent by volume. */
  readonly waterPercent?: number;
  /** Whether kWh, MWh or GJ are a counter's, or each interval's own. */
  readonly energyForm?: "counter" | "interval";
  /** The site's clock, in hours ahead of UTC. Timestamps that name a zone are brought to it. */
  readonly utcOffsetHours?: number;
  /** Statuses that mark a good reading, beyond the known ones, parted by commas. */
  readonly goodStatus?: string;
  /** The share of the rows or of the gas that may be left out unasked, in per cent. Default 5. */
  readonly maxLeftOutPercent?: number;
  /** The temperature to which the hours' volumes are referred, °C. Default 0. */
  readonly referenceC?: number;
  readonly pressureBasis?: "gauge" | "absolute";
  /** The site's air pressure, for a gauge pressure with no barometer beside it. */
  readonly ambientKPa?: number;
  /** With no flame column, a flame is a temperature above this. Default 500 °C. */
  readonly flameAboveC?: number;
  /** With none, every reading counts as within the specifications. */
  readonly limits?: Limits;
  /** A low-height flare, for the efficiency measured per reading under tool v04. */
  readonly lowHeight?: boolean;
}

/** The settings that concern how a file is written, whatever it measures. */
export type FormSettings = Pick<
  LogSettings,
  "columns" | "encoding" | "decimalMark" | "dateOrder" | "stamp" | "utcOffsetHours" | "goodStatus"
>;

/** Those that concern one series. */
export interface SeriesSettings extends Pick<
  LogSettings,
  | "flowBasis"
  | "meterReferenceC"
  | "meterReferenceKPa"
  | "waterPercent"
  | "pressureBasis"
  | "stepSeconds"
  | "energyForm"
> {
  readonly unit?: string;
}

export type SettingName =
  | Exclude<keyof LogSettings, "kind" | "needs" | "columns" | "units" | "limits" | "lowHeight">
  | `columns.${Role}`
  | `units.${Channel}`;

export interface Choice {
  readonly value: string | number;
  readonly label: string;
}

/** Something that changes the result and that the files cannot settle. */
export interface Question {
  readonly setting: SettingName;
  /** The cause, with its file, line and value. */
  readonly text: string;
  readonly choices: readonly Choice[];
}

/** A default that was applied, and the setting that changes it. */
export interface Assumption {
  readonly setting: SettingName;
  readonly text: string;
}

export class OpenQuestions extends InputError {
  constructor(readonly questions: readonly Question[]) {
    super(questions.map(({ text }) => text).join("\n"));
  }
}

/** The settings with one of them changed, as by the answer to a question. */
export function withSetting(
  settings: LogSettings,
  setting: SettingName,
  value: Choice["value"] | undefined,
): LogSettings {
  const [name, key] = setting.split(".");
  if (name !== "columns" && name !== "units") return { ...settings, [name]: value };
  return { ...settings, [name]: { ...settings[name], [key]: value } };
}
