/** The checks that fail after an update, which say why its claim has stopped. */
import { areaAddress, type Area } from "../../xlsx/addresses";
import type { Stored } from "../../xlsx/values";
import type { NameDescription, WorkbookDescription } from "../description";
import { sheetNamed } from "../record/names";
import { VERDICTS } from "../roles";
import type { Snapshot } from "../snapshot";

const SHEETS_OF_CHECKS = ["Checks", "Flare"];
const COUNT_OF_FAILURES = /^\w+: \d+ of the checks/;

function placeOfChecks({ layout = [] }: WorkbookDescription): { sheet: string; area: Area } {
  const [sheet] = SHEETS_OF_CHECKS.flatMap((key) => layout.filter((one) => one.key === key));
  const rows = Math.max(...sheet.bands.map(({ row, rows }) => row + rows));
  return { sheet: sheet.name, area: { row: 0, column: 0, rows, columns: sheet.columns.length } };
}

/** A name over the checks, for a trial to read them by. No workbook keeps it. */
export function nameOfChecks(description: WorkbookDescription): NameDescription {
  const { sheet, area } = placeOfChecks(description);
  return { name: "Firedamp_checks", sheet, range: areaAddress(area) };
}

/** Each as its label and its verdict. */
export function failuresOf(rows: readonly (readonly Stored[])[]): string[] {
  return rows.flatMap(([label, ...others]) => {
    const verdict = others.map(String).find((text) => text.startsWith(VERDICTS.fail));
    return verdict && !COUNT_OF_FAILURES.test(verdict) ? `${label}. ${verdict}.` : [];
  });
}

export function failuresIn(snapshot: Snapshot, description: WorkbookDescription): string[] {
  const { sheet, area } = placeOfChecks(description);
  const cells = sheetNamed(snapshot, sheet);
  return failuresOf(
    Array.from({ length: area.rows }, (_, row) =>
      Array.from({ length: area.columns }, (_, column) => cells?.value(row, column)),
    ),
  );
}
