/** Which column is which, in what unit, and what is asked when the file does not say. */
import { OpenQuestions, withSetting } from "../../logs";
import { asked, every, HEADINGS, inspect, lines, oneHour, read, rowsAt, total } from "./support";

const hourOf = async (...log: Parameters<typeof read>) => (await read(...log)).hours[0];
const assumed = async (...log: Parameters<typeof read>) =>
  (await inspect(...log)).assumptions.map(({ text }) => text).join("\n");
const GAS = "Flow (Nm3/h),CH4 (%)";
const REST = "CH4 (%),Flare temperature (°C)";
const FT3 = 0.3048 ** 3;

describe("units", () => {
  test.each([
    ["m3/min", 6000],
    ["m³/s", 360_000],
    ["Nm3/d", 100 / 24],
    ["l/s", 360],
    ["scfm", (6000 * FT3 * 491.67) / 519.67],
    ["SCFH", (100 * FT3 * 491.67) / 519.67],
    ["Mscfd", ((100_000 / 24) * FT3 * 491.67) / 519.67],
    ["m3/h at 20 °C", (100 * 273.15) / 293.15],
    ["1000 m3/h", 100_000],
    ["10³ Nm³/h", 100_000],
    ["kNm3/h", 100_000],
    ["тыс. м3/ч", 100_000],
    ["万m3/d", 1e6 / 24],
    ["MMscfd", ((1e8 / 24) * FT3 * 491.67) / 519.67],
    ["Nm3/h @ 20C", (100 * 273.15) / 293.15],
    ["Nm3/h_25C", (100 * 273.15) / 298.15],
    ["m3/h at 293 K", (100 * 273.15) / 293.15],
    ["scfh at 70F", (100 * FT3 * 491.67) / 529.67],
    ["Sm3/h 15°C 1 bar", (100 * 273.15 * 100) / (288.15 * 101.325)],
  ])("a flow of 100 %s", async (unit, normal) => {
    const { gasM3 } = await hourOf(oneHour(`Flow (${unit}),${REST}`, "100,40,850"));
    expect(gasM3).toBeCloseTo(normal, 8);
  });

  test.each([
    ["CH4 (%)", "40"],
    ["CH4", "40"],
    ["CH4", "40%"],
    ["CH4 fraction", "0.4"],
    ["Methane fraction (%)", "40"],
    ["CH4 (ppm)", "400000"],
    ["CH4 (ppb)", "400000000"],
  ])("%s of %s", async (heading, value) => {
    const log = oneHour(`Flow (Nm3/h),${heading},Flare temperature (°C)`, `1000,${value},850`);
    expect((await hourOf(log)).methaneM3).toBeCloseTo(400, 9);
  });

  test.each([
    ["°C", 500],
    ["°F", 932],
    ["K", 773.15],
  ])("exactly 500 °C in %s is not above it", async (unit, limit) => {
    const values = (_: number, index: number) => `1000,40,${limit + (index === 0 ? 0.01 : 0)}`;
    const hour = await hourOf(oneHour(`${GAS},Flare temperature (${unit})`, values));
    expect([hour.minutesAbove500C, hour.minutesWithFlame]).toEqual([15, 15]);
  });

  test.each([
    ["Flow", "CH4 (%)", "Temp (°C)", "units.flow"],
    ["Flow (m3/h x1000)", "CH4 (%)", "Temp (°C)", "units.flow"],
    ["Flow (m3/h at 60 °C)", "CH4 (%)", "Temp (°C)", "meterReferenceC"],
    ["Flow (Nm3/h @ ISO)", "CH4 (%)", "Temp (°C)", "meterReferenceC"],
    ["Flow (m3/h STP)", "CH4 (%)", "Temp (°C)", "meterReferenceC"],
    ["Flow (Nm3)", "CH4 (%)", "Temp (°C)", "units.flow"],
    ["Flow (Sm3/h)", "CH4 (%)", "Temp (°C)", "meterReferenceC"],
    ["Flow (cfm)", "CH4 (%)", "Temp (°C)", "flowBasis"],
    ["Flow (kg/h)", "CH4 (%)", "Temp (°C)", "columns.flow"],
    ["CH4 flow (Nm3/h)", "CH4 (%)", "Temp (°C)", "columns.flow"],
    ["Flow (Nm3/h)", "CH4 (% LEL)", "Temp (°C)", "units.ch4"],
    ["Flow (Nm3/h)", "CH4 (% x10)", "Temp (°C)", "units.ch4"],
    ["Flow (Nm3/h)", "CH4 (mA)", "Temp (°C)", "units.ch4"],
    ["Flow (Nm3/h)", "CH4 fraction", "Temp (°C)", "units.ch4"],
    ["Flow (Nm3/h)", "CH4 (%)", "Temp", "units.temperature"],
    ["Flow (Nm3/h)", "CH4 (%)", "Gas temp (°C)", "columns.temperature"],
  ])("%s, %s, %s leave %s open", async (flow, ch4, temperature, setting) => {
    const log = oneHour(`"${flow}",${ch4},${temperature}`, "1000,40,850");
    expect(await asked(log)).toEqual([setting]);
    await expect(read(log)).rejects.toBeInstanceOf(OpenQuestions);
  });

  test.each(["CH4", "CH4 (%)"])("0.4 under %s could be either, but not in VAM", async (heading) => {
    const log = oneHour(`Flow (Nm3/h),${heading},Temp (°C)`, "1000,0.4,850");
    expect(await asked(log)).toEqual(["units.ch4"]);
    expect((await hourOf(log, { units: { ch4: "fraction" } })).methaneM3).toBe(400);
    expect(await asked(log, { kind: "vam" })).toEqual(heading === "CH4" ? ["units.ch4"] : []);
  });

  test("a flow in m³ is a rate or each interval's volume, as the user answers", async () => {
    const log = oneHour(`Flow (Nm3),${REST}`, "250,40,850");
    expect((await hourOf(log, { units: { flow: "m3/h" } })).gasM3).toBe(250);
    expect((await hourOf(log, { units: { flow: "m3" } })).gasM3).toBe(1000);
  });

  test("the file's unit outranks an answer, and an unknown one is asked again", async () => {
    const log = oneHour(`${GAS},Temp (°C)`, "1000,40,850");
    expect(await assumed(log, { units: { temperature: "K" } })).toContain(
      "in °C, as the file says",
    );
    expect((await hourOf(log, { units: { temperature: "K" } })).temperatureC).toBe(850);
    expect(await asked(log, { units: { flow: "furlongs" } })).toEqual(["units.flow"]);
  });

  test("a cell in another unit than its column's is no reading", async () => {
    const log = oneHour(`${GAS},Temp`, (minute) => `1000,40,${minute ? "850 °C" : "600 K"}`);
    expect((await hourOf(log)).minutesAbove500C).toBe(45);
  });

  test("volumes are brought to the workbook's reference temperature", async () => {
    const log = oneHour(`Flow (Sm3/h),${REST}`, "1000,40,850");
    const { gasM3 } = await hourOf(log, { meterReferenceC: 15, referenceC: 20 });
    expect(gasM3).toBeCloseTo((1000 * 293.15) / 288.15, 9);
  });
});

