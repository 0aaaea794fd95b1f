/** Cells in error with their reasons, failed checks, and results that are out of date. */
import { VERDICTS } from "../../templates/roles";
import { explainErrorValue } from "../errorValues";
import { entryOf } from "../formulas/catalogue";
import { refusedCalls } from "../formulas/reach";
import { eachCell, holds, placeOf } from "../formulas/references";
import type { StaleResult } from "../formulas/stale";
import { functionName } from "../formulas/syntax";
import { subterms, unnamed, type Call, type Term, type Position } from "../formulas/terms";
import { RECALCULATE, staleReason } from "../staleness";
import { cellAt, errorIn, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import type { Note } from "./findings";
import type { Site, Survey } from "./survey";

const REFUSED_PLACE = /^(\w+)(?:, row (\d+))?(?:, column (\d+))?:/;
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

/** A refusal ends with its fix. */
function explained(survey: Survey, call: Call): Pick<Note, "reason" | "fix" | "topic"> {
  const refusal = survey.calculator.outcome(call).refusal ?? "";
  const [, why = refusal, fix = "Correct that input."] =
    /^(.*?[.?]) ([A-Z].*)$/s.exec(refusal) ?? [];
  const at = culprit(survey, call, refusal);
  const reason = `${functionName(call.id)} refuses its input${at ? ` in ${placeOf(at)}` : ""}. ${why}`;
  return { reason, fix, topic: call.id + why.replace(/"[^"]*"|[\d.]+/g, "") };
}

export class ErrorRules {
  private readonly firstErrors = new Map<string, Position | undefined>();

  constructor(private readonly survey: Survey) {}

  cellNote(sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
    const { value, formula } = cell;
    if (typeof value === "string") return formula && verdictNote(value);
    // The working of a branch that is not in use may be in error. One that matters is passed on.
    const error = !this.survey.added.has(sheet) && errorIn(value);
    // NA() is how a chart is told to leave a gap.
    if (
      !error ||
      errorIn(cell.anchor?.value) ||
      (error === "#N/A" && formula?.text.includes("NA()"))
    ) {
      return undefined;
    }
    const term = this.survey.calculator.termOf(sheet, cell);
    const origin = term && this.errorReadBy(term, cell);
    if (origin) {
      const reason = `It shows ${error} because ${placeOf(origin)} is in error.`;
      return { kind: "inherited-error", reason, fix: "Fix the cell in which the error starts." };
    }
    const [refused] = term ? refusedCalls(this.survey.calculator, term, value) : [];
    if (refused) return { kind: "error-cell", ...explained(this.survey, refused) };
    const { reason, fix } = explainErrorValue(error);
    return { kind: "error-cell", reason: `It shows ${error}. ${reason}`, fix, topic: error };
  }

  /** For a cell with our calls that shows no error. */
  siteNotes({ at, cell, term }: Site): Note[] {
    if (errorIn(cell.value)) return [];
    const { calculator } = this.survey;
    const [refused] = refusedCalls(calculator, term, cell.value);
    if (!refused) return [];
    // A template's own checks say what its guarded calls lack.
    const isHidden = cell.value !== undefined && term.kind !== "call";
    if (isHidden && this.survey.lookAt(at).role) return [];
    return [
      { kind: isHidden ? "hidden-error" : "error-cell", at, ...explained(this.survey, refused) },
    ];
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

/** A cell in error has a finding of its own. */
export function staleNotes({ calculator }: Survey, results: readonly StaleResult[]): Note[] {
  return results
    .filter(({ stored, fresh }) => !errorIn(stored) && !errorIn(fresh))
    .map((result): Note => {
      const { at, source } = result;
      const circle = calculator.regionsReadBy(at.sheet, source).find((region) => holds(region, at));
      if (circle) {
        const reason = `It reads ${placeOf(circle)}, and so itself. Its result cannot be relied on.`;
        return {
          kind: "circular-formula",
          at,
          reason,
          fix: "Take its own cell out of the formula.",
        };
      }
      const reason = `It ${staleReason(result)}`;
      return { kind: "stale-result", at, reason, fix: RECALCULATE };
    });
}

function verdictNote(text: string): Omit<Note, "at"> | undefined {
  const isFailed = text === VERDICTS.fail || text.startsWith(`${VERDICTS.fail}: `);
  const isOpen =
    text.startsWith(`${VERDICTS.warning}: `) || text.startsWith(`${VERDICTS.incomplete}: `);
  if ((!isFailed && !isOpen) || GATHERED.test(text)) return undefined;
  const fix = isFailed
    ? "Fix what the check names; it then reads OK."
    : "Fix what the check names, or explain it in the report.";
  return {
    kind: isFailed ? "failed-check" : "open-check",
    reason: `The check reads "${text}"`,
    fix,
    topic: text,
  };
}
