/** Settles the conditions that a log's volumes are at, and the zero of its pressure. */
import { type Conditions, convertVolume, NORMAL_CONDITIONS } from "../../src/gas/conditions";
import { STANDARD_PRESSURE_KPA } from "../../src/units";
import type { Unit } from "../channels";
import type { LogSettings } from "../settings";
import { isQuantityWord, says } from "../text/headings";
import { conditionsIn, type StatedConditions } from "../text/references";
import { plainWords, unitWords } from "../text/unitNames";
import { type Doubts, quoted } from "./doubts";
import { textsOf } from "./sample";
import type { SeriesSample } from "./seriesSample";
import type { Inquiry } from "./units";

/** 60 °F, the gas trade's standard for cubic feet. */
const STANDARD_FEET_C = 140 / 9;
const REFERENCE_WORDS =
  /\bref(erence|erred)?\b|\b[tp](ref|n|b)\b|referencia|standard|\bstd\b|\bnorm|\bbas(e|is)\b|corrected|compensated|\b[ns]tp\b|bezug|referenz|odniesien|привед|станд|норм|标况|标准|基准|参比|[ns]m3|scf|\b(flows?|volumes?|values|readings)\b.*(@|\bat\b)/;
const CONDITION_WORDS =
  /condition|bedingung|zustand|temp|press|druck|warunki|услови|умов|状态|条件|温度|压力|\b[ns]tp\b/;
const UNCORRECTED =
  /\b(actual|operating|working|line) (conditions|flow|volume)|\b(un|non.?|not )(corrected|compensated|normali[sz]ed)|betriebszustand|工况|рабочи[ех] услови/;

/** "Raw gas" is the gas before it is cleaned, and "Raw value" a historian's column. */
const UNTREATED =
  /\b(raw|roh|brut[oa]?|gross|uncorr?|unadjusted|as (measured|read))\b(?! (gas|value))/;
/** What follows the unit of volume within its brackets. */
const AFTER_UNIT = /[([][^)\]]*m3(?:\/\w+)?([^)\]]*)/;

/** A word beside the unit that may name a condition, and is not known here. */
function unknownCondition({ heading, under }: SeriesSample): string | undefined {
  return [heading, ...under.map((text) => `(${text})`)]
    .map(unitWords)
    .flatMap((text) => [
      ...(UNTREATED.exec(text)?.slice(0, 1) ?? []),
      ...(AFTER_UNIT.exec(text)?.[1].match(/(?<![\p{L}\d])\p{L}{2,}(?![\p{L}\d])/gu) ?? []).filter(
        (word) => !isQuantityWord(word) && !/^(at|of|per|basis|[hk]?pa|m?bar|atm)$/.test(word),
      ),
    ])[0];
}

interface Statement extends StatedConditions {
  readonly text: string;
}

/** What the file says of the meter's reference conditions: the series first, then its notes. */
function statementsOf({ heading, under, sample }: SeriesSample): Statement[] {
  const own = [heading, ...under].map((text) => ({ text, ...conditionsIn(text) }));
  const above = sample.notes.flatMap((text): Statement[] => {
    const words = plainWords(text);
    if (UNCORRECTED.test(words)) return [];
    // "Reference temperature (°C), 20" has its unit before its number.
    const stated = conditionsIn(text.replace(/[([]([^)\]]+)[)\]][\s:=]*([\d.,]+)/g, "$2 $1"));
    const isEmpty = (stated.temperatureC ?? stated.pressureKpa) === undefined;
    if (!REFERENCE_WORDS.test(words)) {
      // "Conditions: 20 °C" may be the meter's, or only the day's.
      const mayBe = !isEmpty && !says(text, "elsewhere") && !says(text, "barometer");
      return mayBe ? [{ text, isUnclear: true }] : [];
    }
    return [
      { text, ...stated, isUnclear: stated.isUnclear || (isEmpty && CONDITION_WORDS.test(words)) },
    ];
  });
  // A thermocouple's reference is logged too, but it does not stay the same.
  const beside = sample.headings.filter(
    (text, column) =>
      text !== heading && says(text, "reference") && new Set(textsOf(sample, column)).size === 1,
  );
  return [...own, ...above, ...beside.map((text) => ({ text, isUnclear: true }))];
}

