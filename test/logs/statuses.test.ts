/** Which readings a status rules out, wherever it stands. All logs are made up. */
import { readSite, reduceLog } from "../../logs";
import { workbook } from "./layouts";
import {
  asked,
  every,
  HEADINGS,
  lines,
  oneHour,
  read,
  rowsAt,
  sourcesOf,
  stamp,
  total,
} from "./support";

const methaneOfSite = async (log: string) =>
  (await readSite(sourcesOf(log))).devices.map(({ hours }) => total(hours, "methaneM3"));

test.each([
  ["Comment", "Site visit", "analyser calibration in progress"],
  ["Notes", "no fault found", "Sensor fault"],
  ["Status", "OK.", "Fault."],
  ["Kalite", "İyi", "Kötü"],
  ["Etat", "Bon", "Défaut"],
  ["Q", "192", "0"],
  ["Calibrating", "0", "1"],
  ["Maintenance", "FALSE", "TRUE"],
  ["Störung", "0", "1"],
  ["故障", "0", "1"],
  ["Alarm", "0", "1"],
  ["Alarm", "None", "Low level"],
  ["Alarms", "", "17"],
  ["Quality (%)", "100", "35.5"],
  ["% good", "100.0", "0"],
  ["Mode", "Auto", "Manual"],
  ["Operating mode", "Automatic", "Purge"],
])("under %s, %s is credited and %s is not", async (heading, good, bad) => {
  const log = oneHour(
    `${HEADINGS.slice(5)},${heading}`,
    (minute) => `1000,40,850,${minute === 30 ? bad : good}`,
  );
  expect(total((await read(log)).hours, "methaneM3")).toBe(300);
});

test.each([
  ["Mode", "Auto"],
  ["Remark", ""],
])("a rare calibration under %s is found in a long file", async (heading, usual) => {
  const marked = (minute: number) => (minute === 5003 ? "Calibration" : usual);
  const rows = rowsAt(every(1, 12_000), (minute) => `600,40,850,${marked(minute)}`);
  const { hours } = await read(lines(`${HEADINGS},${heading}`, rows));
  expect(total(hours, "methaneM3")).toBeCloseTo(11_999 * 4, 6);
});

test("a flow headed Q, a count of hours and a chamber are no status", async () => {
  const log = oneHour(
    "Q,CH4 (%),Brennraum Temperatur (°C),Hours since maintenance",
    "1000,40,850,312",
  );
  const { hours } = await read(log, { columns: { flow: "Q" }, units: { flow: "Nm3/h" } });
  expect(hours).toMatchObject([{ methaneM3: 400, minutesAbove500C: 60 }]);
});

const engine = (n: number) => `Engine ${n} flow (Nm3/h),Engine ${n} CH4 (%)`;

test("one engine's fault leaves the other's readings", async () => {
  const headings = `${engine(1)},Engine 1 analyser fault,${engine(2)}`;
  const log = oneHour(headings, (minute) => `1000,40,${Number(minute === 30)},500,40`);
  expect(await methaneOfSite(log)).toEqual([300, 200]);
});

test("a status that opens each group speaks for the columns after it", async () => {
  const headings = `Status,${engine(1)},Status,${engine(2)}`;
  const log = oneHour(headings, (minute) => `OK,1000,40,${minute === 30 ? "Fault" : "OK"},500,40`);
  expect(await methaneOfSite(log)).toEqual([400, 150]);
});

test.each([
  ["Engine 1 CH4 status", "OK", "Calibration"],
  ["Engine 1 analyser fault", "0", "1"],
])("the tag %s stands until it changes", async (tag, good, bad) => {
  const readings = every(15, 8).flatMap((minute) =>
    [1, 2].flatMap((n) => [
      `Engine ${n} flow (Nm3/h),${stamp(minute)},1000`,
      `Engine ${n} CH4 (%),${stamp(minute)},40`,
    ]),
  );
  const changes = [`${stamp(60)},${good}`, `${stamp(30)},${bad}`, `${stamp(0)},${good}`];
  const log = lines(
    "Tag,Time,Value",
    readings,
    changes.map((change) => `${tag},${change}`),
  );
  expect(await methaneOfSite(log)).toEqual([600, 800]);
  const [{ report }] = (await readSite(sourcesOf(log))).devices;
  expect(report.leftOut.lines.map(({ example }) => example)).toContain(bad);
});

test.each([
  ["Alarm", "1"],
  ["Quality (%)", "60"],
  ["Mode", "Manual"],
  ["Entry", "Manual"],
])("%s is asked about if it is always %s", async (heading, status) => {
  const log = oneHour(`${HEADINGS.slice(5)},${heading}`, `1000,40,850,${status}`);
  expect(await asked(log)).toEqual(["goodStatus"]);
  expect(total((await read(log, { goodStatus: status })).hours, "methaneM3")).toBe(400);
});

test.each([
  ["Gas quality (%)", "40.5"],
  ["Valve status (%)", "100"],
  ["CH4 low alarm", "25"],
  ["Mode", "Auto"],
])("%s of %s rules nothing out", async (heading, value) => {
  const log = oneHour(`${HEADINGS.slice(5)},${heading}`, `1000,40,850,${value}`);
  expect(total((await read(log)).hours, "methaneM3")).toBe(400);
});

describe("a status apart from its readings", () => {
  const gas = oneHour(engine(1), "1000,40");
  const marked = (heading: string, rest = "7") =>
    oneHour(heading, (minute) => `${minute === 30 ? "Fault" : "OK"},${rest}`);
  const site = (...logs: string[]) => readSite(sourcesOf(logs));

  test.each([
    "Status,Count",
    "CH4 status,Engine 1 power (kW)",
    "Engine 1 analyser status,Engine 1 power (kW)",
    "Engine 1 status,Engine 2 power (kW)",
  ])("is refused under %s", (heading) =>
    expect(site(gas, marked(heading))).rejects.toThrow("2.csv holds a status but no readings"),
  );

  test("is refused as a tag", () => {
    const tags = every(15, 4).map(
      (minute) => `Engine 1 CH4 quality,${stamp(minute)},${minute ? 192 : 0}`,
    );
    return expect(site(gas, lines("Tag,Time,Value", tags))).rejects.toThrow("2.csv holds a status");
  });

  test.each(["OK", "Good"])("is refused on a sheet of %s and Fault", (good) => {
    const grid = (log: string) =>
      log
        .trim()
        .split("\n")
        .map((line) => line.split(","));
    const source = workbook("made-up.xlsx", {
      Log: grid(oneHour(HEADINGS.slice(5), "1000,40,850")),
      Flags: grid(oneHour("Status", (minute) => (minute === 30 ? "Fault" : good))),
    });
    return expect(reduceLog([source], { kind: "flare" })).rejects.toThrow(
      "sheet Flags holds a status",
    );
  });

  test.each(["Status,Engine 1 power (kW)", "Wind quality,Wind speed", "Engine 2 status,Count"])(
    "is not so under %s",
    async (heading) => {
      const { devices } = await site(gas, marked(heading));
      expect(total(devices[0].hours, "methaneM3")).toBe(400);
    },
  );
});
