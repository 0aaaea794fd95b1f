import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openBook } from "../../support/host";
import { openXmlFaults } from "../../support/validator";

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
