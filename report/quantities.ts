/** The rows of a template's sheets that give a quantity under its symbol. */
import { isCalculated, isEntry } from "../templates/record";
import { isBlank, type Cells } from "./cells";
import type { Figure } from "./content";

export interface Quantity {
  readonly symbol: string;
  readonly description: string;
  readonly unit: string;
  /** A calculated row has its equation here. */
  readonly source?: Figure;
  readonly frequency?: string;
  /** One value, or one for each column of the calculation. */
  readonly values: readonly Figure[];
  readonly isYearly: boolean;
  readonly isTyped: boolean;
}

/** Columns are found by their headings, so one that the user has inserted is passed over. */
export function quantitiesOn(cells: Cells, sheetKey: string): Quantity[] {
  const sheet = cells.sheet(sheetKey);
  if (!sheet) return [];
  const rows = Array.from({ length: sheet.rows }, (_, row) =>
    cells.row(sheet.name, row, sheet.columns),
  );
  const top = rows.findIndex((row) => row.some(({ text }) => text === "Symbol"));
  const columnOf = (heading: string): number => rows[top].findIndex(({ text }) => text === heading);
  const isYearly = columnOf("Value") < 0;
  return rows.slice(top + 1).flatMap((row): Quantity[] => {
    const under = (heading: string): Figure | undefined => row[columnOf(heading)];
    const recorded = ({ row, column }: Figure): ReturnType<typeof cells.record.cellAt> =>
      cells.record.cellAt(sheet.name, row, column);
    const candidates = isYearly ? row.slice(columnOf("Unit") + 1) : [row[columnOf("Value")]];
    const values = candidates.filter(recorded);
    const [symbol, first] = [under("Symbol"), values[0] && recorded(values[0])];
    const isTyped = first !== undefined && isEntry({ key: first.key.column, role: first.role });
    if (!symbol || isBlank(symbol) || !first || !(isTyped || isCalculated(first))) return [];
    return [
      {
        symbol: symbol.text,
        description: under("Description")?.text ?? "",
        unit: under("Unit")?.text ?? "",
        source: under("Source") ?? under("Equation"),
        frequency: under("Monitoring")?.text,
        values,
        isYearly,
        isTyped,
      },
    ];
  });
}
