/** styles.xml. */
import { DEFAULT_FONT, type Highlight, type Style } from "../workbook/layout";
import { counted, element, group, NAMESPACES, setting, Table } from "./xml";

/** Lower ids belong to Excel's built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;

const colour = (name: string, hex?: string): string | undefined =>
  hex && element(name, { rgb: hex.replace("#", "FF") });

const pattern = (patternType?: string, ...colours: (string | undefined)[]): string =>
  group("fill", element("patternFill", { patternType }, colours));

function font({ bold, italic, size = DEFAULT_FONT.size, color }: Style): string {
  return group(
    "font",
    bold && group("b"),
    italic && group("i"),
    setting("sz", size),
    colour("color", color),
    setting("name", DEFAULT_FONT.name),
    setting("family", 2),
  );
}

function border({ rule }: Style): string {
  const bottom = element("bottom", { style: rule && "thin" }, colour("color", rule));
  return group("border", group("left"), group("right"), group("top"), bottom, group("diagonal"));
}

export class Styles {
  private readonly formats = new Table();
  private readonly fonts = new Table();
  // Excel reserves the first two.
  private readonly fills = new Table(pattern("none"), pattern("gray125"));
  private readonly borders = new Table();
  private readonly cells = new Table();
  private readonly highlights = new Table();
  private readonly known = new Map<Style, number>();

  constructor() {
    this.indexOf({});
  }

  indexOf(style: Style): number {
    const index = this.known.get(style) ?? this.cells.indexOf(this.cellFormat(style));
    this.known.set(style, index);
    return index;
  }

  indexOfHighlight({ color, fill }: Highlight): number {
    return this.highlights.indexOf(
      group(
        "dxf",
        color && group("font", colour("color", color)),
        fill && pattern(undefined, colour("bgColor", fill)),
      ),
    );
  }

  xml(): string {
    const formats = this.formats.items.map((formatCode, index) =>
      element("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + index, formatCode }),
    );
    return element(
      "styleSheet",
      { xmlns: NAMESPACES.sheet },
      counted("numFmts", formats),
      counted("fonts", this.fonts.items),
      counted("fills", this.fills.items),
      counted("borders", this.borders.items),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.cells.items),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", this.highlights.items),
    );
  }

  private cellFormat(style: Style): string {
    const { numberFormat: code = "General", fill, align, verticalAlign, wrap } = style;
    const attributes = {
      numFmtId: code === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.indexOf(code),
      fontId: this.fonts.indexOf(font(style)),
      fillId: fill ? this.fills.indexOf(pattern("solid", colour("fgColor", fill))) : 0,
      borderId: this.borders.indexOf(border(style)),
      xfId: 0,
    };
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment"].map((aspect) => [
      `apply${aspect}`,
      true,
    ]);
    const alignment = element("alignment", {
      horizontal: align?.toLowerCase(),
      vertical: verticalAlign?.toLowerCase(),
      wrapText: wrap,
    });
    return element("xf", { ...attributes, ...Object.fromEntries(applied) }, alignment);
  }
}
