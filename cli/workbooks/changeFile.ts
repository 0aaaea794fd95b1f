/** Opens a workbook's file, lets the pane's code change it, and saves it under another name. */
import { resultsNotCalculated, signatureIn } from "../../preview/file/notices";
import type { Origin } from "../../preview/file/open";
import type { PagelessHost } from "../../preview/headless";
import { InputError } from "../../src/errors";
import { writeWhole } from "../outputFile";
import { withWorkbookFile } from "../workbookFile";
import { startHost } from "./host";

const REMEDY = "Move each to a sheet of your own, or remove it, and try again.";

export interface Changed<Result> {
  readonly result: Result;
  /** What the user should know of the saved file, each as a sentence. */
  readonly notes: readonly string[];
}

export function refuseLosses(losses: readonly string[]): void {
  if (losses.length === 0) return;
  const lines = losses.map((loss) => `  ${loss}`);
  throw new InputError(
    ["Nothing was written, as the new file would lose:", ...lines, REMEDY].join("\n"),
  );
}

/** `output` appears whole or not at all, and `input` is only read. */
export async function changeFile<Result>(
  input: string,
  output: string,
  change: (host: PagelessHost) => Promise<Result>,
): Promise<Changed<Result>> {
  return withWorkbookFile(input, async (bytes) => {
    const host = await startHost();
    await host.load(bytes);
    const result = await change(host);
    refuseLosses(signatureIn((host.origin as Origin).file));
    await writeWhole(output, host.xlsx());
    return { result, notes: resultsNotCalculated(host) };
  });
}
