/** The added sheet that says what became of each call. */
import { FORMATS } from "../../functions/native";
import { InputError } from "../../src/errors";
import { snapshotOf } from "../../templates/fileSnapshot";
import { readRecords, type WorkbookRecord } from "../../templates/record";
import { VERDICTS } from "../../templates/roles";
import type { Snapshot } from "../../templates/snapshot";
import { runsOf } from "../areas";
import type { Calculator } from "../formulas/calculator";
import { entryOf } from "../formulas/catalogue";
import { placeOf } from "../formulas/references";
import { copiedTo } from "../../xlsx/formulas";
import { asTyped } from "../formulas/syntax";
import { interpretationsFor } from "../interpretations";
import { summaryOf } from "../summaries";
import { templatesIn } from "../templates";
import { cellAt } from "../../xlsx/sheet";
import type { Region, Workbook } from "../../xlsx/workbook";
import { freeName, type NewSheet } from "../../xlsx/write";
import { LIST_SHEET } from "../addedSheets";
import type { CallRecord } from "./calls";
import type { Conversion } from "./conversion";
import { Page, type Look } from "./page";
import { resultsToCompare, unconfirmedRuns } from "./results";
import { titleOf, verdictOf } from "./workingSheets";

type Entry =
  | string
  | number
  | undefined
  | { readonly formula: string; readonly style: Look }
  | { readonly link: string };

interface Section {
  readonly title: string;
  readonly note?: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly Entry[])[];
  /** What its last column tests, for the verdict at the top. */
  readonly test?: { readonly label: string; readonly failure: string };
}

const WIDTHS = [28, 42, 36, 24, 17, 17, 10];
const FIRST_FIGURE = 4;
const CHECK_COLUMN = "G";
const CHANGED = "changed";
const UNCONFIRMED = "not known";
/** With four decimals, a larger sum could show as ###. */
const LARGE = 1e8;
/** As a share of a sum. Programs differ in the last digits of a rate that they search for. */
const TOLERANCE = { call: 1e-9, other: 1e-6 };
/** The longest list that is still of use, and far within a sheet. */
const MAX_LISTED = 100_000;
const MAX_QUOTED = 500;
const NO_RECORD =
  "A template here is of format 1, which lacks later corrections, or its record cannot be read. So only the interpretations of its functions are listed, and what they say of a template may not hold for it.";

const OUTCOMES: Record<CallRecord["outcome"], string> = {
  converted: "Converted.",
  kept: "Keeps a value.",
  error: "Stays an error; fix the original and make a new copy.",
  left: "Left as it was.",
};

const unique = (texts: readonly string[]): string[] => [...new Set(texts)].filter(Boolean);

/** The formula of the region's first cell, as its author saw it. */
function writtenIn({ sheet, row, column }: Region): string {
  const cell = cellAt(sheet, row, column);
  if (!cell?.formula) return "";
  const text = `=${asTyped(copiedTo(cell.formula, cell))}`;
  return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
}

function described(records: readonly CallRecord[], written?: string): string[] {
  const names = unique(records.map(({ name }) => name));
  const sources = unique(names.map((name) => entryOf(name.replace(".", "_"))?.source ?? ""));
  const outcomes = unique(
    records.map(({ outcome, note }) => `${OUTCOMES[outcome]} ${note}`.trim()),
  );
  return [written ?? names.join(", "), sources.join("; "), outcomes.join(" ")];
}

/** The original's result beside the copy's, so that no difference passes unseen. */
function tieOut(calculator: Calculator, region: Region, kind: keyof typeof TOLERANCE): Entry[] {
  const values = calculator.gridOf({ kind: "reference", region, text: "" })?.flat() ?? [];
  const numbers = values.filter((value) => typeof value === "number");
  const isUnsound = values.some(
    (value) => value === undefined || (value && typeof value === "object"),
  );
  if (isUnsound || (kind === "call" && numbers.length === 0)) return [];
  const total = numbers.reduce((sum, value) => sum + value, 0);
  const scale = numbers.reduce((sum, value) => sum + Math.abs(value), 0);
  // A sheet's own check of a balance leaves a remainder in one program, and 0 in another.
  const size = kind === "call" ? scale || 1 : Math.max(scale, 1);
  const margin = (TOLERANCE[kind] * size).toExponential(1).toUpperCase();
  return [
    total,
    { formula: `SUM(${placeOf(region)})`, style: "formula" },
    { formula: verdictOf(`ABS(F#-E#)<=${margin}`, CHANGED), style: "check" },
  ];
}

