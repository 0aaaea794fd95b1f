/** The answers about a site's logs, as the workbook's record keeps them and as the report tells them. */
import { InputError } from "../../src/errors";
import { siteAnswersIn, type SiteAnswers } from "../../logs";
import { givenRows } from "../questions";
import { notesEdit, type Notes } from "../record";
import { COLUMNS, FIRST_ROW, fromPieces, type StoredRecord } from "../record/stored";
import type { SheetBlock } from "./filling";
import type { Fact } from "./wording";

const NOTE = "logs";

export interface Kept {
  /** The record's hidden sheet. */
  readonly sheet: string;
  readonly notes: Notes;
  readonly answers: SiteAnswers;
  /** The names of the devices whose gas a valve shuts off. */
  readonly shutOff: readonly string[];
}

/** More cells of the record's sheet than it ever fills. An import needs no other sheet's. */
export const RECORD_AREA = { row: FIRST_ROW, column: 0, rows: 2000, columns: 3 };

/** From the values of `RECORD_AREA`. */
export function keptIn(sheet: string, values: readonly (readonly unknown[])[]): Kept {
  const parsed = (column: number): unknown => {
    try {
      return fromPieces(values.map((cells) => String(cells[column])));
    } catch (cause) {
      throw new InputError(
        `The hidden sheet ${sheet} was changed, and cannot be read. Undo that change, or go back to a saved copy.`,
        { cause },
      );
    }
  };
  const notes = parsed(COLUMNS.notes) as Notes;
  const devices = givenRows((parsed(COLUMNS.layout) as StoredRecord).answers.devices);
  return {
    sheet,
    notes,
    answers: siteAnswersIn(JSON.stringify(notes[NOTE] ?? {}), "The workbook's saved answers"),
    shutOff: devices.flatMap(({ name, shutOff }) => (shutOff ? String(name).trim() : [])),
  };
}

export function answersEdit(kept: Kept, answers: SiteAnswers): SheetBlock {
  const { sheet, block } = notesEdit(kept, { ...kept.notes, [NOTE]: answers });
  return { sheet, ...block };
}

export const answersJson = (answers: SiteAnswers): string =>
  `${JSON.stringify(answers, undefined, 2)}\n`;

/** Each answer with its path. */
export function answersListed(answers: object): [path: string[], value: unknown][] {
  return Object.entries(answers).flatMap(([key, value]): [string[], unknown][] => {
    if (value === undefined) return [];
    if (typeof value !== "object" || Array.isArray(value)) return [[[key], value]];
    return answersListed(value).map(([path, inner]) => [[key, ...path], inner]);
  });
}

const LABELS = new Map(
  Object.entries({
    stamp: "A timestamp marks its interval's",
    specifications: "The manufacturer's specifications",
    devices: "Device",
    flameAboveC: "A flame is above (°C)",
    meterReferenceC: "The meter's reference temperature (°C)",
    meterReferenceKPa: "The meter's reference pressure (kPa)",
    ambientKPa: "The site's air pressure (kPa)",
    minTemperatureC: "Lowest temperature (°C)",
    maxTemperatureC: "Highest temperature (°C)",
    minFlowM3PerHour: "Lowest flow (m³/h)",
    maxFlowM3PerHour: "Highest flow (m³/h)",
  }),
);

/** "Engine 1 flow: Unit". */
function answerLabel(path: readonly string[]): string {
  const key = path[path.length - 1];
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  const label = LABELS.get(key) ?? words[0].toUpperCase() + words.slice(1);
  return path.length > 2 ? `${path[1]}: ${label}` : label;
}

export const answerFacts = (answers: SiteAnswers): Fact[] =>
  answersListed(answers).map(([path, value]) => [answerLabel(path), [value].flat().join(", ")]);
