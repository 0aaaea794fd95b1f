/** A flare's or an oxidiser's hourly readings, for the flare template and for a site. */
export { flareQuestions, flareSetup, type FlareSetup } from "./flareSetup";
export type { Hours } from "./metering";
export { checkHoursPeriod, type Period } from "./period";
export { hourlyName } from "./readings";
export type { HoursOptions } from "./stream";
