/** A small update written out by hand: the amount moves from A1 to A3, and its factor from 2 to 3. */
import type { WorkbookDescription } from "../../../templates/description";
import type { UpdatePlan } from "../../../templates/update/plan";
import type { Book } from "../../support/host";
import { sheet } from "./fixtures";

const holding = (name: string, cells: any[], more = {}) =>
  sheet(name, { blocks: [{ row: 0, column: 0, cells: cells.map((cell) => [cell]) }], ...more });
const formulas = (...all: string[]) => all.map((formula) => ({ formula }));

export const BEFORE: WorkbookDescription = {
  sheets: [
    holding("Result", formulas("=2*Amount")),
    holding(
      "Mine",
      formulas("=Claim", "=Inputs!A1", "=10*Amount", "=100*My_amount", "=1000*Local"),
    ),
    holding("Inputs", [7, 1]),
    holding("Gone", [1]),
  ],
  names: [
    { name: "Claim", sheet: "Result", range: "A1" },
    { name: "Amount", sheet: "Inputs", range: "A1" },
    { name: "Dropped", sheet: "Inputs", range: "A2" },
    { name: "My_amount", sheet: "Inputs", range: "A1" },
  ],
};

export function addOwnThings({ workbook }: Book): Promise<void> {
  workbook.addName({ name: "Local", formula: "=Inputs!$A$1", scope: workbook.findSheet("Mine") });
  return Excel.run(async (context) => {
    const mine = context.workbook.worksheets.getItem("Mine");
    for (const [cell, source, message] of [
      ["B1", "=Inputs!$A$1", "Pick the amount."],
      ["B2", "yes,no", "Yes or no."],
    ]) {
      const { dataValidation } = mine.getRange(cell);
      dataValidation.rule = { list: { inCellDropDown: true, source } };
      dataValidation.errorAlert = { showAlert: true, style: "Stop", title: "", message };
    }
    for (const formula of ["=A1>Inputs!$A$1", "=Gone!$A$1>0"]) {
      mine.getRange("A1:A5").conditionalFormats.add("Custom").custom.rule.formula = formula;
    }
  });
}

export const PLAN: UpdatePlan = {
  replacedSheets: ["Result", "Inputs", "Gone"],
  replacedNames: ["Claim", "Amount", "Dropped"],
  description: {
    sheets: [
      holding("Result", formulas("=Factor*Inputs!A3")),
      holding("Notes", ["a record"], { hidden: true }),
      holding("Inputs", [3, "moved", 7]),
    ],
    names: [
      { name: "Claim", sheet: "Result", range: "A1" },
      { name: "Amount", sheet: "Inputs", range: "A3" },
      { name: "Factor", sheet: "Inputs", range: "A1" },
    ],
  },
  cellEdits: [{ sheet: "Mine", row: 1, column: 0, formula: "=Inputs!A3" }],
  nameEdits: [
    { name: "My_amount", formula: "=Inputs!$A$3" },
    { name: "Local", formula: "=Inputs!$A$3", scope: "Mine" },
  ],
  changes: [],
  before: { label: "", years: [], total: 14, verdict: "" },
  follow: () => undefined,
  repoint: (formula) =>
    formula.replace(/(Inputs!\$?A\$?)1/g, "$13").replace(/Gone![$A\d]+/g, "#REF!"),
};
