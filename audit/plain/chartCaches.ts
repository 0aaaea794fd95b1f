/** A chart stores the figures that it last drew, and a viewer that does not calculate shows those. */
import { cellAt } from "../../xlsx/sheet";
import type { Region, Workbook } from "../../xlsx/workbook";
import { child, descendants, replacing, type Element } from "../../xlsx/xml";
import type { Calculator } from "../formulas/calculator";
import { agrees } from "../formulas/confirmed";
import { eachCell, regionsIn } from "../formulas/references";
import type { Results } from "./results";

const CACHES = { numRef: "numCache", strRef: "strCache", multiLvlStrRef: "multiLvlStrCache" };

const AT_A1 = { row: 0, column: 0 };

function isUnstored(region: Region, { unstored }: Results): boolean {
  let isFound = false;
  eachCell(region, (cell) => (isFound ||= unstored.get(region.sheet)?.has(cell) === true));
  return isFound;
}

/** Whether a series of numbers differs from its cells. A text is drawn as 0. */
function isRedrawn(cache: Element, { sheet, row, column, rows, columns }: Region): boolean {
  if (cache.name !== CACHES.numRef || Math.min(rows, columns) > 1) return false;
  return descendants(cache, "pt").some((point) => {
    const index = Number(point.attributes.idx);
    const value = cellAt(
      sheet,
      row + (rows > 1 ? index : 0),
      column + (rows > 1 ? 0 : index),
    )?.value;
    return !agrees(Number(child(point, "v")?.text) || 0, typeof value === "number" ? value : 0);
  });
}

/** Takes out each series' figures unless its cells store the same. */
export function dropChartCaches(
  workbook: Workbook,
  calculator: Calculator,
  results: Results,
): void {
  const { parts, part, sheets } = workbook;
  for (const chart of parts.reachedFrom(part)) {
    if (!parts.has(chart) || !parts.contentType(chart)?.endsWith("drawingml.chart+xml")) continue;
    const stale = Object.entries(CACHES).flatMap(([kind, name]) =>
      descendants(parts.tree(chart), kind).flatMap((source) => {
        const [cache, text] = [child(source, name), child(source, "f")?.text ?? ""];
        const term =
          cache && calculator.termOf(sheets[0], { ...AT_A1, formula: { ...AT_A1, text } });
        if (!cache || !term) return [];
        const region = calculator.regionOf(term);
        const isStale =
          (region ? [region] : regionsIn(term)).some((each) => isUnstored(each, results)) ||
          (region && isRedrawn(cache, region));
        return isStale ? cache : [];
      }),
    );
    parts.edit(
      chart,
      stale.map((cache) => replacing(cache)),
    );
  }
}
