/** `firedamp plain` and `firedamp check`, on files in a folder of their own. */
import { linkSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { checkCommand } from "../../cli/check";
import { plainCommand } from "../../cli/plain";
import { book, spilling } from "./book";
import { repairsFor } from "./repairs";

const SOUND = book({ Data: { A1: 0.9, B1: spilling("FLARE.PEHOURLY(1000,A1)", "B1", 2.1) } });
const IN_ERROR = book({
  Data: { A1: 90, B1: spilling("FLARE.PEHOURLY(1000,A1)", "B1", "#VALUE!") },
});

let folder: string;
const at = (name: string) => `${folder}${path.sep}${name}`;

beforeEach(() => {
  folder = mkdtempSync(path.join(tmpdir(), "firedamp-"));
  writeFileSync(at("in.xlsx"), SOUND);
});
afterEach(() => {
  rmSync(folder, { recursive: true });
  jest.restoreAllMocks();
  process.exitCode = undefined;
});

async function run(command: typeof plainCommand, ...words: string[]) {
  const log = jest.spyOn(console, "log").mockImplementation();
  await command().parseAsync(words, { from: "user" });
  return log.mock.calls.join("\n");
}
const plain = (input: string, output: string) => run(plainCommand, at(input), at(output));

describe("plain", () => {
  test("writes the copy, and leaves the original", async () => {
    expect(await plain("in.xlsx", "out.xlsx")).toContain("1 call became native formulas.");
    expect(repairsFor(readFileSync(at("out.xlsx")))).toEqual([]);
    expect(readFileSync(at("in.xlsx")).equals(SOUND)).toBe(true);
    expect(readdirSync(folder)).toEqual(["in.xlsx", "out.xlsx"]);
  });

  test("names each call that stays an error", async () => {
    writeFileSync(at("in.xlsx"), IN_ERROR);
    expect(await plain("in.xlsx", "out.xlsx")).toMatch(/Data!B1, FLARE.PEHOURLY \(error\): .*90%/);
  });

  test.each(["in.xlsx", "./in.xlsx", "link.xlsx"])(
    "does not write to the original as %s",
    async (name) => {
      linkSync(at("in.xlsx"), at("link.xlsx"));
      await expect(plain("in.xlsx", name)).rejects.toThrow("is the original");
      expect(readFileSync(at("in.xlsx")).equals(SOUND)).toBe(true);
    },
  );

  test.each([
    ["none.xlsx", "out.xlsx", /none.xlsx: There is no such file/],
    [".", "out.xlsx", /no such file/],
    ["in.xlsx", "out.csv", /ends in .xlsx/],
    ["in.xlsx", "none/out.xlsx", /does not exist. Create it/],
  ])("refuses %s to %s, and writes nothing", async (input, output, message) => {
    await expect(plain(input, output)).rejects.toThrow(message);
    expect(readdirSync(folder)).toEqual(["in.xlsx"]);
  });

  test("a damaged workbook is named, and an earlier copy stays", async () => {
    writeFileSync(at("in.xlsx"), SOUND.subarray(0, 500));
    writeFileSync(at("out.xlsx"), "earlier");
    await expect(plain("in.xlsx", "out.xlsx")).rejects.toThrow(/in.xlsx: The workbook is damaged/);
    expect(readFileSync(at("out.xlsx"), "utf8")).toBe("earlier");
  });
});

describe("check", () => {
  test("says so when it finds nothing", async () => {
    expect(await run(checkCommand, at("in.xlsx"))).toBe("Nothing found.");
    expect(process.exitCode).toBeUndefined();
  });

  test("prints each finding, and exits with 2 for an error", async () => {
    writeFileSync(at("in.xlsx"), IN_ERROR);
    const text = await run(checkCommand, at("in.xlsx"));
    expect(text).toMatch(/^Data!B1: error: Cell in error\n.*Data!A1.*Found 1 error.$/s);
    expect(process.exitCode).toBe(2);
  });

  test("prints JSON on request", async () => {
    writeFileSync(at("in.xlsx"), IN_ERROR);
    const { findings } = JSON.parse(await run(checkCommand, at("in.xlsx"), "--json"));
    expect(findings).toMatchObject([{ kind: "error-cell", sheet: "Data", cell: "B1", count: 1 }]);
    // `mend` is the released name of the key.
    expect(findings[0]).toMatchObject({ fix: expect.any(String), mend: findings[0].fix });
  });
});
