/** The formulas that stand outside cells and defined names: in rules, charts, tables and links. */
import { onSheet } from "../addresses";
import type { Sheet } from "../sheet";
import type { Workbook } from "../workbook";
import { escaped, relationId, reopening, rewriting, type Edit, type Element } from "../xml";

export interface Reference {
  /** Where a user finds it: "a chart on Notes". */
  readonly place: string;
  /** The worksheet that it goes with, if any. */
  readonly sheet: Sheet | undefined;
  readonly part: string;
  /** As the file stores it. */
  readonly formula: string;
  /** The edit of `part` that puts another formula in its place. */
  readonly edit: (formula: string) => Edit;
}

const HOLDS_FORMULA = /^(f|formula[12]?|(calculatedColumn|totalsRow)Formula)$/;
const FORMULA_ATTRIBUTES: Record<string, string> = { hyperlink: "location", sp: "textlink" };
const THINGS: Record<string, string> = {
  conditionalFormatting: "a conditional format",
  dataValidation: "a validation",
  hyperlink: "a link",
  sparkline: "a sparkline",
  chartSpace: "a chart",
  table: "a table",
  wsDr: "a shape",
  pivotCacheDefinition: "a pivot table",
};
const PARTS_WITH_FORMULAS = /(chart|chartex|table|drawing|pivotCacheDefinition)\+xml$/;

type Found = Pick<Reference, "formula" | "edit"> & { readonly thing: string };

function own(xml: string, element: Element): Omit<Found, "thing"> | undefined {
  const { name, attributes, children, text } = element;
  if (HOLDS_FORMULA.test(name) && children.length === 0 && text) {
    return {
      formula: text,
      edit: (formula) => rewriting(xml, element, {}, () => escaped(formula)),
    };
  }
  if (name === "worksheetSource" && attributes.sheet && attributes.ref && !relationId(element)) {
    const edit = (formula: string): Edit => {
      const [, sheet, ref] = /^'?(.+?)'?!([$A-Z\d:]+)$/.exec(formula) ?? [];
      const moved = ref ? { sheet: sheet.replaceAll("''", "'"), ref: ref.replaceAll("$", "") } : {};
      return rewriting(xml, element, moved);
    };
    return { formula: onSheet(attributes.sheet, attributes.ref), edit };
  }
  const key = FORMULA_ATTRIBUTES[name];
  const formula = key && !relationId(element) && attributes[key];
  return formula
    ? { formula, edit: (changed) => reopening(element, { [key]: changed }) }
    : undefined;
}

function find(xml: string, element: Element, within = "a rule"): Found[] {
  const thing = THINGS[element.name] ?? within;
  const found = own(xml, element);
  const inner = element.children.flatMap((each) => find(xml, each, thing));
  return found ? [{ ...found, thing }, ...inner] : inner;
}

export function readReferences({ parts, tabs }: Workbook): Reference[] {
  const seen = new Set<string>();
  return tabs.flatMap(({ name, relation, sheet }) => {
    const roots = [...(relation ? parts.reachedFrom(relation.target) : [])]
      .filter((part) => parts.has(part) && PARTS_WITH_FORMULAS.test(parts.contentType(part) ?? ""))
      .filter((part) => !seen.has(part) && seen.add(part))
      .map((part) => ({ part, root: parts.tree(part) }));
    return [...(sheet ? [sheet] : []), ...roots].flatMap(({ part, root }) =>
      find(parts.text(part), root).map(({ thing, ...found }) => {
        return { ...found, place: `${thing} on ${name}`, sheet, part };
      }),
    );
  });
}
