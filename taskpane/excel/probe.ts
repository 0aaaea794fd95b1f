/** Tries on a scratch sheet what no API tells, and what would otherwise give wrong figures. */
import { isPending } from "../../audit/errorValues";
import { serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import { withScratch } from "./addition";
import { waitFor } from "./calculation";
import { readValues, type CellValue } from "./read";
import { run, type Work } from "./run";
import { freeName, type Survey } from "./survey";

/** A date, an array of Excel's own, and an array of ours. Each spills downward. */
const FORMULAS = ["=DATE(2000,1,1)", "={1;2}", '=FLARE.EFFICIENCY("open",{60;60})'];
const AREA = { row: 0, column: 0, rows: 2, columns: FORMULAS.length };
const PATIENCE_MS = 20_000;

const COUNTS_FROM_1904 =
  "This workbook counts dates from 1904, which would put every date four years out. Use a new " +
  'workbook, or turn off "Use 1904 date system" in Excel\'s options.';
const DOES_NOT_SPILL =
  "This Excel is too old for Firedamp: it has no dynamic arrays, so the figures would be wrong. " +
  "Use Microsoft 365, Excel 2021 or later, or Excel on the web. If you have none of these, use " +
  'the "firedamp" command.';
const notLoaded = (shown: CellValue): string =>
  `Firedamp's functions have not loaded (a test formula showed ${shown || "nothing"}). Wait a ` +
  "moment and try again. If that fails, save your work and restart Excel. If it still fails, " +
  "clear Excel's add-in cache, as the installation guide describes.";

function faultIn(values: CellValue[][], calculatesManually: boolean): string | undefined {
  const [[date, , first], [, spilled, second]] = values;
  if (date !== serialOf(2000, 1, 1)) return COUNTS_FROM_1904;
  if (spilled !== 2) return DOES_NOT_SPILL;
  // Excel knows the function, but may hold its answer back until the user calculates.
  if (calculatesManually && isPending(first)) return undefined;
  if (typeof first !== "number") return notLoaded(first);
  return second === first ? undefined : DOES_NOT_SPILL;
}

/** Refuses a workbook or an Excel in which the templates would not calculate rightly. */
export async function probeHost(
  { taken, calculatesManually }: Survey,
  { signal }: Work,
): Promise<void> {
  const sheet = freeName(taken.sheets, (number) => `Firedamp probe ${number}`);
  let values: CellValue[][] = [];
  const countPending = async (): Promise<number> => {
    [values] = await readValues([{ sheet, area: AREA }]);
    return values.flat().filter(isPending).length;
  };
  await withScratch({ sheets: [sheet], names: [] }, async () => {
    await run(async (context) => {
      context.workbook.worksheets.add(sheet).getRange("A1:C1").formulas = [FORMULAS];
      await context.sync();
    });
    await waitFor(countPending, { signal }, calculatesManually ? 0 : PATIENCE_MS);
  });
  const fault = faultIn(values, calculatesManually);
  if (fault) throw new InputError(`Nothing was changed. ${fault}`);
}
