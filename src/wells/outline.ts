/** The outline of a mining panel on the plan. */
import { InputError } from "../errors";
import { sum } from "../series";

/** A smaller panel was drawn in degrees or kilometres. */
const LEAST_PANEL_M2 = 1;

/** x and y in m. */
export type Point = readonly [x: number, y: number];
export type Edge = readonly [from: Point, to: Point];

export interface Panel {
  /** As messages name it: 'Panel "LW1"'. */
  readonly title: string;
  /** In order around the outline, either way. The first may be repeated at the end. */
  readonly corners: readonly Point[];
}

export interface Bounds {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export function boundsOf(points: readonly Point[]): Bounds {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [bottom, top] = [Math.min(bottom, y), Math.max(top, y)];
  }
  return { left, right, bottom, top };
}

/** The edges of a closed outline, without those of no length. */
export function edgesOf(corners: readonly Point[]): Edge[] {
  return corners
    .map((corner, index): Edge => [corner, corners[(index + 1) % corners.length]])
    .filter(([from, to]) => from[0] !== to[0] || from[1] !== to[1]);
}

/** In m², positive if the corners run anticlockwise. */
export function signedArea(corners: readonly Point[]): number {
  const strips = edgesOf(corners).map(
    ([from, to]) => (from[0] - to[0]) * (from[1] - corners[0][1] + (to[1] - corners[0][1])),
  );
  return sum(strips) / 2;
}

/** 1 if the point is left of the edge's line, −1 if right, 0 if on it. */
function sideOf([[x1, y1], [x2, y2]]: Edge, [x, y]: Point): number {
  return Math.sign((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1));
}

function areApart(a: Edge, b: Edge, axis: 0 | 1): boolean {
  return (
    Math.max(a[0][axis], a[1][axis]) < Math.min(b[0][axis], b[1][axis]) ||
    Math.max(b[0][axis], b[1][axis]) < Math.min(a[0][axis], a[1][axis])
  );
}

/** True if two edges cross or touch. */
export function edgesMeet(a: Edge, b: Edge): boolean {
  if (areApart(a, b, 0) || areApart(a, b, 1)) return false;
  return sideOf(a, b[0]) * sideOf(a, b[1]) <= 0 && sideOf(b, a[0]) * sideOf(b, a[1]) <= 0;
}

/** Refuses an outline that encloses nothing, or whose inside is open to two interpretations. */
export function assertSimple({ title, corners }: Panel): void {
  const edges = edgesOf(corners);
  if (edges.every(([corner]) => sideOf(edges[0], corner) === 0)) {
    throw new InputError(`${title} has no area. Give three or more corners, not all in a line.`);
  }
  const named = ([from, to]: Edge): string => `(${from.join(", ")}) to (${to.join(", ")})`;
  for (let first = 0; first < edges.length; first++) {
    const end = first === 0 ? edges.length - 1 : edges.length;
    for (let second = first + 2; second < end; second++) {
      if (!edgesMeet(edges[first], edges[second])) continue;
      throw new InputError(
        `${title} crosses itself: the edge from ${named(edges[first])} meets that from ` +
          `${named(edges[second])}. List its corners in order around the outline.`,
      );
    }
  }
  if (Math.abs(signedArea(corners)) < LEAST_PANEL_M2) {
    throw new InputError(
      `${title} covers less than ${LEAST_PANEL_M2} m². Give its corners in metres, not in ` +
        "degrees or kilometres.",
    );
  }
}
