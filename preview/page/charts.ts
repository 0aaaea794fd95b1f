/** A plain sketch of each chart, drawn over the grid. Univer's own charts are not open source. */
import { numfmt } from "@univerjs/core";
import { SheetExtension, type SpreadsheetSkeleton } from "@univerjs/preset-sheets-core";
import type { Area } from "../../xlsx/addresses";
import type { Host } from "../host";
import { SERIES_COLOURS, type Chart } from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { plain } from "../workbook/values";
import { FONT_FAMILY } from "./looks";

type Pen = CanvasRenderingContext2D;

interface Scale {
  readonly ticks: readonly number[];
  readonly at: (value: number) => number;
}

/** In pixels, around the plot. */
const MARGIN = { top: 44, right: 24, bottom: 72, left: 84 };
const [INK, RULE] = ["#595959", "#D9D9D9"];

const isNumber = (value: unknown): value is number => typeof value === "number";

/** From round numbers that span zero and the values, to pixels. */
function scale(values: readonly unknown[], from: number, to: number): Scale {
  const numbers = [0, ...values.filter(isNumber)];
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)];
  const rough = (most - least || 1) / 6;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
  const first = Math.floor(least / step);
  const steps = Math.ceil(most / step) - first || 1;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    at: (value) => from + ((value / step - first) / steps) * (to - from),
  };
}

function write(
  pen: Pen,
  text: string,
  x: number,
  y: number,
  align: CanvasTextAlign = "center",
): void {
  Object.assign(pen, { fillStyle: INK, textAlign: align, textBaseline: "middle" }).fillText(
    text,
    x,
    y,
  );
}

function drawFrame(pen: Pen, chart: Chart, width: number, height: number): void {
  Object.assign(pen, { fillStyle: "#FFFFFF", strokeStyle: RULE, font: `18px ${FONT_FAMILY}` });
  pen.fillRect(0, 0, width, height);
  pen.strokeRect(0.5, 0.5, width - 1, height - 1);
  write(pen, chart.title ?? "", width / 2, 22);
  pen.font = `13px ${FONT_FAMILY}`;
  write(pen, chart.categoryTitle ?? "", width / 2, height - 38);
  pen.rotate(-Math.PI / 2);
  write(pen, chart.valueTitle ?? "", -height / 2, 16);
  pen.rotate(Math.PI / 2);
  if (!chart.hasLegend) return;
  const widths = chart.series.map(({ name }) => pen.measureText(name).width + 28);
  let x = (width - widths.reduce((sum, each) => sum + each, 0)) / 2;
  chart.series.forEach(({ name }, index) => {
    pen.fillStyle = SERIES_COLOURS[index % SERIES_COLOURS.length];
    pen.fillRect(x, height - 20, 8, 8);
    write(pen, name, x + 12, height - 16, "left");
    x += widths[index];
  });
}

export class ChartSketches extends SheetExtension {
  override uKey = "charts";
  /** Over the cells' text and borders. */
  protected override Z_INDEX = 100;

  constructor(private readonly host: Host) {
    super();
  }

  override draw(pen: Pen, _: unknown, skeleton: SpreadsheetSkeleton): void {
    const sheet = this.host.workbook.sheetWithId(skeleton.worksheet.getSheetId());
    for (const chart of sheet?.layout.charts ?? []) {
      const { row, column, rows, columns } = chart.area;
      const { startX, startY } = skeleton.getNoMergeCellWithCoordByIndex(row, column, false);
      const end = skeleton.getNoMergeCellWithCoordByIndex(
        row + rows - 1,
        column + columns - 1,
        false,
      );
      pen.save();
      pen.translate(startX, startY);
      drawFrame(pen, chart, end.endX - startX, end.endY - startY);
      this.drawPlot(
        pen,
        sheet as Sheet,
        chart,
        end.endX - startX - MARGIN.right,
        end.endY - startY - MARGIN.bottom,
      );
      pen.restore();
    }
  }

  private drawPlot(pen: Pen, sheet: Sheet, chart: Chart, right: number, bottom: number): void {
    const read = (area?: Area): unknown[] =>
      area ? this.host.read({ sheet, area }).flat().map(plain) : [];
    const shown = (value: unknown, area?: Area): string =>
      numfmt.format(
        (area && sheet.layout.styles[area.row]?.[area.column]?.numberFormat) ?? "General",
        value,
      );
    const [first] = chart.series;
    const [categories, series] = [
      read(first?.categories),
      chart.series.map(({ values }) => read(values)),
    ];

    const y = scale(series.flat(), bottom, MARGIN.top);
    for (const tick of y.ticks) {
      pen.fillStyle = RULE;
      pen.fillRect(MARGIN.left, Math.round(y.at(tick)), right - MARGIN.left, 1);
      write(pen, shown(tick, first?.values), MARGIN.left - 6, y.at(tick), "right");
    }

    const band = (right - MARGIN.left) / categories.length;
    const x = chart.type === "XYScatter" ? scale(categories, MARGIN.left, right) : undefined;
    const centre = (value: unknown, index: number): number =>
      x?.at(Number(value)) ?? MARGIN.left + (index + 0.5) * band;
    let free = 0;
    (x?.ticks ?? categories).forEach((value, index) => {
      const [label, at] = [shown(value, first?.categories), centre(value, index)];
      const half = pen.measureText(label).width / 2 + 2;
      if (at - half < free) return;
      write(pen, label, at, bottom + 12);
      free = at + half;
    });

    const bar = band / (series.length + 1.5);
    series.forEach((values, number) => {
      pen.fillStyle = SERIES_COLOURS[number % SERIES_COLOURS.length];
      values.forEach((value, index) => {
        if (!isNumber(value)) return;
        const [at, top] = [centre(categories[index], index), y.at(value)];
        if (chart.type !== "ColumnClustered") pen.fillRect(at - 3, top - 3, 6, 6);
        else pen.fillRect(at + (number - series.length / 2) * bar, top, bar, y.at(0) - top);
      });
    });
  }
}
