import { MINUTES_PER_HOUR } from "../../../src/dates";
import {
  LEAST_CAMPAIGN_HOURS,
  LEAST_CAMPAIGNS,
  LEAST_MONTHS_APART,
  MINUTES_PER_DAY,
  SAMPLING_VERDICTS,
  UNBROKEN_WITHIN_MONTHS,
} from "../../../src/decline/sampling";
import {
  constant,
  FORMATS,
  series,
  sumOver,
  text,
  type Input,
  type NativeForm,
} from "../../native";

/** The first reading's gap runs from day 0. */
const GAP_FORMAT = '[>50000000]"first";[=0]"–";#,##0';

const minutes = (from: string, to: string): string => `ROUND((${to}-${from})*${MINUTES_PER_DAY},0)`;
const above = (column: Input, row: number): string => (row === 0 ? "0" : column.cell(row - 1, 0));

export const AMM_ATPRESSURE: NativeForm = ([pressure, flow, meanPressure], working) => {
  const readings = [series(pressure), series(flow)];
  // A blank row is no reading, which SLOPE and RSQ would not know of a row of zeros.
  const summed = (label: string, term: (p: string, q: string) => string): string =>
    working.value(
      label,
      sumOver(label, readings, (p, q) => `(${p}>0)*${term(p, q)}`),
    );
  const count = summed("Readings", () => "1");
  const meanP = working.value("Mean pressure", `${summed("Sum of pressures", (p) => p)}/${count}`);
  const meanQ = working.value(
    "Mean flow, m³/day",
    `${summed("Sum of flows", (_, q) => q)}/${count}`,
  );
  const pp = summed("Σ (p − mean)²", (p) => `(${p}-${meanP})^2`);
  const qq = summed("Σ (flow − mean)²", (_, q) => `(${q}-${meanQ})^2`);
  const pq = summed("Σ (p − mean) × (flow − mean)", (p, q) => `(${p}-${meanP})*(${q}-${meanQ})`);
  const corrected = `${meanQ}+${pq}/${pp}*(${constant(meanPressure)}-${meanP})`;
  return [[corrected, `${pq}/${pp}`, `IF(${qq}=0,0,${pq}^2/(${pp}*${qq}))`]];
};

export const AMM_SAMPLING: NativeForm = ([readings, closureDate, startDate], working) => {
  const [times, closure, start] = [series(readings), constant(closureDate), constant(startDate)];
  const cells = Array.from({ length: times.length }, (_, row) => times.at(row));
  let inUse = times.length;
  while (inUse > 1 && readings.columns === 1 && readings.stored(inUse - 1, 0) === null) inUse--;
  const down = { title: "Time of the reading", cells, format: FORMATS.time, inUse };
  /** A column that takes a row's time where `when` holds, and else repeats the cell above. */
  const latest = (label: string, when: (row: number, before: string) => string): Input =>
    working.grid({ label, format: FORMATS.time, down }, times.length, 1, (row, _, own) => {
      const before = row === 0 ? "0" : own(row - 1, 0);
      return `IF(${when(row, before)},${times.at(row)},${before})`;
    });
  const last = latest(
    "Latest reading between the two dates",
    (row) => `AND(${times.at(row)}>=${closure},${times.at(row)}<=${start})`,
  );
  const gap = working.grid(
    { label: "Minutes since the reading before", format: GAP_FORMAT },
    times.length,
    1,
    (row) => minutes(above(last, row), last.cell(row, 0)),
  );
  const run = latest(
    "Start of its unbroken run",
    (row) => `${gap.cell(row, 0)}>${MINUTES_PER_HOUR}`,
  );
  const counted = latest("End of the latest campaign that counts", (row, before) => {
    const began = `MAX(${run.cell(row, 0)},EDATE(${before},${LEAST_MONTHS_APART}))`;
    const step = gap.cell(row, 0);
    const isLong = `${minutes(began, last.cell(row, 0))}+${step}>=${LEAST_CAMPAIGN_HOURS * MINUTES_PER_HOUR}`;
    return `AND(${step}<=${MINUTES_PER_HOUR},${isLong})`;
  });
  const campaigns = working.grid(
    { label: "A campaign ends here (1)", format: FORMATS.count },
    times.length,
    1,
    (row) => `IF(${counted.cell(row, 0)}>${above(counted, row)},1,0)`,
  );
  const fromClosure = `(${run.reference}>0)*(${run.reference}<=INT(${closure})+1)`;
  const whole = working.value(
    { label: "Readings that end an unbroken run from closure to the start", format: FORMATS.whole },
    `SUMPRODUCT(${fromClosure}*(${minutes(last.reference, start)}<=${MINUTES_PER_HOUR}))`,
  );
  const count = working.value(
    { label: "Campaigns that count", format: FORMATS.whole },
    `SUM(${campaigns.reference})`,
  );
  const { met, tooFew, broken } = SAMPLING_VERDICTS;
  const later = `IF(${count}>=${LEAST_CAMPAIGNS},${text(met)},${text(tooFew)})`;
  const sooner = `IF(${whole}>0,${text(met)},${text(broken)})`;
  return `IF(INT(${start})>EDATE(${closure},${UNBROKEN_WITHIN_MONTHS}),${later},${sooner})`;
};
