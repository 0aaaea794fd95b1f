/** The preview with no page: the add-in's source, run in Node for tests, examples and benchmarks. */
import { FunctionRuntime, type Metadata } from "../preview/engine/customFunctions";
import { Host } from "../preview/host";
import type { RoundTrip } from "../preview/office/batch";
import { officeGlobals } from "../preview/office/globals";
import { changeWorkbook } from "../taskpane/excel";
import type { WorkbookDescription } from "../templates/description";
import { describeBeside, type Template } from "../templates/template";
import { readMetadata } from "./catalogue/read";

const metadata = readMetadata("https://localhost") as Metadata;
const runtime = new FunctionRuntime();
/** There is one `Excel` global, so workbooks take turns. */
let lastAddition: Promise<unknown> = Promise.resolve();

export class HeadlessHost extends Host {
  /** Each request of the Excel API so far. */
  readonly roundTrips: RoundTrip[] = [];
  /** The files that the add-in has opened as new workbooks. */
  readonly opened: Uint8Array[] = [];
  private readonly globals = officeGlobals(this, {
    onRoundTrip: (trip) => this.roundTrips.push(trip),
    openWorkbook: (xlsx) => this.opened.push(xlsx),
  });

  /** An empty workbook, which the `Office` and `Excel` globals now stand for. */
  static async open<T extends HeadlessHost>(
    this: new (metadata: Metadata, runtime: FunctionRuntime) => T,
  ): Promise<T> {
    Object.assign(globalThis, { CustomFunctions: runtime.CustomFunctions });
    await import("../functions");
    const host = new this(metadata, runtime);
    host.activate();
    return host;
  }

  activate(): void {
    Object.assign(globalThis, this.globals);
  }

  /** Scaffolds through the pane's own writer. */
  async add(description: WorkbookDescription): Promise<void> {
    const addition = lastAddition.then(() => {
      this.activate();
      return changeWorkbook({ add: description });
    });
    lastAddition = addition.catch(() => undefined);
    await addition;
  }
}

/** A workbook that holds only the template, filled with its made-up example. */
export async function openExample(template: Template): Promise<HeadlessHost> {
  const host = await HeadlessHost.open();
  await host.add(describeBeside(template, { ...template.showcase, example: true }));
  host.workbook.deleteSheet(host.workbook.sheets[0]);
  return host;
}
