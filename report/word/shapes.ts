/**
 * A picture as a group of Word's own shapes. An SVG would need a bitmap beside it for WPS and
 * LibreOffice, and the command has no canvas to draw one on.
 */
import { Paragraph, TextRun } from "docx";
import { ShapeGroupRun, type IShapeGroupChildOptions as Shape } from "docx/shapes";
import { parseXml, type Attributes, type Element } from "../../xlsx/xml";
import { MARGIN, TOP, WIDTH, type Picture } from "../pictures/picture";
import { widthOf } from "../pictures/svg";

const POINTS_PER_PIXEL = 0.75;
/** In ems: a line of Arial, and the part of it above the baseline. */
const [LINE_HEIGHT, ASCENT] = [1.25, 0.92];
/** Room for a text that is wider than was estimated, in pixels. */
const SLACK = 24;
const ALIGNMENTS = { start: "left", middle: "center", end: "right" } as const;

/** LibreOffice does not turn text inside a group, so an axis's upright title lies above it. */
const ABOVE_AXIS = {
  x: String(MARGIN),
  y: String(TOP - 4),
  "text-anchor": "start",
  "font-size": "11",
};

type Box = Pick<Shape & { type: "custom" }, "transformation">["transformation"];

const colour = (paint = "none"): string => paint.replace("#", "");
const transparency = (opacity = "1"): number => Math.round(100 * (1 - Number(opacity)));

function box(left: number, top: number, width: number, height: number): Box {
  return { offset: { left, top }, width, height };
}

function paintOf(look: Attributes): Pick<Shape & { type: "custom" }, "fill" | "line"> {
  const [fill, stroke] = [colour(look.fill), colour(look.stroke)];
  return {
    fill:
      fill === "none" ? fill : { color: fill, transparency: transparency(look["fill-opacity"]) },
    line:
      stroke === "none"
        ? stroke
        : {
            color: stroke,
            width: Number(look["stroke-width"] ?? 1) * POINTS_PER_PIXEL,
            dash: look["stroke-dasharray"] ? "dash" : undefined,
          },
  };
}

function outline(numbers: readonly number[], isClosed: boolean, look: Attributes): Shape {
  const [xs, ys] = [0, 1].map((axis) => numbers.filter((_, index) => index % 2 === axis));
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const transformation = box(left, top, Math.max(...xs) - left, Math.max(...ys) - top);
  const { line, fill } = paintOf(look);
  if (transformation.width === 0 || transformation.height === 0) {
    return { type: "line", transformation, line };
  }
  const path = `M ${xs.map((x, index) => `${x} ${ys[index]}`).join(" L ")}${isClosed ? " Z" : ""}`;
  return { type: "custom", path, transformation, line, fill: isClosed ? fill : "none" };
}

function label(words: string, look: Attributes): Shape {
  const [x, y, size] = [look.x, look.y, look["font-size"]].map(Number);
  const anchor = (look["text-anchor"] ?? "start") as keyof typeof ALIGNMENTS;
  const room = { start: WIDTH - x, middle: 2 * Math.min(x, WIDTH - x), end: x }[anchor];
  const width = Math.min(room, widthOf(words, size) + SLACK);
  const left = x - { start: 0, middle: width / 2, end: width }[anchor];
  const run = new TextRun({
    text: words,
    size: Math.floor(2 * size * POINTS_PER_PIXEL),
    color: colour(look.fill),
    bold: look["font-weight"] !== undefined,
  });
  const spacing = { after: 0, line: 240, lineRule: "auto" } as const;
  return {
    type: "rectangle",
    transformation: box(left, y - size * ASCENT, width, size * LINE_HEIGHT),
    fill: "none",
    line: "none",
    textOptions: { margins: { top: 0, right: 0, bottom: 0, left: 0 } },
    children: [new Paragraph({ alignment: ALIGNMENTS[anchor], spacing, children: [run] })],
  };
}

function shapesOf({ name, attributes, text }: Element, inherited: Attributes): Shape[] {
  const look = { ...inherited, ...attributes };
  const numbers = (...keys: string[]): number[] => keys.map((key) => Number(look[key] ?? 0));
  switch (name) {
    case "title":
    case "desc":
      return [];
    case "text":
      if (text === "") return [];
      return [label(text, look.transform ? { ...look, ...ABOVE_AXIS } : look)];
    case "rect": {
      const [x, y, width, height] = numbers("x", "y", "width", "height");
      return [{ type: "rectangle", transformation: box(x, y, width, height), ...paintOf(look) }];
    }
    case "circle": {
      const [x, y, r] = numbers("cx", "cy", "r");
      return [
        { type: "ellipse", transformation: box(x - r, y - r, 2 * r, 2 * r), ...paintOf(look) },
      ];
    }
    case "line":
      return [outline(numbers("x1", "y1", "x2", "y2"), false, look)];
    case "polygon":
    case "polyline":
      return [outline(String(look.points).split(/[ ,]/).map(Number), name === "polygon", look)];
    default:
      throw new Error(`A picture's <${name}> has no shape in Word.`);
  }
}

export function wordShapes({ svg, title, description }: Picture): ShapeGroupRun {
  const { attributes, children } = parseXml(title, svg);
  const inherited = { fill: attributes.fill, "font-size": attributes["font-size"] };
  return new ShapeGroupRun({
    altText: { name: title, title, description },
    children: children.flatMap((element) => shapesOf(element, inherited)),
  });
}
