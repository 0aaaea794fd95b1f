import { GAS_CONSTANT, MOLAR_MASS } from "../../src/gas/conditions";
import { METHANE_GWP } from "../../src/gas/gwp";
import {
  TOOL08_GAS_CONSTANT,
  TOOL08_MOLAR_MASS,
  VAPOUR_COEFFICIENTS,
  VAPOUR_DENSITY,
} from "../../src/gas/massFlow";
import { PA_PER_KPA, STANDARD_PRESSURE_KPA, ZERO_CELSIUS_K } from "../../src/units";
import {
  choose,
  constant,
  minus,
  number,
  plus,
  REFUSED,
  rowByRow,
  series,
  step,
  times,
  type Input,
  type NativeForm,
  type Series,
} from "../native";

const kelvin = (celsius: string): string => plus(celsius, String(ZERO_CELSIUS_K));

const density = (molarMass: number, gasConstant: number, celsius: string, kpa: string): string =>
  `${kpa}*${PA_PER_KPA}*${molarMass}/(${gasConstant}*${kelvin(celsius)})`;

/** Water's share of the wet stream by volume; an error where it is needed but left out. */
function waterShare(moisture: Input): Series {
  if (moisture.omitted) return { ...series(moisture), at: () => REFUSED };
  return step(
    "Water vapour, share of the wet gas",
    [series(moisture)],
    (mg) => `${mg}/(${mg}+${VAPOUR_DENSITY})`,
  );
}

export const GAS_GWP: NativeForm = ([report]) =>
  choose(
    report,
    Object.fromEntries(Object.entries(METHANE_GWP).map(([name, gwp]) => [name, number(gwp)])),
  );

export const GAS_DENSITY: NativeForm = ([temperature, pressure]) => {
  const inputs = [series(temperature), series(pressure, STANDARD_PRESSURE_KPA)];
  return rowByRow("Density (kg/m³)", inputs, (celsius, kpa) =>
    density(MOLAR_MASS.ch4, GAS_CONSTANT, celsius, kpa),
  );
};

export const GAS_CONVERT: NativeForm = ([
  volume,
  temperature,
  pressure,
  toTemperature,
  toPressure,
]) => {
  const [toKelvin, toKpa] = [
    kelvin(constant(toTemperature)),
    constant(toPressure, STANDARD_PRESSURE_KPA),
  ];
  return rowByRow(
    "Converted volume",
    [series(volume), series(temperature), series(pressure)],
    (amount, celsius, kpa) => `${amount}*${toKelvin}/${kelvin(celsius)}*${kpa}/${toKpa}`,
  );
};

export const GAS_BYVOLUME: NativeForm = ([basis, flow, ch4, temperature, pressure, moisture]) => {
  const inputs = [
    ...[flow, ch4, temperature, pressure].map((input) => series(input)),
    waterShare(moisture),
  ];
  return rowByRow("Methane (kg/h)", inputs, (m3, share, celsius, kpa, water) => {
    const dilution = choose(basis, { dry: "1", wet: "1", "wet flow": `1-${water}` });
    const kgPerM3 = density(TOOL08_MOLAR_MASS.ch4, TOOL08_GAS_CONSTANT, celsius, kpa);
    return `${times(m3, share, dilution)}*${kgPerM3}`;
  });
};

export const GAS_BYMASS: NativeForm = ([basis, flow, ch4, moisture, co2]) => {
  const mass = TOOL08_MOLAR_MASS;
  const molarMass = (ch4: string, co2: string, water: string): string =>
    plus(
      times(mass.ch4, ch4),
      times(mass.co2, co2),
      times(mass.water, water),
      times(mass.n2, minus("1", ch4, co2, water)),
    );
  const inputs = [series(flow), series(ch4), waterShare(moisture), series(co2)];
  return rowByRow("Methane (kg/h)", inputs, (kg, ch4, water, co2) => {
    const streamPerKmol = choose(basis, {
      dry: molarMass(ch4, co2, "0"),
      wet: molarMass(ch4, co2, water),
      // Per kmol of dry gas, which is what the analyser's fractions refer to.
      "wet flow": `${molarMass(ch4, co2, "0")}+${mass.water}*${water}/(1-${water})`,
    });
    return `${kg}*${ch4}*${mass.ch4}/${streamPerKmol}`;
  });
};

export const GAS_SATURATED: NativeForm = ([temperature, pressure]) => {
  const [a, b, c, d, e, f] = VAPOUR_COEFFICIENTS.map(number);
  const vapour = step(
    "Vapour pressure of water, Pa",
    [step("Temperature, K", [series(temperature)], kelvin)],
    (t) => `EXP(${a}/${t}+${b}+${c}*${t}+${d}*${t}^2+${e}*${t}^3+${f}*LN(${t}))`,
  );
  return rowByRow(
    "Moisture (mg/m³)",
    [vapour, series(pressure)],
    (pa, kpa) => `IF(${kpa}=0,0,${VAPOUR_DENSITY}/(${kpa}*${PA_PER_KPA}/${pa}-1))`,
  );
};
