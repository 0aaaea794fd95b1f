/** A chart's part. */
import { absolute, areaAddress, onSheet, type Area } from "../addresses";
import { NAMESPACES } from "../kinds";
import { SERIES_COLOURS, type Chart, type Series } from "../layout";
import { errorIn } from "../sheet";
import { escaped, tag, type Markup } from "../xml";
import type { SheetContent } from "./cells";
import { group, setting } from "./markup";

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];

const paint = (hex: string): string => group("a:solidFill", setting("a:srgbClr", hex.slice(1)));
const GRID_LINE = group("c:spPr", group("a:ln", paint("#D9D9D9")));

function title(text: string | undefined, points: number): Markup {
  const look = tag("a:rPr", { sz: points * 100, b: false });
  const paragraph = group("a:p", group("a:r", look, group("a:t", escaped(text ?? ""))));
  const rich = group("c:rich", group("a:bodyPr"), paragraph);
  return text && group("c:title", group("c:tx", rich), setting("c:overlay", false));
}

/** A reference with its cells' values, for a reader that does not calculate. */
function data(
  name: string,
  sheet: SheetContent,
  area: Area | undefined,
  mayBeText = false,
): Markup {
  if (!area) return undefined;
  const values = Array.from({ length: area.rows * area.columns }, (_, index) => {
    const [down, across] = [Math.floor(index / area.columns), index % area.columns];
    const value = sheet.cells[area.row + down]?.[area.column + across]?.value;
    return errorIn(value) ?? value ?? null;
  });
  const isText = mayBeText && values.some((value) => typeof value === "string");
  const format = sheet.layout.styles[area.row]?.[area.column]?.numberFormat ?? "General";
  const points = values.map(
    (value, idx) =>
      (isText ? value !== null : typeof value === "number") &&
      tag("c:pt", { idx }, group("c:v", escaped(String(value)))),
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

function seriesXml(sheet: SheetContent, { type }: Chart, series: Series, index: number): string {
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
    tag("c:numFmt", { formatCode: "General", sourceLinked: true }),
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

export function chartXml(sheet: SheetContent, chart: Chart): string {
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
  return tag(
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
