/** `firedamp logs` on made-up logs. */
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { logsCommand } from "../../cli/logs";
import { every, lines, oneHour, rowsAt } from "../logs/support";

const folder = mkdtempSync(path.join(tmpdir(), "firedamp-logs-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name: string, text?: string) {
  if (text !== undefined) writeFileSync(path.join(folder, name), text);
  return path.join(folder, name);
}

async function logs(...words: string[]): Promise<string> {
  const log = jest.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    await logsCommand().parseAsync(words, { from: "user" });
    return log.mock.calls[0][0];
  } finally {
    log.mockRestore();
  }
}

const HEADINGS = [3, 4].map(
  (n) => `Engine ${n} flow (Nm3/h),Engine ${n} CH4 (%),Engine ${n} power (kW)`,
);
const TEXT = oneHour(HEADINGS.join(), "1000,40,1500,500,40,0");
const SITE = file("site.csv", TEXT);

test("clear headings need no flags", async () => {
  expect(JSON.parse(await logs(SITE, "--json"))).toMatchObject({
    devices: [
      {
        name: "Engine 3",
        methaneTonnes: expect.closeTo(0.2864, 12),
        generatedMWh: 1.5,
        months: [{ month: "2025-03" }],
      },
      { name: "Engine 4", methaneTonnes: expect.closeTo(0.1432, 12), runningMethaneTonnes: 0 },
    ],
    files: [{ name: "site.csv", sha256: createHash("sha256").update(TEXT).digest("hex") }],
  });
  expect(await logs(SITE)).toMatch(/Engine 3 +1\.00 +1\.00 +1000 +0\.286 +0\.286 +1\.500/);
  expect(await logs(SITE, "--inspect")).toMatch(/Engine 4 CH4 \(%\) +Methane +% +Engine 4/);
});

test("the reference temperature changes the volumes, and not the tonnes", async () => {
  const [device] = JSON.parse(await logs(SITE, "--json", "--set", "referenceC=20")).devices;
  expect([device.gasM3, device.methaneTonnes]).toEqual([
    expect.closeTo(1073.22, 2),
    expect.closeTo(0.2864, 12),
  ]);
});

test("a question says how to answer it, and the saved answer serves the next month", async () => {
  const month = (name: string, from: string) =>
    file(name, lines("Time,Flare 1 flow (Sm3/h),CH4 (%)", rowsAt(every(15, 4), "1000,40", from)));
  const [march, answers] = [month("march.csv", "2025-03-14"), file("answers.json")];
  const key = "series/Flare 1 flow (Sm3/h)/meterReferenceC";
  await expect(logs(march)).rejects.toThrow(`--set "${key}=…"`);
  await logs(march, "--answers", answers, "--set", `${key}=20`);
  const { devices } = JSON.parse(
    await logs(month("april.csv", "2025-04-14"), "--answers", answers, "--json"),
  );
  expect(devices[0].methaneTonnes).toBeCloseTo((0.2864 * 273.15) / 293.15, 12);
});

test("a device's name is no formula in the hours' CSV", async () => {
  const rows = ["=1+1", "@x"].flatMap((name) => rowsAt(every(15, 4), `${name},1000,40`));
  await logs(
    file("named.csv", lines("Time,Device,Flow (Nm3/h),CH4 (%)", rows)),
    "--hours",
    file("hours.csv"),
  );
  const [, ...written] = readFileSync(file("hours.csv"), "utf8").trim().split("\r\n");
  expect(written).toHaveLength(2);
  expect(written.filter((row) => /^"?[=@]/.test(row))).toEqual([]);
});

test.each([
  [["--answers", file("lost.json")], "lost.json cannot be read"],
  [["--answers", file("lost.json"), "--set", "dateOrder=first"], "must be dmy, mdy or ymd"],
  [["--answers", SITE, "--set", "stamp=end"], "is not valid JSON"],
  [["--hours", SITE], "is never changed"],
])("%j is refused, and nothing is written", async (words, message) => {
  await expect(logs(SITE, ...words)).rejects.toThrow(message);
  expect([existsSync(file("lost.json")), readFileSync(SITE, "utf8")]).toEqual([false, TEXT]);
});
