import { DAYS_PER_YEAR } from "../../src/dates";
import { DAYS_OF_MONTHS, LEAP_DAY } from "../../src/methodologies/acm0008v05/thermalDemand";
import { CO2_PER_METHANE } from "../../src/methodologies/common";
import { NMHC_THRESHOLDS } from "../../src/methodologies/nmhc";
import { GJ_PER_MWH, GJ_PER_TJ } from "../../src/units";
import {
  choose,
  constant,
  FORMATS,
  greatest,
  lead,
  minus,
  numbered,
  plus,
  rowByRow,
  series,
  spillLike,
  sumOver,
  times,
  type NativeForm,
} from "../native";

export const ACMV5_NMHC: NativeForm = ([byVolume, byMass, methane, gas]) => {
  const { drained, VAM } = NMHC_THRESHOLDS;
  const threshold = choose(gas, { drained: `${drained}`, VAM: `${VAM}` }, "drained");
  return rowByRow(
    "r",
    [series(byVolume), series(byMass), series(methane)],
    (volume, nmhc, ch4) => `IF(${volume}>${threshold},${nmhc}/${ch4},0)`,
  );
};

export const ACMV5_PEMD: NativeForm = (inputs) =>
  sumOver(
    "CO2 from burning, t",
    inputs.map((input) => series(input)),
    (sent, efficiency, r, cef) => times(sent, efficiency, `${CO2_PER_METHANE}+${r}*${cef}`),
  );

export const ACMV5_PROFILE: NativeForm = ([history], working) => {
  const { rows, columns } = history;
  const years = Array.from({ length: columns }, (_, column) =>
    series(history.part({ row: 0, column, rows, columns: 1 })),
  );
  const step = {
    label: "Mean daily demand of each year, in the history's unit a day",
    how: "A year's demand over its days. The factor of a day is the highest, among the years, of its demand over that mean. A month's demand is first divided by its days.",
    across: history.captions("across") ?? numbered("Year", columns),
  };
  const means = working.grid(step, 1, columns, (_, year) => {
    const demand = years[year];
    const leapDay = rows > DAYS_PER_YEAR ? `IF(${demand.at(LEAP_DAY)}>0,1,0)` : "0";
    return `SUM(${demand.range()})/${plus(`${DAYS_PER_YEAR}`, leapDay)}`;
  });
  return Array.from({ length: rows }, (_, k) => {
    const highest = `MAX(${years.map((demand, year) => `${demand.at(k)}/${means.cell(0, year)}`).join()})`;
    return [rows === DAYS_OF_MONTHS.length ? `${highest}/${DAYS_OF_MONTHS[k]}` : highest];
  });
};

export const ACMV5_DISPLACED: NativeForm = ([demand, extracted, diverted, ncv]) => {
  const inputs = [series(demand), series(extracted), series(diverted)];
  const unmet = sumOver("Unmet thermal demand, tCH4", inputs, (needed, all, taken) =>
    greatest(0, `${needed}-(${all}-${taken})`),
  );
  return `${unmet}*${constant(ncv)}`;
};

export const ACMV5_DISCOUNT: NativeForm = (inputs) =>
  rowByRow(
    "LE_o (tCO2e)",
    inputs.map((input) => series(input)),
    (reductions, uncased, coal) => `${greatest(0, reductions)}*${plus(uncased, coal)}`,
  );

export const ACMV5_BEUSE: NativeForm = (
  [potentialT, mineGasT, capturedT, reachedIn, term],
  working,
) => {
  const [potential, mineGas, captured, reached] = [potentialT, mineGasT, capturedT, reachedIn].map(
    (input) => series(input),
  );
  const like = lead([potential, mineGas]);
  const [years, wells] = [like.length, captured.length / like.length];
  const across = like.across() ?? numbered("Year", years);
  const down = capturedT.captions("down") ?? numbered("Well", wells);
  const gas = { label: "CBM captured, tCH4", format: FORMATS.amount, down, across };
  const byWell = working.grid(gas, wells, years, (well, y) => captured.at(well * years + y));
  const ofYear = (y: number): string =>
    String(byWell.part({ row: 0, column: y, rows: wells, columns: 1 }).reference);
  const rates = working.grid(
    { label: "PBE_Use / CBMM_tot, tCO2/tCH4", across },
    1,
    years,
    (_, y) => {
      const all = `${mineGas.at(y)}+SUM(${ofYear(y)})`;
      return `IF(${potential.at(y)}=0,0,${potential.at(y)}/(${all}))`;
    },
  );
  const yearReached = reached.column();
  const credits = Array.from({ length: years }, (_, y) => {
    const [gasSoFar, ratesSoFar] = [byWell, rates].map(
      (grid) => grid.part({ row: 0, column: 0, rows: grid.rows, columns: y + 1 }).reference,
    );
    const CBMw = `SUMPRODUCT((${yearReached}=${y + 1})*${gasSoFar}*${ratesSoFar})`;
    const isEarlier = `(${yearReached}>0)*(${yearReached}<${y + 1})`;
    const CBMz = `SUMPRODUCT(${isEarlier}*${ofYear(y)})*${rates.cell(0, y)}`;
    const CPMM = `${mineGas.at(y)}*${rates.cell(0, y)}`;
    return choose(term, { total: plus(CBMw, CBMz, CPMM), CBMw, CBMz, CPMM }, "total");
  });
  return spillLike("BE_Use (tCO2)", like, credits);
};

const perGj = (carbon: string, efficiency: string): string =>
  `${carbon}/${efficiency}*44/12/${GJ_PER_TJ}`;

export const ACMV5_EFPOWER: NativeForm = (inputs) =>
  rowByRow(
    "EF_ELEC (tCO2/MWh)",
    inputs.map((input) => series(input)),
    (carbon, efficiency, share, grid) => {
      const captive = `${perGj(carbon, efficiency)}*${GJ_PER_MWH}`;
      return share === "0" ? captive : `${share}*${grid}+${minus("1", share)}*${captive}`;
    },
  );

export const ACMV5_EFFUEL: NativeForm = ([carbon, efficiency]) =>
  rowByRow("EF (tCO2/GJ)", [series(carbon), series(efficiency)], perGj);
