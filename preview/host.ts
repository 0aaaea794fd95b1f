/** A workbook with the add-in's functions in it. It needs no DOM. */
import { cellAddress, onSheet } from "../xlsx/addresses";
import { readWorkbook, type Reading } from "../xlsx/workbook";
import type { Content } from "../templates/description";
import { Calculation } from "./engine/calculation";
import { defineFunctions } from "./engine/customFunctions";
import type { Call, FunctionRuntime, Metadata } from "./engine/customFunctions";
import { noticesOf, type Notices } from "./file/notices";
import { openFile, type Origin } from "./file/open";
import { saveFile } from "./file/save";
import { cellArea, mapCells } from "./workbook/areas";
import type { Sheet } from "./workbook/sheet";
import { typed } from "./workbook/typing";
import { ErrorValue, plain, type Value } from "./workbook/values";
import { Workbook, type Place } from "./workbook/workbook";

export interface ErrorCell {
  readonly address: string;
  readonly code: string;
  readonly message: string;
  readonly formula?: string;
}

/** A file that has been read, and has not replaced the workbook yet. */
export interface ReadFile {
  readonly notices: () => Notices;
  readonly open: () => void;
}

const addressIn = (sheet: Sheet, row: number, column: number): string =>
  onSheet(sheet.name, cellAddress(row, column));

/** A `reference` is a defined name or an address, which is on the first sheet unless it has one. */
export class Host {
  readonly workbook = new Workbook();
  readonly calculation = new Calculation(this.workbook);
  readonly selectionWatchers = new Set<() => void>();
  /** The file that was opened, if one was. */
  origin: Origin | undefined;
  /** The size of each function's last call from each cell. */
  private readonly callSizes = new Map<string, number>();

  constructor(
    readonly metadata: Metadata,
    runtime: FunctionRuntime,
  ) {
    defineFunctions(this.calculation, metadata, runtime, ({ name, address, cells }) =>
      this.callSizes.set(`${name} ${address}`, cells),
    );
  }

  /** Changes nothing yet. Throws an `InputError` for a file that cannot be opened. */
  async inspect(xlsx: Uint8Array, reading?: Reading): Promise<ReadFile> {
    const opened = openFile(await readWorkbook(xlsx, reading), this.metadata);
    return {
      notices: () => noticesOf(opened, opened.workbook, this.metadata),
      open: () => {
        this.workbook.become(opened.workbook);
        this.origin = opened;
        this.callSizes.clear();
        this.select(this.workbook.selection);
      },
    };
  }

  /** Puts the file's sheets and names in place of the workbook's. */
  async load(xlsx: Uint8Array): Promise<void> {
    (await this.inspect(xlsx)).open();
  }

  /** Writes from the reference's first cell on. Null clears a cell. */
  set(reference: string, rows: readonly (readonly Content[])[]): void {
    const { sheet, area } = this.workbook.locate(reference);
    rows.forEach((cells, down) =>
      cells.forEach((content, across) =>
        this.enter(sheet, area.row + down, area.column + across, content),
      ),
    );
  }

  /** Refuses a formula that Excel would refuse, and then leaves the cell as it was. */
  enter(sheet: Sheet, row: number, column: number, content: Content | ErrorValue): void {
    if (typeof content === "object" && content && "formula" in content) {
      this.calculation.patternOf({ sheet, row, column, text: content.formula });
    }
    this.workbook.write(sheet, row, column, content);
  }

  /** Enters a text as Excel would take it: as a formula, a number, a date or text. */
  type(sheet: Sheet, row: number, column: number, entry: string): void {
    const format = sheet.layout.styles[row]?.[column]?.numberFormat ?? "General";
    const { content, numberFormat } = typed(entry, format);
    this.enter(sheet, row, column, content);
    if (numberFormat && format === "General") {
      sheet.layout.restyle(cellArea(row, column), { numberFormat });
    }
  }

  select(place: Place): void {
    this.workbook.selection = place;
    // Excel's events come after the request that caused them.
    for (const watcher of this.selectionWatchers) setTimeout(watcher);
  }

  /** The workbook in Excel's stored form, with its calculated values. */
  xlsx(): Uint8Array {
    return saveFile(this);
  }

  read({ sheet, area }: Place): Value[][] {
    this.calculation.run();
    return mapCells(area, (row, column) => sheet.cell(row, column)?.value ?? null);
  }

  /** An empty cell is null, and an error is its code. */
  values(reference: string): Exclude<Value, ErrorValue>[][] {
    return this.read(this.workbook.locate(reference)).map((row) => row.map(plain));
  }

  errors(): ErrorCell[] {
    this.calculation.run();
    const errors: ErrorCell[] = [];
    for (const sheet of this.workbook.sheets) {
      sheet.eachFilled(({ value, source }, row, column) => {
        if (!(value instanceof ErrorValue)) return;
        errors.push({ address: addressIn(sheet, row, column), ...value, formula: source?.text });
      });
    }
    return errors;
  }

  /** Every add-in call that is written in a formula. One in a branch not taken has no cells. */
  calls(): Call[] {
    this.calculation.run();
    const ours = new Set(this.metadata.functions.map(({ name }) => name));
    const calls: Call[] = [];
    for (const sheet of this.workbook.sheets) {
      sheet.eachFilled((_, row, column) => {
        const formula = sheet.formula(row, column);
        for (const name of formula ? this.calculation.patternOf(formula).calls : []) {
          if (!ours.has(name)) continue;
          const address = addressIn(sheet, row, column);
          calls.push({ name, address, cells: this.callSizes.get(`${name} ${address}`) ?? 0 });
        }
      });
    }
    return calls;
  }
}
