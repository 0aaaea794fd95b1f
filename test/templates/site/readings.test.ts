import { near, type Scaffold } from "../support/scaffold";
import { calibrate, day, enter, openSite, stops } from "./support";

const FIRST = day("2027-03-01");
const ONE_DAY = { start: "2027-03-01", end: "2027-03-01" };
/** 1,000 m³ at 50% and 0.716 kg/m³. */
const TONNES = 0.358;
const RUNNING = { flow: 1000, ch4: 0.5, kwh: 1800 };

const year = (site: Scaffold, symbol: string) => site.years(symbol)[0];

describe("an engine by the hour, with meters of what the site exports and imports", () => {
  let site: Scaffold;
  const invoice = (table: string, mwh: unknown) => {
    const { sheet, range } = site.description.names.find(({ name }) => name === table)!;
    site.book.set(`${sheet}!E${/\d+/.exec(range)![0]}`, mwh as any);
  };
  const firstHour = (entries: Record<string, any>) =>
    Object.entries(entries).forEach(([key, value]) => site.book.set(`G_${key}`, [[value]]));

  beforeAll(async () => {
    const devices = [
      { name: "G" },
      { name: "Out", kind: "export", grain: "months" },
      { name: "In", kind: "import" },
    ];
    site = await openSite({ ...ONE_DAY, ownEnergy: ["electricity"], devices });
  });

  test("claims nothing until it has readings", () => {
    expect([site.claim, site.book.errors()]).toEqual(["incomplete", []]);
  });

  describe("with its readings", () => {
    beforeEach(() => {
      enter(site, "G", () => RUNNING);
      enter(site, "Out", () => ({ kwh: 1750 }));
      enter(site, "In", () => ({ kwh: 50 }));
      firstHour({ minutes_logged: null });
    });

    test.each([
      [{ minutes_run: 15 }, 23.25, 24],
      [{ minutes_run: 15, minutes_logged: 30 }, 23.5, 24],
      [{ minutes_run: 0 }, 23, 23],
      [{ minutes_run: null }, 23, 23],
      [{ flow: null }, 23, 23],
      [{ kwh: 0 }, 23, 23],
    ])("an hour with %j leaves the gas of %d hours, and the power of %d", (entries, gas, power) => {
      firstHour(entries);
      const figures = [year(site, "MM_ELEC,y"), site.book.value("Site_months_power")];
      expect(figures).toEqual(near([gas * TONNES, power * 1.8], 9));
    });

    test.each(["flow", "kwh"])("a %s of 0 while its engine runs is a gap", (key) => {
      firstHour({ [key]: 0 });
      expect([year(site, "Gaps_ELEC,y"), site.book.values("Site_coverage")[0][1]]).toEqual([
        1,
        23 / 24,
      ]);
    });

    test.each([
      [{ minutes_logged: 10 }, /more time than/],
      [{ minutes_logged: 0, minutes_run: 0 }, /more time than/],
      [{ ch4: 45 }, /out of range/],
      [{ kwh: "n/a" }, /show text/],
      [{ flow: 999_999 }, /one is 999999 m³\/h/],
      [{ kwh: 1_800_000 }, /more energy than its gas can give.*\(G\)/],
    ])("an hour with %j stops the claim", (entries, message) => {
      firstHour(entries);
      expect([site.claim, stops(site).join()]).toEqual(["FAILED", expect.stringMatching(message)]);
    });

    test.each([10, 1000])(
      "gas that is %d times too much for its energy stops the claim",
      (times) => {
        enter(site, "G", () => ({ ...RUNNING, flow: 1000 * times }));
        expect(stops(site).join()).toMatch(/far too much gas/);
      },
    );

    test("of meters and invoices, the figure that claims less counts", () => {
      const counted = (sold: number, bought: number) => {
        invoice("Site_supplied", sold);
        invoice("Site_drawn", bought);
        return [year(site, "EG_use,ELEC,y"), year(site, "EC_PJ,y")];
      };
      expect(counted(41, 1.25)).toEqual(near([41, 1.25], 9));
      expect(counted(43, 1.15)).toEqual(near([42, 1.2], 9));
      enter(site, "Out", () => ({ kwh: 2000 }));
      expect(counted(48, 1.2)).toEqual(near([43.2, 1.2], 9));
      expect(site.findings().join()).toMatch(/more is exported than generated/);
    });

    test("a gap in what is imported needs the invoice", () => {
      invoice("Site_drawn", null);
      site.book.set("In_kwh", [[null]]);
      expect(site.claim).toBe("incomplete");
      invoice("Site_drawn", 1.2);
      expect(year(site, "EC_PJ,y")).toBe(1.2);
    });

    test("each late meter moves the way that claims less", () => {
      invoice("Site_supplied", null);
      invoice("Site_drawn", null);
      for (const meter of ["G flow meter", "G analyser", "Out", "In"]) {
        calibrate(site, meter, [FIRST - 5, FIRST, 0.01, -0.02]);
      }
      const figures = ["MM_ELEC,y", "EG_use,ELEC,y", "EC_PJ,y"].map((symbol) => year(site, symbol));
      expect(figures).toEqual(near([24 * TONNES * 0.98 ** 2, 42 * 0.98, 1.2 * 1.02], 9));
    });

    test("where calls do not spill, the claim fails", () => {
      site.book.workbook.stopSpilling();
      expect(stops(site).join()).toMatch(/FAILED: calls do not spill/);
    });
  });
});

