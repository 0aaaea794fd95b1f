/** The styles of what we write. They follow the workbook's own, so that no index moves. */
import { DEFAULT_FONT, type Highlight, type Style } from "../layout";
import type { Package } from "../parts";
import { child, edited, parseXml, rewriting, tag, type Element } from "../xml";
import { counted, group, namespaceOf, Sections, setting } from "./markup";

const ORDER =
  "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst";
/** Lower ids belong to Excel's built-in formats. */
const FIRST_CUSTOM_FORMAT = 164;

export const colour = (name: string, hex?: string): string | undefined =>
  hex && tag(name, { rgb: hex.replace("#", "FF") });

const pattern = (patternType?: string, ...colours: (string | undefined)[]): string =>
  group("fill", tag("patternFill", { patternType }, colours));

function font({ bold, italic, underline, size = DEFAULT_FONT.size, color }: Style): string {
  return group(
    "font",
    bold && group("b"),
    italic && group("i"),
    underline && group("u"),
    setting("sz", size),
    colour("color", color),
    setting("name", DEFAULT_FONT.name),
    setting("family", 2),
  );
}

function border({ rule }: Style): string {
  const bottom = tag("bottom", { style: rule && "thin" }, colour("color", rule));
  return group("border", group("left"), group("right"), group("top"), bottom, group("diagonal"));
}

const PLAIN = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };

/** What each list starts with. Excel reserves the first two fills. */
const FIRST_ITEMS: Readonly<Record<string, readonly string[]>> = {
  fonts: [font({})],
  fills: [pattern("none"), pattern("gray125")],
  borders: [border({})],
  cellStyleXfs: [tag("xf", PLAIN)],
  cellXfs: [tag("xf", { ...PLAIN, xfId: 0 })],
  cellStyles: [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })],
};

/** One list of the part. An item that it holds already is not added again. */
class List {
  readonly added: string[] = [];
  private readonly indexes = new Map<string, number>();

  constructor(
    private readonly own: readonly string[],
    first: readonly string[] = [],
  ) {
    own.forEach((item, index) => this.indexes.set(item, index));
    if (own.length === 0) for (const item of first) this.indexOf(item);
  }

  indexOf(item: string): number {
    const index = this.indexes.get(item) ?? this.own.length + this.added.push(item) - 1;
    this.indexes.set(item, index);
    return index;
  }
}

export class Styles {
  private readonly part: string | undefined;
  private readonly xml: string;
  private readonly root: Element;
  private readonly lists: Record<string, List> = {};
  private readonly formatIds = new Map<string, number>();
  private lastFormatId = FIRST_CUSTOM_FORMAT - 1;
  private readonly known = new Map<Style, number>();

  constructor(private readonly file: Package) {
    const { parts, part } = file;
    this.part = parts.relations(part, "styles")[0]?.target;
    const xmlns = namespaceOf(parts.tree(part));
    this.xml = this.part
      ? parts.text(this.part)
      : tag("styleSheet", { xmlns }, counted("fonts", FIRST_ITEMS.fonts));
    this.root = this.part ? parts.tree(this.part) : parseXml("The styles", this.xml);
    for (const name of ORDER.split(" ")) {
      const own = this.items(name).map(({ start, end }) => this.xml.slice(start, end));
      this.lists[name] = new List(own, FIRST_ITEMS[name]);
    }
    for (const { attributes } of this.items("numFmts")) {
      this.formatIds.set(attributes.formatCode ?? "", Number(attributes.numFmtId));
      this.lastFormatId = Math.max(this.lastFormatId, Number(attributes.numFmtId));
    }
  }

  indexOf(style: Style): number {
    const index = this.known.get(style) ?? this.lists.cellXfs.indexOf(this.cellFormat(style));
    this.known.set(style, index);
    return index;
  }

  /** One of the workbook's own styles, with all that we do not read of it, in another format. */
  withNumberFormat(index: number, numberFormat: string): number {
    const own = this.items("cellXfs")[index];
    if (!own) return this.indexOf({ numberFormat });
    const change = { numFmtId: String(this.formatId(numberFormat)), applyNumberFormat: "1" };
    return this.lists.cellXfs.indexOf(rewriting(this.xml, own, change).text);
  }

  indexOfHighlight({ color, fill }: Highlight): number {
    return this.lists.dxfs.indexOf(
      group(
        "dxf",
        color && group("font", colour("color", color)),
        fill && pattern(undefined, colour("bgColor", fill)),
      ),
    );
  }

  /** Puts the new styles into the file. */
  finish(): void {
    const sections = new Sections(this.xml, this.root, ORDER.split(" "));
    for (const [name, { added }] of Object.entries(this.lists)) sections.append(name, added);
    const { parts, part } = this.file;
    if (this.part) parts.edit(this.part, sections.edits);
    else parts.add(part, "styles", edited(this.xml, sections.edits));
  }

  private items(list: string): Element[] {
    return child(this.root, list)?.children ?? [];
  }

  private formatId(formatCode: string): number {
    if (formatCode === "General") return 0;
    const known = this.formatIds.get(formatCode);
    if (known !== undefined) return known;
    this.formatIds.set(formatCode, ++this.lastFormatId);
    this.lists.numFmts.indexOf(tag("numFmt", { numFmtId: this.lastFormatId, formatCode }));
    return this.lastFormatId;
  }

  private cellFormat(style: Style): string {
    const { numberFormat: code = "General", fill, align, verticalAlign, wrap, indent } = style;
    const attributes = {
      numFmtId: this.formatId(code),
      fontId: this.lists.fonts.indexOf(font(style)),
      fillId: fill ? this.lists.fills.indexOf(pattern("solid", colour("fgColor", fill))) : 0,
      borderId: this.lists.borders.indexOf(border(style)),
      xfId: 0,
    };
    const applied = ["NumberFormat", "Font", "Fill", "Border", "Alignment"].map((aspect) => [
      `apply${aspect}`,
      true,
    ]);
    const alignment = tag("alignment", {
      horizontal: align?.toLowerCase(),
      vertical: verticalAlign?.toLowerCase(),
      wrapText: wrap,
      indent,
    });
    return tag("xf", { ...attributes, ...Object.fromEntries(applied) }, alignment);
  }
}
