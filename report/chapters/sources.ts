/** Where the methane comes from: the wells and their shares, and an abandoned mine's decline. */
import { isoDate } from "../../src/dates";
import { DECLINE_NAMES } from "../../templates/decline";
import type { Outline } from "../../templates/frame/methodology";
import { REFERENCES, WELL_NAMES } from "../../templates/wells/options";
import { isBlank, type Grid } from "../cells";
import { heading, lead, type Block } from "../content";
import { equation } from "../equations/read";
import { DECLINE_FIT } from "../pictures/declineFit";
import type { Ranges } from "../pictures/subject";
import { WELL_MAP } from "../pictures/wellMap";
import type { Scope } from "../scope";
import { acrossPages, exhibit, illustration, narrowed, rangesOf, withSymbols } from "./exhibits";

const NAME_COLUMN = 1;

/** One block of the sheet Zones: a row for each well, and a column for each year of the report. */
function byYear(
  { cells, columns }: Scope,
  { project }: Outline,
  key: string,
  caption: string,
): Block[] {
  const sheet = cells.record.map.keyed("Zones");
  const bands = sheet?.layout.bands.filter((band) => new RegExp(`^${key} \\d+$`).test(band.key));
  if (!sheet || !bands?.length) return [];
  const [{ row }, last] = [bands[0], bands[bands.length - 1]];
  const area = { row, rows: last.row + 1 - row, column: 0, columns: sheet.width };
  const grid = cells.grid({ sheet: sheet.name, area }) as Grid;
  const first = grid.headings.length - project.periods.length;
  const wells = { ...grid, rows: grid.rows.filter(([, name]) => !isBlank(name)) };
  return acrossPages(columns).flatMap((some) =>
    exhibit(
      caption,
      narrowed(
        wells,
        (_, column) => column === NAME_COLUMN || some.some(({ index }) => index === column - first),
      ),
    ),
  );
}

/** As on the report's last day, which may lie within a year that has later columns. */
function wellMap(scope: Scope, wells: Grid): Block[] {
  const { columns, days } = scope;
  const entry = wells.headings.findIndex((title) => title.startsWith("Day it enters"));
  const later = wells.rows.filter((row) => Number(row[entry]?.value) >= days.to + 1);
  const ranges: Ranges = (name) => {
    const all = rangesOf(scope)(name);
    if (name === WELL_NAMES.years) {
      return { ...all, values: [all.values[0].slice(0, columns[columns.length - 1].index + 1)] };
    }
    if (name !== WELL_NAMES.reached) return all;
    const names = rangesOf(scope)(WELL_NAMES.labels).values;
    const isLater = (row: number): boolean =>
      later.some(([{ text }]) => text === String(names[row][0]));
    return { ...all, values: all.values.map((year, row) => (isLater(row) ? [""] : year)) };
  };
  const subtitle = `Zones on ${isoDate(days.to)}. Metres on the mine's grid.`;
  return illustration(scope, WELL_MAP, ranges, { subtitle });
}

function wellsSection(scope: Scope, outline: Outline): Block[] {
  const { cells } = scope;
  const wells = cells.grid([...cells.tables("Wells").values()].at(0));
  if (!wells || !cells.named(WELL_NAMES.shares)) return [];
  const { own, pooled, ESt } = REFERENCES[cells.record.template.endsWith("v05") ? "v05" : "v08"];
  const isPooled = cells.record.answers.wellMeters === "pooled";
  const named = { ...wells, rows: wells.rows.filter(([name]) => !isBlank(name)) };
  const table = (key: string, caption: string): Block[] => byYear(scope, outline, key, caption);
  return [
    heading(2, "Surface wells"),
    ...wellMap(scope, named),
    ...exhibit(
      "The wells",
      narrowed(named, (_, column) => column < wells.headings.indexOf("Status")),
    ),
    ...table("captured", "The methane that each well captured, in tCH4"),
    lead(
      ...withSymbols(
        `Radius of a well's zone (${isPooled ? pooled : own}), from the volume V_w drained so far, in m³, and the coal's thickness T, density and gas content` +
          (isPooled
            ? ". One meter serves all wells, so V_w is the well's days times the mean daily flow:"
            : ":"),
      ),
    ),
    equation("{R}", "({V_w}/({π}*{T}*{ρ_coal}*{g_coal}))^0.5"),
    ...table("radius", "The radius R of each well's zone, in m"),
    ...table("overlap", "The overlap AO_w of each zone with the coal to be mined, in m²"),
    lead(
      `Eligible share of a well's gas (${ESt}), from the horizontal share and the part t / T of the coal that is disturbed:`,
    ),
    equation("{ES_t}", "{ES_h}*{ES_v}", "{ES_h}*({t}/{T})"),
    ...table(
      "credited",
      "The share credited: none before mining enters the zone, then ES_t or all",
    ),
  ];
}

function declineSection(scope: Scope): Block[] {
  const { cells } = scope;
  const curve = illustration(scope, DECLINE_FIT);
  if (curve.length === 0) return [];
  const { row } = cells.named(DECLINE_NAMES.flows)?.area ?? {};
  const all = cells.grid(
    [...cells.tables("Decline").values()].find(({ area }) => area.row === row),
  );
  const campaigns =
    all &&
    narrowed(
      { ...all, rows: all.rows.filter(([first]) => !isBlank(first)) },
      (title) => !/^(Middle|Residual|Status)/.test(title),
    );
  return [
    heading(2, "The abandoned mine"),
    ...exhibit("Measuring campaigns, corrected to the annual mean pressure (para 55)", campaigns),
    ...curve,
  ];
}

export function sourcesChapter(scope: Scope, outline: Outline): Block[] {
  const blocks = [...wellsSection(scope, outline), ...declineSection(scope)];
  return blocks.length > 0 ? [heading(1, "Sources of methane"), ...blocks] : [];
}
