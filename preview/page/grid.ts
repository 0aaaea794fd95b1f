/** Keeps Univer's grid and our workbook alike. The workbook is the original. */
import {
  InterceptorEffectEnum,
  IUndoRedoService,
  ObjectMatrix,
  type ICellData,
} from "@univerjs/core";
import { IEditorBridgeService } from "@univerjs/preset-sheets-core";
import {
  INTERCEPTOR_POINT,
  SetRangeValuesMutation,
  SetWorksheetColWidthMutation,
  SheetInterceptorService,
} from "@univerjs/sheets";
import type {
  ISetRangeValuesMutationParams,
  ISetWorksheetColWidthMutationParams,
} from "@univerjs/sheets";
import type { FWorksheet } from "@univerjs/sheets/facade";
import { cellAddress } from "../../xlsx/addresses";
import { isKept } from "../engine/filedResults";
import type { Host } from "../host";
import { cellArea } from "../workbook/areas";
import { PIXELS_PER_POINT } from "../../xlsx/layout";
import type { Sheet } from "../workbook/sheet";
import { ErrorValue, Refusal } from "../workbook/values";
import { areaOf, type Place } from "../workbook/workbook";
import { copyExactValues } from "./clipboard";
import { adopt, changesContent, NO_MENUS, refusalOf } from "./edits";
import { enteredCells, gridSize, rangeOf, sheetData } from "./looks";
import { shownCell } from "./results";
import type { Spreadsheet } from "./univer";

/** Ahead of Univer's number formats, which then apply to our results. */
const RESULTS_PRIORITY = 200;
/** Measuring text is slow, and below these rows come only hours. */
const FITTED_ROWS = 300;

const KEPT = "The preview cannot calculate this formula, so it shows the result in the file.";

export class Grid {
  private isCopying = false;
  private shownSelection?: Place;
  /** The workbook's clock when each sheet was last copied to the grid. */
  private readonly copiedAt = new WeakMap<Sheet, number>();
  /** The workbook's clock when the grid last knew all its changes. */
  private knownAt = 0;
  private readonly edits: ISetRangeValuesMutationParams[] = [];
  /** Why the last edit was refused. It stays until the next key or click. */
  private refusal = "";
  private refusedAt = 0;

  constructor(
    private readonly host: Host,
    private readonly univer: Spreadsheet,
    private readonly say: (message: string) => void,
  ) {
    this.showResults();
    this.followEdits();
    this.followSelection();
    copyExactValues(host.workbook, univer);
  }

  /** Calculates, and shows the workbook as it now is. */
  refresh(): void {
    const { workbook, calculation } = this.host;
    const hasAddInWritten = workbook.clock !== this.knownAt;
    calculation.run();
    this.knownAt = workbook.clock;
    this.isCopying = true;
    try {
      this.copySheets();
      const view = this.viewOf(workbook.selection.sheet);
      if (workbook.selection !== this.shownSelection) this.copySelection(view, workbook.selection);
      this.copyCells(view, workbook.selection.sheet);
    } finally {
      this.isCopying = false;
    }
    // Undoing an earlier edit would put its old content over what the add-in wrote.
    const { book, injector } = this.univer;
    if (hasAddInWritten) injector.get(IUndoRedoService).clearUndoRedo(book.getId());
    this.explain();
  }

  private viewOf(sheet: Sheet): FWorksheet {
    return this.univer.book.getSheetBySheetId(sheet.id) as FWorksheet;
  }

  private sheetOf(id: string): Sheet | undefined {
    return this.host.workbook.sheetWithId(id);
  }

  /** Unlike a command, a mutation leaves nothing for Ctrl+Z to undo. */
  private mutate(view: FWorksheet, name: string, params: object): void {
    const target = { unitId: this.univer.book.getId(), subUnitId: view.getSheetId() };
    this.univer.api.syncExecuteCommand(`sheet.mutation.${name}`, { ...target, ...params });
  }

