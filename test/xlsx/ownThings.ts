/** Made-up things that a user adds to a workbook, written by hand so that our writer has no part in them. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const OOXML = "http://schemas.openxmlformats.org";
const MAIN = `${OOXML}/spreadsheetml/2006/main`;
const R = `${OOXML}/officeDocument/2006/relationships`;
const DRAWING = `${OOXML}/drawingml/2006`;
const TYPE = "application/vnd.openxmlformats-officedocument";

/** One pixel. */
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const textsOf = (bytes: Uint8Array): Record<string, string> =>
  Object.fromEntries(
    Object.entries(unzipSync(bytes)).map(([name, part]) => [name, strFromU8(part)]),
  );

const anchor = (row: number, content: string) =>
  `<twoCellAnchor xmlns="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main" xmlns:r="${R}">` +
  [
    ["from", 8, row],
    ["to", 12, row + 8],
  ]
    .map(
      ([end, col, at]) =>
        `<${end}><col>${col}</col><colOff>0</colOff><row>${at}</row><rowOff>0</rowOff></${end}>`,
    )
    .join("") +
  `${content}<clientData/></twoCellAnchor>`;

/** A workbook's parts, to which things are added. Add a sheet's in the order of these methods. */
export class OwnThings {
  private readonly files: Record<string, Uint8Array>;
  private count = 100;

  constructor(bytes: Uint8Array) {
    this.files = unzipSync(bytes);
  }

  bytes() {
    return zipSync(this.files, { level: 1 });
  }

  edit(part: string, from: string | RegExp, to: string) {
    const xml = strFromU8(this.files[part]);
    const changed = xml.replace(from, to);
    if (changed === xml) throw new Error(`${part} has no ${from}`);
    this.files[part] = strToU8(changed);
    return this;
  }

  /** Returns the attributes that refer to it. */
  part(source: string, kind: string, name: string, type: string, content: string | Uint8Array) {
    this.files[name] = typeof content === "string" ? strToU8(content) : content;
    this.edit(
      "[Content_Types].xml",
      "</Types>",
      `<Override PartName="/${name}" ContentType="${type}"/>$&`,
    );
    return this.relate(source, kind, `Target="/${name}"`);
  }

  /** Returns its part. */
  sheet(name: string, content: string) {
    const part = `xl/worksheets/own${++this.count}.xml`;
    const xml = `<worksheet xmlns="${MAIN}">${content}</worksheet>`;
    const id = this.part(
      "xl/workbook.xml",
      "worksheet",
      part,
      `${TYPE}.spreadsheetml.worksheet+xml`,
      xml,
    );
    this.edit(
      "xl/workbook.xml",
      "</sheets>",
      `<sheet name="${name}" sheetId="${this.count}" ${id}/>$&`,
    );
    return part;
  }

  link(sheet: string, ref: string, address: string) {
    const id = this.relate(sheet, "hyperlink", `Target="${address}" TargetMode="External"`);
    const links = `<hyperlinks><hyperlink ref="${ref}" ${id}/></hyperlinks>$&`;
    return this.edit(sheet, /<pageMargins|<\/worksheet>/, links);
  }

  picture(sheet: string) {
    const drawing = this.drawingOf(sheet);
    const id = this.part(drawing, "image", `xl/media/own${++this.count}.png`, "image/png", PNG);
    const picture =
      `<pic><nvPicPr><cNvPr id="${this.count}" name="Site plan"/><cNvPicPr/></nvPicPr><blipFill>` +
      `<a:blip ${id.replace("r:id", "r:embed")}/></blipFill><spPr><a:prstGeom prst="rect"/></spPr></pic>`;
    return this.edit(drawing, /<\/(\w+:)?wsDr>/, `${anchor(1, picture)}$&`);
  }

  /** A pie, which the preview cannot draw. */
  chart(sheet: string, values: string) {
    const drawing = this.drawingOf(sheet);
    const series = `<ser><idx val="0"/><order val="0"/><val><numRef><f>${values}</f></numRef></val></ser>`;
    const xml = `<chartSpace xmlns="${DRAWING}/chart"><chart><plotArea><pieChart>${series}</pieChart></plotArea></chart></chartSpace>`;
    const id = this.part(
      drawing,
      "chart",
      `xl/charts/own${++this.count}.xml`,
      `${TYPE}.drawingml.chart+xml`,
      xml,
    );
    const frame =
      `<graphicFrame><nvGraphicFramePr><cNvPr id="${this.count}" name="Pie"/><cNvGraphicFramePr/></nvGraphicFramePr><xfrm/>` +
      `<a:graphic><a:graphicData uri="${DRAWING}/chart"><chart xmlns="${DRAWING}/chart" ${id}/></a:graphicData></a:graphic></graphicFrame>`;
    const changed = strFromU8(this.files[drawing]).replace(
      /<\/(\w+:)?wsDr>/,
      (end) => anchor(10, frame) + end,
    );
    this.files[drawing] = strToU8(changed);
    return this;
  }

