/** Emission reductions by year, from the summary's table. */
import { DAYS_PER_YEAR } from "../../src/dates";
import { InputError } from "../../src/errors";
import { RESULTS_NAME, VERDICT_NAME } from "../../templates/frame";
import { VERDICTS } from "../../templates/roles";
import { label, LEFT, RIGHT, scale, valueAxis, type Scale } from "./axes";
import { TOP, type Drawing } from "./picture";
import { isNumber, type Ranges, type Subject } from "./subject";
import { COLOURS, element, FAINT_INK, figure, text, widthOf } from "./svg";

const COLUMN = { year: 0, days: 1, reductions: 5, estimate: 6 };
const BOTTOM = 330;
const WIDEST_BAR = 56;
const SMALL = 11;

interface Series {
  readonly label: string;
  readonly fill: string;
  /** Undefined for a year that has no figure. */
  readonly values: readonly (number | undefined)[];
}

interface Bar {
  readonly x: number;
  readonly width: number;
  readonly fill: string;
}

function bar({ x, width, fill }: Bar, value: number | undefined, { at }: Scale): string {
  if (value === undefined) {
    const [left, y] = [Math.round(x + width / 2 + 4), Math.round(at(0) - 6)];
    const transform = `rotate(-90 ${left} ${y})`;
    return text(VERDICTS.incomplete, left, y, { transform, fill: FAINT_INK, "font-size": SMALL });
  }
  const [y, height] = [at(Math.max(0, value)), Math.abs(at(value) - at(0))];
  return element("rect", { x, y, width, height, fill });
}

function bars(series: readonly Series[], band: number, y: Scale): string[] {
  const width = Math.min(WIDEST_BAR, (band * 0.8) / series.length);
  const room = series.length === 1 ? band : width;
  const figuresFit = series.every(({ values }) =>
    values.every((value = 0) => widthOf(figure(value), SMALL) <= room),
  );
  return series.flatMap(({ values, fill }, number) =>
    values.flatMap((value, index) => {
      const x = LEFT + (index + 0.5) * band + (number - series.length / 2) * width;
      const drawn = bar({ x, width, fill }, value, y);
      if (value === undefined || !figuresFit) return drawn;
      const look = { "text-anchor": "middle", "font-size": SMALL };
      return [drawn, text(figure(value), x + width / 2, y.at(Math.max(0, value)) - 5, look)];
    }),
  );
}

function totalOf({ values }: Series): string {
  const known = values.filter(isNumber);
  if (known.length < values.length) return VERDICTS.incomplete;
  return `${figure(known.reduce((sum, value) => sum + value, 0))} tCO₂e`;
}

function draw(ranges: Ranges): Drawing {
  const table = ranges(RESULTS_NAME);
  const rows = table.values.filter((row) => isNumber(row[COLUMN.year]));
  const column = (index: number): Series["values"] =>
    rows.map((row) => row[index]).map((value) => (isNumber(value) ? value : undefined));
  const isMonitored = table.area.columns > COLUMN.estimate;
  const values = column(COLUMN.reductions);
  if (!values.some(isNumber)) {
    throw new InputError(
      `No year on "${table.sheet}" has its reductions yet. The checks say what is missing.`,
    );
  }
  const series: Series[] = [
    { label: isMonitored ? "Monitored" : "Estimated", fill: COLOURS.green, values },
  ];
  if (isMonitored) {
    const estimates = column(COLUMN.estimate);
    series.push({
      label: "Estimate for the same days",
      fill: COLOURS.paleGreen,
      values: estimates,
    });
  }

  const years = rows.map((row) => String(row[COLUMN.year]));
  const band = (RIGHT - LEFT) / rows.length;
  const y = scale(series.flatMap((each) => each.values).filter(isNumber), BOTTOM, TOP + 14);
  const every = Math.ceil((widthOf(years[0]) + 8) / band);
  const partYears = column(COLUMN.days).flatMap((days = DAYS_PER_YEAR, index) =>
    days < DAYS_PER_YEAR ? `${years[index]} has ${days} ${days === 1 ? "day" : "days"}` : [],
  );
  const verdict = String(ranges(VERDICT_NAME).values[0][0]);
  const isSound = [VERDICTS.pass, VERDICTS.warning].some((word) => verdict.startsWith(word));
  const each = values.map((value, index) =>
    [years[index], value === undefined ? VERDICTS.incomplete : figure(value)].join(": "),
  );
  return {
    title: "Emission reductions by year",
    subtitle: `${series[0].label} total: ${totalOf(series[0])}`,
    description: `In tCO₂e. ${each.join("; ")}.`,
    marks: [
      ...valueAxis(y, "tCO₂e"),
      ...bars(series, band, y),
      ...years.flatMap((year, index) =>
        index % every === 0 ? label(year, LEFT + (index + 0.5) * band, BOTTOM + 18) : [],
      ),
    ],
    bottom: BOTTOM + 28,
    legend: isMonitored
      ? series.map(({ label, fill }) => ({ label, shape: "box", look: { fill } }))
      : [],
    notes: [
      ...(partYears.length > 0 ? [`Part years: ${partYears.join(", and ")}.`] : []),
      ...(isSound ? [] : [`Not to be claimed. The workbook's checks say: ${verdict}`]),
    ],
  };
}

export const REDUCTIONS: Subject = {
  title: "Reductions by year",
  summary: "Each year's emission reductions; when monitored, beside their estimate.",
  key: RESULTS_NAME,
  names: [VERDICT_NAME],
  draw,
};
