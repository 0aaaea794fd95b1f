/** The site's electricity by month: meters against invoices, of which the one that claims less counts. */
import { sum } from "../../src/series";
import type { Project } from "../frame/project";
import { hoursIn } from "../hours/period";
import {
  amount,
  DATE,
  f,
  table,
  verdictOf,
  type Check,
  type Column,
  type Expression,
  type Finding,
  type Ref,
  type Refs,
  type Sheet,
  type Term,
} from "../kit";
import { VERDICTS } from "../roles";
import type { Device } from "./devices";
import type { Site } from "./metered";
import type { Months } from "./months";
import type { DeviceKind } from "./names";
import { keyOf, stretchesOf } from "./spans";
import { relayed, verdictRow, worstOf } from "./verdicts";

export const ELECTRICITY_WIDTHS: readonly number[] = [14, 14, 14, 14, 14, 14, 60];

/** Billing days seldom match a month's, so an invoice may differ by this much. */
const TOLERANCE = 0.05;
const EXAMPLE_INVOICED = 0.998;

export type Flow = "supplied" | "drawn";
type Key = "from" | "to" | "first" | "second" | "invoiced" | "counted" | "verdict";

export interface Balance {
  readonly meters: readonly Device[];
  /** MWh. */
  readonly counted: (from: Term, to: Term) => Expression;
  /** The months that can be neither measured nor read from an invoice. */
  readonly lacking: (from: Term, to: Term) => Expression;
  readonly check: Check;
}

/** The devices whose meters give a flow of electricity. */
export function metersOfFlow(project: Project, devices: readonly Device[], flow: Flow): Device[] {
  const of = (kind: DeviceKind): Device[] => devices.filter((device) => device.kind === kind);
  if (flow === "drawn") return of("import");
  if (!project.displaced.includes("power")) return [];
  const engines = of("engine").filter(({ outputs }) => outputs.includes("power"));
  // The engines' meters bound the export only if they see all that is generated.
  const seeAll = engines.length === of("engine").length && !project.hasOxidiser;
  return [...(seeAll || of("export").length === 0 ? engines : []), ...of("export")];
}

function findingsOf(flow: Flow, kinds: ReadonlySet<DeviceKind>, row: Refs<Key>): Finding[] {
  const { first, second, invoiced } = row;
  const isBlank = f`${invoiced}=""`;
  const refused: Finding = {
    when: f`COUNTA(${invoiced})>COUNTIF(${invoiced},">=0")`,
    verdict: "fail",
    says: "enter MWh, 0 or more",
  };
  const differs = (when: Expression): Finding => ({
    when,
    verdict: "warning",
    says: "invoice and meter differ",
  });
  const unbilled: Finding = { when: isBlank, verdict: "warning", says: "enter the invoice" };
  const isFar = f`ABS(${invoiced}-${second})>${TOLERANCE}*${second}`;
  if (flow === "drawn") {
    const says = "the meter has gaps, so enter the invoice";
    return [
      refused,
      { when: f`AND(${first}>0,${isBlank})`, verdict: "incomplete", says },
      unbilled,
      differs(f`AND(${first}=0,${isFar})`),
    ];
  }
  if (!kinds.has("export")) return [refused, differs(f`${invoiced}>(1+${TOLERANCE})*${first}`)];
  const excess: Finding = {
    when: f`${second}>(1+${TOLERANCE})*${first}`,
    verdict: "warning",
    says: "more is exported than generated",
  };
  return [refused, ...(kinds.has("engine") ? [excess] : []), unbilled, differs(isFar)];
}

export function addBalance(
  sheet: Sheet,
  site: Site,
  months: Months,
  flow: Flow,
  meters: readonly Device[],
): Balance {
  const { project, example, register } = site;

  const grain = meters.some((meter) => meter.grain === "years") ? "years" : "months";
  const stretches = stretchesOf(project, grain, { first: project.firstDay, last: project.lastDay });
  // An export meter that is added later must not take the earlier months' electricity away.
  const kindsIn = (index: number): Set<DeviceKind> => {
    const { first, last } = stretches[index];
    const counts = ({ kind, service }: Device): boolean =>
      kind !== "export" || (service.first <= last && service.last >= first);
    return new Set(meters.filter(counts).map(({ kind }) => kind));
  };
  const billed = flow === "drawn" ? "import" : "export";
  const total = (
    key: "power" | "hours" | "covered",
    kind: DeviceKind,
    { from, to }: Refs<Key>,
  ): Expression => months.sum(key, from, to, months.columns.kind, kind);
  const metered = (kind: DeviceKind, heading: string): Column<Key> => ({
    heading: `${heading}\n(MWh)`,
    ...amount(3),
    role: "formula",
    value: (row, index) => (kindsIn(index).has(kind) ? total("power", kind, row) : null),
  });
  const gaps: Column<Key> = {
    heading: "Hours not\nmetered",
    ...amount(0),
    value: (row) => {
      const hours = f`(${row.to}-${row.from}+1)*${register.units.hoursPerDay}`;
      return f`MAX(${hours},${total("hours", billed, row)})-${total("covered", billed, row)}`;
    },
  };
  const invoice = (index: number): number | null => {
    const days = stretches[index];
    const hours = Array.from({ length: hoursIn(days) }, (_, hour) => hour);
    if (!example || !kindsIn(index).has(billed)) return null;
    const billing = meters.filter(({ kind }) => kind === billed);
    const mwh = sum(
      billing.flatMap((meter) => hours.map((hour) => example.electricity(meter, days, hour))),
    );
    return Number((mwh * EXAMPLE_INVOICED).toFixed(2));
  };
  const date = { ...DATE, align: "left" } as const;
  const title = flow === "drawn" ? "Electricity drawn" : "Electricity supplied";
  sheet.section(title);
  const verdict = verdictRow(sheet, `${title}: all months`, () => worstOf(columns.verdict), 5);
  const columns: Refs<Key> = table<Key>(sheet, {
    key: title,
    rows: stretches.length,
    rowKey: (index) => keyOf(stretches[index]),
    columns: {
      from: { heading: "First day", ...date, value: (_, index) => stretches[index].first },
      to: { heading: "Last day", ...date, value: (_, index) => stretches[index].last },
      first: flow === "drawn" ? gaps : metered("engine", "Generated"),
      second: metered(billed, flow === "drawn" ? "Imported" : "Exported"),
      invoiced: {
        heading: "Invoiced\n(MWh)",
        ...amount(3),
        role: "optional",
        value: (_, index) => invoice(index),
      },
      counted: {
        heading: "Counted\n(MWh)",
        ...amount(3),
        value: ({ first, second, invoiced }) =>
          flow === "drawn" ? f`MAX(${second.to(invoiced)})` : f`MIN(${first.to(invoiced)})`,
      },
      verdict: {
        heading: "Cross-check",
        align: "center",
        role: "check",
        value: (row, index) => verdictOf(findingsOf(flow, kindsIn(index), row)),
      },
    },
  }).columns;
  sheet.book.name(`Site_${flow}`, columns.from.to(columns.verdict));
  const within = (from: Term, to: Term): Expression =>
    f`${columns.from},">="&${from},${columns.to},"<="&${to}`;
  const lacks: Ref = columns.verdict;
  return {
    meters,
    counted: (from, to) => f`SUMIFS(${columns.counted},${within(from, to)})`,
    lacking: (from, to) => f`COUNTIFS(${lacks},${`${VERDICTS.incomplete}*`},${within(from, to)})`,
    check: relayed(`what is ${flow} agrees with its invoices`, verdict),
  };
}
