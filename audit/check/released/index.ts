/** Where a workbook of the first release, format 1, claims more than today's templates would. */
import { InputError } from "../../../src/errors";
import { snapshotOf } from "../../../templates/fileSnapshot";
import { Naming } from "../../../templates/naming";
import { valuesOfName } from "../../../templates/record/names";
import type { NameSnapshot, Snapshot } from "../../../templates/snapshot";
import { RECORD_NAME } from "../../../templates/template";
import { findWorkbooks, type Found } from "../../../templates/update/found";
import type { Note } from "../findings";
import type { Survey } from "../survey";
import { ReleasedBook } from "./book";
import { lowerFigureNotes } from "./excess";
import { forecastNotes } from "./forecast";
import { hourNotes } from "./hours";
import { investmentNotes } from "./investment";
import { questionNotes } from "./questions";
import { testNotes } from "./tests";
import { thermalFigures, thermalNotes } from "./thermal";
import { Today } from "./today";
import { wellFigures, wellNotes, wellsOf } from "./wells";

function notesOn({ workbook, calculator }: Survey, snapshot: Snapshot, found: Found): Note[] {
  const book = new ReleasedBook(workbook, found);
  const wells = wellsOf(book);
  const today = new Today(book, calculator, {
    // A workbook has no such row if it was made with no baseline use.
    "MT_BL,y": () => ({ value: 0 }),
    ...thermalFigures(book),
    ...wellFigures(book, wells),
  });
  const rules = [testNotes, lowerFigureNotes, thermalNotes, investmentNotes, questionNotes];
  return [
    ...rules.flatMap((rule) => rule(today)),
    ...forecastNotes(today, snapshot),
    ...wellNotes(book, wells),
    ...hourNotes(book),
  ];
}

export function releasedNotes(survey: Survey): Note[] {
  const { workbook } = survey;
  const snapshot = snapshotOf(workbook);
  const isFormat1 = ({ name }: NameSnapshot): boolean =>
    Naming.of(name, RECORD_NAME) !== undefined && valuesOfName(snapshot, name)?.flat()[1] === 1;
  if (!snapshot.names.some(isFormat1)) return [];
  try {
    return findWorkbooks(snapshot)
      .filter(({ format }) => format === 1)
      .flatMap((found) => notesOn(survey, snapshot, found));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const at = { sheet: workbook.sheets[0], row: 0, column: 0 };
    const fix = "Until then the claim is not compared with that of today's template.";
    return [{ kind: "unread-record", at, reason: error.message, fix }];
  }
}
