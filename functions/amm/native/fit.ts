/** No formula can search, so the curve is kept. Live formulas show that it is the least-squares one. */
import { remaining } from "./curve";
import {
  constant,
  FORMATS,
  series,
  step,
  type NativeForm,
  type Series,
  type Working,
} from "../../native";

const WHY = "found by a least-squares search, which no formula can do";
const HOW =
  "The curve is flow = initial flow × (1 + b × Di × t)^(−1/b). It is the least-squares one if the residuals have no part along any of its slopes, which the checks below test. If one fails, the fit gives #N/A.";
/** How far from a right angle the residuals may stand, and their rounding against the flows. */
const [SLANT, ROUNDING] = ["1E-6", "1E-9"];

const dot = (a: Series, b: Series): string => `SUMPRODUCT(${a.range()},${b.range()})`;
const squares = (a: Series): string => `SUMSQ(${a.range()})`;

/** The errors of the initial flow, b and Di, from the curve's slopes with respect to each. */
function standardErrors(
  working: Working,
  variance: string,
  shape: Series[],
  byFlow?: Series,
): string[] {
  const names = ["b", "Di"];
  // Taking the free initial flow out first leaves a 2 × 2 inverse, and keeps its digits.
  const shares = shape.map((slope, index) =>
    byFlow
      ? working.value(
          `Part of the slope by ${names[index]} that the initial flow can take`,
          `${dot(slope, byFlow)}/${squares(byFlow)}`,
        )
      : "0",
  );
  const [byB, byDi] = shape.map((slope, index) =>
    byFlow
      ? step(
          `Rest of the slope by ${names[index]}`,
          [slope, byFlow],
          (s, f) => `${s}-${shares[index]}*${f}`,
        )
      : slope,
  );
  const value = (label: string, formula: string): string =>
    working.value({ label, format: FORMATS.scientific }, formula);
  const slope = byFlow ? "rest of the slope" : "slope";
  const bb = value(`Σ (${slope} by b)²`, squares(byB));
  const dd = value(`Σ (${slope} by Di)²`, squares(byDi));
  const bd = value("Σ of their products", dot(byB, byDi));
  const scale = value(
    "Variance over the determinant of these sums",
    `${variance}/(${bb}*${dd}-${bd}^2)`,
  );
  const [u, v] = shares;
  const ofFlow = byFlow
    ? `SQRT(${variance}/${squares(byFlow)}+${scale}*(${u}^2*${dd}-2*${u}*${v}*${bd}+${v}^2*${bb}))`
    : "0";
  return [ofFlow, `SQRT(${scale}*${dd})`, `SQRT(${scale}*${bb})`];
}

export const AMM_FIT: NativeForm = ([yearsSinceClosure, flowM3PerDay, held], working) => {
  const [found] = working.result() as number[][];
  const readings = [series(yearsSinceClosure), series(flowM3PerDay)];
  const initial = held.omitted
    ? working.keep("Initial flow, m³/day", found[0], WHY)
    : constant(held);
  const b = working.keep("b", found[1], WHY);
  const di = working.keep("Di, per year", found[2], WHY);

  const years = step({ label: "Years since closure, t", how: HOW }, readings, (t) => `${t}+0`);
  const flow = step(
    { label: "Flow, m³/day", format: FORMATS.amount },
    readings,
    (_, q) => `${q}+0`,
  );
  const x = step("Di × t", [years], (t) => `${di}*${t}`);
  const byFlow = step(
    "Curve over the initial flow; 0 in a blank row",
    [x, flow],
    (x, q) => `IF(${q}>0,${remaining(b, x)},0)`,
  );
  const residual = step(
    { label: "Residual, m³/day", format: FORMATS.amount },
    [flow, byFlow],
    (q, share) => `${q}-${initial}*${share}`,
  );
  const byB = step("Slope of the curve by b", [x, byFlow], (x, share) => {
    const u = `${b}*${x}`;
    // For a small b·x the closed form cancels, as in src/decline/anchoredCurve.ts.
    const near = `${x}^2*(1/2-2/3*${u}+3/4*(${u})^2)`;
    return `${initial}*${share}*IF(${u}<5E-4,${near},(LN(1+${u})-${u}/(1+${u}))/${b}^2)`;
  });
  const byDi = step(
    "Slope of the curve by Di",
    [x, byFlow],
    (x, share) => `-${initial}*${share}*${x}/${di}/(1+${b}*${x})`,
  );
  const sumOfSquares = working.value("Sum of the squared residuals, (m³/day)²", squares(residual));

  const slack = (slope: Series): string =>
    `SQRT(${squares(slope)})*(${SLANT}*SQRT(${sumOfSquares})+${ROUNDING}*SQRT(${squares(flow)}))`;
  const settled = (name: string, pull: string, slope: Series): void =>
    working.assume(`No change of ${name} lowers the sum of squares`, `${pull}<=${slack(slope)}`);
  if (held.omitted) settled("the initial flow", `ABS(${dot(residual, byFlow)})`, byFlow);
  settled("b, at 0 or more,", `IF(${b}=0,${dot(residual, byB)},ABS(${dot(residual, byB)}))`, byB);
  settled("Di", `ABS(${dot(residual, byDi)})`, byDi);

  const curve = [initial, b, di, sumOfSquares];
  if (found.length === curve.length) return [curve];
  const freedom = `COUNTIF(${byFlow.range()},">0")-${held.omitted ? 3 : 2}`;
  const variance = working.value(
    "Variance of the residuals, (m³/day)²",
    `${sumOfSquares}/(${freedom})`,
  );
  const errors = standardErrors(working, variance, [byB, byDi], held.omitted ? byFlow : undefined);
  return [[...curve, ...errors]];
};
