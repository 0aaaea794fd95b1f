import fc from "fast-check";
import { isoDate, serialOfIso } from "../../../src/dates";
import { ACM0008_V05 } from "../../../templates/acm0008v05";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { TEMPLATES } from "../../../templates";
import { merged } from "../../../templates/frame";
import { isMethodology, type MethodologyTemplate } from "../../../templates/frame/methodology";
import { Naming } from "../../../templates/naming";
import { initialAnswers, type Answers } from "../../../templates/template";
import { areaAddress, onSheet } from "../../../xlsx/addresses";
import { cellsOf } from "../support/cells";
import { opened } from "../support/scaffold";

const [FIRST, LAST] = ["2027-03-10", "2029-10-20"];
const [FROM, TO] = [FIRST, LAST].map((day) => serialOfIso(day)!);
const BASE = { purpose: "monitoring", hourly: false, example: true, start: FIRST, end: LAST };

/** Every option that adds rows: all uses, all energies, and yes to each question on the baseline. */
function everything(template: MethodologyTemplate): Answers {
  const answers = template.questions.flatMap((question): [string, any][] => {
    if (question.kind === "several")
      return [[question.id, question.choices.map(({ value }) => value)]];
    return question.kind === "yesNo" ? [[question.id, question.id !== "heatFirst"]] : [];
  });
  return { ...Object.fromEntries(answers), recentClosure: false };
}

const CASES: [string, MethodologyTemplate, Answers][] = [
  ...TEMPLATES.filter(isMethodology).map((template): [string, MethodologyTemplate, Answers] => [
    template.id,
    template,
    everything(template),
  ]),
  ["v08, one meter for the wells", ACM0008_V08, { sources: ["CMM", "CBM"], wellMeters: "pooled" }],
  // Without gas to other users: the log lacks it, so each column spreads its own evenly.
  ["v05, thermal demand", ACM0008_V05, { uses: ["FL", "ELEC", "HEAT"], thermalDemand: "monthly" }],
];

async function open(template: MethodologyTemplate, answers: Answers) {
  const outline = template.outline({ ...initialAnswers(template), ...answers }, new Naming(1));
  const workbook = await opened(outline.description);
  const typedOn = (name: string) =>
    outline.description.sheets
      .filter((sheet) => sheet.name === name)
      .flatMap(cellsOf)
      .filter(({ role }) => role === "input" || role === "optional");
  return { ...outline, workbook, book: workbook.book, typedOn };
}
type Opened = Awaited<ReturnType<typeof open>>;

const daysOf = ({ project }: Opened) => project.periods.map(({ from, to }) => to - from + 1);

/** Each total is shared out among the parts that `owners` gives to it, by chance and unevenly. */
function shared(totals: number[], owners: number[], random: () => number, sizes?: number[]) {
  const weights = owners.map((_, part) => (sizes?.[part] ?? 1) * (0.4 + random()));
  const sum = (owner: number) =>
    weights.reduce((all, w, i) => all + (owners[i] === owner ? w : 0), 0);
  return owners.map((owner, part) => (totals[owner] * weights[part]) / sum(owner));
}

/** The typed cells themselves: the calculation's row of that symbol may be pro-rated. */
function inputsRow({ description, project }: Opened, symbol: string) {
  const { row } = cellsOf(description.sheets.find(({ name }) => name === "Inputs")!).find(
    ({ column, content }) => column === 0 && content === symbol,
  )!;
  return onSheet(
    "Inputs",
    areaAddress({ row, column: 5, rows: 1, columns: project.periods.length }),
  );
}

function copyInputs(whole: Opened, split: Opened, owners: number[], random: () => number) {
  // v05 takes one source as what the others leave, and fails a column in which they leave nothing.
  const headroom = (symbol: string) =>
    whole.methodology.id === ACM0008_V05.id && /^MM_(FL|ELEC),/.test(symbol) ? 4 : 1;
  for (const entry of merged(whole.parts.map(({ inputs }) => inputs)).flatMap(([, all]) => all)) {
    if (!("kind" in entry)) continue;
    const { symbol, kind } = entry;
    // Amounts are moved both ways, so that each lesser-of and each floor is met from both sides.
    const given = whole.book.values(inputsRow(whole, symbol))[0];
    const totals =
      kind === "level" ? given : given.map((value) => value * headroom(symbol) * (0.5 + random()));
    whole.workbook.type({ [symbol]: totals });
    const parts =
      kind === "metered"
        ? shared(totals, owners, random, daysOf(split))
        : owners.map((o) => totals[o]);
    split.workbook.type({ [symbol]: parts });
  }
}

