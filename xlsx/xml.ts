/** XML with the place of each element in its text, so that a change leaves the rest as it was. */
import { SaxesParser } from "saxes";
import { damaged } from "./archive";

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Element extends Span {
  /** Without its namespace prefix. */
  readonly name: string;
  /** With its colon, or empty. */
  readonly prefix: string;
  readonly attributes: Attributes;
  readonly children: Element[];
  /** Where the opening tag ends. That is `end` for an empty-element tag. */
  readonly contentStart: number;
  text: string;
  end: number;
}

/**
 * A parser that builds the tree under `root`. `take` sees each element as it closes, and returns
 * true to leave it out of the tree, which keeps a large part from filling the memory.
 */
export function treeParser(
  part: string,
  xml: string,
  take?: (element: Element, parent: Element) => boolean,
): { parser: SaxesParser; root: () => Element } {
  const parser = new SaxesParser({ position: false });
  const top = { children: [], text: "" } as unknown as Element;
  const open = [top];
  const addText = (text: string): void => void (open[open.length - 1].text += text);
  parser.on("error", () => {
    throw damaged(`${part} is not well-formed XML`);
  });
  parser.on("opentag", ({ name, attributes }) => {
    const colon = name.indexOf(":") + 1;
    const { position } = parser;
    open.push({
      name: colon ? name.slice(colon) : name,
      prefix: colon ? name.slice(0, colon) : "",
      attributes: attributes as Attributes,
      children: [],
      start: xml.lastIndexOf("<", position - 1),
      contentStart: position,
      end: position,
      text: "",
    });
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", () => {
    const element = open.pop() as Element;
    const parent = open[open.length - 1];
    element.end = parser.position;
    if (!take?.(element, parent)) parent.children.push(element);
  });
  return { parser, root: () => top.children[0] };
}

export function parseXml(part: string, xml: string): Element {
  const { parser, root } = treeParser(part, xml);
  parser.write(xml).close();
  return root();
}

export function child(parent: Element | undefined, name: string): Element | undefined {
  return parent?.children.find((element) => element.name === name);
}

export function descendants(parent: Element | undefined, name: string): Element[] {
  return (parent?.children ?? []).flatMap((element) =>
    element.name === name ? [element] : descendants(element, name),
  );
}

/** The `r:id` attribute, under whatever prefix. */
export function relationId({ attributes }: Element): string | undefined {
  return Object.entries(attributes).find(([name]) => name.endsWith(":id"))?.[1];
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const SPECIAL = /[&<>"]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** XML cannot hold control characters, so the format spells them: "_x0007_". */
export function escaped(text: string): string {
  const spelt = (char: string): string =>
    `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(SPECIAL, (char) => ENTITIES[char] ?? spelt(char));
}

/** XML already. What is false or undefined is left out. */
export type Markup = string | false | undefined | readonly Markup[];

export const joined = (markup: Markup): string =>
  typeof markup === "object" ? markup.map(joined).join("") : markup || "";

/** Undefined attributes are left out. */
export function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | boolean | undefined>>,
  ...children: Markup[]
): string {
  let opening = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    const text = typeof value === "string" ? escaped(value).replaceAll("\n", "&#10;") : +value;
    opening += ` ${key}="${text}"`;
  }
  const content = joined(children);
  return content ? `<${opening}>${content}</${name}>` : `<${opening}/>`;
}

/** An attribute of XML's boolean type. */
export const isTrue = (attribute: string | undefined): boolean =>
  attribute === "1" || attribute === "true";

export interface Edit extends Span {
  readonly text: string;
}

export const replacing = ({ start, end }: Span, text = ""): Edit => ({ start, end, text });
export const inserting = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Adds `content` as the element's last children. */
export function appending(
  xml: string,
  element: Pick<Element, "name" | "prefix" | "contentStart" | "end">,
  content: string,
): Edit {
  const { name, prefix, contentStart, end } = element;
  if (contentStart < end) return inserting(xml.lastIndexOf("<", end - 1), content);
  return { start: end - 2, end, text: `>${content}</${prefix}${name}>` };
}

/** The element with other attributes, and other content if that is given. */
export function rewriting(
  xml: string,
  element: Element,
  attributes: Attributes,
  content: (old: string) => string = (old) => old,
): Edit {
  const { prefix, name, contentStart, end } = element;
  const old = contentStart < end ? xml.slice(contentStart, xml.lastIndexOf("<", end - 1)) : "";
  return replacing(
    element,
    tag(prefix + name, { ...element.attributes, ...attributes }, content(old)),
  );
}

/** The element's opening tag with other attributes. */
export function reopening(element: Element, attributes: Attributes): Edit {
  const { prefix, name, start, contentStart, end } = element;
  const empty = tag(prefix + name, { ...element.attributes, ...attributes });
  return { start, end: contentStart, text: contentStart < end ? `${empty.slice(0, -2)}>` : empty };
}

/** Edits at one place keep their order, with insertions first. */
export function edited(xml: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let at = 0;
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    pieces.push(xml.slice(at, start), text);
    at = end;
  }
  return pieces.join("") + xml.slice(at);
}
