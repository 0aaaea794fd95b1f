import { FLARE_V01_GWP, METHANE_DENSITY_0C } from "../../src/flare/emissions";
import {
  OPEN_EFFICIENCY,
  OUT_OF_SPEC_EFFICIENCY,
  QUALIFYING_MINUTES,
  WITHIN_SPEC_EFFICIENCY,
} from "../../src/flare/hourlyEfficiency";
import { MOLAR_VOLUME, OXYGEN_IN_AIR } from "../../src/flare/measuredEfficiency";
import { CAMPAIGN_DEDUCTION, LOW_HEIGHT_DEDUCTION } from "../../src/flare/minuteEfficiency";
import { GAS_CONSTANT } from "../../src/gas/conditions";
import {
  KG_PER_TONNE,
  MG_PER_KG,
  PA_PER_KPA,
  STANDARD_PRESSURE_KPA,
  ZERO_CELSIUS_K,
} from "../../src/units";
import {
  choose,
  constant,
  flag,
  flags,
  minus,
  plus,
  REFUSED,
  rowByRow,
  series,
  step,
  sumOver,
  times,
  type NativeForm,
} from "../native";

export const FLARE_PEHOURLY: NativeForm = ([methane, efficiency, gwp]) => {
  const inputs = [series(methane), series(efficiency)];
  const unburnt = sumOver("Unburnt methane, kg", inputs, (kg, burnt) => `${kg}*(1-${burnt})`);
  return `${unburnt}*${constant(gwp, FLARE_V01_GWP)}/${KG_PER_TONNE}`;
};

export const FLARE_METHANE: NativeForm = ([flow, ch4, density]) => {
  const kgPerM3 = constant(density, METHANE_DENSITY_0C);
  const inputs = [series(flow), series(ch4)];
  return rowByRow("Methane (kg/h)", inputs, (m3, share) => `${m3}*${share}*${kgPerM3}`);
};

export const FLARE_EFFICIENCY: NativeForm = ([type, minutesOn, withinSpec, measured]) => {
  const inputs = [series(minutesOn), flags(withinSpec), series(measured)];
  return rowByRow("Efficiency", inputs, (minutes, isWithinSpec, measurement) => {
    const earned = measured.omitted
      ? `IF(${isWithinSpec},${WITHIN_SPEC_EFFICIENCY},${OUT_OF_SPEC_EFFICIENCY})`
      : measurement;
    const canBeEnclosed = !withinSpec.omitted || !measured.omitted;
    return choose(type, {
      open: `IF(${minutes}>=${QUALIFYING_MINUTES},${OPEN_EFFICIENCY},0)`,
      enclosed: canBeEnclosed ? `IF(${minutes}>${QUALIFYING_MINUTES},${earned},0)` : REFUSED,
    });
  });
};

/** Per m³ of the gas sent, where its molar mass cancels from eq. 2 to 12. */
export const FLARE_MEASURED: NativeForm = (inputs) => {
  const [ch4, exhaustO2, exhaustCh4, co2, o2, co, h2] = inputs.map((input) => series(input));
  const demand = step(
    "Oxygen that burns the gas, kmol/kmol",
    [ch4, o2, co, h2],
    (ch4, o2, co, h2) => minus(plus(times(2, ch4), times(0.5, co), times(0.5, h2)), o2),
  );
  const withoutExcessAir = step(
    "Dry exhaust without excess air, kmol/kmol",
    [demand, o2, h2],
    (demand, o2, h2) => `${minus("1", o2, h2)}+${demand}*(1-${OXYGEN_IN_AIR})/${OXYGEN_IN_AIR}`,
  );
  const kmolPerM3 = `${STANDARD_PRESSURE_KPA * PA_PER_KPA}/(${GAS_CONSTANT}*${ZERO_CELSIUS_K})`;
  const exhaust = step(
    "Dry exhaust, m³ per m³ of gas",
    [withoutExcessAir, exhaustO2],
    (kmol, o2) =>
      `IF(${o2}<${OXYGEN_IN_AIR},${kmol}/(1-${o2}/${OXYGEN_IN_AIR})*${MOLAR_VOLUME}*${kmolPerM3},${REFUSED})`,
  );
  // CO2 counts as nitrogen does, and only sets the shape of the result.
  const rows = [ch4, exhaustO2, exhaustCh4, co2, exhaust];
  return rowByRow("Efficiency", rows, (ch4, o2, mg, _, m3) => {
    const escaped = `${m3}*${mg}/${MG_PER_KG}/(${ch4}*${METHANE_DENSITY_0C})`;
    return `IF(OR(${ch4}=0,${o2}=0,${mg}=0),0,MAX(0,1-${escaped}))`;
  });
};

export const FLARE_MINUTE: NativeForm = ([option, flame, withinSpec, measured, lowHeight]) => {
  const forHeight = lowHeight.omitted ? "0" : `IF(${flag(lowHeight)},${LOW_HEIGHT_DEDUCTION},0)`;
  const inputs = [flags(flame), flags(withinSpec), series(measured)];
  return rowByRow("Efficiency", inputs, (isLit, isWithinSpec, measurement) => {
    const enclosed = (efficiency: string): string =>
      withinSpec.omitted
        ? REFUSED
        : `IF(${isLit},IF(${isWithinSpec},MAX(0,${minus(efficiency, forHeight)}),0),0)`;
    return choose(option, {
      open: `IF(${isLit},${OPEN_EFFICIENCY},0)`,
      A: enclosed(String(WITHIN_SPEC_EFFICIENCY)),
      "B.1": measured.omitted ? REFUSED : enclosed(`${measurement}-${CAMPAIGN_DEDUCTION}`),
      "B.2": measured.omitted ? REFUSED : enclosed(measurement),
    });
  });
};

export const FLARE_CAMPAIGNS: NativeForm = ([exhaust, sent]) => {
  const inputs = [series(exhaust), series(sent)];
  const escaped = sumOver("Share that escaped", inputs, (out, kg) => `IF(${kg}>0,${out}/${kg},0)`);
  return `1-${escaped}/${sumOver("Campaigns", inputs, (_, kg) => `1*(${kg}>0)`)}`;
};

export const FLARE_PEMINUTES: NativeForm = FLARE_PEHOURLY;
