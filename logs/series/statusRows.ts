/** A status that is a tag of its own. Each stands from its time until the next. */
import { excerpt } from "../plan/doubts";
import type { StatusTag, Verdict } from "../plan/statusColumns";
import { CellMemo, type Row } from "../text/rows";
import type { Column } from "./column";

interface Change {
  readonly time: number;
  readonly verdict: Verdict;
  readonly text: string;
}

export class StatusRows {
  private readonly changes: Change[] = [];
  private readonly meanings: CellMemo<Omit<Change, "time">>;

  constructor({ index, verdictOf }: StatusTag) {
    this.meanings = new CellMemo(index, (cell) => ({
      verdict: verdictOf(cell),
      text: excerpt(cell),
    }));
  }

  take(row: Row, time: number): void {
    const { verdict, text } = this.meanings.at(row);
    if (!Number.isNaN(time)) this.changes.push({ time, verdict, text });
  }

  /** Of two statuses at one time, the one that is not good stands. */
  close(): void {
    const rank = ({ verdict }: Change): number => Number(verdict !== "good");
    this.changes.sort((a, b) => a.time - b.time || rank(a) - rank(b));
  }

  /** Rules out the column's readings whose time lies under a status that is not good. */
  applyTo(column: Column, times: Float64Array, lines: Uint32Array): void {
    times.forEach((time, at) => {
      const change = this.standingAt(time);
      if (change && change.verdict !== "good")
        column.ruleOut(at, lines[at], change.verdict, change.text);
    });
  }

  private standingAt(time: number): Change | undefined {
    const { changes } = this;
    let [low, high] = [0, changes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (changes[middle].time <= time) low = middle + 1;
      else high = middle;
    }
    return low > 0 ? changes[low - 1] : undefined;
  }
}
