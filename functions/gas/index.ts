import { InputError } from "../../src/errors";
import { convertVolume, methaneDensity, type Conditions } from "../../src/gas/conditions";
import { IPCC_REPORTS, METHANE_GWP } from "../../src/gas/gwp";
import { BASES, methaneByMass, methaneByVolume, saturatedMoisture } from "../../src/gas/massFlow";
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import {
  ABSOLUTE_PRESSURE,
  AMOUNT,
  between,
  choice,
  constant,
  FRACTION,
  GAS_TEMPERATURE,
  isOmitted,
  optionalSeries,
  rowByRow,
  series,
  type Rule,
  type Series,
} from "../arguments";

/** An hour with no flow may have no pressure either. */
const LOGGED_PRESSURE: Rule = { ...ABSOLUTE_PRESSURE, orBlank: true };
/** Saturated gas holds over 100 mg/m³ even at −40 °C, so less than that is a figure in g/m³. */
const MOISTURE: Rule = { ...between(100, 1e8, "Give it in mg/m³, not g/m³."), orBlank: true };

function meterConditions(flow: number, temperatureC: number, pressureKpa: number): Conditions {
  if (flow > 0 && pressureKpa === 0) {
    throw new InputError("there is a flow but no pressure. Enter the absolute pressure in kPa.");
  }
  return { temperatureC, pressureKpa };
}

function moistureSeries(moisture_mg_m3: unknown, isNeeded: boolean): Series {
  if (isNeeded && isOmitted(moisture_mg_m3)) {
    throw new InputError(
      "moisture_mg_m3: this basis needs it. Give the measured value, or whichever of 0 and " +
        "GAS.SATURATED claims less.",
    );
  }
  return optionalSeries({ moisture_mg_m3 }, MOISTURE, 0);
}

/**
 * Methane's 100-year global warming potential from an IPCC report, tCO2e per tCH4.
 * @customfunction GAS_GWP GAS.GWP
 * @source IPCC assessment reports; for every methodology
 * @remarks The CDM used SAR in its first commitment period and AR4 in its second; its temporary
 * measures from 2021 take the lowest of SAR, AR4 and AR5. Other programmes differ.
 * @param report "SAR", "TAR", "AR4" or "AR5".
 * @example =GAS.GWP("AR4") → 25
 */
export function GAS_GWP(report: unknown): number {
  return METHANE_GWP[choice({ report }, IPCC_REPORTS)];
}

/**
 * Density of methane in kg/m³, row by row.
 * @customfunction GAS_DENSITY GAS.DENSITY
 * @source Ideal gas law with the flare tool's constants; for every methodology
 * @remarks The flare tool's 0.716 is this at 0 °C, and the methodologies' 0.67 is this at about
 * 20 °C. Use the one that matches the meter's reference temperature: they differ by 6.9%.
 * @param temperature_c Temperature, °C.
 * @param [pressure_kpa] Absolute pressure, kPa. Default 101.325.
 * @example =GAS.DENSITY({0;20}) → {0.7156;0.6668}
 */
export function GAS_DENSITY(temperature_c: unknown[][], pressure_kpa?: unknown[][]): unknown[][] {
  const inputs = [
    series({ temperature_c }, GAS_TEMPERATURE),
    optionalSeries({ pressure_kpa }, ABSOLUTE_PRESSURE, STANDARD_PRESSURE_KPA),
  ];
  return rowByRow("Density (kg/m³)", inputs, (temperatureC, pressureKpa) =>
    methaneDensity({ temperatureC, pressureKpa }),
  );
}

/**
 * A gas volume or flow converted to other conditions, in the same unit, row by row.
 * @customfunction GAS_CONVERT GAS.CONVERT
 * @source TOOL08 v01, eq. 9 and 13; for every methodology
 * @param volume Volume or flow at the given temperature and pressure.
 * @param temperature_c Its temperature, °C.
 * @param pressure_kpa Its absolute pressure, kPa.
 * @param to_temperature_c The reference temperature wanted, °C: 0 for normal conditions.
 * @param [to_pressure_kpa] The reference pressure wanted, kPa. Default 101.325.
 * @example =GAS.CONVERT(1000, 20, 101.325, 0) → 931.776
 */
export function GAS_CONVERT(
  volume: unknown[][],
  temperature_c: unknown[][],
  pressure_kpa: unknown[][],
  to_temperature_c: unknown,
  to_pressure_kpa?: unknown,
): unknown[][] {
  const inputs = [
    series({ volume }, AMOUNT),
    series({ temperature_c }, GAS_TEMPERATURE),
    series({ pressure_kpa }, LOGGED_PRESSURE),
  ];
  const to = {
    temperatureC: constant({ to_temperature_c }, GAS_TEMPERATURE),
    pressureKpa: constant({ to_pressure_kpa }, ABSOLUTE_PRESSURE, STANDARD_PRESSURE_KPA),
  };
  return rowByRow("Converted volume", inputs, (amount, temperature, pressure) =>
    convertVolume(amount, meterConditions(amount, temperature, pressure), to),
  );
}

