import { columnIndex } from "../../xlsx/addresses";
import type { Cell } from "../../xlsx/sheet";

const ADDRESS = /\b([A-Z]{1,3})(\$?)(\d+)\b(?![(!])/g;

const patterns = new WeakMap<object, string>();

/** The same for a formula and for its copies in other cells. */
export function patternOf(cell: Cell | undefined): string | undefined {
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
