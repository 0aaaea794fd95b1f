/** Follows docs/walkthrough.md, and holds its figures against the commands and a sum by hand. */
import { strFromU8, unzipSync } from "fflate";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { importCommand } from "../../cli/import";
import { newCommand } from "../../cli/new";
import { updateCommand } from "../../cli/update";
import { writeReport } from "../../report";
import { FIRST_ANSWERS, walkthroughFiles } from "../../scripts/exampleLogs";
import { ACM0008_V08 } from "../../templates/acm0008v08";
import { describeBeside } from "../../templates/template";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { Book } from "../support/host";
import { Scaffold } from "../templates/support/scaffold";
import { answers, at, run } from "./workbooks";

jest.mock("../../cli/workbooks/host", () => ({
  startHost: async () => (await import("../../scripts/headless")).HeadlessHost.open(),
}));

const PAGE = readFileSync(path.join(__dirname, "../../docs/walkthrough.md"), "utf8");
const FILES = walkthroughFiles();
const ENTRIES = Object.fromEntries(
  [...PAGE.matchAll(/^\| (?:Parameters|Inputs) +\| (\S+) +\| ([\d.]+)/gm)].map(
    ([, symbol, value]) => [symbol, Number(value)],
  ),
);
const shown = (value: number, decimals = 0) =>
  value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** In each period, one engine loses one day. */
function byHand(days: number) {
  const hours = 24 * days;
  const tonnes = (flow: number, time = hours) => (time * flow * 0.4 * 0.716) / 1000;
  const sent = [tonnes(500, 4 * hours - 24), tonnes(300), tonnes(100), hours * 0.025];
  const destroyed = [0.995, 0.9, 0.5, 0.995].reduce((all, share, at) => all + share * sent[at], 0);
  const claim = Math.floor(destroyed * (28 - 2.75) + hours * (2.65 - 0.05 * 1.2) * 0.85);
  return { sent, destroyed, claim };
}

async function edit(file: string, change: (book: Book) => void) {
  const book = await Book.open(readFileSync(at(file)));
  change(book);
  writeFileSync(at(file), book.xlsx());
}
const typing = (more: object) => (book: Book) =>
  new Scaffold(describeBeside(ACM0008_V08, { ...FIRST_ANSWERS, ...more }), book)
    .confirmAll()
    .type(ENTRIES);
const logs = (period: number) => ["gas", "energy"].map((one) => at(`made-up-${one}-${period}.csv`));

test("the walk-through gives the figures that it prints", async () => {
  const [first, second] = [byHand(61), byHand(77)];
  for (const tonnes of [...first.sent, first.destroyed]) expect(PAGE).toContain(shown(tonnes, 3));
  for (const { claim } of [first, second]) expect(PAGE).toContain(`**${shown(claim)}**`);
  const vintages = [byHand(47).claim, first.claim - byHand(47).claim];
  expect(PAGE).toContain(vintages.join(" and "));
  for (const [name, text] of Object.entries(FILES)) writeFileSync(at(name), text);

  await run(newCommand(), "acm0008-v08", at("1.xlsx"), "--answers", at("site-answers.json"));
  await edit("1.xlsx", typing({}));
  const printed = await run(
    importCommand(),
    at("1.xlsx"),
    at("2.xlsx"),
    ...logs(1),
    "--within-spec",
  );
  for (const quote of [
    /[\d,.]+ kg of methane flowed while it did not run/,
    /[\d,.]+ t of methane to 9 devices/,
  ]) {
    expect(printed).toContain(quote.exec(PAGE)![0]);
  }
  await edit("2.xlsx", (book) => {
    expect(book.value("Claimed_reductions")).toBe(first.claim);
    const { sheet, area } = book.workbook.locate("Period_results");
    book.set(onSheet(sheet.name, cellAddress(area.row, area.column + 8)), first.claim);
    const { row } = book.workbook.locate("Vintage_shares").area;
    book.set(
      onSheet(sheet.name, cellAddress(row, 4)),
      vintages.map((share) => [share]),
    );
  });

  const end = "2028-03-31";
  await run(updateCommand(), at("2.xlsx"), at("3.xlsx"), ...answers({ end }));
  await edit("3.xlsx", typing({ periods: [{ end: "2028-01-14" }], end }));
  await run(importCommand(), at("3.xlsx"), at("4.xlsx"), ...logs(2));
  const xlsx = readFileSync(at("4.xlsx"));
  const book = await Book.open(xlsx);
  expect(book.values("Period_results").map((row) => row[7])).toEqual([first.claim, second.claim]);
  expect(book.values("Vintage_shares").map((row) => row[5])).toEqual(["OK", "OK"]);

  const report = strFromU8(unzipSync((await writeReport(xlsx)).docx)["word/document.xml"]);
  expect(report).toContain(shown(second.claim));
  expect(report).toContain(createHash("sha256").update(FILES["made-up-gas-2.csv"]).digest("hex"));
}, 400_000);
