/** Settles the order of day, month and year from the dates themselves, or asks. */
import { isoDate } from "../../src/dates";
import { DATE_ORDERS, type DateOrder } from "../settings";
import { dayOf, timestampIn, type WrittenDate } from "../text/timestamps";
import { DAY } from "../time";
import { type Doubts, listed, quoted } from "./doubts";
import { placeOf, type Sample } from "./sample";

export const ORDER_NAMES: Readonly<Record<DateOrder, string>> = {
  dmy: "day first",
  mdy: "month first",
  ymd: "year first",
};

interface SeenDate extends WrittenDate {
  readonly cell: string;
  readonly line: number;
}

export interface DateEvidence {
  readonly sample: Sample;
  /** The dates whose spelling leaves the order open, each once. */
  readonly dates: readonly SeenDate[];
  /** The orders that the file allows. */
  readonly orders: readonly DateOrder[];
}

const fits = (date: WrittenDate, order: DateOrder): boolean => dayOf(date, order) > 0;

/** "Date (MM/DD/YYYY)", and the same in German, Spanish, Polish and Russian letters. */
function orderInHeading(text: string): DateOrder | undefined {
  const letters = /(\p{L})\1+[./-](\p{L})\2+[./-](\p{L})\3+/u.exec(text.toLowerCase());
  const parts = letters?.slice(1).map((letter) => {
    if ("dtд".includes(letter)) return "d";
    return "mм".includes(letter) ? "m" : "y";
  });
  return DATE_ORDERS.find((order) => order === parts?.join(""));
}

/** From one date to the next, the year cannot be what changes most often. */
function hasSteadyYear(dates: readonly SeenDate[], order: DateOrder): boolean {
  const changes = (part: string): number => {
    const field = order.indexOf(part);
    return dates.filter((date, at) => at > 0 && date.fields[field] !== dates[at - 1].fields[field])
      .length;
  };
  return changes("y") <= changes("d") + changes("m");
}

export function dateEvidence(sample: Sample, column: number): DateEvidence {
  const seen = new Map<string, SeenDate>();
  for (const { line, cells } of sample.rows) {
    const cell = cells[column] ?? "";
    const date = /^\d{4}-/.test(cell) ? undefined : timestampIn(cell)?.date;
    if (!date || date.orders.length === 1 || seen.has(date.fields.join())) continue;
    seen.set(date.fields.join(), { ...date, cell, line });
  }
  const dates = [...seen.values()];
  const possible = DATE_ORDERS.filter((order) => dates.every((date) => fits(date, order)));
  const steady = possible.filter((order) => hasSteadyYear(dates, order));
  const orders = steady.length > 0 ? steady : possible;
  const labels = [sample.headings, ...sample.unitRows].map((cells) => cells[column] ?? "");
  const stated = orderInHeading(labels.join(" "));
  return { sample, dates, orders: stated && orders.includes(stated) ? [stated] : orders };
}

function ask(evidence: DateEvidence, orders: readonly DateOrder[], text: string, to: Doubts): void {
  const choices = orders.map((order) => {
    const days = evidence.dates.map((date) => dayOf(date, order) / DAY).filter((day) => day > 0);
    const ends = days.length > 0 ? [Math.min(...days), Math.max(...days)].map(isoDate) : [];
    return { value: order, label: `${ORDER_NAMES[order]}: ${[...new Set(ends)].join(" to ")}` };
  });
  to.ask("dateOrder", `${text} In which order are day, month and year?`, choices);
}

const where = ({ sample }: DateEvidence, date: SeenDate): string =>
  `${placeOf(sample, date.line)}: the date ${quoted(date.cell)}`;

/** The user's order, unless the file rules it out. */
function checked(evidence: DateEvidence, order: DateOrder, doubts: Doubts): DateOrder | undefined {
  const misfit = evidence.dates.find((date) => !fits(date, order));
  if (!misfit || evidence.orders.length === 0) return order;
  const text = `${where(evidence, misfit)} cannot be ${ORDER_NAMES[order]}.`;
  ask(evidence, evidence.orders, text, doubts);
  return undefined;
}

export function dateOrderOf(
  evidence: DateEvidence,
  all: readonly DateEvidence[],
  stated: DateOrder | undefined,
  doubts: Doubts,
): DateOrder | undefined {
  const { dates } = evidence;
  if (dates.length === 0) return undefined;
  // One logger writes its dates one way.
  const headings = evidence.sample.headings.join();
  const siblings = all.filter(({ sample }) => sample.headings.join() === headings);
  // An answer about one logger's files does not overrule another's that can be read one way only.
  const isAlone = siblings.length === all.length;
  if (stated && !isAlone && evidence.orders.length === 1) return evidence.orders[0];
  if (stated) return checked(evidence, stated, doubts);
  const shared = evidence.orders.filter((order) => siblings.every((s) => s.orders.includes(order)));
  const orders = shared.length > 0 ? shared : evidence.orders;
  if (orders.length === 0) {
    const clash = (["dmy", "mdy"] as const).map((one) => dates.find((date) => !fits(date, one)));
    const cells = [...new Set(clash)].map((date) => quoted(date?.cell ?? dates[0].cell));
    const text = `${evidence.sample.source.name}: no one order fits ${listed(cells, "and")}.`;
    ask(evidence, DATE_ORDERS, text, doubts);
    return undefined;
  }
  const open = dates.find((date) => new Set(orders.map((order) => dayOf(date, order))).size > 1);
  if (!open) return orders[0];
  if (open.isDotted && orders.includes("dmy") && !orders.includes("ymd")) {
    doubts.assume("dateOrder", "Dates written with points, as 01.02.2024, have the day first.");
    return "dmy";
  }
  const names = orders.map((order) => ORDER_NAMES[order]);
  ask(evidence, orders, `${where(evidence, open)} could be ${listed(names, "or")}.`, doubts);
  return undefined;
}
