/** The little XML writing that an .xlsx file needs. */

type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
/** Markup. What is false or undefined is left out. */
export type Child = string | false | undefined | readonly Child[];

const OOXML = "http://schemas.openxmlformats.org";
export const NAMESPACES = {
  sheet: `${OOXML}/spreadsheetml/2006/main`,
  relationships: `${OOXML}/officeDocument/2006/relationships`,
  drawing: `${OOXML}/drawingml/2006/main`,
  chart: `${OOXML}/drawingml/2006/chart`,
  sheetDrawing: `${OOXML}/drawingml/2006/spreadsheetDrawing`,
  contentTypes: `${OOXML}/package/2006/content-types`,
  packageRelationships: `${OOXML}/package/2006/relationships`,
};

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Control characters, which XML cannot hold, become "_x0007_", and so text like that is escaped. */
export function escaped(text: string): string {
  return text.replace(
    /[&<>"]|_(?=x[\da-fA-F]{4}_)|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (char) => ENTITIES[char] ?? `_x${char.charCodeAt(0).toString(16).padStart(4, "0")}_`,
  );
}

const joined = (child: Child): string =>
  typeof child === "object" ? child.map(joined).join("") : child || "";

export function element(name: string, attributes: Attributes = {}, ...children: Child[]): string {
  let tag = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "string" ? escaped(value) : Number(value)}"`;
  }
  const content = joined(children);
  return content ? `<${tag}>${content}</${name}>` : `<${tag}/>`;
}

/** An element with no attributes. */
export const group = (name: string, ...children: Child[]): string => element(name, {}, children);

/** An element whose one attribute is `val`. */
export const setting = (name: string, val: string | number | boolean): string =>
  element(name, { val });

/** A list with its count. The schema allows no empty one. */
export const counted = (name: string, items: readonly string[]): string =>
  items.length > 0 ? element(name, { count: items.length }, items) : "";

/** Numbers each distinct item in the order in which it first comes. */
export class Table {
  private readonly indexes = new Map<string, number>();

  constructor(...items: string[]) {
    items.forEach((item) => this.indexOf(item));
  }

  get items(): string[] {
    return [...this.indexes.keys()];
  }

  indexOf(item: string): number {
    if (!this.indexes.has(item)) this.indexes.set(item, this.indexes.size);
    return this.indexes.get(item) as number;
  }
}
