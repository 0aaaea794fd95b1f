/** The functions whose result is found by trial, so that each program's last digits differ. */
import { sum } from "../../src/series";
import { errorIn, errorValue } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import { numbersIn, presentValue, type OverRanges } from "./operators";

const MAX_FREEDOM = 100_000;

/** Where `isBelow` stops holding, to the last digit. */
function halving(low: number, high: number, isBelow: (value: number) => boolean): number {
  const middle = (low + high) / 2;
  if (middle <= low || middle >= high || high - low < Number.EPSILON ** 2) return middle;
  return isBelow(middle) ? halving(middle, high, isBelow) : halving(low, middle, isBelow);
}

/** The root that is nearest to the guess, in ln(1 + rate). */
function irr(cells: readonly Stored[], [guess = 0.1]: readonly Stored[] = []): Stored {
  const flows = numbersIn(cells);
  if (cells.some(errorIn) || typeof guess !== "number") return undefined;
  if (flows.every((flow) => flow >= 0) || flows.every((flow) => flow <= 0))
    return errorValue("#NUM!");
  const start = Math.log1p(guess);
  const signAt = (at: number): number => Math.sign(presentValue(Math.expm1(at), flows));
  const isAsAtStart = (at: number): boolean => signAt(at) === signAt(start);
  for (let reach = 0.01; reach < 10; reach *= 1.2) {
    if (!isAsAtStart(start + reach)) return Math.expm1(halving(start, start + reach, isAsAtStart));
    if (!isAsAtStart(start - reach))
      return Math.expm1(halving(start - reach, start, (at) => !isAsAtStart(at)));
  }
  return errorValue("#NUM!");
}

/** P(|T| < t) for Student's T, at the angle atan(t / √freedom). It is a finite series. */
function studentWithin(angle: number, freedom: number): number {
  const isOdd = freedom % 2 === 1;
  const terms: number[] = [];
  let term = isOdd ? Math.cos(angle) : 1;
  for (let power = Number(isOdd); power <= freedom - 2; power += 2) {
    terms.push(term);
    term *= (Math.cos(angle) ** 2 * (power + 1)) / (power + 2);
  }
  const series = Math.sin(angle) * sum(terms);
  return isOdd ? ((angle + series) * 2) / Math.PI : series;
}

function tInv(...operands: (readonly Stored[])[]): Stored {
  const values = operands.flat();
  const [chance, degrees] = numbersIn(values);
  const freedom = Math.trunc(degrees);
  if (values.length !== 2 || !(chance > 0 && chance < 1 && freedom >= 1 && freedom <= MAX_FREEDOM))
    return undefined;
  const angle = halving(0, Math.PI / 2, (at) => studentWithin(at, freedom) < 1 - chance);
  return Math.sqrt(freedom) * Math.tan(angle);
}

export const SEARCHES: OverRanges = { IRR: irr, TINV: tInv };
