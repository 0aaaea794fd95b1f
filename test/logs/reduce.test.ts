/** From readings to hours: steps, gaps, clocks, thresholds and totalisers. All logs are made up. */
import fc from "fast-check";
import { flareHours, type FlareRules, flareTotals, isoTime, type Limits } from "../../logs";
import {
  ANY_LOSS,
  every,
  HEADINGS,
  lines,
  oneHour,
  read,
  rowsAt,
  spanText,
  stamp,
  total,
} from "./support";

const logAt = (...rows: Parameters<typeof rowsAt>) => lines(HEADINGS, rowsAt(...rows));
const minutesOf = async (...log: Parameters<typeof read>) =>
  (await read(...log)).hours.map((hour) => hour.minutesRecorded);

describe("steps", () => {
  test.each([1 / 60, 1 / 6, 1, 7.5, 20, 60])("two hours at a step of %d min", async (step) => {
    const { hours, report } = await read(logAt(every(step, Math.round(120 / step))));
    expect(hours.map((hour) => hour.methaneM3)).toEqual([400, 400]);
    expect(report.stepsSeconds).toEqual([step * 60]);
    expect(report.warnings).toEqual([]);
  });

  test("flow and concentration are multiplied reading by reading", async () => {
    const [hour] = (await read(logAt([0, 30], (at) => (at ? "0,90,850" : "2000,30,850")))).hours;
    expect(hour).toMatchObject({ gasM3: 1000, methaneM3: 300, ch4Fraction: 0.3 });
  });

  test("a reading off the clock hour is shared out by time", async () => {
    const { hours } = await read(logAt([20, 80], (at) => `${at === 20 ? 600 : 1200},50,850`));
    expect(hours.map((hour) => hour.gasM3)).toEqual([400, 200 + 800, 400]);
  });

  test("a stamp that closes its interval puts the reading before it", async () => {
    const { hours } = await read(
      logAt(every(15, 5), (at) => `${at},50,850`),
      { stamp: "end" },
    );
    expect(hours.map((hour) => [isoTime(hour.start), hour.gasM3])).toEqual([
      ["2025-03-13 23:00", 0],
      ["2025-03-14 00:00", (15 + 30 + 45 + 60) / 4],
    ]);
  });

  test("a heading can say so", async () => {
    expect(await minutesOf(logAt([30, 60]).replace("Time", "Period ending"))).toEqual([60]);
  });

  test.each([
    [[...every(1, 60), ...every(15, 8, 60)]],
    [[...every(15, 8), ...every(1, 60, 120)]],
    [[...every(10, 6), ...every(2, 30, 60), ...every(10, 6, 120)]],
  ])("a change of step leaves no gap, and is reported: case %#", async (minutes) => {
    const { hours, report } = await read(logAt(minutes));
    expect(hours.map((hour) => hour.minutesRecorded)).toEqual([60, 60, 60]);
    expect(report.warnings).toEqual([expect.stringContaining("The step changes")]);
  });

  test("a few hourly rows in a long log of minutes are reported too, and a step forbids them", async () => {
    const log = logAt([...every(1, 600), ...every(60, 4, 600), ...every(1, 600, 840)]);
    expect((await read(log)).report.stepsSeconds).toEqual([60, 3600]);
    expect(total((await read(log, { stepSeconds: 60 })).hours, "minutesRecorded")).toBe(1204);
  });

  test("stamps that come a few seconds late lose nothing", async () => {
    const minutes = every(1, 120).map((minute) => minute + ((minute * 7) % 5) / 60);
    const { hours, report } = await read(logAt([...minutes, 120]));
    expect(hours.map((hour) => hour.minutesRecorded)).toEqual([60, 60, 1]);
    expect(report.gaps).toEqual([]);
  });

  test.each([
    [89, 0],
    [90, 1],
  ])("%i s at a step of 60 s make %i gaps", async (seconds, gaps) => {
    const minutes = [...every(1, 10), ...every(1, 10, 9 + seconds / 60)];
    expect((await read(logAt(minutes))).report.gaps).toHaveLength(gaps);
  });

  test.each([
    [[0], "one timestamp"],
    [every(2880, 5), "no regular step of a day or less"],
    [[0, 16, 53, 77, 190], "records on change"],
  ])("with no step to be seen, it is asked: %j", async (minutes, cause) => {
    await expect(read(logAt(minutes))).rejects.toThrow(cause);
    const { hours } = await read(logAt(minutes), { stepSeconds: 900 });
    expect(total(hours, "minutesRecorded")).toBe(15 * minutes.length);
  });
});

