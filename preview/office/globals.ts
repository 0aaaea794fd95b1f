/** The `Office` and `Excel` globals: only the API that the add-in uses, and no laxer than Excel. */
import type { Host } from "../host";
import { Refusal } from "../workbook/values";
import { Batch, type RoundTrip } from "./batch";
import { between, oneOf } from "./checks";
import { bytesOf } from "./shapes";
import { requestContext } from "./workbook";

/** What the window around the workbook does for the add-in. */
export interface Shell {
  /** The last of the add-in's running batches has ended. */
  readonly onIdle?: () => void;
  readonly onRoundTrip?: (trip: RoundTrip) => void;
  readonly openWorkbook: (xlsx: Uint8Array) => void;
}

/** The least that the manifest asks for, so that a missing guard shows. */
const REQUIREMENT_SETS: Readonly<Record<string, number>> = {
  ExcelApi: 12,
  SharedRuntime: 1,
  CustomFunctionsRuntime: 2,
  CompressedFile: 1,
};
const MAX_SLICE_BYTES = 4 * 2 ** 20;
const MAX_OPEN_FILES = 2;

type Callback = (result: object) => void;

function isSetSupported(name: string, version = "1.1"): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major === 1 && minor <= REQUIREMENT_SETS[name];
}

/** Reading a member that the object lacks throws. */
function strict<T extends object>(path: string, object: T): T {
  return new Proxy(object, {
    get(target, member) {
      if (member in target || typeof member === "symbol") return Reflect.get(target, member);
      throw new Refusal(`The preview has no ${path}.${member}.`, "ApiNotFound");
    },
  });
}

function answer(callback: Callback, work: () => unknown): void {
  const outcome = (): object => {
    try {
      return { status: "succeeded", value: work() };
    } catch (error) {
      return { status: "failed", error };
    }
  };
  setTimeout(() => callback(outcome()));
}

function officeDocument(host: Host): object {
  let openFiles = 0;
  const open = (type: unknown, sliceSize: number): object => {
    oneOf(type, "compressed");
    between(sliceSize, 1, MAX_SLICE_BYTES);
    if (openFiles === MAX_OPEN_FILES) throw new Refusal("Two files are open already.");
    const bytes = host.xlsx();
    const sliceCount = Math.ceil(bytes.length / sliceSize);
    const slice = (index: number): object => {
      const start = between(index, 0, sliceCount - 1) * sliceSize;
      return { data: Array.from(bytes.subarray(start, start + sliceSize)) };
    };
    openFiles++;
    return {
      size: bytes.length,
      sliceCount,
      getSliceAsync: (index: number, done: Callback) => answer(done, () => slice(index)),
      closeAsync: () => void openFiles--,
    };
  };
  return strict("Office.context.document", {
    // That of a workbook that has not been saved.
    url: "",
    getFileAsync: (type: unknown, { sliceSize }: { sliceSize: number }, done: Callback) =>
      answer(done, () => open(type, sliceSize)),
  });
}

export function officeGlobals(host: Host, shell: Shell): { Office: object; Excel: object } {
  const application = { host: "Excel", platform: "Preview" };
  const Office = strict("Office", {
    onReady: async () => application,
    AsyncResultStatus: { Succeeded: "succeeded", Failed: "failed" },
    FileType: { Compressed: "compressed" },
    context: strict("Office.context", {
      diagnostics: { ...application, version: "(simulated)" },
      requirements: { isSetSupported },
      // As in an Excel that reports none: the pane then follows the browser's theme.
      officeTheme: undefined,
      document: officeDocument(host),
    }),
  });
  let running = 0;
  const Excel = strict("Excel", {
    async run(...args: unknown[]) {
      const batch = new Batch(requestContext(host), shell.onRoundTrip);
      running++;
      try {
        const result = await (args.at(-1) as (context: object) => Promise<unknown>)(batch.context);
        await batch.sync();
        return result;
      } finally {
        if (--running === 0) shell.onIdle?.();
      }
    },
    createWorkbook: async (base64: string) => shell.openWorkbook(bytesOf(base64)),
  });
  return { Office, Excel };
}
