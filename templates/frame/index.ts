/** What the workbooks of all methodologies share. part.ts says how one is written. */
export * from "./asPrinted";
export * from "./calendarYear";
export * from "./columns";
export { displacedEnergy } from "./displaced";
export { calorificValue, inGJ, MAKERS, sentTo, type EnergySymbols } from "./energyBalance";
export { dwarfs, SLIP_RATIO } from "./limits";
export { countAccepted, LACKING, lackingIn } from "./entries";
export { sameReference } from "./hourly";
export { methodologyTemplate } from "./methodology";
export * from "./part";
export { chosen, type Energy, type Project, type Use } from "./project";
export { choicesOf } from "./questions";
export { RESULTS_NAME } from "./results";
export { CLAIM_NAME, VERDICT_NAME } from "./summary";
export { placeholdersOf } from "./symbols";
export * from "./units";
export { methaneUses, OUTLETS, type Outlet, type Uses } from "./uses";
export { YearlySheet } from "./yearlySheet";
