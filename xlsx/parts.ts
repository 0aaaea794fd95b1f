/** The parts of a workbook's package, their relationships and content types, and changes to them. */
import type { Pace } from "./task";
import { damaged, notXlsx, readArchive, unpack, writeArchive, type Entry } from "./archive";
import { appending, edited, parseXml, replacing, tag, type Edit, type Element } from "./xml";

const CONTENT_TYPES = "[Content_Types].xml";

export interface Relation {
  readonly id: string;
  /** The last word of its type: "worksheet", "styles". */
  readonly kind: string;
  readonly source: string;
  readonly target: string;
  readonly element: Element;
}

/** Part names are alike in any letter case. */
const keyOf = (name: string): string => name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
const relationsPart = (source: string): string => source.replace(/[^/]*$/, "_rels/$&.rels");

function resolveTarget(source: string, target: string): string {
  const path = target.startsWith("/") ? [] : source.split("/").slice(0, -1);
  for (const step of target.replaceAll("%20", " ").split("/")) {
    if (step === "..") path.pop();
    else if (step && step !== ".") path.push(step);
  }
  return path.join("/");
}

function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  // Whatever is changed is written as UTF-8.
  return new TextDecoder(encoding).decode(bytes).replace(/^(<\?xml[^>]*)utf-16/i, "$1UTF-8");
}

export class Parts {
  private readonly contents = new Map<string, Uint8Array | string>();
  private readonly trees = new Map<string, Element>();
  private readonly added = new Map<string, string>();
  private readonly removed = new Set<string>();
  private readonly edits = new Map<string, Edit[]>();

  private constructor(private readonly entries: readonly Entry[]) {}

  static async open(bytes: Uint8Array, pace: Pace): Promise<Parts> {
    const parts = new Parts(readArchive(bytes));
    if (!parts.entries.some(({ name }) => keyOf(name) === keyOf(CONTENT_TYPES))) {
      throw notXlsx("it is a zip archive of something else");
    }
    for (const entry of parts.entries) {
      const before = entry.packed.byteOffset - bytes.byteOffset;
      const paceEntry: Pace = (done) => pace((before + done * entry.packed.length) / bytes.length);
      parts.contents.set(keyOf(entry.name), await unpack(entry, paceEntry));
    }
    return parts;
  }

  has(name: string): boolean {
    return this.contents.has(keyOf(name)) || this.added.has(name);
  }

  /** The part as it was read, whatever the edits. */
  text(name: string): string {
    const content = this.contents.get(keyOf(name));
    if (content === undefined) throw damaged(`${name} is missing`);
    const text = typeof content === "string" ? content : decode(content);
    this.contents.set(keyOf(name), text);
    return text;
  }

  tree(name: string): Element {
    const tree = this.trees.get(keyOf(name)) ?? parseXml(name, this.text(name));
    this.trees.set(keyOf(name), tree);
    return tree;
  }

  contentType(name: string): string | undefined {
    const types = this.tree(CONTENT_TYPES).children;
    const byDefault = types.find(({ attributes }) => name.endsWith(`.${attributes.Extension}`));
    return (this.override(name) ?? byDefault)?.attributes.ContentType;
  }

  /** The package's own relations have "" as their source. */
  relations(source: string, kind?: string): Relation[] {
    if (!this.has(relationsPart(source))) return [];
    return this.tree(relationsPart(source))
      .children.filter(({ attributes }) => attributes.TargetMode !== "External")
      .map((element) => {
        const { Id: id = "", Type = "", Target = "" } = element.attributes;
        const kind = Type.slice(Type.lastIndexOf("/") + 1);
        return { id, kind, source, target: resolveTarget(source, Target), element };
      })
      .filter((relation) => kind === undefined || relation.kind === kind);
  }

  edit(name: string, edits: readonly Edit[]): void {
    if (edits.length === 0) return;
    this.edits.set(keyOf(name), [...(this.edits.get(keyOf(name)) ?? []), ...edits]);
  }

  /** Adds a part beside `like`'s source, under a free name, and returns the new relation's id. */
  add(like: Relation, kind: string, stem: string, xml: string): string {
    let number = 1;
    const target = (): string => `${stem}${number}.xml`;
    while (this.has(resolveTarget(like.source, target()))) number++;
    const name = resolveTarget(like.source, target());
    this.added.set(name, xml);
    const ContentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
    this.append(CONTENT_TYPES, "Override", { PartName: `/${name}`, ContentType });
    const Id = `firedamp-${kind}${number}`;
    const Type = like.element.attributes.Type?.replace(/[^/]*$/, kind);
    this.append(relationsPart(like.source), "Relationship", { Id, Type, Target: target() });
    return Id;
  }

  /** Takes out the relation and the part that it leads to. */
  remove({ source, target, element }: Relation): void {
    this.removed.add(keyOf(target)).add(keyOf(relationsPart(target)));
    this.edit(relationsPart(source), [replacing(element)]);
    const override = this.override(target);
    if (override) this.edit(CONTENT_TYPES, [replacing(override)]);
  }

  save(pace: Pace): Promise<Uint8Array> {
    const encoder = new TextEncoder();
    const kept = this.entries
      .filter(({ name }) => !this.removed.has(keyOf(name)))
      .map((entry) => {
        const { name } = entry;
        const edits = this.edits.get(keyOf(name));
        return edits ? { name, content: encoder.encode(edited(this.text(name), edits)) } : entry;
      });
    const added = [...this.added].map(([name, xml]) => ({ name, content: encoder.encode(xml) }));
    return writeArchive([...kept, ...added], pace);
  }

  private override(name: string): Element | undefined {
    return this.tree(CONTENT_TYPES).children.find(
      ({ attributes }) => keyOf(attributes.PartName ?? "") === keyOf(name),
    );
  }

  private append(part: string, name: string, attributes: Element["attributes"]): void {
    const root = this.tree(part);
    this.edit(part, [appending(this.text(part), root, tag(root.prefix + name, attributes))]);
  }
}
