/** Numbers that pass the add-in but are likely wrong: a per cent for a fraction, two GWPs. */
import { shown } from "../../functions/arguments";
import { placeOf } from "../formulas/references";
import { unnamed, type Position } from "../formulas/terms";
import type { Cell, Sheet } from "../../xlsx/sheet";
import type { Note } from "./findings";
import { isEntered } from "./looks";
import type { Argument, Survey } from "./survey";

const percent = (fraction: number): string => `${shown(100 * fraction)}%`;

/** By function and argument. `low`: none of its values reaches this. `high`: any one does. */
const PLAUSIBLE: readonly { readonly of: RegExp; readonly low?: number; readonly high?: number }[] =
  [
    { of: /efficiency$|^FLARE\S+ measured$/, low: 0.0101 },
    { of: /^FLARE\S+ ch4_fraction$/, low: 0.0101 },
    { of: /^METER\S+ \w+_error$/, high: 0.15 },
    { of: / nmhc_by_volume$/, high: 0.3 },
  ];

/** A template's sensitivity may pass 100%, but hardly 200%. Elsewhere, growth and ratios go further. */
const SUSPECT_SHARE = { entered: 2, own: 10 };

export function percentNote(
  survey: Survey,
  sheet: Sheet,
  cell: Cell,
): Omit<Note, "at"> | undefined {
  const look = survey.look(sheet, cell);
  const { value, formula } = cell;
  if (look.format !== "percent" || formula || cell.anchor || typeof value !== "number")
    return undefined;
  const isSuspect = isEntered(look)
    ? value >= SUSPECT_SHARE.entered
    : value >= SUSPECT_SHARE.own && survey.read.has(cell);
  if (!isSuspect) return undefined;
  const reason = `The cell holds ${shown(value)}, which is ${percent(value)}.`;
  return {
    kind: "percent-or-fraction",
    reason,
    fix: `If you meant ${shown(value)}%, type it with its % sign.`,
  };
}

function implausible(survey: Survey, { at, name, parameter, term, region }: Argument): Note[] {
  const rule = PLAUSIBLE.find(({ of }) => of.test(`${name} ${parameter.name}`));
  const grid = (rule && term && survey.calculator.gridOf(term)) || [];
  const numbers = grid.flatMap((values, row) =>
    values.flatMap((value, column) =>
      typeof value === "number" && value !== 0 ? { value, row, column } : [],
    ),
  );
  const { low = 0, high = Infinity } = rule ?? {};
  const isAllLow = numbers.every(({ value }) => Math.abs(value) < low);
  const suspects = isAllLow
    ? numbers
    : numbers.filter(({ value }) => Math.abs(value) >= high && value <= 1);
  return suspects.map(({ value, row, column }) => ({
    kind: "percent-or-fraction",
    at: region
      ? { sheet: region.sheet, row: region.row + row, column: region.column + column }
      : at,
    topic: parameter.name,
    reason: `${name} reads ${shown(value)} as ${percent(value)}, which is unusually ${isAllLow ? "low" : "high"} for ${parameter.name}.`,
    fix: `If you meant ${percent(isAllLow ? value * 100 : value / 100)}, type that, with its % sign.`,
  }));
}

/** One place where a constant of the whole workbook is taken. */
interface Use {
  readonly at: Position;
  readonly name: string;
  readonly value: number;
  /** The cell that it comes from. None: it is typed in the formula, or is the default. */
  readonly from?: Position;
  readonly isDefault?: boolean;
}

function usesOf(survey: Survey, parameterName: string): Use[] {
  return survey.arguments.flatMap(({ at, name, parameter, term, region }) => {
    if (parameter.name !== parameterName) return [];
    const fallback = Number(/Default (\d+(\.\d+)?)/.exec(parameter.description)?.[1]);
    const value = term ? survey.calculator.single(term) : fallback;
    const from = region ?? (term && term.kind !== "constant" ? at : undefined);
    return typeof value === "number" && value > 0
      ? { at, name, value, from, isDefault: !term }
      : [];
  });
}

/** Native formulas take the GWP from a name too. */
function namedGwps({ workbook, calculator }: Survey): Use[] {
  return workbook.names.flatMap((defined) => {
    if (
      !/gwp(?!.*n2o)/i.test(defined.name) ||
      !/^[^(]*\$\d+$/.test(defined.formula.replace(/'.*'/, ""))
    )
      return [];
    const term = unnamed(calculator.resolver.nameTerm(defined));
    const [at, value] = [calculator.regionOf(term), calculator.single(term)];
    return at && typeof value === "number" && value > 1
      ? { at, name: "the cell", value, from: at }
      : [];
  });
}

/** GWPs may change by year. Then each comes from a cell, and no two functions each have their own. */
function areByYear(uses: readonly Use[]): boolean {
  const byFunction = new Map<string, Set<number>>();
  for (const { name, value } of uses)
    byFunction.set(name, (byFunction.get(name) ?? new Set<number>()).add(value));
  const all = new Set(uses.map(({ value }) => value)).size;
  const called = [...byFunction]
    .filter(([name]) => name !== "the cell")
    .map(([, values]) => values);
  const isNested = (a: Set<number>, b: Set<number>): boolean =>
    [...a].every((value) => b.has(value));
  return (
    uses.every(({ from }) => from) &&
    [...byFunction.values()].some((values) => values.size === all) &&
    called.every((a) => called.every((b) => isNested(a, b) || isNested(b, a)))
  );
}

/** The uses that differ from the most common value by more than `tolerance` of it. */
function odd(
  kind: Note["kind"],
  what: string,
  uses: readonly Use[],
  tolerance: number,
  fix: string,
): Note[] {
  const weights = new Map<number, number>();
  // Of two values used equally often, the one from a cell is the one that was chosen.
  for (const { value, from } of uses)
    weights.set(value, (weights.get(value) ?? 0) + (from ? 1.001 : 1));
  const [[usual] = []] = [...weights].sort((a, b) => b[1] - a[1]);
  const example = uses.find(({ value }) => value === usual);
  if (!example) return [];
  const told = ({ name, value, isDefault }: Use): string =>
    `${name} takes ${shown(value)}${isDefault ? " by default" : ""}`;
  return uses
    .filter(({ value }) => Math.abs(value / example.value - 1) > tolerance)
    .map((use) => {
      const reason = `As ${what}, ${told(use)} here, but in ${placeOf(example.at)} ${told(example)}.`;
      return { kind, at: use.at, reason, fix, topic: String(use.value) };
    });
}

function gwpNotes(survey: Survey): Note[] {
  const called = usesOf(survey, "gwp");
  const uses = [...called, ...namedGwps(survey)];
  if (called.length === 0 || areByYear(uses)) return [];
  return odd(
    "mixed-gwp",
    "the GWP",
    uses,
    0,
    "Keep each year's GWP in one cell, and pass that cell to every call.",
  );
}

function densityNotes(survey: Survey): Note[] {
  const uses = usesOf(survey, "density_kg_m3");
  // A template states each meter's reference temperature, and derives its density from that.
  if (uses.every(({ from }) => from && survey.lookAt(from).role)) return [];
  const fix =
    "Use the density of the temperature that the volumes refer to: 0.716 at 0 °C, 0.67 at 20 °C. " +
    "The wrong one is a 6.9% error.";
  return odd("mixed-density", "methane's density", uses, 0.01, fix);
}

export function quantityNotes(survey: Survey): Note[] {
  const suspects = survey.arguments.flatMap((argument) => implausible(survey, argument));
  return [...suspects, ...gwpNotes(survey), ...densityNotes(survey)];
}
