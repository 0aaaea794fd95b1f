/** Carries what the user does in the grid over to the workbook. */
import { CellValueType, type ICellData } from "@univerjs/core";
import type { FRange } from "@univerjs/sheets/facade";
import type { Host } from "../host";
import { cellArea, overlap } from "../workbook/areas";
import {
  DEFAULT_COLUMN_WIDTH,
  DIGIT_WIDTH,
  type Bounds,
  type ValidationRule,
} from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { typed, type Typed } from "../workbook/typing";
import { Refusal } from "../workbook/values";

const DOWNLOAD = "Download the workbook, and do that in Excel.";
export const NO_MENUS =
  "The preview has no menus: it cannot insert, delete or format rows, columns or sheets. " +
  DOWNLOAD;

/** Univer's commands that the workbook would not follow, and what each would do. */
const UNSUPPORTED: readonly (readonly [RegExp, string])[] = [
  [/\.mutation\.(move-|reorder-)/, "cut or move cells. Copy them, then clear the first ones."],
  [/\.mutation\.(insert-|remove-(col|rows|sheet))/, `insert or delete. ${DOWNLOAD}`],
  [/\.mutation\.set-worksheet-(name|order|hidden)/, `rename or move sheets. ${DOWNLOAD}`],
  [/\.mutation\.set-defined-name/, `define names. ${DOWNLOAD}`],
  [/\.command\.set-style$|\.mutation\.(.*-merge|set-.*-hidden)/, `format cells. ${DOWNLOAD}`],
];

export function refusalOf(command: string): string | undefined {
  const [, deed] = UNSUPPORTED.find(([pattern]) => pattern.test(command)) ?? [];
  return deed && `The preview cannot ${deed}`;
}

const CONTENT_KEYS = ["v", "f", "si", "p"];

/** False if only the cell's style changed. */
export const changesContent = (change: ICellData | null): boolean =>
  !change || CONTENT_KEYS.some((key) => key in change);

const LONG_DECIMAL = /^-?(?=[\d.]{17})\d+\.\d+(e[+-]?\d+)?$/i;

function contentOf(range: FRange, cell: ICellData, format?: string): Typed["content"] {
  const { v, t, f, si, p } = cell;
  if (f || si) return { formula: f || range.getFormula() };
  if (!p && t === CellValueType.BOOLEAN) return Boolean(v);
  const entry = p ? p.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") : v;
  if (typeof entry !== "string") return entry ?? null;
  // Univer takes "true", "+A1" and a long decimal for text, where Excel does not.
  const isText = !p && t === CellValueType.FORCE_STRING && !LONG_DECIMAL.test(entry);
  return isText ? entry || null : typed(entry, format).content;
}

function isAllowed({ list, decimal, wholeNumber }: ValidationRule, value: unknown): boolean {
  if (list)
    return String(list.source).toLowerCase().split(",").includes(String(value).toLowerCase());
  const { formula1: least, formula2: most = Infinity } = (decimal ?? wholeNumber) as Bounds;
  if (typeof value !== "number" || (wholeNumber && !Number.isInteger(value))) return false;
  return value >= Number(least) && value <= Number(most);
}

/** Takes over one cell of the grid. Throws a `Refusal` where Excel would show an alert. */
export function adopt(
  host: Host,
  sheet: Sheet,
  range: FRange,
  cell: ICellData,
  numberFormat?: string,
): void {
  const [row, column] = [range.getRow(), range.getColumn()];
  const [area, content] = [cellArea(row, column), contentOf(range, cell, numberFormat)];
  const { rule, alert } = sheet.layout.validations.find((one) => overlap(one.area, area)) ?? {};
  if (
    rule &&
    alert?.showAlert !== false &&
    typeof content !== "object" &&
    !isAllowed(rule, content)
  ) {
    throw new Refusal(alert?.message ?? "This cell does not allow that value.");
  }
  host.enter(sheet, row, column, content);
  if (numberFormat && !sheet.layout.styles[row]?.[column]?.numberFormat) {
    sheet.layout.restyle(area, { numberFormat });
    // Excel widens a column for a date that is typed into it.
    const needed = (numberFormat.length + 1) * DIGIT_WIDTH;
    const { columnWidths } = sheet.layout;
    if (/y/i.test(numberFormat) && needed > (columnWidths.get(column) ?? DEFAULT_COLUMN_WIDTH)) {
      columnWidths.set(column, needed);
    }
  }
}
