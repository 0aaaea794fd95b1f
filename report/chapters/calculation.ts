/** Each equation: its symbols, then this project's numbers, then its result. */
import type { Outline } from "../../templates/frame/methodology";
import { merged, present, STEPS, type Equation } from "../../templates/frame/part";
import type { Project } from "../../templates/frame/project";
import { referencesIn } from "../../templates/record/references";
import type { Derivation } from "../../templates/site/terms";
import { citationOf, citedTable } from "../citation";
import { heading, lead, paragraph } from "../content";
import type { Block, Figure, Line, Notation } from "../content";
import { preciseFigure } from "../equations/meanings";
import {
  figuresIn,
  holds,
  isOperation,
  symbolsIn,
  withNumbers,
  withoutNumbers,
} from "../equations/notation";
import { notationOf, writtenNotation, type Meanings } from "../equations/read";
import type { Quantity } from "../quantities";
import type { Scope } from "../scope";
import { acrossPages, withSymbols } from "./exhibits";

/** With more columns than this, one year is worked through and a table gives the others. */
const MOST_WORKED = 3;

export interface Calculation {
  readonly scope: Scope;
  readonly meanings: (sheet: string, column: number) => Meanings;
}

type Step = Quantity & Pick<Equation, "reference" | "written" | "where">;

/** The names of the meters whose readings a row of Inputs sums. */
export function metersBehind(entry: object | undefined): readonly string[] {
  const { meters = [], formula } = (entry ?? {}) as Partial<Derivation>;
  // A formula in symbols works on other rows, and reads no meter.
  return typeof formula === "string" ? [] : meters;
}

function workedColumns({ columns }: Scope): Scope["columns"] {
  if (columns.length <= MOST_WORKED) return columns;
  return [columns.find(({ share }) => share === 1) ?? columns[0]];
}

const unitOf = ({ unit }: Step): string | undefined =>
  /^(%|date|ratio|number|)$/.test(unit) ? undefined : withSymbols(unit).join("");

/** The sheets of working that a result comes from, when no equation of a few terms gives it. */
function originOf({ cells }: Scope, formula: string): string {
  const others = new Set(referencesIn(formula).flatMap(({ sheet }) => sheet ?? []));
  for (const key of ["Parameters", "Inputs", "Calculation"])
    others.delete(cells.sheet(key)?.name ?? key);
  return others.size > 0 ? `From the working on the sheet ${[...others].join(" and ")}. ` : "";
}

/** "Sum" or the name of the sheet of working tells a reader nothing that the equation does not. */
const referenceOf = ({ reference }: Step): string =>
  /^(Sum|Wells|Zones|From .*|)$/.test(reference) ? "" : ` (${reference})`;

/** The symbols that stand on no row of the workbook, or on a later one. */
function legendOf({ cells }: Scope, { where }: Step, place: Figure, read?: Notation): Block[] {
  const isLater = (figure?: Figure): boolean =>
    place.sheet === cells.sheet("Calculation")?.name &&
    figure?.sheet === place.sheet &&
    figure.column === place.column &&
    figure.row > place.row;
  const later = (read ? symbolsIn(read) : []).filter(({ figure }) => isLater(figure));
  const line: Line = [
    ...(where ? withSymbols(`where ${where}. `) : []),
    ...[...new Set(later.map(({ symbol }) => symbol))].flatMap((symbol) => [
      { symbol },
      " is worked out below. ",
    ]),
  ];
  return line.length > 0 ? [{ kind: "paragraph", style: "legend", line }] : [];
}

function worked({ scope, meanings }: Calculation, step: Step): Block[] {
  const { cells } = scope;
  const columns = step.isYearly ? workedColumns(scope) : [undefined];
  const printed = new Set<string>();
  return columns.flatMap((column) => {
    const place = step.values[column?.index ?? 0];
    const formula = cells.formula(place) ?? "";
    const read = notationOf(formula, meanings(place.sheet, column?.index ?? 0));
    const general =
      (step.written && writtenNotation(step.written)) || (read && withoutNumbers(read));
    const isNew = general && general.kind !== "constant" && !printed.has(JSON.stringify(general));
    printed.add(JSON.stringify(general));

    const symbol = column ? step.symbol.replace(/([_,])y$/, `$1${column.year}`) : step.symbol;
    // One number, with or without a sign, would only repeat the result.
    const numbers = (read ? [withNumbers(read)] : []).filter(
      (side) =>
        side.kind === "operation" &&
        (side.name !== "-" || figuresIn(side).length > 1 || side.operands.length > 1),
    );
    const sides: Notation[] = [
      { kind: "symbol", symbol },
      ...numbers,
      { kind: "figure", figure: preciseFigure(cells, place) },
    ];
    const year = column && symbol === step.symbol ? `For ${column.year}. ` : "";
    const origin = read ? "" : originOf(scope, formula);
    return [
      ...(isNew
        ? [
            {
              kind: "equation",
              sides: [{ kind: "symbol", symbol: step.symbol }, general],
            } as const,
            ...legendOf(scope, step, place, read),
          ]
        : []),
      { kind: "equation", sides, unit: unitOf(step) },
      {
        kind: "paragraph",
        style: "citation",
        line: [year + origin, citationOf(sides.flatMap(figuresIn))],
      },
    ];
  });
}

