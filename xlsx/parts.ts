/** The parts of a workbook's package, their relationships and content types, and changes to them. */
import type { Pace } from "./task";
import {
  damaged,
  notXlsx,
  readArchive,
  unpack,
  writeArchive,
  type Entry,
  type NewEntry,
} from "./archive";
import { KINDS, NAMESPACES } from "./kinds";
import { appending, edited, parseXml, replacing, tag, type Edit, type Element } from "./xml";

export const CONTENT_TYPES = "[Content_Types].xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

/** A workbook's file: its parts, and the name of the one that lists the sheets. */
export interface Package {
  readonly parts: Parts;
  readonly part: string;
}

type Content = string | Uint8Array;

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

function relativePath(from: string, to: string): string {
  const [folders, steps] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (folders[shared] === steps[shared]) shared++;
  return "../".repeat(folders.length - shared) + steps.slice(shared).join("/");
}

/** The first of the numbered names that is not taken. */
export function firstFree(
  nameOf: (number: number) => string,
  isTaken: (name: string) => boolean,
): string {
  let number = 1;
  while (isTaken(nameOf(number))) number++;
  return nameOf(number);
}

function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8";
  // Whatever is changed is written as UTF-8.
  return new TextDecoder(encoding).decode(bytes).replace(/^(<\?xml[^>]*)utf-16/i, "$1UTF-8");
}

/** What is read stays as it was read. Changes are collected, and take effect in `save`. */
export class Parts {
  private readonly added = new Map<string, Content>();
  /** The new relations of each part. */
  private readonly related = new Map<string, string[]>();
  private readonly passedOn: string[] = [];
  private readonly cut = new Set<Element>();
  private readonly edits = new Map<string, Edit[]>();

  private constructor(
    private readonly entries: readonly (Entry | { readonly name: string })[],
    private readonly contents = new Map<string, Content>(),
    private readonly trees = new Map<string, Element>(),
  ) {}

  /** From each part's XML, by its name. */
  static of(files: Readonly<Record<string, string>>): Parts {
    const names = Object.keys(files);
    return new Parts(
      names.map((name) => ({ name })),
      new Map(names.map((name) => [keyOf(name), DECLARATION + files[name]])),
    );
  }

  static async open(bytes: Uint8Array, pace: Pace, maxMb?: number): Promise<Parts> {
    const entries = readArchive(bytes, maxMb);
    const parts = new Parts(entries);
    if (!entries.some(({ name }) => keyOf(name) === keyOf(CONTENT_TYPES))) {
      throw notXlsx("it is a zip archive of something else");
    }
    for (const entry of entries) {
      const before = entry.packed.byteOffset - bytes.byteOffset;
      const paceEntry: Pace = (done) => pace((before + done * entry.packed.length) / bytes.length);
      parts.contents.set(keyOf(entry.name), await unpack(entry, paceEntry));
    }
    return parts;
  }

  /** The same parts without the changes, so that one file can be saved many times. */
  unchanged(): Parts {
    return new Parts(this.entries, this.contents, this.trees);
  }

