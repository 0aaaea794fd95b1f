import { TEMPLATES } from "../../../templates";
import type { Answers, Template } from "../../../templates/template";
import { pairwise } from "../support/pairs";
import { breachesOf } from "./properties";
import { trial } from "./trial";

/** A whole first year, so that the examples' wells and seasons count, and a part of the next. */
const DATES = { start: ["2027-01-01"], end: ["2028-03-31"], years: [2] };
const FIXED = { investment: false, hourly: false };

/** Devices by month, in two periods that split a year. */
const SITE: Answers = {
  ...{ ...FIXED, purpose: "monitoring", start: "2027-10-01", end: "2028-02-29" },
  periods: [{ end: "2028-01-31" }],
  ...{ uses: ["FL", "ELEC", "HEAT"], displaced: ["power", "heat"] },
  devices: ["engine", "engine", "flare", "boiler"].map((kind, index) => ({
    ...{ name: `Device ${index + 1}`, kind, grain: "months", gas: "tonnes" },
  })),
};

/** Of the seeded sets that cover every pair of options, those that bring an answer not yet tried. */
function projectsOf(template: Template): Answers[] {
  const questions = template.questions.filter(({ id }) => !(id in FIXED) && id !== "example");
  const tried = new Set<string>();
  return pairwise({ ...template, questions }, DATES)
    .map((answers): Answers => ({ ...answers, ...FIXED }))
    .filter((answers) => {
      const { size } = tried;
      for (const { id, when } of questions) {
        if (when?.(answers) ?? true)
          for (const one of [answers[id]].flat()) tried.add(`${id} ${one}`);
      }
      return process.env.ALL_PAIRS !== undefined || tried.size > size;
    });
}

describe.each(TEMPLATES.filter(({ id }) => id !== "flare"))("$id", (template) => {
  const site = { ...SITE, baselineUse: template.id !== "ams-iii-w" };
  test.each([...projectsOf(template), site].map((answers, index) => [index + 1, answers] as const))(
    "made-up project %i claims no more than it reduced, whatever is entered",
    async (_, answers) => {
      const project = await trial(template, answers);
      expect({ answers, claim: project.workbook.claim }).toEqual({
        answers,
        claim: expect.any(Number),
      });
      expect({ answers, breaches: breachesOf(project) }).toEqual({ answers, breaches: [] });
    },
    120_000,
  );
});
