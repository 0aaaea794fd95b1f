/** ACM0008 v05's thermal demand: the past use and the leakage that format 1 let slip. */
import { HISTORY_YEARS } from "../../../src/methodologies/acm0008v05/thermalDemand";
import { sum } from "../../../src/series";
import { SLIP_RATIO } from "../../../templates/frame/limits";
import type { Note } from "../findings";
import { numberOf, type Entry, type Figure, type ReleasedBook } from "./book";
import { excessNotes } from "./excess";
import type { Supplied, Today } from "./today";
import { noteOf, shown } from "./words";

const LOG = "Thermal demand";

function logged(book: ReleasedBook, column: string, year: number): Entry[] {
  const log = book.table(LOG);
  const [years, days] = [log("Year"), log("Days in the period")];
  return log(column).filter((_, k) => years[k].value === book.years[year] && days[k].value !== 0);
}

export function thermalFigures(book: ReleasedBook): Supplied {
  const total =
    (column: string) =>
    (year: number): Figure | undefined => {
      const entries = logged(book, column, year);
      return entries[0] && { value: sum(entries.map(numberOf)), at: entries[0].at, isTyped: true };
    };
  const history = book.table("Thermal history");
  const past = Array.from({ length: HISTORY_YEARS }, (_, year) => history(`year${year}`)).flat();
  return {
    ME_y: total("extracted"),
    "MM_HEAT,new,y": total("HEAT"),
    TH_BL: () => ({ value: sum(past.map((entry) => numberOf(entry) || 0)) / HISTORY_YEARS }),
  };
}

function slipNotes(book: ReleasedBook): Note[] {
  const entries = book.years.flatMap((_, year) => logged(book, "extracted", year));
  const sorted = entries
    .map(numberOf)
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  const usual = sorted[Math.floor((sorted.length - 1) / 2)];
  return entries
    .filter((entry) => usual > 0 && numberOf(entry) > SLIP_RATIO * usual)
    .map((entry) => {
      const reason = `ME_k is ${shown(numberOf(entry))} tCH4 here, and usually ${shown(usual)}. So much gas erases the leakage of these days.`;
      return noteOf(
        "stopped-claim",
        entry.at,
        "ME_k",
        reason,
        "enter it in tonnes: not in m³ or kg",
      );
    });
}

/** The leakage once the gas that format 1 left for the old demand is taken from every day alike. */
function missedLeakage(today: Today, year: number): number {
  const { book } = today;
  const at = (symbol: string): number => today.number(symbol, year) || 0;
  const sent = at("MM_ELEC,y") + at("MM_FL,y");
  const unlogged = book.figure("MM_log,y") ? Math.max(0, sent - at("MM_log,y")) : 0;
  const daily = (at("MM_GAS,new,y") + unlogged) / at("days");
  const [days, demand, left] = ["Days in the period", "Demand\nTH_k", "Left for the demand"].map(
    (column) => logged(book, column, year).map(numberOf),
  );
  const unmet = (taken: number): number =>
    sum(demand.map((wanted, k) => Math.max(0, wanted - left[k] + taken * days[k])));
  return (unmet(daily) - unmet(0)) * at("NCV_CH4") * at("EF_AF") * at("OXID");
}

export function thermalNotes(today: Today): Note[] {
  if (!today.book.figure("LE_d,y")) return [];
  const escaped = "MAX(0,{MM_old,y}-{MT_BL,th,y})*({GWP_CH4}-{CEF_CH4})";
  return [
    ...slipNotes(today.book),
    ...excessNotes(today, {
      rows: ["LE_d,y"],
      cause:
        "Gas that is sent off the site, or that the thermal log lacks, counts as left for the old thermal demand, which lowers the leakage.",
      remedy:
        "let it take that gas from the demand. If some of it does meet that demand, enter its share as s_GAS,old,y",
      tonnes: (year) => missedLeakage(today, year),
    }),
    ...excessNotes(today, {
      rows: ["MT_BL,th,y"],
      cause: "The old uses of heat still get more methane than the baseline is said to burn.",
      remedy: "let it count that gas as baseline use. Enter gas for new uses of heat as new",
      tonnes: (year) => Number(today.evaluate(escaped, year)),
    }),
  ];
}
