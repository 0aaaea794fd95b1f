/** What comes of a site's logs. */
import type { DataReport, FileReport, LogHour } from "../results";
import type { Channel, LogKind } from "../settings";
import type { SiteAssumption, SiteQuestion } from "./answers";

export interface SiteSeries {
  /** Its key in `SiteAnswers.series`. */
  readonly name: string;
  readonly files: readonly string[];
  /** Undefined, with no devices, for a series that is not read. */
  readonly quantity?: Channel;
  readonly devices: readonly string[];
  readonly unit?: string;
  /** Its first few cells, as the file has them. They may start with "=". */
  readonly examples: readonly string[];
}

export interface SiteDevice {
  /** Its key in `SiteAnswers.devices`. */
  readonly name: string;
  /** "flow" where nothing says what the device is. */
  readonly kind: LogKind;
}

export interface SiteInspection {
  /** A workbook gives one for each sheet that holds readings. */
  readonly files: readonly { readonly name: string; readonly format: string }[];
  readonly series: readonly SiteSeries[];
  readonly devices: readonly SiteDevice[];
  /** An answer may raise another, and so may the reading of the whole files. */
  readonly questions: readonly SiteQuestion[];
  readonly assumptions: readonly SiteAssumption[];
}

export interface DeviceLog extends SiteDevice {
  /** `minutesRecorded` is the gas's coverage: 0 in an hour that holds only energy. */
  readonly hours: readonly LogHour[];
  readonly report: DataReport;
}

export interface SiteLog {
  readonly devices: readonly DeviceLog[];
  readonly series: readonly SiteSeries[];
  readonly files: readonly FileReport[];
  readonly assumptions: readonly SiteAssumption[];
}
