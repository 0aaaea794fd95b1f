/** The tables that a file holds: one for a text file, and one for each sheet of a workbook. */
import { InputError } from "../../src/errors";
import { errorIn, type Sheet } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { MAX_UNPACKED_WORKBOOK_BYTES, MAX_WORKBOOK_BYTES } from "../limits";
import type { Watcher } from "../pace";
import { gridSource, type LogSource } from "../source";
import { NoReadings } from "./layout";
import { type Sample, sampleOf } from "./sample";
import { refuseSheetOfStatuses } from "./strayStatuses";

export interface OpenedFile {
  readonly samples: readonly Sample[];
  /** The sheets that hold no readings. */
  readonly passedOver: readonly string[];
}

async function isZip(file: LogSource): Promise<boolean> {
  const start = await file.read(0, Math.min(4, file.size));
  return !file.grid && String.fromCharCode(...start) === "PK\x03\x04";
}

async function workbookIn(file: LogSource, { signal }: Watcher): Promise<Workbook> {
  if (file.size > MAX_WORKBOOK_BYTES) {
    throw new InputError(
      `${file.name} is ${Math.ceil(file.size / 1e6)} MB, and the limit for a workbook is ` +
        `${MAX_WORKBOOK_BYTES / 1e6} MB. Save its sheets as CSV, which may be far larger.`,
    );
  }
  try {
    const maxUnpackedMb = MAX_UNPACKED_WORKBOOK_BYTES / 1e6;
    return await readWorkbook(await file.read(0, file.size), { signal, maxUnpackedMb });
  } catch (cause) {
    if (!(cause instanceof InputError)) throw cause;
    const advice = "If it is a zip archive of logs, unpack it first.";
    throw new InputError(`${file.name}: ${cause.message} ${advice}`, { cause });
  }
}

/** Rows of one width, with blank ones kept so that a line is its sheet row. */
function* valuesOf({ name, rows }: Sheet): Generator<unknown[]> {
  const widths = rows.map(
    (row) =>
      row?.cells.reduce((most, cell, at) => ((cell?.value ?? "") === "" ? most : at + 1), 0) ?? 0,
  );
  const width = widths.reduce((most, own) => Math.max(most, own), 0);
  if (width * widths.filter(Boolean).length > MAX_UNPACKED_WORKBOOK_BYTES / 2) {
    throw new InputError(`The sheet ${name} spans too many cells. Delete those beside its table.`);
  }
  for (const [index, row] of rows.entries()) {
    yield Array.from({ length: widths[index] ? width : 0 }, (_, column) => {
      const value = row?.cells[column]?.value;
      return errorIn(value) ?? value;
    });
  }
}

async function openWorkbook(file: LogSource, watcher: Watcher): Promise<OpenedFile> {
  const { sheets, dateOffset } = await workbookIn(file, watcher);
  const samples: Sample[] = [];
  const passedOver: string[] = [];
  for (const sheet of sheets) {
    const name = sheets.length > 1 ? `${file.name}, sheet ${sheet.name}` : file.name;
    const source = gridSource(name, valuesOf(sheet), { dateOffset });
    try {
      samples.push({ ...(await sampleOf(source)), file, sheet: sheet.name });
    } catch (error) {
      if (!(error instanceof NoReadings)) throw error;
      refuseSheetOfStatuses(name, valuesOf(sheet));
      passedOver.push(name);
    }
  }
  if (samples.length === 0) throw new NoReadings(file.name);
  return { samples, passedOver };
}

/** The files are looked at again after every answer, and a workbook takes seconds to open. */
const opened = new WeakMap<LogSource, { encoding?: string; content: OpenedFile }>();

export async function openFile(
  file: LogSource,
  encoding: string | undefined,
  watcher: Watcher,
): Promise<OpenedFile> {
  const known = opened.get(file);
  if (known && known.encoding === encoding) return known.content;
  const content = (await isZip(file))
    ? await openWorkbook(file, watcher)
    : { samples: [await sampleOf(file, encoding)], passedOver: [] };
  opened.set(file, { encoding, content });
  return content;
}
