/** A workbook's styles, as far as `Style` can say them. */
import type { Style } from "../layout";
import type { Package } from "../parts";
import { child, descendants, isTrue, type Element } from "../xml";

export interface FileStyles {
  /** By a cell's `style`. */
  readonly cells: readonly Style[];
  /** By a conditional format's `dxfId`. */
  readonly highlights: readonly Pick<Style, "color" | "fill">[];
  readonly colour: (element: Element | undefined) => string | undefined;
}

/** Excel shows the dates among these in the user's own order, so we take ISO's. */
const BUILT_IN_FORMATS: Readonly<Record<string, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
  37: "#,##0 ;(#,##0)",
  38: "#,##0 ;[Red](#,##0)",
  39: "#,##0.00;(#,##0.00)",
  40: "#,##0.00;[Red](#,##0.00)",
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** These ids are dates and times in East Asian editions, each in its own script. */
function regionalFormat(id: number): string | undefined {
  if (id === 32 || id === 33) return "h:mm:ss";
  return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : undefined;
}

/** In the order of their indexes. */
const THEME_COLOURS =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";
/** The first indexes of the old palette, which repeats them once. */
const BASIC_COLOURS = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF".split(" ");
const SIDES: Record<string, Style["align"]> = { left: "Left", center: "Center", right: "Right" };
const LEVELS: Record<string, Style["verticalAlign"]> = {
  top: "Top",
  center: "Center",
  bottom: "Bottom",
};

/** Mixes in white or black, which is close to what Excel does to the lightness. */
function tinted(hex: string, tint: number): string {
  return hex.replace(/../g, (pair) => {
    const level = parseInt(pair, 16);
    const mixed = level + tint * (tint > 0 ? 255 - level : level);
    return Math.round(mixed).toString(16).padStart(2, "0");
  });
}

function colourReader({ parts, part }: Package, root: Element | undefined): FileStyles["colour"] {
  const theme = parts.relations(part, "theme").find(({ target }) => parts.has(target));
  const [scheme] = descendants(theme && parts.tree(theme.target), "clrScheme");
  const themed = THEME_COLOURS.split(" ").map((name) => {
    const { lastClr, val } = child(scheme, name)?.children[0]?.attributes ?? {};
    return lastClr ?? val;
  });
  const own = descendants(child(root, "colors"), "rgbColor").map(
    ({ attributes }) => attributes.rgb,
  );
  const palette = own.length > 0 ? own : [...BASIC_COLOURS, ...BASIC_COLOURS];
  return (element) => {
    const { rgb, theme, indexed, tint = 0 } = element?.attributes ?? {};
    const hex = (rgb ?? themed[Number(theme)] ?? palette[Number(indexed)])?.slice(-6);
    return hex && `#${tinted(hex, Number(tint)).toUpperCase()}`;
  };
}

export function readStyles(file: Package): FileStyles {
  const { parts, part } = file;
  const own = parts.relations(part, "styles").find(({ target }) => parts.has(target));
  const root = own && parts.tree(own.target);
  const list = (name: string): Element[] => child(root, name)?.children ?? [];
  const colour = colourReader(file, root);
  const formats = new Map(list("numFmts").map(({ attributes: a }) => [a.numFmtId, a.formatCode]));

  const styleOf = (xf: Element): Style => {
    const { numFmtId = "0", fontId, fillId, borderId } = xf.attributes;
    const font = list("fonts")[Number(fontId)];
    const has = (name: string): true | undefined => {
      const flag = child(font, name);
      return (flag && !/^(0|false|none)$/.test(flag.attributes.val ?? "")) || undefined;
    };
    const pattern = child(list("fills")[Number(fillId)], "patternFill");
    const bottom = child(list("borders")[Number(borderId)], "bottom");
    const isRuled = (bottom?.attributes.style ?? "none") !== "none";
    const { horizontal = "", vertical = "", wrapText } = child(xf, "alignment")?.attributes ?? {};
    const format = formats.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId] ?? regionalFormat(+numFmtId);
    const style: Style = {
      color: colour(child(font, "color")),
      fill:
        pattern?.attributes.patternType === "solid" ? colour(child(pattern, "fgColor")) : undefined,
      bold: has("b"),
      italic: has("i"),
      underline: has("u"),
      size: Number(child(font, "sz")?.attributes.val) || undefined,
      rule: isRuled ? (colour(child(bottom, "color")) ?? "#000000") : undefined,
      align: SIDES[horizontal],
      verticalAlign: LEVELS[vertical],
      wrap: isTrue(wrapText) || undefined,
      numberFormat: format === "General" ? undefined : format,
    };
    return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
  };
  const highlights = list("dxfs").map((dxf) => ({
    color: colour(child(child(dxf, "font"), "color")),
    fill: colour(descendants(dxf, "bgColor")[0]),
  }));
  return { cells: list("cellXfs").map(styleOf), highlights, colour };
}
