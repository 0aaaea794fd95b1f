/** The built command on made-up logs. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { flareCommand } from "../../cli/flare";
import { every, HEADINGS, lines, rowsAt } from "../logs/support";

const COMMAND = path.resolve("dist/node/firedamp.js");
const folder = mkdtempSync(path.join(tmpdir(), "firedamp-flare-"));
afterAll(() => rmSync(folder, { recursive: true }));

const FILES = {
  // Each hour holds 286.4 kg of methane.
  "flare.csv": lines(HEADINGS, rowsAt(every(15, 8))),
  "april.csv": lines(HEADINGS, rowsAt(every(15, 4), "1000,40,20", "2025-04-01")),
  "spring.csv": lines(HEADINGS, rowsAt(every(30, 8), undefined, "2025-03-30")),
  "vague.csv": lines("Time,Q,CH4,T", ["01/02/2025 0:00,10,40,1562", "01/02/2025 0:30,10,40,1562"]),
  "formula.csv": lines(
    `${HEADINGS},=cmd()`,
    rowsAt(every(15, 6), (minute) => (minute === 15 ? "=1+1,@x,+y,-z" : "1000,40,850,=A1")),
    "\x1b[2Jnote",
  ),
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(path.join(folder, name), text);

const flare = (line: string, TZ = "UTC") =>
  spawnSync(process.execPath, [COMMAND, "flare", ...line.split(" ")], {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, TZ },
  });

function json(line: string) {
  const { status, stdout, stderr } = flare(`${line} --json`);
  expect([status, stderr]).toEqual([0, ""]);
  return JSON.parse(stdout);
}

test("clear headings need no flags, and the JSON holds the totals and the report", () => {
  const sha256 = createHash("sha256").update(FILES["flare.csv"]).digest("hex");
  expect(json("april.csv flare.csv --type enclosed --within-spec")).toMatchObject({
    gwp: 21,
    methaneTonnes: expect.closeTo(0.8592, 12),
    peFlare: expect.closeTo((0.05728 + 0.2864) * 21, 12),
    months: [
      { month: "2025-03", hoursRecorded: 2, peFlare: expect.closeTo(1.20288, 12) },
      { month: "2025-04", hoursRecorded: 1, destroyedTonnes: 0 },
    ],
    report: {
      files: [{ name: "april.csv" }, { name: "flare.csv", sha256 }],
      gaps: [{ from: "2025-03-14 02:00", to: "2025-04-01 00:00" }],
      assumptions: expect.arrayContaining([{ flag: "--stamp", text: expect.any(String) }]),
    },
  });
});

test.each([
  ["--type open", 0.5 * 21],
  ["--type open --flame-above 850", 21],
  ["--type enclosed --gwp 28", 0.5 * 28],
  ["--type enclosed --min-temperature 850 --max-flow 1000", 0.1 * 21],
  ["--type enclosed --tool v04 --gwp 25 --within-spec --low-height", 0.2 * 25],
  ["--type enclosed --tool v04 --gwp 25 --within-spec --campaign-efficiency 99%", 0.06 * 25],
])("%s", (flags, perTonne) => {
  expect(json(`flare.csv ${flags}`).peFlare).toBeCloseTo(0.5728 * perTonne, 12);
});

test("the text gives the months, and warns where the limits are not shown to be kept", () => {
  const { stdout } = flare("flare.csv --type enclosed");
  expect(stdout).toMatch(/2025-03 +2\.00 +0\.572800 +0\.286400 +6\.014400/);
  expect(stdout).toContain("No hour gets more than 50%");
});

test("the machine's time zone changes nothing, even on the night that its clocks change", () => {
  const [utc, ...others] = ["UTC", "Europe/Warsaw", "Pacific/Chatham"].map(
    (zone) => flare("spring.csv --type open --json", zone).stdout,
  );
  expect(JSON.parse(utc).hoursRecorded).toBe(4);
  expect(others).toEqual([utc, utc]);
});

test("what the file leaves open is named with its flag, and the flags settle it", () => {
  const { status, stdout, stderr } = flare("vague.csv --type enclosed --json");
  expect([status, stdout]).toEqual([1, ""]);
  for (const flag of ["--date-order", "--flow", "--temperature-unit"]) {
    expect(stderr).toContain(`Answer with ${flag}:`);
  }
  const answers = "--date-order mdy --flow Q --flow-unit m3/min --ch4 3 --temperature-unit F";
  expect(json(`vague.csv --type enclosed ${answers}`).months).toMatchObject([
    { month: "2025-01", methaneTonnes: expect.closeTo(0.17184, 12) },
  ]);
});

test("--inspect shows the first rows and the open questions, and needs no type", () => {
  const { status, stdout } = flare("vague.csv --inspect --date-order dmy");
  expect(status).toBe(0);
  expect(stdout).toMatch(/2 +2025-02-01 00:00 +0\.4\n/);
  expect(stdout).toContain("Answer with --flow:");
});

test("the hours' CSV holds no cell that could be a formula, and the terminal no control code", () => {
  const { stdout } = flare("formula.csv --type enclosed --within-spec --hours hours.csv");
  expect(stdout).toContain("=1+1");
  expect(stdout).not.toContain("\x1b");
  const rows = readFileSync(path.join(folder, "hours.csv"), "utf8").trim().split("\r\n");
  const [headings, ...cells] = rows.map((row) => row.split(","));
  expect(cells.flat().filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  const column = (name: string) => cells.map((row) => row[headings.indexOf(name)]);
  expect(column("hour_start")).toEqual(["2025-03-14 00:00", "2025-03-14 01:00"]);
  expect(column("flow_nm3_h")).toEqual(["750", "500"]);
  expect(column("efficiency")).toEqual(["0.9", "0"]);
});

test.each([
  ["flare.csv", "Add --type open or --type enclosed"],
  ["flare.csv --type ground", "Allowed choices are open, enclosed"],
  ["lost.csv --type open", "lost.csv does not exist"],
  [". --type open", "is not a plain file"],
  ["flare.csv --type open --gwp 2,8", "Give a plain number"],
  ["flare.csv --type open --gwp 0", "--gwp is 0"],
  ["flare.csv --type open --tool v04", "Add --gwp"],
  ["flare.csv --type open --min-flow 5", "An open flare has only the default efficiency"],
  ["flare.csv --type enclosed --low-height", "need --tool v04"],
  [
    "flare.csv --type enclosed --tool v04 --gwp 28",
    "only within the manufacturer's specifications",
  ],
  ["flare.csv --type enclosed --within-spec --max-flow 5", "cannot be used with"],
  ["flare.csv --type enclosed --measured --hours never.csv", "Answer with --exhaust-o2"],
  ["flare.csv --type open --hours ./flare.csv", "is a log, which is never changed"],
  ["flare.csv --type open --hours nowhere/hours.csv", "a folder that exists"],
])("%s is refused, and nothing is written", (line, message) => {
  const before = readdirSync(folder);
  const { status, stdout, stderr } = flare(line);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(message);
  expect(readdirSync(folder)).toEqual(before);
  expect(readFileSync(path.join(folder, "flare.csv"), "utf8")).toBe(FILES["flare.csv"]);
});

test("the manual names every flag", () => {
  const manual = readFileSync("docs/command.md", "utf8");
  const flags = flareCommand().options.map(({ long = "" }) => long);
  expect(flags.filter((flag) => !new RegExp(`${flag}(?![a-z-])`).test(manual))).toEqual([]);
});
