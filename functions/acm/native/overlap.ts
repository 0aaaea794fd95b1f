/**
 * Each piece of the boundary spans a triangle with the well, and the signed parts of these triangles
 * within the zone add up to the overlap: sectors of the zone, less the caps that the pieces cut off.
 * Wells run down and pieces across. The add-in sums strips instead, which formulas cannot sort.
 */
import { LEAST_OVERLAP_M2 } from "../../../src/wells/overlap";
import { boundaryOf, type Boundary } from "./boundary";
import {
  lead,
  NoNativeForm,
  number,
  series,
  spillLike,
  type Input,
  type NativeForm,
} from "../../native";

const MAX_WELLS_BY_PIECES = 50_000;
/** Stands in for an offset of 0, by which the formulas divide. */
const NEAR_ZERO_M = "1E-99";

/** Each piece as a well sees it, which does not depend on the radius. */
interface Views {
  readonly boundary: Boundary;
  readonly y: Input;
  readonly weight: Input;
  readonly offset: Input;
  readonly start: Input;
  readonly end: Input;
  readonly turns: Input;
}

const rowOf = (grid: Input, row: number): string =>
  grid.part({ row, column: 0, rows: 1, columns: grid.columns }).reference;

function layOut(x: Input, y: Input, boundary: Boundary, wells: number): Views {
  const { working } = x;
  const pieces = boundary.weight.rows;
  const places = [x, y].map((input, axis) => {
    const values = series(input);
    const label = `Well from the origin, ${"xy"[axis]}, m`;
    return working.grid(label, wells, 1, (well) => `${values.at(well)}-${boundary.origin[axis]}`);
  });
  const seen = (label: string, formula: (...terms: string[]) => string): Input =>
    working.grid(label, wells, pieces, (well, piece) => {
      const [toX, toY] = [boundary.x, boundary.y].map(
        (start, axis) => `(${start.cell(piece, 0)}-${places[axis].cell(well, 0)})`,
      );
      return formula(toX, toY, boundary.east.cell(piece, 0), boundary.north.cell(piece, 0));
    });
  const weight = working.grid("Weight of each piece", 1, pieces, (_, piece) =>
    boundary.weight.cell(piece, 0),
  );
  const offset = seen(
    "Distance p from each well (down) to each piece's line (across), m",
    (toX, toY, east, north) => `${toX}*${north}-${toY}*${east}+${NEAR_ZERO_M}`,
  );
  const start = seen(
    "Start of the piece along that line, from its nearest point, m",
    (toX, toY, east, north) => `${toX}*${east}+${toY}*${north}`,
  );
  const end = working.grid(
    "End of the piece along that line, m",
    wells,
    pieces,
    (well, piece) => `${start.cell(well, piece)}+${boundary.length.cell(piece, 0)}`,
  );
  const turns = working.grid("Turns of the boundary around the well", wells, 1, (well) => {
    const angles = angleBetween(rowOf(start, well), rowOf(end, well), rowOf(offset, well));
    return `SUMPRODUCT(${weight.reference}*${angles})/(2*PI())`;
  });
  return { boundary, y, weight, offset, start, end, turns };
}

function angleBetween(from: string, to: string, offset: string): string {
  return `(ATAN(${to}/${offset})-ATAN(${from}/${offset}))`;
}

/** By the wells' x: a call for each year's radii shares the views of the first. */
const laidOut = new WeakMap<Input, Views>();

function viewsOf(x: Input, y: Input, boundary: Boundary, wells: number): Views {
  const known = laidOut.get(x);
  if (known?.y === y && known.boundary === boundary) return known;
  const views = layOut(x, y, boundary, wells);
  laidOut.set(x, views);
  return views;
}

export const ACM_OVERLAP: NativeForm = ([x, y, radiusM, panels], working) => {
  const radius = series(radiusM);
  const like = lead([series(x), series(y), radius]);
  const boundary = boundaryOf(panels);
  const [wells, pieces] = [like.length, boundary.weight.rows];
  if (wells * pieces > MAX_WELLS_BY_PIECES) {
    throw new NoNativeForm(`${wells} wells by ${pieces} edges are too many to lay out`);
  }
  for (const [label, holds] of boundary.assumptions) working.assume(label, holds);
  const { weight, offset, start, end, turns } = viewsOf(x, y, boundary, wells);
  const [enters, leaves] = [start, end].map((along, index) =>
    working.grid(
      `${["Start", "End"][index]} of each piece's part in the zone, m`,
      wells,
      pieces,
      (well, piece) => {
        const halfChord = `SQRT(MAX(0,${radius.at(well)}^2-${offset.cell(well, piece)}^2))`;
        return `MEDIAN(-${halfChord},${along.cell(well, piece)},${halfChord})`;
      },
    ),
  );
  const sums = working.grid("Sectors less caps, m²", wells, 1, (well) => {
    const [from, to, p] = [enters, leaves, offset].map((grid) => rowOf(grid, well));
    const [squared, around] = [`${radius.at(well)}^2`, turns.cell(well, 0)];
    const caps = `SUMPRODUCT(${weight.reference}*(${squared}*${angleBetween(from, to, p)}-${p}*(${to}-${from})))/2`;
    const isCut = `SUMPRODUCT(ABS(${weight.reference})*(${to}-${from}))>0`;
    return `IF(${isCut},PI()*${squared}*${around}-${caps},PI()*${squared}*ROUND(${around},0))`;
  });
  const areas = Array.from({ length: wells }, (_, well) => {
    const area = sums.cell(well, 0);
    return `IF(${area}<${number(LEAST_OVERLAP_M2)},0,${area})`;
  });
  return spillLike("Overlap (m²)", like, areas);
};
