/** Eq. 22: coal meets the past demand for heat that methane no longer meets. */
import { fuelProperty } from "../../src/energy/fuels";
import { COAL_EMISSION_FACTOR } from "../../src/methodologies/common";
import { dwarfs, inGJ, overYear, sentTo, SLIP_RATIO, UNITS } from "../frame";
import type { Outlet, Part, Project, Uses } from "../frame";
import { exampleUse } from "./baselineUse";
import { DISPLACED_SYMBOLS } from "./displaced";

const SUPPLIERS: readonly Outlet[] = ["HEAT", "ELEC", "GAS", "OX"];
const LEAST_COAL = fuelProperty("Other bituminous coal", "CO2", "lower");
const EXAMPLE_GJ_PER_TONNE = { before: 40, now: 35 };

export function heatLeakage(project: Project, uses: Uses): Part {
  const tonnes = exampleUse(project, uses);
  const isSupplied = uses.outlets.some((outlet) => SUPPLIERS.includes(outlet));
  const others = project.displaced.filter((energy) => ["power", "vehicle"].includes(energy));
  const given = ["{TH_y}", inGJ(DISPLACED_SYMBOLS, others)].filter(Boolean).join("+");
  const leakage = {
    symbol: "LE_heat,y",
    termOf: "LE",
    description: "From coal that meets the rest of the demand for heat",
    unit: UNITS.tCO2e,
    reference: "Eq. 22",
    formula: "ACM.LEAKAGE({TH_hist}*{share},{TH_y},{EF_coal})",
  } as const;
  return {
    parameters: {
      Leakage: [
        {
          symbol: "TH_hist",
          description:
            "Mean yearly demand for heat that methane met in the three years before the project",
          unit: UNITS.GJ,
          example: EXAMPLE_GJ_PER_TONNE.before * tonnes,
        },
      ],
    },
    inputs: {
      Leakage: [
        {
          symbol: "TH_y",
          description: "Demand for heat that the project meets",
          unit: UNITS.GJ,
          kind: "metered",
          frequency: "Continuous",
          example: isSupplied ? EXAMPLE_GJ_PER_TONNE.now * tonnes : 0,
        },
        {
          symbol: "EF_coal",
          description: "Emission factor of the coal burnt for the unmet demand for heat",
          unit: UNITS.perGJ,
          kind: "level",
          frequency: "Yearly",
          default: { value: COAL_EMISSION_FACTOR, source: "IPCC, in table 26" },
          limits: { min: LEAST_COAL, by: "IPCC 2006, any coal" },
        },
      ],
    },
    calculation: { "Leakage and reductions": [overYear(project, leakage, ["share", "TH_y"])] },
    checks: [
      {
        description: "The heat that the project supplies is no more than its methane holds",
        reference: "Eq. 22",
        yearly: true,
        passes: `${given}<={CV_max}*${sentTo(uses, SUPPLIERS)}`,
        says: "correct TH_y, in GJ, or count the gas that meets it among the uses",
      },
      {
        description: `The demand that is met is under ${SLIP_RATIO} times the past demand`,
        reference: "Eq. 22",
        yearly: true,
        passes: `NOT(${dwarfs("{TH_y}", "{TH_hist}*{share}")})`,
        says: "enter both TH_hist and TH_y in GJ",
      },
      {
        description: `The past demand is under ${SLIP_RATIO} times the demand that is met, if any is`,
        reference: "Eq. 22",
        yearly: true,
        passes: `NOT(${dwarfs("{TH_hist}*{share}", "{TH_y}")})`,
        otherwise: "warning",
        says: "make sure that both TH_hist and TH_y are in GJ",
      },
    ],
  };
}
