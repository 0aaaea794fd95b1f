/** Why the same entries may give a lower claim than they did. */
import { DAYS_PER_YEAR, serialOfIso } from "../../src/dates";
import { chosen, type Answers } from "../questions";

interface Correction {
  /** The last format that lacks it. */
  readonly after: number;
  readonly templates: readonly string[];
  readonly when?: (answers: Answers) => boolean;
  readonly text: string;
}

const [V08, V05, AMS, SEEPS] = ["acm0008-v08", "acm0008-v05", "ams-iii-w", "cbm-seeps"];
const METHODOLOGIES = [V08, V05, AMS, SEEPS];
const ALL = [...METHODOLOGIES, "flare"];
const AS_PRINTED = "As_printed = yes gives the earlier figure.";

type Test = (answers: Answers) => boolean;

const among =
  (id: string, ...values: string[]): Test =>
  (answers) =>
    chosen(answers, id).some((value) => values.length === 0 || values.includes(value));
const displaces = among("displaced");
const hasWells = among("sources", "CBM", "openCast");
const hasThermalDemand: Test = ({ thermalDemand = "none" }) => thermalDemand !== "none";
const hasHours: Test = ({ purpose, hourly }) =>
  purpose === undefined || (purpose === "monitoring" && hourly === true);
const isMeasured: Test = (answers) => hasHours(answers) && answers.flareEfficiency === "measured";

function yearsOf({ purpose, years, start, end }: Answers): number {
  if (purpose !== "monitoring") return Number(years);
  const [first = 0, last = 0] = [start, end].map((day) => serialOfIso(`${day}`));
  return (last - first) / DAYS_PER_YEAR;
}

const SINCE_FORMAT_1: readonly Omit<Correction, "after">[] = [
  {
    templates: [V08, V05, SEEPS],
    when: (answers) =>
      displaces(answers) &&
      (answers.baselineUse === true || answers.heatDemand === true || hasThermalDemand(answers)),
    text: "Energy that the baseline already made from methane is no longer credited. If the baseline only flared it, give the baseline use by end use.",
  },
  {
    templates: [V08],
    when: ({ heatDemand }) => heatDemand === true,
    text: "Methane that met the past demand for heat is baseline use, so the claim waits until enough of it is entered.",
  },
  {
    templates: [V08],
    when: (answers) => hasWells(answers) && displaces(answers),
    text: `Energy from a well's gas now waits, like the gas, until mining reaches the well's zone. ${AS_PRINTED}`,
  },
  {
    templates: [V05],
    when: (answers) => hasWells(answers) && displaces(answers),
    text: `Energy from a well's gas now counts at that gas's eligible share. ${AS_PRINTED}`,
  },
  {
    templates: [V08, V05],
    when: hasWells,
    text: `Wells that mining has not reached, that count in full or that give little gas no longer raise the others' eligible share, and each well's years are tested against its own panel. ${AS_PRINTED}`,
  },
  {
    templates: [V08],
    when: (answers) => hasWells(answers) && answers.baselineUse === true,
    text: "The claim stops if the baseline uses more methane than the sources other than wells give (para 9).",
  },
  {
    templates: [V08, V05],
    when: (answers) => hasWells(answers) && answers.wellMeters === "pooled",
    text: "A well that runs on more days than its column has stops the claim.",
  },
  {
    templates: [V08],
    when: among("sources", "AMM"),
    text: "Methane that escaped before the drainage began no longer counts in the abandoned mine's baseline, and AMM entered for days before Drainage_start stops the claim.",
  },
  {
    templates: [V08, V05],
    when: among("sources", "CBM", "openCast", "AMM"),
    text: "A density of methane outside 0.65 to 0.72 kg/m³ stops the claim.",
  },
  {
    templates: METHODOLOGIES,
    when: (answers) => yearsOf(answers) > 10,
    text: "A crediting period of more than ten years needs its renewal confirmed on Applicability.",
  },
  {
    templates: METHODOLOGIES,
    when: ({ purpose, investment }) => purpose !== "monitoring" && investment === true,
    text: "An investment analysis stops the claim if it leaves out the plant's residual value or an energy's revenue, or varies its assumptions by under 10%.",
  },
  {
    templates: [SEEPS],
    when: among("displaced", "power"),
    text: `Electricity from gas beyond the free flow is no longer credited. ${AS_PRINTED}`,
  },
  {
    templates: [SEEPS],
    when: among("uses", "GAS"),
    text: `Methane that is lost in gas processing now counts as leaked, unless s_burnt,y says that it is burnt. ${AS_PRINTED}`,
  },
  {
    templates: [SEEPS],
    when: ({ metering }) => metering === true,
    text: "A reading of the free flow that is far above all others stops the claim.",
  },
  {
    templates: [SEEPS],
    when: ({ baselineUse }) => baselineUse === true,
    text: "Methane that the baseline destroyed is now taken off the release avoided, and cannot exceed the free flow. As_printed = yes leaves it in.",
  },
  {
    templates: [AMS],
    when: among("displaced", "cooling"),
    text: `Chillers are credited with no more than the electricity that they replace. ${AS_PRINTED}`,
  },
  {
    templates: [V05, AMS],
    when: among("displaced", "vehicle"),
    text: `Vehicle fuel displaces no more CO2 than that much fuel emits, whatever the engines' efficiency. ${AS_PRINTED}`,
  },
  {
    templates: [V05],
    when: hasThermalDemand,
    text: "The baseline's use for heat is no less than its five-year history, or than the old uses still get. Gas sent off the site, or missing from the thermal log, is now taken from the old demand, unless s_GAS,old,y says that it meets it.",
  },
  {
    templates: METHODOLOGIES,
    when: displaces,
    text: "The claim stops if a use gives more energy than its own gas holds.",
  },
  {
    templates: METHODOLOGIES,
    when: among("uses", "FL"),
    text: "The claim stops if the flare's efficiency is above what its type, height and tool allow. Check the answers on the flare.",
  },
  {
    templates: METHODOLOGIES,
    text: "The claim stops if a constant, an efficiency or a fuel's factor is beyond what its text allows, even with a source.",
  },
  {
    templates: METHODOLOGIES,
    when: hasHours,
    text: "Sums typed for days after the sheet of hours are no longer counted. Import those days' hours, or list the flare by month.",
  },
  {
    templates: ALL,
    when: hasHours,
    text: "Hours with more minutes than were logged, or a flow far above all others, stop the claim. T_n and the density of methane at 0 °C can no longer be changed: set T_ref.",
  },
  {
    templates: ALL,
    when: (answers) => isMeasured(answers) && answers.flareTool !== "v04",
    text: "An exhaust reading of 0 counts as not measured. Enter the analyser's detection limit.",
  },
  {
    templates: ALL,
    when: (answers) => isMeasured(answers) && answers.flareMeasuring === "B.1",
    text: "Campaigns count only if dated within their own twelve months or monitoring period, at the intervals that the flare tool sets.",
  },
];

const CORRECTIONS: readonly Correction[] = SINCE_FORMAT_1.map((one) => ({ ...one, after: 1 }));

export function correctionsSince(format: number, template: string, answers: Answers): string[] {
  return CORRECTIONS.filter(
    ({ after, templates, when }) =>
      format <= after && templates.includes(template) && when?.(answers) !== false,
  ).map(({ text }) => text);
}
