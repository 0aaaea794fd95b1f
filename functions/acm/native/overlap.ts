/**
 * Each side of the boundary spans a triangle with the well, and the signed parts of these triangles
 * within the zone add up to the overlap: sectors of the zone, less the caps that the sides cut off.
 * Wells run down and sides across. The add-in sums strips instead, which formulas cannot sort.
 */
import { LEAST_OVERLAP_M2 } from "../../../src/wells/overlap";
import { FORMATS, lead, NoNativeForm, number, numbered, series, spillLike } from "../../native";
import type { Captions, Input, NativeForm, Step, Topic } from "../../native";
import { boundaryOf, type Boundary } from "./boundary";
import { sidesOf } from "./sides";

const MAX_WELLS_BY_SIDES = 50_000;
/** Stands in for a distance of 0, by which the formulas divide. */
const NEAR_ZERO_M = "1E-99";

/** A side whose line runs through the well spans no triangle with it. */
const ON_THE_LINE_M = "1E-11";
/** Nearer than this to a whole turn, the rest is rounding. */
const WHOLE_TURN = "1E-6";
const TURNS_FORMAT = "0.0000";

const WHERE =
  "Where each well stands. A spare row stands at 0, 0 of the mine's grid, and has no zone.";

const OVERLAPS: Topic = {
  name: "overlaps",
  note:
    "A well's overlap is its whole zone if it stands inside the ground to be mined, and nothing if it stands outside, " +
    "less the cap that each side cuts off the zone. The sides, and where each well stands from them, come first; then each set of radii has a section.",
};

type WellsBySides = (step: Step, formula: (well: number, side: number) => string) => Input;

/** Each side as a well sees it, which does not depend on the radius. */
interface Views {
  readonly boundary: Boundary;
  readonly y: Input;
  readonly down: Captions;
  readonly table: WellsBySides;
  readonly weight: Input;
  readonly distance: Input;
  readonly start: Input;
  readonly end: Input;
  readonly inside: Input;
}

const rowOf = (grid: Input, row: number): string =>
  grid.part({ row, column: 0, rows: 1, columns: grid.columns }).reference;

const angleBetween = (from: string, to: string, distance: string): string =>
  `(ATAN(${to}/${distance})-ATAN(${from}/${distance}))`;

function layOut(x: Input, y: Input, boundary: Boundary, down: Captions): Views {
  const { working } = x;
  const [wells, { room, inUse }] = [down.cells.length, boundary];
  const sides = sidesOf(boundary);
  const across = sides.captions;
  const table: WellsBySides = (step, formula) =>
    working.grid({ format: FORMATS.length, down, across, inUse, ...step }, wells, room, formula);
  const places = [x, y].map((input, axis) => {
    const values = series(input);
    const how = axis === 0 ? WHERE : undefined;
    const step = { label: `From the origin, ${"xy"[axis]}, m`, how, format: FORMATS.length, down };
    return working.grid(step, wells, 1, (well) => `${values.at(well)}-${boundary.origin[axis]}`);
  });
  const seen = (step: Step, formula: (...terms: string[]) => string): Input =>
    table(step, (well, side) => {
      const [toX, toY] = [sides.x, sides.y].map(
        (start, axis) => `(${start.cell(side, 0)}-${places[axis].cell(well, 0)})`,
      );
      return formula(toX, toY, sides.east.cell(side, 0), sides.north.cell(side, 0));
    });
  const weight = working.grid(
    { label: "Weight of each side, w", format: FORMATS.length, across, inUse },
    1,
    room,
    (_, side) => sides.weight.cell(side, 0),
  );
  const distance = seen(
    {
      label: "Distance from the well to the line of each side, p, m",
      how: "Δx × direction y − Δy × direction x, where Δ is the side's start less the well's place. It is positive with the well on the side's left.",
    },
    (toX, toY, east, north) => `${toX}*${north}-${toY}*${east}+${NEAR_ZERO_M}`,
  );
  const start = seen(
    {
      label: "Where the side starts, s, m",
      how: "Δx × direction x + Δy × direction y: along its line, from the point that is nearest to the well.",
    },
    (toX, toY, east, north) => `${toX}*${east}+${toY}*${north}`,
  );
  const end = table(
    { label: "Where the side ends, e = s + its length, m" },
    (well, side) => `${start.cell(well, side)}+${sides.length.cell(side, 0)}`,
  );
  const how =
    "The angles that the sides fill, as the well sees them, in whole turns: Σ w × (atan(e/p) − atan(s/p)) / 2π, without the sides whose p is 0. So it is 0.5 for a well on a side, and 0.25 at a square corner.";
  const step = { label: "Inside (1) or outside (0)", how, format: TURNS_FORMAT, down };
  const inside = working.grid(step, wells, 1, (well) => {
    const angles = angleBetween(rowOf(start, well), rowOf(end, well), rowOf(distance, well));
    const isApart = `(ABS(${rowOf(distance, well)})>=${ON_THE_LINE_M})`;
    return `SUMPRODUCT(${weight.reference}*${isApart}*${angles})/(2*PI())`;
  });
  return { boundary, y, down, table, weight, distance, start, end, inside };
}

