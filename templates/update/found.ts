/** Finds the templates in a workbook, with their answers. */
import { calendarDate, isoDate, serialOf, serialOfIso } from "../../src/dates";
import { InputError } from "../../src/errors";
import { FORMAT_VERSION, RECORD_NAME } from "../format";
import { TEMPLATES } from "../index";
import { Naming } from "../naming";
import type { Answers } from "../questions";
import type { BookMap } from "../record/map";
import { placeOfName, valuesOfName } from "../record/names";
import { readRecord, tooNew, type WorkbookRecord } from "../record/read";
import { RECORD_SHEET, RECORD_SHEET_NAME, type Notes } from "../record/stored";
import type { Snapshot } from "../snapshot";
import { initialAnswers, type Template } from "../template";
import { readFormat1 } from "./format1";

/** One copy of a template in a workbook. */
export interface Found {
  readonly template: Template;
  readonly format: number;
  readonly naming: Naming;
  /** The template's title, and which copy it is. */
  readonly title: string;
  readonly answers: Answers;
  /** The questions that the sheets do not answer. An update needs their answers. */
  readonly open: readonly string[];
  /** The questions that its release did not ask, which have their initial answers. */
  readonly assumed: readonly string[];
  readonly map: BookMap;
  /** From the name that the template gave each sheet to the one that it has now. */
  readonly sheetNames: ReadonlyMap<string, string>;
  readonly names: readonly string[];
  readonly notes: Notes;
}

/** The names of the cells that show an answer. A date typed there is taken as the answer. */
export const ANSWER_NAMES = ["First_day", "Last_day"] as const;

/** Undefined stands for an answer that the two dates cannot give. */
function typedPeriod(snapshot: Snapshot, naming: Naming, answers: Answers): Partial<Answers> {
  const [first, last] = ANSWER_NAMES.map((base) => {
    const value = valuesOfName(snapshot, naming.name(base))?.[0][0];
    return typeof value === "number" && value > 0 ? Math.floor(value) : undefined;
  });
  const start = first ?? serialOfIso(String(answers.start));
  const period = first === undefined ? {} : { start: isoDate(first) };
  if (last === undefined || start === undefined) return period;
  if (answers.purpose === "monitoring") return { ...period, end: isoDate(last) };
  const { year, month, day } = calendarDate(start);
  const years = calendarDate(last + 1).year - year;
  return { ...period, years: serialOf(year + years, month, day) === last + 1 ? years : undefined };
}

function fromRecord(
  record: WorkbookRecord,
): Omit<Found, "template" | "format" | "title" | "open" | "assumed"> {
  const { naming, answers, map, notes } = record;
  return {
    ...{ naming, answers, map, notes },
    sheetNames: new Map([...record.sheetNames, [naming.sheet(RECORD_SHEET), record.sheet]]),
    names: [...record.names, naming.name(RECORD_SHEET_NAME)],
  };
}

function foundAt(snapshot: Snapshot, naming: Naming): Found[] {
  const [id, version] = valuesOfName(snapshot, naming.name(RECORD_NAME))?.flat() ?? [];
  const record = readRecord(snapshot, naming);
  const format = record?.format ?? Number(version);
  if (format > FORMAT_VERSION) throw tooNew(format);
  const template = TEMPLATES.find((one) => one.id === (record?.template ?? id));
  if (!template) return [];
  if (!record && format !== 1) {
    throw new InputError(
      `The hidden sheet ${naming.sheet(RECORD_SHEET)} was deleted, so the workbook cannot be ` +
        "updated. Go back to a saved copy that has it.",
    );
  }
  const read = record
    ? fromRecord(record)
    : { ...readFormat1(snapshot, naming, template), notes: {} };
  const given = { ...read.answers } as Answers;
  const known = { ...read.answers, ...typedPeriod(snapshot, naming, given) };
  const answered = Object.entries(known).filter(([, answer]) => answer !== undefined);
  const answers = { ...initialAnswers(template), ...(Object.fromEntries(answered) as Answers) };
  const open = template.questions
    .filter(({ id, when }) => id in known && known[id] === undefined && when?.(answers) !== false)
    .map(({ id }) => id);
  const assumed = template.questions.map(({ id }) => id).filter((id) => !(id in known));
  const first = placeOfName(snapshot, naming.name(RECORD_NAME))?.sheet.name;
  const title = naming.copy === 1 ? template.title : `${template.title}, on ${first}`;
  return [{ ...read, naming, template, format, title, answers, open, assumed }];
}

/** Throws an `InputError` for a workbook whose record is damaged, or too new. */
export function findWorkbooks(snapshot: Snapshot): Found[] {
  return snapshot.names
    .flatMap(({ name, scope }) => (scope === undefined && Naming.of(name, RECORD_NAME)) || [])
    .sort((a, b) => a.copy - b.copy)
    .flatMap((naming) => foundAt(snapshot, naming));
}
