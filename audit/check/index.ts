/** The workbook check: what a verifier would find. It reads the stored values and changes nothing. */
import { pacer, type Task } from "../../xlsx/task";
import type { Cell, Sheet } from "../../xlsx/sheet";
import { readWorkbook } from "../../xlsx/workbook";
import { staleResults } from "../formulas/stale";
import { driftNote } from "./drift";
import { blankNotes, blankOptionNotes, entryNote } from "./entries";
import { ErrorRules, staleNotes } from "./errors";
import { grouped, type Finding, type Note } from "./findings";
import { hourNotes } from "./hours";
import { oddCellNote } from "./oddCells";
import { overwrittenNote } from "./overwritten";
import { percentNote, quantityNotes } from "./quantities";
import { releasedNotes } from "./released";
import { Survey } from "./survey";
import { totalNote } from "./totals";

type CellRule = (survey: Survey, sheet: Sheet, cell: Cell) => Omit<Note, "at"> | undefined;

/** Worst first. Throws an `InputError` for a file that is damaged, encrypted or too large. */
export async function checkWorkbook(xlsx: Uint8Array, task: Task = {}): Promise<Finding[]> {
  const workbook = await readWorkbook(xlsx, task);
  const { sheets } = workbook;
  const survey = await Survey.of(workbook, pacer(task, "Reading the formulas", 0.5, 0.6));
  const errors = new ErrorRules(survey);
  const rules: CellRule[] = [
    overwrittenNote,
    oddCellNote,
    driftNote,
    totalNote,
    entryNote,
    percentNote,
    (_, sheet, cell) => errors.cellNote(sheet, cell),
  ];
  const notes: Note[] = [...survey.templateCells.notes];
  const paceCells = pacer(task, "Checking the cells", 0.6, 0.7);
  for (const [index, sheet] of sheets.entries()) {
    if (survey.templateCells.isRecord(sheet)) continue;
    for (const [row, line] of sheet.rows.entries()) {
      line?.cells.forEach((cell) => {
        for (const rule of rules) {
          const note = cell && rule(survey, sheet, cell);
          if (note) notes.push({ ...note, at: { sheet, row, column: cell.column } });
        }
      });
      if (row % 256 === 0) await paceCells((index + row / sheet.rows.length) / sheets.length);
    }
  }
  const paceCalls = pacer(task, "Checking the calls", 0.7, 0.8);
  for (const [index, site] of survey.sites.entries()) {
    for (const note of errors.siteNotes(site)) notes.push(note);
    await paceCalls(index / survey.sites.length);
  }
  const paceResults = pacer(task, "Checking the stored results", 0.8, 1);
  const stale = staleNotes(survey, await staleResults(workbook, survey.calculator, paceResults));
  const overCalls = [blankNotes, blankOptionNotes, quantityNotes, hourNotes, releasedNotes];
  return grouped([...notes, ...stale, ...overCalls.flatMap((rule) => rule(survey))], sheets);
}
