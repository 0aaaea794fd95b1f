/** What the rules of the check share: the workbook, our calls in it, and the ranges that are read. */
import type { ParameterEntry } from "../../functions/catalogue";
import { parseArea } from "../../xlsx/addresses";
import { addedSheetsIn } from "../addedSheets";
import { runsOf } from "../areas";
import { Calculator } from "../formulas/calculator";
import { entryOf } from "../formulas/catalogue";
import { eachCell } from "../formulas/references";
import { callsIn, functionName } from "../formulas/syntax";
import { subterms, unnamed, type Call, type Term, type Position } from "../formulas/terms";
import type { Pace } from "../../xlsx/task";
import { cellAt, type Cell, type Sheet } from "../../xlsx/sheet";
import type { Region, Workbook } from "../../xlsx/workbook";
import { descendants } from "../../xlsx/xml";
import { readLooks, type CellLook } from "./looks";
import { TemplateCells } from "./templateCells";

/** A cell whose formula calls our functions. */
export interface Site {
  readonly at: Position;
  readonly cell: Cell;
  readonly term: Term;
}

export interface Argument {
  readonly at: Position;
  readonly call: Call;
  /** The function's. */
  readonly name: string;
  readonly parameter: ParameterEntry;
  readonly term: Term | null;
  readonly region: Region | undefined;
}

/** A range, and what reads it: "FLARE.PEHOURLY", or one of Excel's sums. */
export interface Reading extends Region {
  readonly at: Position;
  readonly reader: string;
  /** It is compared or multiplied first, which takes text as it is or turns it into a number. */
  readonly isOperand: boolean;
}

export const SUMS = "a sum";
const SUMMING = /\b(SUM|SUMPRODUCT|AVERAGE)\(/i;

export class Survey {
  readonly calculator: Calculator;
  /** The sheets that a verifier's copy gained. No user laid them out. */
  readonly added: ReadonlySet<Sheet>;
  readonly sites: Site[] = [];
  readonly arguments: Argument[] = [];
  readonly readings: Reading[] = [];
  /** The cells that one of our calls reads, or that a sum adds as they are. */
  readonly read = new Set<Cell>();
  /** The cells that a merged cell hides. */
  private readonly covered = new Set<Cell>();
  private readonly looks: readonly CellLook[];
  readonly templateCells: TemplateCells;

  private constructor(readonly workbook: Workbook) {
    this.calculator = new Calculator(workbook);
    this.looks = readLooks(workbook);
    this.added = addedSheetsIn(workbook);
    this.templateCells = new TemplateCells(workbook, this.calculator, this.looks, this.added);
    for (const sheet of workbook.sheets) {
      for (const { attributes } of descendants(sheet.root, "mergeCell")) {
        const area = parseArea(attributes.ref ?? "");
        if (!area) continue;
        const first = cellAt(sheet, area.row, area.column);
        eachCell({ ...area, sheet }, (cell) => cell !== first && this.covered.add(cell));
      }
    }
  }

  static async of(workbook: Workbook, pace: Pace): Promise<Survey> {
    const survey = new Survey(workbook);
    for (const [index, sheet] of workbook.sheets.entries()) {
      for (const cell of survey.added.has(sheet) ? [] : sheet.formulas) {
        if (survey.add(sheet, cell)) await pace(index / workbook.sheets.length);
      }
    }
    for (const sheet of workbook.sheets) {
      const readings = survey.readings.filter(
        (reading) => reading.sheet === sheet && !(reading.isOperand && reading.reader === SUMS),
      );
      for (const run of runsOf(readings, () => ""))
        eachCell({ ...run, sheet }, (cell) => survey.read.add(cell));
    }
    return survey;
  }

  look(sheet: Sheet, cell: Cell | undefined): CellLook {
    if (!cell || this.covered.has(cell)) return {};
    return { format: this.looks[cell.style]?.format, ...this.templateCells.partOf(sheet, cell) };
  }

  lookAt({ sheet, row, column }: Position): CellLook {
    return this.look(sheet, cellAt(sheet, row, column));
  }

  /** Returns whether the cell took any work. */
  private add(sheet: Sheet, cell: Cell): boolean {
    const text = cell.formula?.text ?? "";
    const hasCalls = callsIn(text).length > 0;
    const term = (hasCalls || SUMMING.test(text)) && this.calculator.termOf(sheet, cell);
    if (!term) return false;
    const at = { sheet, row: cell.row, column: cell.column };
    if (hasCalls) this.sites.push({ at, cell, term });
    for (const part of subterms(term)) {
      if (part.kind === "call") this.addCall(at, part);
      if (part.kind === "operation" && SUMMING.test(`${part.name}(`)) {
        for (const operand of part.operands) this.addReadings(at, operand, SUMS);
      }
    }
    return true;
  }

  private addCall(at: Position, call: Call): void {
    const name = functionName(call.id);
    entryOf(call.id)?.parameters.forEach((parameter, index) => {
      const term = call.operands[index] ?? null;
      this.arguments.push({
        at,
        call,
        name,
        parameter,
        term,
        region: this.calculator.regionOf(term),
      });
      this.addReadings(at, term, name);
    });
  }

  /** The ranges in an operand, through operators but not through other functions. */
  private addReadings(at: Position, operand: Term | null, reader: string, isOperand = false): void {
    const term = operand && unnamed(operand);
    const region = this.calculator.regionOf(term);
    if (region) this.readings.push({ ...region, at, reader, isOperand });
    else if (term?.kind === "operation" && !term.callee) {
      for (const inner of term.operands) this.addReadings(at, inner, reader, true);
    }
  }
}
