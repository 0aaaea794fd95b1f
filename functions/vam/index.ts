import { InputError } from "../../src/errors";
import {
  methaneInAir,
  oxidiserEfficiency,
  ventilationMethane,
  type AirReading,
} from "../../src/methodologies/oxidiser";
import {
  AMOUNT,
  between,
  FRACTION,
  isOmitted,
  rowByRow,
  series,
  shown,
  type Rule,
} from "../arguments";

/** Air explodes from 5% methane, so a larger number is a percentage typed as a fraction. */
const IN_MINE_AIR: Rule = {
  min: 0,
  max: 0.05,
  refusal: (value) =>
    value < 0
      ? FRACTION.refusal(value)
      : `${shown(value)} is above 5%, more than ventilation air holds. ` +
        (value <= 5 ? `Did you mean ${shown(value)}%?` : "Divide ppm by a million."),
};
const BAR = { ...between(0.5, 2, "Give absolute pressure in bar: about 1.013."), orBlank: true };
const KELVIN = { ...between(200, 1500, "Give it in kelvin: °C + 273.15."), orBlank: true };

function air(ch4Fraction: number, pressureBar: number, temperatureK: number): AirReading {
  return { ch4Fraction, pressureBar, temperatureK };
}

/**
 * Methane that ventilation air carries into an oxidiser, MM_OX, in tCH4, row by row.
 * @customfunction VAM_METHANE VAM.METHANE
 * @source ACM0008 v05, eq. 6a and 6b
 * @remarks A row with a blank reading gives 0. The exhaust's concentration, pressure and temperature
 * give PE_OX, but a gap in them would then pass for clean air: prefer MM_OX × (1 − VAM.EFFICIENCY),
 * which is the same figure and treats a gap as no oxidation.
 * @param flow_m3_s Mean flow into the oxidiser at its own pressure and temperature, m³/s.
 * @param seconds Time for which the oxidiser ran, s: 3600 for a whole hour.
 * @param ch4_fraction Methane in the air by volume, 0% to 5%.
 * @param pressure_bar Absolute pressure of the air, bar.
 * @param temperature_k Temperature of the air, K.
 * @example =VAM.METHANE(100, 3600, 0.5%, 1.01325, 293.15) → 1.200
 */
export function VAM_METHANE(
  flow_m3_s: unknown[][],
  seconds: unknown[][],
  ch4_fraction: unknown[][],
  pressure_bar: unknown[][],
  temperature_k: unknown[][],
): unknown[][] {
  const inputs = [
    series({ flow_m3_s }, AMOUNT),
    series({ seconds }, AMOUNT),
    series({ ch4_fraction }, IN_MINE_AIR),
    series({ pressure_bar }, BAR),
    series({ temperature_k }, KELVIN),
  ];
  return rowByRow("Methane (t)", inputs, (flow, time, ch4, bar, kelvin) =>
    ventilationMethane(flow, time, air(ch4, bar, kelvin)),
  );
}

/**
 * Efficiency of a flameless oxidiser, Eff_OX, row by row.
 * @customfunction VAM_EFFICIENCY VAM.EFFICIENCY
 * @source ACM0008 v08 draft, eq. 20; v05, eq. 6 to 6b
 * @remarks Give all four pressures and temperatures for v05. Leave them out for v08, whose two
 * densities are at reference conditions and cancel. Excel passes a blank as 0, so a row with a
 * reading of 0 counts as not measured and gives 0%, never 100%: where the analyser reads nothing,
 * enter its detection limit. No row goes below 0%.
 * @param inlet_ch4 Methane in the air that enters, by volume, 0% to 5%.
 * @param exhaust_ch4 Methane in the exhaust, by volume, 0% to 5%.
 * @param [inlet_bar] Absolute pressure at the inlet, bar.
 * @param [inlet_k] Temperature at the inlet, K.
 * @param [exhaust_bar] Absolute pressure of the exhaust, bar.
 * @param [exhaust_k] Temperature of the exhaust, K.
 * @example =VAM.EFFICIENCY(0.5%, 0.02%) → 0.96
 * @example =VAM.EFFICIENCY(0.5%, 0.02%, 1, 300, 1, 400) → 0.97
 */
export function VAM_EFFICIENCY(
  inlet_ch4: unknown[][],
  exhaust_ch4: unknown[][],
  inlet_bar?: unknown[][],
  inlet_k?: unknown[][],
  exhaust_bar?: unknown[][],
  exhaust_k?: unknown[][],
): unknown[][] {
  const fractions = [series({ inlet_ch4 }, IN_MINE_AIR), series({ exhaust_ch4 }, IN_MINE_AIR)];
  const conditions = Object.entries({ inlet_bar, inlet_k, exhaust_bar, exhaust_k });
  const omitted = conditions.filter(([, cells]) => isOmitted(cells));
  if (omitted.length === conditions.length) {
    return rowByRow("Efficiency", fractions, oxidiserEfficiency);
  }
  if (omitted.length > 0) {
    throw new InputError(
      `${omitted[0][0]}: it is left out. Give both pressures and both temperatures, or none.`,
    );
  }
  const inputs = [
    ...fractions,
    series({ inlet_bar }, BAR),
    series({ inlet_k }, KELVIN),
    series({ exhaust_bar }, BAR),
    series({ exhaust_k }, KELVIN),
  ];
  return rowByRow("Efficiency", inputs, (inlet, exhaust, inBar, inK, outBar, outK) =>
    oxidiserEfficiency(
      methaneInAir(air(inlet, inBar, inK)),
      methaneInAir(air(exhaust, outBar, outK)),
    ),
  );
}