/** By the wells' x: a call for each year's radii shares the views of the first. */
const laidOut = new WeakMap<Input, Views>();

function viewsOf(x: Input, y: Input, boundary: Boundary, down: Captions): Views {
  const known = laidOut.get(x);
  if (known?.y === y && known.boundary === boundary) return known;
  const views = layOut(x, y, boundary, down);
  laidOut.set(x, views);
  return views;
}

export const ACM_OVERLAP: NativeForm = ([x, y, radiusM, panels], working) => {
  const radius = series(radiusM);
  const like = lead([series(x), series(y), radius]);
  const boundary = boundaryOf(panels);
  const wells = like.length;
  if (wells * boundary.room > MAX_WELLS_BY_SIDES) {
    throw new NoNativeForm(`${wells} wells by ${boundary.room} edges are too many to lay out`);
  }
  for (const [label, holds] of boundary.assumptions) working.assume(label, holds);
  working.turnTo(OVERLAPS);
  const views = viewsOf(x, y, boundary, like.captions() ?? numbered("Well", wells));
  const { table, weight, distance, start, end, inside } = views;
  // A year's tables look like the next one's, and may print on a page without their title.
  const year = /\b\d{4}\b/.exec(radiusM.captions("across")?.words?.[0] ?? "")?.[0];
  const down = { ...views.down, title: [views.down.title, year].filter(Boolean).join(", ") };
  const halfChord = table(
    {
      label: "Half of the chord that the side's line cuts from the zone, h = √(R² − p²), m",
      down,
      how: "R is in this section's last table; p, s, e and w are in the sheet's first section. A dash: the zone does not reach that line, or the well stands on it.",
    },
    (well, side) => {
      const p = distance.cell(well, side);
      return `IF(ABS(${p})<${ON_THE_LINE_M},0,SQRT(MAX(0,${radius.at(well)}^2-${p}^2)))`;
    },
  );
  const caps = table(
    {
      label: "Cap that the side cuts off the zone, m²",
      down,
      how: "A sector less a triangle: w × (R² × (atan(b/p) − atan(a/p)) − p × (b − a)) / 2, where a and b are s and e held between −h and h. It is negative where the cap reaches into the ground from outside.",
    },
    (well, side) => {
      const [h, p] = [halfChord, distance].map((grid) => grid.cell(well, side));
      const [a, b] = [start, end].map((along) => `MEDIAN(-${h},${along.cell(well, side)},${h})`);
      const sector = `${radius.at(well)}^2*${angleBetween(a, b, p)}`;
      return `${weight.cell(0, side)}*(${sector}-${p}*(${b}-${a}))/2`;
    },
  );
  const column = (label: string, format: string, formula: (well: number) => string): Input =>
    working.grid({ label, format, down }, wells, 1, formula);
  const r = column("Radius, R, m", FORMATS.length, (well) => radius.at(well));
  const zone = column("Zone, πR², m²", FORMATS.length, (well) => `PI()*${r.cell(well, 0)}^2`);
  const share = column("Inside (1) or outside (0)", TURNS_FORMAT, (well) => {
    const turns = inside.cell(well, 0);
    const whole = `ROUND(${turns},0)`;
    return `IF(AND(SUMSQ(${rowOf(caps, well)})=0,ABS(${turns}-${whole})<${WHOLE_TURN}),${whole},${turns})`;
  });
  const cut = column("Sum of the caps, m²", FORMATS.length, (well) => `SUM(${rowOf(caps, well)})`);
  const overlap = column("Overlap: zone × inside − caps, m²", FORMATS.length, (well) => {
    const area = `${zone.cell(well, 0)}*${share.cell(well, 0)}-${cut.cell(well, 0)}`;
    return `IF(${area}<${number(LEAST_OVERLAP_M2)},0,${area})`;
  });
  const areas = Array.from({ length: wells }, (_, well) => overlap.cell(well, 0));
  return spillLike("Overlap (m²)", like, areas);
};
