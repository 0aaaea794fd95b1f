import { hourlyCsv } from "../../../scripts/exampleLogs";
import { readWorkbookSite, sitePlaces } from "../../../taskpane/ui/logs/places";
import { bytesSource } from "../../../logs";
import { inspectImport, readImport } from "../../../templates/logs/siteReading";
import { column, importLogs } from "../hours/support";
import { openSite, stops } from "../site/support";
import { near } from "../support/scaffold";

const DAY = "2027-03-01";
const oneDay = (series) => hourlyCsv(DAY, DAY, series);
const siteOf = (devices, more = {}) => openSite({ start: DAY, end: DAY, devices, ...more });
const engine = (name, more = {}) => ({ name, kind: "engine", ...more });
/** At 1,000 m³/h and 50%, 0.358 t an hour. */
const running = (name, more = {}) => ({
  [`${name} flow (Nm3/h)`]: 1000,
  [`${name} CH4 (%)`]: 50,
  [`${name} power (kW)`]: 1800,
  ...more,
});
const sent = (site) => site.years("MM_ELEC,y")[0];

describe("where a series goes", () => {
  let targets;
  beforeAll(async () => {
    const flare = { name: "Flare", kind: "flare", grain: "days" };
    const meters = [{ name: "Own use", kind: "import", grain: "days" }];
    const engines = ["Engine 1", "Engine 10", "North"].map((name) =>
      engine(name, { grain: "days", analyser: "AT 7" }),
    );
    await siteOf([...engines, flare, ...meters], {
      uses: ["FL", "ELEC"],
      ownEnergy: ["electricity"],
    });
    ({ targets } = await readWorkbookSite((await sitePlaces())[0]));
  });
  async function placed(headings: string[], answers = {}) {
    const csv = oneDay(Object.fromEntries(headings.map((heading) => [heading, 40])));
    const source = bytesSource("made-up.csv", new TextEncoder().encode(csv));
    const { series, unplaced } = await inspectImport([source], answers, targets);
    const isAsked = (name) => unplaced.some((one) => one.name === name);
    return series.map(({ name, devices }) => (isAsked(name) ? "?" : devices.join()));
  }

  test.each([
    [
      ["ENGINE_01 flow (Nm3/h)", "Engine 10 flow (Nm3/h)", "CH4 (%)"],
      ["Engine 1", "Engine 10", "Engine 1,Engine 10"],
    ],
    [
      ["North flow (Nm3/h)", "AT 7 CH4 (%)", "Own use (kW)"],
      ["North", "North", "Own use"],
    ],
    [
      ["Engine 1 power (kW)", "Grid import (kW)", "Grid export (kW)"],
      ["Engine 1", "Own use", ""],
    ],
    [
      ["Engine 2 flow (Nm3/h)", "Engine 2 CH4 (%)"],
      ["?", "?"],
    ],
    [
      ["Flare 2 flow (Nm3/h)", "Flare 2 CH4 (%)"],
      ["?", "?"],
    ],
    [
      ["Flow (Nm3/h)", "CH4 (%)"],
      ["?", "?"],
    ],
    [
      ["North flow (Nm3/h)", "CH4 (%)", "South power (kW)"],
      ["North", "North", "?"],
    ],
    [
      ["Flow (Nm3/h)", "CH4 (%)", "Flare temperature (°C)"],
      ["Flare", "Flare", "Flare"],
    ],
    [
      ["Boiler 1 flow (Nm3/h)", "Boiler 1 CH4 (%)", "North power (kW)"],
      ["", "", "North"],
    ],
  ])("%j", async (headings, devices) => {
    expect(await placed(headings)).toEqual(devices);
  });

  test("an answer wins over the name, and one for a device that has gone is asked again", async () => {
    const to = (device) => ({ series: { "Engine 1 power (kW)": { devices: [device] } } });
    expect(await placed(["Engine 1 power (kW)"], to("North"))).toEqual(["North"]);
    expect(await placed(["Engine 1 power (kW)"], to("South"))).toEqual(["?"]);
  });
});

test("what goes nowhere and what gets nothing are said, and the same log again is no clash", async () => {
  const site = await siteOf([engine("Engine 1"), { name: "Boiler", kind: "boiler" }], {
    uses: ["ELEC", "HEAT"],
  });
  const log = oneDay({ ...running("Engine 1"), "Engine 9 flow (Nm3/h)": 5 });
  const { warnings } = await importLogs(site.book, [log]);
  expect(warnings.slice(0, 2)).toEqual([
    expect.stringContaining('No device takes "Engine 9 flow (Nm3/h)"'),
    "Nothing in these files is for Boiler.",
  ]);
  expect((await importLogs(site.book, [log])).clashes).toEqual([]);
  expect(column(site.book, "Engine_1_flow")).toEqual(Array(24).fill(1000));
});

describe.each(["hours", "days"])("by %s", (grain) => {
  /** It stands still for the first 15 minutes of each hour, with three times the gas. */
  const uneven = oneDay({
    "Engine 1 flow (Nm3/h)": 3000,
    "Engine 1 CH4 (%)": 50,
    "Engine 1 power (kW)": 0,
  }).replace(/^(.* \d\d):00,.*$/gm, (row, hour) =>
    [row, ...[15, 30, 45].map((at) => `${hour}:${at},1000,50,1800`)].join("\n"),
  );

  test.each([false, true])(
    "gas at a standstill is not credited, with shutOff %s",
    async (shutOff) => {
      const site = await siteOf([engine("Engine 1", { grain, shutOff })]);
      await importLogs(site.book, [uneven]);
      expect(sent(site)).toBeCloseTo(24 * 0.75 * 0.358, 9);
      expect(stops(site)).toEqual([]);
    },
  );

  test("a gap costs only its own gas, and so does an hour with a stuck running signal", async () => {
    const site = await siteOf([engine("Engine 1", { grain })]);
    const faults = {
      "Engine 1 flow (Nm3/h)": (_, hour) => (hour === 6 ? "" : 1000),
      "Engine 1 power (kW)": (_, hour) => (hour === 20 ? 0 : 1800),
      "Engine 1 running": 1,
    };
    await importLogs(site.book, [oneDay(running("Engine 1", faults))]);
    expect([sent(site), stops(site)]).toEqual([expect.closeTo(22 * 0.358, 9), []]);
  });
});

