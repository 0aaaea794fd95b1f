/** PE_ME as ACM0008 v05 (eq. 2) and the seep methodology (eq. 11) have it. */
import { fuelProperty } from "../../src/energy/fuels";
import { UNITS, type Part, type Project, type Uses } from "../frame";
import { LEAST_CO2 } from "./fuelLimits";
import { drawnOrigin, MIXED_FACTOR, powerFactor } from "./power";

/** The example uses `perTonne` for each tonne of methane. */
const KINDS = {
  electricity: { tag: "ELEC", words: "electricity", unit: UNITS.MWh, perTonne: 0.2 },
  heat: { tag: "HEAT", words: "heat", unit: UNITS.GJ, perTonne: 0.1 },
  fuel: { tag: "FossFuel", words: "fossil fuel", unit: UNITS.GJ, perTonne: 0.05 },
} as const;

export function consumption({ ownEnergy, answers }: Project, uses: Uses, reference: string): Part {
  if (ownEnergy.length === 0) return {};
  const kinds = ownEnergy.map((energy) => KINDS[energy]);
  return {
    parameters: {
      "Emission factors": [
        ownEnergy.includes("heat") && {
          symbol: "CEF_HEAT",
          description: "Heat that the project uses: its fuel's factor over the boiler's efficiency",
          unit: UNITS.perGJ,
          example: 0.11,
        },
        ownEnergy.includes("fuel") && {
          symbol: "CEF_FossFuel",
          description: "Fossil fuel that the project burns",
          unit: UNITS.perGJ,
          limits: LEAST_CO2,
          example: fuelProperty("Gas/diesel oil", "CO2", "upper"),
        },
      ],
    },
    inputs: {
      "The project's own energy": kinds.map(({ tag, words, unit, perTonne }) => ({
        symbol: `CONS_${tag},PJ`,
        description: `Additional ${words} to capture, use or destroy methane`,
        unit,
        ...((tag === "ELEC" ? uses.energy("drawn") : undefined) ?? {
          kind: "metered",
          frequency: "Continuous",
          example: (year) => Math.round(perTonne * uses.exampleTonnes(year)),
        }),
      })),
    },
    calculation: {
      "Project emissions": [
        ownEnergy.includes("electricity") && {
          symbol: "CEF_ELEC",
          description: "Emission factor of the electricity that the project uses",
          unit: UNITS.perMWh,
          reference,
          formula: powerFactor(drawnOrigin(answers) ?? "grid", MIXED_FACTOR),
        },
        {
          symbol: "PE_ME,y",
          termOf: "PE",
          description: "From energy used to capture and use methane",
          unit: UNITS.tCO2e,
          reference,
          formula: kinds.map(({ tag }) => `{CONS_${tag},PJ}*{CEF_${tag}}`).join("+"),
        },
      ],
    },
  };
}
