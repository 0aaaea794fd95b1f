/** The parts that two or more methodologies share. */
export { baselineRows, releaseAvoided } from "./baseline";
export { BASELINE_ENERGY, baselineEnergy, type BaselineGas } from "./baselineEnergy";
export { baselineUse, basisOf, basisQuestion, endUseSymbol, isEntered } from "./baselineUse";
export { consumption } from "./consumption";
export { destruction, IPCC_EFFICIENCIES } from "./destruction";
export * from "./fuelLimits";
export { steadyGas, tracedGas } from "./gasBalance";
export { burntFormula, methaneFactor, nmhc, NMHC_QUESTION } from "./nmhc";
export { ownEnergy } from "./ownEnergy";
export {
  needsCaptivePlant,
  needsGrid,
  POWER_QUESTIONS,
  powerFactor,
  replacedOrigin,
} from "./power";
export { captivePlant, CARBON, creditsOf, displacedPower, replacedEnergy } from "./replacedEnergy";
export { requirements } from "./requirements";
export { Sources } from "./sources";
