/** What all pictures share: a title above the drawing, and a legend and notes below it. */
import { described, element, FAINT_INK, FONT_SIZE, INK, text, widthOf } from "./svg";

/** In pixels: 16 cm, the width of the text on an A4 page. */
export const WIDTH = 605;
export const MARGIN = 16;
/** Where a drawing may start, under the title. */
export const TOP = 68;
const LINE_HEIGHT = 20;
const KEY_GAP = 16;
const SWATCH_ROOM = 20;

export interface Picture {
  readonly title: string;
  /** For those who cannot see it. */
  readonly description: string;
  readonly svg: string;
  readonly height: number;
}

export interface Key {
  readonly label: string;
  readonly shape: "box" | "disc" | "dot" | "line";
  readonly look: Readonly<Record<string, string | number>>;
}

export interface Drawing {
  readonly title: string;
  readonly subtitle: string;
  readonly description: string;
  readonly marks: readonly string[];
  /** Where the marks end. */
  readonly bottom: number;
  readonly legend: readonly Key[];
  readonly notes?: readonly string[];
}

function swatch({ shape, look }: Key, x: number, y: number): string {
  if (shape === "box") return element("rect", { x, y: y - 6, width: 14, height: 12, ...look });
  if (shape === "line") return element("line", { x1: x, y1: y, x2: x + 14, y2: y, ...look });
  return element("circle", { cx: x + 7, cy: y, r: shape === "dot" ? 3.5 : 7, ...look });
}

/** Fills each line with as many items as fit the picture's width. */
function flow<T>(items: readonly T[], width: (item: T) => number): T[][] {
  const lines: T[][] = [];
  let free = 0;
  for (const item of items) {
    if (width(item) > free) {
      lines.push([]);
      free = WIDTH - 2 * MARGIN;
    }
    lines[lines.length - 1].push(item);
    free -= width(item);
  }
  return lines;
}

const keyWidth = ({ label }: Key): number => SWATCH_ROOM + widthOf(label) + KEY_GAP;

function legendLine(keys: readonly Key[], y: number): string[] {
  let x = MARGIN;
  return keys.flatMap((key) => {
    const drawn = [swatch(key, x, y - 4.5), text(key.label, x + SWATCH_ROOM, y)];
    x += keyWidth(key);
    return drawn;
  });
}

export function picture(drawing: Drawing): Picture {
  const { title, subtitle, marks, bottom, legend, notes = [] } = drawing;
  const keyLines = flow(legend, keyWidth);
  const noteLines = notes.flatMap((note) => flow(note.split(" "), (word) => widthOf(`${word} `)));
  const baseline = (line: number): number => bottom + (line + 1) * LINE_HEIGHT;
  const height = Math.ceil(baseline(keyLines.length + noteLines.length));
  const description = [`${title}.`, drawing.description, ...notes].join(" ");
  const svg = element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width: WIDTH,
      height,
      viewBox: `0 0 ${WIDTH} ${height}`,
      "font-family": "Segoe UI, Helvetica, Arial, sans-serif",
      "font-size": FONT_SIZE,
      fill: INK,
    },
    described("title", title),
    described("desc", description),
    element("rect", { width: WIDTH, height, fill: "#FFFFFF" }),
    text(title, MARGIN, 30, { "font-size": 17, "font-weight": 600 }),
    text(subtitle, MARGIN, 50, { fill: FAINT_INK }),
    ...marks,
    ...keyLines.flatMap((keys, line) => legendLine(keys, baseline(line))),
    ...noteLines.map((words, line) =>
      text(words.join(" "), MARGIN, baseline(keyLines.length + line), { fill: FAINT_INK }),
    ),
  );
  return { title, description, svg, height };
}
