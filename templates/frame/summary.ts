/** The first sheet: the table that a design document or monitoring report asks for. */
import { cell, f, signed, type Cell, type Check, type Ref, type Sheet, type Term } from "../kit";
import { VERDICTS } from "../roles";
import { ISSUED } from "./monitoring";
import type { Project } from "./project";
import { writeResults } from "./results";
import { UNITS } from "./units";

export const VERDICT_NAME = "Workbook_verdict";
export const CLAIM_NAME = "Claimed_reductions";

const LABEL_SPAN = 3;

export interface Heading {
  readonly id: string;
  readonly title: string;
  /** What a reader must know of the text's standing. */
  readonly caution?: string;
}

export function addSummarySheet({ book, monitoring }: Project): Sheet {
  const widths = monitoring ? [12, 9, 14, 13, 12, 14, 16, 14] : [13, 9, 18, 18, 18, 18];
  return book.sheet("Summary", { widths, orientation: "portrait" });
}

/** Hands back the check that the table lists every year. `verdict` is read at the end. */
export function fillSummary(
  sheet: Sheet,
  project: Project,
  { id, title, caution }: Heading,
  verdict: () => Ref,
): Check {
  sheet.title(title);
  if (caution) sheet.note(caution);
  writeHeadline(sheet, project, verdict, () => total);
  sheet.section("Emissions and reductions by year, in tCO2e");
  const { years, total } = writeResults(sheet, project);
  writeGuide(sheet, project);
  sheet.skip();
  project.book.record(sheet, id, 2);

  const when = f`COUNT(${years})<>${project.symbols.formula("{Year_count}")}`;
  const says = `give ${sheet.name} one row for each year, as its guide says`;
  const findings = [{ when, verdict: "incomplete", says }] as const;
  return { label: "The summary lists every year", findings };
}

function writeHeadline(sheet: Sheet, project: Project, verdict: () => Ref, total: Term): void {
  const { symbols, monitoring, example } = project;
  const line = (label: string, entry: Cell): Ref => {
    const value = { ...entry, align: "left", span: sheet.columns - LABEL_SPAN } as const;
    return sheet.row([cell("label", label, { span: LABEL_SPAN }), value])[1];
  };
  sheet.section(monitoring ? "Monitoring report" : "Estimate for the crediting period");
  line("Project", cell("optional", example ? "Example site" : null));
  line("First day", cell("formula", symbols.formula("{First_day}"), UNITS.date));
  line("Last day", cell("formula", symbols.formula("{Last_day}"), UNITS.date));
  line("Years", cell("formula", symbols.formula("SUM({all share})"), signed(2)));
  const shown = line("Verdict of all checks", cell("check", verdict, { name: VERDICT_NAME }));
  const issued = symbols.formula(`{${ISSUED}}`);
  if (monitoring) {
    const given = f`IF(${symbols.isReady(`{${ISSUED}}`)},${issued},${VERDICTS.incomplete})`;
    line("Claimed in earlier reports, tCO2e", cell("formula", given, UNITS.tCO2e));
  }

  const shows = (word: string): Term => f`LEFT(${shown},LEN(${word}))=${word}`;
  const { fail, incomplete } = VERDICTS;
  // INT takes a negative total down too, where ROUNDDOWN would take it up.
  const rounded = f`INT(${monitoring ? f`${total}-${issued}` : total})`;
  const claim = f`IF(${shows(fail)},${fail},IF(${shows(incomplete)},${incomplete},${rounded}))`;
  line(
    `${monitoring ? "Claim" : "Reductions"}, rounded down, tCO2e`,
    cell("total", claim, { ...UNITS.tCO2e, name: CLAIM_NAME }),
  );
}

function writeGuide(sheet: Sheet, { symbols, book }: Project): void {
  const sheets = symbols.yearHeadings.map(({ sheet: name }) => name).join(", ");
  sheet.section("Guide");
  sheet.note(
    "Yellow cells are yours to fill. Blue cells hold a default that you may change. All other " +
      `figures are formulas. The sheet ${book.naming.sheet("Checks")} says what is still missing. ` +
      "Figures are shown to the nearest tonne, but only the claim is rounded, and that is down.",
  );
  sheet.note(
    `To add a year: (1) move Last_day on ${book.naming.sheet("Parameters")}; (2) copy the whole ` +
      `last column into the next one on each yearly sheet (${sheets}), and type over the copied inputs; ` +
      "(3) in the table above, insert a row under the last year and copy that year into it.",
  );
}
