import { METHANE_GWP } from "../../src/gas/gwp";
import { SMALL_SCALE_LIMIT_T } from "../../src/methodologies/amsIIIW";
import { KG_PER_TONNE } from "../../src/units";
import { constant, rowByRow, series, times, total, type NativeForm } from "../native";

export const AMS_BEMR: NativeForm = ([methane, gwp]) =>
  `${total(series(methane))}*${constant(gwp, METHANE_GWP.SAR)}/${KG_PER_TONNE}`;

export const AMS_CHILLER: NativeForm = (inputs) =>
  rowByRow(
    "Chillers (tCO2)",
    inputs.map((input) => series(input)),
    (cooling, absorption, electric, factor) => `${cooling}*${absorption}/${electric}*${factor}`,
  );

export const AMS_LIMIT: NativeForm = ([reductions, yearFraction]) =>
  rowByRow(
    "Within 60 kt",
    [series(reductions), series(yearFraction, 1)],
    (tonnes, fraction) => `IF(${tonnes}<=${times(SMALL_SCALE_LIMIT_T, fraction)},"OK","FAILED")`,
  );
