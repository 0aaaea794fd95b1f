/** The preview with no page, on the add-in's source: for tests, examples and benchmarks. */
import type { FunctionRuntime, Metadata } from "../preview/engine/customFunctions";
import { PagelessHost } from "../preview/headless";
import { describeBeside, type Template } from "../templates/template";
import { readMetadata } from "./catalogue/read";

export const METADATA = readMetadata("https://localhost") as Metadata;

export class HeadlessHost extends PagelessHost {
  /** The file's workbook or an empty one, which the `Office` and `Excel` globals now stand for. */
  static async open<T extends HeadlessHost>(
    this: new (metadata: Metadata, runtime: FunctionRuntime) => T,
    xlsx?: Uint8Array,
  ): Promise<T> {
    const host = (await PagelessHost.start.call(this, METADATA)) as T;
    if (xlsx) await host.load(xlsx);
    return host;
  }
}

/** A workbook that holds only the template, filled with its made-up example. */
export async function openExample(template: Template): Promise<HeadlessHost> {
  const host = await HeadlessHost.open();
  await host.add(describeBeside(template, { ...template.showcase, example: true }));
  host.workbook.deleteSheet(host.workbook.sheets[0]);
  return host;
}
