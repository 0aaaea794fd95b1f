/** Cuts long work into slices, between which the page can paint and the user can cancel. */

export interface Watcher {
  readonly signal?: AbortSignal;
  /** Told the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const SLICE_MS = 25;
const ITEMS_PER_SLICE = 32_768;

/** A message rather than a timer, which a hidden page would slow to one a second. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export class Pace {
  private lastRest = performance.now();

  constructor(readonly watcher: Watcher) {}

  async rest(progress?: number): Promise<void> {
    const { signal, onProgress } = this.watcher;
    if (progress !== undefined) onProgress?.(progress);
    if (performance.now() - this.lastRest > SLICE_MS) {
      await nextTask();
      this.lastRest = performance.now();
    }
    if (signal?.aborted) throw signal.reason;
  }

  /** One item after another, with a rest after each. */
  async map<Item, Result>(
    items: readonly Item[],
    work: (item: Item, index: number) => Result | Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    for (const item of items) {
      results.push(await work(item, results.length));
      await this.rest();
    }
    return results;
  }

  /** Calls `work` on consecutive parts of 0 to `count`. */
  async through(count: number, work: (from: number, to: number) => void): Promise<void> {
    for (let from = 0; from < count; from += ITEMS_PER_SLICE) {
      work(from, Math.min(count, from + ITEMS_PER_SLICE));
      await this.rest();
    }
  }
}
