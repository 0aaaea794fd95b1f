/** Inserts empty rows into a description, and moves all that refers to them as Excel would. */
import { areaAddress, parseArea } from "../../xlsx/addresses";
import { isFormula, type Block, type SheetDescription } from "../description";
import type { WorkbookDescription } from "../description";
import { moved, rewritten } from "../record/references";

export interface Insertion {
  readonly sheet: string;
  /** The row above which they go, as it is before any insertion. */
  readonly at: number;
  readonly count: number;
}

export function withRowsInserted(
  description: WorkbookDescription,
  insertions: readonly Insertion[],
): WorkbookDescription {
  if (insertions.length === 0) return description;
  const on = (sheet: string): Insertion[] => insertions.filter((one) => one.sheet === sheet);
  const lower = (sheet: string, row: number): number =>
    insertions.reduce(
      (to, one) => to + (one.sheet === sheet && one.at <= row ? one.count : 0),
      row,
    );
  const shifted = (formula: string, own: string): string => {
    const mayRefer = ({ sheet }: Insertion): boolean =>
      sheet === own || formula.includes(sheet.replaceAll("'", "''"));
    if (!insertions.some(mayRefer)) return formula;
    return rewritten(formula, (reference) => {
      const corners = reference.corners.map(({ row, column }) => ({
        row: row === undefined ? row : lower(reference.sheet ?? own, row),
        column,
      }));
      return moved(reference, corners, reference.sheet);
    });
  };
  /** The first row of each piece into which the insertions cut some rows, and then their end. */
  const cuts = (sheet: string, row: number, rows: number): number[] => {
    const inner = on(sheet).filter(({ at }) => at > row && at < row + rows);
    return [...new Set([row, row + rows, ...inner.map(({ at }) => at)])].sort((a, b) => a - b);
  };

  const shiftedSheet = (sheet: SheetDescription): SheetDescription => {
    const { name } = sheet;
    const blocks = sheet.blocks.flatMap(({ row, column, cells }): Block[] =>
      cuts(name, row, cells.length)
        .map((first, index, all) => ({
          row: lower(name, first),
          column,
          cells: cells
            .slice(first - row, (all[index + 1] ?? first) - row)
            .map((line) =>
              line.map((one) => (isFormula(one) ? { formula: shifted(one.formula, name) } : one)),
            ),
        }))
        .slice(0, -1),
    );
    // A remark is to have neither the look nor the validation of the rows around it.
    const around = <T extends { range: string }>(setting: T): T[] => {
      const area = parseArea(setting.range);
      if (!area) return [setting];
      const ends = cuts(name, area.row, area.rows);
      return ends.slice(0, -1).map((first, index) => ({
        ...setting,
        range: areaAddress({ ...area, row: lower(name, first), rows: ends[index + 1] - first }),
      }));
    };
    const heights = Object.entries(sheet.rowHeights ?? {});
    return {
      ...sheet,
      blocks,
      formats: sheet.formats.flatMap(around),
      validations: sheet.validations.flatMap(around),
      rowHeights: Object.fromEntries(heights.map(([row, to]) => [lower(name, Number(row)), to])),
      frozen: sheet.frozen && { ...sheet.frozen, rows: lower(name, sheet.frozen.rows - 1) + 1 },
      highlights: sheet.highlights.map(({ range, formula, tone }) => ({
        range: shifted(range, name),
        formula: shifted(formula, name),
        tone,
      })),
      charts: sheet.charts.map((chart) => ({
        ...chart,
        range: shifted(chart.range, name),
        categories: shifted(chart.categories, name),
        series: chart.series.map((one) => ({ ...one, values: shifted(one.values, name) })),
      })),
    };
  };
  return {
    ...description,
    sheets: description.sheets.map(shiftedSheet),
    names: description.names.map((one) => ({ ...one, range: shifted(one.range, one.sheet) })),
    layout: description.layout?.map((sheet) => ({
      ...sheet,
      bands: sheet.bands.map((band) => ({ ...band, row: lower(sheet.name, band.row) })),
    })),
  };
}
