/** Results that the reader's program may be unable to get from the workbook's own cells. */
import { parseArea } from "../../xlsx/addresses";
import { outsideText, QUOTED_SHEET, WORD } from "../../xlsx/formulas";
import type { Sheet } from "../../xlsx/sheet";
import type { DefinedName, Region, Workbook } from "../../xlsx/workbook";
import { child } from "../../xlsx/xml";
import type { Resolver } from "./resolve";
import { bareName, callsIn, functionId, withoutCallLinks, wordsIn } from "./syntax";

const replaceSheets = outsideText(`(?:${QUOTED_SHEET}|\\[\\d+\\](?:${WORD}(?::${WORD})?)?)!`);
/** "[0]" is the workbook itself. */
const OTHER_FILE = /\[(?!0\])/;
/** Excel writes its own functions in capitals, after their prefix. */
const ADD_IN = /^_+xl(l|d?udf)[._]|^(?!_xl).*\p{Ll}/u;
const SERVICE = /^(RTD|CUBE\w+|WEBSERVICE|STOCKHISTORY|FIELDVALUE|IMAGE|PY|COPILOT|TRANSLATE)$/;
/** LibreOffice has none of them before 24.8. An IFERROR would turn its error into a figure. */
const NEWER =
  /^_xlfn\.(_xlws\.\w+|X(LOOKUP|MATCH)|SORTBY|UNIQUE|SEQUENCE|RANDARRAY|SINGLE|LET|LAMBDA|[HV]STACK|TAKE|DROP|EXPAND|(CHOOSE|WRAP|TO)(COL|ROW)S?|TEXT(SPLIT|BEFORE|AFTER)|(GROUP|PIVOT)BY|REGEX\w+)$/i;
export const NEWER_EXCEL = "a later Excel than 2019, which LibreOffice may not follow";

/** What the formula needs besides the workbook, directly or through a defined name. */
export function outsideNeed(
  formula: string,
  resolver: Resolver,
  seen = new Set<DefinedName>(),
): string | undefined {
  let hasLink = false;
  if (formula.includes("["))
    replaceSheets(
      withoutCallLinks(formula),
      (sheet) => ((hasLink ||= OTHER_FILE.test(sheet)), sheet),
    );
  if (hasLink) return "another file";
  for (const word of wordsIn(formula)) {
    const name = word.replace(/\($/, "");
    const definitions = resolver.namesCalled(name);
    if (name !== word && definitions.length === 0 && !functionId(name)) {
      if (ADD_IN.test(name)) return "another add-in or a macro";
      if (SERVICE.test(bareName(name))) return "a service outside the workbook";
      // Around our calls, the copy writes some of them out.
      if (NEWER.test(name) && callsIn(formula).length === 0) return NEWER_EXCEL;
    }
    for (const defined of definitions) {
      const need = !seen.has(defined) && outsideNeed(defined.formula, resolver, seen.add(defined));
      if (need) return need;
    }
  }
  return undefined;
}

/** Their cells are plain values, as of the last refresh. */
export const pivotTablesOn = ({ parts }: Workbook, sheet: Sheet): Region[] =>
  parts.relations(sheet.part, "pivotTable").flatMap(({ target }) => {
    const location = parts.has(target) ? child(parts.tree(target), "location") : undefined;
    const area = parseArea(location?.attributes.ref ?? "");
    return area ? { ...area, sheet } : [];
  });
