/** Where the methane comes from: the wells and their shares, and an abandoned mine's decline. */
import type { Outline } from "../../templates/frame/methodology";
import { REFERENCES, WELL_NAMES } from "../../templates/wells/options";
import { isBlank, type Grid } from "../cells";
import { heading, lead, type Block } from "../content";
import { equation } from "../equations/read";
import { DECLINE_FIT } from "../pictures/declineFit";
import { WELL_MAP } from "../pictures/wellMap";
import type { Scope } from "../scope";
import { acrossPages, exhibit, illustration, narrowed, withSymbols } from "./exhibits";

/** One block of the sheet Zones: a column for each year of the report, after the wells' own. */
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
      narrowed(wells, (_, column) =>
        column < first ? column > 0 : some.some(({ index }) => index === column - first),
      ),
    ),
  );
}

function wellsSection(scope: Scope, outline: Outline): Block[] {
  const { cells } = scope;
  const wells = cells.grid([...cells.tables("Wells").values()].at(0));
  if (!wells || !cells.named(WELL_NAMES.shares)) return [];
  const { own, pooled, ESt } = REFERENCES[cells.record.template.endsWith("v05") ? "v05" : "v08"];
  const named = { ...wells, rows: wells.rows.filter(([name]) => !isBlank(name)) };
  const table = (key: string, caption: string): Block[] => byYear(scope, outline, key, caption);
  return [
    ...illustration(scope, WELL_MAP),
    ...exhibit(
      "The wells",
      narrowed(named, (_, column) => column < wells.headings.indexOf("Status")),
    ),
    ...table("captured", "The methane that each well captured"),
    lead(
      ...withSymbols(
        `Radius of a well's zone (${own}), from the volume V_w drained so far, in m³, and the coal's thickness, density and gas content. ` +
          `With one meter for all wells (${pooled}), V_w is the well's days times the mean daily flow:`,
      ),
    ),
    equation("{R}", "({V_w}/({π}*{T}*{ρ_coal}*{g_coal}))^0.5"),
    ...table("radius", "The radius R of each well's zone"),
    ...table("overlap", "The overlap AO_w of each zone with the coal to be mined"),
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

export function sourcesChapter(scope: Scope, outline: Outline): Block[] {
  const blocks = [...wellsSection(scope, outline), ...illustration(scope, DECLINE_FIT)];
  return blocks.length > 0 ? [heading(1, "Sources of methane"), ...blocks] : [];
}
