/** The first sheet: the table that a PDD or a monitoring report asks for. */
import { cell, f, signed } from "../kit";
import type { Cell, Check, Ref, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import { ISSUED } from "./monitoring";
import { PERIOD_WIDTHS, writePeriodClaims, type Guard } from "./periodClaims";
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
  const widths = monitoring ? PERIOD_WIDTHS : [13, 9, 18, 18, 18, 18];
  return book.sheet("Summary", { widths, orientation: "portrait" });
}

/** Hands back the checks of its own figures. `verdict` is read at the end. */
export function fillSummary(
  sheet: Sheet,
  project: Project,
  { id, title, caution }: Heading,
  verdict: () => Ref,
): readonly Check[] {
  sheet.title(title);
  if (caution) sheet.note(caution);
  const ifSound = writeHeadline(sheet, project, verdict, () => claims?.latest ?? total);
  const claims = project.monitoring ? writePeriodClaims(sheet, project, ifSound) : undefined;
  const total: Ref = writeResults(sheet, project, claims?.ofVintage);
  writeGuide(sheet, project);
  sheet.skip();
  project.book.record(sheet, id, 2);

  const when = f`NOT(ISNUMBER(${total}))`;
  const findings = [{ when, verdict: "incomplete", says: "it waits for inputs" }] as const;
  return claims?.checks ?? [{ label: "Every year has its reductions", findings }];
}

/** Hands back the guard that shows a figure only while no check holds the claim back. */
function writeHeadline(
  sheet: Sheet,
  { symbols, monitoring, monitoringPeriods: { length: periods }, example }: Project,
  verdict: () => Ref,
  reductions: Term,
): Guard {
  const line = (label: string, entry: Cell, key?: string): Ref => {
    const value = { ...entry, align: "left", span: sheet.columns - LABEL_SPAN } as const;
    return sheet.row([cell("label", label, { span: LABEL_SPAN }), value], key)[1];
  };
  sheet.section(monitoring ? "Monitoring report" : "Ex ante estimate for the crediting period");
  line("Project", cell("optional", example ? "Example site" : null));
  line("First day", cell("formula", symbols.formula("{First_day}"), UNITS.date));
  line("Last day", cell("formula", symbols.formula("{Last_day}"), UNITS.date));
  line("Years", cell("formula", symbols.formula("SUM({all share})"), signed(2)));
  const shown = line("Verdict of all checks", cell("check", verdict, { name: VERDICT_NAME }));
  const { fail, incomplete } = VERDICTS;
  if (monitoring && periods === 1) {
    const claimed = `{${ISSUED}}`;
    const given = f`IF(${symbols.isReady(claimed)},${symbols.formula(claimed)},${incomplete})`;
    line("Claimed in earlier reports, tCO2e", cell("formula", given, UNITS.tCO2e));
  }

  const shows = (word: string): Term => f`LEFT(${shown.fixed},LEN(${word}))=${word}`;
  const ifSound: Guard = (figure, waits) => {
    const isHeld = waits ? f`AND(${shows(incomplete)},${waits})` : shows(incomplete);
    return f`IF(${shows(fail)},${fail},IF(${isHeld},${incomplete},${figure}))`;
  };
  const label = `${monitoring ? "Claim" : "Reductions"}, rounded down, tCO2e`;
  // INT takes a negative total down too, where ROUNDDOWN would take it up.
  const claim = cell("total", ifSound(f`INT(${reductions})`), { ...UNITS.tCO2e, name: CLAIM_NAME });
  line(periods > 1 ? `Claim of period ${periods}, tCO2e` : label, claim, label);
  return ifSound;
}

function writeGuide(sheet: Sheet, { book, monitoring }: Project): void {
  sheet.section("Guide");
  sheet.note(
    "Yellow cells are yours to fill. Blue cells hold a default that you may change. All other " +
      `figures are formulas. The sheet ${book.naming.sheet("Checks")} says what is still missing. ` +
      "Figures are shown to the nearest tonne, but only the claim is rounded, and that is down.",
  );
  sheet.note(
    `To add ${monitoring ? "days or a monitoring period" : "years"}, or to change any other answer, ` +
      "use Update this workbook in the Firedamp pane, or the command firedamp update.",
  );
}
