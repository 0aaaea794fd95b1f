/** The curve from closure to the end of crediting, with the campaigns on it. */
import type { Project } from "../frame";
import {
  cell,
  f,
  signed,
  table,
  type Column,
  type Expression,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import type { Campaigns } from "./campaigns";
import { flowOnCurve } from "./formulas";

const CURVE_POINTS = 21;
const CHART = { column: 6, columns: 6, rows: 22 };

/** The curve's points: years since closure, and m³/day. */
export interface Curve {
  readonly years: Ref;
  readonly flows: Ref;
}

/** With campaigns, `band` gives the column of each end of the fit's band. It is read at the end. */
export function declineChart(
  sheet: Sheet,
  { symbols }: Project,
  campaigns: Campaigns | undefined,
  band: (end: "low" | "high") => Ref | undefined,
): Curve {
  const isReady = symbols.isReady("{AMM_s}{b}{D_i}{t_to}");
  const measured = campaigns?.columns.years.area.rows ?? 0;
  // A chart takes "" for text, and then numbers its points: a spare row repeats the first instead.
  const point = (key: "years" | "corrected", row: number): Term => {
    const [own, first] = [row, 0].map((index) => campaigns?.row(index)[key] ?? 0);
    return f`IF(ISNUMBER(${own}),${own},N(${first}))`;
  };
  // The points crowd toward closure, where the curve bends most.
  const time = (number: Ref, all: Ref): Expression =>
    f`IF(${isReady},${symbols.formula("{t_to}")}*((${number}-1)/(ROWS(${all})-1))^2,0)`;
  const edge = (end: "low" | "high", heading: string): Column<string> | undefined =>
    campaigns && { ...signed(0), heading, value: (_, row) => () => band(end)?.cell(row) ?? null };
  sheet.section("The curve (eq. 8)");
  if (campaigns) sheet.note("The chart's points. A campaign that is not in use repeats the first.");
  const top = sheet.cursor;
  const { columns } = table(sheet, {
    rows: CURVE_POINTS,
    rowKey: (row) => String(row + 1),
    columns: {
      number: {
        heading: "Point",
        align: "left",
        value: ({ number }) => f`N(${number.cell(-1)})+1`,
      },
      years: {
        ...signed(2),
        heading: "Time, t\nyears",
        value: (row, _, all) => time(row.number, all.number),
      },
      curve: {
        ...signed(0),
        heading: "Curve\nm³/day",
        value: ({ years }) => f`IF(${isReady},${flowOnCurve(symbols, years)},0)`,
      },
      points: campaigns && { ...signed(0), heading: "Campaigns\nm³/day" },
      low: edge("low", "Band, low\nm³/day"),
      high: edge("high", "Band, high\nm³/day"),
    },
  });
  for (let row = 0; row < measured; row++) {
    sheet.row([
      `Campaign ${row + 1}`,
      cell("formula", f`${point("years", row)}`, signed(2)),
      cell("label", null),
      cell("formula", f`${point("corrected", row)}`, signed(0)),
    ]);
  }
  const [years, curve, points, low, high] = (
    ["years", "curve", "points", "low", "high"] as const
  ).map((key) => columns[key]?.rows(0, CURVE_POINTS + measured));
  sheet.chart(
    {
      kind: "scatter",
      title: "Methane flow without the project",
      categoryTitle: "Years since closure",
      valueTitle: "m³/day",
      categories: years,
      series: [
        { name: "Curve", values: curve },
        ...(points
          ? [
              { name: "Campaigns", values: points },
              { name: "Band, low", values: low },
              { name: "Band, high", values: high },
            ]
          : []),
      ],
    },
    { ...CHART, row: top + 1 },
  );
  return { years: columns.years, flows: columns.curve };
}
