/** What every device's sheet is given, and what it hands on. */
import type { Project } from "../frame/project";
import type { Hours } from "../hours/metering";
import type { Period } from "../hours/period";
import type { Check, Expression } from "../kit";
import type { Device } from "./devices";
import type { ExampleSite } from "./example";
import type { Register } from "./register";

export interface Site {
  readonly project: Project;
  readonly register: Register;
  /** Only in a made-up example. */
  readonly example?: ExampleSite;
}

/** A device's sums for some whole rows of its sheet. What it lacks is left out. */
export interface Sums {
  /** Hours with all their readings. */
  readonly covered: Expression;
  /** Rows of months or years that lack a reading. */
  readonly unfilled?: Expression;
  /** tCH4: all that its meters show, what is credited of that, and what a flare or oxidiser destroys. */
  readonly metered?: Expression;
  readonly sent?: Expression;
  readonly destroyed?: Expression;
  /** tCH4 that late calibrations took off what is sent. */
  readonly late?: Expression;
  /** tCH4 sent on the days, or in the longer rows, that have energy. */
  readonly paired?: Expression;
  /** MWh and GJ. */
  readonly power?: Expression;
  readonly heat?: Expression;
}

export interface MeteredLine {
  readonly sums: (device: Device, days: Period) => Sums;
  readonly checks: readonly Check[];
  /** For a flare or an oxidiser by the hour. */
  readonly hours?: Hours;
}
