/** The preview's cells as a file stores them. */
import { areaAddress } from "../../xlsx/addresses";
import { formulaIn } from "../../xlsx/formulas";
import type { Layout, Style } from "../../xlsx/layout";
import { cellAt, errorIn, errorValue, type Cell, type Sheet as FileSheet } from "../../xlsx/sheet";
import type { Stored } from "../../xlsx/values";
import type { CellContent, SheetEdits, Styles } from "../../xlsx/write";
import type { Calculation } from "../engine/calculation";
import { cellArea } from "../workbook/areas";
import type { Formula, Sheet } from "../workbook/sheet";
import { ErrorValue, Uncalculated, type Value } from "../workbook/values";
import type { StoredFormulas } from "./formulas";

/** Newer errors are stored as #VALUE!, with their own kind in a part that we do not write. */
const NEWER_ERRORS = ["#SPILL!", "#CALC!"];

export class StoredCells {
  constructor(
    private readonly calculation: Calculation,
    private readonly formulas: StoredFormulas,
    /** The mark of a dynamic array. */
    private readonly metadata: string,
  ) {}

  /** By row and column, with holes. */
  of(sheet: Sheet): CellContent[][] {
    const contents: CellContent[][] = [];
    sheet.eachFilled(({ value, source }, row, column) => {
      const formula = sheet.formula(row, column);
      const stored = storedValue(value);
      (contents[row] ??= [])[column] = formula
        ? { ...this.formula(formula), value: stored }
        : { value: stored, isFilled: source !== undefined };
    });
    return contents;
  }

  private formula(own: Formula): CellContent {
    const formula = this.formulas.text(own.text);
    const isDynamic = own.filed
      ? own.filed.kind === "dynamic"
      : own.spill !== undefined || this.formulas.isDynamic(this.calculation.patternOf(own));
    const array = own.spill ?? cellArea(own.row, own.column);
    if (isDynamic) return { formula, array, metadata: this.metadata };
    return own.filed?.kind === "fixed" ? { formula, array: own.filed.area } : { formula };
  }
}

function storedValue(value: Value): Stored {
  if (value instanceof Uncalculated) return undefined;
  if (!(value instanceof ErrorValue)) return value;
  return errorValue(NEWER_ERRORS.includes(value.code) ? "#VALUE!" : value.code);
}

function isAsFiled(old: Cell, { formula, array, metadata, value = null }: CellContent): boolean {
  const own = old.formula;
  const [was, is] = [old.value ?? null, value].map((each) => errorIn(each) ?? each);
  return (
    was === is &&
    formulaIn(old) === formula &&
    (own?.area && areaAddress(own.area)) === (array && areaAddress(array)) &&
    (own?.metadata === undefined) === (metadata === undefined)
  );
}

/** The index of the style that the cell has now. */
function styleIndex(styles: Styles, index: number, was: Style = {}, is: Style = {}): number {
  const differs = (key: keyof Style): boolean => was[key] !== is[key];
  const changed = was === is ? [] : (Object.keys(is) as (keyof Style)[]).filter(differs);
  if (changed.length === 0) return index;
  return changed.join() === "numberFormat"
    ? styles.withNumberFormat(index, is.numberFormat ?? "General")
    : styles.indexOf(is);
}

/** Edits the cells that differ from the file's. The others stay as they are written. */
export function editCells(
  edits: SheetEdits,
  styles: Styles,
  old: { readonly sheet: FileSheet; readonly layout: Layout },
  now: { readonly cells: readonly CellContent[][]; readonly layout: Layout },
): void {
  const longest = (...lists: (readonly unknown[] | undefined)[]): number =>
    Math.max(...lists.map((list) => list?.length ?? 0));
  const changes: Parameters<SheetEdits["set"]>[] = [];
  const shared: Parameters<SheetEdits["set"]>[] = [];
  const broken = new Set<Cell["formula"]>();
  for (let row = 0; row < longest(old.sheet.rows, now.cells, now.layout.styles); row++) {
    const [contents, looks] = [now.cells[row], now.layout.styles[row]];
    for (let column = 0; column < longest(old.sheet.rows[row]?.cells, contents, looks); column++) {
      const [cell, content] = [cellAt(old.sheet, row, column), contents?.[column]];
      const index = cell?.style ?? 0;
      const style = styleIndex(styles, index, old.layout.styles[row]?.[column], looks?.[column]);
      const isSame = style === index && (cell ? isAsFiled(cell, content ?? {}) : !content);
      if (!isSame) broken.add(cell?.formula);
      if (!isSame || cell?.formula?.isShared)
        (isSame ? shared : changes).push([row, column, content ?? {}, style]);
    }
  }
  // The cells that share a formula lose it with the one that holds its text.
  const orphans = shared.filter(([row, column]) =>
    broken.has(cellAt(old.sheet, row, column)?.formula),
  );
  for (const change of [...changes, ...orphans]) edits.set(...change);
  for (const [row, height] of now.layout.rowHeights) {
    if (old.layout.rowHeights.get(row) !== height) edits.setHeight(row, height);
  }
}
