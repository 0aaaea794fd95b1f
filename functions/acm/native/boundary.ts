/**
 * The boundary of the ground under a range of panels, as live formulas. Each edge is cut where other
 * panels' edges meet it, and a piece is on the boundary if panels cover one side of it and not the
 * other. So corners can be moved and spare rows filled, whether or not the panels come to overlap.
 */
import { edgesMeet, edgesOf, type Edge } from "../../../src/wells/outline";
import { headingRows, readPanels, type PanelInRange } from "../panels";
import {
  captioned,
  FORMATS,
  NoNativeForm,
  number,
  numbered,
  plus,
  series,
  storedCells,
} from "../../native";
import type { GridFormula, Input, Step, Topic } from "../../native/form";

/** Every edge is tried against every other. */
const MAX_CORNERS = 400;
/** Room for corners and for cuts that changes in the copy may add. */
const SPARE_ROWS = 40;
const SPARE_PIECES = 24;
/** Cuts that lie closer, as a share of their edge, are one. */
const SAME_CUT = "1E-9";
/** An edge that ends this short of another, as a share of its length, still cuts it. */
const REACH = 1e-7;
const BESIDE_M = "1E-6";
/** Keeps edges that lie in one line, or meet at a corner, from seeming to cross. */
const ROUNDING_M2 = "1E-6";
const CLOSES_WITHIN_M = "1E-4";

const BOUNDARY: Topic = {
  name: "panels",
  note:
    "From the panels' corners to the sides of the ground to be mined, which the sheet of overlaps lists. " +
    "To check this sheet, compare that list with the mine plan. Spare rows are for corners and cuts that a change may add.",
};

/** Columns with one row for each piece. Places are measured from `origin`. */
export interface Boundary {
  readonly origin: readonly [x: string, y: string];
  readonly x: Input;
  readonly y: Input;
  readonly length: Input;
  /** The direction, as a vector of length 1. */
  readonly east: Input;
  readonly north: Input;
  /** 1 with the panels on its left, −1 on its right, shared among pieces that coincide; else 0. */
  readonly weight: Input;
  readonly panel?: Input;
  /** The count of pieces so far that are on the boundary. */
  readonly sideNumber: Input;
  /** The most sides that there are now, and the most that changes may bring. */
  readonly inUse: number;
  readonly room: number;
  /** What changes to the panels must leave true: a label, and its condition. */
  readonly assumptions: readonly (readonly [label: string, holds: string])[];
}

type Edges = Record<"first" | "x" | "y" | "endY" | "dx" | "dy" | "sense", Input>;
type Column = (label: string, formula: (row: number, above: () => string) => string) => Input;

const at = (column: Input, row: number): string => column.cell(row, 0);
const nameIn = (table: Input, row: number): string => `TRIM(${table.cell(row, 0)}&"")`;

/** The first column opens a table, under `first`. The unit in a label sets its format. */
function columnsOf({ working }: Input, rows: number, first?: Omit<Step, "label">): Column {
  let opening = first;
  return (label, formula) => {
    const share = /Direction|Weight/.test(label) ? FORMATS.direction : FORMATS.count;
    const step = { label, format: label.endsWith(", m") ? FORMATS.length : share, ...opening };
    opening = undefined;
    return working.grid(step, rows, 1, (row, _, own) => formula(row, () => own(row - 1, 0)));
  };
}

