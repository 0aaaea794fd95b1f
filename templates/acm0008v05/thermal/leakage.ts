/** Eq. 38 to 40: another fuel meets the thermal demand for which no methane is left. */
import { METHANE_NCV } from "../../../src/methodologies/acm0008v05/thermalDemand";
import { LEAST_CO2 } from "../../common";
import { amountIn, dwarfs, levelIn, present, sentTo, SLIP_RATIO, sumOf, UNITS } from "../../frame";
import type { Equation, Part, Project, Uses } from "../../frame";
import { f, joined, type Check } from "../../kit";
import { exampleExtraction, type Log } from "./log";

/** Meters and logs of the same gas may differ by this share. */
const LOG_TOLERANCE = 0.01;
const DAILY = levelIn("tCH4 a day", 2, 0, Infinity);

/** The methane that still meets the thermal demand of the baseline. */
export const OLD_USES = "MM_old,y";
const [NEW_HEAT, NEW_GAS, OLD_SHARE] = ["MM_HEAT,new,y", "MM_GAS,new,y", "s_GAS,old,y"];
const EXTRACTED = {
  symbol: "ME_y",
  description: "All methane that the mine drains",
  unit: UNITS.tCH4,
};
const TO_NEW_HEAT = {
  symbol: NEW_HEAT,
  description: "Methane sent to uses of heat that the baseline lacks",
  unit: UNITS.tCH4,
};

export function leakage(project: Project, uses: Uses, log: Log): Part[] {
  return [
    project.monitoring ? logged(project, uses, log) : estimated(project, uses),
    oldAndNew(project, uses),
    otherFuel(log),
  ];
}

/** Gas sent off the site is taken from the old demand, unless it is shown to meet that demand. */
function oldAndNew({ uses: all, displaced }: Project, uses: Uses): Part {
  const [hasHeat, hasGas] = [all.includes("HEAT"), all.includes("GAS")];
  const [heat, gas] = [uses.sent("HEAT"), uses.sent("GAS")];
  const old = present([
    hasHeat && `MAX(0,{${heat}}-{${NEW_HEAT}})`,
    hasGas && `{${gas}}-{${NEW_GAS}}`,
  ]);
  const [sent, row] = [sentTo(uses, all), { unit: UNITS.tCH4, reference: "Eq. 36" }];
  return {
    inputs: {
      Leakage: [
        hasGas && {
          symbol: OLD_SHARE,
          description: "Share of the methane sent off the site that meets the old thermal demand",
          unit: UNITS.share,
          kind: "level",
          frequency: "Yearly",
          default: { value: 0, source: "all of it goes to vehicles or new users" },
        },
      ],
    },
    calculation: {
      "Methane used in the baseline": [
        hasGas && {
          ...row,
          symbol: NEW_GAS,
          description: "Methane sent off the site to vehicles or new users",
          formula: `{${gas}}*(1-{${OLD_SHARE}})`,
        },
        {
          ...row,
          symbol: OLD_USES,
          description: "Methane that the project sends to the old thermal demand",
          formula: old.join("+") || "0",
        },
      ],
    },
    checks: [
      {
        description: "The mine drains all the methane that the uses receive",
        yearly: true,
        passes: `{ME_y}>=${sent}*(1-${LOG_TOLERANCE})`,
        says: "correct the methane extracted, ME, or that sent to the uses",
      },
      {
        description: `The mine drains under ${SLIP_RATIO} times what the uses and the old demand take`,
        yearly: true,
        passes: `NOT(${dwarfs("{ME_y}", `${sent}+{TH_BL}*{share}`)})`,
        says: "enter the methane extracted, ME, in tonnes: not in m³ or kg",
      },
      hasGas &&
        displaced.includes("vehicle") && {
          description: "Gas that fuels vehicles is not counted as meeting the old demand",
          yearly: true,
          passes: `{VFUEL_y}<={CV_max}*{${NEW_GAS}}`,
          says: `lower ${OLD_SHARE}, or correct VFUEL_y`,
        },
    ],
  };
}

