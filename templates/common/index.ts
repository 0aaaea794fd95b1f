/** The parts that two or more methodologies share. */
export { atStake } from "./atStake";
export { baselineRows } from "./baseline";
export { consumption, OWN_POWER_QUESTION } from "./consumption";
export { destruction, IPCC_EFFICIENCIES } from "./destruction";
export { burntFormula, methaneFactor, nmhc, NMHC_QUESTION } from "./nmhc";
export { ownEnergy } from "./ownEnergy";
export { needsGrid, POWER_QUESTION } from "./power";
export { CARBON, displacedFormula, replacedEnergy } from "./replacedEnergy";
export { Sources } from "./sources";
