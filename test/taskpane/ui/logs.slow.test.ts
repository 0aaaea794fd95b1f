import { violations } from "../../support/accessibility";
import { press, shown, usePreview, type Preview } from "../../support/browser";
import { describeWith } from "../../support/programs";
import { madeUpLog } from "../../templates/hours/support";

/** Two hours of 1,000 m³/h at 50%: 358 kg each. */
const LOG = madeUpLog(Array(8).fill([1000, 50, 900]));

const tick = ({ pane }: Preview, name: string | RegExp) =>
  pane.getByRole("radio", { name }).check();

async function choose(preview: Preview, ...texts: string[]) {
  await preview.pane.getByRole("tab", { name: "Logs" }).click();
  const files = texts.map((text, index) => ({
    name: `made-up-${index + 1}.csv`,
    mimeType: "text/csv",
    buffer: Buffer.from(text),
  }));
  const chooser = preview.page.waitForEvent("filechooser");
  await press(preview, "Choose files");
  await (await chooser).setFiles(files);
}

async function read(preview: Preview, stamp = "The start of its interval") {
  await tick(preview, stamp);
  await tick(preview, /I declare/);
  await press(preview, "Read the log");
}

async function write(preview: Preview) {
  await press(preview, "Write to workbook");
  await shown(preview, /^Wrote /);
}

