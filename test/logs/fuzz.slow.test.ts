/** Whatever the bytes, the reader gives sound hours or a message for the user. */
import fc from "fast-check";
import { InputError } from "../../src/errors";
import {
  inspectLog,
  LOG_KINDS,
  OpenQuestions,
  OpenSiteQuestions,
  readSite,
  reduceLog,
  reportTables,
  withAnswer,
  withSetting,
} from "../../logs";
import type { LogSettings, ReducedLog } from "../../logs";
import { RowScanner, utf8 } from "../../logs/text/rows";
import { TimestampReader } from "../../logs/text/timestampReader";
import { LAYOUTS, type Tag, workbook } from "./layouts";
import { every, HEADINGS, lines, rowsAt, sourcesOf, total } from "./support";

const numRuns = Number(process.env.FUZZ_RUNS ?? 150);

function expectSound({ hours, report }: ReducedLog) {
  const numbers = hours.flatMap((hour) => Object.values(hour)).filter((at) => at !== undefined);
  expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
  expect(hours.filter((hour, at) => hour.start <= hours[at - 1]?.start)).toEqual([]);
  expect(hours.filter(({ minutesRecorded }) => minutesRecorded > 60)).toEqual([]);
  const gapDays = report.gaps.reduce((days, { from, to }) => days + to - from, 0);
  const recordedDays = total(hours, "minutesRecorded") / 1440;
  expect(recordedDays + gapDays).toBeCloseTo(report.span.to - report.span.from, 7);
  expect(reportTables(report).flatMap(({ rows }) => rows.flat())).not.toContain(NaN);
}

/** Reads as a user would who takes the `pick`th answer to each question. */
async function answering<Said>(start: Said, pick: number, reading: (said: Said) => Promise<void>) {
  let said: any = start;
  for (let round = 0; round < 4; round++) {
    try {
      return await reading(said);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof OpenQuestions || error instanceof OpenSiteQuestions)) return;
      for (const question of error.questions) {
        const { value } = question.choices[pick % question.choices.length] ?? {};
        said =
          "path" in question
            ? withAnswer(said, question.path, value)
            : withSetting(said, question.setting, value);
      }
    }
  }
}

async function survive(file: string | Uint8Array, start: LogSettings, pick: number) {
  const sources = sourcesOf(file);
  await answering(start, pick, async (settings) => {
    await inspectLog(sources, settings);
    const log = await reduceLog(sources, settings);
    expectSound(log);
    expect(log.report.rowsUsed).toBeGreaterThan(0);
  });
  await answering({ stamp: start.stamp }, pick, async (answers) =>
    (await readSite(sources, answers)).devices.forEach(expectSound),
  );
}

const settings = fc.record({
  kind: fc.constantFrom("flare", "flare", ...LOG_KINDS),
  stamp: fc.constantFrom("start", "end"),
});

const SOUND_LOGS = [
  lines(HEADINGS, rowsAt(every(15, 12))),
  lines(
    "Mine;2",
    "Datum;Zeit;Zähler;CH4;Temperatur;Flamme",
    ";;m³;%;°C;",
    every(1, 9, 1).map((at) => `01.02.25;${at}:00;${at}.250,5;40,5;850;Ein`),
  ),
  lines(
    "Time,Flow (acfm),CH4,Temp (F),Gas temp (F),Pressure (psi),Exhaust O2 %,Exhaust CH4 ppm,Total",
    every(1, 9).map((at) => `"1/13/25 1:0${at} PM","1,200",40,1500,70,14.9,10,50,${at}00`),
  ),
];
const TAGS = [
  ["flow", "Nm3/h", 600],
  ["CH4", "%", 40],
  ["temperature", "°C", 850],
].map(([quantity, unit, value]: any, at): Tag => ({
  ...{ device: "Flare 1", quantity, unit },
  readings: every(15 * (1 + (at % 2)), 5).map((minute) => [minute, value + minute / 10]),
}));
const TABLES = Object.values(LAYOUTS).map((layout) => Object.values(layout(TAGS))[0]);
SOUND_LOGS.push(
  ...TABLES.map((grid) => lines(grid.map((cells) => cells.join()))),
  SOUND_LOGS[0].replaceAll(",", "  "),
);
const SCRAPS = [...'",;\t\n\r\0:./-+eE09 %', "", "24:00", "-999", "1e308", "Z", "PM", "45730.5"];

