/**
 * How sure option I's forecast is. The fit's uncertainty is carried to the logarithm of the flow by
 * its derivatives in b and in ln D_i (the delta method), so the band never falls below 0.
 */
import { UNITS, type Part, type Project } from "../frame";
import { cell, f, signed, table } from "../kit";
import type { Check, Column, Expression, Kind, Ref, Refs, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import type { Curve } from "./chart";
import type { Measured } from "./measured";
import { DECLINE_NAMES, type DeclineOptions } from "./options";

/** The data bear a forecast whose range ends no further than this under what is credited. */
export const TOLERATED = 0.2;
/** Under this b × D_i × t, the derivative in b is its limit: the full form loses its digits. */
const NEAR_EXPONENTIAL = 1e-5;
const SMALL: Kind = { numberFormat: "0.000E+00", align: "right" };

type Key = "years" | "weight" | "byB" | "byRate";

export interface Range {
  /** At each of the curve's points, m³/day. */
  readonly low: Ref;
  readonly high: Ref;
  readonly part: Part;
}

interface Context {
  readonly sheet: Sheet;
  readonly project: Project;
  /** A figure, or 0 while the fit has no standard errors. */
  readonly ifFitted: (figure: Term) => Expression;
  readonly limit: Ref;
}

function line(sheet: Sheet, label: string, value: Term, kind: Kind, name?: string): Ref {
  const figure = cell(name ? "total" : "formula", f`${value}`, { ...kind, name });
  return sheet.row([cell("label", label, { span: 4 }), figure])[1].fixed;
}

function derivatives(
  { project, ifFitted, limit }: Context,
  time: (index: number) => Term,
  weight: { heading: string; value: (index: number) => Term },
): Record<Key, Column<Key>> {
  const [b, rate] = ["{b}", "{D_i}"].map((text) => project.symbols.formula(text));
  return {
    years: { ...signed(3), heading: "Time, t\nyears", value: (_, index) => ifFitted(time(index)) },
    weight: {
      ...signed(0),
      heading: weight.heading,
      value: (_, index) => ifFitted(weight.value(index)),
    },
    byB: {
      ...signed(5),
      heading: "∂ ln q\n/ ∂ b",
      value: ({ years }) => {
        const [x, u] = [f`${rate}*${years}`, f`${b}*${rate}*${years}`];
        return ifFitted(f`IF(${u}<${limit},${x}^2/2,(LN(1+${u})-${u}/(1+${u}))/${b}^2)`);
      },
    },
    byRate: {
      ...signed(5),
      heading: "∂ ln q\n/ ∂ ln D_i",
      value: ({ years }) => ifFitted(f`-${rate}*${years}/(1+${b}*${rate}*${years})`),
    },
  };
}

/** Hands back the half-width of the band in ln q, for a point with these derivatives. */
function writeFit(
  context: Context,
  { hasInitialFlow }: DeclineOptions,
  { fit, campaigns }: Measured,
): (byB: Term, byRate: Term) => Expression {
  const { sheet, project, ifFitted } = context;
  const { years, curve, corrected } = campaigns.columns;
  sheet.section("The campaigns");
  const { weight, byB, byRate } = table<Key>(sheet, {
    rows: years.area.rows,
    rowKey: (index) => String(index + 1),
    columns: derivatives(context, (index) => f`N(${years.cell(index)})`, {
      heading: "Weight\nq²",
      value: (index) => f`N(${curve.cell(index)})^2`,
    }),
  }).columns;
  sheet.section("What they determine");
  const worked = (label: string, figure: Term): Ref => line(sheet, label, ifFitted(figure), SMALL);
  const freedom = f`COUNT(${corrected})-2${hasInitialFlow ? f`` : f`-1`}`;
  const student = f`TINV(1-${project.symbols.formula("{Confidence}")},${freedom})`;
  const scatter = worked(
    "Scatter of the campaigns times Student's t, m³/day",
    f`${student}*SQRT(${fit.cell(0, 3).fixed}/${freedom})`,
  );
  // A fitted AMM_s takes up the mean of each derivative. A known one leaves the derivatives whole.
  const free = (figure: Term): Term => (hasInitialFlow ? 0 : figure);
  const level = worked("Variance factor of the level", free(f`1/SUM(${weight})`));
  const [meanB, meanRate] = [byB, byRate].map((column, index) =>
    worked(`Centre of derivative ${index + 1}`, f`${level}*SUMPRODUCT(${weight},${column})`),
  );
  const [b, rate] = [f`${byB}-${meanB}`, f`${byRate}-${meanRate}`];
  const bb = worked("Weighted squares of derivative 1", f`SUMPRODUCT(${weight}*${b}^2)`);
  const br = worked("Weighted products of the two", f`SUMPRODUCT(${weight}*${b}*${rate})`);
  const rr = worked("Weighted squares of derivative 2", f`SUMPRODUCT(${weight}*${rate}^2)`);
  return (ownB, ownRate) => {
    const [x, y] = [f`${ownB}-${meanB}`, f`${ownRate}-${meanRate}`];
    const shape = f`(${rr}*${x}^2-2*${br}*${x}*${y}+${bb}*${y}^2)/(${bb}*${rr}-${br}^2)`;
    return f`${scatter}*SQRT(ABS(${level}+${shape}))`;
  };
}

function writeBand(
  context: Context,
  curve: Curve,
  spreadOf: (byB: Term, byRate: Term) => Expression,
): Refs<"low" | "high"> {
  const { sheet, project, ifFitted } = context;
  const ceiling = project.symbols.formula("2*{AMM_s}");
  sheet.section("The band, drawn up to twice the flow at closure");
  const { columns } = table<Key | "spread" | "low" | "high">(sheet, {
    rows: curve.years.area.rows,
    rowKey: (index) => String(index + 1),
    columns: {
      ...derivatives(context, (index) => curve.years.cell(index), {
        heading: "Curve, q\nm³/day",
        value: (index) => curve.flows.cell(index),
      }),
      spread: {
        ...signed(4),
        heading: "Half-width\nin ln q",
        value: ({ byB, byRate }) => ifFitted(spreadOf(byB, byRate)),
      },
      low: {
        ...signed(0),
        heading: "Low\nm³/day",
        value: ({ weight, spread }) => f`${weight}*EXP(-${spread})`,
      },
      high: {
        ...signed(0),
        heading: "High\nm³/day",
        value: ({ weight, spread }) =>
          ifFitted(f`${weight}*EXP(MIN(${spread},LN(${ceiling}/${weight})))`),
      },
    },
  });
  project.book.name(DECLINE_NAMES.band, columns.years.to(columns.high));
  return columns;
}

export function rangeSheet(
  project: Project,
  options: DeclineOptions,
  measured: Measured,
  curve: Curve,
): Range {
  const { book, symbols, periods } = project;
  const sheet = book.sheet("Decline range", {
    widths: Array<number>(7).fill(16),
    orientation: "portrait",
  });
  sheet.title("How sure the forecast is");
  sheet.note(
    "Nothing is typed here. The range follows from the scatter of the campaigns about the curve. " +
      "It is approximate where it is wide, and it assumes that eq. 8 holds for the whole period.",
  );
  const hasErrors = f`AND(ISNUMBER(${measured.fit.cell(0, 6).fixed}),${symbols.isReady("{Confidence}{t_to}")})`;
  const status = f`IF(${hasErrors},${VERDICTS.pass},${VERDICTS.incomplete})`;
  const label = cell("label", "There are more campaigns than unknowns", { span: 4 });
  const fitted = sheet.row([label, cell("check", status, { align: "right" })])[1].fixed;
  const ifFitted = (figure: Term): Expression => f`IF(${fitted}=${VERDICTS.pass},${figure},0)`;

  sheet.section("Methane that the mine would have released over the period, tCH4");
  const isWhole = symbols.formula("COUNT({all AMM_DC,y})=COLUMNS({all AMM_DC,y})");
  const isKnown = f`AND(${fitted}=${VERDICTS.pass},${isWhole})`;
  const result = (text: string, figure: Term, name: string): Ref =>
    line(sheet, text, f`IF(${isKnown},${figure},${VERDICTS.incomplete})`, signed(0), name);
  const fit = symbols.formula("SUM({all AMM_DC,y})");
  result("By the fit", fit, DECLINE_NAMES.baseline);
  const low = result("Low end of the range", () => f`${fit}*EXP(-${spread})`, DECLINE_NAMES.low);
  const upper = (): Term => f`IFERROR(${fit}*EXP(${spread}),${"no limit"})`;
  const high = result("High end of the range", upper, DECLINE_NAMES.high);

  sheet.section("Working");
  const near = cell("label", "Under this b × D_i × t, the curve counts as exponential", {
    span: 4,
  });
  const limit = sheet.row([near, cell("label", NEAR_EXPONENTIAL, SMALL)])[1].fixed;
  const context = { sheet, project, ifFitted, limit };
  const spreadOf = writeFit(context, options, measured);
  sheet.section("The years of the forecast");
  const known = (symbol: string) => (year: number) => symbols.formula(`N({${symbol}})`, year);
  const years = table<Key>(sheet, {
    rows: periods.length,
    rowKey: (index) => String(index + 1),
    columns: derivatives(context, known("t_y"), {
      heading: "AMM_DC,y\ntCH4",
      value: known("AMM_DC,y"),
    }),
  }).columns;
  const [byB, byRate] = (["byB", "byRate"] as const).map((key, index) => {
    const mean = f`IF(SUM(${years.weight})>0,SUMPRODUCT(${years.weight},${years[key]})/SUM(${years.weight}),0)`;
    return line(sheet, `Their mean derivative ${index + 1}`, mean, SMALL);
  });
  const spread: Ref = line(sheet, "Half-width in ln q", ifFitted(spreadOf(byB, byRate)), SMALL);
  const band = writeBand(context, curve, spreadOf);
  return {
    low: band.low,
    high: band.high,
    part: { parameters: { "Abandoned mine": [CONFIDENCE] }, checks: [borne(project, low, high)] },
  };
}

const CONFIDENCE = {
  symbol: "Confidence",
  name: "Decline_confidence",
  description: "Confidence of the forecast's range",
  unit: UNITS.share,
  forChecksOnly: true,
  default: { value: 0.95, source: "the customary level" },
  limits: { min: 0.9, max: 0.999, by: "the customary levels" },
};

function borne({ symbols }: Project, low: Ref, high: Ref): Check {
  const credited = symbols.formula("SUM({all AMM_y})");
  const rounded = (figure: Term): Term => f`IFERROR(ROUND(${figure},0),${figure})`;
  return {
    label: `The campaigns bear the forecast: its range ends within ${100 * TOLERATED}% under the AMM credited`,
    findings: [
      {
        when: f`IF(ISNUMBER(${low}),${low}<${1 - TOLERATED}*${credited},FALSE)`,
        verdict: "warning",
        says: f`${"the baseline may be from "}&ROUND(${low},0)&${" to "}&${rounded(high)}&${" tCH4, and "}&ROUND(${credited},0)&${" is credited: measure for longer"}`,
      },
    ],
  };
}
