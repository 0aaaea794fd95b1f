/** The reference conditions of a site's gas meters. */
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { ZERO_CELSIUS_K } from "../../src/units";
import { devicesOf, readsVolume } from "../site/devices";
import type { Part, Test } from "./part";
import type { Project } from "./project";
import { levelIn } from "./units";

const DENSITY = levelIn("kg/m³", 4, 0.6, 0.8);
const NORMAL = "flare tool, normal conditions";

/** One density turns every metered volume into a mass. */
export const REFERENCE_CONDITIONS: Part = {
  parameters: {
    "Gas meters": [
      {
        symbol: "T_ref",
        description: "Temperature to which the meters refer their volumes, at one atmosphere",
        unit: levelIn("°C", 1, 0, 25),
        default: { value: 0, source: NORMAL },
      },
      {
        symbol: "T_n",
        description: "Temperature at normal conditions",
        unit: levelIn("K", 2, 273, 274),
        default: { value: ZERO_CELSIUS_K, source: NORMAL },
        limits: { min: ZERO_CELSIUS_K, max: ZERO_CELSIUS_K, by: "a physical constant" },
      },
      {
        symbol: "ρ_CH4,n",
        name: "Normal_density",
        description: "Density of methane at normal conditions",
        unit: DENSITY,
        default: { value: METHANE_DENSITY_0C, source: NORMAL },
        limits: {
          min: 0.714,
          max: 0.717,
          by: "methane at 0 °C; for another temperature, change T_ref",
        },
      },
      {
        symbol: "ρ_CH4",
        name: "Meter_density",
        description: "Density of methane at the meters' reference temperature",
        unit: DENSITY,
        reference: "Ideal gas law",
        formula: "{ρ_CH4,n}*{T_n}/({T_n}+{T_ref})",
      },
    ],
  },
};

/** 0.67 kg/m³ is the texts' rounding of 0.667. */
const DENSITY_TOLERANCE = 0.01;

/** For a density that raises the baseline: above the meters' own, it claims up to 7% too much. */
export function sameReference(project: Project, density: string): Test | false {
  return (
    devicesOf(project).some(readsVolume) && {
      description: `${density} is no higher than the density at the meters' reference temperature`,
      passes: `{${density}}<={ρ_CH4}*(1+${DENSITY_TOLERANCE})`,
      otherwise: "warning",
      says: "it is higher: make sure that its readings refer to a lower temperature than T_ref",
    }
  );
}
