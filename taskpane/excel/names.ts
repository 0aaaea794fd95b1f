/** Finds ranges and templates by their defined names. */
import { InputError } from "../../src/errors";
import { Naming } from "../../templates/naming";
import { FORMAT_VERSION, RECORD_NAME } from "../../templates/template";
import { loadPlace, readValues, type Place, type PlacedValues } from "./read";
import { run, type Work } from "./run";

export interface ScaffoldedTemplate {
  readonly id: string;
  /** Gives the names of this copy's ranges. */
  readonly naming: Naming;
  /** The sheet that holds its record, under the name that it has now. */
  readonly sheet: string;
}

async function locate(wanted: (name: string) => string | undefined): Promise<Map<string, Place>> {
  return run(async (context) => {
    const { names } = context.workbook;
    names.load("items/name");
    await context.sync();
    const found = names.items.flatMap(({ name }) => {
      const key = wanted(name);
      return key ? [{ key, range: names.getItemOrNullObject(name).getRangeOrNullObject() }] : [];
    });
    if (found.length === 0) return new Map();
    await context.sync();
    const places = found
      .filter(({ range }) => !range.isNullObject)
      .map(({ key, range }) => ({ key, place: loadPlace(range) }));
    await context.sync();
    return new Map(places.map(({ key, place }) => [key, place()]));
  });
}

async function withValues(
  places: ReadonlyMap<string, Place>,
  work?: Work,
): Promise<Map<string, PlacedValues>> {
  const values = await readValues([...places.values()], work);
  return new Map([...places].map(([name, place], i) => [name, { ...place, values: values[i] }]));
}

/** Where each name points. One that is missing, or whose cells were deleted, is left out. */
export function locateNames(names: readonly string[]): Promise<Map<string, Place>> {
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  return locate((name) => byLowerCase.get(name.toLowerCase()));
}

/** As `locateNames`, with the values. */
export async function readNames(
  names: readonly string[],
  work?: Work,
): Promise<Map<string, PlacedValues>> {
  return withValues(await locateNames(names), work);
}

/** The templates in the workbook, by copy number. One whose record was deleted is left out. */
export async function listTemplates(): Promise<ScaffoldedTemplate[]> {
  const records = await withValues(await locate((name) => Naming.of(name, RECORD_NAME) && name));
  const templates = [...records].flatMap(([name, { sheet, values }]) => {
    const [id, version] = values.flat();
    const naming = Naming.of(name, RECORD_NAME);
    if (Number(version) > FORMAT_VERSION) {
      throw new InputError(
        `The sheet "${sheet}" was made by a newer Firedamp: its format is ${version}, and this ` +
          `version reads up to ${FORMAT_VERSION}. Update the add-in to work on it.`,
      );
    }
    return naming && id ? [{ id: String(id), naming, sheet }] : [];
  });
  return templates.sort((a, b) => a.naming.copy - b.naming.copy);
}