/** `isZeroBlank`: the row now holds a 0, 0 that stands for a blank. */
function edgesIn(
  table: Input,
  isZeroBlank: (row: number) => boolean,
): Edges & Pick<Boundary, "origin"> & { faults: string } {
  const { rows, columns, working } = table;
  const how = "Each row of the panels' corners, and the edge from that corner to the next.";
  const column = columnsOf(table, rows, { how, down: numbered("Edge", rows) });
  const [east, north] = [2, 1].map((back) =>
    series(table.part({ row: 0, column: columns - back, rows, columns: 1 })),
  );
  const [x0, y0] = [east, north].map((values, axis) =>
    working.value(
      { label: `Origin of the working, ${"xy"[axis]}, m`, format: FORMATS.length },
      `MAX(${values.range()})`,
    ),
  );
  const used = column("Is a corner (1)", (row) =>
    isZeroBlank(row)
      ? `N(OR(${east.at(row)}<>0,${north.at(row)}<>0))`
      : `N(TRIM(${table.cell(row, columns - 2)}&${table.cell(row, columns - 1)})<>"")`,
  );
  const name = (row: number): string => nameIn(table, row);
  if (columns > 2) column("Panel", name);
  const follows = column("Follows a corner of its panel (1)", (row) => {
    if (row === 0) return "0";
    const isSamePanel = columns === 2 ? [] : [`${name(row)}=${name(row - 1)}`];
    return `N(AND(${[at(used, row), at(used, row - 1), ...isSamePanel].join()}))`;
  });
  const first = column("Its panel's first row", (row, above) =>
    row === 0 ? "1" : `IF(${at(follows, row)},${above()},${row + 1})`,
  );
  const next = column("Row of the next corner", (row) =>
    row === rows - 1 ? at(first, row) : `IF(${at(follows, row + 1)},${row + 2},${at(first, row)})`,
  );
  const x = column(
    "From the origin, x, m",
    (row) => `IF(${at(used, row)},${east.at(row)}-${x0},0)`,
  );
  const y = column(
    "From the origin, y, m",
    (row) => `IF(${at(used, row)},${north.at(row)}-${y0},0)`,
  );
  const endY = column("y of the next corner, m", (row) => `INDEX(${y.reference},${at(next, row)})`);
  const dx = column("Edge, dx, m", (row) => `INDEX(${x.reference},${at(next, row)})-${at(x, row)}`);
  const dy = column("Edge, dy, m", (row) => `${at(endY, row)}-${at(y, row)}`);
  const turning = `${x.reference}*${dy.reference}-${y.reference}*${dx.reference}`;
  const sense = column(
    "Its panel runs anticlockwise (1) or clockwise (−1)",
    (row) => `SIGN(SUMPRODUCT((${first.reference}=${at(first, row)})*(${turning})))`,
  );
  const edges = { first, x, y, endY, dx, dy, sense };
  const faults = faultsIn(table, edges, used, follows);
  return { ...edges, origin: [x0, y0], faults };
}

/** A formula for the count of crossings within a panel, and of breaks in a panel's rows. */
function faultsIn(table: Input, edges: Edges, used: Input, follows: Input): string {
  const { first, x, y, dx, dy } = edges;
  const how = "No edge may cross another of its own panel, and a panel's rows must stand together.";
  const column = columnsOf(table, table.rows, { how, down: numbered("Edge", table.rows) });
  const midX = column("Its middle, x, m", (row) => `${at(x, row)}+${at(dx, row)}/2`);
  const midY = column("Its middle, y, m", (row) => `${at(y, row)}+${at(dy, row)}/2`);
  const crossings = column("Edges of its panel that cross it", (row) => {
    const [toX, toY] = [midX, midY].map((mid) => `(${mid.reference}-${at(mid, row)})`);
    const across = `ABS(${at(dx, row)}*${dy.reference}-${at(dy, row)}*${dx.reference})`;
    // One edge reaches over the other's line if its middle is near enough to that line.
    const reaches = (runX: string, runY: string): string =>
      `(2*ABS(${toX}*${runY}-${toY}*${runX})<${across}-${ROUNDING_M2})`;
    const both = `${reaches(dx.reference, dy.reference)}*${reaches(at(dx, row), at(dy, row))}`;
    return `SUMPRODUCT((${first.reference}=${at(first, row)})*${both})`;
  });
  const starts = column(
    "Starts a panel",
    (row) => `N(AND(${at(used, row)},NOT(${at(follows, row)})))`,
  );
  const names = table.part({ row: 0, column: 0, rows: table.rows, columns: 1 }).reference;
  const breaks = column("Breaks in its panel's rows", (row) => {
    const isSamePanel = table.columns === 2 ? "" : `*(TRIM(${names}&"")=${nameIn(table, row)})`;
    return `IF(${at(used, row)},SUMPRODUCT(${starts.reference}${isSamePanel})-1,0)`;
  });
  return `SUM(${crossings.reference},${breaks.reference})`;
}

