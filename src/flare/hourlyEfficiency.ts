/** A flare's efficiency in one hour. Flare tool (TOOL06) v01, step 6. */

export const FLARE_TYPES = ["open", "enclosed"] as const;
export type FlareType = (typeof FLARE_TYPES)[number];

/** A minute counts for an enclosed flare when its exhaust is above this, °C. */
export const MIN_EXHAUST_TEMPERATURE_C = 500;
/** An open flare needs this many minutes of flame; an enclosed one needs more than this. */
export const QUALIFYING_MINUTES = 40;
export const OPEN_EFFICIENCY = 0.5;
export const WITHIN_SPEC_EFFICIENCY = 0.9;
export const OUT_OF_SPEC_EFFICIENCY = 0.5;

/** With 21 to 39 minutes of flame both of the tool's rules apply; 0 claims less. */
export function openFlareEfficiency(minutesWithFlame: number): number {
  return minutesWithFlame >= QUALIFYING_MINUTES ? OPEN_EFFICIENCY : 0;
}

/** `withinSpec`: the manufacturer's specifications were kept throughout the hour. */
export function enclosedDefaultEfficiency(minutesAbove500C: number, withinSpec: boolean): number {
  if (minutesAbove500C <= QUALIFYING_MINUTES) return 0;
  return withinSpec ? WITHIN_SPEC_EFFICIENCY : OUT_OF_SPEC_EFFICIENCY;
}

export function enclosedMeasuredEfficiency(minutesAbove500C: number, measured: number): number {
  return minutesAbove500C > QUALIFYING_MINUTES ? measured : 0;
}
