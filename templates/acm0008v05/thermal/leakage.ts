/** Eq. 38 to 40: another fuel meets the thermal demand for which no methane is left. */
import { METHANE_NCV } from "../../../src/methodologies/acm0008v05/thermalDemand";
import { amountIn, levelIn, present, UNITS, type Part, type Project, type Uses } from "../../frame";
import { joined } from "../../kit";
import { exampleExtraction, type Log } from "./log";

/** Meters and logs of the same gas may differ by this share. */
const LOG_TOLERANCE = 0.01;

export function leakage(project: Project, uses: Uses, log: Log): Part[] {
  return [
    project.monitoring ? logged(project, uses, log) : estimated(project, uses),
    otherFuel(log),
  ];
}

/** A log that understates what the project took would understate the leakage. */
function logged(project: Project, uses: Uses, log: Log): Part {
  const metered = (["ELEC", "FL"] as const).filter((use) => project.uses.includes(use));
  if (metered.length === 0) return {};
  const sent = metered.map((use) => `{${uses.sent(use)}}`).join("+");
  return {
    calculation: {
      "Leakage and reductions": [
        {
          symbol: "MM_log,y",
          description: `Methane sent to power and the flare, by ${log.sheet}`,
          unit: UNITS.tCH4,
          reference: "Eq. 38",
          formula: (year) =>
            joined(
              "+",
              metered.map((use) => log.inYear(use, year)),
            ),
        },
      ],
    },
    checks: [
      {
        description: "The thermal log holds all the gas sent to power and the flare, within 1%",
        yearly: true,
        passes: `{MM_log,y}>=(${sent})*(1-${LOG_TOLERANCE})`,
        otherwise: "warning",
        says: "it holds less in a year, so the leakage may be too low",
      },
    ],
  };
}

function estimated(project: Project, uses: Uses): Part {
  const has = (use: "ELEC" | "HEAT" | "FL"): boolean => project.uses.includes(use);
  const diverted = present([
    has("ELEC") && uses.sent("ELEC"),
    has("HEAT") && "MM_HEAT,new,y",
    has("FL") && uses.sent("FL"),
  ]);
  const metered = { unit: UNITS.tCH4, kind: "metered", frequency: "Daily" } as const;
  return {
    inputs: {
      Leakage: [
        {
          ...metered,
          symbol: "ME_y",
          description: "All methane that the mine drains",
          example: (year) => exampleExtraction(project, uses, year),
        },
        has("HEAT") && {
          ...metered,
          symbol: "MM_HEAT,new,y",
          description: "Methane sent to uses of heat that the baseline lacks",
          example: (year) => uses.exampleSent("HEAT", year),
        },
      ],
    },
    calculation: {
      "Leakage and reductions": [
        {
          symbol: "ME_left,y",
          description: "Methane that the project leaves for the old demand",
          unit: levelIn("tCH4 a day", 2, 0, Infinity),
          reference: "Eq. 36",
          formula: `(${["ME_y", ...diverted].map((symbol) => `{${symbol}}`).join("-")})/{days}`,
        },
      ],
    },
  };
}

function otherFuel(log: Log): Part {
  return {
    parameters: {
      Leakage: [
        {
          symbol: "NCV_CH4",
          description: "Net calorific value of methane: 50 if pure",
          unit: levelIn("GJ/tCH4", 1, METHANE_NCV.min, METHANE_NCV.max),
          example: 50,
        },
        {
          symbol: "NCV_AF",
          description: "Net calorific value of the fuel that is burnt when no methane is left",
          unit: levelIn("GJ/t or GJ/m³", 3, 0.001, 150),
          example: 25.8,
        },
        {
          symbol: "EF_AF",
          description: "Emission factor of that fuel",
          unit: UNITS.perGJ,
          example: 0.0946,
        },
        {
          symbol: "OXID",
          description: "Share of that fuel's carbon that is oxidised",
          unit: UNITS.efficiency,
          default: { value: 1, source: "IPCC 2006" },
        },
      ],
    },
    calculation: {
      "Leakage and reductions": [
        {
          symbol: "TH_unmet,y",
          description: "Thermal demand for which no methane is left",
          unit: UNITS.tCH4,
          reference: "Eq. 36, 37",
          formula: (year) => log.inYear("unmet", year),
        },
        {
          symbol: "ED_th,y",
          description: "Thermal energy that the project displaces",
          unit: UNITS.GJ,
          reference: "Eq. 38",
          formula: "{TH_unmet,y}*{NCV_CH4}",
        },
        {
          symbol: "Q_AF,y",
          description: "Other fuel burnt in its place",
          unit: amountIn("t or m³", 1),
          reference: "Eq. 39",
          formula: "{ED_th,y}/{NCV_AF}",
        },
        {
          symbol: "LE_d,y",
          termOf: "LE",
          description: "From that fuel",
          unit: UNITS.tCO2e,
          reference: "Eq. 40",
          formula: "{Q_AF,y}*{NCV_AF}*{EF_AF}*{OXID}",
        },
      ],
    },
  };
}
