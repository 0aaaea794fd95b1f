/** Finds out why a cell shows an error. */
import { isFunction, isReference, parseA1Ref, tokenize } from "@borgar/fx";
import { explainErrorValue, isPending } from "../../../audit/errorValues";
import { loggedRefusal } from "../../../functions/errorLog";
import { locateNames, readCells, type Place, type PlacedCell } from "../../excel";
import { CATALOGUE } from "../catalogue";
import { addressOf } from "../common/addressOf";

export interface Diagnosis {
  readonly cell: PlacedCell;
  /** The cell in which the error arises, if it is another. The reason is then about that one. */
  readonly origin?: PlacedCell;
  readonly reason: string;
  /** A function of ours may have a reason that it gave before this run of the add-in. */
  readonly needsRecalculation: boolean;
}

/** Limits on the search for an error's origin, which runs at each move of the selection. */
const MOST_CELLS = 20_000;
const MOST_STEPS = 12;

/** Our functions in a formula, inner calls first. */
function callsIn(formula: string): { id: string; name: string }[] {
  const called = tokenize(formula).filter(isFunction).reverse();
  return called.flatMap(({ value }) =>
    CATALOGUE.filter(({ name }) => name === value.toUpperCase()),
  );
}

/** The rectangles that a formula refers to, by address or by name. */
async function precedents({ sheet, formula = "" }: PlacedCell): Promise<Place[]> {
  const references = tokenize(formula)
    .filter(isReference)
    .flatMap(({ value }) => parseA1Ref(value) ?? []);
  const names = references.flatMap((reference) => ("name" in reference ? [reference.name] : []));
  const addressed = references.flatMap((reference): Place[] => {
    const { context = [] } = reference;
    // Another workbook, or a span of sheets, cannot be read.
    if (!("range" in reference) || context.length > 1 || context[0]?.includes(":")) return [];
    const { top, left, bottom, right } = reference.range;
    if (typeof top !== "number" || typeof left !== "number") return [];
    const [rows, columns] = [(bottom ?? top) - top + 1, (right ?? left) - left + 1];
    return [{ sheet: context[0] ?? sheet, area: { row: top, column: left, rows, columns } }];
  });
  const named = names.length > 0 ? (await locateNames(names)).values() : [];
  let cells = 0;
  return [...addressed, ...named].filter(
    ({ area }) => (cells += area.rows * area.columns) <= MOST_CELLS,
  );
}

/** The first cell that `cell` refers to and that is in error. */
async function faultyPrecedent(cell: PlacedCell): Promise<PlacedCell | undefined> {
  const places = await precedents(cell);
  const contents = await readCells(places);
  for (const [index, { sheet, area }] of places.entries()) {
    const cells = contents[index].flat();
    const at = cells.findIndex(({ isError }) => isError);
    if (at < 0) continue;
    const [row, column] = [
      area.row + Math.floor(at / area.columns),
      area.column + (at % area.columns),
    ];
    return { ...cells[at], sheet, area: { row, column, rows: 1, columns: 1 } };
  }
  return undefined;
}

function refusalIn(cell: PlacedCell): string | undefined {
  if (cell.value !== "#VALUE!") return undefined;
  const refusals = callsIn(cell.formula ?? "").flatMap(({ id, name }) => {
    const refusal = loggedRefusal(addressOf(cell), id);
    return refusal ? [`${name}: ${refusal}`] : [];
  });
  return refusals[0];
}

async function originOf(cell: PlacedCell): Promise<PlacedCell> {
  let origin = cell;
  for (let steps = 0; steps < MOST_STEPS && !isPending(origin.value); steps++) {
    // A reference that cannot be read only ends the search.
    const earlier = await faultyPrecedent(origin).catch(() => undefined);
    // Errors pass along unchanged, except that our functions answer any with #VALUE!.
    if (!earlier || (earlier.value !== origin.value && !refusalIn(origin))) break;
    origin = earlier;
  }
  return origin;
}

/** Undefined for a cell that shows no error. */
export async function diagnose(cell: PlacedCell): Promise<Diagnosis | undefined> {
  if (!cell.isError) return undefined;
  const origin = await originOf(cell);
  const refusal = refusalIn(origin);
  const { reason, fix } = explainErrorValue(String(origin.value));
  const hasCalls = callsIn(origin.formula ?? "").length > 0;
  return {
    cell,
    origin: origin === cell ? undefined : origin,
    reason: refusal ?? `${reason} ${fix}`,
    needsRecalculation: !refusal && hasCalls && origin.value === "#VALUE!",
  };
}
