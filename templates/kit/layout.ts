/** Turns cells placed one by one into few ranges and rows of a fitting height. */
import { areaAddress, type Area } from "../../xlsx/addresses";
import type { Content } from "../description";
import type { Value } from "./cell";

/** Areas that carry a setting. Neighbours with equal settings become one range: fewer API calls. */
export class Patches<Setting extends object> {
  private readonly patches: { area: Area; setting: Setting; key: string }[] = [];

  add(area: Area, setting: Setting): void {
    const key = JSON.stringify(setting);
    const last = this.patches.at(-1);
    const isBeside =
      last?.key === key &&
      last.area.row === area.row &&
      last.area.rows === area.rows &&
      last.area.column + last.area.columns === area.column;
    if (isBeside) last.area = { ...last.area, columns: last.area.columns + area.columns };
    else this.patches.push({ area, setting, key });
  }

  areas(): { area: Area; setting: Setting }[] {
    const stacked: { area: Area; setting: Setting }[] = [];
    const lowest = new Map<string, { area: Area }>();
    for (const { area, setting, key } of this.patches) {
      const stack = `${area.column} ${area.columns} ${key}`;
      const above = lowest.get(stack);
      if (above && above.area.row + above.area.rows === area.row) {
        above.area = { ...above.area, rows: above.area.rows + area.rows };
      } else lowest.set(stack, stacked[stacked.push({ area, setting }) - 1]);
    }
    return stacked;
  }

  ranges(): (Setting & { range: string })[] {
    return this.areas().map(({ area, setting }) => ({ range: areaAddress(area), ...setting }));
  }
}

export function contentOf(value: Value | undefined, sheet: string): Content {
  if (typeof value === "function") return contentOf(value(), sheet);
  if (typeof value === "object" && value) return { formula: `=${value.textOn(sheet)}` };
  return value ?? null;
}

/** Widths in a spreadsheet's usual fonts, in digits, rounded up to allow for bold. */
const GLYPHS = [
  [/[ijl .,:;'()I]/, 0.55],
  [/[frt/-]/, 0.75],
  [/[mwMW%]/, 1.7],
  [/[A-Z]/, 1.25],
] as const;
const OTHER_GLYPH = 1.05;

function widthOf(text: string): number {
  let width = 0;
  for (const char of text) width += GLYPHS.find(([set]) => set.test(char))?.[1] ?? OTHER_GLYPH;
  return width;
}

/** The lines that a text takes in a column's width, wrapped at spaces. */
export function linesOf(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      used += widthOf(` ${word}`);
      if (used <= width) continue;
      const length = widthOf(word);
      lines += Math.max(1, Math.ceil(length / width));
      used = length % width || length;
    }
  }
  return lines;
}
