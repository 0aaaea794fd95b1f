/** The pieces of the panels' edges that lie on the boundary, as a short list that a reader can check. */
import { FORMATS, SPARE, text, type Captions, type Input } from "../../native";
import type { Boundary } from "./boundary";

/** Columns with one row for each side. Places are measured from the boundary's origin. */
export interface Sides extends Pick<Boundary, "x" | "y" | "length" | "east" | "north" | "weight"> {
  readonly captions: Captions;
}

const HOW =
  "The sides of the ground to be mined. An edge that two panels share, or that lies inside another " +
  "panel, is left out. Weight is 1 with the panels on the side's left and −1 on its right; sides that coincide share it. " +
  "The origin is the largest x and the largest y of the corners. A dash is 0.";

export function sidesOf(boundary: Boundary): Sides {
  const { working } = boundary.x;
  const { room, sideNumber, origin, panel } = boundary;
  const column = (label: string, format: string, formula: (row: number) => string): Input =>
    working.grid({ label, format }, room, 1, formula);
  const last = sideNumber.cell(sideNumber.rows - 1, 0);
  const cells = Array.from(
    { length: room },
    (_, row) => `IF(${last}>${row},"Side ${row + 1}",${text(SPARE)})`,
  );
  const captions = { title: "Side", cells };
  const piece = working.grid(
    { label: "Piece of an edge, No.", how: HOW, format: FORMATS.count, down: captions },
    room,
    1,
    (row) => `IFERROR(MATCH(${row + 1},${sideNumber.reference},0),0)`,
  );
  const ofPiece = (values: Input, row: number, plus = "", otherwise = "0"): string =>
    `IF(${piece.cell(row, 0)}=0,${otherwise},INDEX(${values.reference},${piece.cell(row, 0)})${plus})`;
  if (panel) column("Panel", '0;-0;"–";@', (row) => ofPiece(panel, row, "", '""'));
  for (const [axis, start] of [boundary.x, boundary.y].entries()) {
    column(`Starts at ${"xy"[axis]}, m`, FORMATS.length, (row) =>
      ofPiece(start, row, `+${origin[axis]}`),
    );
  }
  const taken = (label: string, format: string, values: Input): Input =>
    column(label, format, (row) => ofPiece(values, row));
  return {
    captions,
    length: taken("Length, m", FORMATS.length, boundary.length),
    east: taken("Direction, x", FORMATS.direction, boundary.east),
    north: taken("Direction, y", FORMATS.direction, boundary.north),
    weight: taken("Weight", FORMATS.length, boundary.weight),
    x: taken("Start from the origin, x, m", FORMATS.length, boundary.x),
    y: taken("Start from the origin, y, m", FORMATS.length, boundary.y),
  };
}
