/** The report of the flare template, which follows the flare tool alone. */
import { flareSetup } from "../templates/hours";
import type { Cells } from "./cells";
import { interpretationsChapter, warningsChapter } from "./chapters/closing";
import { exhibit } from "./chapters/exhibits";
import { calibrationsIn, logsSection } from "./chapters/metering";
import { flareTool, toolsTable } from "./chapters/methodology";
import { opening, projectLine } from "./chapters/opening";
import { parametersChapter } from "./chapters/parameters";
import { cited } from "./citation";
import { heading, lead, paragraph, type Block } from "./content";
import { writtenNotation } from "./equations/read";
import { quantitiesOn } from "./quantities";
import type { Scope } from "./scope";
import { requireSound, verdictsOn } from "./soundness";

const SUMMARY = "Flare";
const HEADLINES = [
  ["Flare_PE", "Project emissions from flaring", " tCO₂e"],
  ["Flare_sent", "Methane sent to the flare", " tCH₄"],
  ["Flare_destroyed", "Methane destroyed", " tCH₄"],
  ["Flare_missing", "Hours without readings, left out", ""],
  ["Flare_verdict", "Verdict of the workbook's checks", ""],
] as const;
/** Both versions sum the unburnt methane; the sheet holds v04's minutes summed to hours. */
const EMISSIONS = 'SUMOVER("h",{TM_RG,h}*(1-{η_flare,h}))*{GWP_CH4}/1000';

export function flareReport(cells: Cells): { scope: Scope; title: string; blocks: Block[] } {
  // The first verdict only gathers the others.
  const checks = verdictsOn(cells, SUMMARY).slice(1);
  requireSound(cells.first("Flare_verdict"), checks);

  const { sheet = "", area } = cells.named("Flare_hour") ?? {};
  const [from, to] = [0, (area?.rows ?? 1) - 1].map((down) =>
    cells.figure({ sheet, row: (area?.row ?? 0) + down, column: area?.column ?? 0 }),
  );
  const days = { from: Number(from.value), to: Math.floor(Number(to.value)) };
  const scope: Scope = { cells, isMonitoring: true, period: 0, days, columns: [] };
  const { tool } = flareSetup(cells.record.answers);
  const table = (key: string, section: string): ReturnType<Cells["grid"]> =>
    cells.grid(cells.section(key, section));
  const facts = HEADLINES.map(([name, label, unit]) => ({
    label,
    line: [cells.first(name) ?? "", unit],
  }));
  const sides = ["{PE_flare}", EMISSIONS].flatMap((side) => writtenNotation(side) ?? []);
  const summary = cells.sheet(SUMMARY)?.name ?? SUMMARY;
  const rule = cells.figure({
    sheet: summary,
    row: cells.record.answers.example === true ? 2 : 1,
    column: 0,
  });
  const title = "Project emissions from flaring";
  const blocks = [
    ...opening(scope, title, projectLine(undefined), [
      { label: "First and last hour", line: [from, " to ", to] },
      ...facts,
    ]),
    heading(1, "Method"),
    ...toolsTable([flareTool(tool)]),
    paragraph(...cited(rule)),
    ...parametersChapter(
      scope,
      quantitiesOn(cells, "Flare inputs").filter(({ isTyped }) => isTyped),
    ),
    heading(1, "Calculation"),
    lead(
      `Project emissions from flaring (eq. 15), from the methane sent in each hour, in kg, and that hour's efficiency:`,
    ),
    { kind: "equation", sides } as const,
    paragraph(...cited("Summed over all the hours, this is ", ...facts[0].line, ".")),
    ...exhibit("By month", table(SUMMARY, "By month")),
    ...exhibit("By year", table(SUMMARY, "By year")),
    ...exhibit("The hours, by the reason for their efficiency", table(SUMMARY, "By reason")),
    heading(1, "Metering and data"),
    heading(2, "Calibrations"),
    ...["Flow meter", "Methane analyser"].flatMap((meter) => {
      const records = exhibit(
        `${meter}: calibrations`,
        calibrationsIn(scope, table("Flare meters", meter)),
      );
      return records.length > 0 ? records : [paragraph(`${meter}: no calibration is on record.`)];
    }),
    ...logsSection(scope),
    ...warningsChapter(checks),
    ...interpretationsChapter(scope),
  ];
  return { scope, title, blocks };
}
