/** Eq. 14 to 16: the emission factors of the energy that the project displaces. */
import { fuelProperty } from "../../src/energy/fuels";
import { VEHICLE_FUELS } from "../../src/methodologies/acm0008v08";
import { captivePlant, displacedPower, LEAST_BOILER_EFFICIENCY, MOST_CO2 } from "../common";
import { needsCaptivePlant, powerFactor, replacedOrigin } from "../common";
import { UNITS, type EnergySymbols, type Part, type Project } from "../frame";
import { oneOf } from "../kit";

export const DISPLACED_SYMBOLS: EnergySymbols = {
  power: "EG_use,ELEC,y",
  heat: "EG_use,HEAT,y",
  gas: "EG_use,GAS,y",
  vehicle: "EG_use,VE,y",
};

export const DISPLACED_FACTORS: EnergySymbols = {
  power: "EF_ELEC,y",
  heat: "EF_H,y",
  gas: "EF_GAS",
  vehicle: "EF_VE",
};

const NATURAL_GAS = fuelProperty("Natural gas", "CO2", "lower");

export function displacedFactors({ displaced, answers }: Project): Part {
  const origin = replacedOrigin(answers);
  const [heat, gas, vehicle] = (["heat", "gas", "vehicle"] as const).map((energy) =>
    displaced.includes(energy),
  );
  return {
    parts: [
      needsCaptivePlant(answers) && captivePlant("TOOL05 option B1"),
      // TOOL05's case C.III takes the factor that claims less.
      origin !== undefined &&
        displacedPower(powerFactor(origin, "MIN({EF_grid,y},{EF_captive,y})"), "Para 65"),
    ],
    parameters: {
      "Emission factors": [
        heat && {
          symbol: "EF_CO2,r",
          description:
            "Fuel of the baseline's heat: natural gas, unless the alternatives were analysed",
          unit: UNITS.perGJ,
          default: { value: NATURAL_GAS, source: "parameter table 6" },
          limits: MOST_CO2.solid,
        },
        heat && {
          symbol: "η_H,BL",
          name: "Eff_H_BL",
          description: "Net efficiency of the baseline's heat plant",
          unit: UNITS.efficiency,
          default: { value: 1, source: "para 67(b)" },
          limits: LEAST_BOILER_EFFICIENCY,
        },
        gas && {
          symbol: "EF_GAS",
          description: "Gas that the project's gas replaces in the grid",
          unit: UNITS.perGJ,
          default: { value: NATURAL_GAS, source: "IPCC 2006, natural gas, lower bound" },
          limits: MOST_CO2.gas,
        },
        vehicle && {
          symbol: "EF_CO2,v,q",
          description: "Fuel that the vehicles would have burnt",
          unit: UNITS.perGJ,
          limits: MOST_CO2.vehicle,
          example: fuelProperty("Motor gasoline", "CO2", "lower"),
        },
        vehicle && {
          symbol: "q",
          name: "Vehicle_fuel",
          description:
            "Displaced vehicle fuel: compressed natural gas (cng), or another, for which η_VE is 0.9",
          unit: { ...oneOf(VEHICLE_FUELS), label: "" },
          example: "other",
        },
        vehicle && {
          symbol: "EF_VE",
          description: "Emission factor of displaced vehicle fuel",
          unit: UNITS.perGJ,
          reference: "Eq. 16, para 69",
          formula: "ACM.EFVEHICLE({EF_CO2,v,q},{q})",
        },
      ],
    },
    inputs: {
      "Displaced energy": [
        heat && {
          symbol: "η_H,PJ,y",
          description: "Net efficiency of the project's heat plant",
          unit: UNITS.efficiency,
          kind: "level",
          frequency: "Yearly",
          example: 0.85,
        },
      ],
    },
    calculation: {
      "Emission factors of energy": [
        heat && {
          symbol: "EF_H,y",
          description: "Emission factor of displaced heat",
          unit: UNITS.perGJ,
          reference: "Eq. 14, 15",
          formula: "ACM.EFHEAT({EF_CO2,r},{η_H,PJ,y},{η_H,BL})",
        },
      ],
    },
  };
}
