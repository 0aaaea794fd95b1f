import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { newCommand } from "../../cli/new";
import { TEMPLATES } from "../../templates";
import { snapshotOf } from "../../templates/fileSnapshot";
import { readRecords } from "../../templates/record";
import { readWorkbook } from "../../xlsx/workbook";
import { answers, at, run } from "./workbooks";

jest.mock("../../cli/workbooks/host", () => ({
  startHost: async () => (await import("../../scripts/headless")).HeadlessHost.open(),
}));

const make = (...args: string[]) => run(newCommand(), ...args);

test("lists the templates, and each one's questions", async () => {
  const list = await make();
  for (const { id, questions } of TEMPLATES) {
    expect(list).toContain(id);
    const text = await make(id, "--questions");
    for (const question of questions) expect(text).toContain(`\n${question.id} = `);
    const listed = JSON.parse(await make(id, "--json")).questions;
    expect(listed.map(({ answer }: any) => answer)).toEqual(
      questions.map(({ initial }) => initial),
    );
    // What it lists can be given back.
    const given = Object.fromEntries(listed.map(({ id, answer }: any) => [id, answer]));
    expect(await make(id, ...answers(given))).toBe(text);
  }
});

test("makes a workbook that holds the template alone, and records the answers", async () => {
  const given = { span: "days", start: "2027-03-01", end: "2027-03-02" };
  await make("flare", at("flare.xlsx"), ...answers(`\uFEFF${JSON.stringify(given)}`));
  const book = await readWorkbook(readFileSync(at("flare.xlsx")));
  expect(readRecords(snapshotOf(book))).toMatchObject([{ template: "flare", answers: given }]);
  expect(book.sheets.map(({ name }) => name)).not.toContain("Sheet1");
});

test.each([
  [{ ende: "2028-06-30" }, /"ende" is not a question. The questions are: .*end/],
  [{ end: "30/06/2028" }, /"end" is "30\/06\/2028". Give a date such as "2028-06-30"/],
  [{ start: "2027-02-30" }, /"start" is "2027-02-30"/],
  [{ example: "yes", years: "7" }, /Give true or false.\n.*"years" is "7". Give a whole number/],
  [{ purpose: "report" }, /Give one of .*"monitoring"/],
  [{ uses: "flare" }, /"uses" is "flare". Give a list/],
  ['{"__proto__": 1}', /"__proto__" is not a question/],
  [{ end: "2028-06-30" }, /"end" is not asked .* or add "purpose": "monitoring"/],
  ["[]", /must map question ids to answers/],
  ["{end: 1}", /is not JSON/],
])("refuses the answers %j, and writes nothing", async (given, reason) => {
  await expect(make("acm0008-v08", at("bad.xlsx"), ...answers(given))).rejects.toThrow(reason);
  expect(existsSync(at("bad.xlsx"))).toBe(false);
});

test("refuses an unknown template, and a name that is taken or no workbook's", async () => {
  writeFileSync(at("mine.xlsx"), "years of entries");
  await expect(make("acm", at("a.xlsx"))).rejects.toThrow("The templates are: acm0008-v08");
  await expect(make("flare", at("a.csv"))).rejects.toThrow("ends in .xlsx");
  await expect(make("flare", at("mine.xlsx"))).rejects.toThrow("exists already");
  expect(readFileSync(at("mine.xlsx"), "utf8")).toBe("years of entries");
});
