import { tokenize, type Token } from "@borgar/fx";
import type { WorkbookDescription } from "../../../templates/description";
import { cellsOf, covers } from "./cells";

/** What Excel 2016, LibreOffice or the preview lacks, and what is volatile or bound to a locale. */
const BARRED =
  /^(LET|LAMBDA|XLOOKUP|XMATCH|M(AX|IN)IFS|IFS|SWITCH|TEXTJOIN|CONCAT|FILTER|SORT|UNIQUE|SEQUENCE|OFFSET|INDIRECT|TODAY|NOW|RAND|TEXT)$/;
const TYPED = ["input", "default"];
const CALCULATED = ["formula", "total"];

export function badNames({ sheets, names }: WorkbookDescription): string[] {
  const repeats = (all: string[]) =>
    all.filter(
      (name, index) => all.findIndex((n) => n.toLowerCase() === name.toLowerCase()) < index,
    );
  const [sheetNames, defined] = [sheets.map(({ name }) => name), names.map(({ name }) => name)];
  return [
    ...repeats(sheetNames),
    ...repeats(defined),
    ...sheetNames.filter((name) => !/^[^/\\?*:[\]]{1,31}$/.test(name)),
    ...defined.filter(
      (name) => !/^[A-Za-z_]\w*$/.test(name) || /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*)$/i.test(name),
    ),
  ];
}

/**
 * Numbers inside the formulas of figures, other than 0, 1, 2 and the arguments of DATE and EDATE.
 * Checks may hold limits, and so may the counts that feed them.
 */
export function buriedConstants({ sheets }: WorkbookDescription): string[] {
  return sheets.flatMap(cellsOf).flatMap(({ address, formula, role }) => {
    if (!formula || !CALCULATED.includes(role ?? "")) return [];
    const calls: string[] = [];
    const tokens = tokenize(formula);
    const buried = tokens.filter(({ type, value }, index) => {
      if (type === "operator" && value === "(") calls.push(tokens[index - 1].value);
      if (type === "operator" && value === ")") calls.pop();
      const isExempt = /^(E?DATE|COUNTIFS?)$/.test(calls.at(-1) ?? "");
      return type === "number" && !isExempt && ![0, 1, 2].includes(Math.abs(Number(value)));
    });
    return buried.length > 0 ? [`${address} ${formula}`] : [];
  });
}

export function barredFunctions({ sheets }: WorkbookDescription): string[] {
  return sheets
    .flatMap(cellsOf)
    .filter(({ formula }) =>
      tokenize(formula ?? "").some(({ type, value }) => type === "func" && BARRED.test(value)),
    )
    .map(({ address, formula }) => `${address} ${formula}`);
}

/** What Excel would refuse for its length: a formula, a text inside one, a validation's message. */
export function tooLong({ sheets }: WorkbookDescription): string[] {
  const isLongText = ({ type, value }: Token) => type === "string" && value.length > 257;
  return sheets.flatMap((sheet) => [
    ...cellsOf(sheet)
      .filter(({ formula = "" }) => formula.length > 255)
      .filter(({ formula }) => formula!.length > 8192 || tokenize(formula!).some(isLongText))
      .map(({ address }) => `${address} is too long`),
    ...sheet.validations.map(({ message }) => message).filter(({ length }) => length > 225),
  ]);
}

/** Inputs without validation or with a formula, and typed figures where a formula is promised. */
export function misfitCells({ sheets }: WorkbookDescription): string[] {
  return sheets.flatMap((sheet) =>
    cellsOf(sheet).flatMap(({ address, row, column, role = "", content, formula }) => {
      if (TYPED.includes(role)) {
        const isValidated = sheet.validations.some(({ range }) => covers(range, row, column));
        return isValidated && !formula ? [] : [`${address} is an input without validation`];
      }
      const isTyped = content !== null && !formula;
      return CALCULATED.includes(role) && isTyped ? [`${address} should be a formula`] : [];
    }),
  );
}