  comment(sheet: string, ref: string, text: string) {
    const xml =
      `<comments xmlns="${MAIN}"><authors><author>Reviewer</author></authors><commentList>` +
      `<comment ref="${ref}" authorId="0"><text><t>${text}</t></text></comment></commentList></comments>`;
    this.part(
      sheet,
      "comments",
      `xl/comments${++this.count}.xml`,
      `${TYPE}.spreadsheetml.comments+xml`,
      xml,
    );
    const [row, column] = [Number(ref.slice(1)) - 1, ref.charCodeAt(0) - 65];
    const box =
      '<xml xmlns:v="urn:schemas-microsoft-com:vml" xmlns:x="urn:schemas-microsoft-com:office:excel">' +
      `<v:shape id="_x0000_s1025" style="visibility:hidden"><x:ClientData ObjectType="Note"><x:Anchor>${column + 1}, 15, ${row}, 2, ${column + 3}, 15, ${row + 3}, 4</x:Anchor>` +
      `<x:Row>${row}</x:Row><x:Column>${column}</x:Column></x:ClientData></v:shape></xml>`;
    const id = this.part(
      sheet,
      "vmlDrawing",
      `xl/drawings/own${this.count}.vml`,
      `${TYPE}.vmlDrawing`,
      box,
    );
    return this.edit(sheet, "</worksheet>", `<legacyDrawing ${id}/>$&`);
  }

  table(sheet: string, name: string, ref: string, headings: string[]) {
    const columns = headings.map(
      (each, index) => `<tableColumn id="${index + 1}" name="${each}"/>`,
    );
    const xml = `<table xmlns="${MAIN}" id="${++this.count}" name="${name}" displayName="${name}" ref="${ref}"><tableColumns>${columns.join("")}</tableColumns></table>`;
    const id = this.part(
      sheet,
      "table",
      `xl/tables/own${this.count}.xml`,
      `${TYPE}.spreadsheetml.table+xml`,
      xml,
    );
    return this.edit(sheet, "</worksheet>", `<tableParts><tablePart ${id}/></tableParts>$&`);
  }

  private relate(source: string, kind: string, target: string) {
    const list = source.replace(/[^/]*$/, "_rels/$&.rels");
    this.files[list] ??= strToU8(
      `<Relationships xmlns="${OOXML}/package/2006/relationships"></Relationships>`,
    );
    const id = `own${++this.count}`;
    this.edit(
      list,
      "</Relationships>",
      `<Relationship Id="${id}" Type="${R}/${kind}" ${target}/>$&`,
    );
    return `xmlns:r="${R}" r:id="${id}"`;
  }

  private drawingOf(sheet: string) {
    const list = this.files[sheet.replace(/[^/]*$/, "_rels/$&.rels")];
    const own = list && /drawings\/\w+\.xml/.exec(strFromU8(list));
    if (own) return `xl/${own[0]}`;
    const name = `xl/drawings/own${++this.count}.xml`;
    const xml = `<wsDr xmlns="${DRAWING}/spreadsheetDrawing"></wsDr>`;
    this.edit(
      sheet,
      "</worksheet>",
      `<drawing ${this.part(sheet, "drawing", name, `${TYPE}.drawing+xml`, xml)}/>$&`,
    );
    return name;
  }
}

const text = (r: string, value: string) => `<c r="${r}" t="inlineStr"><is><t>${value}</t></is></c>`;

/** The sheet "Notes": a table, formulas that the engine lacks, and one of each thing. */
export function addNotes(things: OwnThings, chartValues: string) {
  const rows = [
    text("A1", "Item") + text("B1", "Cost") + '<c r="D1"><f>SUM(Costs[Cost])</f><v>30</v></c>',
    text("A2", "Meter") + '<c r="B2"><v>10</v></c><c r="D2"><f>OFFSET(B2,1,0)</f><v>20</v></c>',
    text("A3", "Flare") +
      '<c r="B3"><v>20</v></c><c r="D3"><f>IFERROR(_xlfn.FUTURE(B2),0)</f><v>77</v></c>',
    '<c r="D4"><f>D2+D3</f><v>97</v></c>',
  ].map((cells, index) => `<row r="${index + 1}">${cells}</row>`);
  const sheet = things.sheet("Notes", `<sheetData>${rows.join("")}</sheetData>`);
  things.link(sheet, "A2", "https://example.com/meter").picture(sheet).chart(sheet, chartValues);
  things.comment(sheet, "B2", "From the invoice").table(sheet, "Costs", "A1:B3", ["Item", "Cost"]);
  return sheet;
}
