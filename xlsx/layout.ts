import type { Area } from "../../xlsx/addresses";
import { eachCell } from "./areas";

/** Colours are "#RRGGBB". */
export interface Style {
  readonly color?: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  /** The colour of a thin line under the cell. */
  readonly rule?: string;
  readonly align?: "Left" | "Center" | "Right";
  readonly verticalAlign?: "Top" | "Center" | "Bottom";
  readonly wrap?: boolean;
  readonly numberFormat?: string;
}

export interface Validation {
  readonly area: Area;
  rule?: Excel.DataValidationRule;
  alert?: Excel.DataValidationErrorAlert;
}

export interface Highlight {
  readonly area: Area;
  /** Written for the area's first cell. */
  formula?: string;
  color?: string;
  fill?: string;
}

export interface Series {
  readonly name: string;
  values?: Area;
  categories?: Area;
}

/** A chart of ranges on its own sheet. */
export interface Chart {
  readonly type: "ColumnClustered" | "Line" | "XYScatter";
  readonly series: Series[];
  area: Area;
  title?: string;
  categoryTitle?: string;
  valueTitle?: string;
  hasLegend: boolean;
}

export const PIXELS_PER_POINT = 4 / 3;
export const DEFAULT_FONT = { name: "Calibri", size: 11 };
/** Both in points. */
export const DEFAULT_COLUMN_WIDTH = 48;
export const DEFAULT_ROW_HEIGHT = 15;
/** In points, with room to spare for a wider font than Calibri. */
export const DIGIT_WIDTH = 6.5;
/** Those of Office's default theme. */
export const SERIES_COLOURS = ["#156082", "#E97132", "#196B24", "#0F9ED5", "#A02B93", "#4EA72E"];

/** All of a sheet but its cells' contents. */
export class Layout {
  /** By row and column, with holes. Cells that look alike share one object. */
  readonly styles: (Style | undefined)[][] = [];
  /** Both in points. */
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  readonly merges: Area[] = [];
  readonly validations: Validation[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  frozen = { rows: 0, columns: 0 };
  showGridlines = true;
  orientation: "Portrait" | "Landscape" = "Portrait";
  /** 0 is as many pages as it takes. */
  fitToPages?: { readonly wide: number; readonly tall: number };
  /** The rows and columns that repeat on each printed page. */
  titleRows?: Area;
  titleColumns?: Area;

  restyle(area: Area, change: Style): void {
    const changed = new Map<Style | undefined, Style>();
    eachCell(area, (row, column) => {
      const styles = (this.styles[row] ??= []);
      const before = styles[column];
      if (!changed.has(before)) changed.set(before, { ...before, ...change });
      styles[column] = changed.get(before);
    });
  }
}
