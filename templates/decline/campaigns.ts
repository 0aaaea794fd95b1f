/** Para 55: each campaign's line of flow against pressure, read at the annual mean pressure. */
import { countAccepted, type Project } from "../frame";
import { DATE, f, signed, table, verdictOf } from "../kit";
import type { Column, Expression, Refs, Sheet, Table, Term } from "../kit";
import type { ExampleMine } from "./example";
import { decimalYear, flowOnCurve } from "./formulas";
import { DECLINE_NAMES, type DeclineOptions } from "./options";
import type { Readings } from "./readingsSheet";

const ROWS = { campaigns: 8, unbroken: 13 };

type Key =
  | "first"
  | "last"
  | "count"
  | "time"
  | "pressure"
  | "flow"
  | "slope"
  | "years"
  | "corrected"
  | "curve"
  | "residual"
  | "status";
export type Campaigns = Table<Key>;

export function campaignTable(
  sheet: Sheet,
  { symbols, example }: Project,
  { isRecent }: DeclineOptions,
  readings: Readings,
  mine: ExampleMine,
): Campaigns {
  const meanPressure = symbols.formula("{P_mean}");
  const within = ({ first, last }: Refs<Key>): Term[] => [
    [readings.time, f`">="&${first}`],
    [readings.time, f`"<"&(${last}+1)`],
  ];
  const isWithin = ({ first, last }: Refs<Key>): Term =>
    f`(${readings.time}>=${first})*(${readings.time}<${last}+1)`;
  const day = (heading: string, index: 0 | 1): Column<Key> => ({
    ...{ ...DATE, heading, role: "optional" },
    value: (_, row) => (example ? mine.campaigns[row]?.[index] : null),
  });
  /** Empty until the cell that it `needs` holds a number. */
  const worked = (
    heading: string,
    decimals: number,
    needs: Key,
    formula: (row: Refs<Key>) => Term,
  ): Column<Key> => ({
    ...signed(decimals),
    heading,
    value: (row) => f`IF(ISNUMBER(${row[needs]}),${formula(row)},"")`,
  });
  const slope = (row: Refs<Key>): Expression => {
    const [dp, dq] = [f`${readings.pressure}-${row.pressure}`, f`${readings.flow}-${row.flow}`];
    const spread = f`SUMPRODUCT(${isWithin(row)}*${dp}^2)`;
    const above = f`COUNTIFS(${within(row)},${readings.pressure},">"&${row.pressure})`;
    return f`IF(${above}>0,SUMPRODUCT(${isWithin(row)}*${dp}*${dq})/${spread},"")`;
  };
  const isReady = (row: Refs<Key>): Expression =>
    f`AND(${symbols.isReady("{P_mean}{Closure_year}")},${countAccepted(row.first.to(row.last), DATE)}=2,${readings.missing}=0)`;
  const onCurve = ({ years }: Refs<Key>): Expression =>
    f`IF(ISNUMBER(${symbols.formula("{D_i}")}),${flowOnCurve(symbols, years)},"")`;
  const status = (row: Refs<Key>): Expression => {
    const sides = f`SUMPRODUCT(${isWithin(row)}*SIGN(${readings.pressure}-${meanPressure}))`;
    const verdict = verdictOf([
      { when: f`N(${row.count})<3`, verdict: "incomplete", says: "no readings" },
      { when: f`${row.slope}=""`, verdict: "fail", says: "constant pressure" },
      { when: f`${row.years}<0`, verdict: "fail", says: "before closure" },
      { when: f`${row.corrected}<=0`, verdict: "fail", says: "no flow" },
      { when: f`${row.slope}>0`, verdict: "warning", says: "rises with pressure" },
      { when: f`ABS(${sides})=${row.count}`, verdict: "warning", says: "extrapolated" },
    ]);
    return f`IF(COUNTA(${row.first},${row.last})=0,"",${verdict})`;
  };
  return table<Key>(sheet, {
    rows: isRecent ? ROWS.unbroken : ROWS.campaigns,
    columns: {
      first: day("First day", 0),
      last: day("Last day", 1),
      count: {
        ...signed(0),
        heading: "Readings",
        value: (row) => f`IF(${isReady(row)},COUNTIFS(${within(row)}),"")`,
      },
      time: {
        ...DATE,
        heading: "Middle",
        value: (row) => f`IF(N(${row.count})>0,AVERAGEIFS(${readings.time},${within(row)}),"")`,
      },
      pressure: worked(
        "Pressure\nkPa",
        2,
        "time",
        (row) => f`AVERAGEIFS(${readings.pressure},${within(row)})`,
      ),
      flow: worked(
        "Flow\nm³/day",
        0,
        "time",
        (row) => f`AVERAGEIFS(${readings.flow},${within(row)})`,
      ),
      slope: worked("Slope\nm³/day/kPa", 0, "time", slope),
      years: {
        ...worked(
          "Time, t\nyears",
          3,
          "slope",
          ({ time }) => f`${decimalYear(time)}-${symbols.formula("{Closure_year}")}`,
        ),
        name: DECLINE_NAMES.years,
      },
      corrected: {
        ...worked(
          "At P_mean\nm³/day",
          0,
          "slope",
          (row) => f`${row.flow}+${row.slope}*(${meanPressure}-${row.pressure})`,
        ),
        name: DECLINE_NAMES.flows,
      },
      curve: worked("Curve\nm³/day", 0, "years", onCurve),
      residual: worked("Residual\nm³/day", 0, "curve", (row) => f`${row.corrected}-${row.curve}`),
      status: { heading: "Status", role: "check", align: "center", value: status },
    },
  });
}
