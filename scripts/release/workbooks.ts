/** The saved workbooks that stand for each released format version. Their data is made up. */
import path from "node:path";
import { TEMPLATES } from "../../templates";
import { SITE_SHOWCASE } from "../../templates/site/showcase";
import { describeBeside, FORMAT_VERSION, type Answers } from "../../templates/template";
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

const SITE: Answers = { ...SITE_SHOWCASE, ...THREE_DAYS, periods: [{ end: "2027-01-01" }] };

interface SavedWorkbook {
  readonly format: number;
  /** Of its file. */
  readonly name: string;
  /** Of its template. */
  readonly id: string;
  readonly answers: Answers;
}

/** One of each template for each format, and one of a site for each format that has devices. */
export const SAVED_WORKBOOKS: readonly SavedWorkbook[] = Array.from(
  { length: FORMAT_VERSION },
  (_, index) => index + 1,
).flatMap((format) => [
  ...TEMPLATES.map(({ id }) => ({ format, name: id, id, answers: ANSWERS[id] })),
  ...(format > 1 ? [{ format, name: "site", id: "acm0008-v08", answers: SITE }] : []),
]);

export function savedWorkbookFile(formatVersion: number, name: string): string {
  const folder = path.resolve(__dirname, "../../test/compatibility/fixtures");
  return path.join(folder, `${name}.format${formatVersion}.xlsx`);
}

export async function workbookToSave(saved: SavedWorkbook): Promise<Uint8Array> {
  const [template] = TEMPLATES.filter(({ id }) => id === saved.id);
  const host = await HeadlessHost.open();
  await host.add(describeBeside(template, { ...saved.answers, example: true }));
  return host.xlsx();
}
