import { InputError } from "../../src/errors";
import { energyCredits } from "../../src/methodologies/acm0008v05/energyCredit";
import {
  captivePowerFactor,
  mixedPowerFactor,
  outputFactor,
} from "../../src/methodologies/replacedFuels";
import {
  align,
  AMOUNT,
  choice,
  CREDITING_YEAR,
  FRACTION,
  FUEL_CARBON,
  isOmitted,
  leadOf,
  optionalSeries,
  perWell,
  POSITIVE_FRACTION,
  POWER_FACTOR,
  rowByRow,
  rowsOfWells,
  series,
  spill,
} from "../arguments";

/**
 * Baseline emissions from replaced energy, BE_Use, in tCO2 for each year. CBM's part is held back
 * until mining reaches its well.
 * @customfunction ACMV5_BEUSE ACMV5.BEUSE
 * @source ACM0008 v05, eq. 25, 26 and 28 to 30
 * @remarks Each year's potential is shared among the sources by their tonnes. A well's shares
 * of all years so far are credited in the year that mining enters its zone. The result has the
 * shape of potential_t. Without CBM, BE_Use is the potential itself.
 * @param potential_t Emissions of all the energy replaced in each year, PBE_Use (eq. 27), tCO2.
 * @param mine_gas_t CMM, PMM and VAM used in each year, tCH4.
 * @param captured_t CBM captured, tCH4: wells down, years across.
 * @param year_reached For each well, the year in which mining enters its zone, counted from 1.
 * Blank is "not yet".
 * @param [term] "CBMw", "CBMz" or "CPMM" for that term of eq. 25 alone. Default "total".
 * @example =ACMV5.BEUSE({18000,18900,17100}, 3000, {1000,1200,800}, 2) → {13500,23400,17100}
 * @example =ACMV5.BEUSE({18000,18900,17100}, 3000, {1000,1200,800}, 2, "CBMw") → {0,9900,0}
 */
export function ACMV5_BEUSE(
  potential_t: unknown[][],
  mine_gas_t: unknown[][],
  captured_t: unknown[][],
  year_reached: unknown[][],
  term?: unknown,
): unknown[][] {
  const yearly = [series({ potential_t }, AMOUNT), series({ mine_gas_t }, AMOUNT)];
  const [potential, mineGas] = align(...yearly);
  const captured = rowsOfWells(series({ captured_t }, AMOUNT));
  if (captured[0].length !== potential.length) {
    throw new InputError(
      `captured_t has ${captured[0].length} columns, but potential_t has ${potential.length} ` +
        "values. Give both for the same years, with wells down and years across.",
    );
  }
  const reached = perWell(series({ year_reached }, CREDITING_YEAR), captured.length);
  const wells = captured.map((capturedT, well) => ({ capturedT, yearReached: reached[well] }));
  const wanted = choice({ term }, ["total", "CBMw", "CBMz", "CPMM"], "total");
  const credits = energyCredits(potential, mineGas, wells);
  return spill(
    "BE_Use (tCO2)",
    leadOf(yearly),
    credits.map((credit) => credit[wanted]),
  );
}

/**
 * Emission factor of replaced captive power, or of its mix with grid power, in tCO2/MWh, row by row.
 * @customfunction ACMV5_EFPOWER ACMV5.EFPOWER
 * @source ACM0008 v05, eq. 31 and 32; AMS-III.W, eq. 4 and 5; CBM seeps, eq. 6 and 7
 * @remarks Under AMS-III.W, a plant that burns several fuels takes the one with the least carbon.
 * @param carbon_tc_tj Carbon content of the captive plant's fuel, tC/TJ.
 * @param efficiency Efficiency of the captive plant, above 0% and up to 100%.
 * @param [grid_share] Share of the site's power that came from the grid in the last three years.
 * The rest is captive. Default 0%.
 * @param [ef_grid] Emission factor of the grid, tCO2/MWh. Needed with grid_share.
 * @example =ACMV5.EFPOWER(20.2, 35%) → 0.761829
 * @example =ACMV5.EFPOWER(20.2, 35%, 60%, 0.9) → 0.844731
 */
export function ACMV5_EFPOWER(
  carbon_tc_tj: unknown[][],
  efficiency: unknown[][],
  grid_share?: unknown[][],
  ef_grid?: unknown[][],
): unknown[][] {
  if (isOmitted(grid_share) !== isOmitted(ef_grid)) {
    throw new InputError("grid_share and ef_grid go together. Give both, or neither.");
  }
  const inputs = [
    series({ carbon_tc_tj }, FUEL_CARBON),
    series({ efficiency }, POSITIVE_FRACTION),
    optionalSeries({ grid_share }, FRACTION, 0),
    optionalSeries({ ef_grid }, POWER_FACTOR, 0),
  ];
  return rowByRow("EF_ELEC (tCO2/MWh)", inputs, (carbon, plant, share, grid) =>
    mixedPowerFactor(captivePowerFactor(carbon, plant), grid, share),
  );
}

/**
 * Emission factor of replaced heat or vehicle fuel, in tCO2/GJ, row by row.
 * @customfunction ACMV5_EFFUEL ACMV5.EFFUEL
 * @source ACM0008 v05, eq. 33 and 34; AMS-III.W, eq. 6 and 7; CBM seeps, eq. 8
 * @remarks Take the highest of the efficiency measured before the project, that measured during it
 * and the manufacturer's figure. For a boiler, 100% is always allowed by ACM0008 v05 and for CBM seeps.
 * @param carbon_tc_tj Carbon content of the replaced fuel, tC/TJ.
 * @param efficiency Efficiency of the replaced boiler or engine, above 0% and up to 100%.
 * @example =ACMV5.EFFUEL(25.8, 86%) → 0.11
 */
export function ACMV5_EFFUEL(carbon_tc_tj: unknown[][], efficiency: unknown[][]): unknown[][] {
  const inputs = [series({ carbon_tc_tj }, FUEL_CARBON), series({ efficiency }, POSITIVE_FRACTION)];
  return rowByRow("EF (tCO2/GJ)", inputs, outputFactor);
}
