/** A stream's sheet of hours with its checks. */
import { HOURS_PER_DAY, MINUTES_PER_HOUR } from "../../src/dates";
import { KG_PER_TONNE } from "../../src/units";
import { cell, f, type Book, type Check, type Finding, type Ref, type Sheet } from "../kit";
import { hourSheet, MISSING, NO_RECORD, type HourSheetSpec } from "./hourSheet";
import { checkHoursPeriod, type Period } from "./period";
import { NO_SPILL, type HourRefs, type Stream } from "./stream";

export interface Hours {
  readonly stream: Stream;
  readonly period: Period;
  readonly columns: HourRefs;
  readonly kgPerTonne: Ref;
  readonly checks: readonly Check[];
}

/** No function reads the share of v04, and a pasted 95 for 95% would destroy more than was sent. */
function shareFindings({ flame_share, limits_share }: Partial<HourRefs>): Finding[] {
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

function minuteFindings(columns: HourRefs): Finding[] {
  const { minutes_flame, minutes_hot }: Partial<HourRefs> = columns;
  const [logged, minutes] = [columns.minutes_logged, minutes_flame ?? minutes_hot];
  const tooMany = minutes ? f`(${minutes}>${logged})+` : f``;
  const faults = f`${tooMany}(${logged}>${MINUTES_PER_HOUR})+(${logged}<=0)*(${columns.flow}>0)`;
  return [
    {
      when: f`SUMPRODUCT((${logged}<>"")*(${faults}))>0`,
      verdict: "fail",
      says: "an hour has more than its minutes logged allow",
    },
  ];
}

function hourChecks({ name, mostEfficiency }: Stream, columns: HourRefs): Check[] {
  const { hour, flow, metered, methane, efficiency, reason } = columns;
  const counted = (text: string, says: string): Finding[] => {
    const count = f`COUNTIF(${reason},${text})`;
    return [{ when: f`${count}>0`, verdict: "warning", says: f`${count}&${says}` }];
  };
  const fails = (when: Finding["when"], says: string): Finding => ({ when, verdict: "fail", says });
  const checks: Record<string, Finding[]> = {
    "every hour has its flow and methane": [
      { when: f`COUNTA(${flow})=0`, verdict: "incomplete", says: "enter or import the hours" },
      ...counted(MISSING, " of the hours are missing, and are not credited"),
    ],
    "every hour with gas has its other readings": counted(
      NO_RECORD,
      " of the hours have a blank reading that their efficiency needs",
    ),
    "every share is one": shareFindings(columns),
    "minutes and gas lie within the minutes logged": minuteFindings(columns),
    "every reading is accepted": [
      fails(
        f`ISERROR(SUM(${[methane, efficiency]}))`,
        "a reading was refused; the first hour of its month gives the reason",
      ),
    ],
    "every hour is calculated": [
      fails(f`COUNTA(${[metered, efficiency]})<2*ROWS(${hour})`, NO_SPILL),
    ],
    "every hour has one row": [
      fails(
        f`ROWS(${hour})<>ROUND((MAX(${hour})-MIN(${hour}))*${HOURS_PER_DAY},0)+1`,
        "rows were added to the hours or deleted from them; undo that",
      ),
    ],
    "no hour has a higher efficiency than its rules allow": [
      fails(
        f`COUNTIF(${efficiency},">"&${mostEfficiency + 1e-9})>0`,
        `one is above ${Math.round(mostEfficiency * 100)}%; correct its readings, or restore its formula`,
      ),
    ],
  };
  return Object.entries(checks)
    .filter(([, findings]) => findings.length > 0)
    .map(([label, findings]) => ({ label: `${name}: ${label}`, findings }));
}

/** Rows for the constants that formulas need, under each of the prefixes. */
export function unitRows(
  sheet: Sheet,
  prefixes: readonly string[],
): { kgPerTonne: Ref; hoursPerDay: Ref } {
  sheet.section("Units");
  return {
    kgPerTonne: unitRow(sheet, "Kilograms in a tonne", KG_PER_TONNE, prefixes, "kg_per_t"),
    hoursPerDay: unitRow(sheet, "Hours in a day", HOURS_PER_DAY, prefixes, "h_per_day"),
  };
}

export function unitRow(
  sheet: Sheet,
  label: string,
  value: number,
  prefixes: readonly string[],
  key: string,
): Ref {
  const [, place] = sheet.row([cell("label", label, { span: 3 }), cell("label", value)]);
  return prefixes.map((prefix) => sheet.book.name(`${prefix}_${key}`, place))[0];
}

export function metering(book: Book, spec: HourSheetSpec & { readonly kgPerTonne: Ref }): Hours {
  const { stream, period, kgPerTonne, destruction } = spec;
  checkHoursPeriod(period);
  const { columns, checks } = hourSheet(book, spec);
  const all = [...hourChecks(stream, columns), ...checks, ...(destruction.checks ?? [])];
  return { stream, period, columns, kgPerTonne, checks: all };
}
