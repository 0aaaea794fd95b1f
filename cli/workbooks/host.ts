/** The preview's engine, as the commands start it. */
import { readFile } from "node:fs/promises";
import path from "node:path";
import type { Metadata } from "../../preview/engine/customFunctions";
import type { PagelessHost } from "../../preview/headless";
import { ADD_IN_FOLDER } from "../addIn";

/** An empty workbook, on which the functions of taskpane/excel then work. */
export async function startHost(): Promise<PagelessHost> {
  const { PagelessHost } = await import("../../preview/headless");
  const metadata = await readFile(path.join(ADD_IN_FOLDER, "functions.json"), "utf8");
  return PagelessHost.start(JSON.parse(metadata) as Metadata);
}
