import { columnIndex } from "../../xlsx/addresses";
import type { Cell } from "../../xlsx/sheet";

export type Written = Pick<Cell, "row" | "column" | "formula">;

const ADDRESS = /\b([A-Z]{1,3})(\$?)(\d+)\b(?![(!])/g;

const QUOTED = /"[^"]*"|'[^']*'|\[[^\]]*\]/g;
/** Whole rows, an address in lower case, or a name that ends like an address. */
const MISREAD = /\d:\$?\d|\b[a-z]{1,3}\$?\d+\b|(?:[.\\\u0080-\uffff][A-Z]{1,3}|\b[X-Z][A-Z]{2})\d/;

const patterns = new WeakMap<object, string>();

/** The same for a formula and for its copies in other cells. */
export function patternOf(cell: Written | undefined): string | undefined {
  const formula = cell?.formula;
  if (!formula) return undefined;
  const relative = (
    _: string,
    letters: string,
    dollar: string,
    digits: string,
    at: number,
  ): string => {
    const column = formula.text[at - 1] === "$" ? letters : columnIndex(letters) - formula.column;
    return `[${column},${dollar ? `$${digits}` : Number(digits) - formula.row}]`;
  };
  const pattern = patterns.get(formula) ?? formula.text.replace(ADDRESS, relative);
  patterns.set(formula, pattern);
  return pattern;
}

/** Whether a formula is surely another, copied down. A text that looks like an address must not move. */
export function isCopyOf(cell: Written, above: Written): boolean {
  const [text, other] = [cell.formula?.text ?? "", above.formula?.text ?? ""];
  return (
    patternOf(cell) === patternOf(above) &&
    !MISREAD.test(text) &&
    text.match(QUOTED)?.join() === other.match(QUOTED)?.join()
  );
}
