/** The map of wells, zones of influence and panels that ACM0008 asks for in a PDD. */
import { InputError } from "../../src/errors";
import { boundsOf, edgesOf, type Bounds, type Point } from "../../src/wells/outline";
import { WELL_NAMES as NAMES } from "../../templates/wells";
import { label, LEFT, RIGHT, roundStep, sideLabel } from "./axes";
import { panelsIn, wellsIn, zoneYears, type MinedPanel, type Well } from "./minePlan";
import { TOP, type Key, type Drawing } from "./picture";
import type { Ranges, Subject } from "./subject";
import { COLOURS, element, FAINT_INK, figure, INK, line, pointList, text, widthOf } from "./svg";

/** In pixels: the free border inside the frame, and the least and most height within it. */
const PADDING = 26;
const HEIGHT = { least: 200, most: 460 };
const LEAST_SPAN_M = 100;
const NAME_SIZE = 11;
const SMALL_ZONE = 24;
/** A panel's name is tried at this many places across it and down it. */
const NAME_PLACES = 24;

const BLUE = "#2F6399";
const STARTED = { fill: "#9DC0E6", stroke: BLUE };
const PLANNED = { fill: "#E4EEF9", stroke: BLUE };
const ZONE = { "fill-opacity": 0.16, "stroke-width": 1.4 };
const ENTERED = { ...ZONE, fill: COLOURS.green, stroke: COLOURS.green };
const WAITING = {
  ...ZONE,
  fill: COLOURS.orange,
  stroke: COLOURS.orange,
  "stroke-dasharray": "4 3",
};
const LEGEND: readonly Key[] = [
  { label: "Coal to be mined", shape: "box", look: PLANNED },
  { label: "Mining has started", shape: "box", look: STARTED },
  { label: "Well", shape: "dot", look: { fill: INK } },
  { label: "Zone that mining has entered", shape: "disc", look: ENTERED },
  { label: "Zone not yet entered", shape: "disc", look: WAITING },
];

/** One scale for both directions, with north up. */
interface Projection {
  readonly pixelsPerMetre: number;
  readonly bottom: number;
  /** The ground within the frame, in m. */
  readonly ground: Bounds;
  readonly at: (point: Point) => Point;
}

/** Makes room for each zone at its greatest, so that all years are drawn alike. */
function projectionOf(wells: readonly Well[], panels: readonly MinedPanel[]): Projection {
  const reach = wells.flatMap(({ place: [x, y], greatestRadius: r }): Point[] => [
    [x - r, y - r],
    [x + r, y + r],
  ]);
  const { left, right, bottom, top } = boundsOf([...reach, ...panels.flatMap((p) => p.corners)]);
  const [across, up] = [right - left, top - bottom].map((span) => Math.max(LEAST_SPAN_M, span));
  const pixelsPerMetre = Math.min((RIGHT - LEFT - 2 * PADDING) / across, HEIGHT.most / up);
  const height = Math.max(HEIGHT.least, up * pixelsPerMetre) + 2 * PADDING;
  const [halfAcross, halfUp] = [RIGHT - LEFT, height].map((side) => side / 2 / pixelsPerMetre);
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const ground = {
    left: x - halfAcross,
    right: x + halfAcross,
    bottom: y - halfUp,
    top: y + halfUp,
  };
  return {
    pixelsPerMetre,
    ground,
    bottom: TOP + height,
    at: ([east, north]) => [
      LEFT + (east - ground.left) * pixelsPerMetre,
      TOP + (ground.top - north) * pixelsPerMetre,
    ],
  };
}

function surveyGrid({ ground, bottom, at, pixelsPerMetre }: Projection): string[] {
  const step = roundStep(90 / pixelsPerMetre);
  const multiples = (from: number, to: number): number[] => {
    const first = Math.ceil(from / step);
    return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, n) => (first + n) * step);
  };
  const faint = "#EAEDEC";
  const frame = { x: LEFT, y: TOP, width: RIGHT - LEFT, height: bottom - TOP };
  return [
    ...multiples(ground.left, ground.right).flatMap((east) => {
      const [x] = at([east, 0]);
      const fits = x + widthOf(figure(east)) / 2 < RIGHT + 16;
      return [line(x, TOP, x, bottom, faint), fits ? label(figure(east), x, bottom + 17) : ""];
    }),
    ...multiples(ground.bottom, ground.top).flatMap((north) => {
      const [, y] = at([0, north]);
      return [line(LEFT, y, RIGHT, y, faint), sideLabel(figure(north), y)];
    }),
    element("rect", { ...frame, fill: "none", stroke: FAINT_INK }),
  ];
}

