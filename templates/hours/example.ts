/** Made-up hours that show each rule at work within the first week, the same on every machine. */
import { DAYS_PER_YEAR, HOURS_PER_DAY, MINUTES_PER_HOUR } from "../../src/dates";
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { KG_PER_TONNE } from "../../src/units";
import type { Readings } from "./readings";
import type { Stream } from "./stream";

const HOURS_PER_YEAR = DAYS_PER_YEAR * HOURS_PER_DAY;

/** Spells that start at hour `from` and come back `every` so many hours. */
const SPELLS = {
  loggerDown: { from: 130, hours: 5, every: 3301 },
  service: { from: 1880, hours: 58, every: 4380 },
  flameOut: { from: 57, hours: 4, every: 613 },
  outsideLimits: { from: 91, hours: 9, every: 389 },
};

function isDuring(spell: keyof typeof SPELLS, hour: number): boolean {
  const { from, hours, every } = SPELLS[spell];
  return hour >= from && (hour - from) % every < hours;
}

/** From −1 to 1, by an integer hash. */
function noise(hour: number, channel: number): number {
  let bits = Math.imul(hour * 4 + channel + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return (bits ^ (bits >>> 13)) / 2 ** 31;
}

const wave = (hour: number, period: number): number => Math.sin((2 * Math.PI * hour) / period);
const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** The minutes of the hour for which the plant burned: it stops and restarts within an hour. */
function minutesBurning(hour: number): number {
  if (isDuring("service", hour)) return 0;
  if (isDuring("flameOut", hour)) return isDuring("flameOut", hour - 1) ? 0 : 24;
  return isDuring("flameOut", hour - 1) ? 47 : MINUTES_PER_HOUR;
}

export function exampleHour(
  { ch4, tonnes }: Stream["example"],
  hour: number,
): Readings | undefined {
  if (isDuring("loggerDown", hour)) return undefined;
  // Falling air pressure draws more gas from the strata, and richer; it swings over a few days.
  const weather = 0.6 * wave(hour, 137) + 0.4 * wave(hour, 331);
  const swing = 1 + 0.1 * wave(hour, HOURS_PER_YEAR) + 0.07 * weather + 0.02 * noise(hour, 0);
  const usualFlow = (tonnes * KG_PER_TONNE) / HOURS_PER_YEAR / METHANE_DENSITY_0C / ch4;
  const fraction = ch4 * (1 + 0.06 * weather + 0.015 * noise(hour, 1));
  const minutes = minutesBurning(hour);
  const share = rounded(minutes / MINUTES_PER_HOUR, 3);
  const isWithinLimits = minutes === MINUTES_PER_HOUR && !isDuring("outsideLimits", hour);
  return {
    minutes_logged: MINUTES_PER_HOUR,
    flow: isDuring("service", hour) ? 0 : rounded(usualFlow * swing, 1),
    ch4: rounded(fraction, ch4 < 0.05 ? 5 : 3),
    minutes_flame: minutes,
    minutes_hot: minutes,
    within_limits: isWithinLimits ? "yes" : "no",
    exhaust_o2: rounded(0.105 + 0.008 * noise(hour, 2), 3),
    exhaust_ch4: rounded((isWithinLimits ? 320 : 1900) * (1 + 0.3 * noise(hour, 3)), 0),
    flame_share: share,
    limits_share: isDuring("outsideLimits", hour) ? rounded(share * 0.4, 3) : share,
    measured: rounded(0.988 + 0.004 * noise(hour, 3), 4),
    exhaust_share: rounded(fraction * (1 - share * (0.965 + 0.008 * noise(hour, 3))), 6),
  };
}
