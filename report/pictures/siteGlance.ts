/** A site on one page: a strip for each device, with each month's methane, energy and coverage. */
import { calendarDate, isoDate } from "../../src/dates";
import { sum } from "../../src/series";
import { GJ_PER_MWH } from "../../src/units";
import { monthName, monthsOf } from "../../templates/hours/period";
import { monthsName, POOR_COVERAGE, type MonthColumn } from "../../templates/site/names";
import { MARGIN, TOP, WIDTH, type Drawing } from "./picture";
import { assertSameHeight, numberAt, type Ranges, type Subject } from "./subject";
import { COLOURS, FAINT_INK, figure, line, rectangles, text, widthOf, type Rectangle } from "./svg";

const STRIP = { height: 30, gap: 6, padding: 3 };
const NAME_GAP = 8;
const TOTAL_WIDTH = 84;
const COLUMNS = ["from", "to", "hours", "covered", "sent", "power", "heat"] as const;

/** One device's figures for a month, or for the part of it that lies in one monitoring period. */
type Month = Readonly<Record<(typeof COLUMNS)[number], number> & { device: string }>;

/** A month belongs to the first that its share of hours with readings reaches. */
const COVERAGE = [
  { label: "All readings", least: 1, fill: "#EEF4F2" },
  { label: "Some missing", least: POOR_COVERAGE, fill: "#FFE9B3" },
  {
    label: `Over ${figure(100 * (1 - POOR_COVERAGE))}% missing`,
    least: -Infinity,
    fill: "#F09A9A",
  },
];

const BARS = [
  { label: "Methane a day", fill: COLOURS.green, amount: ({ sent }: Month) => sent },
  {
    label: "Energy a day",
    fill: "#4C86C6",
    amount: ({ power, heat }: Month) => power * GJ_PER_MWH + heat,
  },
];

function monthsIn(ranges: Ranges): Month[] {
  const column = (key: MonthColumn): ReturnType<Ranges> => ranges(monthsName(key));
  assertSameHeight(column("device"), ...COLUMNS.map(column));
  return column("device").values.map(([device], row) => {
    // A device that lacks a meter leaves its cell empty.
    const figures = COLUMNS.map((key) => [
      key,
      column(key).values[row][0] === "" ? 0 : numberAt(column(key), "each month's figures", row),
    ]);
    return { device: String(device), ...Object.fromEntries(figures) };
  });
}

function totalOf(months: readonly Month[]): string {
  const [tonnes, mwh] = (["sent", "power"] as const).map((key) =>
    sum(months.map((month) => month[key])),
  );
  return tonnes === 0 && mwh > 0 ? `${figure(mwh)} MWh` : `${figure(tonnes)} tCH₄`;
}

function strip(months: readonly Month[], top: number, at: (day: number) => number): string[] {
  const boxOf = ({ from, to }: Month): Rectangle => {
    const width = at(to + 1) - at(from);
    return [at(from), top, width - Math.min(1, width / 10), STRIP.height];
  };
  const classOf = ({ covered, hours }: Month): unknown =>
    COVERAGE.find(({ least }) => covered / hours >= least);
  const grounds = COVERAGE.map((each) => ({
    fill: each.fill,
    boxes: months.filter((month) => classOf(month) === each).map(boxOf),
  }));
  const bars = BARS.map(({ fill, amount }, place) => {
    const rate = (month: Month): number => amount(month) / month.hours;
    const most = Math.max(...months.map(rate));
    const boxes = months
      .filter((month) => rate(month) > 0)
      .map((month): Rectangle => {
        const [x, , width] = boxOf(month);
        const height = (rate(month) / most) * (STRIP.height - STRIP.padding);
        return [
          x + width * (0.25 + 0.25 * place),
          top + STRIP.height - height,
          width * 0.22,
          height,
        ];
      });
    return { fill, boxes };
  });
  return [...grounds, ...bars]
    .filter(({ boxes }) => boxes.length > 0)
    .map(({ boxes, fill }) => rectangles(boxes, fill));
}

/** Months, or years where those would be crowded. */
function timeAxis(first: number, last: number, y: number, at: (day: number) => number): string[] {
  const months = monthsOf({ first, last }).map((month) => month.first);
  const isByYear = months.length > 24;
  let free = 0;
  return months.flatMap((day) => {
    const { year, month } = calendarDate(day);
    const name = isByYear ? String(year) : monthName(day).slice(0, month === 1 ? undefined : 3);
    if (at(day) < free || (isByYear && month !== 1)) return [];
    free = at(day) + widthOf(name) + 6;
    return [line(at(day), y, at(day), y + 18, FAINT_INK), text(name, at(day) + 4, y + 16)];
  });
}

function draw(ranges: Ranges): Drawing {
  const months = monthsIn(ranges);
  const devices = [...new Set(months.map(({ device }) => device))];
  const first = Math.min(...months.map(({ from }) => from));
  const last = Math.max(...months.map(({ to }) => to));
  const left = MARGIN + Math.max(...devices.map((device) => widthOf(device))) + NAME_GAP;
  const at = (day: number): number =>
    left + ((day - first) / (last + 1 - first)) * (WIDTH - MARGIN - TOTAL_WIDTH - left);
  const topOf = (index: number): number => TOP + index * (STRIP.height + STRIP.gap);
  const strips = devices.flatMap((device, index) => {
    const own = months.filter((month) => month.device === device);
    const baseline = topOf(index) + STRIP.height / 2 + 4.5;
    return [
      text(device, MARGIN, baseline),
      ...strip(own, topOf(index), at),
      text(totalOf(own), WIDTH - MARGIN, baseline, { "text-anchor": "end" }),
    ];
  });
  const poor = months.filter(({ covered, hours }) => covered / hours < POOR_COVERAGE);
  const gaps = [...new Set(poor.map(({ device, from }) => `${device} in ${monthName(from)}`))];
  const subtitle = `${isoDate(first)} to ${isoDate(last)}: ${figure(sum(months.map(({ sent }) => sent)), 1)} t of methane sent`;
  return {
    title: "The site at a glance",
    subtitle,
    description: `${subtitle}.${gaps.length > 0 ? ` Many readings are missing for ${gaps.join(", ")}.` : ""}`,
    marks: [...strips, ...timeAxis(first, last, topOf(devices.length) - STRIP.gap, at)],
    bottom: topOf(devices.length) + 22,
    legend: [...BARS, ...COVERAGE].map(({ label, fill }) => ({
      label,
      shape: "box",
      look: { fill },
    })),
    notes: ["Each device's bars are scaled to its own highest month."],
  };
}

export const SITE_GLANCE: Subject = {
  title: "The site at a glance",
  summary: "Each device's methane, energy and missing readings, month by month.",
  key: monthsName("device"),
  names: COLUMNS.map(monthsName),
  draw,
};
