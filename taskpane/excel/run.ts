/** Runs a batch against Excel, and words its failures for the user. */
import { InputError } from "../../src/errors";

/** Long work reports its progress, from 0 to 1, and stops when the signal says so. */
export interface Work {
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

/** A part of the work, which fills the progress bar between two fractions. */
export function stretch({ signal, onProgress }: Work, from: number, to: number): Work {
  return { signal, onProgress: (done) => onProgress?.(from + (to - from) * done) };
}

const TOO_LARGE = "That is more than Excel passes at once. Try it in Excel for Windows or Mac.";
const PLAIN_WORDS: Readonly<Record<string, string>> = {
  AccessDenied: "Excel refused the change. Check that the sheet is not protected or read-only.",
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, then try again.",
  InvalidSelection: "Select one rectangle of cells, then try again.",
  ItemNotFound: "A sheet or a name is no longer in the workbook. Was it renamed or deleted?",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
  Timeout: "Excel took too long to answer. Wait until it has finished calculating, then try again.",
};

/** With these, Excel turns down one call and is ready for the next. */
const REFUSALS = new Set([
  "AccessDenied",
  "ApiNotFound",
  "FormulaLengthExceedsLimit",
  "GeneralException",
  "InvalidArgument",
  "InvalidOperation",
  "ItemAlreadyExists",
  "NotImplemented",
  "OperationCellsExceedLimit",
  "UnsupportedFeature",
  "UnsupportedOperation",
  "UnsupportedSheet",
]);

export function errorCode(error: unknown): string {
  return String((error as Partial<OfficeExtension.Error> | null)?.code);
}

export const isRefusal = (error: unknown): error is OfficeExtension.Error =>
  REFUSALS.has(errorCode(error));

/** Sends what is queued. False if Excel refuses it; any other failure is thrown. */
export async function isAccepted(context: Excel.RequestContext): Promise<boolean> {
  try {
    await context.sync();
    return true;
  } catch (error) {
    if (isRefusal(error)) return false;
    throw error;
  }
}

/** Excel's own words, with the member of its API that it refused. */
export function reasonFor({ message, debugInfo }: OfficeExtension.Error): string {
  return debugInfo?.errorLocation ? `${message} (${debugInfo.errorLocation})` : message;
}

/** While the user is editing a cell, the batch waits rather than fails. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    const refusal = isRefusal(error) && `Excel refused a request: ${reasonFor(error)}`;
    const words = PLAIN_WORDS[errorCode(error)] ?? refusal;
    throw words ? new InputError(words, { cause: error }) : error;
  }
}

let lastChange: Promise<unknown> = Promise.resolve();

/** One change at a time: two could choose the same names, and the loser would undo the winner. */
export function inTurn<T>(change: () => Promise<T>): Promise<T> {
  const outcome = lastChange.then(change);
  lastChange = outcome.catch(() => undefined);
  return outcome;
}
