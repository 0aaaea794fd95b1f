import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { importCommand } from "../../cli/import";
import { newCommand } from "../../cli/new";
import { updateCommand } from "../../cli/update";
import { hourlyCsv } from "../../scripts/exampleLogs";
import { Book } from "../support/host";
import { answers, at, run } from "./workbooks";

jest.mock("../../cli/workbooks/host", () => ({
  startHost: async () => (await import("../../scripts/headless")).HeadlessHost.open(),
}));

function log(day: string, flow: number): string {
  const series = { "FT7 flow (Nm3/h)": flow, "FT7 CH4 (%)": 50, "FT7 temperature (°C)": 850 };
  writeFileSync(at("log.csv"), hourlyCsv(day, day, series));
  return at("log.csv");
}
const fill = (from: string, to: string, ...args: string[]) =>
  run(importCommand(), at(from), at(to), ...args);
const PLACES = ["flow (Nm3/h)", "CH4 (%)", "temperature (°C)"].flatMap((one) => [
  "--set",
  `series/FT7 ${one}/devices=Flare`,
]);

test("asks once, keeps the answers through an update, and overwrites nothing unasked", async () => {
  const day = { span: "days", start: "2027-03-01", end: "2027-03-01" };
  await run(newCommand(), "flare", at("0.xlsx"), ...answers(day));
  const original = readFileSync(at("0.xlsx"));
  const first = log("2027-03-01", 1000);
  await expect(fill("0.xlsx", "0.xlsx", first)).rejects.toThrow("never changed");
  await expect(fill("0.xlsx", "1.xlsx", first)).rejects.toThrow(
    '--set "series/FT7 flow (Nm3/h)/devices=…": Flare, none',
  );
  expect(existsSync(at("1.xlsx"))).toBe(false);

  const saving = ["--within-spec", "--save-answers", at("site.json")];
  expect(await fill("0.xlsx", "1.xlsx", first, ...PLACES, ...saving)).toContain("8,592.000 kg");
  expect(readFileSync(at("0.xlsx"))).toEqual(original);
  expect(await fill("0.xlsx", "again.xlsx", first, "--answers", at("site.json"))).not.toContain(
    "not kept",
  );

  await expect(fill("1.xlsx", "2.xlsx", log("2027-03-01", 500))).rejects.toThrow(
    "--filled replace",
  );
  await expect(fill("1.xlsx", "2.xlsx", log("2027-03-02", 500))).rejects.toThrow(
    "Update the workbook",
  );
  await run(updateCommand(), at("1.xlsx"), at("2.xlsx"), ...answers({ end: "2027-03-02" }));
  await fill("2.xlsx", "3.xlsx", at("log.csv"));
  await expect(fill("2.xlsx", "3.xlsx", at("log.csv"))).rejects.toThrow("--force");
  await expect(run(updateCommand(), at("1.xlsx"), at("3.xlsx"))).rejects.toThrow("--force");
  await fill("2.xlsx", "3.xlsx", at("log.csv"), "--force");
  const book = await Book.open(readFileSync(at("3.xlsx")));
  expect(book.value("Flare_PE")).toBeCloseTo(24 * (0.358 + 0.179) * 0.1 * 21, 9);
}, 120_000);
