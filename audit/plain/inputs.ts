/** The arguments of a call, as a native form reads them. */
import { bracketed, NoNativeForm, type Input, type Working } from "../../functions/native";
import type { Captions, Step } from "../../functions/native";
import type { Stored } from "../../functions/native/form";
import { absolute, areaAddress, cellAddress, onSheet, type Area } from "../../xlsx/addresses";
import type { Calculator, Size } from "../formulas/calculator";
import { takesWhole } from "../formulas/excelFunctions";
import { addressOf, cellsBeyond, placeOf, regionsIn } from "../formulas/references";
import { functionId } from "../formulas/syntax";
import { subterms, unnamed, type Term } from "../formulas/terms";
import { cellAt } from "../../xlsx/sheet";
import type { Region } from "../../xlsx/workbook";
import type { CaptionFinder } from "./captions";
import { printValue } from "./print";
import { isSingle, type Translator } from "./translator";
import type { Placed, WorkingSheets } from "./workingSheets";

/** Where an input's cells come from. */
interface Source {
  readonly isLiteral?: boolean;
  readonly region?: Region;
  /** The user's own words for the whole of it: a name, a table's column. */
  readonly text?: string;
  cell(row: number, column: number): string;
  stored(row: number, column: number): Stored;
  mayTurnBlank(row: number, column: number): boolean;
  captions?(direction: "down" | "across", part: Area): Captions | undefined;
  /** The top left of its cells on a sheet, which lays them out if need be. */
  place(): Pick<Placed, "sheet" | "row" | "column">;
}

/** An argument's formula is given a cell of its own beyond this length. */
const LONG_FORMULA = 80;
const GIVES_EMPTY_TEXT = /(^|[,(])\s*""\s*($|[,)])/;

class SourceInput implements Input {
  readonly rows: number;
  readonly columns: number;
  readonly isLiteral: boolean;

  constructor(
    readonly name: string,
    readonly working: Working,
    private readonly source: Source,
    private readonly area: Area,
    readonly omitted = false,
  ) {
    ({ rows: this.rows, columns: this.columns } = area);
    this.isLiteral = source.isLiteral ?? false;
  }

  get reference(): string {
    if (this.source.text) return this.source.text;
    const { sheet, row, column } = this.source.place();
    return onSheet(sheet, areaAddress(moved(this.area, { row, column })));
  }

  /** The user's cells that it reads, if it is a plain reference. */
  get region(): Region | undefined {
    const { region } = this.source;
    return region && { ...moved(this.area, region), sheet: region.sheet };
  }

  cell(row: number, column: number): string {
    if (this.source.text && isSingle(this)) return this.source.text;
    return this.source.cell(this.area.row + row, this.area.column + column);
  }

  stored(row: number, column: number): Stored {
    return this.source.stored(this.area.row + row, this.area.column + column);
  }

  mayTurnBlank(row: number, column: number): boolean {
    return this.source.mayTurnBlank(this.area.row + row, this.area.column + column);
  }

  captions(direction: "down" | "across"): Captions | undefined {
    return this.source.captions?.(direction, this.area);
  }

  part(area: Area): Input {
    const source = { ...this.source, text: undefined };
    return new SourceInput(this.name, this.working, source, moved(area, this.area));
  }
}

const moved = (area: Area, by: { row: number; column: number }): Area => ({
  row: area.row + by.row,
  column: area.column + by.column,
  rows: area.rows,
  columns: area.columns,
});

const from = ({ rows, columns }: Size): Area => ({ row: 0, column: 0, rows, columns });

export const regionRead = (input: Input): Region | undefined =>
  input instanceof SourceInput ? input.region : undefined;

function placedSource(place: Pick<Placed, "sheet" | "row" | "column">): Source {
  const prefix = onSheet(place.sheet, "");
  return {
    cell: (row, column) => prefix + cellAddress(place.row + row, place.column + column),
    stored: () => undefined,
    mayTurnBlank: () => false,
    place: () => place,
  };
}

export const placedAddress = (placed: Placed): string =>
  onSheet(placed.sheet, absolute(areaAddress(placed)));

export class Inputs {
  /** One input for each range, so that what is made of it is made once. */
  private readonly ranges = new Map<string, Input>();

  constructor(
    private readonly calculator: Calculator,
    private readonly translator: Translator,
    private readonly sheets: WorkingSheets,
    private readonly working: Working,
    private readonly finder: CaptionFinder,
  ) {}

  placed(step: Step, placed: Placed): Input {
    const captions: Source["captions"] = (direction, { row, column, rows, columns }) => {
      const all = step[direction];
      const [first, count] = direction === "down" ? [row, rows] : [column, columns];
      const [cells, words] = [all?.cells, all?.words].map((each) =>
        each?.slice(first, first + count),
      );
      return all && cells && { ...all, cells, words };
    };
    const source = { ...placedSource(placed), captions };
    return new SourceInput(step.label, this.working, source, from(placed));
  }

  argument(name: string, term: Term | null): Input {
    if (!term) {
      const nothing = {
        ...placedSource({ sheet: "", row: 0, column: 0 }),
        text: "0",
        stored: () => null,
      };
      return new SourceInput(name, this.working, nothing, from({ rows: 1, columns: 1 }), true);
    }
    const inner = unnamed(term);
    const region = this.calculator.regionOf(inner);
    this.assumeSizes(name, inner);
    if (region && inner.kind === "reference") {
      const text = inner.isWhole ? addressOf(region) : this.translator.whole(term);
      return this.range(name, region, text);
    }
    const isSettled = isFixed(inner) || (inner.kind === "operation" && inner.at);
    return region && isSettled
      ? this.range(name, region, placeOf(region))
      : this.expression(name, term);
  }

