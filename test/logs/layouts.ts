/** One made-up site, and the ways in which historians would export it. */
import { bytesSource, type LogSource } from "../../logs";
import { addSheets, emptyPackage, NewSheet } from "../../xlsx/write";
import { stamp } from "./support";

export interface Tag {
  readonly device: string;
  readonly quantity: string;
  readonly unit: string;
  /** By the minute from 2025-03-14 00:00. */
  readonly readings: readonly (readonly [minute: number, value: number])[];
}

export type Cell = string | number;
export type Grid = Cell[][];

const heading = ({ device, quantity, unit }: Tag) => `${device} ${quantity} (${unit})`.trim();
const minutesOf = (tags: readonly Tag[]) =>
  [...new Set(tags.flatMap(({ readings }) => readings.map(([minute]) => minute)))].sort(
    (a, b) => a - b,
  );
const valueAt = ({ readings }: Tag, minute: number) =>
  readings.find(([at]) => at === minute)?.[1] ?? "";
const devicesOf = (tags: readonly Tag[]) => [...new Set(tags.map(({ device }) => device))];
const plain = (tag: Tag) => ({ ...tag, device: "" });

function wide(
  tags: readonly Tag[],
  times = ["Time"],
  timeOf: (minute: number, row: number) => Cell[] = (minute) => [stamp(minute)],
): Grid {
  const rows = minutesOf(tags).map((minute, row) => [
    ...timeOf(minute, row),
    ...tags.map((tag) => valueAt(tag, minute)),
  ]);
  return [[...times, ...tags.map(heading)], ...rows];
}

const long = (
  tags: readonly Tag[],
  headings: string[],
  rowOf: (tag: Tag, time: string, value: number) => Cell[],
) => [
  headings,
  ...tags.flatMap((tag) => tag.readings.map(([minute, value]) => rowOf(tag, stamp(minute), value))),
];

/** Each gives its tables, by their names. */
export const LAYOUTS: Record<string, (tags: readonly Tag[]) => Record<string, Grid>> = {
  "side by side": (tags) => ({ log: wide(tags) }),
  "newest first": (tags) => {
    const [headings, ...rows] = wide(tags);
    return { log: [headings, ...rows.reverse()] };
  },
  "a row of devices above the headings": (tags) => {
    const groups = tags.map(({ device }, at) => (device === tags[at - 1]?.device ? "" : device));
    return { log: [["", ...groups], ...wide(tags.map(plain))] };
  },
  "a table for each quantity": (tags) =>
    Object.fromEntries(tags.map((tag, at) => [`part${at}`, wide([tag])])),
  "a table for each device": (tags) =>
    Object.fromEntries(
      devicesOf(tags).map((name) => [
        name,
        wide(tags.filter(({ device }) => device === name).map(plain)),
      ]),
    ),
  "a column of devices": (tags) => {
    const kinds = [...new Map(tags.map((tag) => [heading(plain(tag)), tag])).keys()];
    const rows = minutesOf(tags).flatMap((minute) =>
      devicesOf(tags).map((name) => [
        stamp(minute),
        name,
        ...kinds.map((kind) => {
          const tag = tags.find((one) => one.device === name && heading(plain(one)) === kind);
          return tag ? valueAt(tag, minute) : "";
        }),
      ]),
    );
    return {
      log: [["Time", "Device", ...kinds], ...rows.filter((row) => row.slice(2).join("") !== "")],
    };
  },
  "a time column for each tag": (tags) => {
    const rows = Array.from(
      { length: Math.max(...tags.map(({ readings }) => readings.length)) },
      (_, row) =>
        tags.flatMap(({ readings }) =>
          readings[row] ? [stamp(readings[row][0]), readings[row][1]] : ["", ""],
        ),
    );
    return { log: [tags.flatMap((tag) => ["Time", heading(tag)]), ...rows] };
  },
  "rows as PI writes them": (tags) => ({
    log: long(tags, ["Tag", "Timestamp", "Value", "UOM", "Status"], (tag, time, value) => [
      `${tag.device}.${tag.quantity}`.replaceAll(" ", "_").toUpperCase(),
      ...[time, value, tag.unit, "Good"],
    ]),
  }),
  "rows as WinCC writes them": (tags) => ({
    log: long(
      tags,
      ["VarName", "TimeString", "VarValue", "Validity", "Time_ms"],
      (tag, time, value) => [...[heading(tag), time, value, 1, 45_730_000_000]],
    ),
  }),
  "rows as Ignition writes them": (tags) => ({
    log: long(
      tags,
      ["tagpath", "intvalue", "floatvalue", "dataintegrity", "t_stamp"],
      (tag, time, value) => [
        `[default]Mine/${tag.device}/${tag.quantity} (${tag.unit})`,
        ...["", value, 192, Date.parse(`${time}Z`)],
      ],
    ),
  }),
  "year, month, day, hour and minute apart": (tags) => ({
    log: wide(tags, ["Year", "Month", "Day", "Hour", "Minute"], (minute) =>
      stamp(minute).split(/\D/).map(Number),
    ),
  }),
  "the date on the first row only": (tags) => ({
    log: wide(tags, ["Date", "Time"], (minute, row) => [
      row === 0 ? stamp(minute).slice(0, 10) : "",
      stamp(minute).slice(11),
    ]),
  }),
  "events between the readings": (tags) => {
    const [headings, ...rows] = wide(tags);
    const event = (row: Cell[]) => [`${row[0]}:30`, "Blower restarted by operator"];
    return {
      log: [headings, ...rows.flatMap((row, at) => (at % 5 === 3 ? [row, event(row)] : [row]))],
    };
  },
};

const text = (
  name: string,
  grid: Grid,
  separator: string,
  spell: (cell: Cell) => Cell = (cell) => cell,
) =>
  bytesSource(
    name,
    Buffer.from(grid.map((row) => `${row.map(spell).join(separator)}\r\n`).join("")),
  );

export function workbook(name: string, tables: Record<string, Grid>): LogSource {
  const sheets = Object.entries(tables).map(([sheetName, grid]) => {
    const sheet = new NewSheet(sheetName);
    grid.forEach((cells, row) =>
      cells.forEach((cell, column) => {
        const isTime = /^\d{4}-\d\d-\d\d \d\d:\d\d$/.test(`${cell}`);
        const value = isTime ? Date.parse(`${cell}Z`) / 86_400_000 + 25_569 : cell;
        if (value !== "") sheet.set(row, column, { value });
      }),
    );
    return sheet;
  });
  const file = emptyPackage();
  addSheets(file, sheets);
  return bytesSource(name, file.parts.saveAtOnce());
}

export const FORMATS: Record<string, (tables: Record<string, Grid>, part: string) => LogSource[]> =
  {
    commas: (tables, part) =>
      Object.entries(tables).map(([name, grid]) => text(`${name} ${part}.csv`, grid, ",")),
    "semicolons and decimal commas": (tables, part) =>
      Object.entries(tables).map(([name, grid]) =>
        text(`${name} ${part}.csv`, grid, ";", (cell) =>
          typeof cell === "number" ? `${cell}`.replace(".", ",") : cell,
        ),
      ),
    workbook: (tables, part) => [workbook(`${part}.xlsx`, tables)],
  };

/** Fields parted by spaces cannot be blank, so each series has a file. */
export const spaced = (tags: readonly Tag[], part: string) =>
  tags.map((tag, at) => text(`${part}${at}.txt`, wide([tag]), "   "));