function callsSection(workbook: Workbook, conversion: Conversion): Section {
  const { cells, others, calculator, calls } = conversion;
  const keyOf = ({ records }: (typeof cells)[number]): string =>
    records.map(({ name, outcome, note }) => name + outcome + note).join();
  const inCells = workbook.sheets.flatMap((sheet) =>
    runsOf(
      cells.filter((cell) => cell.sheet === sheet),
      keyOf,
    ).map(({ items, ...area }) => {
      const region = { ...area, sheet };
      // Without its add-in, another add-in's call has no result to compare.
      const isOurs = items[0].records.every(({ outcome }) => outcome !== "left");
      const { row, column } = calls.finder.wordsFor(region);
      const written = unique([row || column, writtenIn(region)]).join("\n");
      return [
        { link: placeOf(region) },
        ...described(items[0].records, written),
        ...(isOurs ? tieOut(calculator, region, "call") : []),
      ];
    }),
  );
  return {
    title: LIST_SHEET.calls,
    headings: [
      "Cells",
      "In the original (first cell)",
      "Equation",
      "In this copy",
      "Sum, by the add-in",
      "Sum, in this copy",
      "Check",
    ],
    rows: [...others.map((record) => [record.place, ...described([record])]), ...inCells],
    test: { label: "Results are the add-in's", failure: CHANGED },
  };
}

function otherResultsSection(workbook: Workbook, { results, calculator }: Conversion): Section {
  return {
    title: "Other results that this program calculates",
    note: "Where one has changed and its inputs have not, the original was out of date, or this program lacks a function or reads it otherwise than Excel does. A result from today's date changes too.",
    headings: [
      "Cells",
      "In the original (first cell)",
      "",
      "",
      "Sum, in the original",
      "Sum, in this copy",
      "Check",
    ],
    rows: resultsToCompare(workbook, results).map((region) => [
      { link: placeOf(region) },
      writtenIn(region),
      undefined,
      undefined,
      ...tieOut(calculator, region, "other"),
    ]),
    test: { label: "Other results are as saved", failure: CHANGED },
  };
}

const lastColumn = (formula: string): Entry[] => [
  undefined,
  undefined,
  { formula, style: "check" },
];

function unconfirmedSection(workbook: Workbook, { results }: Conversion): Section {
  return {
    title: "Results that may be out of date: the copy cannot calculate them by itself",
    headings: ["Cells", "In the original (first cell)", "Why", "", "", "", "Check"],
    rows: unconfirmedRuns(workbook, results).map((run) => [
      { link: placeOf(run) },
      writtenIn(run),
      run.why,
      undefined,
      ...lastColumn(`"${UNCONFIRMED}"`),
    ]),
    test: { label: "Results are up to date", failure: UNCONFIRMED },
  };
}

function keptSection({ calls }: Conversion): Section {
  return {
    title: "Kept as values",
    headings: ["Value", "For", "What it is", "Why", "Kept"],
    rows: calls.kept.map(({ address, place, label, why }) => [
      { link: address.replaceAll("$", "") },
      place,
      label,
      why,
      { formula: address, style: "kept" },
    ]),
  };
}

function workingSection({ calls }: Conversion): Section {
  return {
    title: "The working",
    headings: ["Starts at", "For"],
    rows: calls.sheets.starts.map(({ section, page, row }) => [
      { link: page.address(row, 0) },
      titleOf(section),
    ]),
  };
}

function checksSection({ calls }: Conversion): Section {
  return {
    title: "Checks of kept values and of the working's layout",
    headings: ["Cell", "For", "What must hold", "", "", "", "Check"],
    rows: calls.checks.map(({ address, place, label }) => [
      { link: address.replaceAll("$", "") },
      place,
      label,
      undefined,
      ...lastColumn(address),
    ]),
    test: { label: "Kept values and layout hold", failure: VERDICTS.fail },
  };
}

function inputsSection(workbook: Workbook, { calls }: Conversion): Section {
  const rows = workbook.sheets.flatMap((sheet) => {
    const watched = calls.watched.filter((region) => region.sheet === sheet);
    return runsOf(watched, ({ allowsEmptyText }) => String(allowsEmptyText)).map((run) => {
      const range = placeOf({ ...run, sheet });
      const texts = run.items[0].allowsEmptyText
        ? `ISTEXT(${range})*(TRIM(${range})<>"")`
        : `--ISTEXT(${range})`;
      return [
        { link: range },
        undefined,
        undefined,
        undefined,
        ...lastColumn(verdictOf(`SUMPRODUCT(${texts})=0`)),
      ];
    });
  });
  return {
    title:
      "Inputs that must stay numbers: the add-in reads a number stored as text, but SUM skips it",
    headings: ["Cells", "", "", "", "", "", "Check"],
    rows,
    test: { label: "Inputs are numbers", failure: VERDICTS.fail },
  };
}

