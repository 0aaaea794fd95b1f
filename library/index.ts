/** The public library. An export here is a promise: add, but never rename or remove. */
export { calculate, type Argument } from "./calculate";
export type { Result, Value } from "../functions/registry";
export { InputError } from "../src/errors";
export { isoDate, serialOf } from "../src/dates";

export { convertVolume, methaneDensity, type Conditions } from "../src/gas/conditions";
export { METHANE_GWP, type IpccReport } from "../src/gas/gwp";
export {
  methaneByMass,
  methaneByVolume,
  saturatedMoisture,
  vapourPressure,
  type Stream,
} from "../src/gas/massFlow";

export { flareEmissions, methaneMassFlow } from "../src/flare/emissions";
export {
  enclosedDefaultEfficiency,
  enclosedMeasuredEfficiency,
  openFlareEfficiency,
  type FlareType,
} from "../src/flare/hourlyEfficiency";
export { measuredEfficiency, type ResidualGas } from "../src/flare/measuredEfficiency";
export {
  campaignEfficiency,
  minuteEfficiency,
  type FlareMinute,
  type FlareSetup,
} from "../src/flare/minuteEfficiency";

export { electricityEmissions } from "../src/energy/electricity";
export { fuelCombustion, fuelProperty, type FuelAnalysis } from "../src/energy/fuels";
export {
  buildMarginSample,
  combinedMargin,
  marginFactor,
  type PowerUnit,
} from "../src/energy/gridFactor";

export { eligibleCbm, type WellHistory } from "../src/wells/eligibleCbm";
export type { Panel, Point } from "../src/wells/outline";
export { minedArea, type MinedArea } from "../src/wells/minedArea";
export { overlapArea } from "../src/wells/overlap";
export {
  horizontalShare,
  influenceRadius,
  pooledVolume,
  verticalShare,
  type CoalSection,
  type Seam,
} from "../src/wells/zone";

export { declineOfRank, type CoalRank } from "../src/decline/coalRanks";
export {
  declineEmissions,
  declineFlow,
  eligibleAmm,
  type DeclineCurve,
} from "../src/decline/curve";
export { fitDecline, type DeclineFit } from "../src/decline/fit";
export { flowAtPressure } from "../src/decline/pressure";
export { samplingVerdict, type SamplingVerdict } from "../src/decline/sampling";

export {
  combustionEmissions,
  displacementLeakage,
  methaneDestroyed,
  releaseAvoided,
  unburntEmissions,
} from "../src/methodologies/common";
export { destructionEmissionsWithNmhc, nmhcRatio } from "../src/methodologies/nmhc";
export { oxidiserEfficiency, ventilationMethane } from "../src/methodologies/oxidiser";
export {
  captivePowerFactor,
  mixedPowerFactor,
  outputFactor,
} from "../src/methodologies/replacedFuels";
export { baselineUseFloor, heatFactor, vehicleFactor } from "../src/methodologies/acm0008v08";
export { discountLeakage } from "../src/methodologies/acm0008v05/discounts";
export { energyCredits } from "../src/methodologies/acm0008v05/energyCredit";
export {
  displacedThermalEnergy,
  peakDemandFactors,
} from "../src/methodologies/acm0008v05/thermalDemand";
export {
  chillerEmissions,
  isSmallScale,
  ventedBoreholeEmissions,
} from "../src/methodologies/amsIIIW";
export { annualFreeFlow, avoidedSeepage, gasGridFactor } from "../src/methodologies/cbmSeeps";

export {
  blobSource,
  bytesSource,
  flareHours,
  flareTotals,
  inspectLog,
  inspectSite,
  OpenQuestions,
  OpenSiteQuestions,
  readSite,
  reduceLog,
  type DataReport,
  type FlareRules,
  type Inspection,
  type LogHour,
  type LogSettings,
  type LogSource,
  type ReducedLog,
  type SiteAnswers,
  type SiteInspection,
  type SiteLog,
  withAnswer,
} from "../logs";
export { calibrationFactor, type Calibration } from "../src/meters/calibration";
