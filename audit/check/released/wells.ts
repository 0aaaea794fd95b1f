/** Wells: format 1 tested none against its own panel, and let unreached ones raise the others' share. */
import { sum } from "../../../src/series";
import { minedArea, type MinedArea } from "../../../src/wells/minedArea";
import type { Panel, Point } from "../../../src/wells/outline";
import { overlapArea } from "../../../src/wells/overlap";
import { horizontalShare } from "../../../src/wells/zone";
import type { Note } from "../findings";
import { numberOf, type Entry, type Figure, type ReleasedBook } from "./book";
import type { Figures, Supplied } from "./today";
import { noteOf } from "./words";

/** A row of Wells, with its rows of Zones by the year's index. */
interface Well {
  readonly name: string;
  readonly place: Point;
  readonly typed: Readonly<Record<"reached" | "minedThrough", Entry | undefined>>;
  readonly row: number;
  /** Years counted from 1, with 0 for "not yet". */
  readonly reached: number;
  readonly minedThrough: number;
  readonly isInPanel: boolean;
  readonly captured: readonly number[];
  readonly radius: readonly number[];
  readonly overlap: readonly number[];
  readonly share: readonly number[];
}

/** The first of the two columns of Zones that hold for all years. */
const ASIDE_COLUMN = 2;

export function wellsOf(book: ReleasedBook): Well[] {
  const zones = book.found.map.keyed("Zones");
  if (!zones) return [];
  const [names, x, y, reached, minedThrough] = ["name", "x", "y", "reached", "minedThrough"].map(
    book.table("Wells"),
  );
  const wells = names.flatMap(({ value: name, at }, index): Well[] => {
    if (name === undefined) return [];
    const rowOf = (block: string): number => zones.band(`${block} ${index + 1}`)?.row ?? NaN;
    const aside = (block: string, offset = 0): number =>
      numberOf(book.entry(zones, rowOf(block), zones.layout.columns[ASIDE_COLUMN + offset]));
    const [captured, radius, overlap, share] = ["captured", "radius", "overlap", "share"].map(
      (block) => book.years.map((_, year) => numberOf(book.inYear("Zones", rowOf(block), year))),
    );
    return [
      {
        ...{ name: `${name}`, row: at.row, captured, radius, overlap, share },
        place: [numberOf(x[index]), numberOf(y[index])],
        typed: { reached: reached.at(index), minedThrough: minedThrough.at(index) },
        reached: aside("captured"),
        minedThrough: aside("captured", 1),
        isInPanel: aside("overlap") > 0,
      },
    ];
  });
  // The workbook's own checks say why a zone could not be worked out.
  return wells.every(({ share }) => share.every(Number.isFinite)) ? wells : [];
}

const isEntered = ({ reached }: Well, year: number): boolean => reached > 0 && reached <= year + 1;

const isWhole = ({ minedThrough }: Well, year: number): boolean =>
  minedThrough > 0 && minedThrough <= year;

/** The well's gas that falls due in a year, at each year's worth of a tonne. */
function dueOf(well: Well, year: number, worth: (year: number) => number = () => 1): number {
  const earned = well.captured.map((tonnes, index) => tonnes * worth(index));
  const from = well.reached === year + 1 ? 0 : year;
  return isEntered(well, year) ? sum(earned.slice(from, year + 1)) : 0;
}

/** The lower ES_h over the printed one, as on today's sheet Zones. */
function lowering(pool: readonly Well[], year: number, printed: number): number {
  const shareOf = (some: readonly Well[]): number =>
    horizontalShare(
      some.map(({ overlap }) => overlap[year]),
      some.map(({ radius }) => radius[year]),
    );
  const weights = pool.map((well) => dueOf(well, year) * well.share[year]);
  const own = sum(pool.map((well, index) => weights[index] * shareOf([well]))) / sum(weights);
  return sum(weights) > 0 ? Math.min(printed, shareOf(pool), own) / printed : 1;
}

