/** How a file's bytes stand for letters. */
import { InputError } from "../../src/errors";
import { countKnownWords } from "./headings";

const SAVE_AS = "Open it in Excel, and save it as .xlsx or CSV.";
const OTHER_FORMATS: readonly [start: RegExp, what: string, remedy: string][] = [
  [/^ÐÏ.à/s, "an old Excel workbook (.xls), or one with a password", SAVE_AS],
  [/^\p{Cc}\x8b/u, "a gzip archive", "Unpack it first."],
  [/^(7z¼¯|Rar!)/, "an archive", "Unpack it first."],
  [/^%PDF/, "a PDF file", "Export the log as CSV with the logger's program."],
  [/^(SQLite format|.{4}Standard (Jet|ACE) DB)/s, "a database", "Export its table as CSV."],
  [/^PAR1/, "a Parquet file", "Export it as CSV."],
];
/** These are text, in any encoding. */
const MARKUP: readonly [start: RegExp, what: string, remedy: string][] = [
  [/^\s*(<|MIME-Version)[^]*<(html|table)\b(?![^]*ss:)/i, "an HTML page", SAVE_AS],
  [/^\s*<(\?xml|\w+[^>]*>\s*<)/, "an XML file", SAVE_AS],
  [/^\s*(\[\s*)?\{\s*"/, "a JSON file", "Export the log as CSV."],
];

const CODE_PAGES = [
  ...["windows-1252", "windows-1250", "windows-1251", "gb18030", "koi8-r", "ibm866"],
  ...["shift_jis", "big5", "euc-kr"],
];

function refuseFormats(name: string, start: string, formats: typeof MARKUP): void {
  const [, what, remedy] = formats.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) throw new InputError(`${name} is ${what}, which cannot be read. ${remedy}`);
}

function utf16Of(head: Uint8Array): string | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const first = head.subarray(0, 2000);
  const [even, odd] = [0, 1].map(
    (side) => first.filter((byte, index) => byte === 0 && index % 2 === side).length,
  );
  if (Math.abs(even - odd) <= first.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function isUtf8(head: Uint8Array): boolean {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return true;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(head, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/**
 * A log is digits but for one line, too little for a detector that counts letters.
 * The code page that spells the most known headings wins. Digits are the same in all of them.
 */
function codePageOf(head: Uint8Array): string {
  const top = head.subarray(0, 16_384);
  const scores = CODE_PAGES.map((page) => countKnownWords(new TextDecoder(page).decode(top)));
  return CODE_PAGES[scores.indexOf(Math.max(...scores))];
}

function knownEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`The encoding "${label}" is not known. Use one such as windows-1250.`);
  }
}

/** `text` is the decoded head of the file. NULs do not count: a power cut leaves them in a sound log. */
export function checkIsText(name: string, text: string): void {
  const start = text.replaceAll("\0", "").slice(0, 4096);
  if (text.trim() === "") throw new InputError(`${name} is empty. Export the log again.`);
  refuseFormats(name, start, MARKUP);
  // Those from 0x80 on are letters of a code page that was not recognised.
  const controls = start.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;
  if (controls < start.length / 20) return;
  throw new InputError(
    `${name} is not a text file. Export the log as CSV with the logger's program.`,
  );
}

export function encodingOf(name: string, head: Uint8Array, stated?: string): string {
  refuseFormats(name, String.fromCharCode(...head.subarray(0, 24)), OTHER_FORMATS);
  if (stated !== undefined) return knownEncoding(stated);
  return utf16Of(head) ?? (isUtf8(head) ? "utf-8" : codePageOf(head));
}
