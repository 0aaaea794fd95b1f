/** A stream's sheet of hours and its sheet of meters, and what other sheets can ask of them. */
import { HOURS_PER_DAY } from "../../src/dates";
import { KG_PER_TONNE } from "../../src/units";
import {
  cell,
  f,
  type Book,
  type Check,
  type Expression,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import { calibrationTables, METERS_SHEET } from "./calibrations";
import { hourSheet, MISSING, NO_RECORD, type Conditions } from "./hourSheet";
import { checkHoursPeriod, type Period } from "./period";
import type { Destruction, HourRefs, HoursOptions, Stream } from "./stream";

/** `from` and `to` are the first and the last day. */
type Between = (from: Term, to: Term) => Expression;

export interface Hours {
  readonly stream: Stream;
  readonly period: Period;
  readonly columns: HourRefs;
  readonly kgPerTonne: Ref;
  /** tCH4. */
  readonly sent: Between;
  /** tCH4, from the same hourly masses. */
  readonly unburnt: Between;
  /** Hours with no reading, those outside the sheet included. */
  readonly missing: Between;
  readonly checks: readonly Check[];
  /** True while any of the checks lacks an input. */
  readonly isIncomplete: Expression;
}

export interface MeteringSpec extends HoursOptions {
  readonly stream: Stream;
  /** Which way late calibrations move the methane: "down" or "up". */
  readonly direction: Term;
  /** May add its own tables to the sheet of meters. */
  readonly destruction: (meters: Sheet, period: Period) => Destruction;
}

/** No function reads the share of v04, and a pasted 95 for 95% would destroy more than was sent. */
function shareFindings({ flame_share, limits_share }: Partial<HourRefs>): Check["findings"] {
  const share = flame_share ?? limits_share;
  if (!share) return [];
  const sound = f`COUNTIF(${share},">=0")-COUNTIF(${share},">1")`;
  return [
    {
      when: f`${sound}+COUNTBLANK(${share})<ROWS(${share})`,
      verdict: "incomplete",
      says: "enter each share as a number from 0% to 100%",
    },
  ];
}

function hourChecks({ name }: Stream, columns: HourRefs): Check[] {
  const { hour, flow, methane, efficiency, reason } = columns;
  const counted = (text: string, says: string): Check["findings"][number] => {
    const count = f`COUNTIF(${reason},${text})`;
    return { when: f`${count}>0`, verdict: "warning", says: f`${count}&${says}` };
  };
  return [
    {
      label: `${name}: every hour has its readings`,
      findings: [
        { when: f`COUNTA(${flow})=0`, verdict: "incomplete", says: "enter or import the hours" },
        ...shareFindings(columns),
        counted(MISSING, " of the hours are missing, and earn nothing"),
        counted(NO_RECORD, " of the hours have a blank reading that their efficiency needs"),
      ],
    },
    {
      label: `${name}: every hour is calculated, once`,
      findings: [
        {
          when: f`ISERROR(SUM(${[methane, efficiency]}))`,
          verdict: "fail",
          says: "a reading was refused; the first hour of its month gives the reason",
        },
        {
          when: f`ROWS(${hour})<>ROUND((MAX(${hour})-MIN(${hour}))*${HOURS_PER_DAY},0)+1`,
          verdict: "fail",
          says: "rows were added to the hours or deleted from them; undo that",
        },
      ],
    },
  ];
}

/** A change from 0 to 20 °C after an import would take 6.8% off every mass, unseen. */
function referenceCheck({ name }: Stream, { reference, imported }: Conditions): Check {
  return {
    label: `${name}: volumes and density are at one temperature`,
    findings: [
      {
        when: f`AND(ISNUMBER(${imported}),${imported}<>${reference})`,
        verdict: "fail",
        says: f`"the logs were imported at "&${imported}&" °C; set T_ref back, or clear the readings and import them again"`,
      },
    ],
  };
}

function unitRows(sheet: Sheet, { name }: Stream): { kgPerTonne: Ref; hoursPerDay: Ref } {
  const row = (label: string, value: number, key: string): Ref =>
    sheet.row([
      cell("label", label, { span: 3 }),
      cell("label", value, { name: `${name}_${key}` }),
    ])[1];
  sheet.section("Units");
  return {
    kgPerTonne: row("Kilograms in a tonne", KG_PER_TONNE, "kg_per_t"),
    hoursPerDay: row("Hours in a day", HOURS_PER_DAY, "h_per_day"),
  };
}

export function metering(book: Book, spec: MeteringSpec): Hours {
  const { stream, period, direction } = spec;
  checkHoursPeriod(period);
  const meters = book.sheet(`${stream.name} meters`, METERS_SHEET);
  meters.title(`${stream.name}: calibrations`);
  const lastDay = (): Expression => f`MAX(${columns.hour})`;
  const calibrations = calibrationTables(meters, period, {
    direction,
    lastDay,
    subject: stream.name,
  });
  const destruction = spec.destruction(meters, period);
  const { kgPerTonne, hoursPerDay } = unitRows(meters, stream);
  const { columns, conditions } = hourSheet(book, {
    ...spec,
    destruction,
    factor: calibrations.factor,
  });

  const { hour, flow, ch4, methane, efficiency } = columns;
  // SUMIFS would pass over a month whose call is in error, unless it included the month's first hour.
  const sum = (from: Term, to: Term, values: Term): Expression =>
    f`SUMPRODUCT((${hour}>=${from})*(${hour}<${to}+1)*${values})`;
  const checks = [
    ...hourChecks(stream, columns),
    referenceCheck(stream, conditions),
    ...calibrations.checks,
    ...(destruction.checks ?? []),
  ];
  const lacks = checks.flatMap(({ findings }) =>
    findings.filter(({ verdict }) => verdict === "incomplete"),
  );
  return {
    stream,
    period,
    columns,
    kgPerTonne,
    sent: (from, to) => f`${sum(from, to, methane)}/${kgPerTonne}`,
    unburnt: (from, to) => f`${sum(from, to, f`${methane}*(1-${efficiency})`)}/${kgPerTonne}`,
    missing: (from, to) =>
      f`(${to}-${from}+1)*${hoursPerDay}-${sum(from, to, f`(${flow}<>"")*(${ch4}<>"")`)}`,
    checks,
    isIncomplete: f`OR(${lacks.map(({ when }) => when)})`,
  };
}
