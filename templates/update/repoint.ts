/** Rewrites a formula of the user's so that its references follow their quantities. */
import { absolute, cellAddress, onSheet } from "../../xlsx/addresses";
import type { Position } from "../record/map";
import { moved, rewritten, type Corner, type Reference } from "../record/references";
import type { Places } from "./places";

/** What the user should know about a reference. */
export const DOUBTS = {
  lost: "refers to a cell that has no place any more, and now shows #REF!",
  kept: "refers to an entry that has no place any more, and now reads its kept copy",
  otherDays: "refers to a figure that now covers other days",
  resized: "refers to a range that now has other rows or columns",
  name: "uses a name that the workbook no longer has",
  unseen: "names a template's sheet in a way that cannot be followed",
} as const;
export type Doubt = keyof typeof DOUBTS;

export interface Repointed {
  readonly formula: string;
  /** Whether it names a replaced sheet at all. */
  readonly isTouched: boolean;
  readonly doubts: ReadonlySet<Doubt>;
}

const sizeOf = ([first, last]: readonly Corner[]): string =>
  [(last.row ?? 0) - (first.row ?? 0), (last.column ?? 0) - (first.column ?? 0)].join();

export class Repointer {
  constructor(
    private readonly places: Places,
    /** Where an old cell's entry is kept, if it is. */
    private readonly keptAt: (position: Position) => Position | undefined,
    /** In lower case. */
    private readonly lostNames: ReadonlySet<string>,
  ) {}

  /** `from` and `to` are the sheets that the formula stood on and will stand on. */
  repoint(formula: string, from = "", to = from): Repointed {
    const { old } = this.places.follower;
    const doubts = new Set<Doubt>();
    let isTouched = false;
    const change = (reference: Reference): string | undefined => {
      const name = reference.sheet ?? from;
      if (name.includes(":") && name.split(":").some((end) => old.named(end))) doubts.add("unseen");
      if (!old.named(name)) return undefined;
      isTouched = true;
      const { text, doubt } = this.followed(reference, name, to);
      if (doubt) doubts.add(doubt);
      return text;
    };
    const inspect = (token: string): undefined => {
      const text = token.toLowerCase();
      if (this.lostNames.has(text)) doubts.add("name");
      const namesSheet = ({ name }: { name: string }): boolean =>
        ["!", "'!"].some((end) => text.includes(name.toLowerCase() + end));
      if (text.startsWith('"') && old.sheets.some(namesSheet)) doubts.add("unseen");
      return undefined;
    };
    return { formula: rewritten(formula, change, inspect), isTouched, doubts };
  }

  private followed(
    reference: Reference,
    name: string,
    on: string,
  ): { text: string; doubt?: Doubt } {
    const sheet = this.places.follower.old.named(name);
    const { corners } = reference;
    const [start, end] = [corners[0], corners[corners.length - 1]].map(
      (corner) => sheet && this.places.of(sheet, corner),
    );
    const isCell = corners.length === 1;
    const isSplit = isCell && JSON.stringify(start?.first) !== JSON.stringify(start?.last);
    if (!start || start.sheet !== end?.sheet || isSplit) {
      const { row = 0, column = 0 } = corners[0];
      const kept = isCell && sheet && this.keptAt({ sheet: sheet.name, row, column });
      if (!kept) return { text: "#REF!", doubt: "lost" };
      return {
        text: onSheet(kept.sheet, absolute(cellAddress(kept.row, kept.column))),
        doubt: "kept",
      };
    }
    const now = [start.first, end.last];
    const prefix =
      reference.sheet === undefined && start.sheet.name === on ? undefined : start.sheet.name;
    const text = moved(reference, now, prefix);
    if (!start.isExact || !end.isExact) return { text, doubt: "otherDays" };
    return isCell || sizeOf(now) === sizeOf(corners) ? { text } : { text, doubt: "resized" };
  }
}
