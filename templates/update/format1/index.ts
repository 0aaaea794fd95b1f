/** Format 1 recorded neither its answers nor its cells. Both are worked out from its sheets. */
import { calendarDate, serialOf } from "../../../src/dates";
import { isFormula } from "../../description";
import type { Naming } from "../../naming";
import type { Answers } from "../../questions";
import { daysKey } from "../../record/keys";
import { BookMap } from "../../record/map";
import { placeOfName, sheetNamed, valuesOfName } from "../../record/names";
import { constantPrint } from "../../record/prints";
import { referencesIn } from "../../record/references";
import type { SheetSnapshot, Snapshot } from "../../snapshot";
import type { Template } from "../../template";
import { answersFrom, Evidence } from "./answers";
import { isTemplateName } from "./known";
import { layoutOf, type Context } from "./layout";
import { sheetsOf } from "./sheets";

export { recogniser } from "./known";

export interface Format1 {
  /** Undefined for a question that the sheets do not answer. */
  readonly answers: Partial<Answers>;
  readonly map: BookMap;
  readonly sheetNames: ReadonlyMap<string, string>;
  readonly names: readonly string[];
}

const idOf = (sheet: SheetSnapshot, row: number): string => `${sheet.name}!${row}`;

/** The bases of the names that this copy's suffix ends. */
function basesOf({ names }: Snapshot, { copy }: Naming): string[] {
  const suffix = copy === 1 ? "" : `_${copy}`;
  return names
    .filter(({ name, scope }) => scope === undefined && name.endsWith(suffix))
    .map(({ name }) => name.slice(0, name.length - suffix.length))
    .filter(isTemplateName);
}

/** The check of changed defaults lists each with its value, whatever the cell holds now. */
function defaultsOf(snapshot: Snapshot, checks: SheetSnapshot | undefined): Map<string, number> {
  const defaults = new Map<string, number>();
  for (let row = 0; checks && row < checks.rows; row++) {
    const content = checks.content(row, 1);
    const formula = isFormula(content) ? content.formula : "";
    for (const [, value, rest] of formula.matchAll(/,([\d.E+-]+)\)<COUNT\((.*?),LEN\(/gi)) {
      const source = referencesIn(rest).at(-1);
      const sheet = sheetNamed(snapshot, source?.sheet);
      if (sheet) defaults.set(idOf(sheet, source?.corners[0].row ?? 0), Number(value));
    }
  }
  return defaults;
}

/** A column's days follow from the two dates, as they did in its formulas. */
function yearKeys(snapshot: Snapshot, naming: Naming): Context["yearKey"] {
  const [first, last] = ["First_day", "Last_day"].map((base) =>
    Number(valuesOfName(snapshot, naming.name(base))?.[0][0]),
  );
  const isMonitoring = placeOfName(snapshot, naming.name("ER_claimed")) !== undefined;
  return (index) => {
    if (!(first > 0)) return `year ${index + 1}`;
    const year = calendarDate(first).year + index;
    const [from, to] = [
      Math.max(first, serialOf(year, 1, 1)),
      Math.min(last, serialOf(year, 12, 31)),
    ];
    return isMonitoring && from <= to ? daysKey({ from, to }) : String(year);
  };
}

export function readFormat1(snapshot: Snapshot, naming: Naming, template: Template): Format1 {
  const bases = basesOf(snapshot, naming);
  const named = snapshot.names.filter(({ name }) =>
    bases.some((base) => naming.name(base) === name),
  );
  const sheets = sheetsOf(snapshot, naming, named.map(({ formula }) => formula).join());
  const places = bases
    .map((base) => ({ base, place: placeOfName(snapshot, naming.name(base)) }))
    .flatMap(({ base, place }) =>
      place && [...sheets.values()].includes(place.sheet) ? [{ base, ...place }] : [],
    )
    .sort((a, b) => a.column - b.column);
  const defaults = defaultsOf(snapshot, sheets.get("Checks"));
  const context: Context = {
    yearKey: yearKeys(snapshot, naming),
    nameIn: (sheet, row) =>
      places.find((one) => one.sheet === sheet && one.row === row && one.rows * one.columns === 1)
        ?.base,
    defaultPrint: (sheet, row) => {
      const value = defaults.get(idOf(sheet, row));
      return value === undefined ? undefined : constantPrint(value);
    },
  };
  const inOrder = snapshot.sheets.flatMap((sheet) =>
    [...sheets].filter(([, one]) => one === sheet),
  );
  const map = new BookMap(inOrder.map(([key, sheet]) => layoutOf(key, sheet, context)));
  const defaultOf = (symbol: string): number | undefined => {
    const [sheet, band] = [sheets.get("Inputs"), map.keyed("Inputs")?.band(symbol)];
    return sheet && band && defaults.get(idOf(sheet, band.row));
  };
  const guessed = answersFrom(new Evidence(map, sheets), template.id === "flare", defaultOf);
  const asked = Object.entries(guessed).filter(([id]) =>
    template.questions.some((one) => one.id === id),
  );
  const broken = named.filter(({ formula }) => formula.includes("#REF!")).map(({ name }) => name);
  return {
    map,
    answers: Object.fromEntries(asked),
    sheetNames: new Map(inOrder.map(([key, { name }]) => [naming.sheet(key), name])),
    names: [...places.map(({ base }) => naming.name(base)), ...broken],
  };
}
