/** Small made-up workbooks, written as XML by hand so that each test controls the stored form. */
import { strToU8, zipSync } from "fflate";
import { escaped, tag } from "../../xlsx/xml";
import { dynamicArrayMetadata } from "../../xlsx/write";
import { cellAddress, parseArea } from "../../xlsx/addresses";

/** A string that starts with "=" is a plain formula. */
export type Content =
  | number
  | string
  | boolean
  | null
  | { formula?: string; f?: Record<string, string>; cm?: 1; value?: any; style?: number };

/** By address. Rows of contents fill the cells from that address on. */
export type Cells = Record<string, Content | Content[][]>;

export interface BookOptions {
  /** A key "Sheet!name" is a name of that sheet. */
  names?: Record<string, string>;
  /** XML to follow a sheet's cells, by its name. */
  after?: Record<string, string>;
  parts?: Record<string, string | Uint8Array>;
  /** [source part, last word of the type, target]. */
  relations?: [string, string, string][];
}

export const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
export const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** With our functions' names as Excel stores them. Text in quotes stays. */
export const stored = (formula: string) =>
  formula.replace(/"[^"]*"|\b([A-Z5]+)\.([A-Z0-9]+)\(/g, (all, prefix, name) =>
    prefix ? `_xldudf_${prefix}_${name}(` : all,
  );

/** A formula with our calls as Excel stores it: a dynamic array over `ref`, with stored names. */
export const spilling = (formula: string, ref: string, value?: unknown): Content => ({
  formula: stored(formula),
  f: { t: "array", ref },
  cm: 1,
  value,
});

export const down = (...cells: Content[]) => cells.map((cell) => [cell]);

function cellXml(r: string, content: Content): string {
  const isFormula = typeof content === "string" && content.startsWith("=");
  const cell = isFormula ? { formula: content.slice(1) } : content;
  const {
    formula,
    f,
    cm,
    value,
    style: s,
  } = cell && typeof cell === "object" ? cell : ({ value: cell } as any);
  const formulaXml = formula === undefined ? "" : tag("f", f ?? {}, escaped(formula));
  const v = (t: string | undefined, text: string) =>
    tag("c", { r, s, t, cm }, `${formulaXml}<v>${text}</v>`);
  if (value === undefined || value === null) return tag("c", { r, s, cm }, formulaXml);
  if (typeof value === "number") return v(undefined, String(value));
  if (typeof value === "boolean") return v("b", String(Number(value)));
  if (value.startsWith("#")) return v("e", value);
  if (formulaXml) return v("str", escaped(value));
  return tag(
    "c",
    { r, s, t: "inlineStr" },
    `<is><t xml:space="preserve">${escaped(value)}</t></is>`,
  );
}

function sheetXml(cells: Cells, after = ""): string {
  const rows: string[][] = [];
  for (const [address, contents] of Object.entries(cells)) {
    const { row, column } = parseArea(address)!;
    (Array.isArray(contents) ? contents : [[contents]]).forEach((line, r) =>
      line.forEach((content, c) => {
        if (content === null) return;
        (rows[row + r] ??= [])[column + c] = cellXml(cellAddress(row + r, column + c), content);
      }),
    );
  }
  const data = rows.map((line, row) => tag("row", { r: row + 1 }, line.join(""))).join("");
  return tag(
    "worksheet",
    { xmlns: MAIN, "xmlns:r": RELATIONSHIPS },
    tag("sheetData", {}, data) + after,
  );
}

function workbookXml(titles: string[], names: Record<string, string>): string {
  const tabs = titles.map((name, index) =>
    tag("sheet", { name, sheetId: index + 1, "r:id": `rId${index + 1}` }),
  );
  const defined = Object.entries(names).map(([key, formula]) => {
    const [name, sheet] = key.split("!").reverse();
    return tag(
      "definedName",
      { name, localSheetId: sheet && titles.indexOf(sheet) },
      escaped(formula),
    );
  });
  const content =
    tag("sheets", {}, tabs.join("")) +
    (defined.length ? tag("definedNames", {}, defined.join("")) : "");
  return tag("workbook", { xmlns: MAIN, "xmlns:r": RELATIONSHIPS }, content);
}

/** A source's relations are numbered rId1, rId2 and so on, with the workbook's sheets first. */
export function bookParts(sheets: Record<string, Cells>, options: BookOptions = {}) {
  const titles = Object.keys(sheets);
  const parts: Record<string, string | Uint8Array> = { ...options.parts };
  parts["xl/workbook.xml"] = workbookXml(titles, options.names ?? {});
  const relations = [["", "officeDocument", "xl/workbook.xml"]];
  titles.forEach((title, index) => {
    const part = `xl/worksheets/sheet${index + 1}.xml`;
    parts[part] = sheetXml(sheets[title], options.after?.[title]);
    relations.push(["xl/workbook.xml", "worksheet", part]);
  });
  relations.push(...(options.relations ?? []));
  if (Object.values(parts).some((xml) => typeof xml === "string" && xml.includes(' cm="1"'))) {
    parts["xl/metadata.xml"] = dynamicArrayMetadata();
    relations.push(["xl/workbook.xml", "sheetMetadata", "xl/metadata.xml"]);
  }
  for (const source of new Set(relations.map(([source]) => source))) {
    const own = relations
      .filter(([from]) => from === source)
      .map(([, kind, target], index) =>
        tag("Relationship", {
          Id: `rId${index + 1}`,
          Type: `${RELATIONSHIPS}/${kind}`,
          Target: `/${target}`,
        }),
      );
    const xmlns = `${PACKAGE}/relationships`;
    parts[source.replace(/[^/]*$/, "_rels/$&.rels")] = tag(
      "Relationships",
      { xmlns },
      own.join(""),
    );
  }
  const types = relations.map(([, kind, target]) => {
    const ContentType = `${TYPE}.${kind === "officeDocument" ? "sheet.main" : kind}+xml`;
    return tag("Override", { PartName: `/${target}`, ContentType });
  });
  const rels = {
    Extension: "rels",
    ContentType: "application/vnd.openxmlformats-package.relationships+xml",
  };
  const content = tag("Default", rels) + types.join("");
  return {
    "[Content_Types].xml": tag("Types", { xmlns: `${PACKAGE}/content-types` }, content),
    ...parts,
  };
}

export const zipped = (parts: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [
        name,
        typeof part === "string" ? strToU8(part) : part,
      ]),
    ),
    { level: 1 },
  );

export const book = (sheets: Record<string, Cells>, options?: BookOptions) =>
  zipped(bookParts(sheets, options));

/** A table on the sheet at `index`, which must have no other relation. */
export function table(
  index: number,
  sheet: string,
  name: string,
  ref: string,
  columns: string[][],
) {
  const part = `xl/tables/table${index + 1}.xml`;
  const list = columns.map(([name, formula], id) =>
    tag(
      "tableColumn",
      { id: id + 1, name },
      formula && tag("calculatedColumnFormula", {}, formula),
    ),
  );
  const content = tag("tableColumns", { count: list.length }, list.join(""));
  return {
    parts: {
      [part]: tag("table", { xmlns: MAIN, id: index + 1, name, displayName: name, ref }, content),
    },
    relations: [[`xl/worksheets/sheet${index + 1}.xml`, "table", part]],
    after: { [sheet]: '<tableParts count="1"><tablePart r:id="rId1"/></tableParts>' },
  } satisfies BookOptions;
}
