import { wordsIn } from "../../audit/formulas/syntax";
import type { Workbook } from "../../xlsx/workbook";

/** Excel 2016 and LibreOffice both have these. Check that before adding one. */
const PORTABLE =
  `ABS ACOS AND ASIN ATAN ATAN2 AVERAGE AVERAGEIF AVERAGEIFS CHOOSE COLUMN COLUMNS CORREL
  COS COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS DATE DAY DEVSQ EDATE EOMONTH EXACT EXP FORECAST HLOOKUP
  IF IFERROR INDEX INT INTERCEPT ISBLANK ISERROR ISLOGICAL ISNA ISNUMBER ISTEXT LARGE LEFT LEN LN LOG10
  LOOKUP LOWER MATCH MAX MDETERM MEDIAN MIN MOD MONTH N NA NOT OR PI POWER PRODUCT RANK ROUND ROUNDDOWN
  ROUNDUP ROW ROWS RSQ SIGN SIN SLOPE SMALL SQRT STDEV STEYX SUBSTITUTE SUM SUMIF SUMIFS SUMPRODUCT
  SUMSQ SUMXMY2 TAN TINV TRIM UPPER VALUE VAR VLOOKUP YEAR _xlfn.NUMBERVALUE _xlfn.UNICHAR`.split(
    /\s+/,
  );

/** The functions that the workbook's cells and names call. */
function functionsIn({ sheets, names }: Workbook): string[] {
  const inCells = sheets.flatMap(({ formulas }) => formulas.map(({ formula }) => formula!.text));
  const words = new Set([...inCells, ...names.map(({ formula }) => formula)].flatMap(wordsIn));
  return [...words].filter((word) => word.endsWith("(")).map((word) => word.slice(0, -1));
}

/** Those of the copy that are neither portable nor among the user's own. */
export function laterFunctions(copy: Workbook, original?: Workbook): string[] {
  const own = original
    ? functionsIn(original).filter((name) => !/^_xl(dudf_|fn\.ANCHOR)/.test(name))
    : [];
  return functionsIn(copy).filter((name) => !PORTABLE.includes(name) && !own.includes(name));
}