  private range(name: string, region: Region, text: string): Input {
    const known = this.ranges.get(text);
    if (known) return known;
    const { sheet, row: top, column: left } = region;
    const source: Source = {
      ...placedSource({ sheet: sheet.name, row: top, column: left }),
      region,
      text,
      captions: (direction, part) => this.finder[direction]({ ...moved(part, region), sheet }),
      stored: (row, column) => this.calculator.valueAt(sheet, top + row, left + column),
      mayTurnBlank: (row, column) => {
        const cell = cellAt(sheet, top + row, left + column);
        const formula = (cell?.anchor ?? cell)?.formula;
        return formula !== undefined && GIVES_EMPTY_TEXT.test(formula.text);
      },
    };
    const input = new SourceInput(name, this.working, source, from(region));
    if (!isSingle(region)) this.ranges.set(text, input);
    return input;
  }

  private expression(name: string, term: Term): Input {
    const { translator, calculator } = this;
    const size = translator.size(term);
    if (!size)
      throw new NoNativeForm(`the size of ${name} depends on the data, or on another file`);
    if (subterms(term).some(readsOwnSheet)) {
      throw new NoNativeForm(`${name} holds an INDIRECT that names no sheet`);
    }
    const formula = (row: number, column: number): string => translator.cell(term, row, column);
    const isArray = translator.needsArray(unnamed(term));
    let laidOut: Source | undefined;
    // An expression on a range has that range's rows.
    const like = regionsIn(term).find(({ rows }) => rows === size.rows && rows > 1);
    const down = (): Captions | undefined => like && this.finder.down(like);
    const layOut = (): Source =>
      (laidOut ??= placedSource(
        this.sheets.grid({ label: name, down: down() }, size.rows, size.columns, formula, isArray),
      ));
    const sample = formula(size.rows - 1, size.columns - 1);
    const isInline = !isArray && sample.length <= LONG_FORMULA;
    const values = calculator.gridOf(term);
    const mayTurnBlank = GIVES_EMPTY_TEXT.test(sample);
    const source: Source = {
      isLiteral: term.kind === "constant",
      cell: (row, column) =>
        isInline ? bracketed(formula(row, column)) : layOut().cell(row, column),
      stored: (row, column) => values?.[row]?.[column],
      mayTurnBlank: () => mayTurnBlank,
      captions: (direction, { rows }) =>
        direction === "down" && rows === size.rows ? down() : undefined,
      place: () => layOut().place(),
    };
    return new SourceInput(name, this.working, source, from(size));
  }

  /** A range that may grow is laid out at the size that it has now. */
  private assumeSizes(name: string, term: Term | null): void {
    const { translator, calculator, working } = this;
    const inner = term && unnamed(term);
    if (inner?.kind === "reference" && inner.isWhole) {
      const condition = `COUNTA(${inner.text})=COUNTA(${addressOf(inner.region)})`;
      working.assume(`${name} ends within ${areaAddress(inner.region)}`, condition);
    }
    const stays = inner?.kind === "reference" && inner.isSpill && spillStays(inner.region);
    if (stays) working.assume(stays.label, stays.condition);
    if (inner?.kind !== "operation") return;
    const region = calculator.regionOf(inner);
    if (!region) {
      inner.operands.forEach((operand, index) => {
        const spill = operand && unnamed(operand);
        const isLive = takesWhole(inner, index) && spill?.kind === "reference" && !spill.isSpill;
        if (!isLive) this.assumeSizes(name, operand);
      });
    } else if (inner.at) {
      const [address] = inner.operands;
      const condition = `${bracketed(translator.whole(address))}=${printValue(calculator.single(address))}`;
      if (address?.kind !== "constant") working.assume(`${name} is ${placeOf(region)}`, condition);
    } else if (!isFixed(inner) && !isSingle(translator.size(inner))) {
      const range = translator.whole(term);
      const condition = `AND(ROWS(${range})=${region.rows},COLUMNS(${range})=${region.columns})`;
      working.assume(`${name} has ${region.rows} by ${region.columns} cells`, condition);
    }
  }
}

/** `B5#` becomes a fixed range. Undefined where the spill cannot outgrow it. */
export function spillStays(region: Region): { label: string; condition: string } | undefined {
  const anchor = cellAt(region.sheet, region.row, region.column)?.formula?.text ?? "";
  const beyond = cellsBeyond(region).map((at) => `${placeOf(at)}=""`);
  if (beyond.length === 0 || functionId(anchor.slice(0, anchor.indexOf("(")))) return undefined;
  const condition = beyond.length > 1 ? `AND(${beyond.join(",")})` : beyond[0];
  return { label: `The spill ends with ${placeOf(region)}`, condition };
}

/** On the working sheet it would read that sheet's cells. */
function readsOwnSheet(term: Term): boolean {
  const namesSheet = (part: Term): boolean =>
    part.kind === "constant" && String(part.cells[0][0]).includes("!");
  return term.kind === "operation" && term.at !== undefined && !subterms(term).some(namesSheet);
}

/** No cell's value can move the range, as in INDEX(table,0,2). */
function isFixed(term: Term): boolean {
  return subterms(term).every((part) => {
    if (part.kind === "named") return unnamed(part).kind === "reference";
    if (part.kind !== "operation" || part.name === ":") return true;
    return !part.at && part.operands.slice(1).every((pick) => !pick || pick.kind === "constant");
  });
}
