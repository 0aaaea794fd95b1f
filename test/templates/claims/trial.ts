/** A filled workbook on which entries are tried and taken back. */
import type { WorkbookDescription } from "../../../templates/description";
import { describeBeside, initialAnswers } from "../../../templates/template";
import type { Answers, Template } from "../../../templates/template";
import { cellsOf, type DescribedCell } from "../support/cells";
import { opened, type Scaffold } from "../support/scaffold";

/** A fault that is put into the templates on purpose, to show that a property finds it. */
export type Fault = (description: WorkbookDescription) => WorkbookDescription;

/** Gives each cell's new value from its old one and its column. */
export type Changes = Record<string, (value: number, column: number) => number>;

export class Trial {
  private readonly typed = new Map<string, DescribedCell[]>();
  private readonly symbols = new Set<string>();

  constructor(
    readonly id: string,
    readonly answers: Answers,
    readonly workbook: Scaffold,
  ) {
    for (const sheet of workbook.description.sheets) {
      if (!["Parameters", "Inputs", "Calculation"].includes(sheet.name)) continue;
      const cells = cellsOf(sheet);
      for (const { row, content } of cells.filter(({ column }) => column === 0)) {
        const inputs = cells.filter(
          (one) => one.row === row && /^(input|default)$/.test(`${one.role}`),
        );
        this.symbols.add(`${content}`);
        if (typeof inputs[0]?.content === "number") this.typed.set(`${content}`, inputs);
      }
    }
  }

  /** The symbols of the typed numbers that match. */
  inputs(pattern: RegExp): string[] {
    return [...this.typed.keys()].filter((symbol) => pattern.test(symbol));
  }

  has(symbol: string): boolean {
    return this.symbols.has(symbol);
  }

  /** A yearly row's figure in a column; 0 if the workbook has no such row. */
  at(symbol: string, column: number): number {
    return this.has(symbol) ? this.workbook.years(symbol)[column] : 0;
  }

  /** The symbol of the methane sent to an outlet. */
  sent(outlet: string): string {
    return `${{ "ams-iii-w": "MMES", "cbm-seeps": "CM" }[this.id] ?? "MM"}_${outlet},y`;
  }

  /** Reads a result while the changes stand. */
  under<T>(changes: Changes, read: () => T): T {
    const { book } = this.workbook;
    const edits = Object.entries(changes).flatMap(([symbol, change]) =>
      this.typed.get(symbol)!.map(({ address }, column) => {
        const before = book.value(address);
        return { address, before, after: change(before, column) };
      }),
    );
    for (const { address, after } of edits) book.set(address, after);
    try {
      return read();
    } finally {
      for (const { address, before } of edits) book.set(address, before);
    }
  }
}

/** The made-up example of these answers. */
export async function trial(template: Template, answers: Answers, fault?: Fault): Promise<Trial> {
  const all = { ...initialAnswers(template), ...answers, example: true };
  const description = describeBeside(template, all);
  return new Trial(template.id, all, await opened(fault ? fault(description) : description));
}

/** Rewrites the formulas of the calculation's rows whose symbol or description matches. */
export function rewriting(rows: RegExp, rewrite: (formula: string) => string): Fault {
  const isHit = (cells: readonly unknown[]) =>
    cells.slice(0, 2).some((text) => typeof text === "string" && rows.test(text));
  const rewritten = (cell: any, column: number) =>
    column >= 5 && cell?.formula ? { formula: `=${rewrite(cell.formula.slice(1))}` } : cell;
  return (description) => ({
    ...description,
    sheets: description.sheets.map((sheet) =>
      sheet.name !== "Calculation"
        ? sheet
        : {
            ...sheet,
            blocks: sheet.blocks.map((block) => ({
              ...block,
              cells: block.cells.map((cells) => (isHit(cells) ? cells.map(rewritten) : cells)),
            })),
          },
    ),
  });
}
