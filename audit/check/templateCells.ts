/** Which cells belong to a template, and what each is for. */
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Workbook } from "../../xlsx/workbook";
import type { Calculator } from "../formulas/calculator";
import { templatesIn } from "../templates";
import type { CellLook } from "./looks";

export class TemplateCells {
  private readonly goesByColour: boolean;

  constructor(
    workbook: Workbook,
    calculator: Calculator,
    private readonly looks: readonly CellLook[],
    private readonly added: ReadonlySet<Sheet>,
  ) {
    this.goesByColour = templatesIn(workbook, calculator).length > 0;
  }

  partOf(sheet: Sheet, cell: Cell): Pick<CellLook, "role" | "isChanged"> {
    return this.goesByColour && !this.added.has(sheet)
      ? { role: this.looks[cell.style]?.role }
      : {};
  }
}
