/** Series with their own steps, statuses and conditions, and what is asked about them. All made up. */
import { createHash } from "node:crypto";
import { zipSync } from "fflate";
import { bytesSource, flareHours, isoTime, reduceLog } from "../../logs";
import { workbook } from "./layouts";
import {
  ANY_LOSS,
  asked,
  encoded,
  every,
  HEADINGS,
  lines,
  oneHour,
  read,
  rowsAt,
  stamp,
  total,
} from "./support";

const methaneOf = async (...log: Parameters<typeof read>) =>
  total((await read(...log)).hours, "methaneM3");
const REST = "CH4 (%),Flare temperature (°C)";
const later = (headings: string, values: string) =>
  lines(`Time,${headings}`, rowsAt(every(15, 4, 60), values));

describe("each series has its own step", () => {
  test("an hourly analyser serves a five-minute flow, and for its own hour only", async () => {
    const analysed = (minute: number) => minute % 60 === 0 && minute !== 240;
    const log = lines(
      HEADINGS,
      rowsAt(every(5, 72), (minute) => `600,${analysed(minute) ? 40 : ""},850`),
    );
    await expect(read(log)).rejects.toThrow("16.7% of the gas would be left out");
    const { hours, report } = await read(log, { maxLeftOutPercent: 17 });
    expect(hours.map((hour) => [hour.methaneM3, hour.minutesAbove500C])).toEqual(
      Array(5).fill([240, 60]),
    );
    expect(report.series.map(({ stepsSeconds }) => stepsSeconds)).toEqual([[300], [3600], [300]]);
  });

  test("quantities in separate files are joined by time, not by row", async () => {
    const flow = lines(
      "Time,Flow (Nm3/h),Flame",
      rowsAt([0, 30, 60, 90], (minute) => `${minute < 60 ? 900 : 300},1`),
    );
    const methane = lines(
      "Time,CH4 (%)",
      rowsAt([45, 75, 105], (minute) => `${minute === 45 ? 50 : 30}`),
    );
    expect(await methaneOf([methane, flow])).toBeCloseTo(
      900 * 0.125 + 300 * 0.125 + 300 * 0.225,
      9,
    );
  });

  test("an hourly file and a finer one that overlaps it keep their own steps", async () => {
    const [hourly, fine] = [
      rowsAt(every(60, 4), "1000,40,850"),
      rowsAt(every(15, 12, 120), "2000,40,850"),
    ];
    expect(await methaneOf([lines(HEADINGS, hourly), lines(HEADINGS, fine)])).toBe(
      2 * 400 + 3 * 800,
    );
  });

  test.each([120, 1440])(
    "samples every %i minutes give their gas, and no efficiency",
    async (step) => {
      const { hours, report } = await read(lines(HEADINGS, rowsAt(every(step, 4))));
      expect(total(hours, "methaneM3")).toBe((4 * step * 400) / 60);
      for (const rules of [
        { tool: "v01", type: "enclosed" },
        { tool: "v01", type: "open" },
        { tool: "v04", type: "open" },
      ] as const) {
        expect(Math.max(...flareHours(hours, rules).map(({ efficiency }) => efficiency))).toBe(0);
      }
      expect(report.warnings.join()).toContain("more than an hour apart");
    },
  );

  test("three outages of the same length are no step", async () => {
    const minutes = [...every(30, 20), ...every(210, 2, 780), ...every(30, 20, 1200)];
    expect(total((await read(lines(HEADINGS, rowsAt(minutes)))).hours, "minutesRecorded")).toBe(
      42 * 30,
    );
  });

  test("the answer for a flame logged on change fills no gap of the flow", async () => {
    const gas = lines(
      "Time,Flow (Nm3/h),CH4 (%)",
      rowsAt([...every(15, 8), ...every(15, 12, 180)], "1000,40"),
    );
    const flame = lines(
      "Time,Flame",
      rowsAt([0, 7, 52, 231, 350], (minute) => (minute === 7 ? "0" : "1")),
    );
    await expect(read([gas, flame])).rejects.toThrow('"Flame" has no regular step');
    const { hours } = await read([gas, flame], { stepSeconds: 86_400 });
    expect([total(hours, "minutesRecorded"), total(hours, "minutesWithFlame")]).toEqual([300, 255]);
  });

  test.each(["Alarm: high level in the trap", "Door open,,", "Alarm,High level,Cleared"])(
    "the event %j cuts no reading short",
    async (event) => {
      const log = lines(
        HEADINGS,
        rowsAt(every(15, 8)).flatMap((row, at) => [row, `${stamp(15 * at + 4)},${event}`]),
      );
      expect(await methaneOf(log)).toBe(800);
    },
  );
});

