/** The calculation chapters of a monitoring report or a PDD, from a saved workbook's own figures. */
import { whyStale } from "../audit";
import { LIST_SHEET } from "../audit/addedSheets";
import { isoDate } from "../src/dates";
import { InputError } from "../src/errors";
import { TEMPLATES } from "../templates";
import { snapshotOf } from "../templates/fileSnapshot";
import { isMethodology, type Outline } from "../templates/frame/methodology";
import { Naming } from "../templates/naming";
import { readRecords, type WorkbookRecord } from "../templates/record";
import type { Snapshot } from "../templates/snapshot";
import { RECORD_NAME } from "../templates/template";
import type { Task } from "../xlsx/task";
import { readWorkbook } from "../xlsx/workbook";
import { Cells } from "./cells";
import { DISCLAIMER, isExample } from "./chapters/opening";
import type { Content } from "./content";
import { flareReport } from "./flareReport";
import { methodologyReport } from "./methodologyReport";
import { refusal, requireFormulas } from "./soundness";
import { wordDocument } from "./word";

/** Both count from 1. */
export interface ReportChoice {
  /** Which template, where the workbook holds several. */
  readonly copy?: number;
  /** Default: the latest monitoring period. */
  readonly period?: number;
}

export interface Report {
  /** Such as "monitoring period 2, 2028-01-15 to 2028-03-31". */
  readonly subject: string;
  readonly docx: Uint8Array;
}

const firstSheetOf = ({ sheets }: WorkbookRecord): string => sheets[0].name;

function recordOf(snapshot: Snapshot, copy: number | undefined): WorkbookRecord {
  if (snapshot.sheets.some(({ name }) => name === LIST_SHEET.name)) {
    throw refusal("This is a verifier's copy. Make the report from the original workbook.");
  }
  const records = readRecords(snapshot);
  const copies = snapshot.names.flatMap(({ name }) => Naming.of(name, RECORD_NAME)?.copy ?? []);
  if (copies.length === 0) throw refusal("The workbook holds no Firedamp template. Add one first.");
  const wanted = copy ?? (copies.length === 1 ? copies[0] : undefined);
  const record = records.find(({ naming }) => naming.copy === wanted);
  if (record) return record;
  if (records.length === 0 || copies.some((one) => one === wanted)) {
    throw refusal("The workbook is of format 1, which lacks later corrections. Update it first.");
  }
  const list = records.map((one) => `${one.naming.copy} for "${firstSheetOf(one)}"`).join(", ");
  throw new InputError(`Choose the template to report on, by its copy: ${list}.`);
}

function outlineOf({ template: id, answers, naming }: WorkbookRecord): Outline | undefined {
  const template = TEMPLATES.find((one) => one.id === id);
  if (!template) throw refusal(`This Firedamp has no template "${id}". Use a later one.`);
  return isMethodology(template) ? template.outline(answers, naming) : undefined;
}

export function contentOf(
  snapshot: Snapshot,
  { copy, period }: ReportChoice = {},
): Content & Pick<Report, "subject"> {
  const cells = new Cells(snapshot, recordOf(snapshot, copy));
  const outline = outlineOf(cells.record);
  const count = outline?.project.monitoringPeriods.length ?? 1;
  if (period !== undefined && !(Number.isInteger(period) && period >= 1 && period <= count)) {
    throw new InputError(
      `There is no period ${period}. The workbook has ${count === 1 ? "only one" : `periods 1 to ${count}`}.`,
    );
  }
  requireFormulas(cells);
  const { scope, title, blocks } = outline
    ? methodologyReport(cells, outline, (period ?? count) - 1)
    : flareReport(cells);
  const kind = scope.isMonitoring
    ? `monitoring period ${scope.period + 1}`
    : "the ex ante estimate";
  return {
    title,
    blocks,
    subject: `${outline ? kind : "flaring"}, ${isoDate(scope.days.from)} to ${isoDate(scope.days.to)}`,
    footer: `${isExample(scope) ? "Made-up example. " : ""}${DISCLAIMER}`,
  };
}

/** Throws an `InputError` with the reason if the workbook is incomplete, failed or stale. */
export async function writeReport(
  xlsx: Uint8Array,
  choice: ReportChoice = {},
  task: Task = {},
): Promise<Report> {
  const workbook = await readWorkbook(xlsx, task);
  const snapshot = snapshotOf(workbook);
  recordOf(snapshot, choice.copy);
  // A stale verdict proves nothing, so this comes before the workbook's own checks.
  const stale = await whyStale(workbook, task);
  if (stale) throw refusal(stale);
  const content = contentOf(snapshot, choice);
  return { subject: content.subject, docx: await wordDocument(content) };
}
