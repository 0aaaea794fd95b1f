/** What a text or physics fixes cannot be typed away, source or no source. */
import { isEquation } from "./entries";
import { merged, present, type Limits, type Part, type Quantity, type Test } from "./part";

/** Lets 80% pass a ceiling that was worked out as 90% − 10%. */
const DIGITS = 10;

/** Amounts that belong together differ by less. A slip of kg or m³ for t, or MJ for GJ, is more. */
export const SLIP_RATIO = 200;

/** A formula that is true when one amount is so far above another that a unit must have slipped. */
export function dwarfs(large: string, small: string): string {
  return `AND(${small}>0,${large}>${SLIP_RATIO}*(${small}))`;
}

export function limitTests(parts: readonly Part[]): Test[] {
  const parameters = merged(parts.map((part) => part.parameters)).flatMap(([, all]) => all);
  const inputs = merged(parts.map((part) => part.inputs)).flatMap(([, all]) => all);
  return present([
    ...parameters.map(
      (one) => "limits" in one && !!one.limits && within(one, one.limits, "Parameters"),
    ),
    ...inputs.map((one) => !isEquation(one) && !!one.limits && within(one, one.limits, "Inputs")),
  ]);
}

function within({ symbol, unit }: Quantity, limits: Limits, sheet: "Parameters" | "Inputs"): Test {
  const [min, max] = [limits.min, limits.max].map((limit) => limit && rounded(limit));
  const shown = (limit = 0): string =>
    unit.label === "%" ? `${rounded(100 * limit)}%` : `${limit}`;
  const wordings = [
    [min === max, shown(min)],
    [min === undefined, `${shown(max)} or less`],
    [max === undefined, `${shown(min)} or more`],
  ] as const;
  const allowed = wordings.find(([holds]) => holds)?.[1] ?? `${shown(min)} to ${shown(max)}`;
  const bounds = present([
    min !== undefined && `{${symbol}}>=${min}`,
    max !== undefined && `{${symbol}}<=${max}`,
  ]);
  return {
    description: `${symbol} is ${allowed}`,
    reference: limits.by,
    yearly: sheet === "Inputs",
    passes: bounds.length > 1 ? `AND(${bounds.join()})` : bounds[0],
    says: `correct ${symbol} on ${sheet} to ${allowed}${limits.otherwise ? `, or ${limits.otherwise}` : ""}`,
  };
}

function rounded(value: number): number {
  return Number(value.toPrecision(DIGITS));
}