describe("what a file says wins", () => {
  test("over an answer about another file's unit, basis or reference", async () => {
    const named = later(`Flow (Nm3/h),${REST}`, "600,40,850");
    expect(
      await methaneOf([oneHour(`Flow,${REST}`, "10,40,850"), named], {
        units: { flow: "Nm3/min" },
      }),
    ).toBe(480);
    const standard = oneHour(`Flow (Sm3/h),${REST}`, "600,40,850");
    expect(await methaneOf([standard, named], { meterReferenceC: 20 })).toBeCloseTo(
      240 + (240 * 273.15) / 293.15,
      9,
    );
    const actual = later(
      `Flow (Am3/h),${REST},Gas temp (°C),Gas pressure (kPa abs)`,
      "600,40,850,0,50.6625",
    );
    expect(
      await methaneOf([oneHour(`Flow (m3/h),${REST}`, "600,40,850"), actual], {
        flowBasis: "reference",
      }),
    ).toBeCloseTo(360, 9);
  });

  test("a column's number that means two columns is asked about", async () => {
    const files = [
      oneHour(`A1,A2,${REST}`, "600,2000,40,850"),
      later(`A2,A1,${REST}`, "2000,600,40,850"),
    ];
    const units = { flow: "Nm3/h" };
    await expect(read(files, { units, columns: { flow: "2" } })).rejects.toThrow('"A2" in 2.csv');
    expect(await methaneOf(files, { units, columns: { flow: "A1" } })).toBe(480);
  });

  test.each([
    ["Reference conditions: 25 °C / 101.325 kPa", 273.15 / 298.15],
    ["Bezugstemperatur (°C),20", 273.15 / 293.15],
    ["Flow corrected to 15C and 1000 mbar", (273.15 * 100) / (288.15 * 101.325)],
    ["Cabinet temperature: 25 °C", 1],
  ])("the preamble %j", async (line, factor) => {
    expect(
      await methaneOf(`Made-up meter\n${line}\n${oneHour(HEADINGS.slice(5), "1000,40,850")}`),
    ).toBeCloseTo(400 * factor, 9);
  });

  test.each([
    ["Reference conditions: see data sheet", "meterReferenceC"],
    ["Flows at operating conditions", "flowBasis"],
    ["All flows in thousands", "units.flow"],
  ])("the preamble %j raises a question", async (line, setting) => {
    expect(await asked(`${line}\n${oneHour(`Flow (m3/h),${REST}`, "1000,40,850")}`)).toEqual([
      setting,
    ]);
  });

  test("a unit in the next column holds for its own row", async () => {
    const values = (minute: number) => `1000,${minute === 30 ? "400000,ppm" : "40,%"},850`;
    expect(
      await methaneOf(oneHour("Flow (Nm3/h),CH4,Unit,Flare temperature (°C)", values)),
    ).toBeCloseTo(400, 9);
  });

  test.each([
    ["CH4 flow (Nm3/h),Flame", "240,1"],
    ["Methane (kg/h),Flame", "171.84,1"],
    ["纯流量(Nm3/min),甲烷浓度(%),Flame", "4,40,1"],
    ["Flow (Nm3/h),CH4 flow (Nm3/h),Flame", "600,240,1"],
  ])("%s gives the methane alone", async (headings, values) => {
    expect(await methaneOf(oneHour(headings, values))).toBeCloseTo(240, 9);
  });

  test("of Max, Min and Avg under one heading the mean is read, and without it none", async () => {
    const under = (statistics: string[], values: string) => {
      const gap = ",".repeat(statistics.length);
      return lines(
        `Time,Flow (Nm3/h)${gap}CH4 (%)${gap}Flare temperature (°C)`,
        `,${[statistics, statistics, statistics]}`,
        rowsAt(every(15, 4), values),
      );
    };
    expect(await methaneOf(under(["Max", "Avg", "Min"], "700,600,500,44,40,36,860,850,420"))).toBe(
      240,
    );
    await expect(read(under(["Max", "Min"], "700,500,44,36,860,420"))).rejects.toThrow(
      '"Flow (Nm3/h) Max" is an extreme',
    );
  });

  test("one hour exported in two zones counts once", async () => {
    const zoned = (heading: string, first: number) =>
      lines(HEADINGS.replace("Time", heading), rowsAt(every(15, 4, first)));
    const files = [zoned("Time (UTC+8)", 480), `Time zone: GMT\n${zoned("Time", 0)}`];
    const { hours } = await read(files, { utcOffsetHours: 8 });
    expect(hours.map((hour) => [isoTime(hour.start), hour.methaneM3])).toEqual([
      ["2025-03-14 08:00", 400],
    ]);
    expect(await asked([files[1], zoned("Time", 480)])).toEqual(["utcOffsetHours"]);
  });

  test.each([
    ["MESZ", "MEZ"],
    ["EDT", "EST"],
    ["BST", "GMT"],
  ])("%s and %s keep the hour that autumn repeats", async (...zones) => {
    const rows = zones.flatMap((zone) =>
      every(15, 4, 60).map((minute) => `${stamp(minute)} ${zone},1000,40,850`),
    );
    expect(await methaneOf(lines(HEADINGS, rows))).toBe(800);
  });

  test("headings in a Japanese code page are understood", async () => {
    const headings = Buffer.from(
      "93fa8e9e2c97ac97ca284e6d332f68292c8381835e83932825292c89b79378284329",
      "hex",
    );
    expect(
      await methaneOf(Buffer.concat([headings, Buffer.from(lines("", rowsAt(every(15, 4))))])),
    ).toBe(400);
    const greek = encoded(oneHour("Παροχή,Μεθάνιο", "1000,40"), "windows-1253");
    expect(await asked(greek)).toContain("encoding");
  });
});