describe("typed data", () => {
  let site: Scaffold;
  const set = (prefix: string, entries: Record<string, any>) =>
    Object.entries(entries).forEach(([key, value]) => site.book.set(`${prefix}_${key}`, value));

  beforeAll(async () => {
    const shared = { grain: "days", flowMeter: "Header", analyser: "Main" };
    site = await openSite({
      ...ONE_DAY,
      sources: ["CMM", "VAM"],
      uses: ["FL", "ELEC", "HEAT", "GAS"],
      devices: [
        { name: "A", ...shared },
        { name: "B", ...shared },
        { name: "K", kind: "boiler", grain: "months", gas: "tonnes", shutOff: true, heat: true },
        { name: "F", kind: "flare", grain: "years", flareType: "open", analyser: "main" },
        { name: "T", kind: "offtake", grain: "days", gas: "actual", basis: "wet flow" },
        { name: "V", kind: "oxidiser", grain: "days" },
      ],
    });
    set("A", { volume: 10_000, ch4: 0.5, hours_run: 24, mwh: 12 });
    set("B", { hours_run: 12, mwh: 4 });
    set("K", { tonnes: 2, hours_run: 6, heat: 80 });
    set("F", { volume: 1000, ch4: 0.5, share_destroyed: 0.5 });
    set("T", { raw_volume: 1000, ch4: 0.4, temperature: 25, pressure: 110, moisture: 20_000 });
    set("V", { volume: 1e6, ch4: 0.005, exhaust_share: 0.0002 });
  });

  test("one flow meter's gas counts once, shared out by output, each with its own efficiency", () => {
    site.type({ "Eff_ELEC,B,y": 0.9 });
    expect(site.book.values("Site_months_sent").flat().slice(0, 2)).toEqual(
      near([2.685, 0.895], 9),
    );
    expect(year(site, "Eff_ELEC,y")).toBeCloseTo(0.75 * 0.995 + 0.25 * 0.9, 12);
  });

  test.each([
    [
      "half a day is logged, and one engine runs through it",
      { hours_logged: 12, hours_run: 12 },
      1,
    ],
    ["the engine that ran longest gave nothing", { mwh: 0 }, 0.5],
  ])("a shared meter's gas when %s", (_, entries, share) => {
    set("A", entries);
    const ofBoth = (name: string) => {
      const [[first], [second]] = site.book.values(name) as number[][];
      return first + second;
    };
    const figures = ["Site_months_sent", "Site_months_covered"].map(ofBoth);
    set("A", { hours_logged: null, hours_run: 24, mwh: 12 });
    expect(figures).toEqual(near([3.58 * share, 24], 9));
  });

  test("behind a valve that shuts, all the gas of a row with running time counts", () => {
    expect(year(site, "MM_HEAT,y")).toBe(2);
  });

  test("a wet flow at actual conditions follows the mass-flow tool, and needs all its readings", () => {
    const density = (110_000 * 16) / (8314 * 298.15);
    const vapour = 0.02 / ((101_325 * 18) / (8314 * 273.15));
    expect(year(site, "MM_GAS,y")).toBeCloseTo((0.4 * density) / (1 + vapour), 9);
    set("T", { temperature: null });
    expect(site.book.values("Site_months_sent")[4]).toEqual([0]);
    set("T", { temperature: 25 });
  });

  test("an oxidiser's efficiency is measured", () => {
    expect([year(site, "MM_OX,y"), year(site, "Eff_OX,y")]).toEqual(near([3.58, 0.96], 9));
  });

  test("a late analyser adjusts every device that it serves", () => {
    calibrate(site, "Main", [FIRST, null, 0.02]);
    expect([year(site, "MM_ELEC,y"), year(site, "MM_FL,y")]).toEqual(
      near([3.58 * 0.98, TONNES * 0.98], 9),
    );
  });

  test.each([
    ["F", { share_destroyed: 0.51 }, { share_destroyed: 0.5 }, /above the 50%/],
    ["B", { hours_run: 25 }, { hours_run: 12 }, /more time than/],
    ["A", { hours_logged: 20 }, { hours_logged: null }, /more time than/],
    ["A", { hours_logged: 25 }, { hours_logged: null }, /more time than/],
    ["B", { mwh: "n/a" }, { mwh: 4 }, /show text/],
    ["K", { heat: 120 }, { heat: 80 }, /more energy than.*\(K\)/],
    ["K", { tonnes: null }, { tonnes: 2 }, /just these days/],
  ])("%s with %j stops the claim", (prefix, wrong, right, message) => {
    set(prefix, wrong);
    const [claim, found] = [site.claim, stops(site).join()];
    set(prefix, right);
    expect([claim, found]).toEqual([expect.any(String), expect.stringMatching(message)]);
    expect(site.claim).toEqual(expect.any(Number));
  });
});

