/** Recalculates workbooks in LibreOffice, which knows nothing of the add-in. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { cellXml, SheetEdits } from "../../xlsx/write";
import { cellAt, errorIn } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { replacing } from "../../xlsx/xml";
import { parseArea } from "../../xlsx/addresses";
import { findProgram } from "./programs";

/** Making a profile is most of LibreOffice's start, so each worker keeps its own between calls. */
const PROFILE = path.join(__dirname, "../../.cache/libreoffice", process.env.JEST_WORKER_ID ?? "1");

const atOnce = () => undefined;

/** "Sheet!A1:B2" or "'A sheet'!A1", as a region of the workbook. */
export function regionIn(book: Workbook, reference: string) {
  const cut = reference.lastIndexOf("!");
  const name = reference.slice(0, cut).replace(/^'|'$/g, "").replaceAll("''", "'");
  const sheet = cut < 0 ? book.sheets[0] : book.sheets.find((each) => each.name === name);
  if (!sheet) throw new Error(`No sheet for ${reference}`);
  return { sheet, ...parseArea(reference.slice(cut + 1))! };
}

/** A blank is null, and an error is its code. */
export function valuesIn(book: Workbook, reference: string): any[][] {
  const { sheet, row, column, rows, columns } = regionIn(book, reference);
  return Array.from({ length: rows }, (_, r) =>
    Array.from({ length: columns }, (_, c) => {
      const value = cellAt(sheet, row + r, column + c)?.value ?? null;
      return errorIn(value) ?? value;
    }),
  );
}

/** The workbook with other constants in some cells, as if a user had typed them. */
export async function withCells(bytes: Uint8Array, cells: Record<string, any>) {
  const book = await readWorkbook(bytes);
  const changes = Object.entries(cells).map(([reference, value]) => ({
    ...regionIn(book, reference),
    contents: [[{ value }]],
  }));
  for (const sheet of book.sheets) {
    const edits = new SheetEdits(sheet, book.parts.text(sheet.part));
    for (const change of changes) if (change.sheet === sheet) edits.add(change);
    book.parts.edit(sheet.part, edits.finish());
  }
  return book.parts.save(atOnce);
}

/** The workbook without the stored result of any formula. */
export async function withoutCachedValues(bytes: Uint8Array) {
  const { parts, sheets } = await readWorkbook(bytes);
  for (const { part, rows, root } of sheets) {
    const xml = parts.text(part);
    const edits = rows.flatMap((row) =>
      row!.cells.flatMap((cell) => {
        if (cell!.anchor) return replacing(cell!, cellXml(root.prefix, cell!, {}));
        if (!cell!.formula) return [];
        const bare = xml.slice(cell!.start, cell!.end).replace(/<(\w+:)?v[ >].*v>/s, "");
        return replacing(cell!, bare.replace(/^([^>]*) t="\w+"/, "$1"));
      }),
    );
    parts.edit(part, edits);
  }
  return parts.save(atOnce);
}

/** Each workbook, opened and saved again. One call starts LibreOffice once. */
export function resaved(...workbooks: Uint8Array[]): Uint8Array[] {
  const folder = mkdtempSync(path.join(tmpdir(), "firedamp-"));
  try {
    const names = workbooks.map((_, index) => `${index}.xlsx`);
    workbooks.forEach((bytes, index) => writeFileSync(path.join(folder, names[index]), bytes));
    const profile = `-env:UserInstallation=${pathToFileURL(PROFILE)}`;
    const command = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...names];
    execFileSync(findProgram("LibreOffice")!, command, { cwd: folder, stdio: "pipe" });
    return names.map((name) => readFileSync(path.join(folder, "out", name)));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Each workbook, calculated afresh. */
export async function recalculated(...workbooks: Uint8Array[]): Promise<Workbook[]> {
  const bare = await Promise.all(workbooks.map(withoutCachedValues));
  return Promise.all(resaved(...bare).map((bytes) => readWorkbook(bytes)));
}

/** Numbers to 1e-9 of their size; `floor` is the size below which rounding noise is allowed. */
export function agrees(actual: unknown, expected: unknown, floor = 1e-3): boolean {
  if (typeof expected === "number" && typeof actual === "number") {
    return Math.abs(actual - expected) <= 1e-9 * Math.max(Math.abs(expected), floor);
  }
  // LibreOffice saves a logical result as a number unless its cell is formatted as one.
  if (typeof expected === "boolean") return Number(actual) === Number(expected);
  return (actual ?? "") === (expected ?? "");
}
