/** Headings and notes under which a number must not be taken as it stands. All logs are made up. */
import {
  asked,
  every,
  HEADINGS,
  inspect,
  lines,
  oneHour,
  read,
  rowsAt,
  stamp,
  total,
} from "./support";

const logOf = (flow = "Flow (m3/h)", ch4 = "CH4 (%)") =>
  oneHour(`"${flow}",${ch4},Flare temperature (°C)`, "1000,40,850");
const methaneOf = async (...log: Parameters<typeof read>) =>
  total((await read(...log)).hours, "methaneM3");
const AT_20_C = (400 * 273.15) / 293.15;

test.each([
  "0.1 Nm3/h",
  "hundreds of Nm3/h",
  "百m3/h",
  "'000 Nm3/h",
  "1.000 Nm3/h",
  "Nm3/h*0.1",
  "Nm3/h, factor 10",
  "lakh m3/d",
])("a flow in %s has its unit asked", async (unit) =>
  expect(await asked(logOf(`Flow (${unit})`))).toEqual(["units.flow"]),
);

test.each(["mass %", "% w/w", "% by weight", "% of range", "% air-free", "10^4 ppm"])(
  "methane in %s has its unit asked",
  async (unit) => expect(await asked(logOf(undefined, `CH4 (${unit})`))).toEqual(["units.ch4"]),
);

test.each(["Nm3/h, Tn=20", "m3/h 30C", "m3/h std", "м3/ч, ст.у."])(
  "a flow in %s has its reference asked",
  async (unit) => expect(await asked(logOf(`Flow (${unit})`))).toEqual(["meterReferenceC"]),
);

test.each(["at line conditions", "uncompensated", "not normalised", "i.B."])(
  "a flow %s needs the gas's temperature",
  async (words) =>
    expect(await asked(logOf(`Flow (m3/h ${words})`))).toContain("columns.gasTemperature"),
);

test.each(["peak", "макс", "最大", "design", "forecast"])(
  "a flow headed %s is no mean",
  async (word) => expect(await asked(logOf(`Flow ${word} (m3/h)`))).toContain("columns.flow"),
);

describe.each([
  ["above", (note: string) => `Made-up site\n${note}\n\n${logOf()}`],
  ["below", (note: string) => `${logOf()}\n${note}\n`],
])("a note %s the table", (_, noted) => {
  test.each(["All values at 20 °C and 101.325 kPa", "Tb=20C", "Condiciones de referencia: 20 °C"])(
    "%s is applied",
    async (note) => expect(await methaneOf(noted(note))).toBeCloseTo(AT_20_C, 9),
  );

  test.each([
    ["Conditions: 20C / 1 atm", "meterReferenceC"],
    ["Flows in 1000 m3/h", "units.flow"],
    ["Flow factor: 10", "units.flow"],
    ["Flow is not compensated", "flowBasis"],
    ["Aggregation: Maximum", "columns.flow"],
  ])("%s is asked about", async (note, setting) =>
    expect(await asked(noted(note))).toContain(setting),
  );

  test.each(["Ambient temperature: 20 °C", "Flare capacity: 1000 m3/h"])(
    "%s changes nothing",
    async (note) => expect(await methaneOf(noted(note))).toBe(400),
  );
});

test("rows whose unit names other conditions are not read at the first row's", async () => {
  const rows = every(15, 8).flatMap((minute) => [
    `Flow,${stamp(minute)},1000,m3/h at ${minute < 75 ? 0 : 20} °C`,
    `CH4,${stamp(minute)},40,%`,
    `Flame,${stamp(minute)},1,`,
  ]);
  await expect(read(lines("Tag,Time,Value,Unit", rows))).rejects.toThrow("in another unit");
});

test.each([
  ["a flow headed pure", logOf("Pure flow (Nm3/h)"), "columns.flow"],
  ["a unit of methane", logOf("Flow").replace("\n", "\n,Nm3/h CH4,,\n"), "columns.flow"],
  ["a flow at 50%", oneHour("Flow normalised to 50% CH4 (Nm3/h),Flame", "800,1"), "columns.flow"],
  ["methane as CO2e", oneHour("CH4 as CO2e (t/h),Flame", "6,1"), "columns.flow"],
  ["Max above the heading", `,Max,Avg,Avg\n${logOf()}`, "columns.flow"],
  ["Sum below it", logOf().replace("\n", "\n,Sum,Avg,Avg\n"), "columns.flow"],
  ["a row of scales", logOf().replace("\n", "\nScale,10,1,1\n"), "units.flow"],
  ["two units", logOf().replace("\n", "\n,m3/min,%,°C\n"), "units.flow"],
  [
    "a column of references",
    oneHour("Flow (m3/h),Reference temperature (°C),CH4 (%),Flame", "1000,20,40,1"),
    "meterReferenceC",
  ],
])("%s is asked about", async (_, log, setting) => expect(await asked(log)).toContain(setting));

test("between spaces, 1 000 is not read as two columns", () => {
  const rows = every(15, 4).map((minute) => `${stamp(minute)} 1 000 40 850`);
  return expect(read(lines("Date Time Flow(Nm3/h) CH4(%) Temp(°C)", rows))).rejects.toThrow(
    "1.csv",
  );
});

test("two meters' files are not shuffled into one", () => {
  const other = lines(HEADINGS, rowsAt(every(15, 4, 5), "500,40,850"));
  return expect(read([logOf(), other])).rejects.toThrow("as if the files were of two meters");
});

test("a file of statuses alone is not passed over", () =>
  expect(
    read([logOf(), oneHour("Status", (minute) => (minute > 0 ? "192" : "0"))]),
  ).rejects.toThrow("2.csv holds a status but no readings"));

describe("a wet flow", () => {
  const flow = "Flow (Nm3/h wet)";

  test("beside a dried sample loses its vapour, which is asked", async () => {
    const log = logOf(flow, "CH4 (% dry)");
    expect(await asked(log)).toEqual(["waterPercent"]);
    expect(await methaneOf(log, { waterPercent: 5 })).toBeCloseTo(380, 9);
  });

  test("beside a wet sample is right as it is, whatever is answered", async () =>
    expect(await methaneOf(logOf(flow, "CH4 (% wet)"), { waterPercent: 5 })).toBe(400));

  test("beside a sample that does not say is assumed to match it", async () => {
    const { questions, assumptions } = await inspect(logOf(flow));
    expect(questions).toEqual([]);
    expect(assumptions.map(({ setting }) => setting)).toContain("waterPercent");
  });
});
