import { DAYS_PER_YEAR, HOURS_PER_DAY } from "../../src/dates";
import { METHANE_GWP } from "../../src/gas/gwp";
import { HOURS_TOLERANCE, MIN_METERED_HOURS } from "../../src/methodologies/cbmSeeps";
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { GJ_PER_TJ, KG_PER_TONNE } from "../../src/units";
import {
  constant,
  least,
  REFUSED,
  rowByRow,
  series,
  sumOver,
  total,
  type NativeForm,
} from "../native";

export const SEEP_FREEFLOW: NativeForm = ([flow, ch4, hours, density]) => {
  const inputs = [series(flow), series(ch4), series(hours)];
  const volume = sumOver("Methane, m³", inputs, (m3, share, span) => `${m3}*${share}*${span}`);
  const metered = sumOver("Hours metered", inputs, (_m3, _share, span) => span);
  const kgPerHour = `${volume}/${metered}*${constant(density, METHANE_DENSITY_20C)}`;
  const yearly = `${kgPerHour}*${HOURS_PER_DAY}*${DAYS_PER_YEAR}/${KG_PER_TONNE}`;
  return `IF(${metered}<${MIN_METERED_HOURS}-${HOURS_TOLERANCE},${REFUSED},${yearly})`;
};

export const SEEP_BEMR: NativeForm = ([freeFlow, captured, gwp]) =>
  `${least(constant(freeFlow), total(series(captured)))}*${constant(gwp, METHANE_GWP.SAR)}`;

export const SEEP_EFGAS: NativeForm = ([carbon, processing]) =>
  rowByRow(
    "EF_GAS (tCO2/GJ)",
    [series(carbon), series(processing)],
    (tonnes, efficiency) => `${tonnes}*${efficiency}*44/12/${GJ_PER_TJ}`,
  );
