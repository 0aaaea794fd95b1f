/** The files that `firedamp flare` and `firedamp logs` read and write. */
import { closeSync, openSync, readSync } from "node:fs";
import { stat } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../src/errors";
import type { LogSource } from "../logs";
import { isSameFile } from "./outputFile";

/** At once: the command has nothing else to do, and a wait for each piece adds up. */
function readPart(file: string, start: number, room: Uint8Array): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    if (readSync(descriptor, room, 0, room.length, start) === room.length) return room;
    throw new InputError(`${file} changed while it was read. Try again, on a copy.`);
  } finally {
    closeSync(descriptor);
  }
}

/** Each goes by its own name, or by its path where two share a name. */
export async function fileSources(files: readonly string[]): Promise<LogSource[]> {
  const names = files.map((file) => path.basename(file));
  const areDistinct = new Set(names).size === names.length;
  return Promise.all(
    files.map(async (file, index) => {
      const stats = await stat(file).catch(() => undefined);
      if (!stats?.isFile()) {
        const fault = stats ? "is not a plain file" : "does not exist";
        throw new InputError(`${file} ${fault}. Give the path of each of the logger's files.`);
      }
      const read: LogSource["read"] = async (start, end, room = new Uint8Array(end - start)) =>
        readPart(file, start, room);
      return { name: areDistinct ? names[index] : file, size: stats.size, read };
    }),
  );
}

export async function checkOutputFile(
  output: string,
  inputs: readonly string[],
  flag: string,
): Promise<void> {
  for (const input of inputs) {
    if (!(await isSameFile(input, output))) continue;
    throw new InputError(`${output} is a log, which is never changed. Give ${flag} another name.`);
  }
  const [target, folder] = await Promise.all(
    [output, path.dirname(output)].map((file) => stat(file).catch(() => undefined)),
  );
  if (folder?.isDirectory() && (!target || target.isFile())) return;
  throw new InputError(`${output} cannot be written. Give ${flag} a file in a folder that exists.`);
}
