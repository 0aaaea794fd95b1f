import { AMOUNT, between, shown, type Rule } from "../arguments";

export const YEARS_SINCE_CLOSURE = between(
  0,
  1000,
  "Give the years since the mine closed, not a date.",
);

export const EXPONENT: Rule = {
  ...AMOUNT,
  refusal: (value) =>
    `${shown(value)} is negative. If it is the IPCC's exponent, AMM.IPCC gives b and Di for it.`,
};
