/** Seeded faults in the readings of a made-up site, under each methodology. */
import fc from "fast-check";
import { TEMPLATES } from "../../../templates";
import { trial } from "../claims/trial";
import type { Scaffold } from "../support/scaffold";
import { calibrate, day, stops } from "./support";

const SEED = 14;
const NOISE = 1e-6;
const FIRST = day("2027-12-30");

/** A seep's free flow in tCH4 a year: more than the example captures, and less. */
const [AMPLE, SCARCE] = [3000, 900];

const SITE = {
  ...{
    metering: false,
    purpose: "monitoring",
    start: "2027-12-30",
    end: "2028-01-02",
    investment: false,
  },
  ...{ periods: [{ end: "2028-01-01" }], uses: ["FL", "ELEC", "HEAT"] },
  ...{ displaced: ["power", "heat"], ownEnergy: ["electricity"] },
  devices: [
    { name: "A", kind: "engine" },
    { name: "B", kind: "engine", grain: "days", flowMeter: "Header" },
    { name: "C", kind: "engine", grain: "days", flowMeter: "Header" },
    { name: "K", kind: "boiler", grain: "months", gas: "tonnes", heat: true, shutOff: true },
    { name: "F", kind: "flare" },
    { name: "O", kind: "flare", grain: "days", flareType: "open" },
    { name: "Out", kind: "export", grain: "days" },
    { name: "In", kind: "import", grain: "months" },
  ],
};
const GAS = ["A_flow", "B_volume", "K_tonnes"];
const ENERGY = ["A_kwh", "B_mwh", "C_mwh", "K_heat"];
const BOUNDED = [
  ...["A_ch4", "A_minutes_run", "B_ch4", "B_hours_run", "C_hours_run", "K_hours_run"],
  ...["F_ch4", "F_minutes_hot", "O_ch4", "O_share_destroyed"],
];
const READINGS = [...GAS, ...ENERGY, ...BOUNDED, "F_flow", "O_volume", "Out_mwh"];

describe.each(TEMPLATES.filter(({ id }) => id !== "flare"))("$id", (template) => {
  let site: Scaffold;
  let usual: number;
  beforeAll(async () => {
    site = (await trial(template, SITE)).workbook;
    // The example's first meter is late.
    calibrate(site, "A flow meter", [FIRST, FIRST - 1, 0.01, 0]);
    setFreeFlow(AMPLE);
    usual = site.total("ER_y");
  }, 120_000);

  const isSeep = template.id === "cbm-seeps";
  const setFreeFlow = (tonnes: number) => isSeep && site.type({ FM_IS: tonnes });

  /** The reductions while a column is changed, or none if a check holds back the claim. */
  function under(name: string, change: (value: number, row: number, rows: number) => any): number {
    const held = site.book.values(name) as number[][];
    site.book.set(
      name,
      held.map(([value], row) => [change(value, row, held.length)]),
    );
    const reductions = typeof site.claim === "number" ? site.total("ER_y") : -Infinity;
    site.book.set(name, held);
    return reductions;
  }

  test("the site has a claim", () => {
    expect([stops(site), usual > 0]).toEqual([[], true]);
  });

  test.each([null, 0])("a reading that is lost, and reads %j, never claims more", (lost) => {
    const places = fc.sample(fc.nat(), { seed: SEED, numRuns: READINGS.length });
    const gains = READINGS.filter(
      (name, at) =>
        under(name, (value, row, rows) => (row === places[at] % rows ? lost : value)) >
        usual + NOISE,
    );
    expect(gains).toEqual([]);
  });

  test("a column in a unit 10 to 1,000 times too small is not credited", () => {
    const names = [...GAS, ...ENERGY, ...BOUNDED];
    const factors = fc.sample(fc.constantFrom(10, 100, 1000), {
      seed: SEED,
      numRuns: names.length,
    });
    const gains = names.filter(
      (name, at) => under(name, (value) => value * factors[at]) > usual + NOISE,
    );
    expect(gains).toEqual([]);
  });

  test("a late calibration of any meter, with an error of either sign, never claims more", () => {
    setFreeFlow(SCARCE);
    const onTime = site.total("ER_y");
    const meters = site.book.values("Site_meters").map(([name]) => String(name));
    const errors = fc.sample(fc.integer({ min: -50, max: 50 }), {
      seed: SEED,
      numRuns: meters.length,
    });
    const gains = meters.filter((meter, at) => {
      const [held] = site.book.values(`Meter${at + 1}_calibrations`) as number[][];
      calibrate(site, meter, [FIRST - 1, FIRST + (at % 4), 0.01, errors[at] / 1000]);
      const reductions = site.total("ER_y");
      calibrate(site, meter, held.slice(0, 4));
      return !(reductions <= onTime + NOISE);
    });
    setFreeFlow(AMPLE);
    expect(gains).toEqual([]);
  });
});
