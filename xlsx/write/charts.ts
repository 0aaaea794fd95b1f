/** A chart's part, and the drawing that places a sheet's charts. */
import { absolute, areaAddress, onSheet, type Area } from "../../xlsx/addresses";
import { mapCells } from "../workbook/areas";
import { SERIES_COLOURS, type Chart, type Series } from "../workbook/layout";
import type { Sheet } from "../workbook/sheet";
import { plain } from "../workbook/values";
import { element, escaped, group, NAMESPACES, setting, type Child } from "./xml";

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];

const paint = (hex: string): string => group("a:solidFill", setting("a:srgbClr", hex.slice(1)));
const GRID_LINE = group("c:spPr", group("a:ln", paint("#D9D9D9")));

function title(text: string | undefined, points: number): Child {
  const look = element("a:rPr", { sz: points * 100, b: false });
  const paragraph = group("a:p", group("a:r", look, group("a:t", escaped(text ?? ""))));
  const rich = group("c:rich", group("a:bodyPr"), paragraph);
  return text && group("c:title", group("c:tx", rich), setting("c:overlay", false));
}

/** A reference with its cells' values, for a reader that does not calculate. */
function data(name: string, sheet: Sheet, area: Area | undefined, mayBeText = false): Child {
  if (!area) return undefined;
  const values = mapCells(area, (row, column) =>
    plain(sheet.cell(row, column)?.value ?? null),
  ).flat();
  const isText = mayBeText && values.some((value) => typeof value === "string");
  const format = sheet.layout.styles[area.row]?.[area.column]?.numberFormat ?? "General";
  const points = values.map(
    (value, idx) =>
      (isText ? value !== null : typeof value === "number") &&
      element("c:pt", { idx }, group("c:v", escaped(String(value)))),
  );
  const kind = isText ? "c:str" : "c:num";
  const cache = group(
    `${kind}Cache`,
    !isText && group("c:formatCode", escaped(format)),
    setting("c:ptCount", values.length),
    points,
  );
  const reference = escaped(onSheet(sheet.name, absolute(areaAddress(area))));
  return group(name, group(`${kind}Ref`, group("c:f", reference), cache));
}

function seriesXml(sheet: Sheet, { type }: Chart, series: Series, index: number): string {
  const colour = paint(SERIES_COLOURS[index % SERIES_COLOURS.length]);
  const look = {
    ColumnClustered: [group("c:spPr", colour), setting("c:invertIfNegative", false)],
    Line: [group("c:spPr", group("a:ln", colour)), group("c:marker", setting("c:symbol", "none"))],
    XYScatter: [
      group("c:spPr", group("a:ln", group("a:noFill"))),
      group("c:marker", setting("c:symbol", "circle"), group("c:spPr", colour)),
    ],
  };
  const [x, y] = type === "XYScatter" ? ["c:xVal", "c:yVal"] : ["c:cat", "c:val"];
  return group(
    "c:ser",
    setting("c:idx", index),
    setting("c:order", index),
    group("c:tx", group("c:v", escaped(series.name))),
    look[type],
    data(x, sheet, series.categories, type !== "XYScatter"),
    data(y, sheet, series.values),
    type !== "ColumnClustered" && setting("c:smooth", false),
  );
}

function axis(name: string, id: number, label: string | undefined): string {
  const isValues = id === VALUE_AXIS;
  return group(
    name,
    setting("c:axId", id),
    group("c:scaling", setting("c:orientation", "minMax")),
    setting("c:delete", false),
    setting("c:axPos", isValues ? "l" : "b"),
    isValues && group("c:majorGridlines", GRID_LINE),
    title(label, 10),
    element("c:numFmt", { formatCode: "General", sourceLinked: true }),
    setting("c:majorTickMark", "none"),
    setting("c:minorTickMark", "none"),
    setting("c:tickLblPos", "low"),
    GRID_LINE,
    setting("c:crossAx", isValues ? CATEGORY_AXIS : VALUE_AXIS),
    setting("c:crosses", "autoZero"),
    name === "c:valAx" && setting("c:crossBetween", "between"),
  );
}

const PLOTS = {
  ColumnClustered: ["c:barChart", setting("c:barDir", "col"), setting("c:grouping", "clustered")],
  Line: ["c:lineChart", setting("c:grouping", "standard")],
  XYScatter: ["c:scatterChart", setting("c:scatterStyle", "lineMarker")],
};

export function chartXml(sheet: Sheet, chart: Chart): string {
  const [name, ...settings] = PLOTS[chart.type];
  const plot = group(
    name,
    settings,
    setting("c:varyColors", false),
    chart.series.map((series, index) => seriesXml(sheet, chart, series, index)),
    [CATEGORY_AXIS, VALUE_AXIS].map((id) => setting("c:axId", id)),
  );
  const axes = [
    axis(chart.type === "XYScatter" ? "c:valAx" : "c:catAx", CATEGORY_AXIS, chart.categoryTitle),
    axis("c:valAx", VALUE_AXIS, chart.valueTitle),
  ];
  return element(
    "c:chartSpace",
    { "xmlns:c": NAMESPACES.chart, "xmlns:a": NAMESPACES.drawing },
    setting("c:roundedCorners", false),
    group(
      "c:chart",
      title(chart.title, 14),
      group("c:plotArea", plot, axes),
      chart.hasLegend &&
        group("c:legend", setting("c:legendPos", "b"), setting("c:overlay", false)),
      setting("c:plotVisOnly", true),
      setting("c:dispBlanksAs", "gap"),
    ),
    group("c:spPr", paint("#FFFFFF")),
  );
}

function anchor({ area, title }: Chart, id: string, index: number): string {
  const corner = (name: string, row: number, column: number): string =>
    group(
      name,
      group("col", `${column}`),
      group("colOff", "0"),
      group("row", `${row}`),
      group("rowOff", "0"),
    );
  const names = element("cNvPr", { id: index + 2, name: `Chart ${index + 1}`, descr: title });
  const reference = element("c:chart", { "xmlns:c": NAMESPACES.chart, "r:id": id });
  return group(
    "twoCellAnchor",
    corner("from", area.row, area.column),
    corner("to", area.row + area.rows, area.column + area.columns),
    group(
      "graphicFrame",
      group("nvGraphicFramePr", names, group("cNvGraphicFramePr")),
      group("xfrm", element("a:off", { x: 0, y: 0 }), element("a:ext", { cx: 0, cy: 0 })),
      group("a:graphic", element("a:graphicData", { uri: NAMESPACES.chart }, reference)),
    ),
    group("clientData"),
  );
}

/** `ids` are those of the references to the charts' parts. */
export function drawingXml(charts: readonly Chart[], ids: readonly string[]): string {
  const { sheetDrawing, drawing, relationships } = NAMESPACES;
  return element(
    "wsDr",
    { xmlns: sheetDrawing, "xmlns:a": drawing, "xmlns:r": relationships },
    charts.map((chart, index) => anchor(chart, ids[index], index)),
  );
}
