/** Finds every place in a workbook that needs the add-in, and edits it. */
import { NoNativeForm, REFUSED } from "../../functions/native";
import { onSheet } from "../../xlsx/addresses";
import type { Calculator } from "../formulas/calculator";
import { refusedCalls } from "../formulas/reach";
import { eachCell, placeOf, rangeTerm, spillOf } from "../formulas/references";
import { isCalculatedByHand } from "../formulas/stale";
import { withSpillsSpread } from "../formulas/spills";
import { callsIn, functionId, functionName, wordsIn } from "../formulas/syntax";
import { copiedTo, outsideText, QUOTED_SHEET } from "../../xlsx/formulas";
import { unnamed, type Position } from "../formulas/terms";
import type { Pace } from "../../xlsx/task";
import { cellAt, type Cell, type Formula, type Sheet } from "../../xlsx/sheet";
import type { DefinedName, Workbook } from "../../xlsx/workbook";
import {
  child,
  descendants,
  escaped,
  replacing,
  rewriting,
  type Edit,
  type Element,
} from "../../xlsx/xml";
import type { Link } from "../../xlsx/layout";
import { SheetEdits, type Change } from "../../xlsx/write";
import { Calls, type CallRecord } from "./calls";
import { CellConversion, type ConvertedCell } from "./cells";
import { placedAddress, spillStays } from "./inputs";
import { MAX_LINKS } from "./page";
import type { Results } from "./results";
import { storedFormula } from "./stored";

const replaceSpills = outsideText(`(?:_xlfn\\.)?ANCHORARRAY\\((?:${QUOTED_SHEET}|[^()'])*\\)`);
/** A spill with more cells than this has a link in its first cell only. */
const MAX_LINKED_CELLS = 200;
const ON_WORKING = /(?:'(Working[^']*)'|\b(Working))!\$?[A-Z]+\$?\d+/g;
const TO_WORKING = "Go to the working";
const KEPT = "It keeps the add-in's result as a value.";
const RULES = { conditionalFormatting: "conditional format", dataValidation: "validation" };

export class Conversion {
  readonly calls: Calls;
  readonly cells: Omit<ConvertedCell, "contents" | "keepsResult">[] = [];
  /** The calls that stand elsewhere than in a cell. */
  readonly others: CallRecord[] = [];
  readonly calculator: Calculator;
  /** Names with our calls that mean something else in each cell. The cells take their formula. */
  private readonly floating = new Set<DefinedName>();
  private readonly watchedSpills = new Set<string>();

  private readonly isByHand: boolean;

  constructor(
    private readonly workbook: Workbook,
    readonly results: Results,
  ) {
    this.isByHand = isCalculatedByHand(workbook);
    this.calculator = withSpillsSpread(workbook);
    this.calls = new Calls(workbook, this.calculator);
  }

  async run(pace: Pace): Promise<void> {
    const { parts, part, sheets, names } = this.workbook;
    this.findFloatingNames();
    parts.edit(
      part,
      names.flatMap((name) => this.nameEdits(name)),
    );
    const total = sheets.reduce((sum, { formulas }) => sum + formulas.length, 0);
    let done = 0;
    for (const sheet of sheets) {
      const edits = new SheetEdits(sheet, parts.text(sheet.part));
      const unstored = new Set(this.results.unstored.get(sheet));
      const links: Link[] = [];
      for (const cell of sheet.formulas) {
        const change = cell.formula && this.changeOf(sheet, cell, cell.formula);
        if (change) {
          edits.add(unstored.has(cell) ? withoutResults(change) : change);
          eachCell(change, (each) => unstored.delete(each));
          if (links.length < MAX_LINKS) links.push(...this.linksOf(change));
        }
        if (change || done % 4096 === 0) await pace(done / total);
        done++;
      }
      for (const { row, column, location } of links) edits.link(row, column, location, TO_WORKING);
      for (const cell of unstored) edits.dropResult(cell);
      parts.edit(sheet.part, [...edits.finish(), ...this.ruleEdits(sheet)]);
    }
    this.clearTableFormulas();
  }

