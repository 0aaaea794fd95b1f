/** What is left out and what is refused, and how the report says so. All logs are made up. */
import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { InputError } from "../../src/errors";
import { gridSource, type LogSource, MAX_BYTES, reduceLog, reportTables } from "../../logs";
import { every, HEADINGS, lines, oneHour, read, rowsAt, sourcesOf, total } from "./support";

/** Two hours of quarters, whose third row, on line 4, has the given values. */
const withRow = (values: string, usual = "1000,40,850") =>
  lines(
    HEADINGS,
    rowsAt(every(15, 8), (minute) => (minute === 30 ? values : usual)),
  );

describe("a faulty row", () => {
  test.each([
    [",40,850", "Gas flow: blank", ""],
    ["NaN,40,850", "Gas flow: not a reading", "NaN"],
    ["#DIV/0!,40,850", "Gas flow: not a reading", "#DIV/0!"],
    ["=1+1,40,850", "Gas flow: not a reading", "=1+1"],
    ["1e999,40,850", "Gas flow: out of range", "1e999"],
    ["-0.1,40,850", "Gas flow: out of range", "-0.1"],
    ["-999,40,850", "Gas flow: a filler for no reading", "-999"],
    ["9999,40,850", "Gas flow: a filler for no reading", "9999"],
    ["65535,40,850", "Gas flow: a filler for no reading", "65535"],
    ["1000,99.9,850", "Methane: a filler for no reading", "99.9"],
    ["1000,100.1,850", "Methane: out of range", "100.1"],
    ["1000,<5,850", "Methane: not a reading", "<5"],
    ["1000,40", "Fewer fields than the other rows", "2025-03-14 00:30 | 1000 | 40"],
    ["1000,40,5,850", "More fields than headings", "2025-03-14 00:30 | 1000 | 40 | 5 | 850"],
  ])("%s earns nothing, and is listed", async (values, reason, example) => {
    const { hours, report } = await read(withRow(values));
    expect(total(hours, "methaneM3")).toBe(700);
    expect(report.leftOut.lines).toEqual([
      { file: "1.csv", firstLine: 4, lastLine: 4, rows: 1, reason, example },
    ]);
    expect([report.rowsUsed, report.gaps.length]).toEqual([7, 1]);
  });

  test("a number cut at its comma is found, even before an empty last field", async () => {
    const log = withRow("1,050,40,850,", "990,40,850,").replace("\n", ",Note\n");
    expect((await read(log)).report.leftOut.lines).toMatchObject([{ firstLine: 4, rows: 1 }]);
  });

  test("a note in a column with no heading is no fault", async () => {
    const log = withRow("990,40,850,checked", "990,40,850,").replace("\n", ",\n");
    expect((await read(log)).report.leftOut.rows).toBe(0);
  });

  test("a quality of Bad voids the readings to its left, back to the last quality", async () => {
    const marks = ["Good,850,Good", "Bad: comm failure,850,Good", "Good,850,Uncertain"];
    const log = lines(
      "Time,Flow (Nm3/h),CH4 (%),Quality,Flare temperature (°C),Quality",
      rowsAt([0, 20, 40], (_, index) => `900,40,${marks[index]}`),
    );
    const { hours, report } = await read(log);
    expect(hours).toMatchObject([{ gasM3: 600, minutesAbove500C: 20 }]);
    expect(report.leftOut.lines).toMatchObject([{ reason: "Gas flow: marked as bad" }]);
  });

  test("0 and 100% are readings", async () => {
    expect(total((await read(withRow("0,100,850"))).hours, "minutesRecorded")).toBe(120);
  });

  test("nines are a filler above the column's readings, and a reading among them", async () => {
    expect((await read(withRow("9999,40,850", "6000,40,850"))).report.leftOut.rows).toBe(1);
    expect((await read(withRow("999,40,850", "990,40,850"))).report.leftOut.rows).toBe(0);
  });

  test.each(["", "-999", "2000.1", "3276.7"])(
    "with a temperature of %j it is cold",
    async (bad) => {
      const { hours, report } = await read(withRow(`1000,40,${bad}`));
      expect(hours[0]).toMatchObject({ methaneM3: 400, minutesAbove500C: 45 });
      expect(report.incomplete.lines).toMatchObject([{ firstLine: 4, example: bad }]);
    },
  );

  test("in a range it is listed by its sheet row", async () => {
    const cells = withRow("x,40,850").split("\n");
    const source = gridSource(
      "Data",
      cells.map((row) => row.split(",")),
      { firstRow: 10 },
    );
    const { report } = await reduceLog([source], { kind: "flare" });
    expect(report.leftOut.lines).toMatchObject([{ firstLine: 13 }]);
    expect(report.files[0].sha256).toBeUndefined();
  });
});

