/** A decline curve that its campaigns cannot bear, by the method of templates/decline/range.ts. */
import { declineFlow, type DeclineCurve } from "../../../src/decline/curve";
import { sum } from "../../../src/series";
import { TOLERATED } from "../../../templates/decline/range";
import { DECLINE_NAMES } from "../../../templates/decline/options";
import { valuesOfName } from "../../../templates/record/names";
import type { Snapshot } from "../../../templates/snapshot";
import type { Note } from "../findings";
import type { Today } from "./today";
import { inPerCent, noteOf, shown } from "./words";

const BISECTIONS = 50;
/** Under this b × D_i × t, the derivative in b is its limit. */
const NEAR_EXPONENTIAL = 1e-5;

/** Two-sided, for whole degrees of freedom. With t = √ν tan θ, the density goes as cos^(ν−1) θ. */
function studentT(confidence: number, freedom: number): number {
  const integral = (power: number, angle: number): number => {
    if (power < 2) return power === 0 ? angle : Math.sin(angle);
    const edge = Math.cos(angle) ** (power - 1) * Math.sin(angle);
    return (edge + (power - 1) * integral(power - 2, angle)) / power;
  };
  let [low, high] = [0, Math.PI / 2];
  const wanted = confidence * integral(freedom - 1, high);
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (integral(freedom - 1, middle) < wanted) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(low);
}

/** Of ln q, by b and by ln D_i. */
function derivatives({ b, diPerYear }: DeclineCurve, years: number): [number, number] {
  const x = diPerYear * years;
  const u = b * x;
  return [u < NEAR_EXPONENTIAL ? x ** 2 / 2 : (Math.log1p(u) - u / (1 + u)) / b ** 2, -x / (1 + u)];
}

interface Weighted {
  readonly years: number;
  readonly weight: number;
}

/** The variance of the logarithm of the forecast's sum, for a scatter of 1 m³/day. */
function varianceFactor(
  curve: DeclineCurve,
  campaigns: readonly Weighted[],
  forecast: readonly Weighted[],
  isHeld: boolean,
): number {
  const over = (points: readonly Weighted[], of: (slopes: number[]) => number): number =>
    sum(points.map(({ years, weight }) => weight * of(derivatives(curve, years))));
  const level = isHeld ? 0 : 1 / over(campaigns, () => 1);
  const centre = [0, 1].map((i) => level * over(campaigns, (slopes) => slopes[i]));
  const product = (i: number, j: number): number =>
    over(campaigns, (slopes) => (slopes[i] - centre[i]) * (slopes[j] - centre[j]));
  const [bb, br, rr] = [product(0, 0), product(0, 1), product(1, 1)];
  const [x, y] = [0, 1].map(
    (i) => over(forecast, (slopes) => slopes[i]) / over(forecast, () => 1) - centre[i],
  );
  return Math.abs(level + (rr * x ** 2 - 2 * br * x * y + bb * y ** 2) / (bb * rr - br ** 2));
}

export function forecastNotes(today: Today, snapshot: Snapshot): Note[] {
  const { book } = today;
  const { answers, naming } = book.found;
  const [times, flows] = [DECLINE_NAMES.years, DECLINE_NAMES.flows].map(
    (name) => valuesOfName(snapshot, naming.name(name))?.flat() ?? [],
  );
  const [initialM3PerDay, b, diPerYear] = ["AMM_s", "b", "D_i"].map((one) => book.number(one));
  const curve = { initialM3PerDay, b, diPerYear };
  const campaigns = times.flatMap((years, index) => {
    const flow = flows[index];
    if (typeof years !== "number" || typeof flow !== "number") return [];
    const fitted = declineFlow(curve, years);
    return [{ years, weight: fitted ** 2, square: (flow - fitted) ** 2 }];
  });
  const isHeld = answers.initialFlow === true;
  const freedom = campaigns.length - (isHeld ? 2 : 3);
  const exponent = book.figure("b");
  if (!exponent || freedom < 1) return [];

  const released = book.yearly("AMM_DC,y");
  const forecast = book.yearly("t_y").map((years, year) => ({ years, weight: released[year] }));
  const confidence = today.number("Confidence");
  const variance = sum(campaigns.map(({ square }) => square)) / freedom;
  const spread =
    studentT(confidence, freedom) *
    Math.sqrt(variance * varianceFactor(curve, campaigns, forecast, isHeld));
  const [low, high] = [-spread, spread].map((end) => sum(released) * Math.exp(end));
  const credited = sum(book.yearly("AMM_y"));
  if (!(low < (1 - TOLERATED) * credited)) return [];
  const reason =
    `The ${campaigns.length} campaigns cannot bear the forecast. At ${inPerCent(confidence)} confidence the mine ` +
    `would have released from ${shown(low)} to ${shown(high)} tCH4, and ${shown(credited)} tCH4 are credited.`;
  const remedy = "add later campaigns until the range on the sheet Decline range is narrow enough";
  return [noteOf("doubtful-claim", exponent.at, "forecast", reason, remedy)];
}
