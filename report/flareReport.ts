/** The report of the flare template, which follows the flare tool alone. */
import { flareSetup } from "../templates/hours";
import type { Cells, Grid } from "./cells";
import { interpretationsChapter, warningsChapter } from "./chapters/closing";
import { exhibit, withSymbols } from "./chapters/exhibits";
import { calibrationsIn, campaignTables, LATE_RULE, logsSection } from "./chapters/metering";
import { flareTool, toolsTable } from "./chapters/methodology";
import { opening, projectLine } from "./chapters/opening";
import { parametersChapter } from "./chapters/parameters";
import { flareReadings } from "./chapters/readings";
import { cited } from "./citation";
import { heading, lead, paragraph, type Block } from "./content";
import { equation } from "./equations/read";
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
const EMISSIONS = 'SUMOVER("h",{TM_RG,h}*(1-{η_flare,h})*({GWP_CH4}/1000))';
const METHANE = "{FV_RG,h}*{fv_CH4,h}*{ρ_CH4}*{k_h}";

/** They are rows of their own, from the heading "Reason" to the section of the checks. */
function reasonsOf(cells: Cells): Grid | undefined {
  const top = cells.startingWith(SUMMARY, "Reason");
  const [first] = verdictsOn(cells, SUMMARY).slice(1);
  if (!top || !first) return undefined;
  const { sheet, row } = top;
  const columns = cells.sheet(SUMMARY)?.columns ?? 0;
  const grid = cells.grid({
    sheet,
    area: { row: row + 1, rows: first.verdict.row - row - 1, column: 0, columns },
  });
  return grid && { ...grid, rows: grid.rows.filter(([, hours]) => Number(hours.value) > 0) };
}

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
  const table = (key: string, section: string): Grid | undefined =>
    cells.grid(cells.tables(key).get(section));
  const facts = HEADLINES.map(([name, label, unit]) => ({
    label,
    line: [cells.first(name) ?? "", unit],
  }));
  const rule = cells.startingWith(SUMMARY, "Flare tool");
  const inputs = quantitiesOn(cells, "Flare inputs");
  const density = inputs.find(({ symbol }) => symbol === "ρ_CH4");
  const title = "Project emissions from flaring";
  const blocks = [
    ...opening(scope, title, projectLine(undefined), [
      { label: "First and last hour", line: [from, " to ", to] },
      ...facts,
    ]),
    heading(1, "Method"),
    ...toolsTable([flareTool(tool)]),
    ...(rule ? [paragraph(...cited(rule))] : []),
    ...parametersChapter(
      scope,
      inputs.filter(({ isTyped }) => isTyped),
    ),
    ...flareReadings(scope),
    heading(1, "Calculation"),
    lead(
      ...withSymbols(
        "Methane sent in each hour, in kg, from the gas's volume, its share of methane, the density at T_ref and the factor k_h for late calibrations:",
      ),
    ),
    equation("{TM_RG,h}", METHANE),
    ...(density ? [paragraph(...cited("The density is ", density.values[0], " kg/m³."))] : []),
    lead("Project emissions from flaring (eq. 15), from that methane and each hour's efficiency:"),
    equation("{PE_flare}", EMISSIONS),
    paragraph(...cited("Summed over all the hours, this is ", ...facts[0].line, ".")),
    ...exhibit("By month", table(SUMMARY, "By month")),
    ...exhibit("By year", table(SUMMARY, "By year")),
    ...exhibit("The hours, by the reason for their efficiency", reasonsOf(cells)),
    ...campaignTables(scope, "Flare meters"),
    heading(1, "Metering and data"),
    heading(2, "Calibrations"),
    lead(`${LATE_RULE}.`),
    ...["Flow meter", "Methane analyser"].flatMap((meter) => {
      const records = exhibit(
        `${meter}: calibrations`,
        calibrationsIn(scope, table("Flare meters", meter)),
      );
      return records.length > 0 ? records : [paragraph(`${meter}: no calibration is on record.`)];
    }),
    ...logsSection(scope),
    ...warningsChapter(scope, checks),
    ...interpretationsChapter(scope),
  ];
  return { scope, title, blocks };
}
