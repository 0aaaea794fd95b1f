/** Methane intercepted before it seeps from a coal outcrop: a methodology proposed in June 2010. */
import { METHANE_GWP } from "../../src/gas/gwp";
import { SEEP_GAS_GRID_EFFICIENCY } from "../../src/methodologies/cbmSeeps";
import {
  basisQuestion,
  consumption,
  destruction,
  needsGrid,
  nmhc,
  NMHC_QUESTION,
  POWER_QUESTIONS,
  replacedEnergy,
  requirements,
  steadyGas,
} from "../common";
import {
  displacedEnergy,
  methaneUses,
  methodologyTemplate,
  type Optional,
  type Part,
  type Project,
} from "../frame";
import {
  baselineEmissions,
  DISPLACED_SYMBOLS,
  GRID_GAS,
  processing,
  PROCESSING_LEAKS,
} from "./baseline";
import { FREE_FLOW_QUESTIONS, freeFlow } from "./freeFlow";

export const CBM_SEEPS = methodologyTemplate({
  id: "cbm-seeps",
  title: "CBM seeps v01 (proposed): methane from coal outcrops",
  summary: "Wells or covers that catch coal bed methane before it seeps out. A proposed text.",
  caution:
    "This workbook follows a methodology that was proposed in June 2010, and is not an approved " +
    "text. Make sure that your programme accepts it.",
  showcase: { uses: ["FL", "ELEC", "GAS"], displaced: ["power", "gas"] },
  gwp: { value: METHANE_GWP.SAR, source: "eq. 14 and 15" },
  displaced: ["power", "heat", "gas"],
  ownEnergy: ["electricity", "heat", "fuel"],
  needsGrid,
  questions: [
    ...FREE_FLOW_QUESTIONS,
    {
      id: "baselineUse",
      kind: "yesNo",
      label: "Some of the methane was used or flared before the project",
      initial: false,
    },
    basisQuestion(({ baselineUse }) => baselineUse === true, false),
    NMHC_QUESTION,
  ],
  energyQuestions: POWER_QUESTIONS,
  balance: { BE: "Eq. 1", PE: "Eq. 10", LE: "Section II", ER: "Eq. 16" },
  parts,
});

const CONDITIONS: Part = {
  conditions: [
    "The site is at or near known seeps of methane from an outcrop of coal",
    "The gas is caught by drainage wells near the seeps, or by a membrane or cover on the ground",
    "Without the project, some or all of it would be released",
    "It is flared, used on the site for power or heat, or fed into a gas grid",
    "None of it comes from wells that produce coal bed methane",
    "None of it comes from a working or an abandoned coal mine",
    "No fluid or gas is injected further down the seam to drive methane out",
    "No water is pumped from the seam at the interception system to release more gas",
  ].map((description) => ({ description, reference: "Section I" })),
};

function checklist(project: Project): Part {
  const { answers, uses } = project;
  const shared = requirements(project, {
    alternatives: "Combined tool",
    additionality: "Combined tool",
    ownEnergy: "Eq. 11",
    monitoring: "Section III",
  });
  const own: Part["requirements"] = [
    answers.baselineUse !== true && {
      description: "None of the methane was used or flared before the project",
      reference: "Eq. 2",
    },
    answers.nmhc === true && {
      description: "The gas is analysed for NMHC every year",
      reference: "Section III",
    },
    uses.includes("GAS") && {
      description:
        "Gas for the grid is metered after its processing, or the leaks of that are taken off, with the project's part of any shared plant",
      reference: "Table 1",
    },
  ];
  return { parts: [shared, { requirements: own }] };
}

function parts(project: Project): Optional<Part> {
  const replacesGas = project.displaced.includes("gas");
  const feedsGrid = project.uses.includes("GAS");
  const uses = methaneUses(project, {
    prefix: "CM",
    efficiencies: { GAS: { value: SEEP_GAS_GRID_EFFICIENCY, source: "IPCC 2006, in table 2" } },
    exampleTonnes: (year) => 1800 - 60 * year,
  });
  return [
    CONDITIONS,
    checklist(project),
    freeFlow(project),
    uses,
    steadyGas(project, uses),
    ...nmhc(project, {
      streams: ["drained"],
      references: { factor: "Eq. 2, 12", ratio: "Eq. 3, 13" },
      hasThreshold: true,
    }),
    displacedEnergy(project, uses, DISPLACED_SYMBOLS),
    ...replacedEnergy(project, {
      references: { captive: "Eq. 6", mix: "Eq. 7", heat: "Eq. 8" },
      perfectBoiler: "eq. 8, option B",
      mixesOwnPower: true,
    }),
    replacesGas && GRID_GAS,
    (replacesGas || feedsGrid) && processing(replacesGas),
    baselineEmissions(project, uses),
    consumption(project, uses, "Eq. 11"),
    destruction(project, uses, {
      destroyed: { FL: "Eq. 14" },
      incomplete: ["GAS"],
      references: { PE_MD: "Eq. 12", PE_UM: "Eq. 15" },
    }),
    feedsGrid && PROCESSING_LEAKS,
  ];
}
