/** A made-up site whose figures were worked out apart from this code, from its logs. */
import { readFileSync, writeFileSync } from "node:fs";
import { plainCopy } from "../../../audit";
import { importCommand } from "../../../cli/import";
import { newCommand } from "../../../cli/new";
import { hourlyCsv } from "../../../scripts/exampleLogs";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { snapshotOf } from "../../../templates/fileSnapshot";
import { valuesOfName } from "../../../templates/record";
import { describeBeside } from "../../../templates/template";
import { answers, at, run } from "../../cli/workbooks";
import { violations } from "../../support/accessibility";
import { press, shown, usePreview } from "../../support/browser";
import { Book } from "../../support/host";
import { recalculated } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";
import { openXmlFaults } from "../../support/validator";
import { calibrate, day } from "../../templates/site/support";
import { near, Scaffold } from "../../templates/support/scaffold";

jest.mock("../../../cli/workbooks/host", () => ({
  startHost: async () => (await import("../../../scripts/headless")).HeadlessHost.open(),
}));

const ANSWERS = {
  purpose: "monitoring",
  start: "2027-11-15",
  periods: [{ end: "2028-01-14" }],
  end: "2028-02-29",
  uses: ["FL", "ELEC", "HEAT"],
  ownEnergy: ["electricity"],
  devices: [
    { name: "Engine 1", kind: "engine" },
    { name: "Engine 2", kind: "engine" },
    { name: "Flare", kind: "flare" },
    { name: "Boiler", kind: "boiler", grain: "days", gas: "tonnes" },
    { name: "Own use", kind: "import" },
  ],
};
const REDUCTIONS = near([12_488.336, 3727.436, 12_309.35]);
const reductionsIn = (vintages: any[][]) => vintages.map((row) => row[5]);

const LOGS = [at("engines.csv"), at("plant.csv")];
function writeLogs(boiler: string) {
  const csv = (series) => hourlyCsv(ANSWERS.start, ANSWERS.end, series);
  const engines = {
    "Engine 1 flow (Nm3/h)": 700,
    "Engine 1 CH4 (%)": 35,
    "Engine 1 power (kW)": 900,
    "Engine 2 flow (Nm3/h)": 500,
    "Engine 2 CH4 (%)": 35,
    "Engine 2 power (kW)": (time: string) => (time.startsWith("2027-12-10") ? 0 : 640),
  };
  const plant = {
    "Flare flow (Nm3/h)": 300,
    "Flare CH4 (%)": 35,
    "Flare temperature (°C)": 850,
    [`${boiler} methane flow (kg/h)`]: 25,
    [`${boiler} running`]: 1,
    "Own use (kW)": 50,
  };
  [engines, plant].forEach((series, index) => writeFileSync(LOGS[index], csv(series)));
}

/** `firedamp new`, and what a user then types. */
beforeAll(async () => {
  await run(newCommand(), "acm0008-v08", at("new.xlsx"), ...answers(ANSWERS));
  const book = await Book.open(readFileSync(at("new.xlsx")));
  const site = new Scaffold(describeBeside(ACM0008_V08, ANSWERS as any), book).confirmAll();
  site.type({ GWP_CH4: 28, "EF_grid,y": 0.85, "MM_vent,y": 0, ER_claimed: 0, "ER_est,y": 1e6 });
  calibrate(site, "Engine 2 flow meter", [day("2028-01-01"), day("2028-01-10"), 0.015, 0.025]);
  writeFileSync(at("typed.xlsx"), book.xlsx());
}, 120_000);

test("through the command", async () => {
  writeLogs("Boiler");
  const files = [at("typed.xlsx"), at("filled.xlsx"), ...LOGS];
  await run(importCommand(), ...files, "--within-spec");
  const book = await Book.open(readFileSync(at("filled.xlsx")));
  expect(reductionsIn(book.values("Vintage_results"))).toEqual(REDUCTIONS);
  expect([book.value("Claimed_reductions"), book.errors()]).toEqual([12_309, []]);
  expect(await openXmlFaults({ "filled.xlsx": readFileSync(at("filled.xlsx")) })).toEqual([]);
}, 180_000);

describeWith("LibreOffice", "the verifier's copy of that workbook", () => {
  test("gives the same figures", async () => {
    const { bytes, unstoredResults } = await plainCopy(readFileSync(at("filled.xlsx")));
    expect(unstoredResults).toBe(0);
    const [copy] = await recalculated(bytes);
    expect(reductionsIn(valuesOfName(snapshotOf(copy), "Vintage_results")!)).toEqual(REDUCTIONS);
  }, 180_000);
});

describeWith("Chromium", "through the pane", () => {
  const open = usePreview();

  test("with one device under a name that has to be asked about", async () => {
    writeLogs("HX7");
    const preview = await open();
    const { page, pane } = preview;
    await page.setInputFiles("#file", at("typed.xlsx"));
    await page.waitForFunction(() => (window as any).preview.host.workbook.sheets.length > 1);
    await pane.getByRole("tab", { name: "Logs" }).click();
    await shown(preview, 'The 5 devices of "Summary"');
    const chooser = page.waitForEvent("filechooser");
    await press(preview, "Choose files");
    await (await chooser).setFiles(LOGS);
    await shown(preview, "Where the series go");
    await pane.getByLabel(/"HX7 methane flow/).selectOption("Boiler");
    await pane.getByRole("radio", { name: "The start of its interval" }).check();
    await pane.getByRole("radio", { name: /I declare/ }).check();
    await shown(preview, "Methane flow: HX7");
    await press(preview, "Change a series");
    await press(preview, "Your answers");
    expect(await violations(preview)).toEqual([]);
    await press(preview, "Read the log");
    await shown(preview, /^Engine 2: .* flowed while it did not run/);
    expect(await violations(preview)).toEqual([]);
    await press(preview, "Write to workbook");
    await shown(preview, /^Wrote .* to 5 devices/);
    expect(reductionsIn(await preview.values("Vintage_results"))).toEqual(REDUCTIONS);
    expect([await preview.errors(), preview.problems]).toEqual([[], []]);
    await page.close();
  }, 300_000);
});
