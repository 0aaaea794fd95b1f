/** Runs each call's native form, and keeps what the list of calls must say about it. */
import { NoNativeForm, REFUSED, type Input, type Working } from "../../functions/native";
import type { Formulas, GridFormula } from "../../functions/native/form";
import { NATIVE_FORMS } from "../../functions/native/forms";
import type { Result } from "../../functions/registry";
import { InputError } from "../../src/errors";
import { VERDICTS } from "../../templates/roles";
import type { Calculator } from "../formulas/calculator";
import { entryOf } from "../formulas/catalogue";
import { functionName } from "../formulas/syntax";
import type { Call, Grid } from "../formulas/terms";
import type { Region, Workbook } from "../../xlsx/workbook";
import { Inputs, placedAddress, regionRead } from "./inputs";
import { Translator, type ConvertedCall } from "./translator";
import { verdictOf, WorkingSheets } from "./workingSheets";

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
  readonly refused: readonly Call[];
  readonly records: CallRecord[];
  /** The formula's stored result, if the formula is just this call. */
  readonly stored?: { readonly call: Call; readonly cells: Grid };
}

interface Current {
  readonly call: Call;
  readonly assumptions: string[];
  readonly reasons: Set<string>;
}

export class Calls implements Working {
  readonly sheets: WorkingSheets;
  readonly translator: Translator;
  readonly kept: (Noted & { readonly why: string })[] = [];
  readonly checks: Noted[] = [];
  readonly watched: (Region & { readonly allowsEmptyText: boolean })[] = [];
  private host: Host = { place: "", refused: [], records: [] };
  private readonly inputs: Inputs;
  private readonly done = new WeakMap<Call, ConvertedCall>();
  /** Outermost first: an argument's calls are converted while its own call is under way. */
  private readonly stack: Current[] = [];

  constructor(
    workbook: Workbook,
    private readonly calculator: Calculator,
  ) {
    this.sheets = new WorkingSheets(workbook);
    this.translator = new Translator(calculator, (call) => this.converted(call));
    this.inputs = new Inputs(calculator, this.translator, this.sheets, this);
  }

  /** What follows is the working of this formula. */
  begin(host: Host): void {
    this.host = host;
    this.sheets.section = host.place;
  }

  value(label: string, formula: string): string {
    return placedAddress(this.sheets.cell(label, formula, "formula"));
  }

  grid(label: string, rows: number, columns: number, formula: GridFormula): Input {
    return this.inputs.placed(label, this.sheets.grid(label, rows, columns, formula));
  }

  keep(label: string, value: number | string | boolean, why: string): string {
    const address = placedAddress(
      this.sheets.cell(`${label} (kept as a value)`, { value }, "kept"),
    );
    this.kept.push({ place: this.host.place, label, address, why });
    this.stack.at(-1)?.reasons.add(why);
    return address;
  }

  check(label: string, condition: string): string {
    const address = placedAddress(this.sheets.cell(label, verdictOf(condition), "check"));
    this.checks.push({ place: this.host.place, label, address });
    return address;
  }

  assume(label: string, condition: string): void {
    this.current.assumptions.push(`${this.check(label, condition)}="${VERDICTS.pass}"`);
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

  private converted(call: Call): ConvertedCall {
    const known = this.done.get(call);
    if (known) return known;
    const name = functionName(call.id);
    const formulas = this.convert(call);
    let address: string | undefined;
    const at: GridFormula = (row, column) => formulas[row][column];
    const layOut = (): string =>
      placedAddress(this.sheets.grid(name, formulas.length, formulas[0].length, at));
    const converted = { formulas, reference: () => (address ??= layOut()) };
    this.done.set(call, converted);
    return converted;
  }

  private convert(call: Call): ConvertedCall["formulas"] {
    const { place, records, refused } = this.host;
    const name = functionName(call.id);
    const { refusal } = this.calculator.outcome(call);
    const staysError = (note: string): string[][] => {
      records.push({ place, name, outcome: "error", note });
      return [[REFUSED]];
    };
    if (refusal !== undefined && refused.includes(call)) return staysError(refusal);
    const outerSection = this.sheets.section;
    const current = { call, assumptions: [], reasons: new Set<string>() };
    this.stack.push(current);
    this.sheets.section = `${place}: ${name}`;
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
      this.sheets.section = outerSection;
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

function guarded(formulas: Formulas, assumptions: readonly string[]): ConvertedCall["formulas"] {
  const grid = typeof formulas === "string" ? [[formulas]] : formulas;
  if (!grid[0]?.length) throw new NoNativeForm("it has no result");
  if (assumptions.length === 0) return grid;
  const holds = assumptions.length === 1 ? assumptions[0] : `AND(${assumptions.join(",")})`;
  return grid.map((row) => row.map((formula) => `IF(${holds},${formula},NA())`));
}
