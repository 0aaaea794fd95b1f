/** A workbook's own tables and pictures, as the report shows them. */
import { DEVICES_NAME } from "../../templates/site/names";
import { areaAddress, onSheet } from "../../xlsx/addresses";
import { isBlank, type Grid } from "../cells";
import { citedTable } from "../citation";
import { type Block, type Line } from "../content";
import { picture, type Drawing } from "../pictures/picture";
import type { PlacedValues, Ranges, Subject } from "../pictures/subject";
import type { Scope } from "../scope";

const SYMBOL = /(\S+_\S*[^\s.,;:)])/;

/** The templates' own words, with their symbols set as symbols. Never for a user's text. */
export function withSymbols(words: string): Line {
  return words
    .split(SYMBOL)
    .map((piece, index) =>
      index % 2 === 1 ? { symbol: piece } : piece.replaceAll("CO2", "CO₂").replaceAll("CH4", "CH₄"),
    );
}

/** The templates' words around the names of the user's devices, which stay as they are. */
export function aroundNames({ cells }: Scope, words: string): Line {
  const names = (cells.grid(cells.named(DEVICES_NAME))?.rows ?? []).map(([{ text }]) => text);
  const [name] = names.filter((one) => words.includes(one)).sort((a, b) => b.length - a.length);
  if (!name) return withSymbols(words);
  return words.split(name).flatMap((rest, at) => [...(at > 0 ? [name] : []), ...withSymbols(rest)]);
}

interface Extras {
  readonly totals?: readonly number[];
  /** A first column of plain words, with its heading first. */
  readonly labels?: readonly string[];
}

/** Nothing for a table without rows. Columns that are empty in every row are left out. */
export function exhibit(
  caption: string | Line,
  grid: Grid | undefined,
  { totals, labels }: Extras = {},
): Block[] {
  if (!grid?.rows.length) return [];
  const isUsed = (_: unknown, column: number): boolean =>
    grid.rows.some((row) => !isBlank(row[column]));
  const labelOf = (index: number): Line[] => (labels ? [[labels[index]]] : []);
  return [
    citedTable({
      caption: typeof caption === "string" ? withSymbols(caption) : caption,
      headings: [...labelOf(0), ...grid.headings.filter(isUsed).map(withSymbols)],
      rows: grid.rows.map((row, index) => [
        ...labelOf(index + 1),
        ...row.filter(isUsed).map((figure) => [figure]),
      ]),
      totals,
    }),
  ];
}

/** The years that fit across a table. */
const MOST_ACROSS = 8;

/** The columns in even parts, one for each table. */
export function acrossPages(columns: Scope["columns"]): Scope["columns"][] {
  const count = Math.ceil(columns.length / MOST_ACROSS);
  const across = Math.ceil(columns.length / count);
  return Array.from({ length: count }, (_, part) =>
    columns.slice(part * across, (part + 1) * across),
  );
}

export function narrowed(grid: Grid, keeps: (heading: string, column: number) => boolean): Grid {
  const isKept = (_: unknown, column: number): boolean => keeps(grid.headings[column], column);
  return {
    headings: grid.headings.filter(isKept),
    rows: grid.rows.map((row) => row.filter(isKept)),
  };
}

const ABSENT: PlacedValues = {
  sheet: "",
  area: { row: 0, column: 0, rows: 0, columns: 0 },
  values: [],
};

export function rangesOf({ cells }: Scope): Ranges {
  return (name) => {
    const region = cells.named(name);
    if (!region) return ABSENT;
    const { sheet, area } = region;
    const values = cells
      .ownRows(region)
      .map((row) =>
        row.map(({ value, text }) =>
          typeof value === "number" || typeof value === "boolean" ? value : text,
        ),
      );
    return { sheet, area, values };
  };
}

/** For the report's last year. Nothing if the workbook has no such subject. */
export function illustration(
  scope: Scope,
  subject: Subject,
  ranges = rangesOf(scope),
  changes: Partial<Drawing> = {},
): Block[] {
  if (!scope.cells.named(subject.key)) return [];
  const drawn = picture({
    ...subject.draw(ranges, scope.columns[scope.columns.length - 1].year),
    ...changes,
  });
  const read = [subject.key, ...subject.names, ...(subject.optionalNames ?? [])].map(ranges);
  const [key] = read;
  const sheets = [...new Set(read.map(({ sheet }) => sheet).filter(Boolean))];
  const origin =
    subject.names.length > 1 ? sheets.join(", ") : onSheet(key.sheet, areaAddress(key.area));
  return [
    {
      kind: "picture",
      picture: drawn,
      caption: [`${drawn.title}. Drawn from the workbook: ${origin}`],
    },
  ];
}
