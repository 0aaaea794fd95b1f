import { InputError } from "../../src/errors";
import { eligibleCbm } from "../../src/wells/eligibleCbm";
import { overlapArea } from "../../src/wells/overlap";
import {
  COAL_DENSITY,
  DESTRESSED_ABOVE_M,
  DESTRESSED_BELOW_M,
  horizontalShare,
  influenceRadius,
  pooledVolume,
  verticalShare,
} from "../../src/wells/zone";
import { COORDINATE, readMinedArea } from "./panels";
import { shareIndex } from "./shares";
import {
  align,
  AMOUNT,
  between,
  constant,
  CREDITING_YEAR,
  FRACTION,
  optionalSeries,
  perWell,
  placeOf,
  POSITIVE,
  rowByRow,
  rowsOfWells,
  series,
  spill,
} from "../arguments";

const DENSITY_OF_COAL = between(0.5, 5, "Give it in t/m³, such as 1.4.");
const RADIUS = between(0, 1e7, "Give the radius in m.");

/**
 * Radius of a well's zone of influence, R, in m, row by row, from the well's own meter.
 * @customfunction ACM_RADIUS ACM.RADIUS
 * @source ACM0008 v08 draft, eq. 1; also v05, eq. 18
 * @remarks The radius grows with the square root of the gas drained: four times the gas doubles it.
 * @param cumulative_m3 Methane drained from the well so far, m³.
 * @param thickness_m Total thickness of the coal that the well drains, m.
 * @param gas_content_m3_t Methane in the coal, m³ per tonne.
 * @param [coal_density_t_m3] Density of the coal, t/m³. Default 1.4.
 * @example =ACM.RADIUS({876000;3504000}, 40, 12) → {20.3701;40.7401}
 */
export function ACM_RADIUS(
  cumulative_m3: unknown[][],
  thickness_m: unknown[][],
  gas_content_m3_t: unknown[][],
  coal_density_t_m3?: unknown,
): unknown[][] {
  const inputs = [{ cumulative_m3 }, { thickness_m }, { gas_content_m3_t }].map((named) =>
    series(named, AMOUNT),
  );
  const densityTPerM3 = constant({ coal_density_t_m3 }, DENSITY_OF_COAL, COAL_DENSITY);
  return rowByRow("Radius (m)", inputs, (volume, thicknessM, gasContentM3PerT) =>
    influenceRadius(volume, { thicknessM, gasContentM3PerT, densityTPerM3 }),
  );
}

/**
 * Radius of a well's zone of influence, R, in m, row by row, from one meter for all wells.
 * @customfunction ACM_RADIUSPOOLED ACM.RADIUSPOOLED
 * @source ACM0008 v08 draft, eq. 2 and 3; also v05, eq. 19 and 20
 * @param days Days that the well has run, n.
 * @param all_wells_m3 Methane drained from all wells so far, V_c, m³.
 * @param all_wells_days Sum of the days that all wells have run, N.
 * @param thickness_m Total thickness of the coal that the well drains, m.
 * @param gas_content_m3_t Methane in the coal, m³ per tonne.
 * @param [coal_density_t_m3] Density of the coal, t/m³. Default 1.4.
 * @example =ACM.RADIUSPOOLED({365;1460}, 4380000, 1825, 40, 12) → {20.3701;40.7401}
 */
export function ACM_RADIUSPOOLED(
  days: unknown[][],
  all_wells_m3: unknown[][],
  all_wells_days: unknown[][],
  thickness_m: unknown[][],
  gas_content_m3_t: unknown[][],
  coal_density_t_m3?: unknown,
): unknown[][] {
  const inputs = [
    { days },
    { all_wells_m3 },
    { all_wells_days },
    { thickness_m },
    { gas_content_m3_t },
  ].map((named) => series(named, AMOUNT));
  const densityTPerM3 = constant({ coal_density_t_m3 }, DENSITY_OF_COAL, COAL_DENSITY);
  return rowByRow("Radius (m)", inputs, (n, volume, allDays, thicknessM, gasContentM3PerT) => {
    const coal = { thicknessM, gasContentM3PerT, densityTPerM3 };
    return influenceRadius(pooledVolume(n, volume, allDays), coal);
  });
}

/**
 * Exact area that a well's zone of influence shares with the coal to be mined, AO_w, in m², row by row.
 * @customfunction ACM_OVERLAP ACM.OVERLAP
 * @source ACM0008 v08 draft, eq. 4; also v05, eq. 21
 * @remarks List each panel's corners in order around it, either way. Panels may be concave and may
 * overlap: shared ground counts once. An outline that crosses itself is refused. Excel passes a
 * blank row as 0, 0, so on a grid whose origin is at the mine, use three columns or leave blank
 * rows out.
 * @param x Easting of each well, m.
 * @param y Northing of each well, m.
 * @param radius Radius of each well's zone, m.
 * @param panels Corners in m, one in each row: columns x, y for one panel, or name, x, y for several.
 * @example =ACM.OVERLAP(0, 0, 5, {1,1;4,1;5,5}) → 4.639858
 * @example =ACM.OVERLAP({50;500}, 0, 20, {"A",0,0;"A",99,0;"A",99,40;"B",0,0;"B",99,0;"B",50,90}) → {628.3185;0}
 */
