import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { bodyOf, textOf } from "../../report/docx";
import { faultsOf } from "../../report/support";
import { violations } from "../../support/accessibility";
import { press, shown, usePreview } from "../../support/browser";
import { describeWith } from "../../support/programs";

const COMMAND = path.join(__dirname, "../../../dist/node/firedamp.js");

describeWith("Chromium", "the Report tab", () => {
  const open = usePreview();
  const folder = mkdtempSync(path.join(tmpdir(), "firedamp-"));
  const run = (...args: string[]) =>
    execFileSync(process.execPath, [COMMAND, ...args], {
      cwd: folder,
      encoding: "utf8",
      stdio: "pipe",
    });
  afterAll(() => rmSync(folder, { recursive: true }));

  test("writes the same report as the command, and none once an input is missing", async () => {
    const preview = await open();
    await preview.pane.getByRole("button", { name: /^AMS-III.W/ }).click();
    await preview.pane.getByLabel(/made-up example/).check();
    await press(preview, "Add to workbook");
    await shown(preview, /^Added/);
    await preview.pane.getByRole("tab", { name: "Report" }).click();
    const isWord = (url: string) => url.includes("/word.");
    expect(preview.requests.filter(isWord)).toEqual([]);

    const write = () => preview.pane.getByRole("button", { name: "Ex ante estimate" }).click();
    const { name, bytes: docx } = await preview.download(write);
    const { bytes: xlsx } = await preview.download(() => preview.page.locator("#download").click());
    expect(name).toMatch(/ex ante estimate\.docx$/);
    expect((await faultsOf(xlsx, docx)).faults).toEqual([]);
    await shown(preview, "The report is ready");
    expect(await violations(preview)).toEqual([]);

    writeFileSync(path.join(folder, "in.xlsx"), xlsx);
    expect(run("report", "in.xlsx", "out.docx")).toContain("for the ex ante estimate");
    expect(textOf(bodyOf(readFileSync(path.join(folder, "out.docx"))))).toBe(textOf(bodyOf(docx)));
    expect(() => run("report", "in.xlsx", "out.docx")).toThrow("exists already");

    await preview.set("Applicability!C5", [[null]]);
    await write();
    await shown(preview, /No report was written/);
    expect(preview.problems).toEqual([]);
  });
});
