/** The rows above a table of gas readings: the conditions of its volumes, and its largest flow. */
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import {
  cell,
  f,
  signed,
  type Check,
  type Expression,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import { hourlyName } from "./readings";
import type { HoursOptions } from "./stream";

/** The columns that each of these rows takes. */
export const HEAD_COLUMNS = 9;

/** A reading this many times the level that one in twenty exceeds is a fault of the logger. */
export const SPIKE_RATIO = 5;
export const HIGH_ONE_IN = 20;

const LABEL = { span: 2 };
const LEFT = { align: "left" } as const;

/** An import reads these cells to match its volumes to them, and fills the last. */
export function conditionsRow(
  sheet: Sheet,
  subject: string,
  prefixes: readonly string[],
  options: Pick<HoursOptions, "referenceC" | "density" | "importedC">,
): { density: Ref; reference: Ref; check: Check } {
  const cells = sheet.row([
    cell("label", `Volumes are at ${STANDARD_PRESSURE_KPA} kPa and (°C)`, LABEL),
    cell("formula", f`${options.referenceC}`, LEFT),
    cell("label", "Methane's density (kg/m³)", LABEL),
    cell("formula", f`${options.density}`, { ...signed(4), ...LEFT }),
    cell("label", "Logs were imported at (°C)", LABEL),
    cell("optional", options.importedC ?? null, LEFT),
  ]);
  const [reference, density, imported] = (["reference", "density", "imported"] as const).map(
    (key, index) =>
      prefixes.map((prefix) => sheet.book.name(hourlyName(prefix, key), cells[2 * index + 1]))[0],
  );
  // A change from 0 to 20 °C after an import would take 6.8% off every mass, unseen.
  const changed = {
    when: f`AND(ISNUMBER(${imported}),${imported}<>${reference})`,
    verdict: "fail",
    says: f`"the logs were imported at "&${imported}&" °C; set T_ref back, or clear the readings and import them again"`,
  } as const;
  const label = `${subject}: volumes and density are at one temperature`;
  return { density, reference, check: { label, findings: [changed] } };
}

/** One filler value among the flows can outweigh a month of them. */
function mostPlausible(flows: Term): Expression {
  const count = f`COUNTIF(${flows},">0")`;
  const high = f`LARGE(${flows},INT(${count}/${HIGH_ONE_IN})+2)`;
  return f`IF(${count}>2,${SPIKE_RATIO}*${high},MAX(${flows}))`;
}

/** For readings that set a baseline, where no capacity could excuse a spike. */
export function noSpike(flows: Ref): Check {
  const says = f`"one is "&MAX(${flows})&": correct it, or enter 0 for a fault of the meter"`;
  return {
    label: `${flows.sheet}: no reading is far above the others`,
    findings: [{ when: f`MAX(${flows})>${mostPlausible(flows)}`, verdict: "fail", says }],
  };
}

export function spikeRow(sheet: Sheet, subject: string, unit: string, flows: () => Ref): Check {
  const level = { ...signed(1), ...LEFT };
  const [capacity, largest] = [2, 5].map((column) => sheet.ref(sheet.cursor, column).fixed);
  const limit = f`IF(ISNUMBER(${capacity}),${capacity},${mostPlausible(flows)})`;
  const verdict = sheet.row(
    [
      cell("label", `Capacity, if known (${unit})`, LABEL),
      cell("optional", null, level),
      cell("label", `Largest reading (${unit})`, LABEL),
      cell("formula", f`MAX(${flows})`, level),
      cell("label", "It is plausible", LABEL),
      cell("check", f`IFERROR(IF(${largest}>${limit},"FAILED","OK"),"FAILED")`, LEFT),
    ],
    "capacity",
  )[5];
  return {
    label: `${subject}: no reading is far above the others`,
    findings: [
      {
        when: f`${verdict.fixed}<>"OK"`,
        verdict: "fail",
        says: f`"one is "&${largest}&${` ${unit}; correct or clear it, or if it is right, enter the capacity above the readings`}`,
      },
    ],
  };
}
