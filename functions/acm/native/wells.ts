import { COAL_DENSITY, DESTRESSED_ABOVE_M, DESTRESSED_BELOW_M } from "../../../src/wells/zone";
import { shareIndex } from "../shares";
import {
  constant,
  FORMATS,
  numbered,
  plus,
  rowByRow,
  series,
  spillLike,
  sumOver,
} from "../../native";
import type { NativeForm } from "../../native";

function radius(volume: string, thickness: string, gasContent: string, density: string): string {
  return `SQRT(${volume}/(PI()*${thickness}*${density}*${gasContent}))`;
}

export const ACM_RADIUS: NativeForm = ([volume, thickness, gasContent, density]) => {
  const coal = constant(density, COAL_DENSITY);
  const inputs = [volume, thickness, gasContent].map((input) => series(input));
  return rowByRow(
    "Radius (m)",
    inputs,
    (m3, m, gas) => `IF(${m3}=0,0,${radius(m3, m, gas, coal)})`,
  );
};

export const ACM_RADIUSPOOLED: NativeForm = ([days, volume, allDays, thickness, gas, density]) => {
  const coal = constant(density, COAL_DENSITY);
  const inputs = [days, volume, allDays, thickness, gas].map((input) => series(input));
  return rowByRow(
    "Radius (m)",
    inputs,
    (n, m3, all, m, gas) => `IF(${n}*${m3}=0,0,${radius(`${n}*${m3}/${all}`, m, gas, coal)})`,
  );
};

export const ACM_ESH: NativeForm = ([overlap, radius]) => {
  const inputs = [series(overlap), series(radius)];
  const overlaps = sumOver("Overlap, m²", inputs, (m2) => m2);
  const zones = sumOver("Zone that overlaps, m²", inputs, (m2, m) => `(${m2}>0)*PI()*${m}^2`);
  return `IF(${overlaps}=0,0,MIN(1,${overlaps}/${zones}))`;
};

export const ACM_ESV: NativeForm = ([depth, thickness, minedDepth, above, below]) => {
  const top = `${constant(minedDepth)}-${constant(above, DESTRESSED_ABOVE_M)}`;
  const bottom = `${constant(minedDepth)}+${constant(below, DESTRESSED_BELOW_M)}`;
  const seams = [series(depth), series(thickness)];
  const within = sumOver(
    "Coal in the de-stressed zone, m",
    seams,
    (at, m) => `MAX(0,MIN(${at}+${m},${bottom})-MAX(N(${at}),${top}))`,
  );
  return `${within}/${sumOver("Coal, m", seams, (_, m) => m)}`;
};

export const ACM_ELIGIBLECBM: NativeForm = (inputs, working) => {
  const [captured, share, reached, minedThrough] = inputs.map((input) => series(input));
  const headed = captured.headed && captured.rows === 1;
  const years = captured.columns - (headed ? 1 : 0);
  const wells = captured.length / years;
  const shareAt = shareIndex(share, wells, years);
  const table = {
    format: FORMATS.amount,
    down: inputs[0].captions("down") ?? numbered("Well", wells),
    across: (headed ? undefined : inputs[0].captions("across")) ?? numbered("Year", years),
  };
  const soFar = working.grid(
    { ...table, label: "Methane captured so far, tCH4" },
    wells,
    years,
    (well, y, own) => plus(y === 0 ? "0" : own(well, y - 1), captured.at(well * years + y)),
  );
  const eligible = working.grid(
    {
      ...table,
      label: "Eligible methane of each well, tCH4",
      how: "Nothing until mining enters the well's zone. In that year, its share of all that it has captured so far; in later years, its share of the year's methane; in the years after it is mined through, all of the year's methane.",
    },
    wells,
    years,
    (well, y) => {
      const [gas, first, through] = [
        captured.at(well * years + y),
        reached.at(well),
        minedThrough.at(well),
      ];
      const part = `${share.at(shareAt(well, y))}*IF(${first}=${y + 1},${soFar.cell(well, y)},${gas})`;
      const counted =
        through === "0" ? part : `IF(AND(${through}>0,${through}<${y + 1}),${gas},${part})`;
      return `IF(OR(${first}=0,${first}>${y + 1}),0,${counted})`;
    },
  );
  const sums = Array.from(
    { length: years },
    (_, column) => `SUM(${eligible.part({ row: 0, column, rows: wells, columns: 1 }).reference})`,
  );
  const like = { ...captured, rows: 1, headed, across: () => table.across };
  return spillLike("Eligible CBM (tCH4)", like, sums);
};
