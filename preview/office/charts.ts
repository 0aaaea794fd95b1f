/** A sheet's `charts`. */
import { parseArea, type Area } from "../../xlsx/addresses";
import type { Chart, Series } from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";
import type { Place } from "../workbook/workbook";
import { flag, oneOf, setters, text } from "./checks";

const FIRST_POSITION = { row: 1, column: 1, rows: 15, columns: 8 };

function lineOn(home: Sheet, { sheet, area }: Place): Area {
  if (sheet === home && Math.min(area.rows, area.columns) === 1) return area;
  throw new Refusal("A series needs one row or one column of the chart's own sheet.");
}

function seriesObject(sheet: Sheet, chart: Chart, series: Series): object {
  return {
    get name() {
      return series.name;
    },
    setValues: (range: Place) => void (series.values = lineOn(sheet, range)),
    setXAxisValues: (range: Place) => void (series.categories = lineOn(sheet, range)),
    delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  };
}

function chartObject(sheet: Sheet, chart: Chart): object {
  const titled = (key: "title" | "categoryTitle" | "valueTitle"): object => ({
    title: setters({ text: (title) => (chart[key] = text(title, 255)) }),
  });
  return {
    ...titled("title"),
    axes: { categoryAxis: titled("categoryTitle"), valueAxis: titled("valueTitle") },
    legend: setters({
      position: (position) => oneOf(position, "Bottom"),
      visible: (visible) => (chart.hasLegend = flag(visible)),
    }),
    series: {
      get items() {
        return chart.series.map((series) => seriesObject(sheet, chart, series));
      },
      add(name: unknown) {
        const series = { name: text(name, 255) };
        chart.series.push(series);
        return seriesObject(sheet, chart, series);
      },
    },
    delete: () => void sheet.layout.charts.splice(sheet.layout.charts.indexOf(chart), 1),
    setPosition(first: string, last: string) {
      const area = parseArea(`${first}:${last}`);
      if (!area) throw new Refusal(`${first} and ${last} are not the addresses of two cells.`);
      chart.area = area;
    },
  };
}

export function charts(sheet: Sheet): object {
  const add = (type: unknown, source: Place, seriesBy: unknown): object => {
    oneOf(seriesBy, "Columns", "Rows");
    const chart: Chart = {
      type: oneOf(type, "ColumnClustered", "Line", "XYScatter"),
      series: [{ name: "Series1", values: lineOn(sheet, source) }],
      area: FIRST_POSITION,
      hasLegend: true,
    };
    sheet.layout.charts.push(chart);
    return chartObject(sheet, chart);
  };
  return { add };
}