test("engines behind one meter get its gas once, and an hour without gas trips no check", async () => {
  const site = await siteOf(
    ["Engine 1", "Engine 2"].map((name) => engine(name, { flowMeter: "FT 1" })),
  );
  const flow = (_, hour) => (hour === 5 ? "" : 1000);
  const power = { "Engine 1 power (kW)": 900, "Engine 2 power (kW)": 800 };
  const plan = await importLogs(site.book, [
    oneDay({ "FT 1 flow (Nm3/h)": flow, "CH4 (%)": 50, ...power }),
  ]);
  expect(plan.written).toBe("8,234.000 kg of methane to 2 devices, for 2027-03-01");
  expect([sent(site), stops(site)]).toEqual([expect.closeTo(23 * 0.358, 9), []]);
  expect(column(site.book, "Engine_2_kwh", 6)).toEqual([800, 800, 800, 800, 800, null]);
  const apart = oneDay({
    ...running("Engine 1"),
    ...running("Engine 2", { "Engine 2 flow (Nm3/h)": 9 }),
  });
  await expect(importLogs(site.book, [apart])).rejects.toThrow('share the flow meter "FT 1"');
});

test.each(["Engine 1 flow (Nm3/h)", "Engine 1 power (kW)"])(
  "%s is not credited to two engines that have a meter each",
  async (name) => {
    await siteOf(["Engine 1", "Engine 2"].map((one) => engine(one, { grain: "days" })));
    const { targets } = await readWorkbookSite((await sitePlaces())[0]);
    const source = bytesSource(
      "made-up.csv",
      new TextEncoder().encode(oneDay(running("Engine 1"))),
    );
    const answers = { series: { [name]: { devices: ["Engine 1", "Engine 2"] } } };
    await expect(readImport([source], answers, targets)).rejects.toThrow("would count twice");
  },
);

test("gas that one of two engines on a meter burnt is not reported as lost", async () => {
  const site = await siteOf(
    ["Engine 1", "Engine 2"].map((name) => engine(name, { flowMeter: "FT 1" })),
  );
  const log = oneDay({
    "FT 1 flow (Nm3/h)": 1000,
    "CH4 (%)": 50,
    "Engine 1 power (kW)": (_, hour) => (hour < 12 ? 1800 : 0),
    "Engine 2 power (kW)": (_, hour) => (hour > 12 ? 1800 : 0),
  });
  const { warnings } = await importLogs(site.book, [log]);
  expect(warnings.filter((text) => text.includes("not credited"))).toEqual([
    expect.stringMatching(/^Engine 1, Engine 2: 358.000 kg of methane flowed outside/),
  ]);
  expect(sent(site)).toBeCloseTo(23 * 0.358, 9);
});

test("a sheet of actual volumes gets them as metered, and never corrected ones", async () => {
  const site = await siteOf([engine("Engine 1", { gas: "actual" })]);
  await expect(importLogs(site.book, [oneDay(running("Engine 1"))])).rejects.toThrow(
    "the log's are corrected",
  );
  const actual = {
    "Engine 1 flow (Am3/h)": 1000,
    "Engine 1 CH4 (%)": 50,
    "Engine 1 gas temperature (°C)": 30,
    "Engine 1 gas pressure (kPa abs)": 110,
  };
  await importLogs(site.book, [oneDay(actual)]);
  const first = ["raw_flow", "temperature", "pressure"].map((key) =>
    site.book.value(`Engine_1_${key}`),
  );
  expect(first).toEqual([1000, 30, 110].map((value) => expect.closeTo(value, 9)));
});

test("a row of days is not written from a part of them, and drawn electricity with a gap needs its invoice", async () => {
  const devices = [
    engine("Engine 1", { grain: "months" }),
    { name: "Flare", kind: "flare", grain: "days" },
    { name: "Own use", kind: "import", grain: "days" },
  ];
  const more = {
    start: "2027-02-28",
    end: "2027-03-02",
    uses: ["FL", "ELEC"],
    ownEnergy: ["electricity"],
  };
  const site = await siteOf(devices, more);
  const { book } = site;
  const log = hourlyCsv("2027-02-28", DAY, {
    ...running("Engine 1"),
    "Flare flow (Nm3/h)": 300,
    "Flare CH4 (%)": 50,
    "Own use (kW)": (_, hour) => (hour === 3 ? "" : 50),
  });
  const { warnings } = await importLogs(book, [log]);
  expect(column(book, "Engine_1_volume")).toEqual([24_000, null]);
  expect(column(book, "Own_use_mwh")).toEqual([...near([1.15, 1.2], 12), null]);
  expect(column(book, "Own_use_hours_logged")).toEqual([23, 24, null]);
  expect(book.values("Site_drawn")[0].at(-1)).toMatch(/^incomplete: .*enter the invoice/);
  expect(column(book, "Flare_volume")).toEqual([null, null, null]);
  for (const reason of [/^Engine 1: .*only a part/, /^Flare: .*keep it by hour/]) {
    expect(warnings).toContainEqual(expect.stringMatching(reason));
  }
});