export function wellFigures(book: ReleasedBook, wells: readonly Well[]): Supplied {
  if (wells.length === 0) return {};
  const isV05 = book.found.template.id === "acm0008-v05";
  const isPooled = (well: Well, year: number): boolean =>
    isEntered(well, year) && !isWhole(well, year) && !(isV05 && well.isInPanel);
  const lowerings = book.years.map((_, year) => {
    const pool = wells.filter((well) => isPooled(well, year));
    return lowering(pool, year, book.number("ES_h,y", year));
  });
  const printed = (well: Well, year: number): number =>
    isWhole(well, year) ? 1 : well.share[year];
  const lower = (well: Well, year: number): number =>
    printed(well, year) * (isPooled(well, year) ? lowerings[year] : 1);
  /** By each well's weight, and by the first of these symbols that gives the worth of a tonne. */
  const due =
    (weight: typeof lower, ...symbols: string[]) =>
    (year: number, today: Figures): Figure => {
      const worth = (index: number): number =>
        symbols.map((symbol) => today.number(symbol, index)).find(Number.isFinite) ?? NaN;
      return { value: sum(wells.map((well) => weight(well, year) * dueOf(well, year, worth))) };
    };
  return {
    "CBM_gap,y": (year) => ({
      value: sum(
        wells.map((well) => (printed(well, year) - lower(well, year)) * dueOf(well, year)),
      ),
    }),
    "ED_CBM,y": due(lower, "PBE_t,drained,y", "PBE_t,y"),
    "ED_CBM,full,y": due((well, year) => Number(isV05 || lower(well, year) > 0), "PBE_t,y"),
    "n_max,y": (year) => {
      const days = wells.flatMap(({ row }) => book.inYear("Wells", row, year) ?? []);
      const [most] = days.sort((a, b) => (numberOf(b) || 0) - (numberOf(a) || 0));
      return most && { ...most, isTyped: true };
    },
  };
}

/** The coal in the panels that have started by a calendar year. */
function startedBy(book: ReleasedBook): (year: number) => MinedArea {
  const [names, x, y, starts] = ["name", "x", "y", "year"].map(book.table("Panels"));
  const titles = new Set(names.flatMap(({ value }) => value ?? []));
  const panels = [...titles].map((title): Panel & { start: number } => {
    const rows = names.flatMap(({ value }, row) => (value === title ? [row] : []));
    return {
      title: `Panel "${title}"`,
      corners: rows.map((row) => [numberOf(x[row]), numberOf(y[row])]),
      start: Math.max(...rows.map((row) => numberOf(starts[row]) || 0)),
    };
  });
  const areas = new Map<number, MinedArea>();
  return (year) => {
    const area = areas.get(year) ?? minedArea(panels.filter(({ start }) => start <= year));
    areas.set(year, area);
    return area;
  };
}

export function wellNotes(book: ReleasedBook, wells: readonly Well[]): Note[] {
  const coal = startedBy(book);
  const remedy = "correct the well's year, or that of its panel";
  return wells.flatMap((well) => {
    const { name, place, typed, radius, overlap } = well;
    const notes: Note[] = [];
    const first = overlap.findIndex((area, year) => area > 0 && isEntered(well, year));
    const entered = book.years[first];
    if (typed.reached && first >= 0 && overlapArea(place, radius[first], coal(entered)) === 0) {
      const reason = `The gas of ${name} is credited from ${entered}, but its zone meets only panels that start later.`;
      notes.push(noteOf("stopped-claim", typed.reached.at, "entered", reason, remedy));
    }
    const through = numberOf(typed.minedThrough);
    const isTested = typed.minedThrough && well.minedThrough > 0 && well.isInPanel;
    if (isTested && overlapArea(place, book.number("r_well"), coal(through)) === 0) {
      const reason = `${name} is mined through in ${through}, but the panel in which it stands starts later.`;
      notes.push(noteOf("stopped-claim", typed.minedThrough.at, "through", reason, remedy));
    }
    return notes;
  });
}
