export interface Task {
  readonly onProgress?: (fraction: number, stage: string) => void;
  /** Once it aborts, the work rejects with its reason. */
  readonly signal?: AbortSignal;
}

/** Awaited often during long work, with the share of the stage that is done. */
export type Pace = (done: number) => Promise<void> | undefined;

const BUSY_MS = 50;

/** Paces the stage that runs from `from` to `to` of the whole task, so that a page stays alive. */
export function pacer({ onProgress, signal }: Task, stage: string, from: number, to: number): Pace {
  let due = 0;
  const rest = async (done: number): Promise<void> => {
    onProgress?.(from + (to - from) * done, stage);
    await new Promise((resume) => setTimeout(resume));
    signal?.throwIfAborted();
    due = Date.now() + BUSY_MS;
  };
  return (done) => (Date.now() < due ? undefined : rest(done));
}
