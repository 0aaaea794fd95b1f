import { snapshotOf } from "../../../templates/fileSnapshot";
import { findWorkbooks } from "../../../templates/update";
import { readWorkbook } from "../../../xlsx/workbook";
import { violations } from "../../support/accessibility";
import { press, shown, usePreview, type Preview } from "../../support/browser";
import { describeWith } from "../../support/programs";
import { madeUpLog } from "../../templates/hours/support";

/** Two hours of 1,000 m³/h at 50%, 358 kg each, on the last day of a year. */
const logOf = (year: number) =>
  madeUpLog(Array(8).fill([1000, 50, 900])).replaceAll("2024-03-01", `${year}-12-31`);

const tab = ({ pane }: Preview, name: string) => pane.getByRole("tab", { name }).click();
const tick = ({ pane }: Preview, name: string | RegExp) =>
  pane.getByRole("radio", { name }).check();
const answer = ({ pane }: Preview, id: string, text: string) =>
  pane.locator(`[name="${id}"]`).fill(text);

async function importLog(preview: Preview, text: string, isFirst = true) {
  await tab(preview, "Logs");
  const chooser = preview.page.waitForEvent("filechooser");
  await press(preview, "Choose files");
  await (
    await chooser
  ).setFiles({ name: "made-up.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await shown(preview, "Where the series go");
  if (isFirst) {
    await tick(preview, "The start of its interval");
    await tick(preview, /I declare/);
  }
  await press(preview, "Read the log");
  await press(preview, "Write to workbook");
  await shown(preview, /^Wrote /);
}

/** Every sheet's name and contents, and every defined name. */
const stateOf = ({ page }: Preview) =>
  page.evaluate(() => {
    const { host } = (window as any).preview;
    return JSON.stringify([
      host.workbook.sheets.map(({ name }: any) => [name, host.values(`'${name}'!A1:P120`)]),
      host.workbook
        .allNames()
        .map(({ name, formula }: any) => [name, formula])
        .sort(),
    ]);
  });

const methane = async (preview: Preview) =>
  (await preview.values("Flare_methane")).flat().reduce((all, kg) => all + kg, 0);

describeWith("Chromium", "Update this workbook", () => {
  const open = usePreview();

  test("a monitoring workbook with imported hours is saved, reopened, extended by a year and fed the next log", async () => {
    const first = await open();
    await press(first, "AMS-III.W v02: methane from exploration boreholes");
    await tick(first, /monitoring report/i);
    await answer(first, "start", "2027-12-30");
    await press(first, "Add to workbook");
    await shown(first, /^Added Summary/);
    await importLog(first, logOf(2027));
    await first.set("A1", [[{ formula: "=SUM(Flare_flow)" }]]);
    const download = () => first.page.getByRole("button", { name: "Download .xlsx" }).click();
    const { bytes } = await first.download(download);
    await first.page.close();

    const preview = await open();
    await preview.page.setInputFiles("#file", {
      name: "Site.xlsx",
      mimeType: "application/zip",
      buffer: bytes,
    });
    await press(preview, "Update this workbook");
    expect(await preview.pane.locator('[name="start"]').inputValue()).toBe("2027-12-30");
    await answer(preview, "end", "2028-12-31");
    const before = await stateOf(preview);
    await press(preview, "Show the changes");
    await shown(preview, /2028-12-31 \(was 2027-12-31\)/);
    await preview.pane.getByRole("row", { name: /^2028 none/ }).waitFor();
    expect(await violations(preview)).toEqual([]);
    expect(await stateOf(preview)).toBe(before);

    // The new sheets are written and some old ones renamed, when the host refuses once.
    await preview.page.evaluate(() => {
      const { workbook } = (window as any).preview.host;
      const rename = workbook.renameSheet;
      let calls = 0;
      workbook.renameSheet = (...given: unknown[]) => {
        if (++calls === 3) throw new Error("Made-up failure.");
        return rename.apply(workbook, given);
      };
    });
    await press(preview, "Update");
    await preview.pane.getByRole("alert").waitFor();
    expect(await stateOf(preview)).toBe(before);

    await press(preview, "Update");
    await shown(preview, "Updated. Save the workbook");
    const earlier = await preview.download(() => press(preview, "Save it"));
    const saved = await readWorkbook(earlier.bytes);
    expect(findWorkbooks(snapshotOf(saved))[0].answers.end).toBe("2027-12-31");
    expect(await preview.values("Flare_hour")).toHaveLength((2 + 366) * 24);
    expect(await methane(preview)).toBeCloseTo(2 * 358, 8);

    // The answers came through the file and the update, so nothing is asked again.
    await importLog(preview, logOf(2028), false);
    expect(await methane(preview)).toBeCloseTo(4 * 358, 8);
    expect(await preview.value("Sheet1!A1")).toBe(4000);
    expect([await preview.errors(), preview.problems]).toEqual([[], []]);
    await preview.page.close();
  }, 400_000);
});
