import { VEHICLE_EFFICIENCY_RATIOS } from "../../../src/methodologies/acm0008v08";
import { CO2_PER_METHANE, COAL_EMISSION_FACTOR } from "../../../src/methodologies/common";
import { choose, constant, greatest, rowByRow, series, sumOver, times, total } from "../../native";
import type { NativeForm } from "../../native";

export const ACM_BEMR: NativeForm = ([project, baseline, gwp]) =>
  `${constant(gwp)}*(${total(series(project))}-${total(series(baseline))})`;

export const ACM_PEMD: NativeForm = ([sent, efficiency]) => {
  const inputs = [series(sent), series(efficiency)];
  const destroyed = sumOver("Methane destroyed, t", inputs, (t, burnt) => `${t}*${burnt}`);
  return `${destroyed}*${CO2_PER_METHANE}`;
};

export const ACM_PEUM: NativeForm = ([sent, efficiency, gwp]) => {
  const inputs = [series(sent), series(efficiency)];
  const unburnt = sumOver("Unburnt methane, t", inputs, (t, burnt) => `${t}*(1-${burnt})`);
  return `${constant(gwp)}*${unburnt}`;
};

export const ACM_LEAKAGE: NativeForm = ([historic, met, factor]) =>
  `MAX(0,${constant(historic)}-${constant(met)})*${constant(factor, COAL_EMISSION_FACTOR)}`;

export const ACM_BASELINEUSE: NativeForm = ([estimate, historic, yearFraction]) => {
  const floor = `MAX(${series(historic).range()})`;
  const inputs = [series(estimate), series(yearFraction, 1)];
  return rowByRow("Baseline use (tCH4)", inputs, (t, years) => greatest(t, times(floor, years)));
};

export const ACM_EFHEAT: NativeForm = ([fuel, project, baseline]) =>
  rowByRow(
    "EF_H (tCO2/GJ)",
    [series(fuel), series(project), series(baseline, 1)],
    (factor, own, replaced) => `${factor}*${own}${baseline.omitted ? "" : `/${replaced}`}`,
  );

export const ACM_EFVEHICLE: NativeForm = ([fuel, baselineFuel]) => {
  const { cng, other } = VEHICLE_EFFICIENCY_RATIOS;
  const ratio = choose(baselineFuel, { cng: `${cng}`, other: `${other}` });
  return rowByRow("EF_VE (tCO2/GJ)", [series(fuel)], (factor) => `${factor}*${ratio}`);
};