test("a sound log with damage anywhere", async () => {
  const edit = fc.tuple(fc.nat(700), fc.nat(4), fc.constantFrom(...SCRAPS, HEADINGS));
  const damaged = fc
    .tuple(fc.constantFrom(...SOUND_LOGS), fc.array(edit, { maxLength: 12 }))
    .map(([log, edits]) =>
      edits.reduce((text, [place, length, scrap]) => {
        const at = place % text.length;
        return text.slice(0, at) + scrap + text.slice(at + length);
      }, log),
    );
  await fc.assert(fc.asyncProperty(damaged, settings, fc.nat(), survive), { numRuns });
});

test("a workbook with any cells, or with damage to its bytes", async () => {
  const cell = fc.oneof(
    fc.constantFrom(...SCRAPS),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(), cell), { maxLength: 6 });
  const file = fc.tuple(fc.constantFrom(...TABLES), edits, fc.option(fc.nat(), { freq: 2 }));
  const property = fc.asyncProperty(
    file,
    settings,
    fc.nat(),
    async ([table, changes, place], said, pick) => {
      const grid = table.map((cells) => [...cells]);
      for (const [row, column, value] of changes) grid[row % grid.length][column % 8] = value;
      const source = workbook("made-up.xlsx", { Log: grid });
      const bytes = await source.read(0, source.size);
      if (place !== null) bytes[place % bytes.length] ^= 0x55;
      await survive(bytes, said, pick);
    },
  );
  await fc.assert(property, { numRuns: Math.ceil(numRuns / 4) });
});

test("timestamps at any times, in any order", async () => {
  const minute = fc.oneof(
    fc.nat(12),
    fc.nat(300),
    fc.nat(1e7),
    fc.nat(600).map((s) => s / 60),
  );
  const log = fc.array(minute, { maxLength: 40 }).map((at) => lines(HEADINGS, rowsAt(at)));
  await fc.assert(fc.asyncProperty(log, settings, fc.nat(), survive), { numRuns });
});

test("any bytes", async () => {
  const scraps = fc.array(fc.constantFrom(...SCRAPS, "2025-03-14", "Time"), { size: "large" });
  const file = fc.oneof(
    fc.uint8Array({ size: "large" }),
    scraps.map((parts) => parts.join("")),
  );
  await fc.assert(fc.asyncProperty(file, settings, fc.nat(), survive), { numRuns });
});

test.each(['"', '",', ",", "1", "a", " ", "(", "1,", "\n", "\0"])(
  "a long run of %j in the headings or in a row",
  async (scrap) => {
    const run = scrap.repeat(30_000);
    for (const log of [lines(HEADINGS + run, rowsAt([0, 1])), lines(SOUND_LOGS[0], run, run)]) {
      await survive(log, { kind: "flare" }, 0);
    }
  },
);

describe("the quick paths agree with the plain ones", () => {
  test("numbers", () => {
    const scanner = new RowScanner("numbers", ";");
    const text = fc.stringMatching(/^-?\d{1,7}(\.\d{1,7})?$/);
    const property = fc.property(text, (cell) => {
      scanner.push(utf8(cell), true, ({ numbers }) => {
        expect(numbers[0] === Number(cell)).toBe(true);
      });
    });
    fc.assert(property, { numRuns: 10 * numRuns });
  });

  test("a stamp is read the same after any other", () => {
    const clock = fc.stringMatching(/^[012]?\d:[0-6]\d(:[0-6]\d([.,]\d{1,10})?)?$/);
    const cells = fc
      .tuple(fc.array(clock), fc.constantFrom("", " AM", " PM", "Z", "+02:00"))
      .map(([clocks, after]) => clocks.map((time) => `2025-03-14 ${time}${after}`));
    const format = { dateColumn: 0, dateOffset: 0, zone: 0 };
    const property = fc.property(cells, (timestamps) => {
      const reader = new TimestampReader(format);
      new RowScanner("timestamps", ";").push(utf8(timestamps.join("\n")), true, (row) => {
        expect(reader.read(row)).toBe(new TimestampReader(format).read(row));
      });
    });
    fc.assert(property, { numRuns });
  });
});
