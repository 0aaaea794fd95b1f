/** All of a sheet but its cells' contents, as far as we read and write it. */
import type { Area } from "./addresses";

/** Colours are "#RRGGBB". */
export interface Style {
  readonly color?: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  /** In points. */
  readonly size?: number;
  /** The colour of a thin line under the cell. */
  readonly rule?: string;
  readonly align?: "Left" | "Center" | "Right";
  readonly verticalAlign?: "Top" | "Center" | "Bottom";
  readonly wrap?: boolean;
  /** In steps of about a character. It is written, but not read. */
  readonly indent?: number;
  readonly numberFormat?: string;
}

/** The operator is "Between" or "GreaterThanOrEqualTo". */
export interface Bounds {
  readonly operator: string;
  readonly formula1: unknown;
  readonly formula2?: unknown;
}

/** In the form of the Excel API. A list's source is its items, joined by commas. */
export interface ValidationRule {
  readonly list?: { readonly source: unknown; readonly inCellDropDown?: boolean };
  readonly decimal?: Bounds;
  readonly wholeNumber?: Bounds;
}

export interface Validation {
  readonly area: Area;
  rule?: ValidationRule;
  alert?: { readonly showAlert?: boolean; readonly title?: string; readonly message?: string };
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

/** A cell that leads to a place in the workbook, such as "'A sheet'!B2". */
export interface Link {
  readonly row: number;
  readonly column: number;
  readonly location: string;
  readonly tooltip?: string;
}

export interface Picture {
  readonly png: Uint8Array;
  name?: string;
  description?: string;
  /** All in points, from the sheet's corner. */
  left: number;
  top: number;
  width: number;
  height: number;
}

export type Visibility = "Visible" | "Hidden" | "VeryHidden";

export const PIXELS_PER_POINT = 4 / 3;
/** A file counts a column's width in digits of the default font, 7 pixels each. */
export const POINTS_PER_DIGIT = 7 / PIXELS_PER_POINT;
export const DEFAULT_FONT = { name: "Calibri", size: 11 };
/** Both in points. */
export const DEFAULT_COLUMN_WIDTH = 48;
export const DEFAULT_ROW_HEIGHT = 15;
/** In points, with room to spare for a wider font than Calibri. */
export const DIGIT_WIDTH = 6.5;
/** Those of Office's default theme. */
export const SERIES_COLOURS = ["#156082", "#E97132", "#196B24", "#0F9ED5", "#A02B93", "#4EA72E"];

export class Layout {
  /** By row and column, with holes. Cells that look alike share one object. */
  readonly styles: (Style | undefined)[][] = [];
  /** Both in points. 0 hides the column or row. */
  readonly columnWidths = new Map<number, number>();
  readonly rowHeights = new Map<number, number>();
  readonly merges: Area[] = [];
  readonly validations: Validation[] = [];
  readonly highlights: Highlight[] = [];
  readonly charts: Chart[] = [];
  readonly pictures: Picture[] = [];
  readonly links: Link[] = [];
  visibility: Visibility = "Visible";
  tabColor?: string;
  frozen = { rows: 0, columns: 0 };
  showGridlines = true;
  orientation: "Portrait" | "Landscape" = "Portrait";
  /** 0 is as many pages as it takes. */
  fitToPages?: { readonly wide: number; readonly tall: number };
  /** A printed page shows its sheet's name, its number, and those of its rows and columns. */
  printsPlaces = false;
  /** The rows that start a printed page. */
  readonly pageBreaks: number[] = [];
  /** The rows and columns that repeat on each printed page. */
  titleRows?: Area;
  titleColumns?: Area;
  /** That of a sheet that was read is among its defined names instead. */
  printArea?: Area;

  restyle(area: Area, change: Style): void {
    const changed = new Map<Style | undefined, Style>();
    for (let row = area.row; row < area.row + area.rows; row++) {
      const styles = (this.styles[row] ??= []);
      for (let column = area.column; column < area.column + area.columns; column++) {
        const before = styles[column];
        if (!changed.has(before)) changed.set(before, { ...before, ...change });
        styles[column] = changed.get(before);
      }
    }
  }
}