export function ACM_OVERLAP(
  x: unknown[][],
  y: unknown[][],
  radius: unknown[][],
  panels: unknown[][],
): unknown[][] {
  const inputs = [series({ x }, COORDINATE), series({ y }, COORDINATE), series({ radius }, RADIUS)];
  const area = readMinedArea(panels);
  return rowByRow("Overlap (m²)", inputs, (x, y, radiusM) => overlapArea([x, y], radiusM, area));
}

/**
 * Eligible share of CBM in the horizontal plane, ES_h: one share for all wells.
 * @customfunction ACM_ESH ACM.ESH
 * @source ACM0008 v08 draft, eq. 4; also v05, eq. 21
 * @remarks The overlaps are summed and divided by the summed zones. A well with no overlap is left
 * out of both sums, and none of its gas is eligible.
 * @param overlap_m2 Overlap of each well's zone with the coal to be mined, m².
 * @param radius_m Radius of each well's zone, m.
 * @example =ACM.ESH({1200;300;0}, {20;20;30}) → 0.596831
 */
export function ACM_ESH(overlap_m2: unknown[][], radius_m: unknown[][]): number {
  const [overlaps, radii] = align(series({ overlap_m2 }, AMOUNT), series({ radius_m }, RADIUS));
  return horizontalShare(overlaps, radii);
}

/**
 * Eligible share of a well's CBM in the vertical plane, ES_v, from the depths of its seams.
 * @customfunction ACM_ESV ACM.ESV
 * @source ACM0008 v08 draft, eq. 5 and para 41; also v05, eq. 22
 * @remarks The share is the coal within the de-stressed zone over all the coal that the well
 * drains. A seam across the zone's edge counts in part. List the worked seam too if it is drained.
 * @param seam_depth_m Depth to the top of each seam that the well drains, m.
 * @param seam_thickness_m Thickness of each seam, m.
 * @param mined_depth_m Depth to the top of the worked seam, m.
 * @param [above_m] Reach of the de-stressed zone above that depth, m. Default 140.
 * @param [below_m] Reach of the de-stressed zone below that depth, m. Default 40.
 * @example =ACM.ESV({240;330;400;438}, {2;1;3;4}, 400) → 0.6
 */
export function ACM_ESV(
  seam_depth_m: unknown[][],
  seam_thickness_m: unknown[][],
  mined_depth_m: unknown,
  above_m?: unknown,
  below_m?: unknown,
): number {
  const listed = series({ seam_depth_m }, AMOUNT);
  const [depths, thicknesses] = align(listed, series({ seam_thickness_m }, AMOUNT));
  const unplaced = depths.findIndex((depth, seam) => depth === 0 && thicknesses[seam] > 0);
  if (unplaced >= 0) {
    throw new InputError(
      `seam_depth_m${placeOf(listed, unplaced)}: it is blank or 0, but the seam has a ` +
        "thickness. Enter the depth of its top.",
    );
  }
  return verticalShare(
    Array.from(depths, (depthM, seam) => ({ depthM, thicknessM: thicknesses[seam] })),
    constant({ mined_depth_m }, POSITIVE),
    constant({ above_m }, POSITIVE, DESTRESSED_ABOVE_M),
    constant({ below_m }, POSITIVE, DESTRESSED_BELOW_M),
  );
}

/**
 * Eligible CBM, CBM_e, in tCH4: one row with a value for each year.
 * @customfunction ACM_ELIGIBLECBM ACM.ELIGIBLECBM
 * @source ACM0008 v08 draft, eq. 7 and paras 47 to 50; also v05, eq. 24
 * @remarks A well counts for nothing until mining reaches its zone. In that year all its gas since
 * year 1 counts at its share, and afterwards each year's gas does. From the year after it is mined
 * through, all its gas counts; leave that argument out for an open cast mine.
 * @param captured_t Methane captured, tCH4, with wells down and crediting years across.
 * @param share Eligible share ES_t = ES_h × ES_v: one for all, a column for the wells, a row for the
 * years, or one for each well and year.
 * @param year_reached Year in which mining reaches each well's zone, from 1. Blank is not yet.
 * @param [year_mined_through] Year in which each well is mined through, from 1. Blank is not yet.
 * @example =ACM.ELIGIBLECBM({1000,1200,800}, 60%, 2) → {0,1320,480}
 * @example =ACM.ELIGIBLECBM({100,100,100;50,50,50}, {0.5;0.8}, {1;0}, {2;0}) → {50,50,100}
 */
export function ACM_ELIGIBLECBM(
  captured_t: unknown[][],
  share: unknown[][],
  year_reached: unknown[][],
  year_mined_through?: unknown[][],
): unknown[][] {
  const captured = series({ captured_t }, AMOUNT);
  const wells = rowsOfWells(captured);
  const shares = series({ share }, FRACTION);
  const shareAt = shareIndex(shares, wells.length, wells[0].length);
  const [reached, minedThrough] = [
    series({ year_reached }, CREDITING_YEAR),
    optionalSeries({ year_mined_through }, CREDITING_YEAR, 0),
  ].map((years) => perWell(years, wells.length));
  const eligible = eligibleCbm(
    wells.map((capturedT, well) => ({
      capturedT,
      share: capturedT.map((_, year) => shares.values[shareAt(well, year)]),
      yearReached: reached[well],
      yearMinedThrough: minedThrough[well],
    })),
  );
  const row = { ...captured, rows: 1, headed: captured.headed && captured.rows === 1 };
  return spill("Eligible CBM (tCH4)", row, eligible);
}
