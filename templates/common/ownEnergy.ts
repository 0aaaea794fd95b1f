/** PE_ME as ACM0008 v08 and AMS-III.W have it: by TOOL05 and TOOL03. */
import { ELECTRICITY_DEFAULTS } from "../../src/energy/electricity";
import { fuelProperty } from "../../src/energy/fuels";
import { amountIn, levelIn, sumOf, UNITS, type Part, type Project, type Uses } from "../frame";
import { LEAST_CO2 } from "./fuelLimits";
import { drawnOrigin, type Origin } from "./power";

const DIESEL = "Gas/diesel oil";

const FROM_GRID = "EF.ELECTRICITY({EC_PJ,y},{EF_grid,y},{TDL_y})";
const FROM_CAPTIVE = "{EC_PJ,y}*{EF_captive,y}";

/** TOOL05's scenarios A, B and C.III. A captive plant has no losses, and of both the higher counts. */
const DRAWN: Readonly<Record<Origin, { from: string; formula: string }>> = {
  grid: { from: "the grid", formula: FROM_GRID },
  captive: { from: "the captive plant", formula: FROM_CAPTIVE },
  both: { from: "the grid and the captive plant", formula: `MAX(${FROM_GRID},${FROM_CAPTIVE})` },
};

/** `reference` is the methodology's own equation or paragraph. */
export function ownEnergy(project: Project, uses: Uses, reference: string): Part {
  const [electricity, fuel] = (["electricity", "fuel"] as const).map((energy) =>
    project.ownEnergy.includes(energy),
  );
  const origin = drawnOrigin(project.answers) ?? "grid";
  const metered = { kind: "metered", frequency: "Continuous" } as const;
  const yearly = { kind: "level", frequency: "Yearly" } as const;
  return {
    inputs: {
      "The project's own energy": [
        electricity && {
          symbol: "EC_PJ,y",
          description: `Electricity that the project draws from ${DRAWN[origin].from}`,
          unit: UNITS.MWh,
          ...(uses.energy("drawn") ?? {
            ...metered,
            example: (year) => Math.round(uses.exampleTonnes(year) / 5),
          }),
        },
        electricity &&
          origin !== "captive" && {
            ...yearly,
            symbol: "TDL_y",
            description: "Transmission and distribution losses of the project's electricity",
            unit: UNITS.share,
            default: { value: ELECTRICITY_DEFAULTS.project.losses, source: "TOOL05, project use" },
          },
        fuel && {
          ...metered,
          symbol: "FC_y",
          description: "Fossil fuel that the project burns",
          unit: amountIn("t", 1),
          example: 12,
        },
        fuel && {
          ...yearly,
          symbol: "NCV_y",
          description:
            "Net calorific value of the project's fuel; failing an analysis, the IPCC's upper bound",
          unit: levelIn("GJ/t", 2, 0.5, 150),
          example: fuelProperty(DIESEL, "NCV", "upper"),
        },
        fuel && {
          ...yearly,
          symbol: "EF_CO2,y",
          description:
            "Emission factor of the project's fuel; failing an analysis, the IPCC's upper bound",
          unit: UNITS.perGJ,
          limits: LEAST_CO2,
          example: fuelProperty(DIESEL, "CO2", "upper"),
        },
      ],
    },
    calculation: {
      "Project emissions": [
        electricity && {
          symbol: "PE_ELEC,y",
          description: "From the project's use of electricity",
          unit: UNITS.tCO2e,
          reference: "TOOL05 eq. 1",
          formula: DRAWN[origin].formula,
        },
        fuel && {
          symbol: "PE_FF,y",
          description: "From the project's use of fossil fuel",
          unit: UNITS.tCO2e,
          reference: "TOOL03 eq. 1, 4",
          formula: "{FC_y}*{NCV_y}*{EF_CO2,y}",
        },
        (electricity || fuel) && {
          symbol: "PE_ME,y",
          termOf: "PE",
          description: "From energy used to capture and use methane",
          unit: UNITS.tCO2e,
          reference,
          formula: sumOf([electricity && "PE_ELEC,y", fuel && "PE_FF,y"]),
        },
      ],
    },
  };
}