describe("actual flow", () => {
  const actual = (pressure: string, value: string | number) =>
    oneHour(`Flow (Am3/h),${REST},Gas temp (°C),${pressure}`, `1000,40,850,25,${value}`);
  const normal = (kPa: number) => (1000 * (kPa / 101.325) * 273.15) / 298.15;

  test.each([
    ["Gas pressure (kPa abs)", 110, 110],
    ["Gas pressure (bara)", 1.1, 110],
    ["Gas pressure (psig)", 2, 95 + 13.789514586],
    ["Gauge pressure (mbar)", -200, 75],
    ["Vacuum (kPa)", 20, 75],
    ["Vacuum (kPa)", -20, 75],
    ["负压(kPa)", 20, 75],
    ["Unterdruck [mbar]", 200, 75],
    ["Абсолютний тиск (кПа)", 90, 90],
    ["Разрежение (кПа)", 20, 75],
  ])("%s of %d", async (heading, value, kPa) => {
    const hour = await hourOf(actual(heading, value), { ambientKPa: 95 });
    expect(hour.gasPressureKPa).toBeCloseTo(kPa, 6);
    expect(hour.gasM3).toBeCloseTo(normal(kPa), 6);
  });

  test("a barometer in the log gives the air's pressure", async () => {
    const log = actual("Gas pressure (kPag),Barometer (hPa)", "10,980");
    expect((await hourOf(log)).gasM3).toBeCloseTo(normal(108), 9);
  });

  test("the pressure's zero is asked for, then the air's pressure", async () => {
    const log = actual("Gas pressure (kPa)", 10);
    expect(await asked(log)).toEqual(["pressureBasis"]);
    expect(await asked(log, { pressureBasis: "gauge" })).toEqual(["ambientKPa"]);
    await expect(read(log, { pressureBasis: "absolute" })).rejects.toThrow("too low for an abs");
  });

  test("it cannot do without the gas's temperature and pressure", async () => {
    const log = oneHour(`Actual flow (m3/h),${REST}`, "1000,40,850");
    expect(await asked(log)).toEqual(["columns.gasTemperature", "columns.gasPressure"]);
  });

  test("a corrected flow beside it is taken, and plain m³/h are stated to be corrected", async () => {
    const both = oneHour(`工况流量(m3/h),标况流量(m3/h),${REST}`, "1200,1000,40,850");
    expect((await hourOf(both)).gasM3).toBe(1000);
    const plain = oneHour(`Flow (m3/h),${REST}`, "1000,40,850");
    expect(await assumed(plain)).toContain("is already corrected");
  });
});

