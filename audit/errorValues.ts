/** What each of Excel's error values means in a workbook that uses Firedamp. */

export interface Explanation {
  readonly reason: string;
  readonly fix: string;
}

const WAITING: Explanation = {
  reason: "Excel is waiting for an add-in to return a result.",
  fix: "Wait a moment. If it stays, press Ctrl+Alt+F9, or close and reopen the workbook.",
};

const EXPLANATIONS: Readonly<Record<string, Explanation>> = {
  "#VALUE!": {
    reason: "An input is of the wrong kind, such as text where a number is needed.",
    fix: "Check the cells that the formula refers to.",
  },
  "#NAME?": {
    reason: "Excel does not know a name in the formula, or the add-in had not loaded yet.",
    fix: "Check the spelling. If it is right, select the cell and press F2, then Enter.",
  },
  "#SPILL!": {
    reason: "The result needs several cells, and one of them is filled, merged or in a table.",
    fix: "Empty the cells inside the dashed border, or move the formula out of the table.",
  },
  "#CALC!": {
    reason:
      "Excel could not calculate it. On the web, an add-in's call may refer to too many cells.",
    fix: "Refer to the filled rows, not to whole columns, or split the call by month.",
  },
  "#BUSY!": WAITING,
  "#GETTING_DATA": WAITING,
  "#REF!": {
    reason: "The formula refers to a cell or a sheet that was deleted.",
    fix: "Undo the deletion, or point the formula at the right cells.",
  },
  "#DIV/0!": {
    reason: "The formula divides by zero or by an empty cell.",
    fix: "Fill in the divisor.",
  },
  "#N/A": {
    reason: "A value that the formula looks up is not there.",
    fix: "Check the value sought, and the list in which it is sought.",
  },
  "#NUM!": {
    reason: "The calculation has no result for these numbers, or the result is too large.",
    fix: "Check each input's sign, size and unit.",
  },
};

const OTHER: Explanation = {
  reason: "Excel could not calculate this cell.",
  fix: "Use Formulas > Error Checking to find the cause.",
};

export function explainErrorValue(value: string): Explanation {
  return EXPLANATIONS[value] ?? OTHER;
}

/** Whether the value stands for a result that has not come yet. */
export function isPending(value: unknown): boolean {
  return EXPLANATIONS[String(value)] === WAITING;
}
