import { cellAddress, onSheet, parseArea } from "../../../xlsx/addresses";
import type { Content, SheetDescription } from "../../../templates/description";
import type { Role } from "../../../templates/roles";

export interface DescribedCell {
  readonly row: number;
  readonly column: number;
  readonly address: string;
  readonly content: Content;
  readonly formula?: string;
  readonly role?: Role;
}

export function covers(range: string, row: number, column: number): boolean {
  const area = parseArea(range)!;
  const [down, across] = [row - area.row, column - area.column];
  return down >= 0 && down < area.rows && across >= 0 && across < area.columns;
}

/** Every cell that a sheet's blocks hold, with the role that its formats give it. */
export function cellsOf({ name, blocks, formats }: SheetDescription): DescribedCell[] {
  const roles: Role[][] = [];
  for (const { range, role } of formats) {
    const { row, column, rows, columns } = parseArea(range)!;
    for (let down = row; role && down < row + rows; down++) {
      for (let across = 0; across < columns; across++) (roles[down] ??= [])[column + across] = role;
    }
  }
  return blocks.flatMap((block) =>
    block.cells.flatMap((cells, down) =>
      cells.map((content, across) => {
        const [row, column] = [block.row + down, block.column + across];
        const formula = typeof content === "object" ? content?.formula : undefined;
        const address = onSheet(name, cellAddress(row, column));
        return { row, column, address, content, formula, role: roles[row]?.[column] };
      }),
    ),
  );
}