describe("the report", () => {
  test("names each file with its SHA-256, and its tables give coverage and gaps", async () => {
    const log = withRow("-999,40,850");
    const tables = reportTables((await read(log)).report);
    const rowsOf = (title: string) => tables.find((table) => table.title.startsWith(title))?.rows;
    const sha256 = createHash("sha256").update(log).digest("hex");
    expect(rowsOf("Files")).toEqual([
      ["1.csv", 8, "2025-03-14 00:00", "2025-03-14 01:45", "UTF-8, separated by commas", sha256],
    ]);
    expect(rowsOf("Coverage")).toEqual([["2025-03", 744, 1.75, 0.2]]);
    expect(rowsOf("Gaps")).toEqual([["2025-03-14 00:30", "2025-03-14 00:45", 0.25, ""]]);
    expect(rowsOf("Overlaps")).toBeUndefined();
  });

  test.each([
    [23, "1000", 0],
    [24, "1000", 1],
    [24, "0", 0],
  ])("%i quarters at a flow of %s make %i stuck readings", async (count, flow, stuck) => {
    const values = (_: number, at: number) => `${at < count ? flow : at},${40 + at},${800 + at}`;
    const { report } = await read(lines(HEADINGS, rowsAt(every(15, 30), values)));
    expect(report.stuck).toHaveLength(stuck);
    expect(report.rowsUsed).toBe(30);
  });

  const withGasAt = (celsius: number) =>
    oneHour(`${HEADINGS.slice(5)},Gas temperature (°C)`, `1000,40,850,${celsius}`);

  test.each<[string, string | string[], string[]]>([
    ["ten times the usual flow", withRow("10000,40,850"), []],
    ["a spike", withRow("10001,40,850"), ["The flow reaches 10001 m³/h at 2025-03-14 00:30"]],
    ["a cold flare", withRow("1000,40,500", "1000,40,25"), ["never above 500 °C"]],
    ["gas below 60 °C", withGasAt(59.9), []],
    ["gas at 60 °C", withGasAt(60), ["cannot be taken as dry"]],
    [
      "a column that one file lacks",
      [withGasAt(20), lines(HEADINGS, rowsAt(every(15, 4, 60)))],
      ["Gas temperature is read in some files, but not in 2.csv."],
    ],
  ])("warns, or does not, of %s", async (_, log, warnings) => {
    const expected = warnings.map((text) => expect.stringContaining(text));
    expect((await read(log)).report.warnings).toEqual(expected);
  });
});

