/** The methane that each source gives to the uses. */
import { IPCC_EFFICIENCIES, tracedGas } from "../common";
import { dwarfs, methaneUses, present, SLIP_RATIO, sumOf, UNITS } from "../frame";
import type { Part, Project, Test, Uses } from "../frame";
import type { Question } from "../template";
import { exampleCbm, wellQuestions, wellsPart, type WellsPart, type WellsSpec } from "../wells";
import { SOURCES } from "./sources";

const WELLS: WellsSpec = { version: "v05", underground: true, openCast: false };
const EXAMPLE_TONNES = { CMM: 4000, PMM: 2500, VAM: 3000 } as const;

export const SOURCE_QUESTIONS: readonly Question[] = [
  SOURCES.question,
  ...wellQuestions((answers) => SOURCES.has(answers, "CBM")),
];

export interface Methane {
  readonly uses: Uses;
  readonly wells?: WellsPart;
  /** They give CMM_PJ,y, PMM_PJ,y, CBM_PJ,y, CBM_e,y and VAM_PJ,y, for the sources that there are. */
  readonly sources: readonly Part[];
}

export function methane(project: Project): Methane {
  const sources = SOURCES.of(project.answers);
  const drained = (year: number): number =>
    sources.reduce((all, source) => {
      if (source === "VAM") return all;
      return all + (source === "CBM" ? exampleCbm(WELLS, year) : EXAMPLE_TONNES[source]);
    }, 0);
  const uses = methaneUses(project, {
    efficiencies: IPCC_EFFICIENCIES,
    exampleTonnes: drained,
    oxidiser: { exampleTonnes: () => EXAMPLE_TONNES.VAM, source: "after eq. 6b" },
  });
  const wells = sources.includes("CBM") ? wellsPart(project, WELLS) : undefined;
  return {
    uses,
    wells,
    sources: present([wells ?? false, mineGas(project, uses), project.hasOxidiser && VAM]),
  };
}

/** What the wells' entries lack counts as the mine's own gas, all of which is eligible. */
const WELLS_IN_TONNES: Test = {
  description: `The uses receive under ${SLIP_RATIO} times what the wells give`,
  passes: `NOT(${dwarfs("SUM({all MM_all,y})", "SUM({all CBM_PJ,y})")})`,
  otherwise: "warning",
  says: "make sure that the gas of every well is entered, in tonnes",
};

/** The meters at the uses give the total, so one source is what the others leave of it. */
function mineGas(project: Project, uses: Uses): Part {
  const [hasCmm, hasPmm, hasCbm] = (["CMM", "PMM", "CBM"] as const).map((source) =>
    SOURCES.has(project.answers, source),
  );
  const sent = sumOf(project.uses.map(uses.sent));
  const known = present([hasCbm && "CBM_PJ,y", hasCmm && hasPmm && "PMM_PJ,y"]);
  const rest = `${sent}${known.map((symbol) => `-{${symbol}}`).join("")}`;
  return {
    inputs: {
      "Methane from each source": [
        hasCmm &&
          hasPmm && {
            symbol: "PMM_PJ,y",
            description: "Of the methane sent to the uses, that drained after mining",
            unit: UNITS.tCH4,
            kind: "metered",
            frequency: "Continuous",
            example: EXAMPLE_TONNES.PMM,
          },
      ],
    },
    calculation: {
      "Eligible methane": [
        (hasCmm || hasPmm) && {
          symbol: hasCmm ? "CMM_PJ,y" : "PMM_PJ,y",
          description:
            `Methane drained ${hasCmm ? "before" : "after"} mining: all that the uses took` +
            (known.length > 0 ? ", less the other sources" : ""),
          unit: UNITS.tCH4,
          reference: "Eq. 16",
          formula: known.length > 0 ? `MAX(0,${rest})` : rest,
        },
      ],
    },
    checks: [
      known.length > 0 && {
        description: "The sources give no more methane than the uses took",
        yearly: true,
        passes: `ROUND(${rest},6)>=0`,
        says: "they do in a year: gas that reached no use is not credited, so correct the figures",
      },
      hasCbm && (hasCmm || hasPmm ? WELLS_IN_TONNES : tracedGas("{CBM_PJ,y}", sent)),
    ],
  };
}

const VAM: Part = {
  calculation: {
    "Eligible methane": [
      {
        symbol: "VAM_PJ,y",
        description: "VAM that the oxidiser destroyed, which the text takes in place of that sent",
        unit: UNITS.tCH4,
        reference: "Eq. 16",
        formula: "{MD_OX,y}",
      },
    ],
  },
};
