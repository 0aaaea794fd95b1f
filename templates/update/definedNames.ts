/** What becomes of the template's defined names, which the user's formulas may use. */
import { parseArea } from "../../xlsx/addresses";
import type { NameDescription, WorkbookDescription } from "../description";
import type { Position } from "../record/map";
import { placeOfName } from "../record/names";
import type { NameSnapshot, Snapshot } from "../snapshot";
import type { Follower } from "./follow";
import type { Renames } from "./renames";

/** The name to use now, and whether it stands for another list than it did. */
export type Fate = { readonly gone: true } | { readonly name: string; readonly isOther: boolean };

/** The old and the new place of each name for a single cell. */
export function namedCells(
  snapshot: Snapshot,
  { names }: WorkbookDescription,
): [Position, Position][] {
  return names.flatMap(({ name, sheet, range }): [Position, Position][] => {
    const [from, to] = [placeOfName(snapshot, name), parseArea(range)];
    if (!from || !to || from.rows * from.columns * to.rows * to.columns > 1) return [];
    return [
      [
        { ...from, sheet: from.sheet.name },
        { ...to, sheet },
      ],
    ];
  });
}

export class DefinedNames {
  /** By the old name in lower case. A name that stays as it is has none. */
  private readonly fates = new Map<string, Fate>();

  /** `local` are the user's names that go with a replaced sheet. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly follower: Follower,
    names: {
      readonly old: readonly string[];
      readonly fresh: readonly NameDescription[];
      readonly local: readonly NameSnapshot[];
    },
    renames: Renames,
  ) {
    const fresh = new Map(names.fresh.map((one) => [one.name.toLowerCase(), one]));
    for (const old of names.old) {
      const heir =
        fresh.get(old.toLowerCase()) ?? fresh.get(renames.definedName(old).toLowerCase());
      const fate: Fate = heir
        ? { name: heir.name, isOther: this.leaves(old, heir) }
        : { gone: true };
      if ("gone" in fate || fate.isOther || fate.name !== old)
        this.fates.set(old.toLowerCase(), fate);
    }
    for (const { name } of names.local) this.fates.set(name.toLowerCase(), { gone: true });
  }

  fateOf(word: string): Fate | undefined {
    return this.fates.get(word.toLowerCase());
  }

  /** A name that goes by position, such as a meter's in the register, can pass to another. */
  private leaves(old: string, { sheet, range }: NameDescription): boolean {
    const [from, area] = [placeOfName(this.snapshot, old), parseArea(range)];
    const map = from && this.follower.old.named(from.sheet.name);
    const list = from && map?.bandAt(from.row);
    if (!map || !area || list?.kind !== "list") return false;
    const to = this.follower.band(map, list);
    return to?.sheet.name !== sheet || to.band.row !== area.row;
  }
}
