/** The flare tool on a log's hours: what the flare template does by formula, for the command. */
import { flareEmissions, methaneMassFlow } from "../src/flare/emissions";
import {
  enclosedDefaultEfficiency,
  enclosedMeasuredEfficiency,
  type FlareType,
  openFlareEfficiency,
  QUALIFYING_MINUTES,
} from "../src/flare/hourlyEfficiency";
import { measuredEfficiency } from "../src/flare/measuredEfficiency";
import { minuteEfficiency } from "../src/flare/minuteEfficiency";
import { MINUTES_PER_HOUR } from "../src/dates";
import { sum } from "../src/series";
import { KG_PER_TONNE } from "../src/units";
import type { DataReport, LogHour } from "./results";
import type { Channel } from "./settings";

export const FLARE_TOOLS = ["v01", "v04"] as const;

/** Tool v04 asks for a reading at least this often. */
const V04_STEP_SECONDS = 60;

export function v04StepWarning({ stepsSeconds, series }: DataReport): string | false {
  const proofs = series.filter(({ channel }) => channel === "flame" || channel === "temperature");
  return (
    [...stepsSeconds, ...proofs.flatMap((proof) => proof.stepsSeconds)].some(
      (step) => step > V04_STEP_SECONDS,
    ) && "Tool v04 asks for a reading every minute, and this log's step is longer."
  );
}

export interface FlareRules {
  readonly tool: (typeof FLARE_TOOLS)[number];
  readonly type: FlareType;
  /** The user declares that the manufacturer's specifications were kept. Limits that were checked outrank this. */
  readonly withinSpec?: boolean;
  /** The efficiency comes from the exhaust's analysis in the log. */
  readonly measured?: boolean;
  /** Tool v04, option B.1: the campaigns' mean efficiency, before its deduction. */
  readonly campaignEfficiency?: number;
  readonly lowHeight?: boolean;
}

interface Rating {
  readonly efficiency: number;
  readonly reason: string;
}

export interface FlareHour extends LogHour, Rating {
  readonly methaneKg: number;
}

export interface FlareTotals {
  readonly hoursRecorded: number;
  readonly methaneTonnes: number;
  readonly destroyedTonnes: number;
  /** tCO2e. */
  readonly peFlare: number;
}

/** The channels without which the rules cannot be applied. */
export function needsOf({ tool, type, measured }: FlareRules): Channel[] {
  const proof = tool === "v01" && type === "enclosed" ? "temperature" : "flame";
  return measured ? [proof, "exhaustO2", "exhaustCh4"] : [proof];
}

function measuredRating(hour: LogHour, minutes: number): Rating {
  const { ch4Fraction: ch4 = 0, exhaustO2, exhaustCh4MgPerM3 } = hour;
  if (exhaustO2 === undefined || exhaustCh4MgPerM3 === undefined) {
    return { efficiency: 0, reason: "No exhaust analysis for all of the hour's gas" };
  }
  const measured = measuredEfficiency({ ch4 }, exhaustO2, exhaustCh4MgPerM3);
  return { efficiency: enclosedMeasuredEfficiency(minutes, measured), reason: "Measured" };
}

function hourlyRating(hour: LogHour, rules: FlareRules): Rating {
  if (rules.type === "open") {
    const efficiency = openFlareEfficiency(hour.minutesWithFlame ?? 0);
    const time = efficiency > 0 ? "at least" : "under";
    return { efficiency, reason: `Flame for ${time} ${QUALIFYING_MINUTES} minutes` };
  }
  const { minutesAbove500C: minutes = 0, minutesWithinLimits } = hour;
  const isChecked = minutesWithinLimits !== undefined;
  const isKept = isChecked ? minutesWithinLimits === MINUTES_PER_HOUR : rules.withinSpec === true;
  const efficiency = enclosedDefaultEfficiency(minutes, isKept);
  if (efficiency === 0) {
    return { efficiency, reason: `Above 500 °C for ${QUALIFYING_MINUTES} minutes or less` };
  }
  if (rules.measured) return measuredRating(hour, minutes);
  const reason = isKept
    ? "Within the manufacturer's specifications"
    : "Not shown to be within the manufacturer's specifications";
  return { efficiency, reason };
}

/** The mean of the readings' efficiencies, weighted by their methane. */
function minuteRating(hour: LogHour, rules: FlareRules): Rating {
  const { methaneM3 = 0, qualifyingMethaneM3 = 0, destroyedMethaneM3 = 0 } = hour;
  const { type, measured, campaignEfficiency, lowHeight } = rules;
  const enclosed = campaignEfficiency === undefined ? "A" : "B.1";
  const whenQualifying = minuteEfficiency(
    { option: type === "open" ? "open" : enclosed, lowHeight },
    { flame: true, withinSpec: true, measured: campaignEfficiency },
  );
  const destroyed = measured ? destroyedMethaneM3 : whenQualifying * qualifyingMethaneM3;
  return { efficiency: methaneM3 > 0 ? destroyed / methaneM3 : 0, reason: "Reading by reading" };
}

/** The hours' volumes must be at 0 °C, as the tool's density is. */
export function flareHours(hours: readonly LogHour[], rules: FlareRules): FlareHour[] {
  const rate = rules.tool === "v01" ? hourlyRating : minuteRating;
  return hours.map((hour) => ({
    ...hour,
    ...rate(hour, rules),
    methaneKg: methaneMassFlow(hour.gasM3 ?? 0, hour.ch4Fraction ?? 0),
  }));
}

export function flareTotals(hours: readonly FlareHour[], gwp: number): FlareTotals {
  const methaneKg = hours.map((hour) => hour.methaneKg);
  const efficiency = hours.map((hour) => hour.efficiency);
  return {
    hoursRecorded: sum(hours.map((hour) => hour.minutesRecorded)) / MINUTES_PER_HOUR,
    methaneTonnes: sum(methaneKg) / KG_PER_TONNE,
    destroyedTonnes: sum(methaneKg.map((kg, hour) => kg * efficiency[hour])) / KG_PER_TONNE,
    peFlare: flareEmissions(methaneKg, efficiency, gwp),
  };
}
