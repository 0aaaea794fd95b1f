/** The kinds of file that no other test of the validator has in hand. */
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { plainCopy } from "../../../audit";
import { planImport } from "../../../templates/logs/plan";
import { openBook } from "../../support/host";
import { openXmlFaults } from "../../support/validator";
import { madeUpLog, NOTHING_TAKEN, read, request } from "../../templates/hours/support";

test("the Open XML validator passes a sound file, and names the part of a fault", async () => {
  const book = await openBook();
  book.set("A1", 1);
  const sound = book.xlsx();
  const parts = unzipSync(sound);
  const sheet = "xl/worksheets/sheet1.xml";
  parts[sheet] = strToU8(strFromU8(parts[sheet]).replace("<sheetData>", "<oddity/><sheetData>"));
  expect(await openXmlFaults({ "sound.xlsx": sound, "faulty.xlsx": zipSync(parts) })).toEqual([
    expect.stringMatching(/^faulty\.xlsx \/xl\/worksheets\/sheet1\.xml .*oddity/),
  ]);
});

test("a log's hours on plain sheets, and the copy of a workbook of format 1, are valid", async () => {
  const log = await read(madeUpLog(Array(8).fill([1000, 50, 900])));
  const hours = await openBook(planImport(request(log, { kind: "plain" })).add(NOTHING_TAKEN));
  const old = readFileSync(`${__dirname}/../../compatibility/fixtures/cbm-seeps.format1.xlsx`);
  const files = { "hours.xlsx": hours.xlsx(), "copy.xlsx": (await plainCopy(old)).bytes };
  expect(await openXmlFaults(files)).toEqual([]);
});
