/** Rewrites a formula of the user's so that its references follow their quantities. */
import { absolute, cellAddress, onSheet } from "../../xlsx/addresses";
import type { Position, SheetMap } from "../record/map";
import { moved, rewritten, type Corner, type Reference } from "../record/references";
import type { DefinedNames } from "./definedNames";
import type { Places } from "./places";

/** What the user should know about a reference. */
export const DOUBTS = {
  lost: "refers to a cell that has no place any more, and now shows #REF!",
  kept: "refers to an entry that has no place any more, and now reads its kept copy",
  otherDays: "refers to a figure that now covers other days",
  resized: "refers to a range that now has other rows or columns",
  name: "uses a name that the workbook no longer has",
  otherName: "uses a name that now stands for another list",
  local: "goes with its sheet: define the name again, for the whole workbook",
  unseen: "names a template's sheet in a way that cannot be followed",
  counted: "uses INDIRECT or OFFSET, which do not follow the cells that move",
} as const;
export type Doubt = keyof typeof DOUBTS;

export interface Repointed {
  readonly formula: string;
  /** Whether it names a replaced sheet, or a name that changes. */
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
    private readonly names: DefinedNames,
  ) {}

  /** `from` and `to` are the sheets that the formula stood on and will stand on. */
  repoint(formula: string, from = "", to = from): Repointed {
    const { places } = this;
    const { old } = places.follower;
    const doubts = new Set<Doubt>();
    let isTouched = false;
    let readsMoved = false;
    const change = (reference: Reference): string | undefined => {
      const name = reference.sheet ?? from;
      if (name.includes(":") && name.split(":").some((end) => old.named(end))) {
        if (places.movesAny) doubts.add("unseen");
      }
      const sheet = old.named(name);
      if (!sheet) return undefined;
      isTouched = true;
      readsMoved ||= places.moves(sheet);
      const { text, doubt } = this.followed(reference, sheet, to);
      if (doubt) doubts.add(doubt);
      return text;
    };
    const words = new Set<string>();
    const rename = (word: string): string | undefined => {
      words.add(word.toLowerCase());
      const fate = this.names.fateOf(word);
      if (!fate) return undefined;
      if ("gone" in fate) return void doubts.add("name");
      if (fate.isOther) doubts.add("otherName");
      isTouched = true;
      return fate.name;
    };
    const followed = rewritten(formula, change, rename);
    const namesMoved = (text: string): boolean =>
      text.startsWith('"') &&
      old.sheets.some(
        (sheet) =>
          ["!", "'!"].some((end) => text.includes(sheet.name.toLowerCase() + end)) &&
          places.moves(sheet),
      );
    if ([...words].some(namesMoved)) doubts.add("unseen");
    else if (words.has("indirect") && places.movesAny) doubts.add("counted");
    if (words.has("offset") && readsMoved) doubts.add("counted");
    return { formula: followed, isTouched, doubts };
  }

  private followed(
    reference: Reference,
    sheet: SheetMap,
    on: string,
  ): { text: string; doubt?: Doubt } {
    const { corners } = reference;
    const [start, end] = [corners[0], corners[corners.length - 1]].map((corner) =>
      this.places.of(sheet, corner),
    );
    const isCell = corners.length === 1;
    const isSplit = isCell && JSON.stringify(start?.first) !== JSON.stringify(start?.last);
    if (!start || start.sheet !== end?.sheet || isSplit) {
      const { row = 0, column = 0 } = corners[0];
      const kept = isCell && this.keptAt({ sheet: sheet.name, row, column });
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
    const isAlike =
      isCell || (sizeOf(now) === sizeOf(corners) && this.places.keepsOrder(sheet, corners, now[0]));
    return isAlike ? { text } : { text, doubt: "resized" };
  }
}
