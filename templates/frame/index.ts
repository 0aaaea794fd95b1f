/** What the workbooks of all methodologies share. part.ts says how one is written. */
export { displacedEnergy, type EnergySymbols } from "./displaced";
export { countAccepted, LACKING, lackingIn } from "./entries";
export { sameReference } from "./hourly";
export { methodologyTemplate } from "./methodology";
export { typedAfresh } from "./monitoring";
export * from "./part";
export { chosen, type Energy, type Period, type Project, type Use } from "./project";
export { choicesOf } from "./questions";
export { RESULTS_NAME } from "./results";
export { CLAIM_NAME, VERDICT_NAME } from "./summary";
export { allYears, MAX_YEAR_COLUMNS } from "./symbols";
export * from "./units";
export { methaneUses, OUTLETS, type Outlet, type Uses } from "./uses";
export { YearlySheet } from "./yearlySheet";
