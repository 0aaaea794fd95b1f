/**
 * Reads a file as strictly as Excel is known to, and lists what would make it offer a repair. The
 * rules are from ECMA-376 and Excel's published limits. It shares no code with audit/xlsx.
 */
import { parse, tokenize } from "@borgar/fx/xlsx";
import { strFromU8, unzipSync } from "fflate";
import path from "node:path";
import { SaxesParser } from "saxes";
import { parseArea } from "../../xlsx/addresses";

interface Node {
  name: string;
  at: Record<string, string>;
  children: Node[];
  text: string;
}

const ORDERS: Record<string, string> = {
  workbook: `fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection
    bookViews sheets functionGroups externalReferences definedNames calcPr oleSize
    customWorkbookViews pivotCaches extLst`,
  worksheet: `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter
    mergeCells conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup
    headerFooter rowBreaks colBreaks ignoredErrors drawing legacyDrawing tableParts extLst`,
  styleSheet: `numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors
    extLst`,
  c: "f v is",
};
const ERRORS = ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"];

/** Throws for XML that is not well formed, an undeclared prefix included. */
function tree(xml: string): Node {
  const open: Node[] = [{ name: "", at: {}, children: [], text: "" }];
  const parser = new SaxesParser({ xmlns: true });
  parser.on("opentag", ({ local, attributes }) => {
    const at = Object.fromEntries(Object.values(attributes).map((a) => [a.local, a.value]));
    const node = { name: local, at, children: [], text: "" };
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on("text", (text) => (open.at(-1)!.text += text));
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return open[0].children[0];
}

const all = (node: Node, name: string): Node[] =>
  node.children.flatMap((child) => (child.name === name ? [child] : all(child, name)));
const repeats = (keys: string[]) => keys.filter((key, index) => keys.indexOf(key) < index);
const isRising = (numbers: number[]) => numbers.every((n, i) => i === 0 || n > numbers[i - 1]);

function* orderFaults({ name, children }: Node) {
  const order = ORDERS[name].split(/\s+/);
  const places = children.map((child) => order.indexOf(child.name));
  if (places.some((place, index) => place < (places[index - 1] ?? 0))) {
    yield `${name} has ${children.map((child) => child.name)}`;
  }
}

function* callFaults(node: any, depth: number): Generator<string> {
  const inner = depth + Number(node?.type === "CallExpression");
  if (inner > 64) return yield "more than 64 levels of functions";
  if (node?.arguments?.length > 255) yield "more than 255 arguments";
  if (typeof node?.value === "string" && node.value.length > 255) yield "a text of over 255";
  for (const argument of node?.arguments ?? []) yield* callFaults(argument, inner);
}

const soundShapes = new Set<string>();

function* formulaFaults(formula: string) {
  if (formula.length > 8192) yield "more than 8,192 characters";
  // A column of hours is parsed once.
  const shape = formula.replace(/\d+/g, "1");
  if (soundShapes.has(shape)) return;
  if (/^=|undefined|NaN|Infinity/.test(formula.replace(/"[^"]*"/g, ""))) yield formula;
  try {
    const faults = [...callFaults(parse(tokenize(formula), { looseRefCalls: true }), 0)];
    if (faults.length === 0) soundShapes.add(shape);
    yield* faults;
  } catch {
    yield `cannot parse ${formula}`;
  }
}

function* cellFaults(cell: Node, masters: Set<string>, styles: number, hasMetadata: boolean) {
  const { r, s = 0, t = "n", cm } = cell.at;
  const [f, v] = ["f", "v"].map((name) => cell.children.find((child) => child.name === name));
  yield* orderFaults(cell);
  if (Number(s) >= styles) yield "no such style";
  if (cm && (!hasMetadata || f?.at.t !== "array")) yield "metadata without a dynamic array";
  if (t === "n" && v && !Number.isFinite(Number(v.text))) yield `${v.text} is no number`;
  if (t === "e" && v && !ERRORS.includes(v.text)) yield `${v.text} is no error value`;
  if (all(cell, "t").some(({ text }) => text.length > 32_767)) yield "too long a text";
  if (!f) return;
  if (f.at.t === "array" && f.at.ref?.split(":")[0] !== r) yield "an array that starts elsewhere";
  if (f.at.t === "shared" && f.text) masters.add(f.at.si);
  if (f.text) yield* formulaFaults(f.text);
  else if (!masters.has(f.at.si)) yield "a shared formula without its first cell";
}

function* sheetFaults(sheet: Node, styles: number, hasMetadata: boolean) {
  const rows = all(sheet, "row");
  if (!isRising(rows.flatMap(({ at }) => (at.r ? Number(at.r) : [])))) yield "rows out of order";
  const masters = new Set<string>();
  for (const { at, children } of rows) {
    const areas = children.flatMap((cell) => parseArea(cell.at.r ?? "") ?? []);
    const isInRow = areas.every(({ row }) => !at.r || row + 1 === Number(at.r));
    if (!isInRow || !isRising(areas.map(({ column }) => column))) yield `row ${at.r} out of order`;
    for (const cell of children) {
      for (const fault of cellFaults(cell, masters, styles, hasMetadata)) {
        yield `${cell.at.r}: ${fault}`;
      }
    }
  }
  const edges = all(sheet, "col").flatMap(({ at }) => [Number(at.min), Number(at.max) + 0.5]);
  if (!isRising(edges)) yield "column widths overlap";
  if (all(sheet, "hyperlink").length > 65_530) yield "too many links";
}

function* workbookFaults(workbook: Node) {
  const sheets = all(workbook, "sheet").map(({ at }) => at);
  yield* repeats(sheets.map(({ name }) => name.toLowerCase()));
  yield* repeats(sheets.map(({ sheetId }) => sheetId));
  yield* sheets.map(({ name }) => name).filter((name) => !/^[^/\\?*:[\]]{1,31}$/.test(name));
  for (const { text } of all(workbook, "definedName")) yield* formulaFaults(text);
}

function* styleFaults(styles: Node) {
  for (const { name, at, children } of styles.children) {
    if (at.count && Number(at.count) !== children.length) yield `the count of ${name}`;
  }
  for (const kind of ["font", "fill", "border"]) {
    const count = all(all(styles, `${kind}s`)[0], kind).length;
    if (all(styles, "xf").some(({ at }) => Number(at[`${kind}Id`]) >= count)) yield `no ${kind}`;
  }
}

/** The relations that a part uses. A page break's `id` is its row. */
const ids = ({ name, at, children }: Node): string[] =>
  name === "brk" ? [] : [at.id ?? [], ...children.map(ids)].flat();

export function repairsFor(xlsx: Uint8Array): string[] {
  const files = unzipSync(xlsx);
  const names = Object.keys(files).filter((name) => !name.endsWith("/"));
  const trees = new Map(
    names
      .filter((name) => /\.(xml|rels)$/.test(name))
      .map((name) => [name, tree(strFromU8(files[name]))]),
  );
  const types = trees.get("[Content_Types].xml")!;
  const overrides = all(types, "Override").map(({ at }) => at.PartName.slice(1));
  const defaults = all(types, "Default").map(({ at }) => at.Extension);
  const isTyped = (name: string) =>
    overrides.includes(name) ||
    name === "[Content_Types].xml" ||
    (!name.includes("worksheets/s") && defaults.includes(name.split(".").at(-1)!));
  const faults = [
    ...[...repeats(overrides), ...overrides.filter((name) => !files[name])].map(
      (name) => `${name}: a stray content type`,
    ),
    ...names.filter((name) => !isTyped(name)).map((name) => `${name}: no content type`),
  ];
  const roots = [...trees.values()];
  const styleSheet = roots.find(({ name }) => name === "styleSheet");
  const styles = styleSheet ? all(styleSheet, "cellXfs")[0].children.length : 1;
  const hasMetadata = roots.some(({ name }) => name === "metadata");

  function* partFaults(name: string, root: Node) {
    if (ORDERS[root.name]) yield* orderFaults(root);
    if (root.name === "workbook") yield* workbookFaults(root);
    if (root.name === "worksheet") yield* sheetFaults(root, styles, hasMetadata);
    if (root.name === "styleSheet") yield* styleFaults(root);
    if (["workbook", "worksheet", "taskpanes"].includes(root.name)) {
      const relations = trees.get(name.replace(/[^/]*$/, "_rels/$&.rels"))?.children ?? [];
      yield* ids(root).filter((id) => !relations.some(({ at }) => at.Id === id));
    }
    if (root.name !== "Relationships") return;
    const source = name.replace(/_rels\/(.*)\.rels$/, "$1");
    if (source && !files[source]) yield "its part is gone";
    yield* repeats(root.children.map(({ at }) => at.Id));
    for (const { at } of root.children) {
      const target = path.posix.resolve("/", path.posix.dirname(source), at.Target).slice(1);
      if (at.TargetMode !== "External" && !files[target]) yield `${target} is missing`;
    }
  }
  for (const [name, root] of trees) {
    for (const fault of partFaults(name, root)) faults.push(`${name}: ${fault}`);
  }
  return faults.slice(0, 10);
}
