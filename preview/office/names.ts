/** The `names` of the workbook, or of one sheet. */
import { checkSyntax } from "../engine/pattern";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";
import { formulaFor, type Place, type Workbook } from "../workbook/workbook";
import { text } from "./checks";
import { Range } from "./range";

export function names(workbook: Workbook, rangeAt: (place: Place) => Range, scope?: Sheet): object {
  const entries = (scope ?? workbook).names;
  const getItemOrNullObject = (name: string): object | null => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return null;
    return {
      get name() {
        return entry.name;
      },
      get formula() {
        return entry.formula;
      },
      set formula(formula) {
        checkSyntax(formula);
        workbook.redefineName(entry, formula);
      },
      set comment(comment: unknown) {
        Object.assign(entry, { comment: text(comment, 255) });
      },
      getRangeOrNullObject() {
        const place = workbook.placeOf(entry);
        return place ? rangeAt(place) : null;
      },
      delete: () => workbook.deleteName(name, scope),
    };
  };
  return {
    get items() {
      return [...entries.keys()].map(getItemOrNullObject);
    },
    add(name: string, range: unknown, comment?: unknown) {
      if (!(range instanceof Range)) throw new Refusal(`The name "${name}" needs a range.`);
      const formula = formulaFor(range);
      workbook.addName({ name, formula, comment: text(comment ?? "", 255), scope });
      return getItemOrNullObject(name);
    },
    getItemOrNullObject,
    getItem(name: string) {
      const found = getItemOrNullObject(name);
      if (!found) throw new Refusal(`There is no name "${name}".`, "ItemNotFound");
      return found;
    },
  };
}
