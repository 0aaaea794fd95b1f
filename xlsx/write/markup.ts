/** Short forms for writing XML, and for changing the top-level elements of a part. */
import { appending, child, inserting, joined, reopening, replacing, rewriting, tag } from "../xml";
import type { Attributes, Edit, Element, Markup } from "../xml";

/** An element with no attributes. */
export const group = (name: string, ...children: Markup[]): string => tag(name, {}, children);

/** An element whose one attribute is `val`. */
export const setting = (name: string, val: string | number | boolean): string => tag(name, { val });

/** A list with its count. The schema allows no empty one. */
export const counted = (name: string, items: readonly string[]): string =>
  items.length > 0 ? tag(name, { count: items.length }, items) : "";

/** Excel refuses a part whose elements are out of order, so change them in the schema's `order`. */
export class Sections {
  readonly edits: Edit[] = [];

  constructor(
    private readonly xml: string,
    private readonly root: Element,
    private readonly order: readonly string[],
  ) {}

  /** Puts `markup` in place of all the elements of that name. */
  replace(name: string, markup: Markup): void {
    const old = this.root.children.filter((element) => element.name === name);
    this.edits.push(...old.map((element) => replacing(element)));
    this.insert(name, markup);
  }

  /** Puts `markup` where elements of that name belong. */
  insert(name: string, markup: Markup): void {
    const text = this.prefixed(markup);
    const later = this.order.slice(this.order.indexOf(name));
    const next = this.root.children.find((element) => later.includes(element.name));
    if (text)
      this.edits.push(next ? inserting(next.start, text) : appending(this.xml, this.root, text));
  }

  /** Adds items to a list, which is made if need be. */
  append(name: string, items: readonly string[], isCounted = true): void {
    if (items.length === 0) return;
    const list = child(this.root, name);
    if (!list) return this.replace(name, isCounted ? counted(name, items) : group(name, items));
    const [count, text] = [String(list.children.length + items.length), this.prefixed(items)];
    const isEmptyTag = list.contentStart === list.end;
    this.edits.push(
      isCounted && isEmptyTag
        ? rewriting(this.xml, list, { count }, () => text)
        : appending(this.xml, list, text),
    );
    // The opening tag alone, as others may edit the items.
    if (isCounted && !isEmptyTag) this.edits.push(reopening(list, { count }));
  }

  /** Sets attributes of an element, which is made if need be. */
  set(name: string, attributes: Attributes): void {
    const old = child(this.root, name);
    if (old) this.edits.push(rewriting(this.xml, old, attributes));
    else this.replace(name, tag(name, attributes));
  }

  private prefixed(markup: Markup): string {
    const [{ prefix }, text] = [this.root, joined(markup)];
    return prefix ? text.replace(/<\/?(?=\w+[\s/>])/g, `$&${prefix}`) : text;
  }
}

/** The namespace that the element is in. It differs in a Strict Open XML file. */
export const namespaceOf = ({ attributes, prefix }: Element): string | undefined =>
  attributes[prefix ? `xmlns:${prefix.slice(0, -1)}` : "xmlns"];
