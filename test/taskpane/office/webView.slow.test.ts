/** The build, the manifest and the table of versions admit the same hosts. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "acorn";
import { startServer } from "../../../cli/server";
import { sharedBrowser } from "../../support/browser";
import { describeWith } from "../../support/programs";
import { DIST, MockExcel } from "./excel";

const install = readFileSync("docs/install.md", "utf8");

test("the installation guide names the manifest's sets, their Excel, and the build's Safari", () => {
  expect(install).toMatch(/^\| Mac.*Safari 16\.4/m);
  const sets = readFileSync("manifest.xml", "utf8").matchAll(
    /Set Name="(\w+)" MinVersion="(.+?)"/g,
  );
  for (const [, name, version] of sets) expect(install).toContain(`${name} ${version}`);
  // The first set that knows of spills, and the versions that Microsoft's table gives for it.
  expect(install).toContain("ExcelApi 1.12");
  expect(install).toMatch(/^\| Windows, Microsoft 365 +\| Version 2008/m);
  expect(install).toMatch(/^\| Mac.*Version 16\.40/m);
  expect(install).toMatch(/^\| Excel 2016 and 2019.*No add-in/m);
});

test("no script of the pane has syntax after ES2022, all of which Safari 16.4 reads", () => {
  const scripts = readdirSync(DIST, { recursive: true, encoding: "utf8" }).filter((name) =>
    /^(functions|taskpane|pane.+)\.js$/.test(name),
  );
  expect(scripts).toEqual(expect.arrayContaining(["functions.js", "taskpane.js"]));
  for (const name of scripts) {
    const script = readFileSync(path.join(DIST, name), "utf8");
    expect(() => parse(script, { ecmaVersion: 2022 })).not.toThrow();
  }
});

describeWith("Chromium", "in a web view older than Safari 16.4", () => {
  test("the pane says what to update", async () => {
    const [server, browser] = [await startServer(DIST, 0), await sharedBrowser()];
    try {
      const { page } = await MockExcel.open(browser, server.origin, "Windows");
      // The minifier calls RegExp without `new`.
      await page.addInitScript(`{
        const make = (Original, [pattern, flags]) => {
          if (String(pattern).includes("(?<=")) throw new SyntaxError("Invalid group");
          return new Original(pattern, flags);
        };
        RegExp = new Proxy(RegExp, { construct: make, apply: (it, _, args) => make(it, args) });
      }`);
      await page.reload();
      const status = page.getByRole("status").filter({ hasText: "Safari" });
      expect(await status.innerText()).toMatch(/needs Safari 16\.4.*Update Safari/);
    } finally {
      await browser.close();
      await server.close();
    }
  });
});
