/** The hourly readings of option I, in one list. */
import { LACKING, lackingIn, type Project } from "../frame";
import { amount, between, cell, DATE, HOUR, table, type Kind, type Ref } from "../kit";
import type { DeclineOptions } from "./options";

const ROWS = { campaigns: 1000, unbroken: 8808 };
export const BAROMETER: Kind = between(
  50,
  120,
  "0.00",
  "Enter absolute pressure in kPa: about 101.",
);
const KINDS = { time: { ...DATE, ...HOUR }, pressure: BAROMETER, flow: amount(0) };

export interface Readings {
  readonly sheet: string;
  readonly time: Ref;
  readonly pressure: Ref;
  readonly flow: Ref;
  /** The count of cells that are lacking or out of range; 1 if there is no reading. */
  readonly missing: Ref;
}

export function readingsSheet(
  { book }: Project,
  { isRecent }: DeclineOptions,
  examples: readonly (readonly number[])[],
): Readings {
  const sheet = book.sheet("Mine readings", {
    widths: [30, 30, 30],
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Readings at the abandoned mine");
  sheet.note(
    "Hourly or more often, earliest first, from before the project drew any gas. Give the flow " +
      "of methane alone, at reference conditions. For more rows, insert them above the last.",
  );
  sheet.sourceRow();
  const count = cell("formula", () => lackingIn({ time, pressure, flow }, KINDS), LACKING);
  const [, missing] = sheet.row(["Entries missing", count]);
  const typed = (index: number, heading: string, kind: Kind, name: string) =>
    ({
      ...kind,
      heading,
      name,
      role: "optional",
      value: (_: unknown, row: number) => examples[row]?.[index],
    }) as const;
  const { time, pressure, flow } = table(sheet, {
    rows: isRecent ? ROWS.unbroken : ROWS.campaigns,
    freeze: 0,
    columns: {
      time: typed(0, "Date and time", KINDS.time, "Mine_time"),
      pressure: typed(1, "Barometric pressure\nkPa", KINDS.pressure, "Mine_kPa"),
      flow: typed(2, "Methane flow\nm³/day", KINDS.flow, "Mine_flow"),
    },
  }).columns;
  return { sheet: sheet.name, time, pressure, flow, missing: missing.fixed };
}
