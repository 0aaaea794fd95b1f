/** A site's devices, the series that they share, and saved answers. All logs are made up. */
import {
  inspectSite,
  OpenSiteQuestions,
  readSite,
  type SiteAnswers,
  siteAnswersIn,
  withAnswer,
} from "../../logs";
import { every, lines, oneHour, rowsAt, sourcesOf, total } from "./support";

async function totals(files: string | string[], key = "methaneM3", answers: SiteAnswers = {}) {
  const { devices } = await readSite(sourcesOf(files), answers);
  return Object.fromEntries(
    devices.map(({ name, hours }) => [name, +total(hours, key as any).toFixed(9)]),
  );
}
const pathsOf = async (files: string | string[], answers?: SiteAnswers) =>
  (await inspectSite(sourcesOf(files), answers)).questions.map(({ path }) => path);

test.each([
  ["Engine 1 #", "Engine 10 #", ["Engine 1", "Engine 10"]],
  ["ENG01_#", "ENG02_#", ["Eng 1", "Eng 2"]],
  ["# Flare A", "# Flare B", ["Flare A", "Flare B"]],
  ["G1 #", "G2 #", ["G1", "G2"]],
  ["North flare #", "South flare #", ["North Flare", "South Flare"]],
  ["1#机组#", "2#机组#", ["1#机组", "2#机组"]],
])("%s and %s are two devices", async (one, other, names) => {
  const headings = [one, other].flatMap((form) =>
    [
      ["flow", "Nm3/h"],
      ["CH4", "%"],
    ].map(([word, unit]) => `${form.replace(/#(?!机)/, word)} (${unit})`),
  );
  expect(await totals(oneHour(headings.join(), "700,40,500,30"))).toEqual({
    [names[0]]: 280,
    [names[1]]: 150,
  });
});

test("one device needs no name", async () => {
  expect(
    await totals(
      oneHour("Flow (Nm3/h),CH4 (%),Flare temperature (°C)", "1000,40,850"),
      "runningMethaneM3",
    ),
  ).toEqual({ Flare: 400 });
});

describe("an analyser", () => {
  const FLOWS = "Engine 1 flow (Nm3/h),Engine 2 flow (Nm3/h)";

  test("that no device owns serves those that have none", async () => {
    const files = [oneHour(`${FLOWS},Engine 2 CH4 (%)`, "700,500,30"), oneHour("CH4 (%)", "40")];
    expect(await totals(files)).toEqual({ "Engine 1": 280, "Engine 2": 150 });
  });

  test("of another device serves only when the user says so", async () => {
    const log = oneHour(`${FLOWS},Engine 2 CH4 (%)`, "700,500,30");
    const [path] = await pathsOf(log);
    expect(path).toEqual(["devices", "Engine 1", "series", "ch4"]);
    const both = { "Engine 1": 210, "Engine 2": 150 };
    expect(await totals(log, "methaneM3", withAnswer({}, path, "Engine 2 CH4 (%)"))).toEqual(both);
    expect(
      await totals(log, "methaneM3", {
        series: { "Engine 2 CH4 (%)": { devices: Object.keys(both) } },
      }),
    ).toEqual(both);
  });
});

describe("energy", () => {
  const ENGINE = "Engine 1 flow (Nm3/h),Engine 1 CH4 (%)";

  test("gas counts as running only while the engine gives power", async () => {
    const log = oneHour(
      `${ENGINE},Engine 1 power (kW)`,
      (minute) => `800,50,${minute === 15 ? 0 : 1200}`,
    );
    const [{ kind, hours }] = (await readSite(sourcesOf(log))).devices;
    expect([kind, hours]).toMatchObject([
      "engine",
      [{ methaneM3: 400, runningMethaneM3: 300, minutesRunning: 45, energyMWh: 0.9 }],
    ]);
  });

  test("it is kept in an hour whose gas meter is dead", async () => {
    const rows = rowsAt(every(60, 4), (minute) => `${minute === 60 ? "" : 800},50,1000`);
    const [{ hours }] = (
      await readSite(sourcesOf(lines(`Time,${ENGINE},Engine 1 power (kW)`, rows)))
    ).devices;
    expect(hours.map((hour) => [hour.minutesRecorded, hour.energyMWh])).toEqual([
      [60, 1],
      [0, 1],
      [60, 1],
      [60, 1],
    ]);
  });

  test("export, import and heat come from counters, rates and amounts", async () => {
    const values = (_: number, at: number) =>
      `${7000 + 250 * at},40,${[2, 1, 2, 1, 2, 1, 2, 1, 2][at]}`;
    const log = lines(
      "Time,Grid export (kWh),Grid import (kW),Boiler 1 heat (GJ)",
      rowsAt(every(15, 9), values),
    );
    const [grid, boiler] = (await readSite(sourcesOf(log))).devices;
    expect(grid.hours.slice(0, 2)).toMatchObject(
      Array(2).fill({ exportedMWh: 1, importedMWh: 0.04 }),
    );
    expect(total(boiler.hours, "heatGJ")).toBeCloseTo(14, 9);
  });

  test("kWh that never change could be an idle counter, and are asked about", async () => {
    const log = oneHour("Engine 1 energy (kWh)", "250");
    const [path] = await pathsOf(log);
    expect(await totals(log, "energyMWh", withAnswer({}, path, "interval"))).toEqual({
      "Engine 1": 1,
    });
    expect(await totals(log, "energyMWh", withAnswer({}, path, "counter"))).toEqual({
      "Engine 1": 0,
    });
  });
});

