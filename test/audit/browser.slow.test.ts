import { buffer } from "node:stream/consumers";
import { callsIn } from "../../audit/formulas/syntax";
import { readWorkbook } from "../../xlsx/workbook";
import { violations } from "../support/accessibility";
import { press, shown, usePreview, type Preview } from "../support/browser";
import { valuesIn } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { repairsFor } from "./repairs";

const selection = ({ page }: Preview) =>
  page.evaluate(() => {
    const { sheet, area } = (window as any).preview.host.workbook.selection;
    return { sheet: sheet.name, ...area };
  });

describeWith("Chromium", "the Verify tab", () => {
  const open = usePreview();

  test.each(["light", "dark"] as const)(
    "checks, jumps to a finding and makes the copy: %s",
    async (scheme) => {
      const preview = await open(scheme);
      await preview.set("A1", [[1000, 0.9, { formula: "=FLARE.PEHOURLY(A1,B1)" }]]);
      await preview.pane.getByRole("tab", { name: "Verify" }).click();
      await press(preview, "Check this workbook");
      await shown(preview, "Nothing found.");

      const texts = Array.from({ length: 20 }, (_, row) => [row % 2 ? 5 : "100"]);
      await preview.set("E1", texts);
      await preview.set("C3", [
        [{ formula: "=FLARE.PEHOURLY(SUM(E1:E20),90)" }],
        [{ formula: "=C3*2" }],
      ]);
      await press(preview, "Check this workbook");
      await shown(preview, "Found 2 errors and 1 warning.");
      expect(await preview.pane.getByRole("heading", { level: 3 }).allTextContents()).toEqual([
        "Cell in error error",
        "Error passed on error",
        "Number stored as text warning",
      ]);
      await press(preview, "More");
      await press(preview, "Sheet1!E19");
      await preview.page.waitForFunction(
        () => (window as any).preview.host.workbook.selection.area.row === 18,
      );
      expect(await selection(preview)).toEqual({
        sheet: "Sheet1",
        row: 18,
        column: 4,
        rows: 1,
        columns: 1,
      });

      await preview.set("G1", [[{ formula: "=WEEKDAY(46813)" }]]);
      const download = preview.page.waitForEvent("download");
      await press(preview, "Make the verifier's copy");
      await shown(preview, /1 call became native formulas; 1 stays an error/);
      await shown(preview, /so 1 cell is calculated as it opens/);
      const bytes = await buffer(await (await download).createReadStream());
      const copy = await readWorkbook(bytes);
      expect(repairsFor(bytes)).toEqual([]);
      expect(copy.sheets[0].formulas.flatMap(({ formula }) => callsIn(formula!.text))).toEqual([]);
      expect(valuesIn(copy, "C1:C3")).toEqual([[expect.closeTo(2.1, 9)], [null], ["#VALUE!"]]);

      expect(await preview.sheetNames()).toEqual(["Sheet1"]);
      expect([await violations(preview), preview.problems]).toEqual([[], []]);
      await preview.page.close();
    },
  );
});
