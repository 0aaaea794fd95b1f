/** The made-up logger files that the walk-through imports into the example site. */
import { isoTime } from "../logs";
import { HOURS_PER_DAY, serialOfIso } from "../src/dates";
import { SITE_SHOWCASE } from "../templates/site/showcase";
import type { Answers } from "../templates/template";

/** A constant, or a reading from the hour's timestamp and its number in the file. */
export type MadeUpSeries = number | ((time: string, hour: number) => number | string);

/** A row for each hour of the days, ends included. */
export function hourlyCsv(
  first: string,
  last: string,
  series: Record<string, MadeUpSeries>,
): string {
  const [from = NaN, to = NaN] = [first, last].map(serialOfIso);
  const rows = Array.from({ length: (to - from + 1) * HOURS_PER_DAY }, (_, hour) => {
    const time = isoTime(from + hour / HOURS_PER_DAY);
    const cells = Object.values(series).map((one) =>
      typeof one === "number" ? one : one(time, hour),
    );
    return [time, ...cells];
  });
  return [["Time", ...Object.keys(series)], ...rows].map((cells) => `${cells.join()}\n`).join("");
}

/** 2% above and below its mean in turn, so that a day's sum can be worked out by hand. */
const about =
  (mean: number, hoursEach = 1) =>
  (_: string, hour: number): number =>
    (mean * (Math.floor(hour / hoursEach) % 2 === 0 ? 102 : 98)) / 100;

const but =
  (day: string, reading: number | string, usual: ReturnType<typeof about>): MadeUpSeries =>
  (time, hour) =>
    time.startsWith(day) ? reading : usual(time, hour);

const LOGGERS: Record<string, Record<string, MadeUpSeries>> = {
  gas: {
    "Main analyser CH4 (%)": about(40, 2),
    "Engine 1 flow (Nm3/h)": about(500),
    "Engine 2 flow (Nm3/h)": about(500),
    "Engine 3 flow (Nm3/h)": but("2028-02-10", "", about(500)),
    "Engine 4 flow (Nm3/h)": about(500),
    "Flare 1 flow (Nm3/h)": about(300),
    "Flare 1 temperature (°C)": about(850),
    "Flare 2 flow (Nm3/h)": about(100),
    "Flare 2 flame": 1,
    "Boiler methane flow (kg/h)": about(25),
  },
  energy: {
    "Engine 1 power (kW)": about(700),
    "Engine 2 power (kW)": but("2027-12-10", 0, about(700)),
    "Engine 3 power (kW)": about(700),
    "Engine 4 power (kW)": about(700),
    "Boiler heat (GJ/h)": about(1),
    "Export meter (kW)": about(2650),
    "Import meter (kW)": about(50),
  },
};

const PERIODS = [
  ["2027-11-15", "2028-01-14"],
  ["2028-01-15", "2028-03-31"],
] as const;

/** The example site as it stands before its first report, with nothing entered. */
export const FIRST_ANSWERS: Answers = {
  ...SITE_SHOWCASE,
  example: false,
  periods: [],
  end: PERIODS[0][1],
};

/** By file name. */
export function walkthroughFiles(): Record<string, string> {
  const logs = PERIODS.flatMap(([first, last], period) =>
    Object.entries(LOGGERS).map(([logger, series]) => [
      `made-up-${logger}-${period + 1}.csv`,
      hourlyCsv(first, last, series),
    ]),
  );
  const answers = `${JSON.stringify(FIRST_ANSWERS, undefined, 2)}\n`;
  return { "site-answers.json": answers, ...Object.fromEntries(logs) };
}
