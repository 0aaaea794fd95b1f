/** The parameters of the flare template. */
import { calendarDate } from "../../src/dates";
import { FLARE_V01_GWP, METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { STANDARD_PRESSURE_KPA, ZERO_CELSIUS_K } from "../../src/units";
import type { FlareSetup, Period } from "../hours";
import { calendarYearsOf } from "../hours/period";
import type { GwpOf } from "../hours/stream";
import {
  between,
  blanksIn,
  f,
  GWP,
  oneOf,
  parameter,
  parameterHeadings,
  type Check,
  type Parameter,
  type Ref,
  type Sheet,
} from "../kit";

/** IPCC AR5, for the made-up example under a version that prints none. */
const EXAMPLE_GWP = 28;
/** Sources give 0.7156 to 0.7175 kg/m³. */
const DENSITY_ROUNDING = 0.0016;
const DENSITY = between(0.6, 0.8, "0.0000", "Enter it in kg/m³: 0.716 at 0 °C.");

interface Given {
  readonly period: Period;
  readonly tool: FlareSetup["tool"];
  readonly gwp: number | null;
}

export interface FlareInputs {
  readonly gwp: GwpOf;
  readonly referenceC: Ref;
  readonly density: Ref;
  readonly direction: Ref;
  readonly checks: readonly Check[];
}

function gwpRows(sheet: Sheet, { period, tool, gwp }: Given): Map<number, Ref> {
  const entry: Pick<Parameter, "value" | "role" | "source"> =
    tool === "v01" && (gwp ?? FLARE_V01_GWP) === FLARE_V01_GWP
      ? { value: FLARE_V01_GWP, role: "default", source: "flare tool v01, eq. 15" }
      : { value: gwp ?? (sheet.book.isExample ? EXAMPLE_GWP : null) };
  const years = calendarYearsOf(period).map(({ first }) => calendarDate(first).year);
  const rowOf = (year: number): Ref =>
    parameter(sheet, {
      symbol: "GWP_CH4",
      description: `Global warming potential of methane in ${year}`,
      unit: "tCO2e/tCH4",
      kind: GWP,
      monitoring: "Fixed by the programme",
      name: `Flare_GWP${year}`,
      ...entry,
    });
  return new Map(years.map((year) => [year, rowOf(year)]));
}

function densityRows(sheet: Sheet): { referenceC: Ref; density: Ref; typed: Ref[] } {
  const printed = {
    role: "default",
    source: "flare tool, normal conditions",
    monitoring: "Fixed",
  } as const;
  const referenceC = parameter(sheet, {
    symbol: "T_ref",
    description: `Temperature to which the meter refers its volumes, at ${STANDARD_PRESSURE_KPA} kPa. Set it before you import a log.`,
    unit: "°C",
    kind: between(0, 25, "General", "Enter 0 to 25 °C."),
    value: 0,
    ...printed,
  });
  const normalK = parameter(sheet, {
    symbol: "T_n",
    description: "Temperature at normal conditions",
    unit: "K",
    kind: between(273, 274, "0.00", "Normal conditions are at 273.15 K."),
    value: ZERO_CELSIUS_K,
    ...printed,
  });
  const normal = parameter(sheet, {
    symbol: "ρ_CH4,n",
    description: "Density of methane at normal conditions",
    unit: "kg/m³",
    kind: DENSITY,
    value: METHANE_DENSITY_0C,
    ...printed,
  });
  const density = parameter(sheet, {
    symbol: "ρ_CH4",
    description: "Density of methane at the meter's reference temperature",
    unit: "kg/m³",
    kind: DENSITY,
    value: f`${normal}*${normalK}/(${normalK}+${referenceC})`,
    source: "Ideal gas law",
  });
  return { referenceC, density, typed: [referenceC, normalK, normal] };
}

export function flareInputs(sheet: Sheet, given: Given): FlareInputs {
  sheet.title("Flare: inputs");
  sheet.note("Yellow cells are yours to fill. Blue ones hold a default, which you may change.");
  parameterHeadings(sheet);
  const gwps = gwpRows(sheet, given);
  const { referenceC, density, typed } = densityRows(sheet);
  const direction = parameter(sheet, {
    symbol: "Late calibration",
    description:
      'Which way it moves the methane. "up" raises PE_flare, and so claims less. Choose "down" ' +
      "if the methane sent is also claimed as a reduction from these sheets.",
    unit: "",
    kind: { ...oneOf(["up", "down"]), align: "right" },
    value: "up",
    role: "default",
    source: "the direction that claims less for PE_flare",
    monitoring: "Fixed",
    name: "Flare_adjustment",
  });
  const [, normalK, normal] = typed;
  const constants: Check = {
    label: "The physical constants are unchanged",
    findings: [
      {
        when: f`OR(${normalK}<>${ZERO_CELSIUS_K},ABS(${normal}-${METHANE_DENSITY_0C})>${DENSITY_ROUNDING})`,
        verdict: "fail",
        says: `set T_n to ${ZERO_CELSIUS_K} and ρ_CH4,n to ${METHANE_DENSITY_0C}; for a meter at 20 °C, change T_ref`,
      },
    ],
  };
  const numbers = [...gwps.values(), ...typed];
  const sources = sheet.rangesOf("source");
  const check: Check = {
    label: "The inputs and their sources are given",
    findings: [
      {
        when: f`COUNT(${numbers[0].cell(0).to(normal).fixed})<${numbers.length}`,
        verdict: "incomplete",
        says: `enter every value on the sheet ${sheet.name}`,
      },
      { when: f`${blanksIn(sources)}>0`, verdict: "warning", says: "say where the GWP comes from" },
    ],
  };
  return {
    gwp: (year) => gwps.get(year) as Ref,
    referenceC,
    density,
    direction,
    checks: [check, constants],
  };
}
