/** The preview with no page: the pane's own code and the functions, run in Node. */
import { changeWorkbook } from "../taskpane/excel";
import type { WorkbookDescription } from "../templates/description";
import { FunctionRuntime, type Metadata } from "./engine/customFunctions";
import { Host } from "./host";
import type { RoundTrip } from "./office/batch";
import { officeGlobals } from "./office/globals";

const runtime = new FunctionRuntime();
/** There is one `Excel` global, so workbooks take turns. */
let lastAddition: Promise<unknown> = Promise.resolve();

export class PagelessHost extends Host {
  /** Each request of the Excel API so far. */
  readonly roundTrips: RoundTrip[] = [];
  /** The files that the add-in has opened as new workbooks. */
  readonly opened: Uint8Array[] = [];
  private readonly globals = officeGlobals(this, {
    onRoundTrip: (trip) => this.roundTrips.push(trip),
    openWorkbook: (xlsx) => this.opened.push(xlsx),
  });

  /** An empty workbook, which the `Office` and `Excel` globals now stand for. */
  static async start<T extends PagelessHost>(
    this: new (metadata: Metadata, runtime: FunctionRuntime) => T,
    metadata: Metadata,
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
