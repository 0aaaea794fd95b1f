import type { Host } from "../host";
import { cellArea, SHEET_COLUMNS, SHEET_ROWS } from "../workbook/areas";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";
import type { Place, Workbook } from "../workbook/workbook";
import { charts } from "./charts";
import { between, flag, oneOf, setters, text, unlocked } from "./checks";
import { names } from "./names";
import { Range } from "./range";
import { shapes } from "./shapes";

const WHOLE_SHEET = { row: 0, column: 0, rows: SHEET_ROWS, columns: SHEET_COLUMNS };

/** The workbook, if sheets can be added to it and deleted. */
export function restructurable(workbook: Workbook): Workbook {
  if (workbook.isProtected) throw new Refusal("The workbook is protected.", "AccessDenied");
  return workbook;
}

export function protection(of: { readonly isProtected: boolean }): object {
  return {
    get protected() {
      return of.isProtected;
    },
  };
}

export const rangeAt = (host: Host, { sheet, area }: Place): Range =>
  new Range(host, new Worksheet(host, sheet), area);

/** Excel.Worksheet. */
export class Worksheet {
  constructor(
    private readonly host: Host,
    private readonly target: Sheet,
  ) {}

  get sheet(): Sheet {
    if (this.host.workbook.sheets.includes(this.target)) return this.target;
    throw new Refusal(`The sheet "${this.target.name}" has been deleted.`, "ItemNotFound");
  }

  get name(): string {
    return this.sheet.name;
  }

  set name(name: unknown) {
    restructurable(this.host.workbook).renameSheet(this.sheet, text(name, 31));
  }

  set position(position: unknown) {
    const workbook = restructurable(this.host.workbook);
    workbook.moveSheet(this.sheet, between(position, 0, workbook.sheets.length - 1));
  }

  set visibility(visibility: unknown) {
    const workbook = restructurable(this.host.workbook);
    workbook.setVisibility(this.sheet, oneOf(visibility, "Visible", "Hidden"));
  }

  get names(): object {
    return names(this.host.workbook, (place) => rangeAt(this.host, place), this.sheet);
  }

  get shapes(): object {
    return shapes(unlocked(this.sheet));
  }

  get protection(): object {
    return protection(this.sheet);
  }

  get charts(): object {
    return charts(unlocked(this.sheet));
  }

  set showGridlines(show: unknown) {
    this.sheet.layout.showGridlines = flag(show);
  }

  get freezePanes(): object {
    const freeze = (rows: unknown, columns: unknown): void => {
      this.sheet.layout.frozen = {
        rows: between(rows, 0, SHEET_ROWS),
        columns: between(columns, 0, SHEET_COLUMNS),
      };
    };
    return {
      freezeAt: ({ area }: Range) => freeze(area.row + area.rows, area.column + area.columns),
      freezeRows: (rows: unknown) => freeze(rows, 0),
      freezeColumns: (columns: unknown) => freeze(0, columns),
    };
  }

  get pageLayout(): object {
    const { layout } = this.sheet;
    const pages = (count: unknown): number => between(count, 0, 32_767);
    const page = setters({
      orientation: (way) => (layout.orientation = oneOf(way, "Portrait", "Landscape")),
      zoom: ({ horizontalFitToPages, verticalFitToPages }: Excel.PageLayoutZoomOptions) => {
        layout.fitToPages = { wide: pages(horizontalFitToPages), tall: pages(verticalFitToPages) };
      },
    });
    return Object.assign(page, {
      setPrintTitleColumns: (columns: string) =>
        void (layout.titleColumns = this.getRange(columns).area),
      setPrintTitleRows: (rows: string) => void (layout.titleRows = this.getRange(rows).area),
    });
  }

  /** With no address, the whole sheet. */
  getRange(address?: string | null): Range {
    if (!address) return new Range(this.host, this, WHOLE_SHEET);
    const { sheet, area } = this.host.workbook.locate(address, this.sheet);
    if (sheet !== this.sheet) throw new Refusal(`${address} is not on "${this.name}".`);
    return new Range(this.host, this, area);
  }

  /** A1 on an empty sheet. */
  getUsedRange(): Range {
    return this.getUsedRangeOrNullObject(true) ?? this.getRange("A1");
  }

  getUsedRangeOrNullObject(valuesOnly: unknown): Range | null {
    return this.getRange().getUsedRangeOrNullObject(valuesOnly);
  }

  activate(): void {
    const { sheet, host } = this;
    if (host.workbook.selection.sheet !== sheet) host.select({ sheet, area: cellArea(0, 0) });
  }

  delete(): void {
    if (this.sheet.layout.visibility === "VeryHidden") {
      throw new Refusal("A very hidden sheet cannot be deleted.", "InvalidOperation");
    }
    restructurable(this.host.workbook).deleteSheet(this.sheet);
  }
}