function cutsOf({ first, x, y, dx, dy }: Edges, inUse: number): Input {
  const edges = numbered("Edge", x.rows);
  const byEdges = (step: Step, formula: GridFormula): Input =>
    x.working.grid({ ...step, down: edges, across: edges, inUse }, x.rows, x.rows, formula);
  const along = byEdges(
    {
      label: "How far along each edge (down) the line of another (across) meets it",
      how: "As a share of the edge, held between −1 and 2. It is 0 for parallel edges, and within one panel.",
      format: FORMATS.share,
    },
    (i, j) => {
      if (i === j) return "0";
      const across = `(${at(dx, i)}*${at(dy, j)}-${at(dy, i)}*${at(dx, j)})`;
      const share = `((${at(x, j)}-${at(x, i)})*${at(dy, j)}-(${at(y, j)}-${at(y, i)})*${at(dx, j)})/${across}`;
      return `IF(OR(${at(first, i)}=${at(first, j)},${across}=0),0,MEDIAN(-1,${share},2))`;
    },
  );
  const label = "The same, where the other edge itself cuts it; 1, shown as a dash, if it does not";
  return byEdges({ label, format: '[=1]"–";0.0000' }, (i, j) => {
    if (i === j) return "1";
    const [own, other] = [along.cell(i, j), along.cell(j, i)];
    return `IF(AND(ABS(${other}-0.5)<=0.5+${number(REACH)},ABS(${own}-0.5)<0.5-${SAME_CUT}),${own},1)`;
  });
}

/** Walks along the edges from cut to cut. */
function piecesOf(cuts: Input, rows: number): Input {
  const step = {
    label: "The edges, in pieces from cut to cut",
    down: numbered("Piece", rows),
    across: captioned("", ["Edge", "From (share)", "To (share)"]),
    formats: ["0", "0.0000", "0.0000"],
  };
  return cuts.working.grid(step, rows, 3, (row, column, own) => {
    if (column === 0) return row === 0 ? "1" : `${own(row - 1, 0)}+IF(${own(row - 1, 2)}=1,1,0)`;
    if (column === 1) return row === 0 ? "0" : `MOD(${own(row - 1, 2)},1)`;
    const ofEdge = `INDEX(${cuts.reference},${own(row, 0)},0)`;
    const passed = `SUMPRODUCT(--(${ofEdge}<=${own(row, 1)}+${SAME_CUT}))`;
    return `IF(${own(row, 0)}>${cuts.rows},1,SMALL(${ofEdge},${passed}+1))`;
  });
}

/** The count of panels over a point: half the signed count of edges that its parallel crosses. */
function coverAt(edges: Edges, px: string, py: string): string {
  const [x, y, endY, dx, dy, sense] = (["x", "y", "endY", "dx", "dy", "sense"] as const).map(
    (key) => edges[key].reference,
  );
  const side = `SIGN(${dx}*(${py}-${y})-${dy}*(${px}-${x}))`;
  return `SUMPRODUCT(${sense}*((${y}>${py})<>(${endY}>${py}))*${side})/2`;
}

/** No fewer than the cuts that the formulas find: edges are lengthened, so a near touch counts. */
function cutCount(panels: readonly PanelInRange[]): number {
  const lengthened = ([[x1, y1], [x2, y2]]: Edge): Edge => {
    const [dx, dy] = [(x2 - x1) * 10 * REACH, (y2 - y1) * 10 * REACH];
    return [
      [x1 - dx, y1 - dy],
      [x2 + dx, y2 + dy],
    ];
  };
  const edges = panels.flatMap(({ corners }, panel) =>
    edgesOf(corners).map((edge) => ({ panel, edge: lengthened(edge) })),
  );
  return edges.flatMap((a) => edges.filter((b) => a.panel !== b.panel && edgesMeet(a.edge, b.edge)))
    .length;
}

/** The rows of the range that are laid out, and a formula that is 0 while the rest are blank. */
function rowsInUse(input: Input, top: number, corners: ReadonlySet<number>): [Input, string] {
  const end = Math.min(input.rows, Math.max(top, ...corners) + 1 + SPARE_ROWS);
  const { columns } = input;
  if (end - top > MAX_CORNERS + SPARE_ROWS) {
    throw new NoNativeForm(`the edges of more than ${MAX_CORNERS} corners are too many to lay out`);
  }
  const table = input.part({ row: top, column: 0, rows: end - top, columns });
  if (end === input.rows) return [table, "0"];
  const rest = input.part({ row: end, column: columns - 2, rows: input.rows - end, columns: 2 });
  return [table, `SUMSQ(${rest.reference})`];
}

