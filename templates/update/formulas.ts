import { cellAddress, onSheet } from "../../xlsx/addresses";
import { isFormula, type Content } from "../description";
import type { NameSnapshot, Snapshot } from "../snapshot";
import type { CellEdit, Change } from "./plan";
import { DOUBTS, type Repointer } from "./repoint";
import type { Held } from "./survey";
import { addressOf, listed } from "./wording";

/** The spreadsheet's own names, such as a print area. */
const BUILT_IN = /^(_xlnm\.|Print_(Area|Titles)$|_FilterDatabase$)/i;

/** The user's names that only one of the sheets has. `sheets` are in lower case. */
export function namesOfSheets({ names }: Snapshot, sheets: ReadonlySet<string>): NameSnapshot[] {
  return names.filter(
    ({ name, scope = "" }) => sheets.has(scope.toLowerCase()) && !BUILT_IN.test(name),
  );
}

/** Rewrites the user's formulas, and gathers what they should know about them. */
export class Formulas {
  readonly doubtful: { where: string; formula: string; doubt: string }[] = [];

  constructor(private readonly repointer: Repointer) {}

  /** Undefined if it names no replaced sheet. */
  rewrite(formula: string, where: () => string, from?: string, to?: string): string | undefined {
    const result = this.repointer.repoint(formula, from, to);
    for (const doubt of result.doubts)
      this.doubtful.push({ where: where(), formula, doubt: DOUBTS[doubt] });
    return result.isTouched ? result.formula : undefined;
  }

  carried(from: Held, to: string): Content {
    const { content, sheet } = from;
    if (!isFormula(content)) return content;
    const formula = this.rewrite(content.formula, () => addressOf(from), sheet.name, to);
    return formula === undefined ? content : { formula };
  }

  onOwnSheets({ sheets }: Snapshot, replaced: ReadonlySet<string>): CellEdit[] {
    const edits: CellEdit[] = [];
    for (const { name: sheet, rows, columns, content } of sheets) {
      if (replaced.has(sheet.toLowerCase())) continue;
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          const own = content(row, column);
          if (!isFormula(own)) continue;
          const formula = this.rewrite(
            own.formula,
            () => onSheet(sheet, cellAddress(row, column)),
            sheet,
          );
          if (formula !== undefined) edits.push({ sheet, row, column, formula });
        }
      }
    }
    return edits;
  }

  /** `local` are those that go with a replaced sheet. */
  inOwnNames(
    { names }: Snapshot,
    replaced: ReadonlySet<string>,
    local: readonly NameSnapshot[],
  ): NameSnapshot[] {
    for (const { name, scope = "", formula } of local) {
      this.doubtful.push({
        where: `the name ${onSheet(scope, name)}`,
        formula,
        doubt: DOUBTS.local,
      });
    }
    return names.flatMap((one) => {
      const isTemplates = one.scope === undefined && replaced.has(one.name.toLowerCase());
      if (isTemplates || local.includes(one) || BUILT_IN.test(one.name)) return [];
      const formula = this.rewrite(one.formula, () => `the name ${one.name}`);
      return formula === undefined ? [] : [{ ...one, formula }];
    });
  }

  changes(edits: number): Change[] {
    const doubts = Object.values(DOUBTS).flatMap((doubt): Change[] => {
      const places = this.doubtful.filter((one) => one.doubt === doubt).map(({ where }) => where);
      const text = `Your formula in ${listed(places)} ${doubt}.`;
      return places.length > 0 ? [{ kind: "reference", text, needsAttention: true }] : [];
    });
    const text = `Your own formulas and names that refer to these sheets are pointed at the new ones: ${edits}.`;
    return edits > 0 ? [{ kind: "reference", text }, ...doubts] : doubts;
  }
}
