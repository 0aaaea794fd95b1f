/** An update: read the entries, describe the new sheets, write the entries back. */
import { InputError } from "../../src/errors";
import { pacer, type Task } from "../../xlsx/task";
import type { SheetDescription, WorkbookDescription } from "../description";
import type { Answers } from "../questions";
import { BookMap } from "../record/map";
import { RECORD_SHEET } from "../record/stored";
import { recorded } from "../record/write";
import type { Snapshot } from "../snapshot";
import { answerChanges } from "./answerChanges";
import { carry } from "./carry";
import { emptyInputs, entryChanges, movedRowChanges, sheetChanges } from "./changes";
import { claimsIn } from "./claims";
import { DefinedNames, namedCells } from "./definedNames";
import { describeAgain, freeName } from "./describeAgain";
import { filled } from "./fill";
import { Follower } from "./follow";
import { Formulas, namesOfSheets } from "./formulas";
import { ANSWER_NAMES, type Found } from "./found";
import { withRowsInserted } from "./insertRows";
import { afterIssued, refuseToMoveIssued } from "./issued";
import { KEPT_SHEET, KeptSheet } from "./keptSheet";
import { Places } from "./places";
import type { Place, UpdatePlan } from "./plan";
import { Presets } from "./presets";
import { placeRemarks } from "./remarks";
import { Renames } from "./renames";
import { Repointer } from "./repoint";
import { survey } from "./survey";

const COPY_SHEET = "About this copy";

const lowered = (names: readonly string[]): Set<string> =>
  new Set(names.map((name) => name.toLowerCase()));

function settled(snapshot: Snapshot, found: Found, given: Answers): Answers {
  if (snapshot.sheets.some(({ name }) => name === COPY_SHEET)) {
    throw new InputError("This is a verifier's copy. Update the workbook that it was made from.");
  }
  const answers = { ...found.answers, ...given };
  const open = found.template.questions.filter(
    ({ id, when }) => found.open.includes(id) && !(id in given) && when?.(answers) !== false,
  );
  if (open.length > 0) {
    const questions = open.map(({ id, label }) => `"${label}" (${id})`).join(", ");
    throw new InputError(`The sheets do not show the answer to ${questions}. Give it to update.`);
  }
  if (answers.example === true && found.answers.example !== true) {
    throw new InputError("An update makes up no data. Add the template again for an example.");
  }
  return answers;
}

function follow(
  places: Places,
  { sheet: name, row, column, rows, columns }: Place,
): Place | undefined {
  const sheet = places.follower.old.named(name);
  const start = sheet && places.of(sheet, { row, column });
  const end = sheet && places.of(sheet, { row: row + rows - 1, column: column + columns - 1 });
  if (!start || start.sheet !== end?.sheet) return undefined;
  const [{ row: top = 0, column: left = 0 }, { row: bottom = 0, column: right = 0 }] = [
    start.first,
    end.last,
  ];
  return {
    sheet: start.sheet.name,
    row: top,
    column: left,
    rows: bottom - top + 1,
    columns: right - left + 1,
  };
}

const mapOf = ({ layout = [] }: WorkbookDescription): BookMap => new BookMap(layout);

/** Yields the share that is done after each stage, since years of hours take seconds. */
function* planning(
  snapshot: Snapshot,
  found: Found,
  given: Answers,
): Generator<number, UpdatePlan> {
  const renames = new Renames(found, settled(snapshot, found, given));
  const answerRows = new Set(ANSWER_NAMES.map(String));
  const held = survey(snapshot, found).filter(({ band, slot, content }) => {
    const isAnswer = answerRows.has(band?.key ?? "") && slot !== undefined;
    return !isAnswer || (typeof content !== "number" && content !== "Made up");
  });
  yield 0.1;
  const { answers, changes: periodChanges } = afterIssued(held, renames.answers);
  const { description: bare, naming } = describeAgain(snapshot, found, answers, held, renames);
  yield 0.5;
  const remarks = placeRemarks(held, new Follower(found.map, mapOf(bare), renames));
  const empty = recorded(withRowsInserted(bare, remarks.insertions), naming, answers, found.notes);
  yield 0.7;
  const follower = new Follower(found.map, mapOf(empty), renames, namedCells(snapshot, empty));
  const places = new Places(snapshot, follower, remarks.rows);
  const presets = new Presets(empty, follower);
  const { carried: placed, kept } = carry(held, places, empty);
  const carried = placed.filter((one) => !presets.isSuperseded(one));
  refuseToMoveIssued(kept);

  const taken = [...snapshot.sheets, ...empty.sheets].map(({ name }) => name);
  const keptSheet = new KeptSheet(freeName(KEPT_SHEET, taken), kept);
  const replacedSheets = [...found.sheetNames.values()];
  const localNames = namesOfSheets(snapshot, lowered(replacedSheets));
  const names = { old: found.names, fresh: empty.names, local: localNames };
  const definedNames = new DefinedNames(snapshot, follower, names, renames);
  const repointer = new Repointer(places, (at) => keptSheet.placeOf(at), definedNames);
  const formulas = new Formulas(repointer);
  const sheets: SheetDescription[] = [];
  for (const sheet of empty.sheets) {
    sheets.push(filled(sheet, carried, formulas));
    yield 0.8 + (0.2 * sheets.length) / empty.sheets.length;
  }
  const cellEdits = formulas.onOwnSheets(snapshot, lowered(replacedSheets));
  const nameEdits = formulas.inOwnNames(snapshot, lowered(found.names), localNames);
  keptSheet.writeFormulas(formulas.doubtful);
  keptSheet.writeMovedRows(remarks.moved);

  const record = sheets.findIndex(({ name }) => name === naming.sheet(RECORD_SHEET));
  sheets.splice(record, 0, ...keptSheet.describe());
  const description = { ...empty, sheets };
  const present = lowered(snapshot.names.flatMap(({ name, scope }) => (scope ? [] : name)));
  return {
    ...{ replacedSheets, description, cellEdits, nameEdits },
    replacedNames: found.names.filter((name) => present.has(name.toLowerCase())),
    before: claimsIn(snapshot, found),
    changes: [
      ...answerChanges(found, answers, renames.devices),
      ...periodChanges,
      ...presets.changes(snapshot, carried),
      ...sheetChanges(follower),
      ...entryChanges(carried, kept, keptSheet.name),
      ...movedRowChanges(remarks.moved, keptSheet.name),
      ...formulas.changes(cellEdits.length + nameEdits.length),
      ...emptyInputs(description),
    ],
    follow: (place) => follow(places, place),
    repoint: (formula) => repointer.repoint(formula).formula,
  };
}

/** `given` need hold only the answers that change. Throws an `InputError` for any that is refused. */
export function planUpdate(snapshot: Snapshot, found: Found, given: Answers = {}): UpdatePlan {
  const stages = planning(snapshot, found, given);
  for (let stage = stages.next(); ; stage = stages.next()) if (stage.done) return stage.value;
}

/** The same plan, with rests in which the page can paint and the user can cancel. */
export async function planUpdatePaced(
  snapshot: Snapshot,
  found: Found,
  given: Answers,
  task: Task,
): Promise<UpdatePlan> {
  const [stages, pace] = [planning(snapshot, found, given), pacer(task, "Planning", 0, 1)];
  for (let stage = stages.next(); ; stage = stages.next()) {
    if (stage.done) return stage.value;
    await pace(stage.value);
  }
}
