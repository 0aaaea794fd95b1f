/** How a file's bytes stand for letters. */
import { InputError } from "../../src/errors";
import { countKnownWords } from "./headings";

const OTHER_FORMATS: readonly [signature: string, what: string][] = [
  ["PK\x03\x04", "a workbook or a zip archive"],
  ["\xd0\xcf\x11\xe0", "an old Excel workbook"],
  ["\x1f\x8b", "a gzip archive"],
  ["%PDF", "a PDF file"],
];

const CODE_PAGES = ["windows-1252", "windows-1250", "windows-1251", "gb18030", "koi8-r", "ibm866"];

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
 * A log is digits but for one line, too little for a detector that counts letters, such as chardet.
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
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls < start.length / 20) return;
  throw new InputError(
    `${name} is not a text file. Export the log as CSV with the logger's program.`,
  );
}

export function encodingOf(name: string, head: Uint8Array, stated?: string): string {
  const start = String.fromCharCode(...head.subarray(0, 4));
  const other = OTHER_FORMATS.find(([signature]) => start.startsWith(signature));
  if (other) {
    throw new InputError(`${name} is ${other[1]}, not a text file. Save the log in it as CSV.`);
  }
  if (stated !== undefined) return knownEncoding(stated);
  return utf16Of(head) ?? (isUtf8(head) ? "utf-8" : codePageOf(head));
}
