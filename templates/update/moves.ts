/** Where later releases put what earlier ones called otherwise. Tried if the old key is gone. */
import type { CellKey } from "../record/keys";

type RowKey = Pick<CellKey, "sheet" | "row">;

/** A pattern for "sheet|row", and what it becomes. */
const ROWS: readonly (readonly [RegExp, string])[] = [
  [/^(Flare|Oxidiser) hours\|hour\b/, "$1 hours|readings"],
  [/^(Flare|Oxidiser) meters\|Flow meter/, "Meters|$1 flow meter"],
  [/^(Flare|Oxidiser) meters\|Methane analyser/, "Meters|$1 analyser"],
  [/^Flare meters\|Efficiency campaigns, (\S+) to \S+/, "Meters|Flare campaigns from $1"],
  [/^Flare meters\|Efficiency campaigns, (\S+) to \S+/, "Flare meters|Flare campaigns from $1"],
];

export function laterRows({ sheet, row }: RowKey): RowKey[] {
  const text = `${sheet}|${row}`;
  return ROWS.filter(([pattern]) => pattern.test(text)).map(([pattern, later]) => {
    const [key, ...rest] = text.replace(pattern, later).split("|");
    return { sheet: key, row: rest.join("|") };
  });
}
