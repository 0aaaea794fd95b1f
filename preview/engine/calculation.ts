/**
 * Decides which formulas to calculate, and in what order. Univer's own scheduler is not used: it
 * stops after two rounds of spills, so that a third spill in a chain shows stale numbers.
 */
import { areaAddress } from "../../xlsx/addresses";
import type { Formula } from "../workbook/sheet";
import { ErrorValue, Uncalculated, type Value } from "../workbook/values";
import type { Place, Workbook } from "../workbook/workbook";
import { Evaluator, type Callee } from "./evaluator";
import { inputsOf, shownResult } from "./filedResults";
import { precedents, readPattern, relativeForm, type Pattern } from "./pattern";
import { Repeats } from "./repeats";
import { BLOCKED, place, withdraw } from "./spills";

interface State {
  readonly pattern: Pattern;
  readonly reads: readonly Place[];
  /** The workbook's clock after its last calculation. */
  calculatedAt: number;
  /** The last round in which it was reached, and the last in which it was brought up to date. */
  reachedIn: number;
  settledIn: number;
}

const CIRCULAR = new ErrorValue("#REF!", "The formula depends on its own result.");
const NEVER = -1;
/** Each round lets one more link of a chain of new spills take its place. */
const MAX_ROUNDS = 100;

export class Calculation {
  /** The formula that is being calculated. */
  current?: Formula;
  private readonly evaluator = new Evaluator();
  private readonly patterns = new Map<string, Pattern>();
  private readonly repeats = new Repeats();
  private readonly defined = new Set<string>();
  private states = new WeakMap<Formula, State>();
  /** In this round, the clock of each range's last change. Many formulas read the same ranges. */
  private readonly newest = new Map<string, number>();
  private round = 0;
  private hasUncalculated = false;
  private hasSpillMoved = false;
  private calculatedAt = NEVER;
  private structure = NEVER;

  constructor(private readonly workbook: Workbook) {}

  define(name: string, callee: Callee): void {
    this.defined.add(name);
    this.evaluator.define(name, callee);
  }

  /** Why the engine cannot calculate it, if that can be told without trying. */
  lackedIn({ unsupported, calls }: Pattern): string | undefined {
    const unknown = calls.find((name) => !this.evaluator.knows(name));
    return unsupported?.message ?? (unknown && `The preview lacks ${unknown}.`);
  }

  /** Throws a `Refusal` if Excel would not accept the formula. */
  patternOf(formula: Formula): Pattern {
    this.followStructure();
    const { sheet, row, column, text } = formula;
    const key = sheet.id + relativeForm(text, row, column);
    const pattern = this.patterns.get(key) ?? readPattern(formula, this.workbook);
    this.patterns.set(key, pattern);
    return pattern;
  }

  /** Brings every value up to date. */
  run(): void {
    const { workbook } = this;
    if (this.calculatedAt === workbook.clock) return;
    this.followStructure();
    const formulas = this.collect();
    const lastRound = this.round + MAX_ROUNDS;
    do {
      if (++this.round > lastRound) throw new Error("The spills of this workbook never settle.");
      this.hasSpillMoved = false;
      this.newest.clear();
      for (const formula of formulas) this.settle(formula);
    } while (this.hasSpillMoved);
    this.calculatedAt = workbook.clock;
  }

  /** What a copy of the formula would give in another cell, from the values as they stand. */
  tryAt(formula: Formula, row: number, column: number): Value {
    return this.evaluate(this.patternOf(formula), { ...formula, row, column })[0][0];
  }

  private followStructure(): void {
    if (this.structure === this.workbook.restructuredAt) return;
    this.structure = this.workbook.restructuredAt;
    this.patterns.clear();
    this.states = new WeakMap();
    this.evaluator.useSheets(this.workbook.sheets);
  }

  /** All formulas, with those marked that need calculating though no input of theirs changed. */
  private collect(): Formula[] {
    const { workbook } = this;
    for (const formula of workbook.disturbed) {
      withdraw(workbook, formula);
      this.states.delete(formula);
    }
    workbook.disturbed.clear();
    const formulas: Formula[] = [];
    for (const sheet of workbook.sheets) {
      sheet.eachFilled(({ value }, row, column) => {
        const formula = sheet.formula(row, column);
        if (!formula) return;
        if (value === BLOCKED || value === CIRCULAR) this.states.delete(formula);
        formulas.push(formula);
      });
    }
    return formulas;
  }