describe("columns", () => {
  test("the plant's own are found among a site's many", async () => {
    const columns = {
      "Flow setpoint (Nm3/h)": 1,
      "Engine gas flow (Nm3/h)": 2,
      "Combustion air flow (m3/h)": 3,
      "Flare gas flow (Nm3/h)": 1000,
      "CH4 flow (Nm3/h)": 4,
      "O2 (%)": 5,
      "CO2 (%)": 6,
      "CH4 max (%)": 7,
      "CH4 (%)": 40,
      "Flame arrester temp (°C)": 8,
      "Flare inlet temp (°C)": 9,
      "Flare temp (°C)": 850,
      "Power (kW)": 1500,
    };
    const log = oneHour(Object.keys(columns).join(), Object.values(columns).join());
    expect(await hourOf(log)).toMatchObject({ methaneM3: 400, temperatureC: 850 });
    expect(await hourOf(log, { kind: "engine" })).toMatchObject({ gasM3: 2, energyMWh: 1.5 });
  });

  test("a tie is asked, and answered by heading, by heading less its unit, or by number", async () => {
    const log = oneHour(`Flow 1 (Nm3/h),Flow 2 (Nm3/h),${REST}`, "1000,500,40,850");
    const [{ setting, choices }] = (await inspect(log)).questions;
    expect(choices.map(({ value }) => value)).toEqual(["Flow 1 (Nm3/h)", "Flow 2 (Nm3/h)"]);
    for (const name of [choices[1].value, "flow 2", "3"]) {
      expect((await hourOf(log, withSetting({ kind: "flare" }, setting, name))).gasM3).toBe(500);
    }
    await expect(read(log, { columns: { flow: "Q" } })).rejects.toThrow('no column "Q"');
  });

  test("a file with no headings is read by numbers", async () => {
    const columns = { flow: "2", ch4: "3", temperature: "4" };
    const units = { flow: "m3/h", temperature: "C" };
    expect((await hourOf(lines(rowsAt(every(15, 4))), { columns, units })).methaneM3).toBe(400);
  });

  test.each([
    ["Flame", "1", "0"],
    ["Flame detected", "TRUE", "FALSE"],
    ["Flame on/off", "ON", "OFF"],
    ["Flamme", "Ein", "Aus"],
    ["Пламя", "да", "нет"],
  ])("%s is a flame signal", async (heading, on, off) => {
    const log = oneHour(`${GAS},${heading}`, (minute) => `1000,40,${minute ? on : off}`);
    expect((await hourOf(log)).minutesWithFlame).toBe(45);
  });

  test.each(["Flame failure", "Flame off", "No flame", "Flame out", "Нет пламени"])(
    "%s is not",
    async (heading) => {
      await expect(read(oneHour(`${GAS},${heading}`, "1000,40,1"))).rejects.toThrow("flame signal");
    },
  );

  test("a flame's strength is no signal, and the temperature is said to stand in", async () => {
    const text = await assumed(oneHour(`${GAS},Temp (°C),Flame (%)`, "1000,40,850,73"));
    expect(text).toMatch(/"Flame \(%\)" is not read[^]*a flame is a temperature above 500 °C/);
  });

  test("the first rows are shown as understood, with what is open left blank", async () => {
    const log = lines("Made-up", "Time;Flow;CH4 (%);Temp (°F)", "2025-03-14 06:00;5;40,5;212");
    const [file] = (await inspect(log)).files;
    expect(file.format).toBe("UTF-8, separated by semicolons, decimal comma");
    expect(file.firstRows).toEqual([
      { line: 3, time: 45_730.25, values: { ch4: 0.405, temperature: 100 } },
    ]);
  });
});

