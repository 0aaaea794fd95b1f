/** An abandoned mine's decline curve, with the campaigns that it was fitted to. */
import { declineFlow } from "../../src/decline/curve";
import { InputError } from "../../src/errors";
import { DECLINE_NAMES as NAMES } from "../../templates/decline";
import { label, LEFT, RIGHT, scale, valueAxis } from "./axes";
import { TOP, type Key, type Drawing } from "./picture";
import { addressIn, assertSameHeight, numberAt, type Ranges, type Subject } from "./subject";
import { COLOURS, element, FAINT_INK, figure, pointList, text } from "./svg";

const [PLOT_TOP, BOTTOM] = [TOP + 14, 330];
const CURVE_STEPS = 120;
const CURVE = { fill: "none", stroke: COLOURS.green, "stroke-width": 2.2 };
const CAMPAIGN = { fill: COLOURS.orange, stroke: "#FFFFFF" };
const BAND = { fill: "#BFD9D3" };
const CREDITING = { fill: "#E3F0ED" };

/** Years since closure, and m³/day. */
function campaignsOf(ranges: Ranges): [number, number][] {
  const [years, flows] = [ranges(NAMES.years), ranges(NAMES.flows)];
  assertSameHeight(years, flows);
  return flows.values.flatMap(([flow], row): [number, number][] =>
    flow === ""
      ? []
      : [[numberAt(years, "each campaign's time", row), numberAt(flows, "each flow", row)]],
  );
}

/** Years since closure, and the low and high flow. None where the fit has no standard errors. */
function bandOf(ranges: Ranges): [years: number, low: number, high: number][] {
  return ranges(NAMES.band).values.flatMap((row): [number, number, number][] => {
    const [years, low, high] = [row[0], ...row.slice(-2)];
    const isKnown =
      typeof years === "number" && typeof low === "number" && typeof high === "number";
    return isKnown && high > 0 ? [[years, low, high]] : [];
  });
}

function rangeNotes(ranges: Ranges): string[] {
  const ends = [NAMES.low, NAMES.high].map((name) => ranges(name).values.at(0)?.[0]);
  const [low, high] = ends.map((end) => (typeof end === "number" ? figure(end) : undefined));
  const range = high ? `from ${low} to ${high} tCH₄` : `${low} tCH₄ or more`;
  return low ? [`By the campaigns' scatter, the baseline of the period may be ${range}.`] : [];
}

function coefficient(ranges: Ranges, name: string, what: string): number {
  const value = numberAt(ranges(name), what);
  if (value >= 0) return value;
  throw new InputError(
    `${addressIn(ranges(name))} holds ${value}, but ${what} cannot be negative.`,
  );
}

function draw(ranges: Ranges): Drawing {
  const curve = {
    initialM3PerDay: coefficient(ranges, NAMES.initial, "the flow at closure"),
    b: coefficient(ranges, NAMES.b, "the exponent b"),
    diPerYear: coefficient(ranges, NAMES.di, "the initial decline rate"),
  };
  const [from, to] = [NAMES.from, NAMES.to].map((name) =>
    coefficient(ranges, name, "the time since closure"),
  );
  const campaigns = campaignsOf(ranges);
  const x = scale([to, ...campaigns.map(([years]) => years)], LEFT, RIGHT, 9);
  const band = bandOf(ranges);
  const flows = [...campaigns.map(([, flow]) => flow), ...band.map(([, , high]) => high)];
  const y = scale([curve.initialM3PerDay, ...flows], BOTTOM, PLOT_TOP);
  const outline = [
    ...band.map(([years, low]): [number, number] => [x.at(years), y.at(low)]),
    ...band.map(([years, , high]): [number, number] => [x.at(years), y.at(high)]).reverse(),
  ];
  // The points crowd toward closure, where the curve bends most.
  const points = Array.from({ length: CURVE_STEPS + 1 }, (_, step): [number, number] => {
    const years = to * (step / CURVE_STEPS) ** 2;
    return [x.at(years), y.at(declineFlow(curve, years))];
  });
  const subtitle =
    `Flow at closure ${figure(curve.initialM3PerDay)} m³/day, b = ${figure(curve.b, 4)}, ` +
    `initial decline ${figure(curve.diPerYear, 4)} a year`;
  const measured: Key = { label: "Campaign, at mean pressure", shape: "dot", look: CAMPAIGN };
  const period = {
    x: x.at(from),
    y: PLOT_TOP,
    width: x.at(to) - x.at(from),
    height: BOTTOM - PLOT_TOP,
  };
  return {
    title: "Methane flow of the abandoned mine without the project",
    subtitle,
    description: `${subtitle}. Measuring campaigns: ${campaigns.length}.`,
    marks: [
      element("rect", { ...period, ...CREDITING }),
      ...(band.length > 0 ? [element("polygon", { points: pointList(outline), ...BAND })] : []),
      ...valueAxis(y, "Methane, m³/day"),
      ...x.ticks.map((tick) => label(figure(tick, 6), x.at(tick), BOTTOM + 18)),
      text("Years since closure", (LEFT + RIGHT) / 2, BOTTOM + 38, {
        "text-anchor": "middle",
        fill: FAINT_INK,
      }),
      element("polyline", { points: pointList(points), ...CURVE }),
      ...campaigns.map(([years, flow]) =>
        element("circle", { cx: x.at(years), cy: y.at(flow), r: 4.5, ...CAMPAIGN }),
      ),
    ],
    bottom: BOTTOM + 46,
    legend: [
      { label: "Curve (eq. 8)", shape: "line", look: CURVE },
      ...(campaigns.length > 0 ? [measured] : []),
      ...(band.length > 0 ? [{ label: "Band of the fit", shape: "box", look: BAND } as const] : []),
      { label: "Period of this workbook", shape: "box", look: CREDITING },
    ],
    notes: rangeNotes(ranges),
  };
}

export const DECLINE_FIT: Subject = {
  title: "Decline curve",
  summary: "The abandoned mine's flow since closure, with its measurements.",
  key: NAMES.b,
  names: [NAMES.initial, NAMES.di, NAMES.from, NAMES.to],
  optionalNames: [NAMES.years, NAMES.flows, NAMES.band, NAMES.low, NAMES.high],
  draw,
};
