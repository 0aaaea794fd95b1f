/** What a cell shows beyond what was entered: its formula's result, and its highlights. */
import type { ICellData, IStyleData } from "@univerjs/core";
import { cellData } from "../engine/evaluator";
import type { Host } from "../host";
import { cellArea, overlap } from "../workbook/areas";
import { DEFAULT_COLUMN_WIDTH, DIGIT_WIDTH } from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";

const MAX_GENERAL_LENGTH = 11;

function highlighting(host: Host, sheet: Sheet, row: number, column: number): IStyleData {
  const active = sheet.layout.highlights.filter(({ area, formula: text }) => {
    if (!text || !overlap(area, cellArea(row, column))) return false;
    try {
      const written = { sheet, row: area.row, column: area.column, text };
      const result = host.calculation.tryAt(written, row, column);
      return result === true || (typeof result === "number" && result !== 0);
    } catch (error) {
      // An opened file may hold a rule that the engine cannot read.
      if (error instanceof Refusal) return false;
      throw error;
    }
  });
  const color = active.find((highlight) => highlight.color)?.color;
  const fill = active.find((highlight) => highlight.fill)?.fill;
  return { ...(color && { cl: { rgb: color } }), ...(fill && { bg: { rgb: fill } }) };
}

/** Excel's General format drops the decimals that do not fit, where Univer's turns to 2.E+01. */
function fittedFormat(value: unknown, { layout }: Sheet, column: number): IStyleData {
  if (typeof value !== "number" || Number.isInteger(value) || Math.abs(value) < 1e-4) return {};
  const points = layout.columnWidths.get(column) ?? DEFAULT_COLUMN_WIDTH;
  const characters = Math.min(MAX_GENERAL_LENGTH, Math.floor(points / DIGIT_WIDTH));
  const room = Math.max(0, characters - value.toFixed(1).length + 1);
  const decimals = value.toFixed(room).split(".")[1]?.replace(/0+$/, "").length ?? 0;
  return { n: { pattern: (0).toFixed(decimals) } };
}

export function shownCell(
  host: Host,
  sheet: Sheet,
  row: number,
  column: number,
  style: IStyleData,
): ICellData {
  const { value = null, source } = sheet.cell(row, column) ?? {};
  const isGeneral = (style.n?.pattern ?? "General") === "General";
  return {
    ...(source && cellData(value)),
    s: {
      ...style,
      ...(isGeneral && fittedFormat(value, sheet, column)),
      ...highlighting(host, sheet, row, column),
    },
  };
}