/**
 * Mass flow of methane in kg/h from a volume meter at any pressure and temperature, row by row.
 * @customfunction GAS_BYVOLUME GAS.BYVOLUME
 * @source TOOL08 v01, eq. 1 to 13 (options A to D); for every methodology
 * @remarks The tool prints 16 kg/kmol for methane, so the result is 0.3% below one from the flare
 * tool's 0.716 kg/m³.
 * @param basis "dry" or "wet" for both readings, or "wet flow" for a wet flow with a dried sample.
 * @param flow_m3_h Flow at the meter's temperature and pressure, m³/h.
 * @param ch4_fraction Methane by volume, 0% to 100%.
 * @param temperature_c Temperature at the meter, °C.
 * @param pressure_kpa Absolute pressure at the meter, kPa.
 * @param [moisture_mg_m3] Water per m³ of dry gas at normal conditions, mg. Needed for "wet flow".
 * @example =GAS.BYVOLUME("dry", 1000, 40%, 25, 110) → 284.006
 */
export function GAS_BYVOLUME(
  basis: unknown,
  flow_m3_h: unknown[][],
  ch4_fraction: unknown[][],
  temperature_c: unknown[][],
  pressure_kpa: unknown[][],
  moisture_mg_m3?: unknown[][],
): unknown[][] {
  const measuredAs = choice({ basis }, BASES);
  const inputs = [
    series({ flow_m3_h }, AMOUNT),
    series({ ch4_fraction }, FRACTION),
    series({ temperature_c }, GAS_TEMPERATURE),
    series({ pressure_kpa }, LOGGED_PRESSURE),
    moistureSeries(moisture_mg_m3, measuredAs === "wet flow"),
  ];
  return rowByRow("Methane (kg/h)", inputs, (flow, ch4, temperature, pressure, moistureMgPerM3) =>
    methaneByVolume(
      flow,
      { basis: measuredAs, ch4, moistureMgPerM3 },
      meterConditions(flow, temperature, pressure),
    ),
  );
}

/**
 * Mass flow of methane in kg/h from a meter of the whole stream's mass, row by row.
 * @customfunction GAS_BYMASS GAS.BYMASS
 * @source TOOL08 v01, eq. 14 to 19 (options E to H); for every methodology
 * @remarks What is not methane, CO2 or water counts as nitrogen.
 * @param basis "dry" or "wet" for both readings, or "wet flow" for a wet flow with a dried sample.
 * @param flow_kg_h Mass flow of the whole stream, kg/h.
 * @param ch4_fraction Methane by volume, 0% to 100%.
 * @param [moisture_mg_m3] Water per m³ of dry gas at normal conditions, mg. Needed unless "dry".
 * @param [co2] Carbon dioxide by volume, on the same basis as the methane. Default 0%.
 * @example =GAS.BYMASS("dry", 1160, 40%) → 320
 */
export function GAS_BYMASS(
  basis: unknown,
  flow_kg_h: unknown[][],
  ch4_fraction: unknown[][],
  moisture_mg_m3?: unknown[][],
  co2?: unknown[][],
): unknown[][] {
  const measuredAs = choice({ basis }, BASES);
  const inputs = [
    series({ flow_kg_h }, AMOUNT),
    series({ ch4_fraction }, FRACTION),
    moistureSeries(moisture_mg_m3, measuredAs !== "dry"),
    optionalSeries({ co2 }, FRACTION, 0),
  ];
  return rowByRow("Methane (kg/h)", inputs, (flow, ch4, moistureMgPerM3, co2) =>
    methaneByMass(flow, { basis: measuredAs, ch4, co2, moistureMgPerM3 }),
  );
}

/**
 * Moisture of saturated gas, in mg per m³ of dry gas at normal conditions, row by row.
 * @customfunction GAS_SATURATED GAS.SATURATED
 * @source TOOL08 v01, eq. 10; for every methodology
 * @remarks For GAS.BYVOLUME and GAS.BYMASS where moisture is not measured. Assume saturation for
 * methane that is credited, and 0 for methane that is emitted. A row with no pressure gives 0.
 * @param temperature_c Temperature of the gas, °C.
 * @param pressure_kpa Absolute pressure of the gas, kPa.
 * @example =GAS.SATURATED(25, 101.325) → 2.593e4
 */
export function GAS_SATURATED(temperature_c: unknown[][], pressure_kpa: unknown[][]): unknown[][] {
  const inputs = [
    series({ temperature_c }, GAS_TEMPERATURE),
    series({ pressure_kpa }, LOGGED_PRESSURE),
  ];
  return rowByRow("Moisture (mg/m³)", inputs, (temperatureC, pressureKpa) =>
    pressureKpa === 0 ? 0 : saturatedMoisture({ temperatureC, pressureKpa }),
  );
}