/** A record that was damaged does not stop the copy. */
function recordsIn(snapshot: Snapshot): WorkbookRecord[] {
  try {
    return readRecords(snapshot);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function interpretationsSection(
  workbook: Workbook,
  { calculator }: Conversion,
  calls: readonly CallRecord[],
): Section {
  const snapshot = snapshotOf(workbook);
  const records = recordsIn(snapshot);
  const texts = interpretationsFor(snapshot, records, new Set(calls.map(({ name }) => name)));
  return {
    title: "Interpretations of the texts",
    note: templatesIn(workbook, calculator).length > records.length ? NO_RECORD : undefined,
    headings: ["Text", "Place", "The text", "This workbook"],
    rows: texts.flatMap(({ text, interpretations }) =>
      interpretations.map(({ place, printed, applied }) => [text, place, printed, applied]),
    ),
  };
}

/** In a formula, "#" after a column's letter stands for the row. Returns the first and last row. */
function writeSection(page: Page, { title, note, headings, rows }: Section): [number, number] {
  page.band(title, page.length + 1);
  if (note) page.note(note);
  const top = page.length - 1;
  if (rows.length === 0) page.note("None.");
  else {
    WIDTHS.forEach((_, at) => {
      page.value(
        top + 1,
        at,
        headings[at] || null,
        at < FIRST_FIGURE ? "heading" : "figuresHeading",
      );
    });
  }
  rows.slice(0, MAX_LISTED).forEach((entries, index) => {
    const row = top + 2 + index;
    const isLarge = entries.some((entry) => typeof entry === "number" && Math.abs(entry) >= LARGE);
    const format = isLarge ? FORMATS.scientific : FORMATS.any;
    // A text in the last column takes the rest of the row.
    (typeof entries[headings.length - 1] === "string" ? headings : WIDTHS).forEach((_, column) => {
      const entry = entries[column];
      if (typeof entry === "number") page.value(row, column, entry, "formula", format);
      else if (typeof entry === "string" && column === headings.length - 1)
        page.across(row, column, entry, "label");
      else if (typeof entry !== "object") page.value(row, column, entry, "label");
      else if ("link" in entry) page.link(row, column, entry.link);
      else {
        const formula = entry.formula.replace("F#-E#", `F${row + 1}-E${row + 1}`);
        page.formula(row, column, formula, entry.style, { format });
      }
    });
  });
  if (rows.length > MAX_LISTED) page.note(`And ${rows.length - MAX_LISTED} more.`);
  return [top + 3, page.length];
}

export function listSheet(
  workbook: Workbook,
  conversion: Conversion,
  records: readonly CallRecord[],
  onResults: string,
): NewSheet {
  const sheet = new Page(freeName(workbook, LIST_SHEET.name), WIDTHS);
  sheet.value(0, 0, LIST_SHEET.title, "title");
  [
    `Made by Firedamp ${FIREDAMP_VERSION}, which is not an official UNFCCC tool. ${summaryOf(records)}`,
    "The formulas read the same input cells as the calls did, and recalculate without the add-in. A cell that has a working links to it.",
    "They do not refuse bad input as the add-in does: a share of 90 in place of 90% gives a wrong number.",
    "The added sheets are calculated as the file opens. If their figures are blank, choose Enable Editing. In LibreOffice, press Ctrl+Shift+F9 to calculate every sheet afresh.",
    ...(onResults ? [onResults] : []),
  ].forEach((line) => sheet.note(line));
  const sections = [
    unconfirmedSection(workbook, conversion),
    keptSection(conversion),
    checksSection(conversion),
    workingSection(conversion),
    callsSection(workbook, conversion),
    interpretationsSection(workbook, conversion, records),
    inputsSection(workbook, conversion),
    otherResultsSection(workbook, conversion),
  ].filter(({ rows, test }) => rows.length > 0 || !test);
  const tests = sections.flatMap(({ test }) => test ?? []);
  const firstVerdict = sheet.length + 1;
  tests.forEach(({ label }, index) => sheet.value(firstVerdict + index, 0, label, "label"));
  if (tests.length > 0) sheet.showFailures(1, firstVerdict, firstVerdict + tests.length - 1);
  for (const section of sections) {
    const [first, last] = writeSection(sheet, section);
    if (!section.test) continue;
    const { failure } = section.test;
    sheet.showFailures(WIDTHS.length - 1, first - 1, last - 1);
    const condition = `COUNTIF(${CHECK_COLUMN}${first}:${CHECK_COLUMN}${last},"${failure}")=0`;
    sheet.formula(
      firstVerdict + tests.indexOf(section.test),
      1,
      verdictOf(condition, failure),
      "check",
    );
  }
  return sheet.finish();
}