  /** From each cell to the last step of the working that it reads. The checks come before that. */
  private linksOf({ row, column, rows, columns, contents }: Change): Link[] {
    const linked = rows * columns > MAX_LINKED_CELLS ? [[contents[0][0]]] : contents;
    return linked.flatMap((cells, down) =>
      cells.flatMap(({ formula = "" }, across) => {
        const last = [...formula.matchAll(ON_WORKING)]
          .filter(([, quoted, plain]) => this.calls.sheets.has(quoted ?? plain))
          .at(-1);
        const location = last?.[0].replaceAll("$", "");
        return location ? { row: row + down, column: column + across, location } : [];
      }),
    );
  }

  private needsAddIn(formula: string): boolean {
    if (callsIn(formula).length > 0) return true;
    const isFloating = (word: string): boolean =>
      this.calculator.resolver
        .namesCalled(word.replace(/\($/, ""))
        .some((name) => this.floating.has(name));
    return this.floating.size > 0 && wordsIn(formula).some(isFloating);
  }

  private findFloatingNames(): void {
    const { resolver } = this.calculator;
    for (let before = -1; before < this.floating.size;) {
      before = this.floating.size;
      for (const name of this.workbook.names) {
        if (this.needsAddIn(name.formula) && resolver.isFloating(name)) this.floating.add(name);
      }
    }
  }

  private changeOf(sheet: Sheet, cell: Cell, formula: Formula): Change | undefined {
    const { row, column } = cell;
    if (/_xldudf_/i.test(formula.text)) this.reportOtherAddIns(sheet, cell, formula);
    if (this.needsAddIn(formula.text)) {
      const converted = new CellConversion(
        this.calculator,
        this.calls,
        sheet,
        cell,
        formula,
        this.isByHand,
      ).convert();
      const { rows, columns, records } = converted;
      if (records.length > 0) this.cells.push({ sheet, row, column, rows, columns, records });
      if (converted.keepsResult && !this.results.confirmed.has(cell))
        this.results.unconfirmed.push({ sheet, row, column, rows, columns, why: KEPT });
      return converted;
    }
    if (!/ANCHORARRAY/i.test(formula.text)) return undefined;
    // A shared formula is written out in each cell, as its spill may differ from cell to cell.
    const own = copiedTo(formula, cell);
    const text = this.withoutSpills(own, { sheet, row, column }, placeOf({ sheet, row, column }));
    if (text === own && !formula.isShared) return undefined;
    const content = {
      formula: storedFormula(text, sheet.name),
      array: formula.area,
      metadata: formula.metadata,
      value: cell.value,
    };
    return { sheet, row, column, rows: 1, columns: 1, contents: [[content]] };
  }

  /** `B5#` needs a spill, and ours have become a formula in each cell. */
  private withoutSpills(formula: string, at: Position, place: string): string {
    if (!/ANCHORARRAY/i.test(formula)) return formula;
    return replaceSpills(formula, (match) => {
      const inner = match.slice(match.indexOf("(") + 1, -1);
      const [name] = this.calculator.resolver.namesCalled(inner);
      const anchor = name
        ? unnamed(this.calculator.resolver.nameTerm(name))
        : rangeTerm(this.workbook, inner, at, { rows: 0, columns: 0 });
      if (anchor.kind !== "reference") return match;
      const { sheet, row, column } = anchor.region;
      const isOurs = this.needsAddIn(cellAt(sheet, row, column)?.formula?.text ?? "");
      if (!isOurs) return match;
      const { region, text } = spillOf(anchor.region);
      const stays = !this.watchedSpills.has(text) && spillStays(region);
      this.watchedSpills.add(text);
      if (stays) {
        this.calls.begin({ place, records: [], refused: [] });
        this.calls.check(stays.label, stays.condition);
      }
      return text;
    });
  }

  private nameEdits(name: DefinedName): Edit[] {
    const at = { sheet: name.sheet ?? this.workbook.sheets[0], row: 0, column: 0 };
    const formula = this.needsAddIn(name.formula)
      ? this.convertName(name)
      : this.withoutSpills(name.formula, at, `The name ${name.name}`);
    if (formula === name.formula) return [];
    return [
      rewriting(this.workbook.parts.text(this.workbook.part), name.element, {}, () =>
        escaped(formula),
      ),
    ];
  }

  /** The name comes to stand for cells of the working sheet. */
  private convertName(name: DefinedName): string {
    const { calculator, calls } = this;
    const place = `The name ${name.name}`;
    const report = (outcome: CallRecord["outcome"], note: string): string => {
      for (const id of callsIn(name.formula))
        this.others.push({ place, name: functionName(id), outcome, note });
      return REFUSED;
    };
    if (this.floating.has(name))
      return report("converted", "Its formula is written out in each cell that used it.");
    try {
      const term = unnamed(calculator.resolver.nameTerm(name));
      const records: CallRecord[] = [];
      calls.begin({ place, records, refused: refusedCalls(calculator, term, undefined) });
      const { rows, columns } = calls.translator.size(term) ?? { rows: 1, columns: 1 };
      const formula = (row: number, column: number): string =>
        calls.translator.cell(term, row, column);
      const placed = calls.sheets.grid(
        { label: name.name },
        rows,
        columns,
        formula,
        calls.translator.needsArray(term),
      );
      this.others.push(...records);
      return placedAddress(placed);
    } catch (error) {
      if (!(error instanceof NoNativeForm)) throw error;
      return report(
        "error",
        `It has no native formula: ${error.message}. Move the call into a cell.`,
      );
    }
  }

  private reportOtherAddIns(sheet: Sheet, { row, column }: Cell, formula: Formula): void {
    const note =
      "It belongs to another add-in, or to a later Firedamp, which the copy still needs.";
    const records = wordsIn(formula.text)
      .filter((word) => /^_xldudf_.*\($/i.test(word) && !functionId(word))
      .map((word) => {
        const place = placeOf({ sheet, row, column });
        return {
          place,
          name: functionName(word.slice("_xldudf_".length, -1)),
          outcome: "left",
          note,
        } as const;
      });
    if (records.length > 0) this.cells.push({ sheet, row, column, rows: 1, columns: 1, records });
  }

  /** Calls in conditional formats and validation are reported; they change no number. */
  private ruleEdits(sheet: Sheet): Edit[] {
    const xml = this.workbook.parts.text(sheet.part);
    return Object.entries(RULES).flatMap(([element, kind]) =>
      descendants(sheet.root, element).flatMap((rule) => {
        const range = rule.attributes.sqref ?? child(rule, "sqref")?.text ?? "";
        const place = onSheet(sheet.name, range);
        const note = `It stands in a ${kind}, which will not work without the add-in.`;
        return formulasOf(rule).flatMap((formula) => {
          for (const id of callsIn(formula.text)) {
            this.others.push({
              place,
              name: functionName(id),
              outcome: "left",
              note,
            });
          }
          const text = this.withoutSpills(formula.text, { sheet, row: 0, column: 0 }, place);
          return text === formula.text ? [] : [rewriting(xml, formula, {}, () => escaped(text))];
        });
      }),
    );
  }

  /** A table would fill a new row with the call. */
  private clearTableFormulas(): void {
    const { parts, tables } = this.workbook;
    for (const { part } of tables) {
      const edits = descendants(parts.tree(part), "tableColumn").flatMap((column) => {
        const stale = column.children.filter(({ text }) => this.needsAddIn(text));
        if (!stale.some(({ name }) => name === "totalsRowFormula"))
          return stale.map((each) => replacing(each));
        return [rewriting(parts.text(part), column, { totalsRowFunction: undefined }, () => "")];
      });
      parts.edit(part, edits);
    }
  }
}

function withoutResults(change: Change): Change {
  const contents = change.contents.map((cells) =>
    cells.map((content) => ({ ...content, value: undefined })),
  );
  return { ...change, contents };
}

function formulasOf(element: Element): Element[] {
  const isFormula = /^(f|formula[12]?)$/.test(element.name) && element.children.length === 0;
  return isFormula ? [element] : element.children.flatMap(formulasOf);
}
