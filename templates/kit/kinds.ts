/** What a cell holds: how its number is shown and, where it is typed, what it accepts. */
import { serialOf } from "../../src/dates";
import type { Format, Validation } from "../description";

export interface Kind {
  readonly numberFormat?: string;
  readonly align?: Format["align"];
  readonly accepts?: Omit<Validation, "range">;
}

function digits(decimals: number): string {
  return decimals === 0 ? "#,##0" : `#,##0.${"0".repeat(decimals)}`;
}

/** `message` is shown when an entry is refused. */
export function between(min: number, max: number, numberFormat: string, message: string): Kind {
  const rule = { kind: "decimal", min, max } as const;
  return { numberFormat, align: "right", accepts: { rule, message } };
}

export function wholeBetween(min: number, max: number): Kind {
  const message = `Enter a whole number from ${min} to ${max}.`;
  const rule = { kind: "whole", min, max } as const;
  return { numberFormat: "0", align: "right", accepts: { rule, message } };
}

/** Zero or more. */
export function amount(decimals: number): Kind {
  const accepts: Kind["accepts"] = {
    rule: { kind: "decimal", min: 0 },
    message: "Enter a number, 0 or more.",
  };
  return { ...signed(decimals), accepts };
}

export function signed(decimals: number): Kind {
  return { numberFormat: digits(decimals), align: "right" };
}

export function percent(decimals: number): Kind {
  const numberFormat = `${digits(decimals).replace("#,##", "")}%`;
  return between(0, 1, numberFormat, "Enter 0% to 100%, with the per cent sign.");
}

export function oneOf(items: readonly string[]): Kind {
  const message = `Choose from the list: ${items.join(", ")}.`;
  return { align: "center", accepts: { rule: { kind: "list", items }, message } };
}

export const YES_NO: Kind = oneOf(["yes", "no"]);
export const YEAR: Kind = wholeBetween(1900, 2200);
/** A bare year such as 2024 is the serial of a day in 1905, so dates start after those. */
export const DATE: Kind = between(
  serialOf(1910, 1, 1),
  serialOf(2200, 12, 31),
  "yyyy-mm-dd",
  "Enter a whole date, with its day and month.",
);
export const HOUR: Kind = { numberFormat: "yyyy-mm-dd hh:mm", align: "left" };
export const GWP: Kind = between(1, 200, "General", "Enter methane's GWP, such as 21, 25 or 28.");
