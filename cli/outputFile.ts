/** Writes a command's output file without harm to its input. */
import { existsSync } from "node:fs";
import { rename, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../src/errors";

/** A link, or another spelling of the path, is the same file too. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [one, other].map((file) => stat(file, { bigint: true }).catch(() => undefined)),
  );
  return a !== undefined && a.ino === b?.ino && a.dev === b.dev;
}

/** The file appears whole or not at all. */
export async function writeWhole(file: string, content: Uint8Array | string): Promise<void> {
  const partial = `${file}.${process.pid}.part`;
  try {
    await writeFile(partial, content, { flag: "wx" });
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Users type into workbooks and reports, so an earlier one may hold their work. */
export function checkIsNew(output: string, { force }: { readonly force?: boolean }): void {
  if (force || !existsSync(output)) return;
  throw new InputError(`${output} exists already. Give another name, or --force to replace it.`);
}

/** Refuses a name under which the file could not be written, or that is one of the inputs. */
export async function checkWorkbookTarget(
  output: string,
  inputs: readonly string[],
  extension = ".xlsx",
): Promise<void> {
  for (const input of inputs) {
    if (!(await isSameFile(input, output))) continue;
    throw new InputError(`${output} is the original, which is never changed. Give another name.`);
  }
  const [target, folder] = await Promise.all(
    [output, path.dirname(output)].map((file) => stat(file).catch(() => undefined)),
  );
  if (!output.toLowerCase().endsWith(extension) || (target && !target.isFile())) {
    throw new InputError(
      `${output} cannot be written. Give a file name that ends in ${extension}.`,
    );
  }
  if (!folder?.isDirectory()) {
    throw new InputError(`The folder ${path.dirname(output)} does not exist. Create it first.`);
  }
}
