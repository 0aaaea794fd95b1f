import type { Project } from "../frame";
import { f, type Expression, type Term } from "../kit";

/** A date as a year with decimals, so that whole calendar years lie exactly 1 apart. */
export function decimalYear(date: Term): Expression {
  const [start, next] = [f`DATE(YEAR(${date}),1,1)`, f`DATE(YEAR(${date})+1,1,1)`];
  return f`YEAR(${date})+(${date}-${start})/(${next}-${start})`;
}

/** Eq. 8 in m³/day, before S and the density. */
export function flowOnCurve(symbols: Project["symbols"], years: Term): Expression {
  const [initial, b, di] = ["{AMM_s}", "{b}", "{D_i}"].map((symbol) => symbols.formula(symbol));
  return f`${initial}*IF(${b}=0,EXP(-${di}*${years}),(1+${b}*${di}*${years})^(-1/${b}))`;
}
