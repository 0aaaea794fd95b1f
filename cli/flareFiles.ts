/** The files that `firedamp flare` and `firedamp logs` read and write. */
import { open, stat } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../src/errors";
import type { LogSource } from "../logs";
import { isSameFile } from "./outputFile";

async function readPart(file: string, start: number, room: Uint8Array): Promise<Uint8Array> {
  const handle = await open(file);
  try {
    const { buffer, bytesRead } = await handle.read(room, {
      position: start,
    });
    if (bytesRead === buffer.length) return buffer;
    throw new InputError(`${file} changed while it was read. Try again, on a copy.`);
  } finally {
    await handle.close();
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
      const read: LogSource["read"] = (start, end, room = new Uint8Array(end - start)) =>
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
