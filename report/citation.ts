import { areaAddress, onSheet, type Area } from "../xlsx/addresses";
import type { Place } from "./content";

/** "Inputs!F8:H8, F12; Parameters!D5". Neighbours in a row are joined, and the order is kept. */
export function citationText(places: readonly Place[]): string {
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
