/** Excel's rules for the names of sheets and ranges. */
import { parseArea } from "../../xlsx/addresses";
import { SHEET_COLUMNS, SHEET_ROWS } from "./areas";
import { Refusal } from "./values";

export function checkSheetName(name: string): void {
  if (!/^[^/\\?*:[\]]{1,31}$/.test(name) || /^'|'$|^history$/i.test(name)) {
    throw new Refusal(`"${name}" is not a valid name for a sheet.`);
  }
}

export function checkDefinedName(name: string): void {
  const cell = parseArea(name);
  const isReference =
    (cell !== undefined && cell.row < SHEET_ROWS && cell.column < SHEET_COLUMNS) ||
    /^(R\d*)?(C\d*)?$|^(true|false)$/i.test(name);
  if (isReference || !/^[\p{L}_\\][\p{L}\p{N}_.\\?]{0,254}$/u.test(name)) {
    throw new Refusal(`"${name}" is not a valid defined name.`);
  }
}
