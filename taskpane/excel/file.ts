/** The workbook as an .xlsx file. */
import { InputError } from "../../src/errors";
import type { Work } from "./run";

const SLICE_BYTES = 2 ** 20;

function promised<T>(call: (done: (result: Office.AsyncResult<T>) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    call(({ status, value, error }) => {
      if (status === Office.AsyncResultStatus.Succeeded) resolve(value);
      else reject(new InputError(`Excel could not hand over the workbook: ${error.message}`));
    }),
  );
}

/** The workbook as it is now, unsaved changes included. */
export async function readWorkbookFile({ signal, onProgress }: Work = {}): Promise<Uint8Array> {
  if (!Office.context.requirements.isSetSupported("CompressedFile", "1.1")) {
    throw new InputError(
      "This Excel cannot hand the workbook to an add-in. Open it in Excel for Windows or Mac, or " +
        'save it and run "firedamp check" or "firedamp plain" on the file.',
    );
  }
  const file = await promised<Office.File>((done) =>
    Office.context.document.getFileAsync(
      Office.FileType.Compressed,
      { sliceSize: SLICE_BYTES },
      done,
    ),
  );
  try {
    const bytes = new Uint8Array(file.size);
    for (let index = 0, offset = 0; index < file.sliceCount; index++) {
      const { data } = await promised<Office.Slice>((done) => file.getSliceAsync(index, done));
      signal?.throwIfAborted();
      bytes.set(data, offset);
      offset += data.length;
      onProgress?.(offset / file.size);
    }
    return bytes;
  } finally {
    // Office keeps two files open at most.
    file.closeAsync();
  }
}

/** Some hosts encode a web address, and some give it as it is, with the "%" of "50% case.xlsx". */
function decoded(path: string): string {
  return path.replace(/(%[\dA-F]{2})+/gi, (codes) => {
    try {
      return decodeURIComponent(codes);
    } catch {
      return codes.replaceAll("%20", " ");
    }
  });
}

/** The workbook's file name without its ending; "Workbook" until it has been saved. */
export function workbookName(): string {
  const url = Office.context.document.url ?? "";
  const path = /^https?:/i.test(url) ? decoded(url.replace(/\?.*/, "")) : url;
  return path.replace(/^.*[\\/]/, "").replace(/\.xl\w+$/i, "") || "Workbook";
}

export function base64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 8192) {
    pieces.push(String.fromCharCode(...bytes.subarray(start, start + 8192)));
  }
  return btoa(pieces.join(""));
}

/** False if Excel refuses, as it may for a large file or under a company's policy. */
export function openAsNewWorkbook(bytes: Uint8Array): Promise<boolean> {
  return Excel.createWorkbook(base64(bytes)).then(
    () => true,
    () => false,
  );
}
