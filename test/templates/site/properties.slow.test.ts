import fc from "fast-check";
import { isoDate } from "../../../src/dates";
import { near } from "../support/scaffold";
import { calibrate, day, enter, openSite, stops, tonnesOf, type Hour } from "./support";

const FIRST = day("2027-12-30");
const DAYS = 4;

const hourly = <T>(value: fc.Arbitrary<T>) =>
  fc.array(value, { minLength: 24 * DAYS, maxLength: 24 * DAYS });
const perCent = (min: number, max: number) => fc.integer({ min, max }).map((value) => value / 100);

/** A made-up engine and flare. The engine's flow meter is late from the first day to `lateDays` after it. */
const plants = fc.record({
  flows: hourly(fc.integer({ min: 400, max: 900 })),
  ch4: hourly(perCent(25, 60)),
  isRunning: hourly(fc.integer({ min: 0, max: 5 }).map(Boolean)),
  shutOff: fc.boolean(),
  lateDays: fc.integer({ min: 0, max: DAYS - 2 }),
  error: perCent(-4, 4),
  share: perCent(10, 90),
});
type Plant = typeof plants extends fc.Arbitrary<infer T> ? T : never;

/** Without a valve, coarse data are exact only for a steady flow, which goes on while it stands. */
function engineHour({ flows, ch4, isRunning, shutOff }: Plant, serial: number): Hour {
  const hour = Math.round((serial - FIRST) * 24);
  const gas = shutOff
    ? { flow: isRunning[hour] ? flows[hour] : 0, ch4: ch4[hour] }
    : { flow: flows[0], ch4: ch4[0] };
  return isRunning[hour] ? { ...gas, kwh: 5000 * tonnesOf(gas) } : { ...gas, minutes: 0 };
}

function flareHour({ flows, ch4, isRunning }: Plant, serial: number): Hour {
  const hour = 24 * DAYS - 1 - Math.round((serial - FIRST) * 24);
  return { flow: flows[hour], ch4: ch4[hour], minutes: isRunning[hour] ? 60 : 0 };
}

const part = (hour: Hour, share: number): Hour => ({
  ...hour,
  flow: hour.flow! * share,
  kwh: (hour.kwh ?? 0) * share,
});

/** The reductions by year, with each of the two plants entered as one device for each share. */
async function reductions(
  plant: Plant,
  grain: string,
  shares = [1],
  flowMeter = "",
): Promise<number[]> {
  const site = await openSite({
    start: isoDate(FIRST),
    end: isoDate(FIRST + DAYS - 1),
    uses: ["FL", "ELEC"],
    splits: [{ day: isoDate(FIRST + plant.lateDays + 1) }],
    devices: shares.flatMap((_, index) => [
      { name: `G${index}`, grain, shutOff: plant.shutOff, flowMeter },
      { name: `F${index}`, kind: "flare", grain },
    ]),
  });
  shares.forEach((share, index) => {
    enter(site, `G${index}`, (serial) => {
      const whole = engineHour(plant, serial);
      return { ...part(whole, share), ...(flowMeter && { flow: whole.flow }) };
    });
    enter(site, `F${index}`, (serial) => part(flareHour(plant, serial), share));
    calibrate(site, flowMeter || `G${index} flow meter`, [
      FIRST - 1,
      FIRST + plant.lateDays,
      0.01,
      plant.error,
    ]);
  });
  expect(stops(site)).toEqual([]);
  return site.years("ER_y");
}

/** Eq. 10 to 23 of ACM0008 v08, hour by hour. */
function byHand(plant: Plant): number[] {
  const years = [0, 0];
  const net = (tonnes: number, efficiency: number) => tonnes * efficiency * (28 - 2.75);
  for (let hour = 0; hour < 24 * DAYS; hour++) {
    const serial = FIRST + hour / 24;
    const [engine, flare] = [engineHour(plant, serial), flareHour(plant, serial)];
    const factor = hour < 24 * (plant.lateDays + 1) ? 1 - Math.max(0.01, Math.abs(plant.error)) : 1;
    years[hour < 48 ? 0 : 1] +=
      (engine.minutes === 0
        ? 0
        : net(tonnesOf(engine) * factor, 0.995) + (0.85 * engine.kwh!) / 1000) +
      net(tonnesOf(flare), flare.minutes ? 0.9 : 0);
  }
  return years;
}

test("the same site by hour, day, month and year gives the same reductions", async () => {
  const property = fc.asyncProperty(plants, async (plant) => {
    for (const grain of ["hours", "days", "months", "years"]) {
      expect([grain, await reductions(plant, grain)]).toEqual([grain, near(byHand(plant), 7)]);
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 3, endOnFailure: true });
}, 300_000);

test("splitting each device in two changes nothing, with a flow meter each or one for both", async () => {
  const property = fc.asyncProperty(
    plants,
    fc.constantFrom("hours", "days", "months"),
    async (plant, grain) => {
      for (const flowMeter of ["", "Header"]) {
        const split = await reductions(plant, grain, [plant.share, 1 - plant.share], flowMeter);
        expect(split).toEqual(near(byHand(plant), 7));
      }
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 3, endOnFailure: true });
}, 300_000);
