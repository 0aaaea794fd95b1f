import { DAYS_PER_YEAR } from "../../../src/dates";
import { COAL_RANKS, IPCC_DECLINE, type CoalRank } from "../../../src/decline/coalRanks";
import { METHANE_DENSITY_20C } from "../../../src/methodologies/common";
import { KG_PER_TONNE } from "../../../src/units";
import {
  choose,
  constant,
  lead,
  minus,
  number,
  rowByRow,
  series,
  spillLike,
  times,
} from "../../native";
import type { NativeForm, Series } from "../../native";

/** (1 + b·x)^(−1/b) for x = Di·t. Near b = 0 the power loses its digits, and its series serves. */
export function remaining(b: string, x: string): string {
  return `IF(${b}<1E-6,EXP(-${x}*(1-${b}*${x}/2)),(1+${b}*${x})^(-1/${b}))`;
}

export const AMM_DECLINE: NativeForm = ([initial, b, di, years, sealed, density]) => {
  const toTonnes = times(
    constant(sealed, 1),
    constant(density, METHANE_DENSITY_20C),
    DAYS_PER_YEAR,
  );
  return rowByRow(
    "AMM_DC (tCH4)",
    [initial, b, di, years].map((input) => series(input)),
    (flow, b, di, t) => `${flow}*${toTonnes}/${KG_PER_TONNE}*${remaining(b, `${di}*${t}`)}`,
  );
};

export const AMM_FLOW: NativeForm = (inputs) =>
  rowByRow(
    "Flow (m³/day)",
    inputs.map((input) => series(input)),
    (flow, b, di, t) => `${flow}*${remaining(b, `${di}*${t}`)}`,
  );

export const AMM_ELIGIBLE: NativeForm = ([captured, decline]) => {
  const inputs = [series(captured), series(decline)];
  const summed = (values: Series, years: number): string =>
    values.length === 1 && years > 1 ? `${years}*${values.at(0)}` : `SUM(${values.part(0, years)})`;
  const soFar = (years: number): string =>
    years === 0 ? "0" : `MIN(${inputs.map((values) => summed(values, years)).join()})`;
  const like = lead(inputs);
  const eligible = Array.from({ length: like.length }, (_, y) => minus(soFar(y + 1), soFar(y)));
  return spillLike("Eligible AMM (tCH4)", like, eligible);
};

export const AMM_IPCC: NativeForm = ([rank]) => {
  const byRank = (formula: (a: number, e: string) => string): string => {
    const branches = COAL_RANKS.map((name) => {
      const { a, e } = IPCC_DECLINE[name];
      return [name, formula(a, number(e))];
    });
    return choose(rank, Object.fromEntries(branches) as Record<CoalRank, string>);
  };
  return [[byRank((_, e) => `-1/${e}`), byRank((a, e) => `-${a}*${e}`)]];
};
