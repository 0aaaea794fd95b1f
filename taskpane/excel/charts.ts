import { cellAddress } from "../../xlsx/addresses";
import type { Chart } from "../../templates/description";
import { areaOf } from "./formats";
import { isAccepted } from "./run";

const CHART_TYPES = { column: "ColumnClustered", line: "Line", scatter: "XYScatter" } as const;

function start(sheet: Excel.Worksheet, { kind, series }: Chart): Excel.Chart {
  const { values } = series[0];
  const seriesBy = areaOf(values).columns > 1 ? "Rows" : "Columns";
  const chart = sheet.charts.add(CHART_TYPES[kind], sheet.getRange(values), seriesBy);
  chart.series.load("items/name");
  return chart;
}

function finish(sheet: Excel.Worksheet, chart: Excel.Chart, description: Chart): void {
  for (const guessed of [...chart.series.items].reverse()) guessed.delete();
  for (const { name, values } of description.series) {
    const series = chart.series.add(name);
    series.setValues(sheet.getRange(values));
    series.setXAxisValues(sheet.getRange(description.categories));
  }
  chart.title.text = description.title;
  chart.axes.categoryAxis.title.text = description.categoryTitle;
  chart.axes.valueAxis.title.text = description.valueTitle;
  chart.legend.position = "Bottom";
  chart.legend.visible = description.series.length > 1;
  const { row, column, rows, columns } = areaOf(description.range);
  chart.setPosition(cellAddress(row, column), cellAddress(row + rows - 1, column + columns - 1));
}

/** Excel guesses a new chart's series from what its cells hold. They are replaced by ours. */
export async function addChart(
  context: Excel.RequestContext,
  sheet: Excel.Worksheet,
  description: Chart,
): Promise<boolean> {
  const chart = start(sheet, description);
  if (!(await isAccepted(context))) return false;
  finish(sheet, chart, description);
  if (await isAccepted(context)) return true;
  // Half made, it might show Excel's guess under our title.
  chart.delete();
  await context.sync();
  return false;
}