function layOut(input: Input): Boundary {
  const cells = storedCells(input);
  const panels = readPanels(cells);
  const top = headingRows(cells);
  const corners = new Set(panels.flatMap(({ rows }) => rows));
  const [table, below] = rowsInUse(input, top, corners);
  const edges = edgesIn(
    table,
    (row) => !corners.has(row + top) && cells[row + top].slice(-2).some((cell) => cell !== null),
  );
  const cuts = cutCount(panels);
  const [count, inUse] = [table.rows + cuts + SPARE_PIECES, corners.size + cuts];
  const room = inUse + SPARE_PIECES;
  const pieces = piecesOf(cutsOf(edges, Math.max(...corners) + 1 - top), count);

  const down = numbered("Piece", count);
  const place = columnsOf(input, count, { how: "Where each piece lies, from the origin.", down });
  const how = "A piece is a side of the ground if there are panels on just one side of it.";
  const column = columnsOf(input, count, { how, down });
  const ofEdge = (values: Input, row: number): string =>
    `IF(${pieces.cell(row, 0)}>${table.rows},0,INDEX(${values.reference},${pieces.cell(row, 0)}))`;
  const [dx, dy] = (["dx", "dy"] as const).map((key) =>
    place(`Its edge's ${key}, m`, (row) => ofEdge(edges[key], row)),
  );
  const [x, y] = (["x", "y"] as const).map((key, axis) =>
    place(
      `Start, ${key}, m`,
      (row) => `${ofEdge(edges[key], row)}+${pieces.cell(row, 1)}*${at([dx, dy][axis], row)}`,
    ),
  );
  const whole = place("Its edge's length, m", (row) => `SQRT(${at(dx, row)}^2+${at(dy, row)}^2)`);
  const length = place(
    "Length, m",
    (row) => `${at(whole, row)}*(${pieces.cell(row, 2)}-${pieces.cell(row, 1)})`,
  );
  const [east, north] = [dx, dy].map((run, axis) =>
    place(
      `Direction, ${"xy"[axis]}`,
      (row) => `IF(${at(whole, row)}=0,0,${at(run, row)}/${at(whole, row)})`,
    ),
  );
  const [left, right] = [
    ["left", "-", "+"],
    ["right", "+", "-"],
  ].map(([side, signX, signY]) => {
    const beside = (axis: string, start: Input, along: Input, sign: string, across: Input): Input =>
      column(
        `Point just ${side} of its middle, ${axis}, m`,
        (row) =>
          `${at(start, row)}+${at(along, row)}*${at(length, row)}/2${sign}${BESIDE_M}*${at(across, row)}`,
      );
    const [px, py] = [beside("x", x, east, signX, north), beside("y", y, north, signY, east)];
    return column(`Panels on its ${side}`, (row) => coverAt(edges, at(px, row), at(py, row)));
  });
  const weight = column("Weight on the boundary", (row) => {
    const [l, r] = [at(left, row), at(right, row)];
    return `(SIGN(${l})-SIGN(${r}))/MAX(1,${l},${r})`;
  });
  const sideNumber = column("Sides so far", (row, above) =>
    plus(row === 0 ? "0" : above(), `N(${at(weight, row)}<>0)`),
  );
  const names = table.part({ row: 0, column: 0, rows: table.rows, columns: 1 });
  const panel = table.columns > 2 ? column("Panel", (row) => ofEdge(names, row)) : undefined;
  const gaps = [east, north].map(
    (run) => `ABS(SUMPRODUCT(${weight.reference},${length.reference},${run.reference}))`,
  );
  const hasRoom = `${pieces.cell(count - 1, 0)}>${table.rows},${at(sideNumber, count - 1)}<=${room}`;
  const assumptions = Object.entries({
    "No outline crosses itself or has a gap in its rows": `${edges.faults}=0`,
    "The working has room for every corner and cut": `AND(${hasRoom},${below}=0)`,
    "The boundary of the panels closes": `${gaps.join("+")}<${CLOSES_WITHIN_M}`,
  });
  const { origin } = edges;
  return { origin, x, y, length, east, north, weight, panel, sideNumber, inUse, room, assumptions };
}

const boundaries = new WeakMap<Input, Boundary>();

/** Calls that share their panels share this working. */
export function boundaryOf(panels: Input): Boundary {
  panels.working.turnTo(BOUNDARY);
  const boundary = boundaries.get(panels) ?? layOut(panels);
  boundaries.set(panels, boundary);
  return boundary;
}