test("an oxidiser's hour without an exhaust reading oxidises nothing, and one without a temperature has no gas", async () => {
  const devices = [{ name: "V", kind: "oxidiser", gas: "actual" }];
  const { book } = await openSite({ ...ONE_DAY, sources: ["VAM"], displaced: [], devices });
  const column = (key: string, values: any[]) =>
    book.set(
      `V_${key}`,
      values.map((value) => [value]),
    );
  Object.entries({ raw_flow: 1e5, ch4: 0.005, pressure: 100 }).forEach(([key, value]) =>
    column(key, Array(5).fill(value)),
  );
  column("temperature", [20, 20, 20, 20, null]);
  column("exhaust_share", [0.0002, null, 0, 0.005, 0.0002]);
  const first = (key: string) => book.values(`V_${key}`).flat().slice(0, 5);
  const kg = (500 * 100_000 * 16) / (8314 * 293.15);
  expect(first("methane")).toEqual(near([kg, kg, kg, kg, 0], 9));
  expect(book.value("Site_months_destroyed")).toBeCloseTo((0.96 * kg) / 1000, 9);
  expect(first("reason")).toEqual([
    "as measured",
    "a reading is blank",
    "exhaust reads 0: not measured",
    "nothing oxidised",
    "missing",
  ]);
  expect(book.value("Site_months_covered")).toBe(3);
  column("ch4", [50]);
  expect(book.value("Site_months_sent")).toBe("#VALUE!");
});

test("one mistyped day fails though its month's sum is plausible, and an engine may use little heat", async () => {
  const devices = [
    { name: "G", grain: "days" },
    { name: "H", grain: "days", power: false, heat: true },
  ];
  const site = await openSite({ start: "2027-03-01", end: "2027-03-31", devices });
  enter(site, "G", () => RUNNING);
  enter(site, "H", () => ({ ...RUNNING, gj: 0.1 }));
  expect(stops(site)).toEqual([]);
  site.book.set("G_mwh", [[432]]);
  expect(stops(site)).toEqual([expect.stringMatching(/^FAILED: one has 432 MWh.*\(G: /)]);
});

test("gas without methane and a hot flare without gas are gaps, and a cold flare is not", async () => {
  const devices = [
    { name: "F", kind: "flare" },
    { name: "T", kind: "offtake" },
  ];
  const site = await openSite({ ...ONE_DAY, uses: ["FL", "GAS"], displaced: [], devices });
  const faults = [{ ch4: 0 }, { flow: 0 }, { flow: 0, minutes: 0 }];
  for (const { name } of devices) {
    enter(site, name, (hour) => ({ ...RUNNING, ...faults[Math.round((hour - FIRST) * 24)] }));
  }
  expect(site.book.values("Site_months_covered")).toEqual([[22], [23]]);
  enter(site, "T", (hour) => ({ ...RUNNING, ch4: hour < FIRST + 0.24 ? 0 : 0.5 }));
  expect(site.beside("Site", /^Missing readings/)).toEqual([
    "warning: T lacks the most: 25% of its hours",
  ]);
});

test("an export meter counts only from the month in which it entered service", async () => {
  const devices = [
    { name: "G", grain: "months" },
    { name: "Out", kind: "export", grain: "months", from: "2028-01-01" },
  ];
  const site = await openSite({ start: "2027-12-31", end: "2028-01-01", devices });
  enter(site, "G", () => RUNNING);
  enter(site, "Out", () => ({ kwh: 1750 }));
  expect(site.years("EG_use,ELEC,y")).toEqual(near([43.2, 42], 9));
});