describe("saved answers", () => {
  test("find next month's series, in other columns and files", async () => {
    const series = {
      FT101: { quantity: "flow", unit: "Nm3/min", devices: ["Engine 1"] },
      AT7: { quantity: "ch4", unit: "%", devices: ["Engine 1"] },
    } as const;
    expect(await pathsOf(oneHour("FT101,AT7", "10,40"))).toEqual(
      ["FT101", "AT7"].map((name) => ["series", name, "quantity"]),
    );
    const answers = siteAnswersIn(JSON.stringify({ series }), "site.json");
    expect(await totals(oneHour("FT101,AT7", "10,40"), "methaneM3", answers)).toEqual({
      "Engine 1": 240,
    });
    expect(
      await totals([oneHour("New,AT7", "1,50"), oneHour("FT101", "20")], "methaneM3", answers),
    ).toEqual({ "Engine 1": 600 });
  });

  test("about one series leave the others open", async () => {
    const log = oneHour("Engine 1 flow,Engine 2 flow,CH4 (%)", "10,600,40");
    const answers = withAnswer({}, ["series", "Engine 1 flow", "unit"], "Nm3/min");
    expect(await pathsOf(log, answers)).toEqual([["series", "Engine 2 flow", "unit"]]);
    await expect(readSite(sourcesOf(log), answers)).rejects.toBeInstanceOf(OpenSiteQuestions);
  });

  test.each([
    ["{", "site.json is not valid JSON"],
    ["[]", "site.json must be an object"],
    ['{"series": {"Flow": {"units": "m3/h"}}}', '"Flow" > "units" is not known'],
    ['{"stamp": "middle"}', "must be start or end"],
    [
      '{"series": {"Flow": {"meterReferenceC": 293}}}',
      '"Flow": The meter\'s reference temperature is 293',
    ],
  ])("%s are refused", (json, message) =>
    expect(() => siteAnswersIn(json, "site.json")).toThrow(message),
  );
});

test("one device's loss is asked about by its name", async () => {
  const rows = rowsAt(every(15, 8), (minute) => `700,${minute < 60 ? 500 : "Bad"},40`);
  const log = lines("Time,Engine 1 flow (Nm3/h),Engine 2 flow (Nm3/h),CH4 (%)", rows);
  const path = ["devices", "Engine 2", "acceptedLoss"];
  await expect(totals(log)).rejects.toMatchObject({ questions: [{ path }] });
  expect(
    await totals(log, "methaneM3", withAnswer({}, path, "50% from 2025-03-14 to 2025-03-14")),
  ).toEqual({
    "Engine 1": 560,
    "Engine 2": 200,
  });
});

test("a loss that was accepted for one month is asked about again for the next", async () => {
  const month = (from: string) =>
    lines(
      "Time,Engine 1 flow (Nm3/h),CH4 (%)",
      rowsAt(every(60, 48), (minute) => `${minute < 720 ? "Bad" : 700},40`, from),
    );
  const path = ["devices", "Engine 1", "acceptedLoss"];
  const value = "25% from 2025-03-01 to 2025-03-02";
  await expect(totals(month("2025-03-01"))).rejects.toMatchObject({
    questions: [{ path, choices: [{ value }] }],
  });
  const saved = siteAnswersIn(JSON.stringify(withAnswer({}, path, value)), "site.json");
  const methane = { "Engine 1": 36 * 280 };
  expect(await totals(month("2025-03-01"), "methaneM3", saved)).toEqual(methane);
  await expect(totals(month("2025-04-01"), "methaneM3", saved)).rejects.toThrow(
    "25.0% of the rows",
  );
  const standing = { devices: { "Engine 1": { maxLeftOutPercent: 25 } } };
  expect(await totals(month("2025-04-01"), "methaneM3", standing)).toEqual(methane);
  await expect(
    totals(month("2025-03-01"), "methaneM3", withAnswer({}, path, "25")),
  ).rejects.toThrow("must be written as");
});

test("a gas alarm in the engine's room is not its analyser", async () => {
  const log = oneHour("Engine 1 flow (Nm3/h),Engine 1 room CH4 (%),CH4 (%)", "700,2,40");
  expect(await totals(log)).toEqual({ "Engine 1": 280 });
});

test("a meter with no reading at all is a loss, and not passed over", async () => {
  const headings = [1, 2].map((n) => `Engine ${n} flow (Nm3/h),Engine ${n} CH4 (%)`);
  const log = oneHour(headings.join(), "700,40,,");
  const path = ["devices", "Engine 2", "acceptedLoss"];
  await expect(totals(log)).rejects.toMatchObject({ questions: [{ path }] });
  expect(
    await totals(log, "methaneM3", withAnswer({}, path, "100% from 2025-03-14 to 2025-03-14")),
  ).toEqual({
    "Engine 1": 280,
    "Engine 2": 0,
  });
});

test("a line of totals below rows of tags is no meter", async () => {
  const tag = (name: string, value: number) => rowsAt(every(15, 4), `${name},${value}`);
  const rows = [...tag("Engine 1 flow (Nm3/h)", 700), ...tag("Engine 1 CH4 (%)", 40)];
  expect(await totals(lines("Time,Tag,Value", rows, ",Total,2960"))).toEqual({ "Engine 1": 280 });
});
