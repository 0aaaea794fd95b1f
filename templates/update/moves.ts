/** Where later releases put what earlier ones called otherwise. Tried if the old key is gone. */
import type { CellKey } from "../record/keys";
import type { Renames } from "./renames";

type RowKey = Pick<CellKey, "sheet" | "row">;

/** A pattern for "sheet|row", and what it becomes. */
const ROWS: readonly (readonly [RegExp, string])[] = [
  [/^(Flare|Oxidiser) hours\|hour\b/, "$1 hours|readings"],
  [/^(Flare|Oxidiser) meters\|Flow meter/, "Meters|$1 flow meter"],
  [/^(Flare|Oxidiser) meters\|Methane analyser/, "Meters|$1 analyser"],
  [/^Flare meters\|Efficiency campaigns, (\S+) to \S+/, "Meters|Flare campaigns from $1"],
  [/^Flare meters\|Efficiency campaigns, (\S+) to \S+/, "Flare meters|Flare campaigns from $1"],
];

/** The row's own key, and then those that it may have now. */
export function keysToTry(own: RowKey, renames: Renames): RowKey[] {
  const text = `${own.sheet}|${own.row}`;
  const later = ROWS.filter(([pattern]) => pattern.test(text)).map(([pattern, moved]) => {
    const [sheet, ...rest] = text.replace(pattern, moved).split("|");
    return { sheet, row: rest.join("|") };
  });
  const renamed = [own, ...later].flatMap(({ sheet, row }) => [
    { sheet: renames.key(sheet), row },
    { sheet, row: renames.key(row) },
    { sheet: renames.key(sheet), row: renames.key(row) },
  ]);
  return [own, ...later, ...renamed];
}
