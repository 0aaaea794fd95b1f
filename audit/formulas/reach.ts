/** Which of a formula's calls Excel makes: IF calculates only the branch that it takes. */
import type { Stored } from "../../functions/native/form";
import { errorIn } from "../../xlsx/sheet";
import type { Calculator } from "./calculator";
import { catchesErrors, isBranching } from "./excelFunctions";
import type { Call, Term } from "./terms";

/** The calls that are made and that the add-in refuses, innermost first. `shown`: the cell's value. */
export function refusedCalls(calculator: Calculator, root: Term, shown: Stored): Call[] {
  const isSound = shown !== undefined && errorIn(shown) === undefined;

  const visit = (term: Term | null, isCaught: boolean): Call[] => {
    if (term?.kind === "call") {
      const inner = term.operands.flatMap((operand) => visit(operand, isCaught));
      return calculator.outcome(term).refusal === undefined ? inner : [...inner, term];
    }
    if (term?.kind !== "operation") return [];
    const condition = term.name === "IF" ? calculator.single(term.operands[0]) : undefined;
    return term.operands.flatMap((operand, index) => {
      if (index === 0 || !isBranching(term)) return visit(operand, isCaught || catchesErrors(term));
      if (typeof condition === "boolean")
        return index === (condition ? 1 : 2) ? visit(operand, isCaught) : [];
      // A refusal in this branch would show in the cell, had the branch been taken.
      return isSound && !isCaught ? [] : visit(operand, isCaught);
    });
  };
  return visit(root, false);
}