  /** A hidden sheet has no view, unless the add-in has gone to one of its cells. */
  private copySheets(): void {
    const { book } = this.univer;
    const { sheets, selection } = this.host.workbook;
    const shown = sheets.filter(
      (sheet) => sheet.layout.visibility === "Visible" || sheet === selection.sheet,
    );
    const views = book.getSheets();
    const isAsShown = (view: FWorksheet, index: number): boolean =>
      view.getSheetId() === shown[index].id && view.getSheetName() === shown[index].name;
    if (views.length === shown.length && views.every(isAsShown)) return;

    const shownIn = (view: FWorksheet): Sheet | undefined =>
      shown.find(({ id }) => id === view.getSheetId());
    // Univer keeps one view at least, so the old ones first give up their names, and go last.
    for (const view of views) {
      this.mutate(view, "set-worksheet-name", { name: shownIn(view)?.name ?? view.getSheetId() });
    }
    for (const sheet of shown.filter(({ id }) => !book.getSheetBySheetId(id))) {
      book.insertSheet(sheet.name, { sheet: sheetData(sheet) });
      this.copiedAt.delete(sheet);
    }
    for (const view of views) if (!shownIn(view)) book.deleteSheet(view);
    shown.forEach((sheet, toOrder) => {
      const view = this.viewOf(sheet);
      const fromOrder = view.getIndex();
      if (fromOrder !== toOrder) this.mutate(view, "set-worksheet-order", { fromOrder, toOrder });
    });
    this.shownSelection = undefined;
  }

  private copySelection(view: FWorksheet, selection: Place): void {
    const { row, column, rows, columns } = selection.area;
    this.shownSelection = selection;
    this.univer.book.setActiveSheet(view);
    this.copyCells(view, selection.sheet);
    const [height, width] = [view.getMaxRows() - row, view.getMaxColumns() - column];
    view.getRange(row, column, Math.min(rows, height), Math.min(columns, width)).activate();
    void this.univer.api.executeCommand("sheet.command.scroll-to-cell", {
      range: view.getRange(row, column).getRange(),
    });
  }

  private copyCells(view: FWorksheet, sheet: Sheet): void {
    const { clock } = this.host.workbook;
    if (this.copiedAt.get(sheet) === clock) return;
    this.copiedAt.set(sheet, clock);
    const { rowCount, columnCount } = gridSize(sheet);
    if (view.getMaxRows() < rowCount) this.mutate(view, "set-worksheet-row-count", { rowCount });
    if (view.getMaxColumns() < columnCount) {
      this.mutate(view, "set-worksheet-column-count", { columnCount });
    }
    for (const [column, points] of sheet.layout.columnWidths) {
      const colWidth = points * PIXELS_PER_POINT;
      if (column >= columnCount || colWidth === 0) continue;
      if (Math.abs(view.getColumnWidth(column) - colWidth) < 1) continue;
      const ranges = [rangeOf(cellArea(0, column))];
      this.mutate(view, "set-worksheet-col-width", { ranges, colWidth });
    }
    const matrix = view.getSheet().getCellMatrix();
    matrix.reset();
    enteredCells(sheet).forEach((cells, row) => matrix.setRow(row, { ...cells }));
    view.refreshCanvas();
    this.fitRows(view, sheet);
    // The formula bar keeps its own copy of the selected cell.
    const { book, injector } = this.univer;
    if (!book.isCellEditing()) injector.get(IEditorBridgeService).refreshEditCellState();
  }

  private fitRows(view: FWorksheet, { layout }: Sheet): void {
    const ranges = layout.styles.slice(0, FITTED_ROWS).flatMap((styles, row) => {
      const mayGrow =
        !layout.rowHeights.has(row) && styles.some((style) => style?.wrap || style?.size);
      return mayGrow ? [view.getRange(row, 0, 1, styles.length).getRange()] : [];
    });
    if (ranges.length === 0) return;
    const rowsAutoHeightInfo = view.getSkeleton()?.calculateAutoHeightInRange(ranges) ?? [];
    this.mutate(view, "set-worksheet-row-auto-height", { rowsAutoHeightInfo });
  }

  private explain(): void {
    const { sheet, area } = this.host.workbook.selection;
    const value = sheet.cell(area.row, area.column)?.value;
    const error =
      value instanceof ErrorValue
        ? `${value.code} in ${cellAddress(area.row, area.column)}. ${value.message}`
        : "";
    const source = sheet.cell(area.row, area.column)?.source;
    const kept = source && isKept(source) ? KEPT : "";
    this.say(`${this.refusal} ${error || kept}`.trim());
  }

