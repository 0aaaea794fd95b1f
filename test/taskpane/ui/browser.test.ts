import { TEMPLATES } from "../../../templates";
import { violations } from "../../support/accessibility";
import { usePreview, type Preview } from "../../support/browser";
import { describeWith } from "../../support/programs";

describeWith("Chromium", "the pane", () => {
  const open = usePreview();
  let preview: Preview;
  const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
  const press = (name: string) => button(name).click();
  const tab = (name: string) => preview.pane.getByRole("tab", { name }).click();
  const tick = (name: RegExp) => preview.pane.getByRole("checkbox", { name }).check();
  const shown = (text: string | RegExp) =>
    preview.pane.getByText(text).filter({ visible: true }).first().waitFor();
  const keys = async (...all: string[]) => {
    for (const key of all) await preview.page.keyboard.press(key);
  };
  const focusIsOn = (name: string) =>
    preview.pane.locator(":focus", { hasText: name }).first().waitFor();

  /** In light and dark, at the least width. */
  async function expectAccessible() {
    for (const colorScheme of ["dark", "light"] as const) {
      await preview.page.emulateMedia({ colorScheme });
      await preview.pane.locator(`[style*="color-scheme: ${colorScheme}"]`).waitFor();
      expect(await violations(preview)).toEqual([]);
    }
    const overflows = await preview.pane
      .locator("[role=tablist], [role=tabpanel]")
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth).length);
    expect(overflows).toBe(0);
  }

  beforeAll(async () => {
    preview = await open();
    await preview.page.locator("#pane").evaluate((frame) => (frame.style.width = "320px"));
  });

  test("has its functions before any of its interface is fetched", async () => {
    const bare = await open();
    await bare.page.route("**/pane/**", (route) => route.abort());
    await bare.page.reload();
    await bare.pane.getByText("Firedamp could not start").waitFor();
    await bare.page.waitForFunction(() => "preview" in window);
    await bare.set("A1", [[{ formula: "=FLARE.METHANE(1000,40%)" }]]);
    expect(await bare.value("A1")).toBeCloseTo(1000 * 0.4 * 0.716, 9);
    await bare.page.close();
  });

  test.each([
    ["Templates", "Add a template"],
    ["Logs", "Kind of log"],
    ["Functions", "ACM.RADIUS"],
    ["Pictures", "Add a template first"],
    ["Verify", "Make the verifier's copy"],
    ["Help", "Run the self-test"],
  ])("opens %s, which is accessible", async (name, text) => {
    await tab(name);
    await shown(text);
    await expectAccessible();
  });

  test("passes its self-test, which leaves no sheet behind", async () => {
    await tab("Help");
    await press("Run the self-test");
    await shown(/^All \d+ checks passed/);
    const report = await preview.pane.getByLabel("Self-test report").inputValue();
    expect(report).toMatch(/^ok +The prefix FLARE$/m);
    expect(await preview.sheetNames()).toEqual(["Sheet1"]);
    await expectAccessible();
  });

  test("finds a function and inserts it, asking before it replaces a cell", async () => {
    await preview.set("A1", [[876_000, "mine"]]);
    await tab("Functions");
    await preview.pane.getByRole("searchbox").fill("radius own meter");
    await press("ACM.RADIUS");
    await press("Insert in the selected cell");
    await shown("This argument is needed.");

    await preview.select("A1");
    await press("Use the selected cells for cumulative_m3");
    await preview.pane.locator('input[value="Sheet1!A1"]').waitFor();
    await preview.pane.getByRole("textbox", { name: "thickness_m" }).fill("40");
    await preview.pane.getByRole("textbox", { name: "gas_content_m3_t" }).fill("12");
    await preview.select("B1");
    await press("Insert in the selected cell");
    await shown("Sheet1!B1 is not empty");
    expect(await preview.value("B1")).toBe("mine");
    await expectAccessible();
    await press("Replace it");
    await shown("Inserted in Sheet1!B1");
    // ACM0008 v08, paragraph 38.
    expect(await preview.value("B1")).toBeCloseTo(20.3701, 4);
  });

  test("gives the reason for the selected cell's error, and leads to where it arises", async () => {
    await preview.set("A3", [[{ formula: "=FLARE.PEHOURLY(500,90)" }, { formula: "=A3*2" }]]);
    await preview.select("B3");
    await shown("It comes from Sheet1!A3.");
    await shown("90 is above 100%. Did you mean 90%?");
    await expectAccessible();
    await press("Go to that cell");
    await shown("#VALUE! in Sheet1!A3");
    await preview.set("A3", [[null, null]]);
    await preview.select("A1");
    await preview.pane.getByText("#VALUE! in").waitFor({ state: "detached" });
  });

  test("works by keyboard, and puts the focus where the user needs it", async () => {
    await preview.pane.getByRole("tab", { name: "Functions" }).focus();
    await keys("ArrowLeft", "ArrowLeft", "Enter");
    await shown("Add a template");
    await keys("Tab", "Tab");
    await focusIsOn(TEMPLATES[1].title);
    await keys("Enter");
    await preview.pane.locator("h1:focus").waitFor();

    const years = preview.pane.getByRole("textbox", { name: "Years of crediting" });
    await years.fill("22");
    await button("Add to workbook").focus();
    await keys("Enter");
    await shown("Enter a whole number from 1 to 21.");
    await years.and(preview.pane.locator(":focus")).waitFor();
    await button("Back").focus();
    await keys("Enter");
    await focusIsOn(TEMPLATES[1].title);
  });

  // The flare year comes last, since its hours slow every later step.
  test.each(TEMPLATES)("scaffolds $id with its example", async ({ id, title }) => {
    const isFirst = id === TEMPLATES[0].id;
    const before = await preview.sheetNames();
    await tab("Templates");
    await press(title);
    if (isFirst) for (const source of [/\(CBM\)/, /\(AMM\)/]) await tick(source);
    await tick(/made-up example/);
    await press("Add to workbook");
    await shown(/^Added /);
    const added = (await preview.sheetNames()).slice(before.length);
    // The record is hidden, so the message leaves it out.
    expect(added.at(-1)).toMatch(/^Firedamp record/);
    await shown(`Added ${added.slice(0, -1).join(", ")}.`);
    const records = await preview.page.evaluate(() => {
      const { host } = (window as any).preview;
      const names = [...host.workbook.names.keys()] as string[];
      return names
        .filter((name) => /^firedamp_template/.test(name))
        .map((n) => host.values(n)[0][0]);
    });
    expect(records.at(-1)).toBe(id);
    expect(await preview.errors()).toEqual([]);
    await expectAccessible();
    await press("Back");
  });

  test("draws each picture", async () => {
    await tab("Pictures");
    await shown("Decline curve");
    await expectAccessible();
    for (const [title, description] of [
      ["Reductions by year", /^Emission reductions by year.*2027: [\d,]+;/],
      ["Decline curve", /Measuring campaigns: [3-9]/],
      ["Flare year by hour", /^Flare efficiency by hour, 2025.*Missing: \d+ h/],
    ] as const) {
      await button(title).first().click();
      const image = preview.pane.getByRole("img", { name: description });
      await image.evaluate((element: HTMLImageElement) => element.decode());
      await press("Back");
    }
  });

  test("saves the map of the chosen year, as the workbook now has it", async () => {
    await press("Map of wells, zones and panels");
    await preview.pane.getByRole("combobox", { name: "Year" }).selectOption("2030");
    await preview.pane.getByRole("img", { name: /mined, 2030/ }).waitFor();
    await expectAccessible();
    await preview.set("Wells_name", [["<b>W&1"]]);

    const svg = await preview.download(() => press("Save as SVG"));
    expect(svg.name).toBe("Wells zones of influence and coal to be mined 2030.svg");
    expect(svg.bytes.toString()).toContain(">&#60;b&#62;W&#38;1</text>");
    const { bytes } = await preview.download(() => press("Save as PNG"));
    expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16)]).toEqual(["PNG", 2420]);
    // A blank image of that size compresses to far less.
    expect(bytes.length).toBeGreaterThan(120_000);
  });

  test("has asked no other site for anything, and has breached no policy", () => {
    const own = (url: string) => /^data:/.test(url) || new URL(url).origin === preview.origin;
    expect(preview.requests).toContain(`${preview.origin}/functions.js`);
    expect(preview.requests.filter((url) => !own(url))).toEqual([]);
    expect(preview.problems).toEqual([]);
  });

  test("runs under a policy that is enforced, and whose breach this suite would see", async () => {
    const breach = preview.page.waitForEvent("console", (line) => line.type() === "error");
    await preview.page.frames()[1].evaluate(() => {
      const script = Object.assign(document.createElement("script"), { text: "window.ran = 1" });
      document.head.append(script);
    });
    expect((await breach).text()).toContain("Content Security Policy");
    expect(await preview.page.frames()[1].evaluate(() => "ran" in window)).toBe(false);
  });
});
