/** What lies over a sheet's cells: charts, pictures and shapes. */
import { onSheet, parseArea, type Area } from "../addresses";
import type { Chart, Series } from "../layout";
import type { Package, Relation } from "../parts";
import { cellAt, type Sheet } from "../sheet";
import { child, descendants, relationId, type Element } from "../xml";

export interface Drawn {
  readonly kind: "chart" | "picture" | "shape";
  /** A chart's title, or the name of anything else. */
  readonly title: string;
  readonly anchor: Element;
  /** A chart's, from the drawing to its part. */
  readonly relation?: Relation;
  /** Only for a chart that `Chart` can describe. */
  readonly chart?: Chart;
}

const TYPES: Record<string, Chart["type"]> = {
  barChart: "ColumnClustered",
  lineChart: "Line",
  scatterChart: "XYScatter",
};
/** Of a chart that is not tied to two cells. */
const USUAL_SIZE = { rows: 15, columns: 8 };

function titleOf(parent: Element | undefined): string | undefined {
  const runs = descendants(child(parent, "title"), "t");
  return runs.map(({ text }) => text).join("") || undefined;
}

/** The range that the element refers to, if that is on the sheet. */
function areaIn(element: Element | undefined, { name }: Sheet): Area | undefined {
  const reference = descendants(element, "f")[0]?.text ?? "";
  const cut = reference.lastIndexOf("!") + 1;
  const isHere = [`${name}!`, `'${name}'!`, onSheet(name, "")].includes(reference.slice(0, cut));
  return isHere ? parseArea(reference.slice(cut)) : undefined;
}

function seriesOf(element: Element, sheet: Sheet, index: number): Series {
  const [label, cell] = [child(element, "tx"), areaIn(child(element, "tx"), sheet)];
  const name =
    descendants(label, "v")[0]?.text ?? (cell && cellAt(sheet, cell.row, cell.column)?.value);
  return {
    name: String(name ?? `Series${index + 1}`),
    values: areaIn(child(element, "val") ?? child(element, "yVal"), sheet),
    categories: areaIn(child(element, "cat") ?? child(element, "xVal"), sheet),
  };
}

function placeOf(anchor: Element): Area {
  const at = (corner: string, side: string): number =>
    Number(child(child(anchor, corner), side)?.text);
  const [row, column] = [at("from", "row") || 0, at("from", "col") || 0];
  const rows = at("to", "row") - row || USUAL_SIZE.rows;
  return { row, column, rows, columns: at("to", "col") - column || USUAL_SIZE.columns };
}

function chartOf(element: Element | undefined, anchor: Element, sheet: Sheet): Chart | undefined {
  const contents = child(element, "plotArea")?.children ?? [];
  const [plot, another] = contents.filter(({ name }) => name.endsWith("Chart"));
  const isStacked = /stacked/i.test(child(plot, "grouping")?.attributes.val ?? "");
  const isSideways = child(plot, "barDir")?.attributes.val === "bar";
  if (!TYPES[plot?.name] || another || isStacked || isSideways) return undefined;
  const series = descendants(plot, "ser").map((each, index) => seriesOf(each, sheet, index));
  if (!series.every(({ values }) => values)) return undefined;
  const [categoryTitle, valueTitle] = contents
    .filter(({ name }) => name.endsWith("Ax"))
    .map(titleOf);
  const [type, area, hasLegend] = [TYPES[plot.name], placeOf(anchor), !!child(element, "legend")];
  return { type, series, area, title: titleOf(element), categoryTitle, valueTitle, hasLegend };
}

export function readDrawing({ parts }: Package, sheet: Sheet): Drawn[] {
  const part = parts.relations(sheet.part, "drawing")[0]?.target;
  if (!part || !parts.has(part)) return [];
  return parts.tree(part).children.map((anchor) => {
    const title = descendants(anchor, "cNvPr")[0]?.attributes.name ?? "";
    const [frame] = descendants(anchor, "chart");
    if (!frame)
      return { kind: descendants(anchor, "pic").length > 0 ? "picture" : "shape", title, anchor };
    const own = parts.relations(part).find(({ id }) => id === relationId(frame));
    const element =
      own && parts.has(own.target) ? child(parts.tree(own.target), "chart") : undefined;
    return {
      kind: "chart",
      title: titleOf(element) ?? title,
      anchor,
      relation: own,
      chart: chartOf(element, anchor, sheet),
    };
  });
}

export const readCharts = (file: Package, sheet: Sheet): Chart[] =>
  readDrawing(file, sheet).flatMap(({ chart }) => chart ?? []);
