/** AMS-III.W v02: methane from boreholes that were drilled to explore for minerals. */
import { METHANE_GWP } from "../../src/gas/gwp";
import {
  destruction,
  IPCC_EFFICIENCIES,
  needsGrid,
  nmhc,
  NMHC_QUESTION,
  ownEnergy,
  POWER_QUESTIONS,
  replacedEnergy,
  steadyGas,
} from "../common";
import {
  displacedEnergy,
  methaneUses,
  methodologyTemplate,
  UNITS,
  type Optional,
  type Part,
  type Project,
} from "../frame";
import { baselineEmissions, CHILLERS, DISPLACED_SYMBOLS, vehicleFuel } from "./baseline";
import { checklist, conditions } from "./conditions";

export const AMS_III_W = methodologyTemplate({
  id: "ams-iii-w",
  title: "AMS-III.W v02: methane from exploration boreholes",
  summary: "Small projects at mines of other minerals than coal, oil and gas: up to 60 kt a year.",
  showcase: { gridFactor: "calculated" },
  gwp: { value: METHANE_GWP.SAR, source: "eq. 2" },
  displaced: ["power", "heat", "vehicle", "cooling"],
  needsGrid,
  questions: [
    {
      ...NMHC_QUESTION,
      label: "The gas holds other hydrocarbons (NMHC)",
      hint: "This methodology counts their CO2 at any concentration.",
      initial: true,
    },
    {
      id: "transferred",
      kind: "yesNo",
      label: "Equipment was transferred from another activity",
      hint: "Its leakage must then be estimated.",
      initial: false,
    },
  ],
  energyQuestions: POWER_QUESTIONS,
  balance: { BE: "Eq. 1", PE: "Eq. 8", LE: "Para 18", ER: "Eq. 16" },
  parts,
});

const TRANSFER: Part = {
  inputs: {
    Leakage: [
      {
        symbol: "LE_transfer,y",
        termOf: "LE",
        description: "Emissions that moving the equipment causes at the other activity",
        unit: UNITS.tCO2e,
        kind: "metered",
        frequency: "Yearly",
        example: 150,
      },
    ],
  },
};

function parts(project: Project): Optional<Part> {
  const uses = methaneUses(project, {
    prefix: "MMES",
    efficiencies: IPCC_EFFICIENCIES,
    exampleTonnes: (year) => 1800 - 20 * year,
  });
  return [
    conditions(project),
    checklist(project),
    uses,
    steadyGas(project, uses),
    ...nmhc(project, {
      streams: ["drained"],
      references: { factor: "Eq. 10", ratio: "Eq. 10" },
      hasThreshold: false,
    }),
    displacedEnergy(project, uses, DISPLACED_SYMBOLS),
    ...replacedEnergy(project, {
      references: { captive: "Eq. 4", mix: "Eq. 5", heat: "Eq. 6", vehicle: "Eq. 7" },
      mixesOwnPower: false,
    }),
    project.displaced.includes("cooling") && CHILLERS,
    project.displaced.includes("vehicle") && vehicleFuel(uses),
    baselineEmissions(project, uses),
    ownEnergy(project, uses, "Eq. 9"),
    destruction(project, uses, {
      destroyed: { FL: "Eq. 11", ELEC: "Eq. 12", HEAT: "Eq. 13", GAS: "Eq. 14" },
      incomplete: ["ELEC", "HEAT", "GAS"],
      references: { PE_MD: "Eq. 10", PE_UM: "Eq. 15" },
    }),
    project.answers.transferred === true && TRANSFER,
  ];
}
