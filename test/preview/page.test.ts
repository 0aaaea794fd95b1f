import { readWorkbook } from "../../xlsx/workbook";
import { usePreview, type Preview } from "../support/browser";
import { valuesIn } from "../support/libreoffice";
import { describeWith } from "../support/programs";

describeWith("Chromium", "the preview's page", () => {
  const open = usePreview();
  let preview: Preview;
  const press = (keys: string) => preview.page.keyboard.press(keys);
  const shows = (reference: string, values: unknown[][]) =>
    preview.page.waitForFunction(
      ([at, json]) => JSON.stringify((window as any).preview.host.values(at)) === json,
      [reference, JSON.stringify(values)],
      { timeout: 30_000 },
    );
  const says = (words: string) => preview.page.locator("#message", { hasText: words }).waitFor();
  async function copy(from: string, to: string, [take, put] = ["Control+c", "Control+v"]) {
    await preview.page.evaluate(() => navigator.clipboard.writeText(""));
    await preview.select(from);
    await press(take);
    while (!(await preview.page.evaluate(() => navigator.clipboard.readText())));
    await preview.select(to);
    await press(put);
  }

  beforeAll(async () => {
    preview = await open();
  });

  test("says that it is not Excel, and starts the built pane", async () => {
    expect(await preview.page.locator("#banner").innerText()).toContain("This is not Excel");
    await preview.pane.getByRole("tab", { name: "Templates" }).waitFor();
  });

  test("calculates the three prefixes' formulas as they are typed", async () => {
    await preview.type("A1", "=ACM.RADIUS(2400*365,40,12)");
    await preview.type("A2", "=AMM.DECLINE(10000,1,0.25,4)");
    await preview.type("B1", "500");
    await preview.type("B2", "90%");
    await preview.type("A3", "=FLARE.PEHOURLY(B1,B2)");
    // ACM0008 v08, paragraph 38.
    expect(await preview.value("A1")).toBeCloseTo(20.3701, 4);
    expect(await preview.value("A2")).toBeCloseTo(((10_000 / 2) * 365 * 0.67) / 1000, 9);
    expect(await preview.value("A3")).toBeCloseTo((500 * 0.1 * 21) / 1000, 9);
  });

  test("gives the reason for the selected cell's error, until it is corrected", async () => {
    await preview.type("C1", "=FLARE.PEHOURLY(500,90)");
    await press("ArrowUp");
    await preview.page.getByText("#VALUE! in C1").waitFor();
    expect(await preview.message()).toContain("90 is above 100%. Did you mean 90%?");
    await preview.type("C1", "=FLARE.PEHOURLY(500,90%)");
    await preview.select("C1");
    expect(await preview.message()).toBe("");
  });

  test("follows clearing and undoing, and never turns a spill into constants", async () => {
    await preview.type("D1", "=SEQUENCE(3)");
    await preview.type("D2", "7");
    await shows("D1:D3", [["#SPILL!"], [7], [null]]);
    await press("Control+z");
    await shows("D1:D3", [[1], [2], [3]]);
    await preview.select("D1");
    await press("Delete");
    await shows("D1:D3", [[null], [null], [null]]);
  });

  test("shifts the references of a formula that is filled down", async () => {
    await preview.set("E1", [[1], [2], [3], [4]]);
    await preview.type("F1", "=E1*10");
    await preview.select("F1:F4");
    await press("Control+d");
    await shows("F1:F4", [[10], [20], [30], [40]]);
  });

  test("pastes a formula with its references shifted, and spilled cells as values", async () => {
    await preview.set("A10", [[1, { formula: "=A10/3" }, { formula: "=SEQUENCE(3)/7" }], [2]]);
    await copy("B10", "B11");
    await shows("B11", [[2 / 3]]);
    await copy("C11:C12", "D11");
    await shows("D11:D12", [[2 / 7], [3 / 7]]);
    await copy("C10:C12", "E10");
    await shows("E10:E12", [[1 / 7], [2 / 7], [3 / 7]]);
  });

  test("pastes values with all their digits, not as they are shown", async () => {
    await copy("B10:B11", "F10", ["Control+c", "Control+Shift+v"]);
    await preview.page.waitForFunction(() => (window as any).preview.host.values("F11")[0][0]);
    const [[first], [second]] = await preview.values("F10:F11");
    expect(first).toBeCloseTo(1 / 3, 14);
    expect(second).toBeCloseTo(2 / 3, 14);
  });

  test("reads typed and pasted entries as Excel does", async () => {
    await preview.type("A14", "true");
    await preview.type("B14", "'007");
    await preview.page.evaluate(() => navigator.clipboard.writeText("1,000\t90%\t2027-03-01\n"));
    await preview.select("C14");
    await press("Control+v");
    await shows("A14:E14", [[true, "007", 1000, 0.9, 46_447]]);
  });

  test("undoes the last edit even on a new row, but none from before the add-in wrote", async () => {
    await preview.type("A30", "5");
    await preview.type("A31", "6");
    await press("Control+z");
    await shows("A30:A31", [[5], [null]]);
    await preview.set("A30", [[8]]);
    await press("Control+z");
    await preview.type("A31", "9");
    await shows("A30:A31", [[8], [9]]);
  });

  test("says why it does not cut, format, show a menu or take a broken formula", async () => {
    await copy("A10", "G10", ["Control+x", "Control+v"]);
    await says("The preview cannot cut or move cells");
    expect([await preview.value("A10"), await preview.value("G10")]).toEqual([1, null]);
    await press("Control+b");
    await says("The preview cannot format cells");
    await preview.page.locator("#grid").click({ button: "right" });
    await says("it cannot insert, delete or format rows, columns or sheets");
    await preview.type("A10", "=1+");
    await says("A10 was not changed. The formula =1+ cannot be read");
    expect(await preview.value("A10")).toBe(1);
  });

  test("keeps a cell as it was when its entry is refused", async () => {
    await preview.page.evaluate(() => {
      const { sheet, area } = (window as any).preview.host.workbook.locate("G1");
      const rule = { decimal: { operator: "Between", formula1: 0, formula2: 1 } };
      sheet.layout.validations.push({ area, rule, alert: { message: "Enter a fraction." } });
    });
    await preview.type("G1", "0.5");
    await preview.type("G1", "90");
    expect(await preview.message()).toBe("G1 was not changed. Enter a fraction.");
    expect(await preview.value("G1")).toBe(0.5);
  });

  test("refuses to rename a sheet, which its formulas would not follow", async () => {
    await preview.page.getByText("Sheet1", { exact: true }).dblclick();
    await preview.page.keyboard.type("Mine\n");
    await preview.page.getByText("The preview cannot rename or move sheets").waitFor();
    expect(await preview.sheetNames()).toEqual(["Sheet1"]);
  });

  test("keeps the pane from 320 to 450 pixels wide", async () => {
    const widthAfter = async (key: string) => {
      await preview.page.getByRole("separator", { name: "Width of the task pane" }).focus();
      for (let step = 0; step < 15; step++) await press(key);
      return (await preview.page.locator("#pane").boundingBox())?.width;
    };
    expect([await widthAfter("ArrowLeft"), await widthAfter("ArrowRight")]).toEqual([450, 320]);
  });

  test("downloads the workbook with its results", async () => {
    await preview.type("H1", "=FLARE.METHANE(1000,40%)");
    const button = preview.page.getByRole("button", { name: "Download .xlsx" });
    const saved = await readWorkbook((await preview.download(() => button.click())).bytes);
    expect(valuesIn(saved, "H1")[0][0]).toBeCloseTo(286.4, 9);
  });

  test("keeps the pane's own security policy and address", async () => {
    const page = await preview.page.frames()[1].evaluate(() => {
      const policy = document.querySelector("meta[http-equiv]")?.getAttribute("content");
      return { policy, base: document.baseURI };
    });
    expect(page.policy).toContain("default-src 'none'");
    expect(page.base).toBe(`${preview.origin}/taskpane.html`);
  });

  test("has asked no other site for anything, and has met no error", () => {
    expect(preview.requests).toContain(`${preview.origin}/functions.js`);
    expect(preview.requests.filter((url) => !url.includes(preview.origin))).toEqual([]);
    expect(preview.problems).toEqual([]);
  });
});
