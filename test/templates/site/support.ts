import { serialOfIso } from "../../../src/dates";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { prefixOf } from "../../../templates/site/names";
import { scaffold, type Scaffold } from "../support/scaffold";

export const day = (iso: string): number => serialOfIso(iso)!;

/** What a made-up device does in one hour. Left out, it runs. */
export interface Hour {
  flow?: number;
  ch4?: number;
  minutes?: number;
  kwh?: number;
  gj?: number;
}

export const tonnesOf = ({ flow = 0, ch4 = 0 }: Hour): number => (flow * ch4 * 0.716) / 1000;

/** A monitoring workbook under ACM0008 v08 with GWP 28 and a grid factor of 0.85. */
export async function openSite(answers: Record<string, any>): Promise<Scaffold> {
  const all = { purpose: "monitoring", uses: ["ELEC"], ownEnergy: [], ...answers } as any;
  const site = (await scaffold(ACM0008_V08, all)).confirmAll();
  site.type({ GWP_CH4: 28, "MM_vent,y": 0, ER_claimed: 0, "ER_est,y": 1e6 });
  return all.displaced?.length === 0 ? site : site.type({ "EF_grid,y": 0.85 });
}

/** Enters the same hours at whatever grain, and in whatever columns, the device's sheet has. */
export function enter(site: Scaffold, name: string, hourAt: (serial: number) => Hour): void {
  const { book, description } = site;
  const nameOf = (key: string) => `${prefixOf(name)}_${key}`;
  const has = (key: string) => description.names.some((one) => one.name === nameOf(key));
  const column = (key: string) => book.values(nameOf(key)).flat() as number[];
  const ends = has("hour") ? [] : column("to");
  const rows: Hour[][] = has("hour")
    ? column("hour").map((serial) => [hourAt(serial)])
    : column("from").map((from, row) =>
        Array.from({ length: (ends[row] - from + 1) * 24 }, (_, hour) => hourAt(from + hour / 24)),
      );
  const total = (value: (hour: Hour) => number) => (hours: Hour[]) =>
    hours.reduce((sum, hour) => sum + value(hour), 0);
  const volume = total(({ flow = 0 }) => flow);
  const minutes = total(({ minutes = 60 }) => minutes);
  const readings: Record<string, (hours: Hour[]) => number | string> = {
    flow: volume,
    volume,
    ch4: (hours) =>
      volume(hours) ? total(({ flow = 0, ch4 = 0 }) => flow * ch4)(hours) / volume(hours) : 0,
    tonnes: total(tonnesOf),
    minutes_run: minutes,
    minutes_hot: minutes,
    within_limits: () => "yes",
    hours_run: (hours) => minutes(hours) / 60,
    share_destroyed: (hours) =>
      total((hour) => (hour.minutes === 0 ? 0 : 0.9 * tonnesOf(hour)))(hours) /
      (total(tonnesOf)(hours) || 1),
    kwh: total(({ kwh = 0 }) => kwh),
    mwh: total(({ kwh = 0 }) => kwh / 1000),
    heat: total(({ gj = 0 }) => gj),
  };
  for (const [key, reading] of Object.entries(readings)) {
    if (has(key))
      book.set(
        nameOf(key),
        rows.map((hours) => [reading(hours)]),
      );
  }
}

/** Types a meter's first calibration: due, done, permitted and measured error. */
export function calibrate({ book }: Scaffold, meter: string, row: (number | null)[]): void {
  const index = book.values("Site_meters").findIndex(([name]) => name === meter);
  book.set(`Meter${index + 1}_calibrations`, [row]);
}

/** The verdicts that hold back the claim. */
export const stops = (site: Scaffold): string[] =>
  site.findings().filter((text) => !text.startsWith("warning"));
