/** Whether the workbook's values are final. Add-in functions answer some time after they are called. */
import { isPending } from "../../audit/errorValues";
import { InputError } from "../../src/errors";
import { loadAreas, rangeAt, readValues, usedPlaces, type Place } from "./read";
import { isAccepted, run, type Work } from "./run";

const FIRST_PAUSE_MS = 50;
const LONGEST_PAUSE_MS = 1000;
/** How long Excel may go on without answering any call. */
const PATIENCE_MS = 60_000;

/** If so, the workbook's values may be out of date. */
export function calculatesManually(): Promise<boolean> {
  return run(async (context) => {
    const { application } = context;
    application.load("calculationMode");
    await context.sync();
    return application.calculationMode === "Manual";
  });
}

/** Asks until nothing is pending, or until the count stops changing. Gives the last count. */
export async function waitFor(
  countPending: () => Promise<number>,
  { signal, onProgress }: Work,
  patienceMs = PATIENCE_MS,
): Promise<number> {
  let [most, last, waited] = [1, NaN, 0];
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    const pending = await countPending();
    signal?.throwIfAborted();
    if (pending !== last) [most, last, waited] = [Math.max(most, pending), pending, 0];
    onProgress?.(1 - pending / most);
    if (pending === 0 || waited >= patienceMs) return pending;
    await new Promise((resolve) => setTimeout(resolve, pause));
    waited += pause;
  }
}

/** To Excel, #BUSY! is an error. Undefined if it will not search, as on a protected sheet. */
function findErrors(used: readonly Place[]): Promise<Place[] | undefined> {
  return run(async (context) => {
    const searched = used.map((place) => ({
      sheet: place.sheet,
      errors: rangeAt(context, place).getSpecialCellsOrNullObject("Formulas", "Errors"),
    }));
    if (!(await isAccepted(context))) return undefined;
    const found = searched
      .filter(({ errors }) => !errors.isNullObject)
      .map(({ sheet, errors }) => ({ sheet, areas: loadAreas(errors) }));
    await context.sync();
    return found.flatMap(({ sheet, areas }) => areas().map((area) => ({ sheet, area })));
  });
}

function isCalculating(): Promise<boolean> {
  return run(async (context) => {
    const application = context.application.load("calculationState");
    await context.sync();
    return application.calculationState === "Calculating";
  });
}

/** Waits until no cell shows #BUSY!, since a formula that tests for errors makes a figure of it. */
export async function whenCalculated(work: Work = {}): Promise<void> {
  let sheets: string[] = [];
  const countPending = async (): Promise<number> => {
    if (await isCalculating()) return 1;
    const used = (await usedPlaces()).filter(({ area }) => area.rows > 0);
    const places = (await findErrors(used)) ?? used;
    const values = await readValues(places, { signal: work.signal });
    const counts = values.map((rows) => rows.flat().filter(isPending).length);
    sheets = places.filter((_, index) => counts[index] > 0).map(({ sheet }) => sheet);
    return counts.reduce((sum, count) => sum + count, 0);
  };
  if ((await waitFor(countPending, work)) === 0) return;
  throw new InputError(
    `Excel is still calculating${sheets.length > 0 ? `: cells on "${sheets[0]}" show #BUSY!` : ""}. ` +
      "Try again when it has finished. If it does not finish, set Formulas > Calculation Options " +
      "to Automatic and press Ctrl+Alt+F9, or close and reopen the workbook.",
  );
}