describeWith("Chromium", "the hours in the pane", () => {
  const open = usePreview();

  test("three formulas are typed, a flare year is scaffolded, and one hour moves its total", async () => {
    const preview = await open();
    await preview.type("A1", "=ACM.RADIUS(2400*365,40,12)");
    await preview.type("A2", "=AMM.DECLINE(10000,1,0.25,4)");
    await preview.type("A3", "=FLARE.PEHOURLY(500,90%)");
    expect((await preview.values("A1:A3")).flat()).toEqual([
      expect.closeTo(20.3701, 4),
      expect.closeTo((5000 * 365 * 0.67) / 1000, 9),
      expect.closeTo((500 * 0.1 * 21) / 1000, 9),
    ]);

    await press(preview, "Flare year");
    await preview.pane.getByRole("checkbox", { name: /made-up example/ }).check();
    await press(preview, "Add to workbook");
    await shown(preview, /^Added Flare/);
    expect(await preview.values("Flare_hour")).toHaveLength(8760);

    const before = await preview.value("Flare_PE");
    const [[flow, ch4, minutes, withinLimits]] = await preview.values("'Flare hours'!C8000:F8000");
    expect([minutes, withinLimits]).toEqual([60, "yes"]);
    await preview.type("'Flare hours'!E8000", "40");
    expect((await preview.value("Flare_PE")) - before).toBeCloseTo(
      (flow * ch4 * 0.716 * 0.9 * 21) / 1000,
      6,
    );
    expect([await preview.errors(), preview.problems]).toEqual([[], []]);
    await preview.page.close();
  });

  test("a log becomes PE_flare, with its open question asked and every step accessible", async () => {
    const preview = await open();
    await preview.pane.getByRole("tab", { name: "Logs" }).click();
    await shown(preview, "Import a log");
    expect(await violations(preview)).toEqual([]);

    await choose(preview, LOG.replaceAll("2024-03-01", "01/03/2024"));
    await read(preview);
    await shown(preview, "Choose one.");
    await press(preview, "More settings");
    await press(preview, "Other columns");
    expect(await violations(preview)).toEqual([]);

    await preview.pane.locator('input[name="dateOrder"][value="dmy"]').check();
    await shown(preview, "2024-03-01 00:15");
    await press(preview, "Read the log");
    await shown(preview, "2 hours with 716.000 kg of methane");
    await press(preview, "Files (1)");
    expect(await violations(preview)).toEqual([]);
    expect(await preview.sheetNames()).toEqual(["Sheet1"]);

    await write(preview);
    expect(await preview.value("Flare_PE")).toBeCloseTo(0.716 * 0.1 * 21, 10);
    expect(await preview.sheetNames()).toContain("Log report");

    // Two later files go into the same sheet; the first covers the hours that are filled.
    await choose(preview, LOG.replaceAll(",1000,", ",500,"), LOG.replace(/ 0([01]):/g, " 1$1:"));
    await read(preview);
    await press(preview, "Write to workbook");
    await shown(preview, "Choose one.");
    expect(await preview.value("Flare_sent")).toBeCloseTo(0.716, 10);
    await tick(preview, /^Replace them/);
    await write(preview);
    expect(await preview.value("Flare_sent")).toBeCloseTo(0.358 + 0.716, 10);
    expect([await preview.errors(), preview.problems]).toEqual([[], []]);
    await preview.page.close();
  });

  test("a first row that falls before the sheet is pointed out, and new sheets take it all", async () => {
    const preview = await open();
    await choose(preview, LOG.replace(/ 0([01]):/g, " 1$1:"));
    await read(preview);
    await write(preview);

    await choose(preview, LOG);
    await read(preview, "The end of its interval");
    await shown(preview, "so it counts in the last hour of 2024-02-29");
    await shown(preview, "Not written: 1 hour with 89.500 kg of methane");
    await press(preview, "Back");
    await press(preview, "Back");
    await tick(preview, /^New flare sheets/);
    await press(preview, "Continue");
    await read(preview, "The end of its interval");
    await write(preview);
    expect(await preview.value("Flare_sent_2")).toBeCloseTo(0.716, 10);
    expect(await preview.value("Flare_sent")).toBeCloseTo(0.716, 10);
    await preview.page.close();
  });

  test("a log without the exhaust's readings is asked about, and earns nothing", async () => {
    const preview = await open("dark");
    await preview.pane.getByRole("tab", { name: "Logs" }).click();
    await tick(preview, "Measured in the exhaust");
    await choose(preview, LOG);
    for (const channel of ["exhaustO2", "exhaustCh4"]) {
      const choices = preview.pane.locator(`[name="columns.${channel}"]`);
      await choices.and(preview.pane.getByLabel("The log has none")).check();
    }
    await tick(preview, "The start of its interval");
    await press(preview, "Read the log");
    await shown(preview, /The log gives nothing for the column "Exhaust O₂/);
    expect(await violations(preview)).toEqual([]);
    await write(preview);
    expect(await preview.value("Flare_PE")).toBeCloseTo(0.716 * 21, 10);
    await preview.page.close();
  });

  test("a selected range is imported", async () => {
    const preview = await open();
    const rows = [0, 1, 2].map((hour) => [45352 + hour / 24, 1000, 50, 900]);
    await preview.set("A1", [LOG.split("\n")[0].split(","), ...rows]);
    await preview.select("A1:D4");
    await preview.pane.getByRole("tab", { name: "Logs" }).click();
    await press(preview, "Use the selection");
    await read(preview);
    await write(preview);
    expect(await preview.value("Flare_sent")).toBeCloseTo(3 * 0.358, 10);
    await preview.page.close();
  });

  test("cancelling while the hours are written leaves the workbook as it was", async () => {
    const preview = await open();
    await choose(preview, madeUpLog(Array(4 * 24 * 90).fill([1000, 50, 900])));
    await read(preview);
    await shown(preview, "In the log");
    // Pressed from within the page, as soon as the first sheets are there.
    await preview.page.evaluate(() => {
      const pane = (document.getElementById("pane") as HTMLIFrameElement).contentDocument!;
      const timer = setInterval(() => {
        if ((window as any).preview.host.workbook.sheets.length === 1) return;
        [...pane.querySelectorAll("button")]
          .find((button) => button.textContent === "Cancel")!
          .click();
        clearInterval(timer);
      });
    });
    await press(preview, "Write to workbook");
    await shown(preview, "Cancelled. Nothing was changed.");
    expect(await preview.sheetNames()).toEqual(["Sheet1"]);
    await preview.page.close();
  });
});
