/**
 * The five examples, and answers that bring in the parts of each template that they leave out.
 * `ONLY="every source|seeps"` tries only those whose titles match.
 */
import { TEMPLATES } from "../../templates";
import { SITE_SHOWCASE } from "../../templates/site/showcase";
import { describeBeside, type Answers } from "../../templates/template";
import { openBook } from "../support/host";

const DAYS = { purpose: "monitoring", start: "2027-12-30", end: "2028-01-02" };
const USES = ["FL", "ELEC", "HEAT", "GAS"];

const VARIANTS: [id: string, title: string, answers: Answers][] = [
  [
    "acm0008-v08",
    "every source",
    {
      ...{ years: 4, sources: ["CMM", "VAM", "CBM", "openCast", "AMM"], uses: USES },
      ...{ displaced: ["power", "heat", "gas", "vehicle"], ownEnergy: ["electricity", "fuel"] },
      ...{ baselineUse: true, heatDemand: true, gridFactor: "calculated", investment: true },
    },
  ],
  [
    "acm0008-v08",
    "monitored, pooled wells",
    { ...DAYS, sources: ["CMM", "CBM", "AMM"], wellMeters: "pooled", decline: "rank" },
  ],
  [
    "acm0008-v05",
    "wells and thermal demand",
    {
      ...{ years: 3, sources: ["CMM", "PMM", "CBM", "VAM"], uses: USES, nmhc: true },
      ...{ baselineUse: true, thermalDemand: "monthly", uncasedWells: true, moreCoal: true },
      ...{ displaced: ["power", "heat", "vehicle"], replacedPower: "both" },
    },
  ],
  [
    "ams-iii-w",
    "monitored, measured efficiency",
    { ...DAYS, uses: USES, flareEfficiency: "measured", displaced: ["power", "heat", "cooling"] },
  ],
  ["cbm-seeps", "monitored by the minute", { ...DAYS, flareTool: "v04", nmhc: true }],
  ["flare", "open", { ...DAYS, span: "days", flareType: "open" }],
];

export const EXAMPLES = [
  ...TEMPLATES.map(({ id }) => ({ id, title: id, answers: {} })),
  ...VARIANTS.map(([id, title, answers]) => ({ id, title: `${id}, ${title}`, answers })),
].filter(({ title }) => new RegExp(process.env.ONLY ?? "").test(title));

export const SITE = { id: "acm0008-v08", title: "the example site", answers: SITE_SHOWCASE };

export async function openExample(id: string, answers: Answers) {
  const template = TEMPLATES.find((each) => each.id === id)!;
  const description = describeBeside(template, { example: true, ...answers });
  return { description, book: await openBook(description) };
}
