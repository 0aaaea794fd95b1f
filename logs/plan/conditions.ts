/** Settles the conditions that a log's volumes are at, and the zero of its pressure. */
import { convertVolume, NORMAL_CONDITIONS } from "../../src/gas/conditions";
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import type { Unit } from "../channels";
import type { LogSettings } from "../settings";
import { says } from "../text/headings";
import { referenceIn } from "../text/unitNames";
import type { ColumnSample } from "./columnSample";
import { type Doubts, quoted } from "./doubts";

/** 60 °F, the gas trade's standard for cubic feet. */
const STANDARD_FEET_C = 140 / 9;

const about = ({ sample, heading }: ColumnSample): string =>
  `${sample.source.name}: ${quoted(heading)}`;

/** True where the volumes are as they stand in the pipe, and must be corrected row by row. */
export function isUncorrected(
  column: ColumnSample,
  unit: Unit,
  { flowBasis }: LogSettings,
  doubts: Doubts,
): boolean {
  if (flowBasis) return flowBasis === "actual";
  if (unit.basis) return unit.basis === "actual";
  if (says(column.heading, "actual")) {
    const text = `${quoted(column.heading)} is as in the pipe, and is corrected row by row.`;
    doubts.assume("flowBasis", text);
    return true;
  }
  if (says(column.heading, "normal") || referenceIn(column.heading) !== undefined) return false;
  if (unit.volume === "cf") {
    doubts.ask("flowBasis", `${about(column)} is in plain cubic feet. At what conditions?`, [
      { value: "reference", label: "standard: the meter corrects them" },
      { value: "actual", label: "actual: as they are in the pipe" },
    ]);
  }
  const text = `${quoted(column.heading)} is already corrected for pressure and temperature.`;
  doubts.assume("flowBasis", text);
  return false;
}

function meterReference(
  column: ColumnSample,
  unit: Unit,
  settings: LogSettings,
  doubts: Doubts,
): number {
  const written = [column.heading, ...column.under].map(referenceIn).find((c) => c !== undefined);
  const stated = settings.meterReferenceC ?? written;
  if (stated !== undefined) return stated;
  if (unit.volume === "Sm³") {
    const text = `${about(column)} is in standard m³, which differ by country. At what temperature?`;
    const choices = [15, 20, 0].map((value) => ({ value, label: `${value} °C` }));
    doubts.ask("meterReferenceC", text, choices);
    return 0;
  }
  const isFeet = unit.volume?.endsWith("cf") ?? false;
  const celsius = unit.basis === "normal" ? 0 : (settings.referenceC ?? 0);
  const shown = isFeet ? "60 °F" : `${celsius} °C`;
  doubts.assume("meterReferenceC", `The meter's volumes are at ${shown} and 101.325 kPa.`);
  return isFeet ? STANDARD_FEET_C : celsius;
}

/** What brings a corrected volume from the meter's reference temperature to that of the hours. */
export function referenceFactor(
  column: ColumnSample,
  unit: Unit,
  settings: LogSettings,
  doubts: Doubts,
): number {
  const from = meterReference(column, unit, settings, doubts);
  const to = settings.referenceC ?? 0;
  const at = (temperatureC: number): typeof NORMAL_CONDITIONS => ({
    ...NORMAL_CONDITIONS,
    temperatureC,
  });
  return convertVolume(1, at(from), at(to));
}

/** What a pressure is measured from. A vacuum is below the air's, whichever sign it is logged with. */
export type PressureZero = "absolute" | "gauge" | "vacuum";

export function pressureZeroOf(
  column: ColumnSample,
  unit: Unit,
  { pressureBasis }: LogSettings,
  doubts: Doubts,
): PressureZero {
  const words = [column.heading, ...column.under].join(" ");
  const isVacuum = says(words, "vacuum");
  const isGauge = isVacuum || says(words, "gauge");
  const written = isGauge === says(words, "absolute") ? undefined : isGauge ? "gauge" : "absolute";
  const basis = pressureBasis ?? unit.basis ?? written;
  if (basis === "gauge" && isVacuum) {
    const text = `${quoted(column.heading)} is below the air's pressure, whatever its sign.`;
    doubts.assume("pressureBasis", text);
    return "vacuum";
  }
  if (basis) return basis === "gauge" ? "gauge" : "absolute";
  doubts.ask("pressureBasis", `${about(column)} could be gauge or absolute. Which is it?`, [
    { value: "gauge", label: "gauge: above or below the air's pressure" },
    { value: "absolute", label: "absolute" },
  ]);
  return "absolute";
}

export function askAmbient(column: ColumnSample, doubts: Doubts): void {
  const text =
    `${about(column)} is a gauge pressure, and the log has no barometer. ` +
    "What is the air's pressure at the site, in kPa?";
  // The standard atmosphere.
  const choices = [
    { value: STANDARD_PRESSURE_KPA, label: "101.325 kPa, at sea level" },
    { value: 95.5, label: "95.5 kPa, at 500 m" },
    { value: 89.9, label: "89.9 kPa, at 1,000 m" },
    { value: 84.6, label: "84.6 kPa, at 1,500 m" },
  ];
  doubts.ask("ambientKPa", text, choices);
}