/** True where the volumes are as they stand in the pipe, and must be corrected reading by reading. */
export function isUncorrected({ series, said, doubts }: Inquiry, unit: Unit): boolean {
  if (unit.basis) return unit.basis === "actual";
  if (series.says("actual")) {
    doubts.assume(
      "flowBasis",
      `${quoted(series.name)} is as in the pipe, and is corrected reading by reading.`,
      series.name,
    );
    return true;
  }
  const isReferred = statementsOf(series).some(({ temperatureC }) => temperatureC !== undefined);
  if (series.says("normal") || series.says("standard") || isReferred) return false;
  if (said.flowBasis) return said.flowBasis === "actual";
  const line = series.sample.notes.find((text) => UNCORRECTED.test(plainWords(text)));
  const word = unknownCondition(series);
  if (line === undefined && word === undefined && unit.volume !== "cf") {
    doubts.assume(
      "flowBasis",
      `${quoted(series.name)} is already corrected for pressure and temperature.`,
      series.name,
    );
    return false;
  }
  const ofHeading = word
    ? `says ${quoted(word)}, which is not understood`
    : "is in plain cubic feet";
  const cause = line === undefined ? ofHeading : `stands under ${quoted(line)}`;
  const choices = [
    { value: "reference", label: "standard: the meter corrects its volumes" },
    { value: "actual", label: "actual: as they are in the pipe" },
  ];
  doubts.ask("flowBasis", `${series.about} ${cause}. At what conditions?`, choices, series.name);
  return false;
}

function meterConditions(
  { series, said, doubts }: Inquiry,
  unit: Unit,
  hoursC: number,
): Conditions {
  if (unit.basis === "mass") return NORMAL_CONDITIONS;
  const statements = statementsOf(series);
  const writtenC = statements.find((one) => one.temperatureC !== undefined)?.temperatureC;
  const writtenKpa = statements.find((one) => one.pressureKpa !== undefined)?.pressureKpa;
  const pressureKpa = writtenKpa ?? said.meterReferenceKPa ?? STANDARD_PRESSURE_KPA;
  const unclear = statements.find(({ isUnclear }) => isUnclear);
  const stated = unclear ? said.meterReferenceC : (writtenC ?? said.meterReferenceC);
  const isFeet = unit.volume?.endsWith("cf") ?? false;
  const isNamedOnly = !unit.basis && !isFeet && series.says("standard");
  if (stated === undefined && (unclear || isNamedOnly || unit.volume === "Sm³")) {
    const cause = unclear
      ? `is at conditions that are not understood: ${quoted(unclear.text)}`
      : "is in standard m³, which differ by country";
    const choices = [15, 20, 0, 25].map((value) => ({ value, label: `${value} °C` }));
    doubts.ask(
      "meterReferenceC",
      `${series.about} ${cause}. At what temperature?`,
      choices,
      series.name,
    );
    return NORMAL_CONDITIONS;
  }
  const temperatureC = stated ?? (isFeet ? STANDARD_FEET_C : unit.basis === "normal" ? 0 : hoursC);
  if (stated === undefined || writtenC !== undefined || writtenKpa !== undefined) {
    const shown = temperatureC === STANDARD_FEET_C ? "60 °F" : `${+temperatureC.toFixed(2)} °C`;
    const whose =
      doubts.device === undefined ? "The meter's volumes" : `The volumes of ${quoted(series.name)}`;
    const source = stated === undefined ? "" : ", as the file says";
    doubts.assume(
      "meterReferenceC",
      `${whose} are at ${shown} and ${+pressureKpa.toFixed(3)} kPa${source}.`,
      series.name,
    );
  }
  return { temperatureC, pressureKpa };
}

