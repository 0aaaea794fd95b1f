/** The drawing that places a sheet's charts and pictures. */
import { NAMESPACES } from "../kinds";
import type { Chart, Picture } from "../layout";
import type { Parts } from "../parts";
import { appending, descendants, tag, type Markup } from "../xml";
import type { SheetContent } from "./cells";
import { chartXml } from "./charts";
import { group } from "./markup";

const EMU_PER_POINT = 12_700;
/** On each anchor, as the drawing that takes it may spell them otherwise. */
const DECLARED = {
  xmlns: NAMESPACES.sheetDrawing,
  "xmlns:a": NAMESPACES.drawing,
  "xmlns:r": NAMESPACES.relationships,
};

function chartAnchor({ area, title }: Chart, relation: string, id: number): string {
  const corner = (name: string, row: number, column: number): string =>
    group(
      name,
      group("col", `${column}`),
      group("colOff", "0"),
      group("row", `${row}`),
      group("rowOff", "0"),
    );
  const names = tag("cNvPr", { id, name: `Chart ${id - 1}`, descr: title });
  const reference = tag("c:chart", { "xmlns:c": NAMESPACES.chart, "r:id": relation });
  return tag(
    "twoCellAnchor",
    DECLARED,
    corner("from", area.row, area.column),
    corner("to", area.row + area.rows, area.column + area.columns),
    group(
      "graphicFrame",
      group("nvGraphicFramePr", names, group("cNvGraphicFramePr")),
      group("xfrm", tag("a:off", { x: 0, y: 0 }), tag("a:ext", { cx: 0, cy: 0 })),
      group("a:graphic", tag("a:graphicData", { uri: NAMESPACES.chart }, reference)),
    ),
    group("clientData"),
  );
}

function pictureAnchor(picture: Picture, relation: string, id: number): string {
  const { left, top, width, height, name = `Picture ${id - 1}`, description: descr } = picture;
  const [x, y, cx, cy] = [left, top, width, height].map((at) => Math.round(at * EMU_PER_POINT));
  return tag(
    "absoluteAnchor",
    DECLARED,
    tag("pos", { x, y }),
    tag("ext", { cx, cy }),
    group(
      "pic",
      group("nvPicPr", tag("cNvPr", { id, name, descr }), group("cNvPicPr")),
      group(
        "blipFill",
        tag("a:blip", { "r:embed": relation }),
        group("a:stretch", group("a:fillRect")),
      ),
      group("spPr", tag("a:prstGeom", { prst: "rect" }, group("a:avLst"))),
    ),
    group("clientData"),
  );
}

/** Adds them to the sheet in `part`. Returns the element that the sheet needs, if any. */
export function addDrawing(
  parts: Parts,
  part: string,
  sheet: SheetContent,
  { charts, pictures }: { charts: readonly Chart[]; pictures: readonly Picture[] },
  own = parts.relations(part, "drawing")[0]?.target,
): Markup {
  if (charts.length + pictures.length === 0) return undefined;
  const anchors = (drawing: string, lastId: number): string[] => [
    ...charts.map((chart) =>
      chartAnchor(chart, parts.add(drawing, "chart", chartXml(sheet, chart)), ++lastId),
    ),
    ...pictures.map((picture) =>
      pictureAnchor(picture, parts.add(drawing, "image", picture.png), ++lastId),
    ),
  ];
  if (!own) {
    const id = parts.add(part, "drawing", (name) => tag("wsDr", DECLARED, anchors(name, 1)));
    return tag("drawing", { "xmlns:r": parts.relationTypes(), "r:id": id });
  }
  const ids = descendants(parts.tree(own), "cNvPr").map(({ attributes }) => Number(attributes.id));
  const added = anchors(own, Math.max(1, ...ids)).join("");
  parts.edit(own, [appending(parts.text(own), parts.tree(own), added)]);
  return undefined;
}
