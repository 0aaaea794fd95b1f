/** Ties each figure to its cell. */
import { areaAddress, columnLetters, onSheet, type Area } from "../xlsx/addresses";
import { isFigure, type Inline, type Line, type Place, type Table } from "./content";

/** "Inputs!F8:H8, F12; Parameters!D5". Neighbours in a row are joined, and the order is kept. */
function citationText(places: readonly Place[]): string {
  const runs: { sheet: string; area: Area }[] = [];
  for (const { sheet, row, column } of places) {
    const last = runs.at(-1);
    const isNext =
      last?.sheet === sheet &&
      last.area.row === row &&
      last.area.column + last.area.columns === column;
    if (isNext) last.area = { ...last.area, columns: last.area.columns + 1 };
    else runs.push({ sheet, area: { row, column, rows: 1, columns: 1 } });
  }
  return runs
    .map(({ sheet, area }, index) => {
      if (sheet === runs[index - 1]?.sheet) return `, ${areaAddress(area)}`;
      return `${index > 0 ? "; " : ""}${onSheet(sheet, areaAddress(area))}`;
    })
    .join("");
}

/** The cells of the line's figures, in their order. */
export const citationOf = (line: Line): Inline => ({ cells: citationText(line.filter(isFigure)) });

export const cited = (...line: Line): Line => [...line, " ", citationOf(line)];

/** The one value that the lines' figures share; null if they have none, undefined if several. */
function shared<Key extends keyof Place>(
  lines: readonly Line[],
  key: Key,
): Place[Key] | null | undefined {
  const values = new Set(
    lines
      .flat()
      .filter(isFigure)
      .map((figure) => figure[key]),
  );
  return values.size > 1 ? undefined : ([...values][0] ?? null);
}

/**
 * A table that keeps a sheet's rows and columns gives the sheet in its caption, a letter under each
 * heading and a number beside each row. Any other gives each row's cells in full.
 */
export function citedTable(table: Omit<Table, "kind">): Table {
  const { caption, headings, rows } = table;
  const sheet = shared(rows.flat(), "sheet");
  const numbers = rows.map((row) => shared(row, "row"));
  const letters = headings.map((_, column) =>
    shared(
      rows.map((row) => row[column]),
      "column",
    ),
  );
  if (!sheet || [...numbers, ...letters].includes(undefined)) {
    const full = rows.map((row) => [...row, [citationOf(row.flat())]]);
    return { ...table, kind: "table", headings: [...headings, ["Cells"]], rows: full };
  }
  const marked = (line: Line, column: number): Line => {
    const letter = letters[column];
    return typeof letter === "number" ? [...line, "\n", { cells: columnLetters(letter) }] : line;
  };
  return {
    ...table,
    kind: "table",
    caption: [...caption, " ", { cells: `Sheet ${sheet}` }],
    headings: [...headings.map(marked), [{ cells: "Row" }]],
    rows: rows.map((row, index) => {
      const number = numbers[index];
      return [...row, [{ cells: typeof number === "number" ? String(number + 1) : "" }]];
    }),
  };
}
