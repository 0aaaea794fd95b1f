/** Stored results that the copy must not carry. LibreOffice would show them, and not recalculate. */
import type { Cell, Sheet } from "../../xlsx/sheet";
import { replacing, type Edit } from "../../xlsx/xml";

/** The cell as it is written, but for its result. */
function withoutResult(cell: Cell, xml: string): Edit {
  const bare = xml
    .slice(cell.start, cell.end)
    .replace(/<((?:\w+:)?(?:v|is))(?:\s[^>]*)?(?<!\/)>.*<\/\1>|<(?:\w+:)?v\s*\/>/s, "")
    .replace(/^([^>]*)\st=["']\w+["']/, "$1");
  return replacing(cell, bare);
}

/** `rewritten` holds the formulas whose cells have other edits. */
export function droppedResults(
  sheet: Sheet,
  xml: string,
  isDropped: (cell: Cell) => boolean,
  rewritten: ReadonlySet<Cell>,
): Edit[] {
  return sheet.rows.flatMap(
    (row) =>
      row?.cells.flatMap((cell) => {
        const isResult = cell && (cell.formula ?? cell.anchor) && !rewritten.has(cell);
        return isResult && isDropped(cell) ? withoutResult(cell, xml) : [];
      }) ?? [],
  );
}