  has(name: string): boolean {
    return this.contents.has(keyOf(name));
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

  /**
   * Adds a part that `source` refers to, and returns the relation's id. `content` may be a function
   * of the new part's name, which can add parts of its own.
   */
  add(
    source: string,
    kind: keyof typeof KINDS,
    content: Content | ((name: string) => string),
  ): string {
    const { path, contentType, namespace } = { namespace: this.relationTypes(), ...KINDS[kind] };
    const name = firstFree(
      (number) => path.replace("#", `${number}`).replace("?", number > 1 ? `${number}` : ""),
      (each) => this.has(each) || this.added.has(each),
    );
    this.added.set(name, "");
    const made = typeof content === "function" ? content(name) : content;
    this.added.set(name, typeof made === "string" ? DECLARATION + made : made);
    const { prefix } = this.tree(CONTENT_TYPES);
    const type = { PartName: `/${name}`, ContentType: contentType };
    this.append(CONTENT_TYPES, tag(`${prefix}Override`, type));

    return this.relate(source, {
      Type: `${namespace}/${kind}`,
      Target: relativePath(source, name),
    });
  }

  /** Gives `heir` the relation that `source` has under that id, and returns its id there. */
  passOn(source: string, id: string | undefined, heir: string): string {
    const own = this.tree(relationsPart(source)).children.find((one) => one.attributes.Id === id);
    const { Type, Target = "", TargetMode } = own?.attributes ?? {};
    if (TargetMode === "External") return this.relate(heir, { Type, Target, TargetMode });
    const target = resolveTarget(source, Target);
    this.passedOn.push(target);
    return this.relate(heir, { Type, Target: relativePath(heir, target) });
  }

  /** The namespace of relations, which differs in a Strict Open XML file. */
  relationTypes(): string {
    const [main] = this.relations("", "officeDocument");
    return main.element.attributes.Type?.replace(/\/[^/]*$/, "") ?? NAMESPACES.relationships;
  }

  /** Takes out the relation, and with it each part that nothing else leads to. */
  remove({ source, element }: Relation): void {
    if (!this.cut.has(element)) this.edit(relationsPart(source), [replacing(element)]);
    this.cut.add(element);
  }

  /** The parts that `source` leads to, directly or not, in lower case. */
  reachedFrom(source: string, skipped: ReadonlySet<Element> = new Set()): Set<string> {
    const reached = new Set([keyOf(source)]);
    for (const name of reached) {
      for (const { target, element } of this.relations(name)) {
        if (!skipped.has(element)) reached.add(keyOf(target));
      }
    }
    return reached;
  }

  async save(pace: Pace): Promise<Uint8Array> {
    for (const steps = this.pack(); ;) {
      const step = steps.next();
      if (step.done) return step.value;
      await pace(step.value);
    }
  }

  saveAtOnce(): Uint8Array {
    for (const steps = this.pack(); ;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  private pack(): Generator<number, Uint8Array> {
    const final = this.unchanged();
    for (const [name, edits] of this.edits) final.edit(name, edits);
    const added = new Map(this.added);
    for (const [source, relations] of this.related) {
      const [name, xmlns] = [relationsPart(source), NAMESPACES.packageRelationships];
      if (this.has(name)) final.append(name, relations.join(""));
      else added.set(name, DECLARATION + tag("Relationships", { xmlns }, relations));
    }
    const left = new Set(
      ["", ...this.passedOn].flatMap((from) => [...this.reachedFrom(from, this.cut)]),
    );
    const gone = [...this.reachedFrom("")].filter((name) => !left.has(name));
    const types = gone.flatMap((name) => this.override(name) ?? []).map((type) => replacing(type));
    final.edit(CONTENT_TYPES, types);
    const removed = new Set([...gone, ...gone.map(relationsPart)]);

    const encoder = new TextEncoder();
    const entryOf = (name: string, content: Content): NewEntry => ({
      name,
      content: typeof content === "string" ? encoder.encode(content) : content,
    });
    const kept = this.entries
      .filter(({ name }) => !removed.has(keyOf(name)))
      .map((entry) => {
        const edits = final.edits.get(keyOf(entry.name));
        if (!edits && "packed" in entry) return entry;
        return entryOf(entry.name, edited(this.text(entry.name), edits ?? []));
      });
    return writeArchive([...kept, ...[...added].map((part) => entryOf(...part))]);
  }

  private relate(source: string, attributes: Element["attributes"]): string {
    const siblings = this.related.get(source) ?? [];
    const own = this.has(relationsPart(source)) ? this.tree(relationsPart(source)) : undefined;
    const taken = new Set(own?.children.map((relation) => relation.attributes.Id));
    const Id = firstFree(
      (number) => `rId${number}`,
      (id) => taken.has(id) || siblings.some((xml) => xml.includes(`Id="${id}"`)),
    );
    const relation = tag(`${own?.prefix ?? ""}Relationship`, { Id, ...attributes });
    this.related.set(source, [...siblings, relation]);
    return Id;
  }

  private override(name: string): Element | undefined {
    return this.tree(CONTENT_TYPES).children.find(
      ({ attributes }) => keyOf(attributes.PartName ?? "") === keyOf(name),
    );
  }

  private append(part: string, xml: string): void {
    this.edit(part, [appending(this.text(part), this.tree(part), xml)]);
  }
}
