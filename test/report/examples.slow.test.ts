import { writeReport } from "../../report";
import { EXAMPLES } from "../../scripts/exampleList";
import { openExample } from "../../scripts/headless";
import { TEMPLATES } from "../../templates";
import { descendants } from "../../xlsx/xml";
import { openXmlFaults } from "../support/validator";
import { bodyOf, textOf } from "./docx";
import { faultsOf } from "./support";

const MONITORED = TEMPLATES.filter(({ id }) => id !== "flare").map((template) => ({
  name: `${template.id}, monitored`,
  template: {
    ...template,
    showcase: {
      ...template.showcase,
      purpose: "monitoring",
      hourly: false,
      start: "2027-01-01",
      periods: [{ end: "2028-04-30" }],
      end: "2029-06-30",
    },
  },
}));
const reports: Record<string, Uint8Array> = {};

test.each([...EXAMPLES, ...MONITORED])(
  "$name: every figure is that of the cell it cites, and every equation comes out",
  async ({ name, template }) => {
    const xlsx = (await openExample(template)).xlsx();
    const { docx } = await writeReport(xlsx);
    reports[`${name}.docx`] = docx;
    const { figures, equations, faults } = await faultsOf(xlsx, docx);
    expect(faults).toEqual([]);
    expect(figures).toBeGreaterThan(100);
    expect(equations).toBeGreaterThanOrEqual(name === "flare" ? 0 : 10);
    expect(textOf(bodyOf(docx))).toContain("Made-up example");
  },
);

test("the map, the decline curve, the reductions and the investment analysis are there where they apply", () => {
  const [estimate, site] = ["acm0008-v08.docx", "site.docx"].map((name) => bodyOf(reports[name]));
  const pictures = (body: typeof site) =>
    descendants(body, "docPr").map(({ attributes }) => attributes.title);
  expect(pictures(estimate)).toEqual([
    expect.stringContaining("Wells"),
    expect.stringContaining("abandoned mine"),
    "Emission reductions by year",
  ]);
  expect(pictures(site)).toEqual(["Emission reductions by year"]);
  expect(textOf(estimate)).toContain("Return against the benchmark");
  expect(textOf(estimate)).toContain("Measuring campaigns, corrected");
  expect(textOf(site)).not.toContain("Investment analysis");
  for (const words of [
    "Engine 1 flow meter, serial number",
    "Late calibrations",
    "lacks readings",
  ]) {
    expect(textOf(site)).toContain(words);
  }
});

test("every report passes the Open XML validator", async () => {
  expect(Object.keys(reports)).toHaveLength(EXAMPLES.length + MONITORED.length);
  expect(await openXmlFaults(reports)).toEqual([]);
});
