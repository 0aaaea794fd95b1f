/** Headings and notes under which a number must not be taken as it stands. All logs are made up. */
import { readSite } from "../../logs";
import {
  asked,
  every,
  HEADINGS,
  inspect,
  lines,
  oneHour,
  read,
  rowsAt,
  sourcesOf,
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

test.each(["Flow (m3/h raw)", "Raw flow (m3/h)", "Flow (m3/h, in situ)", "Flow [m3/h eff.]"])(
  "%s has its conditions asked",
  async (flow) => {
    expect(await asked(logOf(flow))).toEqual(["flowBasis"]);
    expect(await methaneOf(logOf(flow), { flowBasis: "reference" })).toBe(400);
  },
);

test.each(["Raw gas flow (m3/h)", "Flow (m3/h, avg)", "Flow (m3/h dry)", "Flow (m3/h) FT101"])(
  "%s needs no answer",
  async (flow) => expect(await methaneOf(logOf(flow))).toBe(400),
);

describe("a unit that changes within a file", () => {
  const day = (values: (minute: number) => string) =>
    lines(HEADINGS, rowsAt(every(15, 96), values));

  test.each([60_000, 24_000, 16.7, 1])("from 1000 to %d is asked about", (flow) =>
    expect(read(day((minute) => `${minute < 750 ? 1000 : flow},40,850`))).rejects.toThrow(
      "as if the unit changed near 2025-03-14 12:00",
    ),
  );

  test.each([
    ["a flare that is turned down", "100,40,850", 4800 + 480],
    ["a cold flare's creep", "1,40,20", 4800 + 4.8],
    ["a meter's noise", "1e-19,40,850", 4800],
  ])("is not %s", async (_, later, methane) =>
    expect(await methaneOf(day((minute) => (minute < 720 ? "1000,40,850" : later)))).toBeCloseTo(
      methane,
      6,
    ),
  );

  test("is not a flow that comes in bursts", async () => {
    const flows = [0.03, 0.14, 0.09, 0.01, 20, 12, 5, 5];
    const log = lines(
      HEADINGS,
      rowsAt(every(60, 8), (_, at) => `${flows[at]},50,850`),
    );
    expect(await methaneOf(log)).toBeCloseTo(21.135, 9);
  });

  test.each(["Flow now in scfm", `${stamp(40)},Flow unit changed from m3/h to scfm`])(
    "is refused at the note %s",
    (note) =>
      expect(
        read(lines(HEADINGS, rowsAt([0, 15, 30]), note, rowsAt([45, 60], "590,40,850"))),
      ).rejects.toThrow("line 5: a note names another unit"),
  );
});

describe("a row with a date alone", () => {
  const hours = rowsAt(every(60, 23, 60));

  test.each([
    ["a total below its day", [...hours, "2025-03-14,23000,40,850"]],
    ["a total above its day", ["2025-03-14,23000,40,850", ...hours]],
    ["a mean below its day", [...hours, "2025-03-14,1000,40,850"]],
    ["a mean above the newest row", ["2025-03-14,1000,40,850", ...[...hours].reverse()]],
    // 45730 is 2025-03-14.
    [
      "a serial's total",
      [...every(1, 23, 1).map((hour) => `${45730 + hour / 24},1000,40,850`), "45730,23000,40,850"],
    ],
  ])("is no reading as %s", async (_, rows) => {
    const log = await read(lines(HEADINGS, rows));
    expect(total(log.hours, "methaneM3")).toBeCloseTo(23 * 400, 6);
    expect(log.report.leftOut.lines).toMatchObject([{ reason: "A day's summary, not a reading" }]);
  });

  test("is midnight where it stands in order", async () => {
    const rows = ["2025-03-14,1000,40,850", ...hours, "2025-03-15,1000,40,850"];
    for (const ordered of [rows, [...rows].reverse()])
      expect(await methaneOf(lines(HEADINGS, ordered))).toBe(25 * 400);
  });
});

describe("two devices of one number", () => {
  const headings = (name: string) => `${name} flow (Nm3/h),${name} CH4 (%)`;
  const methaneByName = async (...logs: string[]) =>
    (await readSite(sourcesOf(logs))).devices.map(({ name, hours }) => [
      name,
      total(hours, "methaneM3"),
    ]);

  test.each([
    ["North Engine 1", "South Engine 1"],
    ["Pit A Engine 1", "Pit B Engine 1"],
  ])("%s and %s stay apart", async (one, other) => {
    const expected = [
      [one, 400],
      [other, 150],
    ];
    const together = oneHour(`${headings(one)},${headings(other)}`, "1000,40,500,30");
    expect(await methaneByName(together)).toEqual(expected);
    const apart = [oneHour(headings(one), "1000,40"), oneHour(headings(other), "500,30")];
    expect(await methaneByName(...apart)).toEqual(expected);
  });

  test("one's analyser does not serve the other", () =>
    expect(
      methaneByName(oneHour("North Engine 1 flow (Nm3/h),South Engine 1 CH4 (%)", "1000,40")),
    ).rejects.toThrow(/methane/i));

  test("are not made of one device's instruments", async () =>
    expect(
      await methaneByName(oneHour("FT101 Engine 1 flow (Nm3/h),AT102 Engine 1 CH4 (%)", "1000,40")),
    ).toEqual([["Engine 1", 400]]));
});

describe("a time zone that is a place", () => {
  const zoned = (zone: string) => logOf().replace("Time", `Time (${zone})`);

  test("alone is the clock of the hours, and the report says so", async () => {
    const { hours, report } = await read(zoned("Europe/Berlin"));
    expect(hours).toMatchObject([{ start: 45730, methaneM3: 400 }]);
    expect(report.assumptions.map(({ text }) => text).join()).toContain('in "Europe/Berlin"');
  });

  test.each(["UTC", "UTC+8", "Asia/Shanghai", "China Standard Time"])(
    "is refused beside %s",
    (other) =>
      expect(read([zoned("Europe/Berlin"), zoned(other)])).rejects.toThrow(
        "1.csv: its time zone is a place",
      ),
  );

  test("in a note is refused beside the site's offset", () =>
    expect(read(`Time zone: Europe/Berlin\n\n${logOf()}`, { utcOffsetHours: 8 })).rejects.toThrow(
      "its time zone is a place",
    ));
});

test.each([
  ["Time", "2025-073 0#:00"],
  ["Time", "2025-03-14 0#:00 Europe/Berlin"],
  ["Year,Day,Time", "2025,73,0#00"],
  ["Year,DOY,Hour", "2025,73,#"],
  ["Julian date,Time", "26073,0#:00"],
])("timestamps under %s such as %s are refused", (heading, time) => {
  const rows = every(1, 4).map((hour) => `${time.replace("#", String(hour))},1000,40,850`);
  return expect(read(lines(HEADINGS.replace("Time", heading), rows))).rejects.toThrow(
    /days? of the year.*a date such as 2025-03-14/,
  );
});
