/** Runs each call's native form, and keeps what the list of calls must say about it. */
import { NoNativeForm, REFUSED, type Input, type Working } from "../../functions/native";
import type { Formulas, GridFormula, Step, Topic } from "../../functions/native/form";
import { NATIVE_FORMS } from "../../functions/native/forms";
import type { Result } from "../../functions/registry";
import { InputError } from "../../src/errors";
import { VERDICTS } from "../../templates/roles";
import type { Calculator } from "../formulas/calculator";
import { entryOf } from "../formulas/catalogue";
import { functionName } from "../formulas/syntax";
import type { Call, Grid } from "../formulas/terms";
import type { Region, Workbook } from "../../xlsx/workbook";
import { CaptionFinder } from "./captions";
import { Inputs, placedAddress, regionRead } from "./inputs";
import { Translator, type ConvertedCall } from "./translator";
import { verdictOf, WorkingSheets, type Section } from "./workingSheets";

export interface CallRecord {
  /** "Sheet!B5", or the defined name that holds the call. */
  readonly place: string;
  readonly name: string;
  /** "left": it stands where no formula of ours can replace it. */
  readonly outcome: "converted" | "kept" | "error" | "left";
  readonly note: string;
}

/** A cell of the working sheet that the list of calls shows too. */
export interface Noted {
  readonly place: string;
  readonly label: string;
  readonly address: string;
}

/** The formula that the calls stand in. */
export interface Host {
  readonly place: string;
  /** Its cells, unless it is a defined name. */
  readonly region?: Region;
  readonly refused: readonly Call[];
  readonly records: CallRecord[];
  /** The formula's stored result, if the formula is just this call. */
  readonly stored?: { readonly call: Call; readonly cells: Grid };
}

interface Current {
  readonly call: Call;
  readonly assumptions: string[];
  readonly reasons: Set<string>;
  result?: () => Step;
}

const stepOf = (step: string | Step): Step => (typeof step === "string" ? { label: step } : step);

export class Calls implements Working {
  readonly sheets: WorkingSheets;
  readonly translator: Translator;
  readonly finder: CaptionFinder;
  readonly kept: (Noted & { readonly why: string })[] = [];
  readonly checks: Noted[] = [];
  readonly watched: (Region & { readonly allowsEmptyText: boolean })[] = [];
  private host: Host = { place: "", refused: [], records: [] };
  private readonly inputs: Inputs;
  private readonly checked = new Set<string>();
  private readonly done = new WeakMap<Call, ConvertedCall>();
  /** Outermost first: an argument's calls are converted while its own call is under way. */
  private readonly stack: Current[] = [];

  constructor(
    workbook: Workbook,
    private readonly calculator: Calculator,
  ) {
    this.sheets = new WorkingSheets(workbook);
    this.translator = new Translator(calculator, (call) => this.converted(call));
    this.finder = new CaptionFinder(workbook, calculator);
    this.inputs = new Inputs(calculator, this.translator, this.sheets, this, this.finder);
  }

  /** What follows is the working of this formula. */
  begin(host: Host): void {
    this.host = host;
    this.sheets.section = this.sectionFor("");
  }

  value(step: string | Step, formula: string): string {
    return placedAddress(this.sheets.cell(stepOf(step), formula, "formula"));
  }

  grid(step: string | Step, rows: number, columns: number, formula: GridFormula): Input {
    return this.inputs.placed(stepOf(step), this.sheets.grid(stepOf(step), rows, columns, formula));
  }

  turnTo(topic: Topic): void {
    this.sheets.topic = topic;
  }

  describeResult(step: () => Step): void {
    this.current.result = step;
  }

  keep(label: string, value: number | string | boolean, why: string): string {
    const address = placedAddress(this.sheets.kept(label, value));
    this.kept.push({ place: this.host.place, label, address, why });
    this.stack.at(-1)?.reasons.add(why);
    return address;
  }

