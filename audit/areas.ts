import type { Area } from "../xlsx/addresses";

export interface Run<Item> extends Area {
  readonly items: Item[];
}

type Growing<Item> = { -readonly [Key in keyof Run<Item>]: Run<Item>[Key] };

function join<Item>(
  runs: Growing<Item>[],
  keyOf: (item: Item) => string,
  direction: "down" | "across",
): Growing<Item>[] {
  const [start, length, side, breadth] =
    direction === "down"
      ? (["row", "rows", "column", "columns"] as const)
      : (["column", "columns", "row", "rows"] as const);
  const open = new Map<string, Growing<Item>>();
  return runs
    .sort((a, b) => a[start] - b[start])
    .filter((run) => {
      const key = `${run[side]} ${run[breadth]} ${keyOf(run.items[0])}`;
      const last = open.get(key);
      if (!last || last[start] + last[length] < run[start]) return open.set(key, run);
      last[length] = Math.max(last[length], run[start] + run[length] - last[start]);
      for (const item of run.items) last.items.push(item);
      return false;
    });
}

export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Joins the items of one key that touch into rectangles, in reading order. */
export function runsOf<Item extends Area>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Run<Item>[] {
  const singles = items.map((item) => {
    const { row, column, rows, columns } = item;
    return { row, column, rows, columns, items: [item] };
  });
  const runs = join(join(singles, keyOf, "down"), keyOf, "across");
  return runs.sort((a, b) => a.row - b.row || a.column - b.column);
}
