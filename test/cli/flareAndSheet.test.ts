/** The workbook calculates by formula what `firedamp flare` calculates in code. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { flareCommand } from "../../cli/flare";
import { needsOf } from "../../templates/logs/destination";
import { planImport } from "../../templates/logs/plan";
import { settingsOf } from "../../taskpane/ui/logs/settings";
import { openBook } from "../support/host";
import { NOTHING_TAKEN, read, request } from "../templates/hours/support";

/** Twelve made-up hours of minutes, with flame-outs, a standstill, cool spells and a gap. */
function minutes(): string {
  const rows = Array.from({ length: 720 }, (_, minute) => {
    if (minute >= 400 && minute < 410) return [];
    const time = new Date(Date.UTC(2024, 2, 1, 0, minute)).toISOString().slice(0, 16);
    const isOut = minute % 190 < 25 || minute % 310 < 7;
    const flow = minute >= 600 && minute < 660 ? 0 : 900 + ((minute * 37) % 200);
    const temperature = isOut ? 200 : minute % 250 < 12 ? 700 : 880 + (minute % 40);
    const exhaust = isOut ? [20.5, 9000] : [9 + (minute % 30) / 10, 300 + (minute % 90)];
    const readings = [flow, 35 + (minute % 13), temperature, isOut ? 0 : 1, ...exhaust];
    return [`${time.replace("T", " ")},${readings.join()}`];
  });
  const headings =
    "Time,Gas flow (Nm3/h),CH4 (%),Flare temperature (°C),Flame,Exhaust O2 (%),Exhaust CH4 (mg/m3)";
  return [headings, ...rows.flat()].join("\n");
}

const folder = mkdtempSync(path.join(tmpdir(), "firedamp-"));
const file = path.join(folder, "made-up.csv");
beforeAll(() => writeFileSync(file, minutes()));
afterAll(() => rmSync(folder, { recursive: true }));

async function command(flags: string) {
  const log = jest.spyOn(console, "log").mockImplementation(() => undefined);
  try {
    const words = [file, "--json", "--gwp", "25", "--stamp", "start", ...flags.split(" ")];
    await flareCommand().parseAsync(words, { from: "user" });
    return JSON.parse(log.mock.calls[0][0]);
  } finally {
    log.mockRestore();
  }
}

const V04 = { flareTool: "v04", flareLowHeight: false };
const MEASURED = { flareEfficiency: "measured" };
const DECLARED = { limits: "declared" };
const CHECKED = { limits: "checked", minTemperatureC: 850, maxFlowM3PerHour: 1200 };
const LIMITS = "--min-temperature 850 --max-flow 1200";

test.each<[string, any, any]>([
  ["--type open", { flareType: "open" }, {}],
  ["--type enclosed", {}, { limits: "unknown" }],
  ["--type enclosed --within-spec", {}, DECLARED],
  [`--type enclosed ${LIMITS}`, {}, CHECKED],
  ["--type enclosed --measured", MEASURED, {}],
  // Limits that were entered for an enclosed flare must not bind an open one.
  ["--tool v04 --type open", { ...V04, flareType: "open" }, CHECKED],
  ["--tool v04 --type enclosed --within-spec", V04, DECLARED],
  [`--tool v04 --type enclosed --low-height ${LIMITS}`, { ...V04, flareLowHeight: true }, CHECKED],
  [`--tool v04 --type enclosed --measured ${LIMITS}`, { ...V04, ...MEASURED }, CHECKED],
  [
    "--tool v04 --type enclosed --measured --low-height --within-spec",
    { ...V04, ...MEASURED, flareLowHeight: true },
    DECLARED,
  ],
])("%s", async (flags, setup, answers) => {
  const destination = { kind: "flare", answers: { ...setup, gwp: 25 } } as const;
  const log = await read(minutes(), settingsOf("flare", needsOf(destination), answers));
  const plan = planImport(request(log, destination, { limits: answers.limits }));
  const book = await openBook(plan.add(NOTHING_TAKEN));
  const { methaneTonnes, peFlare } = await command(flags);
  expect(book.value("Flare_sent")).toBeCloseTo(methaneTonnes, 10);
  expect(book.value("Flare_PE")).toBeCloseTo(peFlare, 9);
  expect(peFlare).toBeLessThan(0.9 * 25 * methaneTonnes);
});
