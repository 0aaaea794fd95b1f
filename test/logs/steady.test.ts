/** The join's short cut against the join itself, and hours of energy. All logs are made up. */
import fc from "fast-check";
import { readSite } from "../../logs";
import { ANY_LOSS, every, lines, read, rowsAt, sourcesOf } from "./support";

test("quantities in one row give the very hours that they give from two files", () => {
  const cell = (...values: string[]) => fc.constantFrom(...values, ...values, ...values, "-999");
  const row = fc.tuple(
    cell("0", "299.9", "300", "812.3", "900", "900.1"),
    cell("35.5", "41.2", "0.4", "0"),
    cell("20", "500", "600", "700", "950", "951"),
    cell("1", "1", "0"),
  );
  const limits = {
    minFlowM3PerHour: 300,
    maxFlowM3PerHour: 900,
    minTemperatureC: 700,
    maxTemperatureC: 950,
  };
  const rowsOf = fc.array(row, { minLength: 40, maxLength: 40 });
  const steps = fc.constantFrom(5, 7, 15);
  const property = fc.asyncProperty(rowsOf, steps, fc.boolean(), async (rows, step, hasFlame) => {
    const minutes = every(step, 43).filter((_, at) => at < 20 || at > 22);
    const headings = ["Flow (Nm3/h)", "CH4 (%)", "Flare temperature (°C)", "Flame"];
    const file = (...columns: number[]) =>
      lines(
        `Time,${columns.map((column) => headings[column])}`,
        rowsAt(minutes, (_, at) => columns.map((column) => rows[at][column]).join()),
      );
    const rest = hasFlame ? [1, 2, 3] : [1, 2];
    const settings = { ...ANY_LOSS, limits, flameAboveC: 650 };
    const together = await read(file(0, ...rest), settings);
    const apart = await read([file(0), file(...rest)], settings);
    expect(together.hours).toEqual(apart.hours);
    expect(together.report.gaps).toEqual(apart.report.gaps);
  });
  return fc.assert(property, { seed: 13, numRuns: 30 });
});

test("power is shared among the hours that it stands in, and a gap has none", async () => {
  const log = lines(
    "Time,Engine 1 power (kW)",
    rowsAt([30, 150, 270, 390, 750, 870], (minute) => (minute === 150 ? "0" : "1000")),
  );
  const [{ hours }] = (await readSite(sourcesOf(log))).devices;
  expect(hours.map(({ start, energyMWh }) => [Math.round(start * 24) % 24, energyMWh])).toEqual(
    [0.5, 1, 0.5, 0, 0.5, 1, 1, 1, 0.5]
      .map((mwh, hour) => [hour, mwh])
      .concat([0.5, 1, 1, 1, 0.5].map((mwh, at) => [12 + at, mwh])),
  );
});
