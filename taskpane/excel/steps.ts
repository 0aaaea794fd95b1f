/** Sends queued changes to Excel in as few requests as its size limit allows. */
import { InputError } from "../../src/errors";
import { isRefusal, reasonFor, type Work } from "./run";

export interface Step {
  /** For messages: "the cells A1:B9", "the page zoom". */
  readonly what: string;
  readonly sheet?: string;
  /** No figure depends on it, so the work goes on if Excel refuses it. */
  readonly isCosmetic?: boolean;
  /** About how much it adds to a request. */
  readonly bytes: number;
  readonly queue: () => void;
}

/** Excel on the web refuses a request of 5 MB. Staying well below also keeps Cancel prompt. */
const REQUEST_BYTES = 1_000_000;
/** What office.js sends for one property or method call, its object's path included. */
const CALL_BYTES = 250;
/** Each refusal costs a request, so what Excel keeps refusing on a sheet is not tried again. */
const MOST_REFUSALS = 3;

export function step(what: string, calls: number, queue: () => void, dataBytes = 0): Step {
  return { what, bytes: (calls + 1) * CALL_BYTES + dataBytes, queue };
}

export function cosmetic(what: string, calls: number, queue: () => void): Step {
  return { ...step(what, calls, queue), isCosmetic: true };
}

export const stepsOn = (sheet: string, steps: readonly Step[]): Step[] =>
  steps.map((one) => ({ ...one, sheet }));

export const titleOf = ({ what, sheet }: Pick<Step, "what" | "sheet">): string =>
  sheet === undefined ? what : `${what} on "${sheet}"`;

/** Cosmetics travel apart, so that a refusal of them is harmless even if Excel does not place it. */
function nextRequest(steps: readonly Step[]): Step[] {
  let bytes = 0;
  const end = steps.findIndex((next, index) => {
    bytes += next.bytes;
    return index > 0 && (bytes > REQUEST_BYTES || next.isCosmetic !== steps[0].isCosmetic);
  });
  return steps.slice(0, end < 0 ? undefined : end);
}

/** Sends a request. Excel stops at the first call that it refuses, and its trace says where. */
async function attempt(
  context: Excel.RequestContext,
  request: readonly Step[],
): Promise<{ finished: number; refused: readonly Step[] }> {
  context.application.suspendApiCalculationUntilNextSync();
  for (const [index, { queue }] of request.entries()) {
    context.trace(String(index));
    queue();
  }
  try {
    await context.sync();
    return { finished: request.length, refused: [] };
  } catch (cause) {
    if (!isRefusal(cause)) throw cause;
    const index = Number(cause.traceMessages?.at(-1));
    const culprit: Step | undefined = request[index];
    if (!request[0].isCosmetic) {
      if (!culprit) throw cause;
      throw new InputError(`Excel refused ${titleOf(culprit)}: ${reasonFor(cause)}`, { cause });
    }
    return culprit
      ? { finished: index + 1, refused: [culprit] }
      : { finished: request.length, refused: request };
  }
}

/** One title for each kind, with all its sheets: a host that refuses a thing refuses it everywhere. */
function titlesOf(refused: readonly Step[]): string[] {
  return [...new Set(refused.map(({ what }) => what))].map((what) => {
    const sheets = refused.flatMap((one) => (one.what === what ? (one.sheet ?? []) : []));
    return titleOf({ what, sheet: [...new Set(sheets)].join('", "') || undefined });
  });
}

/** Gives the titles of the cosmetics that Excel refused. */
export async function send(
  context: Excel.RequestContext,
  steps: readonly Step[],
  { signal, onProgress }: Work = {},
): Promise<string[]> {
  const size = (some: readonly Step[]): number => some.reduce((sum, { bytes }) => sum + bytes, 0);
  const refusals = new Map<string, number>();
  const skipped: Step[] = [];
  for (let left = steps; left.length > 0;) {
    signal?.throwIfAborted();
    const { finished, refused } = await attempt(context, nextRequest(left));
    skipped.push(...refused);
    for (const title of refused.map(titleOf)) refusals.set(title, (refusals.get(title) ?? 0) + 1);
    left = left.slice(finished).filter((one) => (refusals.get(titleOf(one)) ?? 0) < MOST_REFUSALS);
    onProgress?.(1 - size(left) / size(steps));
  }
  return titlesOf(skipped);
}
