/** The saved workbooks that stand for each released format version. Their data is made up. */
import path from "node:path";
import { TEMPLATES } from "../../templates";
import { describeBeside, type Answers } from "../../templates/template";
import { HeadlessHost } from "../headless";

/** Wide in what they use, and short in time so that the files stay small. */
const THREE_DAYS: Answers = { start: "2026-12-31", end: "2027-01-02" };
const ANSWERS: Readonly<Record<string, Answers>> = {
  "acm0008-v08": { sources: ["CMM", "VAM", "CBM", "AMM"], years: 3, investment: true },
  "acm0008-v05": { sources: ["CMM", "CBM"], years: 3, nmhc: true, gridFactor: "calculated" },
  "ams-iii-w": { ...THREE_DAYS, purpose: "monitoring" },
  "cbm-seeps": { years: 3, uses: ["FL", "ELEC", "GAS"], displaced: ["power", "gas"] },
  flare: { ...THREE_DAYS, span: "days", flareEfficiency: "measured", gwp: 21 },
};

export function savedWorkbookFile(formatVersion: number, templateId: string): string {
  const folder = path.resolve(__dirname, "../../test/compatibility/fixtures");
  return path.join(folder, `${templateId}.format${formatVersion}.xlsx`);
}

export async function workbookToSave(templateId: string): Promise<Uint8Array> {
  const [template] = TEMPLATES.filter(({ id }) => id === templateId);
  const host = await HeadlessHost.open();
  await host.add(describeBeside(template, { ...ANSWERS[templateId], example: true }));
  return host.xlsx();
}