describe("refusals", () => {
  const noise = Uint8Array.from(every(1, 5000), (at) => (at * at * 31 + at * 7) % 251);
  const swapped = "Time,CH4 (%),Flow (Nm3/h),Flare temperature (°C)";
  const changingTo = (row: string) => lines(HEADINGS, rowsAt([0, 15, 30]), row, rowsAt([45]));

  test.each<[string, string | Uint8Array | string[]]>([
    ["There is no file to read", []],
    ["1.csv is empty", ""],
    ["1.csv is empty", "\ufeff\r\n \r\n"],
    ["1.csv has no readings", `${HEADINGS}\n`],
    ["2.csv has no readings", [withRow("1,2,3"), HEADINGS]],
    ["1.csv has no readings", "Dear colleague,\nthe log follows tomorrow.\n"],
    ["1.csv: The workbook is damaged", Buffer.from("PK\x03\x04\x14\0\x06\0", "latin1")],
    ["1.csv is an old Excel workbook", Buffer.from("d0cf11e0a1b11ae1", "hex")],
    ["1.csv is an HTML page", "<html><body><table><tr><td>2025-03-14 10:00</td><td>600</td></tr>"],
    ["1.csv is an XML file", '<?xml version="1.0"?><Workbook><Table ss:Name="Log"></Table>'],
    ["1.csv is a JSON file", '[{"time": "2025-03-14 10:00", "flow": 600}]'],
    ["1.csv is a gzip archive", gzipSync(withRow("1,2,3"))],
    ["1.csv is not a text file", noise],
    ["1.csv has over 2000 columns", lines(rowsAt([0, 15], every(1, 2000).join()))],
    ["line 10: it is over 65536 characters", `${withRow("1,2,3")}${"x".repeat(70_000)}\n`],
    ["line 5: the headings change", changingTo(swapped)],
    ["line 5: the headings change", changingTo(",m3/min,%,°C")],
    ["No row can be used. 1.csv, line 2: More fields", withRow("1,5,4,5,8", "1000,5,40,5,850")],
    ["No row can be used. 1.csv, line 2: Methane: out of range", withRow("1,400,9", "1,400,9")],
  ])("%s: case %#", async (message, file) => {
    const reading = read(file);
    await expect(reading).rejects.toBeInstanceOf(InputError);
    await expect(reading).rejects.toThrow(message);
  });

  test.each([
    [{ stepSeconds: 86_401 }, "The step is 86401"],
    [{ ambientKPa: 1013 }, "Give it in kPa"],
    [{ limits: { minTemperatureC: 900, maxTemperatureC: 800 } }, "highest temperature is 800"],
    [{ encoding: "klingon" }, 'The encoding "klingon" is not known'],
  ])("the setting %j", async (settings, message) => {
    await expect(read(withRow("1,2,3"), settings)).rejects.toThrow(message);
  });

  /** A file of any size that is never held, and counts the bytes that are asked of it. */
  function endless(size: number) {
    const row = `${rowsAt([0])}\n`;
    const counted = { bytes: 0 };
    const readPart: LogSource["read"] = async (start, end) => {
      counted.bytes += end - start;
      const text = (start === 0 ? `${HEADINGS}\n` : "") + row.repeat((end - start) / 20);
      return Buffer.from(text).subarray(0, end - start);
    };
    return { counted, source: { name: "long.csv", size, read: readPart } };
  }

  test("too many bytes are refused unread", async () => {
    const { counted, source } = endless(MAX_BYTES / 2 + 1);
    await expect(reduceLog([source, source], { kind: "flare" })).rejects.toThrow(
      "limit is 1000 MB",
    );
    expect(counted.bytes).toBe(0);
  });

  test("too many rows are refused from a sample", async () => {
    const { counted, source } = endless(6.5e6 * 29);
    await expect(reduceLog([source], { kind: "flare" })).rejects.toThrow("6 million rows");
    expect(counted.bytes).toBeLessThan(1e6);
  });
});

describe("a long reading", () => {
  const sources = sourcesOf(lines(HEADINGS, rowsAt(every(1, 60_000))));

  test("tells its progress, up to 1", async () => {
    const shares: number[] = [];
    await reduceLog(sources, { kind: "flare" }, { onProgress: (share) => shares.push(share) });
    expect(shares.length).toBeGreaterThan(3);
    expect(shares).toEqual([...shares].sort());
    expect(shares.at(-1)).toBe(1);
  });

  test("stops as soon as it is cancelled", async () => {
    const stop = new AbortController();
    const onProgress = jest.fn(() => stop.abort(new Error("Cancelled")));
    const reading = reduceLog(sources, { kind: "flare" }, { signal: stop.signal, onProgress });
    await expect(reading).rejects.toThrow("Cancelled");
    expect(onProgress).toHaveBeenCalledTimes(1);
  });
});
