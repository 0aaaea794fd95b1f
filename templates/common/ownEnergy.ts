/** PE_ME as ACM0008 v08 and AMS-III.W have it: by TOOL05 and TOOL03. */
import { ELECTRICITY_DEFAULTS } from "../../src/energy/electricity";
import { fuelProperty } from "../../src/energy/fuels";
import { amountIn, levelIn, sumOf, UNITS, type Part, type Project, type Uses } from "../frame";

const DIESEL = "Gas/diesel oil";

/** `reference` is the methodology's own equation or paragraph. */
export function ownEnergy(project: Project, uses: Uses, reference: string): Part {
  const [electricity, fuel] = (["electricity", "fuel"] as const).map((energy) =>
    project.ownEnergy.includes(energy),
  );
  const metered = { kind: "metered", frequency: "Continuous" } as const;
  const yearly = { kind: "level", frequency: "Yearly" } as const;
  return {
    inputs: {
      "The project's own energy": [
        electricity && {
          ...metered,
          symbol: "EC_PJ,y",
          description: "Electricity that the project draws from the grid",
          unit: UNITS.MWh,
          example: (year) => Math.round(uses.exampleTonnes(year) / 5),
        },
        electricity && {
          ...yearly,
          symbol: "TDL_y",
          description: "Transmission and distribution losses of that electricity",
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
            "Net calorific value of that fuel; failing an analysis, the IPCC's upper bound",
          unit: levelIn("GJ/t", 2, 0.5, 150),
          example: fuelProperty(DIESEL, "NCV", "upper"),
        },
        fuel && {
          ...yearly,
          symbol: "EF_CO2,y",
          description: "Emission factor of that fuel; failing an analysis, the IPCC's upper bound",
          unit: UNITS.perGJ,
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
          formula: "EF.ELECTRICITY({EC_PJ,y},{EF_grid,y},{TDL_y})",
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