function scaleAndNorth({ pixelsPerMetre, bottom }: Projection): string[] {
  const metres = roundStep(70 / pixelsPerMetre);
  const [length, y, x] = [metres * pixelsPerMetre, bottom + 32, RIGHT - 6];
  const arrow: Point[] = [
    [x, y - 6],
    [x + 6, y + 10],
    [x, y + 6],
    [x - 6, y + 10],
  ];
  return [
    element("rect", { x: LEFT, y, width: length, height: 5, fill: "#FFFFFF", stroke: INK }),
    element("rect", { x: LEFT, y, width: length / 2, height: 5 }),
    text("0", LEFT - 6, y + 7, { "text-anchor": "end" }),
    text(`${figure(metres)} m`, LEFT + length + 6, y + 7),
    element("polygon", { points: pointList(arrow) }),
    text("Grid north", x - 12, y + 7, { "text-anchor": "end" }),
  ];
}

/** How far a point lies from the outline: positive inside, negative outside. */
function depthIn(outline: readonly Point[], [x, y]: Point): number {
  let [nearest, isInside] = [Infinity, false];
  for (const [[x1, y1], [x2, y2]] of edgesOf(outline)) {
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)));
    nearest = Math.min(nearest, Math.hypot(x - x1 - along * dx, y - y1 - along * dy));
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * dx) / dy) isInside = !isInside;
  }
  return isInside ? nearest : -nearest;
}

/** The place within a panel that is farthest from its edges and from the wells' names. */
function clearestPlace(outline: readonly Point[], taken: readonly Point[]): Point {
  const { left, right, bottom, top } = boundsOf(outline);
  let best = { place: outline[0], room: -Infinity };
  for (let across = 0.5; across < NAME_PLACES; across++) {
    for (let down = 0.5; down < NAME_PLACES; down++) {
      const x = left + ((right - left) * across) / NAME_PLACES;
      const y = bottom + ((top - bottom) * down) / NAME_PLACES;
      // Names are about three times as wide as they are high.
      const gaps = taken.map(([tx, ty]) => Math.hypot((x - tx) / 3, y - ty) / 2);
      const depths = [-14, 14].map((side) => depthIn(outline, [x + side, y]));
      const room = Math.min(...depths, ...gaps);
      if (room > best.room) best = { place: [x, y], room };
    }
  }
  return best.place;
}

function features(
  wells: readonly Well[],
  panels: readonly MinedPanel[],
  map: Projection,
): string[] {
  const placed = wells.map((well) => {
    const [place, radius] = [map.at(well.place), well.radius * map.pixelsPerMetre];
    // The name stands above a zone that is too small to hold it.
    const rise = radius < SMALL_ZONE ? Math.max(7, radius + 3) : 7;
    return { ...well, place, radius, rise };
  });
  const outlines = panels.map((panel) => ({ ...panel, corners: panel.corners.map(map.at) }));
  const taken = placed.flatMap(({ place: [x, y], rise }): Point[] => [
    [x, y],
    [x, y - rise - 4],
  ]);
  const name = { "font-size": NAME_SIZE, "text-anchor": "middle" };
  return [
    ...outlines.map(({ corners, isStarted }) =>
      element("polygon", { points: pointList(corners), ...(isStarted ? STARTED : PLANNED) }),
    ),
    ...placed.flatMap(({ place: [cx, cy], radius, isEntered }) => {
      const look = isEntered ? ENTERED : WAITING;
      return radius > 0 ? element("circle", { cx, cy, r: radius, ...look }) : [];
    }),
    ...outlines.map((panel) => {
      const [x, y] = clearestPlace(panel.corners, taken);
      return text(panel.name, x, y + 4, { ...name, fill: "#17406B", "font-weight": 600 });
    }),
    ...placed.flatMap((well) => {
      const [cx, cy] = well.place;
      return [element("circle", { cx, cy, r: 2.8 }), text(well.name, cx, cy - well.rise, name)];
    }),
  ];
}

function draw(ranges: Ranges, year: number): Drawing {
  const panels = panelsIn(ranges, year);
  const wells = wellsIn(ranges, year);
  if (wells.length + panels.length === 0) {
    const sheets = [NAMES.labels, NAMES.corners].map((name) => `"${ranges(name).sheet}"`);
    throw new InputError(`There is nothing to draw yet. Fill in ${sheets.join(" and ")}.`);
  }
  const map = projectionOf(wells, panels);
  const entered = wells.filter(({ isEntered }) => isEntered).length;
  const bare = wells.filter(({ greatestRadius }) => greatestRadius === 0).map(({ name }) => name);
  return {
    title: `Wells, zones of influence and coal to be mined, ${year}`,
    subtitle: "Zones at the end of the year. Metres on the mine's grid.",
    description: `Panels: ${panels.length}. Wells: ${wells.length}. Zones entered: ${entered}.`,
    marks: [...surveyGrid(map), ...features(wells, panels, map), ...scaleAndNorth(map)],
    bottom: map.bottom + 48,
    legend: LEGEND,
    notes: bare.length > 0 ? [`No zone, for want of gas or of an input: ${bare.join(", ")}.`] : [],
  };
}

export const WELL_MAP: Subject = {
  title: "Map of wells, zones and panels",
  summary: "To scale, for any year. ACM0008 asks for it in the PDD.",
  key: NAMES.labels,
  names: [NAMES.x, NAMES.y, NAMES.reached, NAMES.years, NAMES.radii, NAMES.corners, NAMES.mined],
  years: zoneYears,
  draw,
};
