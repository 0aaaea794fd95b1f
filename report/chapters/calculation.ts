/** Each equation: its symbols, then this project's numbers, then its result. */
import { merged, STEPS, type Equation, type Part } from "../../templates/frame/part";
import { referencesIn } from "../../templates/record/references";
import { citationOf, citedTable } from "../citation";
import { heading, lead, paragraph } from "../content";
import type { Block, Figure, Notation } from "../content";
import { preciseFigure } from "../equations/meanings";
import { figuresIn, withNumbers, withoutNumbers } from "../equations/notation";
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

function workedColumns({ columns }: Scope): Scope["columns"] {
  if (columns.length <= MOST_WORKED) return columns;
  return [columns.find(({ share }) => share === 1) ?? columns[0]];
}

const unitOf = ({ unit }: Step): string | undefined =>
  /^(%|date|ratio|number|)$/.test(unit) ? undefined : withSymbols(unit).join("");

/** The sheets of working that a result comes from, when no equation of a few terms gives it. */
function originOf(formula: string, { sheet }: Figure): string {
  const others = new Set(referencesIn(formula).map((reference) => reference.sheet ?? sheet));
  others.delete(sheet);
  return others.size > 0 ? `From the working on the sheet ${[...others].join(" and ")}. ` : "";
}

function legendOf({ where }: Step): Block[] {
  return where
    ? [{ kind: "paragraph", style: "citation", line: withSymbols(`where ${where}.`) }]
    : [];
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
    const numbers = (read ? [withNumbers(read)] : []).filter(({ kind }) => kind === "operation");
    const sides: Notation[] = [
      { kind: "symbol", symbol },
      ...numbers,
      { kind: "figure", figure: preciseFigure(cells, place) },
    ];
    const year = column && symbol === step.symbol ? `For ${column.year}. ` : "";
    const origin = read ? "" : originOf(formula, place);
    return [
      ...(isNew
        ? [
            {
              kind: "equation",
              sides: [{ kind: "symbol", symbol: step.symbol }, general],
            } as const,
            ...legendOf(step),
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

function hasRunningSum(notation: Notation): boolean {
  if (notation.kind === "constant") return /^i\b/.test(String(notation.value));
  return notation.kind === "operation" && notation.operands.some(hasRunningSum);
}

const sumsColumns = (block: Block): boolean =>
  block.kind === "equation" && block.sides.some(hasRunningSum);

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

export function stepsSection(
  calculation: Calculation,
  title: string,
  steps: readonly Step[],
): Block[] {
  if (steps.length === 0) return [];
  const { scope } = calculation;
  const yearly = steps.filter(({ isYearly }) => isYearly);
  return [
    heading(2, title),
    ...steps.flatMap((step) => [
      lead(...withSymbols(`${step.description}${step.reference && ` (${step.reference})`}:`)),
      ...worked(calculation, step),
    ]),
    ...(scope.columns.length > MOST_WORKED ? yearTables(scope, title, yearly) : []),
  ];
}

/** `rows` are those of the sheet Calculation, and `derived` the parameters that follow from others. */
export function calculationChapter(
  calculation: Calculation,
  parts: readonly Part[],
  rows: readonly Quantity[],
  derived: readonly Quantity[],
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
      "Each equation is given in symbols, then with the project's numbers, then with its result. " +
        "Terms for what the project does not have are left out." +
        (scope.columns.length > MOST_WORKED
          ? ` The numbers are those of ${year}, and a table gives every year.`
          : ""),
    ),
    ...(sections.some(sumsColumns)
      ? [
          paragraph(
            "In a sum, i runs over the years up to the year y. Where monitoring periods divide a year, " +
              'i and y are its parts, and "in year" takes only the parts of that calendar year.',
          ),
        ]
      : []),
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
    ...sections,
  ];
}
