import { GAS_CONSTANT, MOLAR_MASS } from "../../src/gas/conditions";
import { KG_PER_TONNE, KPA_PER_BAR, PA_PER_KPA } from "../../src/units";
import { rowByRow, series, type NativeForm } from "../native";

export const VAM_METHANE: NativeForm = (inputs) =>
  rowByRow(
    "Methane (t)",
    inputs.map((input) => series(input)),
    (flow, seconds, ch4, bar, kelvin) => {
      const density = `${bar}*${KPA_PER_BAR * PA_PER_KPA}*${MOLAR_MASS.ch4}/(${GAS_CONSTANT}*${kelvin})`;
      return `IF(${kelvin}=0,0,${flow}*${seconds}*${ch4}*${density}/${KG_PER_TONNE})`;
    },
  );

/** The two densities differ only by pressure over temperature. */
export const VAM_EFFICIENCY: NativeForm = (inputs) => {
  const readings = inputs.filter(({ omitted }) => !omitted).map((input) => series(input));
  return rowByRow("Efficiency", readings, (...row) => {
    const [inlet, exhaust, inBar, inK, outBar, outK] = row;
    const escaped =
      row.length > 2
        ? `(${exhaust}*${outBar}/${outK})/(${inlet}*${inBar}/${inK})`
        : `${exhaust}/${inlet}`;
    return `IF(${row.join("*")}=0,0,MAX(0,1-${escaped}))`;
  });
};
