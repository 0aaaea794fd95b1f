/** Tells what format 1 wrote from what the user did. */
import { isFormula, type Content } from "../../description";
import { signatureOf } from "./signature";
import { DEFINED_NAMES, HEADINGS, NOTES, OTHER_CELLS, SECTIONS } from "./vocabulary";

const KINDS = { heading: HEADINGS, section: SECTIONS, note: NOTES, other: OTHER_CELLS } as const;
export type Kind = keyof typeof KINDS;

/** Undefined for what the sheet never held. */
export function kindOf(sheetKey: string, content: Content): Kind | undefined {
  if (content === null || content === "") return undefined;
  // Years are left out of a signature, but a number of four digits is no year here.
  if (typeof content === "number" && content > 1000) return undefined;
  const signature = signatureOf(sheetKey, content);
  return (Object.keys(KINDS) as Kind[]).find((kind) => KINDS[kind].has(signature));
}

export function isTemplateName(base: string): boolean {
  return DEFINED_NAMES.has(signatureOf("", base));
}

/** `kindOf` for cell after cell of long tables, whose formulas differ only in their row. */
export function recogniser(): (sheetKey: string, content: Content, row: number) => boolean {
  const seen = new Map<string, boolean>();
  return (sheetKey, content, row) => {
    if (!isFormula(content)) return kindOf(sheetKey, content) !== undefined;
    const pattern = sheetKey + content.formula.replaceAll(String(row + 1), "\n");
    const isKnown = seen.get(pattern) ?? kindOf(sheetKey, content) !== undefined;
    seen.set(pattern, isKnown);
    return isKnown;
  };
}
