/** The questions that every methodology asks. */
import { flareQuestions } from "../hours";
import { DEVICES, listsDevice, SPLITS } from "../site/questions";
import type { Answers, Choice, Question } from "../template";
import { DATE_QUESTIONS, isMonitoring } from "./dates";
import {
  ENERGIES,
  gridFactorOf,
  MAX_ASSESSMENT_YEARS,
  OWN_ENERGY,
  USES,
  usesOf,
  type Scope,
} from "./project";

export function choicesOf(labels: Readonly<Record<string, string>>): Choice[] {
  return Object.entries(labels).map(([value, label]) => ({ value, label }));
}

export function questionsOf(scope: Scope): Question[] {
  return [PURPOSE, ...DATE_QUESTIONS, ...scope.questions, ...plantQuestions(scope), ...EXTRAS];
}

const isEstimate = (answers: Answers): boolean => !isMonitoring(answers);

const PURPOSE: Question = {
  id: "purpose",
  kind: "one",
  label: "Purpose",
  choices: choicesOf({
    estimate: "Ex ante estimate (PDD)",
    monitoring: "Monitoring report (ex post)",
  }),
  initial: "estimate",
};

function plantQuestions(scope: Scope): Question[] {
  const { ownEnergy = ["electricity", "fuel"] } = scope;
  const hasFlare = (answers: Answers): boolean =>
    usesOf(scope, answers).includes("FL") && !listsDevice(answers, "flare");
  const hasOxidiser = (answers: Answers): boolean =>
    scope.hasOxidiser?.(answers) === true && !listsDevice(answers, "oxidiser");
  return [
    {
      id: "uses",
      kind: "several",
      label: "Uses of the gas",
      choices: choicesOf(USES),
      initial: ["FL", "ELEC"],
      when: scope.hasDrainedGas,
    },
    DEVICES,
    SPLITS,
    {
      id: "hourly",
      kind: "yesNo",
      label: "Keep hourly readings in the workbook",
      hint: "The yearly figures of a flare or an oxidiser then follow from them by formula.",
      initial: true,
      when: (answers) => isMonitoring(answers) && (hasFlare(answers) || hasOxidiser(answers)),
    },
    ...flareQuestions(hasFlare),
    {
      id: "displaced",
      kind: "several",
      label: "Displaced energy for which you claim reductions",
      choices: scope.displaced.map((value) => ({ value, label: ENERGIES[value] })),
      initial: scope.displaced.slice(0, 1),
      when: () => scope.displaced.length > 0,
    },
    {
      id: "ownEnergy",
      kind: "several",
      label: "Energy that the project itself uses",
      choices: ownEnergy.map((value) => ({ value, label: OWN_ENERGY[value] })),
      initial: ["electricity"],
    },
    ...(scope.energyQuestions ?? []),
    {
      id: "gridFactor",
      kind: "one",
      label: "Emission factor of the grid",
      choices: choicesOf({
        published: "A published value",
        calculated: "Work it out from the grid's power plants",
      }),
      initial: "published",
      when: (answers) => gridFactorOf(scope, answers) !== "none",
    },
  ];
}

const EXTRAS: readonly Question[] = [
  {
    id: "investment",
    kind: "yesNo",
    label: "Add the investment analysis",
    hint: "Cash flows, NPV, IRR and their sensitivity, to show additionality.",
    initial: false,
    when: isEstimate,
  },
  {
    id: "assessmentYears",
    kind: "number",
    label: "Years of operation to assess",
    hint: "Usually the technical life of the plant.",
    min: 1,
    max: MAX_ASSESSMENT_YEARS,
    whole: true,
    initial: 15,
    when: (answers) => isEstimate(answers) && answers.investment === true,
  },
  { id: "example", kind: "yesNo", label: "Fill it with a made-up example", initial: false },
];
