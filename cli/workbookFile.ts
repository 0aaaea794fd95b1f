import { readFile, stat } from "node:fs/promises";
import { MAX_UNPACKED_BYTES, tooLarge } from "../xlsx/archive";
import { InputError } from "../src/errors";

/** Hands the file's bytes to `use`, and puts its name before any refusal. */
export async function withWorkbookFile<Result>(
  file: string,
  use: (bytes: Uint8Array) => Promise<Result>,
): Promise<Result> {
  try {
    const stats = await stat(file).catch(() => undefined);
    if (!stats?.isFile())
      throw new InputError("There is no such file. Give the path of an .xlsx workbook.");
    if (stats.size > MAX_UNPACKED_BYTES) throw tooLarge();
    return await use(await readFile(file));
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
}
