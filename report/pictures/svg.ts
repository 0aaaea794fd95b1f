/** SVG as text, kept to the plain shapes and attributes that Word draws too. */

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const INK = "#212625";
export const FAINT_INK = "#5C6663";
export const RULE = "#DDE2E1";
/** Told apart by lightness too, for colour-blind readers and grey print. */
export const COLOURS = {
  green: "#1B5E54",
  paleGreen: "#8FCBBF",
  orange: "#D9730D",
  amber: "#F2B84B",
  red: "#B3261E",
  grey: "#A9B1AF",
} as const;

export const FONT_SIZE = 13;
const MEAN_CHARACTER_WIDTH_EM = 0.54;

/** Characters that XML does not allow even as references. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escaped(words: string): string {
  return words
    .replace(FORBIDDEN, "\uFFFD")
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** To a hundredth of a pixel. */
const short = (number: number): number => Number(number.toFixed(2));

/** `children` are markup. Words go through `text` or `described`, which escape them. */
export function element(tag: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return ` ${name}="${typeof value === "number" ? short(value) : escaped(value)}"`;
  });
  return `<${tag}${written.join("")}>${children.join("")}</${tag}>`;
}

export function described(tag: "title" | "desc", words: string): string {
  return element(tag, {}, escaped(words));
}

/** `y` is the baseline. */
export function text(words: string, x: number, y: number, look: Attributes = {}): string {
  return element("text", { x, y, ...look }, escaped(words));
}

/** An estimate, since the reader's font is not known. */
export function widthOf(words: string, size = FONT_SIZE): number {
  return words.length * size * MEAN_CHARACTER_WIDTH_EM;
}

export function line(x1: number, y1: number, x2: number, y2: number, stroke: string): string {
  return element("line", { x1, y1, x2, y2, stroke });
}

export function pointList(points: readonly (readonly [number, number])[]): string {
  return points.map(([x, y]) => `${short(x)},${short(y)}`).join(" ");
}

export type Rectangle = readonly [x: number, y: number, width: number, height: number];

/** Many rectangles of one colour as one path, which keeps a year of hours small. */
export function rectangles(all: readonly Rectangle[], fill: string): string {
  const outlines = all.map((sides) => {
    const [x, y, width, height] = sides.map(short);
    return `M${x} ${y}h${width}v${height}h${-width}z`;
  });
  return element("path", { d: outlines.join(""), fill, "shape-rendering": "crispEdges" });
}

export function figure(value: number, mostDecimals = 0): string {
  const written = value.toLocaleString("en", { maximumFractionDigits: mostDecimals });
  return written === "-0" ? "0" : written.replace("-", "−");
}
