/** One made-up site gives the same hours in every layout, unit and split into files. */
import fc from "fast-check";
import { isoTime, type LogSource, readSite } from "../../logs";
import { FORMATS, LAYOUTS, spaced, type Tag } from "./layouts";
import { every, stamp } from "./support";

const MINUTES = 360;
const FT3_AT_0C = (0.3048 ** 3 * 491.67) / 519.67;

/** Each unit, with how a value in Nm³/h, %, °C or kW is written in it. */
const UNITS: Record<string, Record<string, (value: number) => number>> = {
  flow: {
    "Nm3/h": (flow) => flow,
    "Nm3/min": (flow) => flow / 60,
    "kNm3/h": (flow) => flow / 1000,
    "万Nm3/d": (flow) => (flow * 24) / 1e4,
    "m3/h at 20 °C": (flow) => (flow * 293.15) / 273.15,
    MMSCFD: (flow) => (flow * 24) / 1e6 / FT3_AT_0C,
  },
  CH4: { "%": (share) => share, fraction: (share) => share / 100, ppm: (share) => share * 1e4 },
  temperature: {
    "°C": (heat) => heat,
    "°F": (heat) => heat * 1.8 + 32,
    K: (heat) => heat + 273.15,
  },
  power: { kW: (power) => power, MW: (power) => power / 1000 },
};
const LEVELS: Record<string, number[]> = {
  flow: [0, 410.5, 620.25, 880.5],
  CH4: [31.5, 38.25, 44.5],
  temperature: [320.5, 840.5],
  power: [0, 640.5, 905.5],
};
const PLANTS = { "Engine 1": "power", "Engine 2": "power", "Flare 1": "temperature" };

const tagOf = (device: string, quantity: string) =>
  fc.constantFrom(5, 15, 30).chain((step) =>
    fc
      .array(fc.constantFrom(...LEVELS[quantity]), {
        minLength: MINUTES / step,
        maxLength: MINUTES / step,
      })
      .map((values) => ({ device, quantity, step, values })),
  );
const site = fc.tuple(
  ...Object.entries(PLANTS).flatMap(([device, own]) =>
    ["flow", "CH4", own].map((quantity) => tagOf(device, quantity)),
  ),
);
type Site = typeof site extends fc.Arbitrary<infer Value> ? Value : never;

/** Minute by minute, apart from the reader. */
function expectedHours(series: Site, device: string) {
  const at = (quantity: string, minute: number) => {
    const own = series.find((one) => one.device === device && one.quantity === quantity);
    return own ? own.values[Math.floor(minute / own.step)] : 0;
  };
  return every(60, MINUTES / 60).map((first) => {
    const sum = (rate: (minute: number) => number) =>
      every(1, 60, first).reduce((all, minute) => all + rate(minute), 0);
    const methane = (minute: number) => (at("flow", minute) * at("CH4", minute)) / 6000;
    const runs = (minute: number) =>
      Number(at("power", minute) > 0 || at("temperature", minute) > 500);
    const figures = [
      60,
      sum((minute) => at("flow", minute) / 60),
      sum(methane),
      sum(runs),
      sum((minute) => runs(minute) * methane(minute)),
      sum((minute) => at("power", minute) / 60_000),
    ];
    return [stamp(first), ...figures.map((figure) => expect.closeTo(figure, 5))];
  });
}

function tagsOf(series: Site, pick: number, from: number, to: number): Tag[] {
  return series.map(({ device, quantity, step, values }) => {
    const units = Object.entries(UNITS[quantity]);
    const [unit, written] = units[pick % units.length];
    // A small remainder keeps 1.234 from being read two ways.
    const readings = values.map(
      (value, index) => [index * step, written(value) * (1 + 1e-12)] as const,
    );
    return {
      device,
      quantity,
      unit,
      readings: readings.filter(([minute]) => minute >= from && minute < to),
    };
  });
}

/** The minutes that each export covers. The last pair overlap. */
const SPLITS = [
  [[0, 360]],
  [
    [180, 360],
    [0, 180],
  ],
  [
    [0, 120],
    [120, 240],
    [240, 360],
  ],
  [
    [0, 240],
    [120, 360],
  ],
];

async function holds(write: (tags: Tag[], part: string, format: number) => LogSource[]) {
  const property = fc.asyncProperty(
    site,
    fc.nat(),
    fc.constantFrom(...SPLITS),
    fc.nat(),
    async (series, unit, split, format) => {
      const sources = split.flatMap(([from, to], at) =>
        write(tagsOf(series, unit + at, from, to), `export${"XYZ"[at]}`, format + at),
      );
      const { devices } = await readSite(sources);
      expect(devices.map(({ name }) => name).sort()).toEqual(Object.keys(PLANTS));
      for (const { name, hours } of devices) {
        const figures = hours.map((hour) => [
          isoTime(hour.start),
          ...[
            hour.minutesRecorded,
            hour.gasM3,
            hour.methaneM3,
            hour.minutesRunning,
            hour.runningMethaneM3,
            hour.energyMWh ?? 0,
          ],
        ]);
        expect(figures).toEqual(expectedHours(series, name));
      }
    },
  );
  await fc.assert(property, {
    seed: Number(process.env.SEED ?? 13),
    numRuns: Number(process.env.LAYOUT_RUNS ?? 4),
    endOnFailure: true,
  });
}

const formats = Object.values(FORMATS);

test.each(Object.keys(LAYOUTS))("%s", (layout) =>
  holds((tags, part, format) => formats[format % formats.length](LAYOUTS[layout](tags), part)),
);

test("fields parted by spaces", () => holds(spaced));