const isIndex = (part: Notation): boolean =>
  part.kind === "constant" && /^i\b/.test(String(part.value));
const countsComparison = (part: Notation): boolean =>
  isOperation(part, "*", "+") &&
  part.operands.some((operand) => isOperation(operand, "=", "<>", "<", ">", "<=", ">="));

/** How to read the signs that these equations use. */
function notationNotes(blocks: readonly Block[], { splitsYears }: Project): string[] {
  const sides = blocks.flatMap((block) => (block.kind === "equation" ? block.sides : []));
  const uses = (sign: typeof isIndex): boolean => sides.some((side) => holds(side, sign));
  return present([
    uses(isIndex) && "In a sum, i runs over the years up to the year y.",
    uses(isIndex) &&
      splitsYears &&
      'Where monitoring periods divide a year, i and y are its parts, and "in year" takes only the parts of that calendar year.',
    uses(countsComparison) && "A comparison in brackets is 1 if it holds, and otherwise 0.",
  ]);
}

/** Every year of the steps, in as many tables as the page's width needs. */
function yearTables({ columns }: Scope, title: string, steps: readonly Quantity[]): Block[] {
  if (steps.length === 0) return [];
  return acrossPages(columns).map((some, part) =>
    citedTable({
      caption: [`${title}, by year${part > 0 ? " (continued)" : ""}`],
      headings: [["Symbol"], ["Unit"], ...some.map(({ year }) => [String(year)])],
      rows: steps.map(({ symbol, unit, values }) => [
        [{ symbol }],
        withSymbols(unit),
        ...some.map(({ index }) => [values[index]]),
      ]),
    }),
  );
}

function stepsSection(calculation: Calculation, title: string, steps: readonly Step[]): Block[] {
  if (steps.length === 0) return [];
  const { scope } = calculation;
  const yearly = steps.filter(({ isYearly }) => isYearly);
  return [
    heading(2, title),
    ...steps.flatMap((step) => [
      lead(...withSymbols(`${step.description}${referenceOf(step)}:`)),
      ...worked(calculation, step),
    ]),
    ...(scope.columns.length > MOST_WORKED ? yearTables(scope, title, yearly) : []),
  ];
}

/** The parameters that follow from others, and the rows of the sheets Inputs and Calculation. */
type Rows = Readonly<Record<"derived" | "yearly" | "calculated", readonly Quantity[]>>;

export function calculationChapter(
  calculation: Calculation,
  { parts, project }: Outline,
  { derived, yearly, calculated: rows }: Rows,
): Block[] {
  const { scope } = calculation;
  const equations = (sections: Parameters<typeof merged<object>>[0]): [string, Equation[]][] =>
    merged(sections).map(([title, entries]) => [
      title,
      entries.filter((entry): entry is Equation => "formula" in entry),
    ]);
  const stepsOf = (entries: readonly Equation[], among: readonly Quantity[]): Step[] =>
    entries.flatMap(({ symbol, reference, written, where }) => {
      const quantity = among.find((one) => one.symbol === symbol);
      return quantity ? [{ ...quantity, reference, written, where }] : [];
    });
  const order = Object.fromEntries(STEPS.map((title) => [title, []]));
  const fixed = equations(parts.map(({ parameters }) => parameters)).flatMap(
    ([, entries]) => entries,
  );
  const inputs = equations(parts.map((part) => part.inputs)).flatMap(([, entries]) => entries);
  const inSymbols = inputs.flatMap(({ formula }) => (typeof formula === "string" ? formula : []));
  const fromDevices = [
    ...inputs.filter(
      (one) =>
        typeof one.formula !== "string" &&
        metersBehind(one).length === 0 &&
        inSymbols.some((formula) => formula.includes(`{${one.symbol}}`)),
    ),
    ...inputs.filter(({ formula }) => typeof formula === "string"),
  ];
  const isWhole = scope.columns.every(({ share }) => share === 1);
  const shares = rows.filter(({ symbol }) => symbol === "days" || symbol === "share");
  const prorated = rows.filter(({ source }) => source?.text === "Pro-rated");
  const [{ year }] = workedColumns(scope);
  const sections = equations([order, ...parts.map((part) => part.calculation)]).flatMap(
    ([title, entries]) => stepsSection(calculation, title, stepsOf(entries, rows)),
  );
  return [
    heading(
      1,
      `${scope.isMonitoring ? "Calculation" : "Ex ante calculation"} of emission reductions`,
    ),
    paragraph(
      present([
        "Each equation is given in symbols, then with the project's numbers, then with its result.",
        "Terms for what the project does not have are left out.",
        scope.columns.length > MOST_WORKED &&
          `The numbers are those of ${year}, and a table gives every year.`,
        ...notationNotes(sections, project),
      ]).join(" "),
    ),
    ...(isWhole
      ? []
      : [
          heading(2, "Days covered"),
          paragraph(
            "An amount that is given for a full year is multiplied by the share of the year that is covered.",
          ),
          ...yearTables(scope, "Days covered, and the amounts for those days", [
            ...shares,
            ...prorated,
          ]),
        ]),
    ...stepsSection(calculation, "Parameters that follow from others", stepsOf(fixed, derived)),
    ...stepsSection(
      calculation,
      "Terms that follow from the readings",
      stepsOf(fromDevices, yearly),
    ),
    ...sections,
  ];
}
