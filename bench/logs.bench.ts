/** Logs from bytes to hours: a site beside pandas, a flare beside uDSV, and ten years for scale. */
import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { inferSchema, initParser } from "udsv";
import type * as Library from "../library";
import { ms, onceMs, printTable, verdict } from "./measure";

/** As it is shipped: tsx reaches every import through a getter, which the hot loops would feel. */
const { bytesSource, reduceLog }: typeof Library = createRequire(__filename)("../dist/node");
const COMMAND = path.join(__dirname, "../dist/node/firedamp.js");

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

const MINUTES_PER_YEAR = 525_600;
const RUNS = 5;
const DEVICES = 13;
const MEMORY_LIMIT_MB = 500;
const SHARE_OF_PANDAS = 0.75;
/** "About ten times as long". */
const SCALING_LIMIT = 12;
const TONNES_PER_M3 = 0.000716;

const isoAt = (minute: number): string => new Date(Date.UTC(2025, 0, 1, 0, minute)).toISOString();
const plainTime = (iso: string): string => `${iso.slice(0, 10)} ${iso.slice(11, 16)}`;
const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];

function checkSum(actual: number, expected: number): void {
  if (Math.abs(actual / expected - 1) < 1e-9) return;
  throw new Error(`The hours hold ${actual} m³ of methane, not ${expected}.`);
}

interface Cost {
  readonly wall: number;
  readonly cpu: number;
  readonly peakMB: number;
  readonly output: string;
}

/** Each process prints its own processor time and peak memory as it ends. */
function costOf(program: string, words: string[]): Cost {
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(program, words, {
    encoding: "utf8",
    maxBuffer: 1e9,
    // Where this is set, Node loads certificates at every start, which is no work of the reader's.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
  });
  const wall = performance.now() - start;
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  const [cpu, peakKiB] = stderr.trim().split(/\s+/).slice(-2).map(Number);
  return { wall, cpu, peakMB: (peakKiB * 1024) / 1e6, output: stdout };
}

const REPORT_COST = `process.on("exit", () => {
  const use = process.resourceUsage();
  console.error((use.userCPUTime + use.systemCPUTime) / 1000, use.maxRSS);
});`;

function commandCost(file: string, methaneM3: number): Cost {
  const hook = path.join(path.dirname(file), "cost.js");
  writeFileSync(hook, REPORT_COST);
  const cost = costOf(process.execPath, ["--require", hook, COMMAND, "logs", file, "--json"]);
  const { devices }: { devices: { methaneTonnes: number }[] } = JSON.parse(cost.output);
  checkSum(
    devices.reduce((sum, { methaneTonnes }) => sum + methaneTonnes, 0) / TONNES_PER_M3,
    methaneM3,
  );
  return cost;
}

const PANDAS = `
import resource, sys
import pandas as pd
log = pd.read_csv(sys.argv[1], index_col=0, parse_dates=True)
flow, ch4, power = (log.iloc[:, first::3].to_numpy() for first in range(3))
hours = [pd.DataFrame(rates, index=log.index).resample("60min").sum() / 60 for rates in (flow, flow * ch4 / 100, power)]
print(hours[1].to_numpy().sum())
use = resource.getrusage(resource.RUSAGE_SELF)
print((use.ru_utime + use.ru_stime) * 1000, use.ru_maxrss, file=sys.stderr)
`;

function pythonWithPandas(): string | undefined {
  const hasPandas = (python: string): boolean =>
    spawnSync(python, ["-c", "import pandas"]).status === 0;
  return [process.env.PYTHON ?? "python3", "/usr/bin/python3"].find(hasPandas);
}

/** Writes made-up minutes a day at a time, and gives their methane in m³, summed apart from the reader. */
function writeLog(file: string, devices: number, years: number): number {
  const names = Array.from({ length: devices }, (_, device) => `Engine ${device + 1}`);
  const headings = names.map((name) => `${name} flow (Nm3/h),${name} CH4 (%),${name} power (kW)`);
  writeFileSync(file, `Time,${headings}\n`);
  let methaneM3 = 0;
  for (let day = 0; day < 365 * years; day++) {
    let text = "";
    for (let minute = 1440 * day; minute < 1440 * (day + 1); minute++) {
      text += plainTime(isoAt(minute));
      for (let device = 0; device < devices; device++) {
        const wave = Math.sin(minute / 97 + device);
        const values = [700 + 150 * wave, 42 - 6 * wave, 980 + 200 * wave].map((at) =>
          at.toFixed(1),
        );
        methaneM3 += (Number(values[0]) * Number(values[1])) / 100 / 60;
        text += `,${values}`;
      }
      text += "\n";
    }
    appendFileSync(file, text);
  }
  return methaneM3;
}

