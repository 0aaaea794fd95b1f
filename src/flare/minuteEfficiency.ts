/** A flare's efficiency in one minute. Flare tool (TOOL06) v04, step 2. */
import { InputError } from "../errors";
import { assertSameLength } from "../series";
import { OPEN_EFFICIENCY, WITHIN_SPEC_EFFICIENCY } from "./hourlyEfficiency";

/** An open flare, or an enclosed one: A by default, B.1 by campaigns, B.2 measured each minute. */
export const FLARE_OPTIONS = ["open", "A", "B.1", "B.2"] as const;
export type FlareOption = (typeof FLARE_OPTIONS)[number];

/** Eq. 1 takes this off the campaigns' mean, for its uncertainty. */
export const CAMPAIGN_DEDUCTION = 0.05;
/** For an enclosure 2 to 10 times as high as it is wide. */
export const LOW_HEIGHT_DEDUCTION = 0.1;

export interface FlareSetup {
  readonly option: FlareOption;
  readonly lowHeight?: boolean;
}

export interface FlareMinute {
  readonly flame: boolean;
  /** Temperature and flow were within the manufacturer's specifications. An open flare has none. */
  readonly withinSpec?: boolean;
  /** Options B.1 and B.2: the efficiency as measured, before any deduction. */
  readonly measured?: number;
}

/** Paras 18 to 27 and 38. */
export function minuteEfficiency(
  { option, lowHeight = false }: FlareSetup,
  { flame, withinSpec = false, measured = 0 }: FlareMinute,
): number {
  if (option === "open") return flame ? OPEN_EFFICIENCY : 0;
  if (!flame || !withinSpec) return 0;
  const base = option === "A" ? WITHIN_SPEC_EFFICIENCY : measured;
  const uncertainty = option === "B.1" ? CAMPAIGN_DEDUCTION : 0;
  return Math.max(0, base - uncertainty - (lowHeight ? LOW_HEIGHT_DEDUCTION : 0));
}

/** Eq. 1 before its deduction: 1 − the mean of F_EG / F_RG. A row of zeros is no campaign. */
export function campaignEfficiency(
  exhaustKg: ArrayLike<number>,
  sentKg: ArrayLike<number>,
): number {
  assertSameLength({ exhaustKg, sentKg });
  let campaigns = 0;
  let escaped = 0;
  for (let index = 0; index < sentKg.length; index++) {
    if (exhaustKg[index] > sentKg[index]) {
      throw new InputError(
        `In campaign ${index + 1} more methane left the flare than was sent. Check both masses.`,
      );
    }
    if (sentKg[index] === 0) continue;
    campaigns++;
    escaped += exhaustKg[index] / sentKg[index];
  }
  if (campaigns < 2) {
    throw new InputError("sent_kg: option B.1 needs two campaigns or more. Add the other one.");
  }
  return 1 - escaped / campaigns;
}