/** What brings a corrected volume from the meter's reference conditions to those of the hours. */
export function referenceFactor(
  inquiry: Inquiry,
  unit: Unit,
  { referenceC = 0 }: LogSettings,
): number {
  const hours = { ...NORMAL_CONDITIONS, temperatureC: referenceC };
  return convertVolume(1, meterConditions(inquiry, unit, referenceC), hours);
}

/** The vapour in saturated gas at 101.325 kPa, in per cent by volume, by its temperature in °C. */
const SATURATED = [
  [20, 2.3],
  [30, 4.2],
  [40, 7.3],
  [50, 12.2],
];

/** A flow and a concentration must both be wet or both be dry. This makes a wet flow dry. */
export function dryingFactor(
  { series, said, doubts }: Inquiry,
  analysers: readonly SeriesSample[],
): number {
  const isWet =
    series.says("wet") ||
    series.sample.notes.some((note) => says(note, "flow") && says(note, "wet"));
  const isSampleWet = analysers.every((one) => one.says("wet"));
  if (series.says("dry") || isSampleWet) return 1;
  if (said.waterPercent !== undefined) return 1 - said.waterPercent / 100;
  const dried = analysers.find((one) => one.says("dry"));
  if (isWet && dried) {
    const text =
      `${series.about} is wet gas, but ${quoted(dried.name)} is of a dried sample, so together they ` +
      "give too much methane. What per cent of the flow is water vapour?";
    const choices = [
      ...SATURATED.map(([celsius, value]) => ({
        value,
        label: `${value}%: saturated at ${celsius} °C`,
      })),
      { value: 0, label: "0%: the workbook corrects for the moisture" },
    ];
    doubts.ask("waterPercent", text, choices, series.name);
  } else if (isWet) {
    const text = `${quoted(series.name)} is wet gas, and so is the analyser's sample. With a dried sample, the methane would be too high.`;
    doubts.assume("waterPercent", text, series.name);
  }
  return 1;
}

/** What a pressure is measured from. A vacuum is below the air's, whichever sign it is logged with. */
export type PressureZero = "absolute" | "gauge" | "vacuum";

export function pressureZeroOf({ series, said, doubts }: Inquiry, unit: Unit): PressureZero {
  const isVacuum = series.says("vacuum");
  const isGauge = isVacuum || series.says("gauge");
  const written = isGauge === series.says("absolute") ? undefined : isGauge ? "gauge" : "absolute";
  const basis = unit.basis ?? written ?? said.pressureBasis;
  if (basis === "gauge" && isVacuum) {
    const text = `${quoted(series.name)} is below the air's pressure, whatever its sign.`;
    doubts.assume("pressureBasis", text, series.name);
    return "vacuum";
  }
  if (basis) return basis === "gauge" ? "gauge" : "absolute";
  const choices = [
    { value: "gauge", label: "gauge: above or below the air's pressure" },
    { value: "absolute", label: "absolute" },
  ];
  doubts.ask(
    "pressureBasis",
    `${series.about} could be gauge or absolute. Which is it?`,
    choices,
    series.name,
  );
  return "absolute";
}

export function askAmbient(series: SeriesSample, doubts: Doubts): void {
  const text =
    `${series.about} is a gauge pressure, and the log has no barometer. ` +
    "What is the air's pressure at the site, in kPa?";
  // The standard atmosphere.
  const choices = [
    { value: STANDARD_PRESSURE_KPA, label: "101.325 kPa, at sea level" },
    { value: 95.5, label: "95.5 kPa, at 500 m" },
    { value: 89.9, label: "89.9 kPa, at 1,000 m" },
    { value: 84.6, label: "84.6 kPa, at 1,500 m" },
  ];
  doubts.ask("ambientKPa", text, choices);
}