  private stateOf(formula: Formula): State {
    let state = this.states.get(formula);
    if (!state) {
      const pattern = this.patternOf(formula);
      const reads = precedents(pattern, formula);
      state = { pattern, reads, calculatedAt: NEVER, reachedIn: 0, settledIn: 0 };
      this.states.set(formula, state);
    }
    return state;
  }

  /** Depth first, on a stack of our own: a year of hours, each after the last, is 8,760 deep. */
  private settle(formula: Formula): void {
    if (this.stateOf(formula).settledIn === this.round) return;
    const stack = [this.update(formula)];
    while (stack.length > 0) {
      const step = stack[stack.length - 1].next();
      if (step.done) stack.pop();
      else stack.push(this.update(step.value));
    }
  }

  /** Yields each formula that must be settled first, then calculates this one if it is stale. */
  private *update(formula: Formula): Generator<Formula, void> {
    const state = this.stateOf(formula);
    state.reachedIn = this.round;
    let newest = 0;
    for (const range of state.reads) newest = Math.max(newest, yield* this.lastChange(range));
    if (newest > state.calculatedAt) {
      const result = this.resultOf(formula, state, newest === Infinity);
      if (place(this.workbook, formula, result)) this.hasSpillMoved = true;
      state.calculatedAt = Math.max(newest, this.workbook.clock);
    }
    state.settledIn = this.round;
  }

  private resultOf(formula: Formula, state: State, isCircular: boolean): Value[][] {
    const { pattern, reads } = state;
    const lack = isCircular ? CIRCULAR : this.lackOf(formula, state);
    let result = lack
      ? [[lack]]
      : this.repeats.resultOf(pattern, reads, () => this.evaluate(pattern, formula));
    if (formula.filed) {
      const callsAddIn = pattern.calls.some((name) => this.defined.has(name));
      result = shownResult(formula, formula.filed, {
        result,
        reads,
        isBeyondUs: !!lack,
        callsAddIn,
      });
    }
    this.hasUncalculated ||= result[0][0] instanceof Uncalculated;
    return result;
  }

  /** It passes through IFERROR too, which would otherwise turn it into a plausible number. */
  private lackOf(formula: Formula, { pattern, reads }: State): Uncalculated | undefined {
    // In a workbook that was typed here, an unknown function is a slip, and an ordinary error.
    const reason = this.workbook.isFromFile ? this.lackedIn(pattern) : pattern.unsupported?.message;
    if (reason) return new Uncalculated(reason);
    if (!this.hasUncalculated) return undefined;
    return inputsOf(reads, formula).find((value) => value instanceof Uncalculated);
  }

  /** Infinity if the range waits for the formula that reads it. */
  private *lastChange({ sheet, area }: Place): Generator<Formula, number> {
    const key = area.rows * area.columns > 1 ? `${sheet.id}!${areaAddress(area)}` : "";
    const known = this.newest.get(key);
    if (known !== undefined) return known;
    let newest = 0;
    for (let row = area.row; row < area.row + area.rows && row < sheet.cells.length; row++) {
      const cells = sheet.cells[row] ?? [];
      const end = Math.min(area.column + area.columns, cells.length);
      for (let column = area.column; column < end; column++) {
        const cell = cells[column];
        if (cell?.source) {
          const { reachedIn, settledIn } = this.stateOf(cell.source);
          if (reachedIn !== this.round) yield cell.source;
          else if (settledIn !== this.round) return Infinity;
        }
        if (cell && cell.changedAt > newest) newest = cell.changedAt;
      }
    }
    if (key) this.newest.set(key, newest);
    return newest;
  }

  private evaluate(pattern: Pattern, formula: Formula): Value[][] {
    this.current = formula;
    return pattern.unsupported
      ? [[pattern.unsupported]]
      : this.evaluator.evaluate(pattern, formula);
  }
}
