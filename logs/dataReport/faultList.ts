/** Collects faulty rows, joining neighbours that have the same fault. */
import { MAX_LISTED } from "../limits";
import { excerpt } from "../plan/doubts";
import type { Faults } from "../results";

interface Entry {
  readonly file: number;
  readonly reason: string;
  readonly example: string;
  firstLine: number;
  lastLine: number;
}

export class FaultList {
  private readonly entries: Entry[] = [];
  private readonly reasons = new Map<string, { rows: number; last?: Entry }>();

  add(file: number, line: number, reason: string, example: () => string): void {
    const tally = this.reasons.get(reason) ?? { rows: 0 };
    if (tally.rows++ === 0) this.reasons.set(reason, tally);
    const { last } = tally;
    if (last?.file === file && line === last.lastLine + 1) last.lastLine = line;
    else if (last?.file === file && line === last.firstLine - 1) last.firstLine = line;
    else if (this.entries.length < MAX_LISTED) {
      tally.last = { file, reason, example: excerpt(example()), firstLine: line, lastLine: line };
      this.entries.push(tally.last);
    }
  }

  summary(names: readonly string[]): Faults {
    const byReason = [...this.reasons].map(([reason, { rows }]) => ({ reason, rows }));
    const entries = [...this.entries].sort((a, b) => a.file - b.file || a.firstLine - b.firstLine);
    return {
      rows: byReason.reduce((total, { rows }) => total + rows, 0),
      byReason: byReason.sort((a, b) => b.rows - a.rows),
      lines: entries.map((entry) => ({
        ...entry,
        file: names[entry.file],
        rows: entry.lastLine - entry.firstLine + 1,
      })),
    };
  }
}