describe("a status", () => {
  const marked = (heading: string, statuses: unknown[]) =>
    oneHour(`${heading},${HEADINGS.slice(5)}`, (_, at) => `${statuses[at]},1000,40,850`);

  test.each([
    ["Status", ["OK", "Calibration", "OK", "Comm Fail"]],
    ["Zustand", ["Gut", "Störung", "Gut", "Spülen"]],
    ["状态", ["正常", "标定", "正常", "吹扫"]],
    ["CH4 quality", [192, 0, 192, 64]],
    ["Flags", ["", "Z", "", "Span"]],
    ["Questionable", ["FALSE", "TRUE", "FALSE", "TRUE"]],
    ["Analyser mode", ["Measure", "Calibration", "Measure", "Purge"]],
    ["Remark", ["Good", "Fault", "Good", "Offline"]],
  ])("under %s is credited only if it is known to be good", async (heading, statuses) => {
    expect(await methaneOf(marked(heading, statuses))).toBe(200);
  });

  test("is asked about where none is known, and the user's word makes it good", async () => {
    const log = marked("Status", [3, 3, 7, 3]);
    expect(await asked(log)).toEqual(["goodStatus"]);
    expect(await methaneOf(log, { goodStatus: "3" })).toBe(300);
  });

  test("of the temperature leaves the gas, and makes it cold", async () => {
    const { hours } = await read(marked("Temperature status", ["OK", "Bad", "OK", "OK"]));
    expect(hours).toMatchObject([{ methaneM3: 400, minutesAbove500C: 45 }]);
  });

  test("that rules out days is a question", async () => {
    const rows = rowsAt(every(60, 96), (minute) => `1000,40,850,${minute < 2880 ? "OK" : "Fault"}`);
    await expect(read(lines(`${HEADINGS},Status`, rows))).rejects.toThrow("50.0% of the rows");
  });
});

