/** What the user should know before the preview opens a file. */
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { Calculation } from "../engine/calculation";
import { defineFunctions, FunctionRuntime, type Metadata } from "../engine/customFunctions";
import { isKept } from "../engine/filedResults";
import { Uncalculated } from "../workbook/values";
import type { Workbook } from "../workbook/workbook";
import type { Origin } from "./open";
import type { Savable } from "./save";

export interface Notices {
  /** What a file that the preview saves will not have. */
  readonly lost: readonly string[];
  /** What stays in the file, though the preview does not show it. */
  readonly unseen: readonly string[];
  /** Formulas that keep the file's result, since the engine cannot calculate them. */
  readonly uncalculated: readonly string[];
}

const MAX_LISTED = 3;

/** "A1, A2, A3 and 7 more". */
function listed(items: readonly string[]): string {
  const more = items.length - MAX_LISTED;
  return items.slice(0, MAX_LISTED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function uncalculatedIn(workbook: Workbook, metadata: Metadata): string[] {
  const calculation = new Calculation(workbook);
  defineFunctions(calculation, metadata, new FunctionRuntime());
  const byReason = new Map<string, string[]>();
  for (const sheet of workbook.sheets) {
    sheet.eachFilled((_, row, column) => {
      const formula = sheet.formula(row, column);
      const reason = formula && calculation.lackedIn(calculation.patternOf(formula));
      if (!reason) return;
      if (!byReason.has(reason)) byReason.set(reason, []);
      byReason.get(reason)?.push(onSheet(sheet.name, cellAddress(row, column)));
    });
  }
  return [...byReason].map(([reason, cells]) => `${listed(cells)}. ${reason}`);
}

export function signatureIn({ parts }: Origin["file"]): string[] {
  const isSigned = parts.relations("", "origin").length > 0;
  return isSigned ? ["The digital signature, which holds only for the file as it is now."] : [];
}

export function noticesOf({ file }: Origin, workbook: Workbook, metadata: Metadata): Notices {
  return {
    lost: signatureIn(file),
    unseen: [
      ...workbook.sheets.flatMap(({ name, extras }) =>
        extras.length > 0 ? `${name}: ${extras.join(", ")}.` : [],
      ),
      ...file.tabs.flatMap(({ name, sheet }) =>
        sheet ? [] : `${name}: a tab that is no worksheet.`,
      ),
    ],
    uncalculated: uncalculatedIn(workbook, metadata),
  };
}

/** The formulas whose result in a saved file is not ours, as sentences. */
export function resultsNotCalculated({ workbook, calculation }: Savable): string[] {
  calculation.run();
  const [kept, left]: string[][] = [[], []];
  for (const sheet of workbook.sheets) {
    sheet.eachFilled(({ value }, row, column) => {
      const formula = sheet.formula(row, column);
      const list = formula && (value instanceof Uncalculated ? left : isKept(formula) && kept);
      if (list) list.push(onSheet(sheet.name, cellAddress(row, column)));
    });
  }
  const cannot = "Firedamp cannot calculate";
  return [
    ...(kept.length > 0
      ? [
          `${cannot} ${listed(kept)}. The earlier results are kept: recalculate the workbook before you rely on them.`,
        ]
      : []),
    ...(left.length > 0
      ? [`${cannot} ${listed(left)}. Your spreadsheet will do so when it opens the file.`]
      : []),
  ];
}