function copyWells(whole: Opened, split: Opened, owners: number[], random: () => number) {
  if (!whole.description.names.some(({ name }) => name === "Wells_name")) return;
  const { row, rows } = whole.book.workbook.locate("Wells_name").area;
  const widthOf = ({ description }: Opened) =>
    description.sheets.find(({ name }) => name === "Wells")!.columnWidths.length;
  const line = (one: Opened, index: number) => {
    const columns = one.project.periods.length;
    return onSheet(
      "Wells",
      areaAddress({ row: row + index, column: widthOf(one) - columns, rows: 1, columns }),
    );
  };
  // The row under the wells holds the common meter's gas.
  for (let index = 0; index <= rows; index++) {
    const [totals] = whole.book.values(line(whole, index));
    if (totals[0] !== null)
      split.book.set(line(split, index), [shared(totals, owners, random, daysOf(split))]);
    const year = whole.book.values("Wells_reached")[index]?.[0];
    if (!year || !split.project.splitsYears) continue;
    const day = {
      row: row + index,
      column: widthOf(split) - owners.length - 2,
      rows: 1,
      columns: 1,
    };
    const [start, end] = [`${year}-01-01`, year === 2029 ? LAST : `${year}-12-31`].map(serialOfIso);
    split.book.set(
      onSheet("Wells", areaAddress(day)),
      start! + Math.floor(random() * (end! - start!)),
    );
  }
}

function copyThermalLog(whole: Opened, split: Opened, random: () => number) {
  const [before, after] = [whole, split].map((one) => one.typedOn("Thermal demand"));
  const monthOf = ({ book }: Opened, row: number) =>
    isoDate(book.value(`'Thermal demand'!A${row + 1}`)).slice(0, 7);
  for (const column of new Set(before.map((cell) => cell.column))) {
    const [months, parts] = [before, after].map((cells) =>
      cells.filter((c) => c.column === column),
    );
    const names = months.map(({ row }) => monthOf(whole, row));
    const owners = parts.map(({ row }) => names.indexOf(monthOf(split, row)));
    const totals = months.map(({ address }) => whole.book.value(address));
    split.book.set(
      parts[0].address,
      shared(totals, owners, random).map((value) => [value]),
    );
  }
}

test.each(CASES)(
  "%s: more periods change no calendar year's reductions",
  async (_, template, options) => {
    const ends = fc.uniqueArray(fc.noBias(fc.integer({ min: FROM, max: TO - 1 })), {
      minLength: 2,
      maxLength: 4,
    });
    const chances = fc.infiniteStream(fc.noBias(fc.integer({ min: 0, max: 999 })));
    await fc.assert(
      fc.asyncProperty(ends, chances, fc.boolean(), async (days, stream, asPrinted) => {
        const random = () => stream.next().value / 1000;
        const periods = days.sort((a, b) => a - b).map((day) => ({ end: isoDate(day) }));
        const whole = await open(template, { ...options, ...BASE });
        const split = await open(template, { ...options, ...BASE, periods });
        const owners = split.project.periods.map(({ year }) => year - 2027);
        for (const entry of merged(whole.parts.map((part) => part.parameters)).flatMap(
          ([, all]) => all,
        )) {
          if ("formula" in entry) continue;
          const value =
            entry.symbol === "As_printed" && asPrinted
              ? "yes"
              : whole.workbook.parameter(entry.symbol);
          for (const { workbook } of [whole, split]) workbook.type({ [entry.symbol]: value });
        }
        copyInputs(whole, split, owners, random);
        copyWells(whole, split, owners, random);
        copyThermalLog(whole, split, random);

        const terms = merged(whole.parts.map(({ calculation }) => calculation))
          .flatMap(([, rows]) => rows)
          .filter(({ termOf, symbol }) => termOf || symbol === "ER_y" || symbol === "At_stake,y");
        const byYear = ({ workbook }: Opened, of: number[], symbol: string) =>
          [0, 1, 2].map((year) =>
            workbook.years(symbol).reduce((sum, value, i) => sum + (of[i] === year ? value : 0), 0),
          );
        expect(whole.workbook.total("ER_y")).toEqual(expect.any(Number));
        const differing = terms.filter(({ symbol }) => {
          const [own, same] = [byYear(split, owners, symbol), whole.workbook.years(symbol)];
          return own.some((value, year) => !(Math.abs(value - same[year]) < 1e-4));
        });
        expect(differing.map(({ symbol }) => symbol)).toEqual([]);
      }),
      { seed: 2028, numRuns: 3, endOnFailure: true },
    );
  },
  120_000,
);
