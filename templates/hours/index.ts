/** Hourly readings inside a monitoring workbook. Each call adds sheets of months, meters and hours. */
import type { Book } from "../kit";
import type { FlareSetup } from "./flareSetup";
import { metering, type Hours } from "./metering";
import { monthChart, MONTHS_WIDTHS, monthTable, reasonTable } from "./months";
import type { GwpOf, HoursOptions } from "./stream";
import { flarePlant, OXIDISER, type Plant } from "./streams";

export { flareQuestions, flareSetup, type FlareSetup } from "./flareSetup";
export type { Hours } from "./metering";
export { checkHoursPeriod, MAX_HOURS_YEARS, type Period } from "./period";
export { hourlyName } from "./readings";
export type { HoursOptions } from "./stream";

function addHours(book: Book, plant: Plant, options: HoursOptions, gwp?: GwpOf): Hours {
  const { name } = plant.stream;
  const sheet = book.sheet(`${name} months`, { widths: MONTHS_WIDTHS, orientation: "portrait" });
  // Methane sent earns more than its emissions cost, so the lower reading claims less.
  const hours = metering(book, { ...options, ...plant, direction: "down" });
  sheet.title(`${name}, month by month`);
  monthChart(sheet, monthTable(sheet, hours, hours.isIncomplete, gwp));
  reasonTable(sheet, hours);
  return hours;
}

export function addFlareHours(
  book: Book,
  options: HoursOptions & { readonly flare: FlareSetup; readonly gwp: GwpOf },
): Hours {
  return addHours(book, flarePlant(options.flare), options, options.gwp);
}

export function addOxidiserHours(book: Book, options: HoursOptions): Hours {
  return addHours(book, OXIDISER, options);
}
