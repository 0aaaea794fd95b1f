/** Step A: the methane that each source gives, and how much of it is eligible. */
import { SEEP_GAS_GRID_EFFICIENCY } from "../../src/methodologies/cbmSeeps";
import { IPCC_EFFICIENCIES, tracedGas } from "../common";
import { declinePart, exampleAmm } from "../decline";
import { methaneUses, present, sumOf, UNITS } from "../frame";
import type { Optional, Part, Project, Uses } from "../frame";
import { exampleCbm, wellsPart, type WellsPart, type WellsSpec } from "../wells";
import { SOURCES } from "./sources";

/** The example's hours swing about their mean, and must never fall short of its sources. */
const EXAMPLE_HEADROOM = 1.25;

/** Table 25 asks for the latest IPCC report, and that of 2006 allows more than the defaults of 1996. */
const EFFICIENCIES = {
  ELEC: { ...IPCC_EFFICIENCIES.ELEC, max: 1 },
  HEAT: { ...IPCC_EFFICIENCIES.HEAT, max: 1 },
  GAS: { ...IPCC_EFFICIENCIES.GAS, max: SEEP_GAS_GRID_EFFICIENCY },
};

/** A source whose gas goes to the uses. */
interface Drained {
  /** The symbols of all its methane, and of the eligible part. */
  readonly captured: string;
  readonly eligible: string;
  readonly example: (year: number) => number;
  /** Of `captured`, unless the source's own part gives that. */
  readonly row?: { readonly description: string; readonly reference: string };
  readonly part?: Part;
  readonly wells?: WellsPart;
}

export interface Methane {
  readonly uses: Uses;
  readonly parts: Optional<Part>;
  /** The symbol of each source's eligible methane. */
  readonly eligible: readonly string[];
  /** The symbol of all the methane of each source whose gas goes to the uses. */
  readonly drained: readonly string[];
  readonly wells?: WellsPart;
}

export function methane(project: Project): Methane {
  const { hasOxidiser, monitoring, hourly } = project;
  const drained = drainedSources(project);
  const isSole = drained.length === 1 && drained[0].row !== undefined;
  const { devices } = project.answers;
  const isMetered = hourly || (monitoring && Array.isArray(devices) && devices.length > 0);
  const headroom = isMetered && !isSole ? EXAMPLE_HEADROOM : 1;
  const uses = methaneUses(project, {
    efficiencies: EFFICIENCIES,
    exampleTonnes: (year) => headroom * drained.reduce((all, one) => all + one.example(year), 0),
    oxidiser: {
      exampleTonnes: () => 3000,
      source: "para 75",
      measured: {
        reference: "Eq. 20",
        formula: "VAM.EFFICIENCY({PC_CH4,VAM,y},{PC_CH4,exhaust,y})",
      },
    },
  });
  const sent = sumOf(project.uses.map(uses.sent));
  return {
    uses,
    parts: [
      isSole ? soleSource(drained[0], sent) : drained.length > 0 && meteredSources(drained, sent),
      hasOxidiser && VENTILATION_AIR,
      hasOxidiser && monitoring && !uses.isMetered("OX") && CONCENTRATIONS,
      ...drained.map(({ part, wells }) => part ?? wells ?? false),
    ],
    drained: drained.map(({ captured }) => captured),
    wells: drained.find(({ wells }) => wells)?.wells,
    eligible: present([...drained.map(({ eligible }) => eligible), hasOxidiser && "VAM_PJ,y"]),
  };
}

function drainedSources(project: Project): Drained[] {
  const sources = SOURCES.of(project.answers);
  const wells: WellsSpec = {
    version: "v08",
    underground: sources.includes("CBM"),
    openCast: sources.includes("openCast"),
  };
  return present<Drained>([
    sources.includes("CMM") && {
      captured: "CMM_PJ,y",
      eligible: "CMM_PJ,y",
      example: (year) => Math.min(9000, 7200 + 900 * year),
      row: { description: "CMM sent to all uses, all of it eligible", reference: "Para 28" },
    },
    (wells.underground || wells.openCast) && {
      captured: "CBM_PJ,y",
      eligible: "CBM_e,y",
      example: (year) => exampleCbm(wells, year),
      wells: wellsPart(project, wells),
    },
    sources.includes("AMM") && {
      captured: "AMM_PJ,y",
      eligible: "AMM_y",
      example: exampleAmm,
      row: { description: "AMM sent to all uses", reference: "Eq. 9" },
      part: declinePart(project),
    },
  ]);
}

/** All that the uses get then comes from it, so it needs no meter of its own. */
function soleSource({ captured, row }: Drained, sent: string): Part {
  const entry = row && { ...row, symbol: captured, unit: UNITS.tCH4, formula: sent };
  return { calculation: { "Eligible methane": [entry ?? false] } };
}

/** Methane that is credited in the baseline must be charged for its burning, so none may bypass the uses. */
function meteredSources(drained: readonly Drained[], sent: string): Part {
  const captured = sumOf(drained.map((source) => source.captured));
  return {
    inputs: {
      "Methane from each source": drained.map(
        ({ captured: symbol, row, example }) =>
          row !== undefined && {
            symbol,
            description: row.description,
            unit: UNITS.tCH4,
            kind: "metered",
            frequency: "Continuous",
            example,
          },
      ),
    },
    checks: [
      {
        description: "The sources give no more methane than the uses receive",
        yearly: true,
        passes: `ROUND(${captured}-(${sent}),1)<=0`,
        says: "they give more in a year: count only the gas that reaches a use",
      },
      tracedGas(captured, sent),
    ],
  };
}

const VENTILATION_AIR: Part = {
  calculation: {
    "Eligible methane": [
      {
        symbol: "VAM_PJ,y",
        description: "VAM sent to the oxidiser, all of it eligible",
        unit: UNITS.tCH4,
        reference: "Para 29",
        formula: "{MM_OX,y}",
      },
    ],
  },
};

const CONCENTRATION = { unit: UNITS.trace, kind: "level", frequency: "Continuous" } as const;

const CONCENTRATIONS: Part = {
  inputs: {
    Oxidiser: [
      {
        ...CONCENTRATION,
        symbol: "PC_CH4,VAM,y",
        description: "Mean methane concentration at the inlet",
        example: 0.006,
      },
      {
        ...CONCENTRATION,
        symbol: "PC_CH4,exhaust,y",
        description: "Mean methane concentration in the exhaust; 0 is read as not measured",
        example: 0.00024,
      },
    ],
  },
};