  /** A live test, shown here and on the list of calls. Returns the condition that it passes. */
  check(label: string, condition: string): string {
    const address = placedAddress(this.sheets.cell({ label }, verdictOf(condition), "check"));
    if (!this.checked.has(address)) this.checks.push({ place: this.host.place, label, address });
    this.checked.add(address);
    return `${address}="${VERDICTS.pass}"`;
  }

  assume(label: string, condition: string): void {
    this.current.assumptions.push(this.check(label, condition));
  }

  expectNumbers(input: Input, allowsEmptyText: boolean): void {
    const region = regionRead(input);
    if (region) this.watched.push({ ...region, allowsEmptyText });
  }

  result(): Result {
    const { call } = this.current;
    const { stored } = this.host;
    const cells = this.calculator.outcome(call).result ?? (stored?.call === call && stored.cells);
    const isValue = (cell: unknown): boolean => cell !== undefined && typeof cell !== "object";
    if (cells && cells.every((row) => row.every(isValue))) return cells as Result;
    throw new NoNativeForm("the file holds no calculated values for its arguments");
  }

  private get current(): Current {
    return this.stack[this.stack.length - 1];
  }

  private sectionFor(id: string): Section {
    const { place, region } = this.host;
    const entry = entryOf(id);
    return {
      place,
      link: region && place,
      name: functionName(id),
      words: () => region && this.finder.wordsFor(region),
      about: entry && `${entry.description} ${entry.source}`,
    };
  }

  /** What `work` lays out goes into that section. */
  private within<Value>(section: Section, work: () => Value): Value {
    const leave = this.sheets.enter(section);
    try {
      return work();
    } finally {
      leave();
    }
  }

  private converted(call: Call): ConvertedCall {
    const known = this.done.get(call);
    if (known) return known;
    const section = this.sectionFor(call.id);
    const current: Current = { call, assumptions: [], reasons: new Set() };
    const formulas = this.within(section, () => this.convert(current));
    let address: string | undefined;
    const layOut = (): string => {
      const step = current.result?.() ?? { label: `Result of ${section.name}` };
      const at: GridFormula = (row, column) => formulas[row][column];
      return placedAddress(this.sheets.grid(step, formulas.length, formulas[0].length, at));
    };
    const converted = { formulas, reference: () => (address ??= this.within(section, layOut)) };
    this.done.set(call, converted);
    return converted;
  }

  private convert(current: Current): ConvertedCall["formulas"] {
    const { call } = current;
    const { place, records, refused } = this.host;
    const name = functionName(call.id);
    const { refusal } = this.calculator.outcome(call);
    const staysError = (note: string): string[][] => {
      records.push({ place, name, outcome: "error", note });
      return [[REFUSED]];
    };
    if (refusal !== undefined && refused.includes(call)) return staysError(refusal);
    this.stack.push(current);
    try {
      const formulas = guarded(this.runForm(call), current.assumptions);
      const note = [...current.reasons].join(" ");
      records.push({ place, name, outcome: note ? "kept" : "converted", note });
      return formulas;
    } catch (error) {
      // A call in a branch that is not taken may lack what its form needs, such as any panel.
      if (refusal !== undefined)
        return staysError(`This branch is not in use, and could not be: ${refusal}`);
      if (error instanceof InputError) return staysError(error.message);
      throw error;
    } finally {
      this.stack.pop();
    }
  }

  private runForm({ id, operands }: Call): Formulas {
    const [form, entry] = [NATIVE_FORMS[id], entryOf(id)];
    if (!form || !entry) throw new NoNativeForm("this version has no native form for it");
    const inputs = entry.parameters.map(({ name }, index) =>
      this.inputs.argument(name, operands[index] ?? null),
    );
    return form(inputs, this);
  }
}

export function guarded(
  formulas: Formulas,
  assumptions: readonly string[],
): ConvertedCall["formulas"] {
  const grid = typeof formulas === "string" ? [[formulas]] : formulas;
  if (!grid[0]?.length) throw new NoNativeForm("it has no result");
  if (assumptions.length === 0) return grid;
  const holds = assumptions.length === 1 ? assumptions[0] : `AND(${assumptions.join(",")})`;
  return grid.map((row) => row.map((formula) => `IF(${holds},${formula},NA())`));
}