describe("gaps", () => {
  test("a gap earns nothing, and an hour with no reading is absent", async () => {
    const { hours, report } = await read(logAt([0, 15, 45, 180, 195, 210]));
    expect(hours).toMatchObject([
      { methaneM3: 300, minutesAbove500C: 45 },
      { methaneM3: 300, minutesAbove500C: 45 },
    ]);
    expect(report.gaps.map(spanText)).toEqual([
      "2025-03-14 00:30 to 2025-03-14 00:45",
      "2025-03-14 01:00 to 2025-03-14 03:00",
    ]);
  });

  test("whichever rows are lost, those that are left earn one step each", async () => {
    const lost = fc.uniqueArray(fc.integer({ min: 0, max: 199 }), { maxLength: 40 });
    const property = fc.asyncProperty(lost, fc.constantFrom("start", "end"), async (rows, end) => {
      const minutes = every(5, 200).filter((_, row) => !rows.includes(row));
      const { hours } = await read(logAt(minutes), { stamp: end });
      expect(total(hours, "minutesRecorded")).toBe(5 * minutes.length);
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test("a long run of unusable rows is a gap, not a longer step", async () => {
    const log = logAt(every(1, 600), (minute) => (minute % 30 ? ",," : "1000,40,850"));
    expect(total((await read(log, ANY_LOSS)).hours, "minutesRecorded")).toBe(20);
  });
});

describe("clocks", () => {
  test("twelve monthly files in any order make one year", async () => {
    const rows = rowsAt(every(60, 8784), "1000,40,850", "2024-01-01");
    const months = every(1, 12, 1).map((month) =>
      lines(
        HEADINGS,
        rows.filter((row) => Number(row.slice(5, 7)) === month),
      ),
    );
    const { hours, report } = await read(months.sort().reverse());
    expect(total(hours, "methaneM3")).toBe(8784 * 400);
    expect(report.coverage.map((month) => month.hoursRecorded / 24)).toEqual([
      31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31,
    ]);
    expect([report.gaps, report.overlaps]).toEqual([[], []]);
  });

  test("rows that two files share count once", async () => {
    const { hours, report } = await read([logAt(every(15, 6)), logAt(every(15, 4, 60))]);
    expect(total(hours, "methaneM3")).toBe(800);
    expect(report.leftOut.lines).toMatchObject([{ file: "2.csv", rows: 2, reason: "Duplicate" }]);
    expect(report.overlaps).toMatchObject([{ files: ["1.csv", "2.csv"], isClockChange: false }]);
  });

  test.each([
    ["900,40,850", "1000,40,850", { gasM3: 900 }],
    ["1100,40,20", "1000,40,850", { gasM3: 1000, minutesAbove500C: 0 }],
  ])(
    "of %s and %s at one time, each reading that claims less is used",
    async (less, more, expected) => {
      const files = [less, more].map((values) => logAt(every(15, 4), values));
      for (const order of [files, [...files].reverse()]) {
        const { hours, report } = await read(order, ANY_LOSS);
        expect(hours).toMatchObject([expected]);
        expect(report.warnings.join()).toContain("Same timestamp, other values: 4 rows");
      }
    },
  );

  test("the hour that spring skips is a gap, marked as such", async () => {
    const log = logAt([...every(15, 8), ...every(15, 8, 180)], undefined, "2025-03-30");
    expect((await read(log)).report.gaps).toMatchObject([{ isClockChange: true }]);
  });

  test.each([15, 60])("the hour that autumn repeats counts once, at %i min", async (step) => {
    const minutes = [...every(step, 180 / step), ...every(step, 120 / step, 120)];
    const { hours, report } = await read(logAt(minutes, undefined, "2025-10-26"));
    expect(total(hours, "methaneM3")).toBe(4 * 400);
    expect(report.overlaps.map((at) => [spanText(at), at.isClockChange])).toEqual([
      ["2025-10-26 02:00 to 2025-10-26 03:00", true],
    ]);
  });

  test("stamps with offsets keep both hours, on standard time", async () => {
    const rows = every(30, 10).map((utc) => {
      const offset = utc < 180 ? 2 : 1;
      return `${stamp(utc - 120 + 60 * offset, "2025-10-26")}+0${offset}:00,1000,40,850`;
    });
    const { hours, report } = await read(lines(HEADINGS, rows));
    expect(total(hours, "methaneM3")).toBe(5 * 400);
    expect(spanText(report.span)).toBe("2025-10-25 23:00 to 2025-10-26 04:00");
    expect(report.assumptions[0].text).toContain("UTC+1");
  });
});

describe("the flare's rules", () => {
  const ENCLOSED: FlareRules = { tool: "v01", type: "enclosed", withinSpec: true };
  const hotFor = (minutes: number) =>
    logAt(every(1, 60), (minute) => `1000,40,${minute < minutes ? 850 : 500}`);
  const efficiency = async (log: string, rules: Partial<FlareRules>, limits?: Limits) => {
    const { hours } = await read(log, { limits, lowHeight: rules.lowHeight });
    return flareHours(hours, { ...ENCLOSED, ...rules })[0].efficiency;
  };

  test.each<[number, Partial<FlareRules>, number]>([
    [40, {}, 0],
    [41, {}, 0.9],
    [41, { withinSpec: false }, 0.5],
    [39, { type: "open" }, 0],
    [40, { type: "open" }, 0.5],
    [20, { tool: "v04" }, 0.3],
    [20, { tool: "v04", type: "open" }, 0.5 / 3],
    [30, { tool: "v04", lowHeight: true }, 0.4],
    [30, { tool: "v04", campaignEfficiency: 0.99 }, 0.47],
  ])("%i hot minutes under %j earn %d", async (minutes, rules, expected) => {
    expect(await efficiency(hotFor(minutes), rules)).toBeCloseTo(expected, 12);
  });

  test("forty minutes of seconds are exactly forty", async () => {
    const log = logAt(every(1 / 60, 3600), (_, second) => `1000,40,${second % 3 ? 850 : 20}`);
    expect(await efficiency(log, {})).toBe(0);
    expect(await efficiency(log, { type: "open" })).toBe(0.5);
  });

  test.each<[Limits, number]>([
    [{ minTemperatureC: 850, maxTemperatureC: 850 }, 0.9],
    [{ minFlowM3PerHour: 1000, maxFlowM3PerHour: 1000 }, 0.9],
    [{ minTemperatureC: 850.1 }, 0.5],
    [{ maxTemperatureC: 849.9 }, 0.5],
    [{ minFlowM3PerHour: 1000.1 }, 0.5],
    [{ maxFlowM3PerHour: 999.9 }, 0.5],
  ])("limits include their ends, and outrank a declaration: %j", async (limits, expected) => {
    expect(await efficiency(hotFor(60), {}, limits)).toBe(expected);
  });

  test("a minute with no record is outside the limits", async () => {
    expect(await efficiency(logAt(every(1, 59)), {}, { minTemperatureC: 700 })).toBe(0.5);
  });

  test("v04 weights each reading by its methane", async () => {
    const log = logAt([0, 30], (minute) => (minute ? "3000,40,850" : "1000,40,650"));
    expect(await efficiency(log, { tool: "v04" }, { minTemperatureC: 700 })).toBeCloseTo(0.675, 12);
  });

  test("a measured efficiency needs all of an hour's gas under v01, and a reading's under v04", async () => {
    const headings = `${HEADINGS.slice(5)},Exhaust O2 (%),Exhaust CH4 (mg/m3)`;
    const whole = oneHour(headings, "1000,40,850,10,500");
    const part = oneHour(headings, (minute) => `1000,40,850,10,${minute ? 500 : "n/a"}`);
    // The flare tool's steps 1 to 6, worked apart for this gas and exhaust.
    const MEASURED = 0.986637;
    expect(await efficiency(whole, { measured: true })).toBeCloseTo(MEASURED, 6);
    expect(await efficiency(part, { measured: true })).toBe(0);
    expect(await efficiency(part, { measured: true, tool: "v04" })).toBeCloseTo(0.75 * MEASURED, 6);
  });

  test("PE_flare is the methane that escapes, times the GWP", async () => {
    const { hours } = await read(logAt(every(60, 2), (at) => `1000,40,${at ? 20 : 850}`));
    const totals = flareTotals(flareHours(hours, ENCLOSED), 28);
    expect(totals.methaneTonnes).toBeCloseTo(0.5728, 12);
    expect(totals.destroyedTonnes).toBeCloseTo(0.2864 * 0.9, 12);
    expect(totals.peFlare).toBeCloseTo(0.2864 * 1.1 * 28, 12);
  });
});

describe("totalisers", () => {
  const counting = (counts: (number | string)[], minutes = every(15, counts.length)) =>
    lines(
      "Time,Totaliser (Nm3),CH4 (%),Flare temperature (°C)",
      rowsAt(minutes, (_, index) => `${counts[index]},40,850`),
    );
  const STEADY = every(250, 5, 9000);

  test.each<[string, (number | string)[], number, number]>([
    ["a steady count", STEADY, 1000, 0],
    ["a reset", [...STEADY, 100, 350, 600], 1600, 1],
    ["a fall to 0 and back", [...STEADY, 0, 10_500, 10_750], 1750, 0],
    ["a long dropout", [...STEADY, 0, 0, 0, 11_000], 2000, 0],
    ["a new meter that reads more", [...STEADY, 12_250, 12_500], 1250, 0],
    ["a start after idling", [9000, 9001, 9002, 9003, 9004, 9254, 9504], 504, 0],
    ["a new meter", [...STEADY, 5000, 5250], 1250, 1],
    ["a new meter with a low count", [...STEADY, 600, 850], 1250, 1],
    ["one wild count", [...STEADY, 12_000, 10_500, 10_750], 1750, 0],
    ["a jump", [...STEADY, 500_000, 500_250], 1250, 0],
    ["two swaps in a row", [...STEADY, 510_000, 1_110_000, 1_110_250], 1250, 0],
    ["a dropout of two days", [...STEADY, ...Array(191).fill(0), 58_000], 49_000, 0],
    ["a blank", [...STEADY, "", 10_500, 10_750], 1750, 0],
  ])("%s earns only the gas that surely passed", async (_, counts, gasM3, resets) => {
    for (const end of ["start", "end"] as const) {
      const { hours, report } = await read(counting(counts), { stamp: end });
      expect(total(hours, "gasM3")).toBeCloseTo(gasM3, 9);
      expect(report.totalisers).toMatchObject([{ resets }]);
    }
  });

  test.each([
    [
      "a frozen count that catches up",
      [...STEADY, 10_000, 10_000, 10_000, 11_000],
      "50.0% of the gas",
    ],
    ["two swaps of an idle meter", [5, 5, 5, 900, 900, 900, 7000, 7000], "100.0% of the gas"],
    ["a swap during a dropout", [...STEADY, 0, 0, 0, 12_500, 12_750], "40.0% of the rows"],
  ])("%s is asked about", (_, counts, share) =>
    expect(read(counting(counts))).rejects.toThrow(share),
  );

  test("the count across a gap earns nothing", async () => {
    const log = counting([0, 250, 500, 3000, 3250], [0, 15, 30, 180, 195]);
    await expect(read(log)).rejects.toThrow("76.9% of the gas would be left out");
    const { hours } = await read(log, ANY_LOSS);
    expect(total(hours, "gasM3")).toBe(750);
  });

  const checked = async (heading: string, flow: number) => {
    const values = (_: number, index: number) => `${flow},40,850,${5000 + 250 * index}`;
    return (await read(oneHour(`${heading},CH4 (%),Temp (°C),Total (Nm3)`, values))).report;
  };

  test("beside a flow it is a check, which warns beyond 2%", async () => {
    expect(await checked("Flow (Nm3/h)", 1020)).toMatchObject({
      totalisers: [{ summedM3: 765, countedM3: 750 }],
      warnings: [],
    });
    expect((await checked("Flow (Nm3/h)", 1050)).warnings).toEqual([
      "The summed readings are 5.0% above the gas totaliser.",
    ]);
  });

  test("its own unit sets its conditions", async () => {
    expect((await checked("Flow (scfm)", 622)).totalisers[0].countedM3).toBe(750);
  });
});
