/** The looks of the added sheets, appended to the workbook's styles so that no index moves. */
import { ROLES, TONES, type Look } from "../../templates/roles";
import type { Workbook } from "../../xlsx/workbook";
import { child, edited, parseXml, rewriting, tag, type Edit } from "../../xlsx/xml";

const STYLES = {
  title: ROLES.title,
  note: ROLES.note,
  section: ROLES.section,
  heading: { ...ROLES.heading, wraps: true },
  label: { ...ROLES.label, wraps: true },
  formula: ROLES.formula,
  check: ROLES.check,
  kept: { ...TONES.warning, bold: true, wraps: true },
} satisfies Record<string, Look & { wraps?: boolean }>;

export type Style = keyof typeof STYLES;

const DEFAULTS =
  '<fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>' +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/></cellXfs>";

const rgb = (color: string): { rgb: string } => ({ rgb: `FF${color.slice(1)}` });

function font({ color, bold, italic, size = 10 }: Look): string {
  const weight = (bold ? "<b/>" : "") + (italic ? "<i/>" : "");
  return `<font>${weight}<sz val="${size}"/>${tag("color", rgb(color))}<name val="Calibri"/></font>`;
}

function fill({ fill }: Look): string {
  const pattern = { patternType: fill ? "solid" : "none" };
  return tag("fill", {}, tag("patternFill", pattern, fill && tag("fgColor", rgb(fill))));
}

function border({ rule }: Look): string {
  const bottom = rule ? tag("bottom", { style: "thin" }, tag("color", rgb(rule))) : "<bottom/>";
  return `<border><left/><right/><top/>${bottom}<diagonal/></border>`;
}

/** The edits, and the index of the first new style. Undefined if a list that they need is missing. */
function appended(xml: string): { edits: Edit[]; first: number } | undefined {
  const root = parseXml("The styles", xml);
  const lists = ["fonts", "fills", "borders", "cellXfs"].map((name) => child(root, name));
  if (!lists.every((list) => list !== undefined)) return undefined;
  const [fonts, fills, borders, first] = lists.map(({ children }) => children.length);
  const format = (look: Look & { wraps?: boolean }, index: number): string => {
    const ids = { fontId: fonts + index, fillId: fills + index, borderId: borders + index };
    const applied = { applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1 };
    const alignment = tag("alignment", { vertical: "top", wrapText: look.wraps ? 1 : undefined });
    return tag("xf", { numFmtId: 0, ...ids, ...applied }, alignment);
  };
  const looks = Object.values(STYLES);
  const edits = [font, fill, border, format].map((write, index) => {
    const added = looks.map(write).join("").replace(/<\/?/g, `$&${root.prefix}`);
    const count = String(lists[index].children.length + looks.length);
    return rewriting(xml, lists[index], { count }, (old) => old + added);
  });
  return { edits, first };
}

/** Returns each style's index. */
export function addStyles({ parts, part }: Workbook, xmlns: string): (style: Style) => number {
  const [own] = parts.relations(part, "styles");
  const xml = own ? parts.text(own.target) : tag("styleSheet", { xmlns }, DEFAULTS);
  const addition = appended(xml);
  if (!addition) return () => 0;
  if (own) parts.edit(own.target, addition.edits);
  else parts.add(parts.relations(part)[0], "styles", "styles", edited(xml, addition.edits));
  const names = Object.keys(STYLES);
  return (style) => addition.first + names.indexOf(style);
}