describe("1,234", () => {
  const log = (values: string) =>
    oneHour(`Flow (Nm3/h),${REST}`, "#").replaceAll(",", ";").replaceAll("#", values);

  test.each([
    ["1,234;40.5;850", 1234],
    ["1,234;40,5;850", 1.234],
    ["1.234;40,5;850", 1234],
    ["1.234;40.125;850", 1.234],
    ["1234,5;40.125;850", 1234.5],
    ["1,23,456;40;850", 123_456],
  ])("the rest of %s settles it", async (values, flow) => {
    expect((await hourOf(log(values))).gasM3).toBeCloseTo(flow, 9);
  });

  test("alone, it is asked", async () => {
    await expect(read(log("1,234;40;850"))).rejects.toThrow(
      '1.csv, line 2: "1,234" under "Flow (Nm3/h)" could be 1.234 or 1234',
    );
    expect((await hourOf(log("1,234;40;850"), { decimalMark: "point" })).gasM3).toBe(1234);
  });

  test("it is asked even where the sample misses it", async () => {
    const values = (minute: number) => (minute === 7001 ? '"1,234",40,850' : "990,40,850");
    await expect(read(lines(HEADINGS, rowsAt(every(1, 20_000), values)))).rejects.toThrow("7003");
  });
});

describe("the order of day and month", () => {
  const on = (...dates: string[]) =>
    lines(
      HEADINGS,
      dates.flatMap((date) => [0, 1].map((hour) => `${date} ${hour}:00,1000,40,850`)),
    );
  const firstDay = async (...log: Parameters<typeof read>) => (await hourOf(...log)).start;
  const [JANUARY_2, FEBRUARY_1] = [45_659, 45_689];

  test("is asked, with what each answer would mean", async () => {
    const log = on("01/02/2025", "02/02/2025");
    expect((await inspect(log)).questions[0].choices.map(({ label }) => label)).toEqual([
      "day first: 2025-02-01 to 2025-02-02",
      "month first: 2025-01-02 to 2025-02-02",
    ]);
    expect(await firstDay(log, { dateOrder: "dmy" })).toBe(FEBRUARY_1);
    expect(await firstDay(log, { dateOrder: "mdy" })).toBe(JANUARY_2);
  });

  test("is settled by a later day, by a file of the same logger, or by the heading", async () => {
    expect(await firstDay(on("01/02/2025", "13/02/2025"))).toBe(FEBRUARY_1);
    expect(await firstDay([on("01/02/2025"), on("01/13/2025")])).toBe(JANUARY_2);
    expect(await firstDay(on("01/02/2025").replace("Time", "Time (MM/DD/YYYY)"))).toBe(JANUARY_2);
  });

  test("is day first between points, and that is stated", async () => {
    expect(await firstDay(on("01.02.2025"))).toBe(FEBRUARY_1);
    expect(await assumed(on("01.02.2025"))).toContain("have the day first");
  });

  test("is refused where the file shows another, or two", async () => {
    await expect(read(on("13/02/2025"), { dateOrder: "mdy" })).rejects.toThrow("cannot be month");
    await expect(read(on("13/02/2025", "02/14/2025"))).rejects.toThrow("no one order fits");
  });

  test("a day that the calendar lacks is left out", async () => {
    const { hours, report } = await read(
      on("27/02/2025", "28/02/2025", "29/02/2025", "01/03/2025"),
    );
    expect(total(hours, "gasM3")).toBe(6000);
    expect(report.leftOut.lines).toMatchObject([{ firstLine: 6, lastLine: 7 }]);
  });
});
