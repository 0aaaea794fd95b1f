/** Cells in error with their reasons, failed checks, and results that are out of date. */
import { shown } from "../../functions/arguments";
import { VERDICTS } from "../../templates/roles";
import { explainErrorValue } from "../errorValues";
import { entryOf } from "../formulas/catalogue";
import { refusedCalls } from "../formulas/reach";
import { placeOf } from "../formulas/references";
import { functionName } from "../formulas/syntax";
import { subterms, unnamed, type Call, type Term, type Position } from "../formulas/terms";
import { cellAt, errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import type { Note } from "./findings";
import { eachCell, type Site, type Survey } from "./survey";

const REFUSED_PLACE = /^(\w+)(?:, row (\d+))?(?:, column (\d+))?:/;
const TOLERANCE = 1e-9;
/** A verdict that only counts other verdicts. */
const GATHERED = /^\w+: \d+ of the checks/;

/** The cell that a refusal such as "efficiency, row 12: …" speaks of. */
function culprit({ calculator }: Survey, call: Call, refusal: string): Position | undefined {
  const [, name, row = 1, column = 1] = REFUSED_PLACE.exec(refusal) ?? [];
  const index =
    entryOf(call.id)?.parameters.findIndex((parameter) => parameter.name === name) ?? -1;
  const region = calculator.regionOf(call.operands[index]);
  if (!region || (region.rows * region.columns > 1 && refusal.startsWith(`${name}:`)))
    return undefined;
  return {
    sheet: region.sheet,
    row: region.row + Number(row) - 1,
    column: region.column + Number(column) - 1,
  };
}

/** A refusal ends with its mend. */
function explained(survey: Survey, call: Call): Pick<Note, "reason" | "mend" | "topic"> {
  const refusal = survey.calculator.outcome(call).refusal ?? "";
  const [, why = refusal, mend = "Mend that input."] = /^(.*?[.?]) ([A-Z].*)$/s.exec(refusal) ?? [];
  const at = culprit(survey, call, refusal);
  const reason = `${functionName(call.id)} refuses its input${at ? ` in ${placeOf(at)}` : ""}. ${why}`;
  return { reason, mend, topic: call.id + why.replace(/"[^"]*"|[\d.]+/g, "") };
}

export class ErrorRules {
  private readonly firstErrors = new Map<string, Position | undefined>();

  constructor(private readonly survey: Survey) {}

  cellNote(sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
    const { value, formula } = cell;
    if (typeof value === "string") return formula && verdictNote(value);
    const error = errorIn(value);
    // NA() is how a chart is told to leave a gap.
    if (
      !error ||
      errorIn(cell.anchor?.value) ||
      (error === "#N/A" && formula?.text.includes("NA()"))
    ) {
      return undefined;
    }
    const term = this.survey.termOf(sheet, cell);
    const origin = term && this.errorReadBy(term, cell);
    if (origin) {
      const reason = `It shows ${error} because ${placeOf(origin)} is in error.`;
      return { kind: "inherited-error", reason, mend: "Mend the cell in which the error starts." };
    }
    const [refused] = term ? refusedCalls(this.survey.calculator, term, value) : [];
    if (refused) return { kind: "error-cell", ...explained(this.survey, refused) };
    const { reason, mend } = explainErrorValue(error);
    return { kind: "error-cell", reason: `It shows ${error}. ${reason}`, mend, topic: error };
  }

  /** For a cell with our calls that shows no error. */
  siteNotes({ at, cell, term }: Site): Note[] {
    if (errorIn(cell.value)) return [];
    const { calculator } = this.survey;
    const [refused] = refusedCalls(calculator, term, cell.value);
    if (refused) {
      // A template's own checks say what its guarded calls lack.
      const isHidden = cell.value !== undefined && term.kind !== "call";
      if (isHidden && this.survey.look(cell).role) return [];
      return [
        { kind: isHidden ? "hidden-error" : "error-cell", at, ...explained(this.survey, refused) },
      ];
    }
    const fresh = term.kind === "call" ? (calculator.outcome(term).result ?? []) : [];
    return fresh.flatMap((values, r) =>
      values.flatMap((value, c): Note[] => {
        const other = cellAt(at.sheet, at.row + r, at.column + c);
        const stored = other === cell || other?.anchor === cell ? other.value : undefined;
        if (typeof stored !== "number" || typeof value !== "number") return [];
        if (Math.abs(stored - value) <= TOLERANCE * Math.max(1, Math.abs(value))) return [];
        const reason = `It shows ${shown(stored)}, but its inputs give ${shown(value)}.`;
        const mend = "Recalculate with Ctrl+Alt+F9, and set calculation to automatic.";
        return [
          {
            kind: "stale-result",
            at: { ...at, row: at.row + r, column: at.column + c },
            reason,
            mend,
          },
        ];
      }),
    );
  }

  private errorReadBy(term: Term, reader: Cell): Position | undefined {
    for (const part of subterms(term).map(unnamed)) {
      const found = part.kind === "reference" && this.firstError(part.region);
      if (found && cellAt(found.sheet, found.row, found.column) !== reader) return found;
    }
    return undefined;
  }

  private firstError(region: Region): Position | undefined {
    const key = placeOf(region);
    if (!this.firstErrors.has(key)) {
      let first: Position | undefined;
      eachCell(region, ({ value, row, column }) => {
        if (errorIn(value)) first ??= { sheet: region.sheet, row, column };
      });
      this.firstErrors.set(key, first);
    }
    return this.firstErrors.get(key);
  }
}

function verdictNote(text: string): Omit<Note, "at"> | undefined {
  const isFailed = text === VERDICTS.fail || text.startsWith(`${VERDICTS.fail}: `);
  const isOpen =
    text.startsWith(`${VERDICTS.warning}: `) || text.startsWith(`${VERDICTS.incomplete}: `);
  if ((!isFailed && !isOpen) || GATHERED.test(text)) return undefined;
  const mend = isFailed
    ? "Mend what the check names; it then reads OK."
    : "Mend what the check names, or explain it in the report.";
  return {
    kind: isFailed ? "failed-check" : "open-check",
    reason: `The check reads "${text}"`,
    mend,
    topic: text,
  };
}
