import { bareCallee, typedFormula, withSheetRenamed } from "../../xlsx/formulas";

test.each([
  ["=Log!A1+log!$B$2:C3", "Mine's", "='Mine''s'!A1+'Mine''s'!$B$2:C3"],
  ['="Log!A1"&Log!A1&Catalog!A1', "Hours", '="Log!A1"&Hours!A1&Catalog!A1'],
  ["=SUM('Log'!A:A,[1]Log!A1,Log!rate)", "Hours", "=SUM(Hours!A:A,[1]Log!A1,Hours!rate)"],
  ["=SUM(Log:Last!B2)", "Hours", "=SUM('Hours:Last'!B2)"],
  ["=Log!A1:Log!B2", "Hours", "=Hours!A1:Hours!B2"],
  ["=SUM(Log!A1:B2,Log!C1#,Log!#REF!)+Other!A1", undefined, "=SUM(#REF!,#REF!,#REF!)+Other!A1"],
])("%s follows the sheet Log to %s", (formula, name, expected) => {
  expect(withSheetRenamed(formula, "Log", name)).toBe(expected);
});

test.each([
  ['_xlfn.CONCAT("_xlfn.X(",A1)', '=CONCAT("_xlfn.X(",A1)'],
  ["_xlfn._xlws.SORT(_xlfn.ANCHORARRAY('A b'!$C$1))", "=SORT('A b'!$C$1#)"],
  ["_xlfn.LET(_xlpm.x,2,_xlpm.x*3)", "=LET(x,2,x*3)"],
])("%s is typed as %s", (stored, typed) => {
  expect(typedFormula(stored, bareCallee)).toBe(typed);
});
