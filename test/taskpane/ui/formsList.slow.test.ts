import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { press, shown, usePreview } from "../../support/browser";
import { describeWith } from "../../support/programs";

describeWith("Chromium", "a list in a template's form", () => {
  const open = usePreview();

  test("devices are added, corrected and removed, and each gets its sheet", async () => {
    const preview = await open();
    const field = (name: string) => preview.pane.locator(`[name="${name}"]`);
    await press(preview, ACM0008_V08.title);
    await preview.pane.getByRole("radio", { name: /^Monitoring report/ }).check();
    await field("end").fill("2027-01-02");
    await press(preview, "Add a device");
    await preview.pane.getByRole("radio", { name: "By day" }).check();
    await press(preview, "Add a device");
    await press(preview, "Add a device");
    await field("devices.2.name").fill("A name that is far too long");
    await press(preview, "Add to workbook");
    await shown(preview, 'In device 3, "Name": Enter 19 characters at most.');

    await field("devices.2.name").fill("Spare");
    await preview.pane.getByText(/^3\. Spare/).click();
    await preview.pane.getByText(/^2\. Engine 2/).click();
    await press(preview, "Remove this device");
    await press(preview, "Add to workbook");
    await shown(preview, /^Added /);
    const sheets = (await preview.sheetNames()).filter((name) => / (days|hours)$/.test(name));
    expect([sheets, preview.problems]).toEqual([
      ["Engine 1 days", "Spare days", "Flare hours"],
      [],
    ]);
  }, 180_000);
});
