/** One quantity of a log, hour by hour. A gap is drawn as a gap. */
import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ReactNode } from "react";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { HOURS_PER_DAY, SECONDS_PER_HOUR, serialOf } from "../../../src/dates";
import type { LogHour } from "../../../logs";
import { hourNumber } from "../../../templates/logs/placement";
import { quantitiesIn, type Quantity } from "../../../templates/logs/quantities";
import { Hint } from "../common";
import { Picker } from "./controls";

const HEIGHT = 190;
const FIRST_UNIX_HOUR = serialOf(1970, 1, 1) * HOURS_PER_DAY;

const useStyles = makeStyles({
  plot: {
    height: `${HEIGHT}px`,
    overflow: "hidden",
    // A canvas knows no CSS variables, so it reads these three colours back from the element.
    color: tokens.colorNeutralForeground2,
    outlineColor: tokens.colorBrandStroke1,
    columnRuleColor: tokens.colorNeutralStroke2,
    "& .u-select": { backgroundColor: "rgba(128, 128, 128, 0.25)" },
  },
});

/** Each hour is a step. The last of a run gets a point at its end, and then a null. */
function stepsOf(
  hours: readonly LogHour[],
  { key, unit }: Quantity,
): [number[], (number | null)[]] {
  const [times, values]: [number[], (number | null)[]] = [[], []];
  hours.forEach((hour, index) => {
    const start = (hourNumber(hour.start) - FIRST_UNIX_HOUR) * SECONDS_PER_HOUR;
    const reading = hour[key];
    const value = reading === undefined ? null : reading * (unit === "%" ? 100 : 1);
    times.push(start);
    values.push(value);
    const next = hours.at(index + 1);
    if (next?.[key] !== undefined && hourNumber(next.start - hour.start) === 1) return;
    times.push(start + SECONDS_PER_HOUR - 2, start + SECONDS_PER_HOUR - 1);
    values.push(value, null);
  });
  return [times, values];
}

/** The first point of each run that is too narrow to show as a line, such as a day among years. */
function narrowRuns(plot: uPlot): number[] {
  const [times, values] = plot.data;
  const starts: number[] = [];
  let start = 0;
  for (let index = 0; index < values.length; index++) {
    if (values[index] !== null) continue;
    const pixels = plot.valToPos(times[index], "x") - plot.valToPos(times[start], "x");
    if (index > start && pixels < 1.5) starts.push(start);
    start = index + 1;
  }
  return starts;
}

function optionsFor(element: HTMLElement): uPlot.Options {
  const { color, outlineColor, columnRuleColor, fontFamily } = getComputedStyle(element);
  const lines = { stroke: columnRuleColor, width: 1 };
  const axis = { stroke: color, font: `11px ${fontFamily}`, grid: lines, ticks: lines };
  const day = "{D} {MMM}";
  return {
    width: element.clientWidth,
    height: HEIGHT,
    legend: { show: false },
    cursor: { y: false, points: { show: false } },
    // The logger's clock has no time zone, so the computer's must not shift it.
    tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
    axes: [
      {
        ...axis,
        size: 40,
        // From this many seconds between ticks: the label, and what a new year, month or day adds.
        values: [
          [365 * 86_400, "{YYYY}", null, null, null, null, null, null, 1],
          [28 * 86_400, "{MMM}", "\n{YYYY}", null, null, null, null, null, 1],
          [86_400, day, "\n{YYYY}", null, null, null, null, null, 1],
          [0, "{HH}:{mm}", `\n${day} {YYYY}`, null, `\n${day}`, null, null, null, 1],
        ],
      },
      { ...axis, size: 52 },
    ],
    series: [
      {},
      {
        stroke: outlineColor,
        width: 1.5,
        points: { show: true, size: 4, fill: outlineColor, filter: narrowRuns },
        paths: uPlot.paths.stepped?.({ align: 1 }),
      },
    ],
  };
}

export function HourPlot({ hours }: { hours: readonly LogHour[] }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const quantities = useMemo(() => quantitiesIn(hours), [hours]);
  const [chosen, setChosen] = useState<string>();
  const quantity = quantities.find(({ key }) => key === chosen) ?? quantities[0];

  useEffect(() => {
    const holder = element.current;
    if (!holder) return;
    const plot = new uPlot(optionsFor(holder), stepsOf(hours, quantity), holder);
    const observer = new ResizeObserver(() =>
      plot.setSize({ width: holder.clientWidth, height: HEIGHT }),
    );
    observer.observe(holder);
    return () => {
      observer.disconnect();
      plot.destroy();
    };
  }, [hours, quantity]);

  return (
    <>
      <Picker
        label="Plot"
        value={quantity.key}
        choices={quantities.map(({ key, label, unit }) => ({
          value: key,
          label: `${label} (${unit})`,
        }))}
        onChange={setChosen}
      />
      <div
        ref={element}
        className={useStyles().plot}
        role="img"
        aria-label={`${quantity.label} by hour. The tables below list its coverage and gaps.`}
      />
      <Hint>Drag across the plot to zoom in, and double-click to zoom out.</Hint>
    </>
  );
}