describe("a loss", () => {
  const losing = (count: number) =>
    lines(
      HEADINGS,
      rowsAt(every(1, 100), (minute) => `${minute < count ? -1 : 1000},40,850`),
    );

  test("of 5% is a warning, and a larger one a question", async () => {
    expect((await read(losing(5))).report.warnings).toContain("Left out: 5 of 100 rows.");
    await expect(read(losing(6))).rejects.toMatchObject({
      questions: [{ setting: "maxLeftOutPercent", choices: [{ value: 6 }] }],
    });
    expect((await read(losing(6), { maxLeftOutPercent: 6 })).report.rowsUsed).toBe(94);
  });

  test("by fractions among per cents is a question", async () => {
    const log = lines(
      HEADINGS,
      rowsAt(every(15, 8), (minute) => `1000,${minute < 60 ? 40 : 0.4},850`),
    );
    await expect(read(log)).rejects.toThrow("held a fraction");
    expect(await methaneOf(log, ANY_LOSS)).toBeCloseTo(404, 9);
  });

  test("of a whole file, whose headings are not understood, is a question", async () => {
    await expect(
      read([oneHour(HEADINGS.slice(5), "1000,40,850"), later(`Q,${REST}`, "1000,40,850")]),
    ).rejects.toThrow("2.csv");
  });

  test("two flares in one log are told apart, and one is chosen", async () => {
    const rows = every(15, 4).flatMap((minute) => [
      `${stamp(minute)}:02,F1,600,40,850`,
      `${stamp(minute)}:04,F2,900,50,850`,
    ]);
    const log = lines(HEADINGS.replace("Time", "Time,Flare"), rows);
    await expect(read(log)).rejects.toThrow('"F1: Flow (Nm3/h)" or "F2: Flow (Nm3/h)"');
    expect(await methaneOf(log, { columns: { flow: "F2: Flow" } })).toBeCloseTo(450, 9);
  });

  test("a swapped meter is named", async () => {
    const counts = [5000, 5150, 5300, 6650, 6800];
    const { report } = await read(
      lines(
        `Time,Totaliser (Nm3),${REST}`,
        rowsAt(every(15, 5), (_, at) => `${counts[at]},40,850`),
      ),
    );
    expect(report.warnings.join()).toContain("jumps from 5300 to 6650");
  });
});

describe("a workbook", () => {
  const table = (first: number) =>
    [HEADINGS, ...rowsAt(every(15, 4, first))].map((row) => row.split(","));
  const reduce = (source) => reduceLog([source], { kind: "flare" });

  test("is read sheet by sheet, under the checksum of its file", async () => {
    const source = workbook("made-up.xlsx", {
      Notes: [["Made-up data"]],
      Empty: [],
      First: table(0),
      Second: table(60),
    });
    const { hours, report } = await reduce(source);
    const sha256 = createHash("sha256")
      .update(await source.read(0, source.size))
      .digest("hex");
    expect(total(hours, "methaneM3")).toBe(800);
    expect(report.files).toMatchObject(
      ["First", "Second"].map((sheet) => ({ name: `made-up.xlsx, sheet ${sheet}`, sha256 })),
    );
    expect(report.assumptions[0].text).toContain("sheet Notes");
  });

  test("that is too large is refused unread", async () => {
    const read = jest.fn(async () => Buffer.from("PK\x03\x04"));
    await expect(reduce({ name: "big.xlsx", size: 41e6, read })).rejects.toThrow(
      "limit for a workbook is 40 MB",
    );
    expect(read.mock.calls).toEqual([[0, 4]]);
  });

  test("that would unpack to too much is refused still packed", async () => {
    const zip = Buffer.from(zipSync({ "xl/worksheets/sheet1.xml": new Uint8Array(100) }));
    zip.writeUInt32LE(201e6, zip.indexOf("PK\x01\x02", 0, "latin1") + 24);
    await expect(reduce(bytesSource("packed.xlsx", zip))).rejects.toThrow("more than 200 MB");
  });
});

test.each([
  [60, 300],
  [65, 0],
])("temperatures %i minutes apart show %i hot minutes", async (step, minutes) => {
  const { hours } = await read(lines(HEADINGS, rowsAt(every(step, 5))));
  expect(total(hours, "minutesAbove500C")).toBe(minutes);
});