  private showResults(): void {
    this.univer.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
      priority: RESULTS_PRIORITY,
      effect: InterceptorEffectEnum.Value | InterceptorEffectEnum.Style,
      handler: (cell, { workbook, subUnitId, row, col }, next) => {
        const sheet = this.sheetOf(subUnitId);
        const style = workbook.getStyles().getStyleByCell(cell) ?? {};
        return next({ ...cell, ...(sheet && shownCell(this.host, sheet, row, col, style)) });
      },
    });
  }

  private followEdits(): void {
    const { api, container } = this.univer;
    api.addEvent(api.Event.BeforeCommandExecute, (event) => {
      const refusal = !this.isCopying && refusalOf(event.id);
      if (!refusal) return;
      event.cancel = true;
      this.refuse(refusal);
    });
    api.addEvent(api.Event.CommandExecuted, ({ id, params }) => {
      if (id === SetWorksheetColWidthMutation.id && !this.isCopying) this.adoptWidths(params);
      // One edit can be several mutations. By the microtask the grid has made them all.
      if (id === SetRangeValuesMutation.id && this.edits.push(params) === 1) {
        queueMicrotask(() => this.adoptEdits());
      }
    });
    // Univer hears a key first, so the key that was just refused arrives here too.
    const dismiss = ({ timeStamp }: Event): void => {
      if (this.refusal && timeStamp > this.refusedAt) this.refuse("");
    };
    for (const type of ["keydown", "pointerdown"]) {
      container.addEventListener(type, dismiss, { capture: true });
    }
    container.addEventListener("contextmenu", () => this.refuse(NO_MENUS), { capture: true });
  }

  private refuse(refusal: string): void {
    this.refusal = refusal;
    this.refusedAt = performance.now();
    this.explain();
  }

  private adoptWidths({ subUnitId, ranges }: ISetWorksheetColWidthMutationParams): void {
    const sheet = this.sheetOf(subUnitId) as Sheet;
    for (const { startColumn, endColumn } of ranges) {
      for (let column = startColumn; column <= endColumn; column++) {
        const pixels = this.viewOf(sheet).getColumnWidth(column);
        sheet.layout.columnWidths.set(column, pixels / PIXELS_PER_POINT);
      }
    }
  }

  private adoptEdits(): void {
    const styles = this.univer.book.getWorkbook().getStyles();
    const refused = new Map<string, string>();
    for (const { subUnitId, cellValue } of this.edits.splice(0)) {
      const sheet = this.sheetOf(subUnitId) as Sheet;
      const view = this.viewOf(sheet);
      new ObjectMatrix(cellValue).forValue((row, column, change) => {
        if (!changesContent(change as ICellData | null)) return;
        try {
          const cell = view.getSheet().getCellRaw(row, column) ?? {};
          const format = styles.getStyleByCell(cell)?.n?.pattern;
          adopt(this.host, sheet, view.getRange(row, column), cell, format);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          refused.set(cellAddress(row, column), error.message);
        }
      });
      this.copiedAt.delete(sheet);
    }
    for (const [address, reason] of [...refused].slice(0, 1)) {
      const cells =
        refused.size > 1 ? `${address} and ${refused.size - 1} more were` : `${address} was`;
      this.refuse(`${cells} not changed. ${reason}`);
    }
    this.knownAt = this.host.workbook.clock;
    this.refresh();
  }

  private followSelection(): void {
    const { api, book } = this.univer;
    const follow = (): void => {
      const view = book.getActiveSheet();
      const [sheet, range] = [this.sheetOf(view.getSheetId()), view.getActiveRange()?.getRange()];
      if (!sheet) return;
      const {
        startRow: top = 0,
        startColumn: left = 0,
        endRow: bottom = 0,
        endColumn: right = 0,
      } = range ?? {};
      this.shownSelection = { sheet, area: areaOf({ top, left, bottom, right }) };
      this.host.select(this.shownSelection);
      this.refresh();
    };
    api.addEvent(api.Event.CommandExecuted, ({ id }) => {
      const hasMoved = /^sheet\.operation\.(set-selections|set-worksheet-active)$/.test(id);
      if (hasMoved && !this.isCopying) queueMicrotask(follow);
    });
  }
}
