/** What users enter: missing inputs and sources, and numbers stored as text. */
import { quoted } from "../../functions/arguments/cells";
import { placeOf } from "../formulas/references";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import { isYear } from "../years";
import type { Note } from "./findings";
import { isEntered } from "./looks";
import type { Survey } from "./survey";

/** Not "007", which is a label. */
const NUMERAL = /^\s*[+-]?(?!0\d)(\d[\d\s.,'’]*|[.,]\d+)(e[+-]?\d+)?\s*%?\s*$/i;
const DATE = /^\s*\d{1,2}\.\d{1,2}\.\d{2,4}\s*$/;

const isBlank = ({ value, formula }: Cell): boolean =>
  !formula && (value === null || (typeof value === "string" && value.trim() === ""));

/** The first text in the cell's row, which is its symbol or its description. */
function rowLabel(sheet: Sheet, { row, column }: Cell): string {
  const before = sheet.rows[row]?.cells.slice(0, column);
  const label = before?.find((cell) => typeof cell?.value === "string" && cell.value)?.value;
  return typeof label === "string" ? ` for ${quoted(label)}` : "";
}

function isHeading(sheet: Sheet, { value, row, column }: Cell): boolean {
  const isNumberAt = (up: number, left: number): boolean =>
    typeof cellAt(sheet, row - up, column - left)?.value === "number";
  return isYear(Number(value)) && !isNumberAt(1, 0) && !isNumberAt(0, 1);
}

export function entryNote(survey: Survey, sheet: Sheet, cell: Cell): Omit<Note, "at"> | undefined {
  const look = survey.look(sheet, cell);
  if ((look.role === "input" || look.role === "default") && isBlank(cell)) {
    const reason = `The template needs a value here${rowLabel(sheet, cell)}.`;
    return { kind: "missing-input", reason, fix: "Enter it. Where there was none, enter 0." };
  }
  if (look.role === "source" && isBlank(cell)) {
    const inputs =
      sheet.rows[cell.row]?.cells.filter((other) => isEntered(survey.look(sheet, other))) ?? [];
    // An input that is still missing has its own finding.
    if (inputs.length > 0 && inputs.every((input) => input && isBlank(input))) return undefined;
    const reason = `No source is given${rowLabel(sheet, cell)}.`;
    return {
      kind: "missing-source",
      reason,
      fix: "Name the meter, invoice or document that it comes from.",
    };
  }
  const { value } = cell;
  if (typeof value !== "string" || !NUMERAL.test(value) || DATE.test(value)) return undefined;
  // A sum is right to skip the year that heads its column.
  const isItem = survey.read.has(cell) && !isHeading(sheet, cell);
  if (!isItem && !(isEntered(look) && look.format !== "text")) return undefined;
  return {
    kind: "number-as-text",
    reason: `${quoted(value)} is text. SUM and COUNT skip it, so a total can leave it out.`,
    fix: "Select the cells and choose Convert to Number, or Data > Text to Columns > Finish.",
  };
}

/** Outside the templates, which count their own gaps, a blank that a call needs passes as 0. */
export function blankNotes(survey: Survey): Note[] {
  const seen = new Set<string>();
  return survey.arguments.flatMap(({ at, name, parameter, region, term }) => {
    const isBlankMeant = parameter.optional || /blank/i.test(parameter.description);
    if (!region || !term || isBlankMeant || survey.lookAt(at).role) return [];
    if (seen.has(placeOf(region)) || (region.rows > 1 && region.columns > 1)) return [];
    seen.add(placeOf(region));
    const values = survey.calculator.gridOf(term)?.flat() ?? [];
    // Spare rows at the end of a range are no gap.
    const last = values.reduce<number>(
      (found, value, index) => (value === null ? found : index),
      values.length - 1,
    );
    return values.slice(0, last + 1).flatMap((value, index): Note[] => {
      if (value !== null) return [];
      const [down, across] = region.rows > 1 ? [index, 0] : [0, index];
      const blank = { sheet: region.sheet, row: region.row + down, column: region.column + across };
      const reason = `The cell is empty, and ${name} in ${placeOf(at)} reads it as 0 for ${parameter.name}.`;
      return [
        { kind: "blank-input", at: blank, reason, fix: "Enter the value, or report the gap." },
      ];
    });
  });
}

/** It looks as if the default applied. The add-in gets 0, or refuses the call. */
export function blankOptionNotes(survey: Survey): Note[] {
  return survey.arguments.flatMap(({ at, name, parameter, region, term }): Note[] => {
    if (!parameter.optional || !region || survey.calculator.single(term) !== null) return [];
    // A template's blank input has a finding of its own, and a blank in a series means "none".
    if (survey.lookAt(at).role || /blank/i.test(parameter.description)) return [];
    const reason = `The cell is empty, and ${name} in ${placeOf(at)} takes it for ${parameter.name}. A blank cell does not stand for the default.`;
    const fix = "Enter the value, or leave the argument out of the formula.";
    return [{ kind: "blank-option", at: region, reason, fix, topic: parameter.name }];
  });
}