function besidePandas(file: string): void {
  const methaneM3 = writeLog(file, DEVICES, 1);
  const python = pythonWithPandas();
  const costs: [Cost[], Cost[]] = [[], []];
  // By turns, so that both meet the same load.
  for (let run = 0; run < RUNS; run++) {
    costs[0].push(commandCost(file, methaneM3));
    if (python) costs[1].push(costOf(python, ["-c", PANDAS, file]));
  }
  for (const { output } of costs[1]) checkSum(Number(output), methaneM3);
  const rows = (["wall", "cpu", "peakMB"] as const).map((key) => {
    const [ours, pandas] = costs.map((own) => median(own.map((cost) => cost[key])));
    const show = (value?: number): string =>
      value === undefined
        ? "not installed"
        : key === "peakMB"
          ? `${value.toFixed(0)} MB`
          : ms(value);
    const ratio = python
      ? `${(ours / pandas).toFixed(2)}, ${verdict(ours <= SHARE_OF_PANDAS * pandas)}`
      : "";
    const name = { wall: "Time", cpu: "CPU time", peakMB: "Peak memory" }[key];
    return [
      name,
      show(ours),
      show(pandas),
      key === "peakMB" ? verdict(ours < MEMORY_LIMIT_MB) : ratio,
    ];
  });
  printTable(
    `Logs: a year of minutes from ${DEVICES} devices, ${(statSync(file).size / 1e6).toFixed(0)} MB, whole processes`,
    ["", "firedamp logs", "pandas", `Target: ${SHARE_OF_PANDAS} of pandas, ${MEMORY_LIMIT_MB} MB`],
    rows,
  );
}

function printScaling(file: string): void {
  const [one, ten] = [1, 10].map((years) => commandCost(file, writeLog(file, 1, years)));
  const times = ten.cpu / one.cpu;
  printTable(
    "Logs: one device, whole process",
    ["Rows", "CPU time", "Times one year's (target about 10)", "Peak memory (limit 500 MB)"],
    [
      ["525,600", ms(one.cpu), "", `${one.peakMB.toFixed(0)} MB`],
      [
        "5,256,000",
        ms(ten.cpu),
        `${times.toFixed(1)}, ${verdict(times <= SCALING_LIMIT)}`,
        `${ten.peakMB.toFixed(0)} MB, ${verdict(ten.peakMB < MEMORY_LIMIT_MB)}`,
      ],
    ],
  );
}

/** Both start from the bytes. The reader also takes their SHA-256, and makes its report. */
async function besideUdsv(name: string, timeOf: (minute: number) => string): Promise<string[]> {
  let methaneM3 = 0;
  const rows = Array.from({ length: MINUTES_PER_YEAR }, (_, minute) => {
    const wave = Math.sin(minute / 97);
    const values = [900 + 150 * wave, 42 - 6 * wave, 840 + 60 * wave].map((at) => at.toFixed(1));
    methaneM3 += (Number(values[0]) * Number(values[1])) / 100 / 60;
    return `${timeOf(minute)},${values}\r\n`;
  });
  const bytes = new TextEncoder().encode(
    `Time,Flow (Nm3/h),CH4 (%),Flare temperature (°C)\r\n${rows.splice(0).join("")}`,
  );
  const works = [
    async (): Promise<void> => {
      const { hours } = await reduceLog([bytesSource("year.csv", bytes)], { kind: "flare" });
      checkSum(
        hours.reduce((total, hour) => total + (hour.methaneM3 ?? 0), 0),
        methaneM3,
      );
    },
    (): unknown => {
      const text = new TextDecoder().decode(bytes);
      return initParser(inferSchema(text)).typedCols(text);
    },
  ];
  const times: number[][] = [[], [], [], []];
  for (let run = 0; run < 2 * RUNS; run++) {
    collectGarbage();
    const start = process.cpuUsage();
    times[run % 2].push(await onceMs(works[run % 2]));
    const { user, system } = process.cpuUsage(start);
    times[2 + (run % 2)].push((user + system) / 1000);
  }
  const [ours, udsv, ourCpu, udsvCpu] = times.map(median);
  return [
    name,
    ms(ours),
    ms(udsv),
    `${(ours / udsv).toFixed(2)}, ${verdict(ours <= udsv)}`,
    (ourCpu / udsvCpu).toFixed(2),
  ];
}

async function printFlares(): Promise<void> {
  printTable(
    "Logs: one flare's year of minutes, in one process",
    [
      "Timestamps",
      "Bytes to hours and report",
      "uDSV, bytes to typed columns",
      "Ratio (target 1)",
      "Ratio of CPU time",
    ],
    [
      await besideUdsv("2025-01-31 10:15", (minute) => plainTime(isoAt(minute))),
      await besideUdsv("2025-01-31T10:15:00.000Z", isoAt),
      await besideUdsv("Serial dates", (minute) => (45_658 + minute / 1440).toFixed(8)),
    ],
  );
}

function main(): void {
  const folder = mkdtempSync(path.join(tmpdir(), "firedamp-bench-"));
  try {
    besidePandas(path.join(folder, "log.csv"));
    printScaling(path.join(folder, "log.csv"));
  } finally {
    rmSync(folder, { recursive: true });
  }
  // In a process of its own, as this one's heap has just been churned.
  execFileSync(process.execPath, [...process.execArgv, __filename, "flares"], { stdio: "inherit" });
}

if (process.argv[2] === "flares") void printFlares();
else main();