/** Gas that the meters show and the log lacks is taken from every day alike. */
function logged(project: Project, uses: Uses, log: Log): Part {
  const metered = (["ELEC", "FL"] as const).filter((use) => project.uses.includes(use));
  const sent = sumOf(metered.map(uses.sent));
  const summed = (
    ...keys: Parameters<Log["inYear"]>[0][]
  ): Pick<Equation, "reference" | "formula"> => ({
    reference: log.sheet,
    formula: (year) =>
      joined(
        "+",
        keys.map((key) => log.inYear(key, year)),
      ),
  });
  const unlogged = present([
    metered.length > 0 && `MAX(0,${sent}-{MM_log,y})`,
    project.uses.includes("GAS") && `{${NEW_GAS}}`,
  ]);
  return {
    calculation: {
      "Methane used in the baseline": [
        project.uses.includes("HEAT") && { ...TO_NEW_HEAT, ...summed("HEAT") },
      ],
      "Leakage and reductions": [
        { ...EXTRACTED, ...summed("extracted") },
        metered.length > 0 && {
          symbol: "MM_log,y",
          description: "Methane sent to power and the flare, by the log",
          unit: UNITS.tCH4,
          ...summed(...metered),
        },
        {
          symbol: "MM_unlogged,k",
          description: "Methane that the project takes beyond what the log shows",
          unit: DAILY,
          reference: "Eq. 38",
          formula: `(${unlogged.join("+") || "0"})/{days}`,
        },
      ],
    },
    checks: [
      metered.length > 0 && {
        description: "The thermal log holds all the gas sent to power and the flare, within 1%",
        yearly: true,
        passes: `{MM_log,y}>=(${sent})*(1-${LOG_TOLERANCE})`,
        otherwise: "warning",
        says: "it holds less in a year, so the rest is spread evenly over the days",
      },
      noLoneSlip(log),
    ],
  };
}

/** One month in m³ among tonnes leaves the year's sum within reach, and erases that month's leakage. */
function noLoneSlip(log: Log): Check {
  const extracted = log.column("extracted");
  const isSlip = f`MAX(${extracted})>${SLIP_RATIO}*MEDIAN(${extracted})`;
  const says = `enter each ME_k on ${log.sheet} in tonnes: not in m³ or kg`;
  return {
    label: `No entry of the methane extracted is ${SLIP_RATIO} times the usual one`,
    findings: [
      {
        when: f`IF(COUNTIF(${extracted},${">0"})*2>COUNT(${extracted}),${isSlip})`,
        verdict: "fail",
        says,
      },
    ],
  };
}

function estimated(project: Project, uses: Uses): Part {
  const has = (use: Project["uses"][number]): boolean => project.uses.includes(use);
  const diverted = present([
    has("ELEC") && uses.sent("ELEC"),
    has("HEAT") && NEW_HEAT,
    has("GAS") && NEW_GAS,
    has("FL") && uses.sent("FL"),
  ]);
  const metered = { kind: "metered", frequency: "Daily" } as const;
  return {
    inputs: {
      Leakage: [
        { ...EXTRACTED, ...metered, example: (year) => exampleExtraction(project, uses, year) },
        has("HEAT") && {
          ...TO_NEW_HEAT,
          ...metered,
          example: (year) => uses.exampleSent("HEAT", year),
        },
      ],
    },
    calculation: {
      "Leakage and reductions": [
        {
          symbol: "ME_left,y",
          description: "Methane that the project leaves for the old demand",
          unit: DAILY,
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
          limits: { min: 48, by: "IPCC 1996, methane" },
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
          description: "Emission factor of the fuel that is burnt when no methane is left",
          unit: UNITS.perGJ,
          limits: LEAST_CO2,
          example: 0.0946,
        },
        {
          symbol: "OXID",
          description: "Share of the replacement fuel's carbon that is oxidised",
          unit: UNITS.efficiency,
          default: { value: 1, source: "IPCC 2006" },
          limits: { min: 0.98, by: "IPCC 1996, coal" },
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
          written: 'SUMOVER("k",MAX(0,{TH_k}-{ME_left,k}))',
          where:
            "TH_k is the thermal demand of day or month k, and ME_left,k the methane that the project leaves for it",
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
          description: "Other fuel burnt for the unmet thermal demand",
          unit: amountIn("t or m³", 1),
          reference: "Eq. 39",
          formula: "{ED_th,y}/{NCV_AF}",
        },
        {
          symbol: "LE_d,y",
          termOf: "LE",
          description: "From the fuel that meets the unmet thermal demand",
          unit: UNITS.tCO2e,
          reference: "Eq. 40",
          formula: "{Q_AF,y}*{NCV_AF}*{EF_AF}*{OXID}",
        },
      ],
    },
  };
}
