/** A range's `dataValidation` and `conditionalFormats`. */
import type { Area } from "../../xlsx/addresses";
import type { Highlight, Validation, ValidationRule } from "../../xlsx/layout";
import { checkSyntax } from "../engine/pattern";
import { overlap } from "../workbook/areas";
import type { Sheet } from "../workbook/sheet";
import { Refusal } from "../workbook/values";
import type { Workbook } from "../workbook/workbook";
import { between, colour, oneOf, setters, text, unlocked } from "./checks";

const RULE_TYPES = { list: "List", decimal: "Decimal", wholeNumber: "WholeNumber" };
const NO_ALERT = { showAlert: true, style: "Stop", title: "", message: "" };
const NO_PROMPT = { showPrompt: false, title: "", message: "" };

const cellsIn = (area?: Area): number => (area ? area.rows * area.columns : 0);

/** A bound is a number or a formula. */
function checkBound(bound: unknown, least: number): number {
  if (typeof bound !== "string" || !bound.startsWith("=")) return between(bound, least, Infinity);
  checkSyntax(bound);
  return least;
}

function checkRule(rule: ValidationRule): void {
  oneOf(Object.keys(rule).join(), ...Object.keys(RULE_TYPES));
  const bounds = rule.decimal ?? rule.wholeNumber;
  if (!bounds) {
    text(rule.list?.source, 255);
    return;
  }
  const least = checkBound(bounds.formula1, -Infinity);
  if (oneOf(bounds.operator, "Between", "GreaterThanOrEqualTo") === "Between") {
    checkBound(bounds.formula2, least);
  }
}

/** What is left of `area` around `hole`, which lies within it. */
function around(area: Area, hole: Area): Area[] {
  const [below, beyond] = [hole.row + hole.rows, hole.column + hole.columns];
  return [
    { ...area, rows: hole.row - area.row },
    { ...area, row: below, rows: area.row + area.rows - below },
    { ...hole, column: area.column, columns: hole.column - area.column },
    { ...hole, column: beyond, columns: area.column + area.columns - beyond },
  ].filter((part) => cellsIn(part) > 0);
}

export function dataValidation(sheet: Sheet, area: Area): object {
  const { validations } = sheet.layout;
  const touching = (): Validation[] => validations.filter((one) => overlap(one.area, area));
  const whole = (): Validation | undefined =>
    touching().find((one) => cellsIn(overlap(one.area, area)) === cellsIn(area));
  return {
    get type() {
      const rule = whole()?.rule;
      if (rule) return RULE_TYPES[Object.keys(rule)[0] as keyof typeof RULE_TYPES];
      return touching().length > 0 ? "Inconsistent" : "None";
    },
    get rule(): ValidationRule | null {
      return structuredClone(whole()?.rule ?? null);
    },
    set rule(rule: ValidationRule) {
      checkRule(rule);
      if (touching().length > 0) {
        throw new Refusal("Some of these cells have a validation rule already.");
      }
      unlocked(sheet).layout.validations.push({ area, rule });
    },
    get errorAlert() {
      return { ...NO_ALERT, ...whole()?.alert };
    },
    set errorAlert(alert) {
      oneOf(alert.style, "Stop");
      const [title, message] = [text(alert.title, 32), text(alert.message, 225)];
      for (const one of touching()) one.alert = { ...alert, title, message };
    },
    get prompt() {
      return NO_PROMPT;
    },
    set prompt({ showPrompt }) {
      oneOf(showPrompt, false);
    },
    get ignoreBlanks() {
      return true;
    },
    set ignoreBlanks(ignores) {
      oneOf(ignores, true);
    },
    clear() {
      unlocked(sheet);
      for (const one of touching()) {
        const rest = around(one.area, overlap(one.area, area) as Area);
        const kept = rest.map((part) => ({ ...structuredClone(one), area: part }));
        validations.splice(validations.indexOf(one), 1, ...kept);
      }
    },
  };
}

function conditionalFormat(sheet: Sheet, highlight: Highlight): object {
  const rule = {
    get formula() {
      return highlight.formula ?? "";
    },
    set formula(entry) {
      unlocked(sheet);
      checkSyntax(entry);
      highlight.formula = entry.replace(/^=?/, "=");
    },
  };
  const format = {
    font: setters({ color: (color) => (highlight.color = colour(color)) }),
    fill: setters({ color: (color) => (highlight.fill = colour(color)) }),
  };
  return {
    get id() {
      return String(sheet.layout.highlights.indexOf(highlight));
    },
    get type() {
      return "Custom";
    },
    custom: { rule, format },
  };
}

/**
 * An opened file's charts, links and rules are only carried. Their formulas are offered as further
 * custom rules, so that an update can point them at its new sheets.
 */
export function conditionalFormats(sheet: Sheet, area: Area, workbook: Workbook): object {
  const { highlights } = sheet.layout;
  const carried = workbook.carried.filter((one) => (one.sheet ?? sheet) === sheet);
  const carriedRule = (index: number): object => ({
    get id() {
      return `carried ${index}`;
    },
    get type() {
      return "Custom";
    },
    custom: {
      rule: {
        get formula() {
          return carried[index].formula;
        },
        set formula(entry) {
          carried[index].formula = entry;
        },
      },
    },
  });
  return {
    get items() {
      const touching = highlights.filter((one) => overlap(one.area, area));
      const own = touching.map((one) => conditionalFormat(sheet, one));
      return [...own, ...carried.map((_, index) => carriedRule(index))];
    },
    getItem: (id: string) =>
      id.startsWith("carried ")
        ? carriedRule(parseInt(id.slice("carried ".length)))
        : conditionalFormat(sheet, highlights[between(Number(id), 0, highlights.length - 1)]),
    add(type: unknown) {
      oneOf(type, "Custom");
      // The newest rule has the top priority.
      unlocked(sheet).layout.highlights.unshift({ area });
      return conditionalFormat(sheet, highlights[0]);
    },
  };
}
