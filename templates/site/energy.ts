/** Holds each device's energy against its own gas, which finds a slip of unit in either. */
import { METHANE_GROSS_CV, MOST_MWH_PER_TONNE } from "../../src/gas/energy";
import type { Project } from "../frame/project";
import { f, type Check, type Finding, type Ref, type Refs, type Term } from "../kit";
import type { Device, Output } from "./devices";

/** MWh or GJ from a tonne of methane. An engine gives about 5 MWh, and a boiler about 40 GJ. */
const LOW_YIELD: Readonly<Record<Output, { unusual: number; impossible: number }>> = {
  power: { unusual: 2.5, impossible: 1 },
  heat: { unusual: 20, impossible: 5 },
};
/** A test run at idle burns less, in tCH4. */
const LEAST_TONNES = 1;

export const givesEnergy = ({ gas, outputs }: Device): boolean =>
  gas !== undefined && outputs.length > 0;

function mostPerTonne({ displaced, symbols }: Project, output: Output): Term {
  if (output === "power") return MOST_MWH_PER_TONNE;
  const hasValue = displaced.some((energy) => energy === "power" || energy === "heat");
  return hasValue ? symbols.formula("{CV_max}") : METHANE_GROSS_CV;
}

/** For a month. `paired` is the methane sent on the days that have the device's first output. */
export function energyFindings(
  project: Project,
  { kind, outputs }: Device,
  row: Refs<Output | "metered" | "sent" | "yield" | "paired">,
): Finding[] {
  const [main] = outputs;
  const tooMuch = [f`${row.yield}>${mostPerTonne(project, "heat")}`];
  if (main === "power") tooMuch.push(f`${row.power}>${MOST_MWH_PER_TONNE}*${row.metered}`);
  const says = "more energy than its gas can give; check units";
  const excess: Finding = { when: f`OR(${tooMuch})`, verdict: "fail", says };
  // An engine's heat is a by-product, of which any part may be used.
  if (kind === "engine" && main === "heat") return [excess];
  const { unusual, impossible } = LOW_YIELD[main];
  return [
    excess,
    {
      when: f`${row.paired}>MAX(${LEAST_TONNES},${row[main]}/${impossible})`,
      verdict: "fail",
      says: "far too much gas for its energy; check units",
    },
    {
      when: f`${row[main]}<${unusual}*${row.sent}`,
      verdict: "warning",
      says: "little energy for its gas",
    },
  ];
}

/** One mistyped reading hides in a month's sum. A day's own gas would raise false alarms at a start. */
export function peakCheck(
  project: Project,
  { name }: Device,
  output: Output,
  days: { readonly energy: Ref; readonly methane: Ref },
): Check {
  const [energy, unit] = output === "power" ? ["electricity", "MWh"] : ["heat", "GJ"];
  const peak = f`MAX(${days.energy})`;
  const finding: Finding = {
    when: f`${peak}>${mostPerTonne(project, output)}*MAX(${days.methane})`,
    verdict: "fail",
    says: f`"one has "&ROUND(${peak},1)&${` ${unit}; correct or clear the wrong reading`}`,
  };
  return {
    label: `${name}: no day has more ${energy} than any day's gas gives`,
    findings: [finding],
  };
}
