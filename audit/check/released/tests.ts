/** The tests and limits that today's templates have and format 1 lacked. */
import { limitTests } from "../../../templates/frame/limits";
import { present, type Test } from "../../../templates/frame/part";
import { placeholdersOf } from "../../../templates/frame/symbols";
import type { Position } from "../../formulas/terms";
import type { Note } from "../findings";
import type { ReleasedBook } from "./book";
import { symbolsIn, type Today } from "./today";
import { noteOf } from "./words";

/** Format 1 tested these too, though perhaps in other words, and its verdicts are findings already. */
const TESTED_THEN = /^(ER_y|n_apart,y|GWP_CH4|MM_log,y|D_i)$/;
/** They say nothing that the year does not. */
const UNSTATED = ["share", "y", "from", "to"];
/** With sheets of hours these are calculated, and no entry could correct them. */
const BY_THE_HOUR = ["Eff_FL,y", "Eff_OX,y"];

const symbolsOf = ({ passes }: Test): string[] => [
  ...new Set(placeholdersOf(passes).flatMap(symbolsIn)),
];

function newTests({ parts, book }: Today): Test[] {
  const checks = book.found.map.keyed("Checks")?.layout.bands.map(({ key }) => key) ?? [];
  const isPassedOver = (symbol: string): boolean =>
    TESTED_THEN.test(symbol) || (BY_THE_HOUR.includes(symbol) && !book.figure(symbol)?.isTyped);
  return [...parts.flatMap((part) => present(part.checks)), ...limitTests(parts)]
    .filter((check) => "passes" in check)
    .filter((test) => !checks.some((label) => label.startsWith(test.description)))
    .filter((test) => !symbolsOf(test).some(isPassedOver));
}

/** Without the answer to the test's own statement that it may start with, as "one is: …". */
function remedyOf({ says }: Test): string {
  return `${says}`
    .replace(/^(it|one|some|they)\b[^:]*: /, "")
    .replace(/ on (Parameters|Inputs)/, "");
}

const yearsOf = ({ years }: ReleasedBook, { yearly }: Test): number[] =>
  yearly ? years.map((_, index) => index) : [0];

/** Words may name ME_y as ME. */
const names = (words: string, symbol: string): boolean =>
  words.includes(symbol) || words.split(/[ ,]/).includes(symbol.replace(/_y$/, ""));

const isInRowOf = (a: Position, b: Position): boolean => a.sheet === b.sheet && a.row === b.row;

function failures(today: Today, test: Test): Note[] {
  const { description, reference, passes, otherwise, yearly } = test;
  const symbols = symbolsOf(test).filter((symbol) => !UNSTATED.includes(symbol));
  const remedy = remedyOf(test);
  const failing = yearsOf(today.book, test).filter(
    (year) => today.evaluate(passes, year) === false,
  );
  const notes = failing.flatMap((year) => {
    const placed = symbols.flatMap((symbol) => {
      const { at, isTyped } = today.figure(symbol, year);
      return at ? [{ at, isTyped, isNamed: names(remedy, symbol) }] : [];
    });
    const typed = placed.filter(({ isTyped }) => isTyped);
    const culprit = typed.find(({ isNamed }) => isNamed) ?? typed.at(0) ?? placed.at(0);
    if (!culprit) return [];
    const stated = (index: number): string =>
      symbols.map((symbol) => today.stated(symbol, index)).join("; ");
    const before = passes.includes("{previous ") ? `. In the year before, ${stated(year - 1)}` : "";
    const reason =
      `${yearly ? `In ${today.book.years[year]}, ` : ""}${stated(year)}${before}. This fails a test that the first ` +
      `release lacked: "${description}"${reference ? ` (${reference})` : ""}.`;
    const kind = otherwise === "warning" ? "doubtful-claim" : "stopped-claim";
    return [noteOf(kind, culprit.at, description, reason, remedy)];
  });
  // A parameter's one cell is told with the first year that it fails in.
  const isFirst = ({ at }: Note, index: number): boolean =>
    !notes.slice(0, index).some((one) => isInRowOf(one.at, at) && one.at.column === at.column);
  return notes.filter(isFirst);
}

export function testNotes(today: Today): Note[] {
  const notes = newTests(today).flatMap((test) => failures(today, test));
  const stopped = notes.filter(({ kind }) => kind === "stopped-claim");
  const isStopped = ({ at }: Note): boolean => stopped.some((one) => isInRowOf(one.at, at));
  return [...stopped, ...notes.filter((note) => !isStopped(note))];
}
