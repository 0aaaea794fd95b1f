import type { Stored } from "../xlsx/values";

/** A number that a sheet would use to label a year. */
export const isYear = (value: Stored): boolean =>
  Number.isInteger(value) && Number(value) >= 1950 && Number(value) <= 2100;
