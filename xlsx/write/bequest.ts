/** Moves a user's comments, links, pictures and charts to a sheet that replaces theirs. */
import { areaAddress, cellAddress, parseArea, type Area } from "../addresses";
import type { Package } from "../parts";
import { readDrawing, type Drawn } from "../read/drawing";
import { commentsOf, outsideLinksOf, extrasOf, tallied } from "../read/extras";
import type { Sheet } from "../sheet";
import type { Workbook } from "../workbook";
import { child, descendants, relationId, reopening, replacing, tag } from "../xml";
import type { Element, Markup } from "../xml";

export interface Bequest {
  readonly from: Sheet;
  /** Where cells stand on the new sheet, if they do. */
  readonly follow: (area: Area) => Area | undefined;
  /** What the new sheet draws anew. */
  readonly isReplaced: (drawn: Drawn) => boolean;
}

export interface Inherited {
  readonly links: readonly string[];
  /** The part, and the sheet's element that refers to it. */
  readonly drawing?: { readonly part: string; readonly element: string };
  readonly notes: Markup;
}

const MOVABLE = ["comment", "outside link", "picture", "shape", "chart"];

function placeOf({ attributes }: Element, { follow }: Bequest): Area | undefined {
  const area = parseArea(attributes.ref ?? "");
  return area && follow(area);
}

/** What goes with the old sheet, in words. Without an heir, that is all but what is drawn anew. */
export function leftBehind(workbook: Workbook, bequest: Bequest, hasHeir: boolean): string[] {
  const { from, isReplaced } = bequest;
  const extras = extrasOf(workbook, from);
  if (!hasHeir) {
    const charts = readDrawing(workbook, from).filter((one) => one.chart && !isReplaced(one));
    return tallied([...extras, ...charts.map(({ kind }) => kind)]);
  }
  const taken = new Set<string>();
  const homeless = (thing: string) => (element: Element) => {
    const place = placeOf(element, bequest);
    const isFree = place && taken.size < taken.add(thing + areaAddress(place)).size;
    return isFree ? [] : `the ${thing} in ${element.attributes.ref}`;
  };
  return [
    ...tallied(extras.filter((thing) => !MOVABLE.includes(thing))),
    ...commentsOf(workbook, from).flatMap(homeless("comment")),
    ...outsideLinksOf(from).flatMap(homeless("link")),
  ];
}

/** The box of each comment. Excel's VML need not be well-formed, so this goes by patterns. */
function movedBoxes(vml: string, { follow }: Bequest): string {
  const field = (name: string): RegExp => new RegExp(`(<(?:\\w+:)?${name}>)([^<]*)`);
  return vml.replace(/<(\w+:)?ClientData\b.*?<\/\1ClientData>/gs, (box) => {
    const [row, column] = ["Row", "Column"].map((name) => Number(field(name).exec(box)?.[2]));
    const place = row >= 0 && column >= 0 && follow({ row, column, rows: 1, columns: 1 });
    if (!place) return box;
    // An anchor is a column, its offset, a row and its offset, for each of two corners.
    const shifts = [place.column - column, 0, place.row - row, 0];
    const shifted = (anchor: string): string =>
      anchor
        .split(",")
        .map((number, index) => Math.max(0, Number(number) + shifts[index % 4]))
        .join(", ");
    return box
      .replace(field("Row"), (_, opening) => opening + place.row)
      .replace(field("Column"), (_, opening) => opening + place.column)
      .replace(field("Anchor"), (_, opening, anchor) => opening + shifted(anchor));
  });
}

function inheritNotes({ parts }: Package, heir: string, bequest: Bequest): Markup {
  const { part, root } = bequest.from;
  for (const { id, kind, target } of parts.relations(part)) {
    if (kind !== "comments" && kind !== "threadedComment") continue;
    parts.passOn(part, id, heir);
    const moves = descendants(parts.tree(target), kind.replace(/s$/, "")).flatMap((comment) => {
      const place = placeOf(comment, bequest);
      return place ? reopening(comment, { ref: cellAddress(place.row, place.column) }) : [];
    });
    parts.edit(target, moves);
  }
  const boxes = child(root, "legacyDrawing");
  const relation = boxes && parts.relations(part).find(({ id }) => id === relationId(boxes));
  if (!relation) return undefined;
  const vml = parts.text(relation.target);
  parts.edit(relation.target, [{ start: 0, end: vml.length, text: movedBoxes(vml, bequest) }]);
  const id = parts.passOn(part, relation.id, heir);
  return tag("legacyDrawing", { "xmlns:r": parts.relationTypes(), "r:id": id });
}

/** Each stays over the same rows and columns. */
function inheritDrawing(file: Package, heir: string, bequest: Bequest): Inherited["drawing"] {
  const [{ parts }, { from, isReplaced }] = [file, bequest];
  const all = readDrawing(file, from);
  if (all.every(isReplaced)) return undefined;
  const [{ id, target }] = parts.relations(from.part, "drawing");
  for (const { anchor, relation } of all.filter(isReplaced)) {
    parts.edit(target, [replacing(anchor)]);
    if (relation) parts.remove(relation);
  }
  const attributes = {
    "xmlns:r": parts.relationTypes(),
    "r:id": parts.passOn(from.part, id, heir),
  };
  return { part: target, element: tag("drawing", attributes) };
}

/** `heir` is the new sheet's part. */
export function inherit(file: Package, heir: string, bequest: Bequest): Inherited {
  const { parts } = file;
  const links = outsideLinksOf(bequest.from).flatMap((link) => {
    const [place, { location, tooltip, display }] = [placeOf(link, bequest), link.attributes];
    if (!place) return [];
    const id = parts.passOn(bequest.from.part, relationId(link), heir);
    const relation = { "xmlns:r": parts.relationTypes(), "r:id": id };
    return tag("hyperlink", { ref: areaAddress(place), ...relation, location, tooltip, display });
  });
  const drawing = inheritDrawing(file, heir, bequest);
  return { links, drawing, notes: inheritNotes(file, heir, bequest) };
}
