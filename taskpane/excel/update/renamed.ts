/** A description under other names, so that it can stand beside the sheets that it will replace. */
import { isRange, parseA1Ref, tokenize, tokenTypes, type Token } from "@borgar/fx";
import type { Content, WorkbookDescription } from "../../../templates/description";
import { onSheet } from "../../../xlsx/addresses";

/** New names, by the old ones in lower case. */
export type Renaming = ReadonlyMap<string, string>;

export const renamedBy = (renaming: Renaming, name: string): string =>
  renaming.get(name.toLowerCase()) ?? name;

/** Rewrites each reference to one of the sheets, and each use of one of the defined names. */
function formulaRenamer(sheets: Renaming, names: Renaming): (formula: string) => string {
  const rename = (token: Token): string => {
    const { type, value } = token;
    if (type !== tokenTypes.REF_NAMED && !isRange(token)) return value;
    const start = value.lastIndexOf("!") + 1;
    if (start === 0) return type === tokenTypes.REF_NAMED ? renamedBy(names, value) : value;
    const context = parseA1Ref(value)?.context ?? [];
    // A longer context is a sheet of another workbook.
    const sheet = context.length === 1 && sheets.get(context[0].toLowerCase());
    return sheet ? onSheet(sheet, value.slice(start)) : value;
  };
  return (formula) =>
    names.size > 0 || formula.includes("!") ? tokenize(formula).map(rename).join("") : formula;
}

export function renamed(
  description: WorkbookDescription,
  sheets: Renaming,
  names: Renaming = new Map(),
): WorkbookDescription {
  const rename = formulaRenamer(sheets, names);
  const cell = (content: Content): Content =>
    content instanceof Object ? { formula: rename(content.formula) } : content;
  return {
    names: description.names.map((one) => ({
      ...one,
      name: renamedBy(names, one.name),
      sheet: renamedBy(sheets, one.sheet),
    })),
    sheets: description.sheets.map((sheet) => ({
      ...sheet,
      name: renamedBy(sheets, sheet.name),
      blocks: sheet.blocks.map((one) => ({ ...one, cells: one.cells.map((row) => row.map(cell)) })),
      highlights: sheet.highlights.map((one) => ({ ...one, formula: rename(one.formula) })),
    })),
  };
}

/** The sheets of this workbook that a formula names. */
export function sheetsIn(formula: string): string[] {
  return tokenize(formula)
    .filter((token) => isRange(token) || token.type === tokenTypes.REF_NAMED)
    .map(({ value }) => parseA1Ref(value)?.context ?? [])
    .flatMap((context) => (context.length === 1 ? context[0].split(":") : []));
}
