import { serialOf, calendarDate } from "../../src/dates";
import { UNITS, yearsAfter, type Part, type Project } from "../frame";
import { SOURCES, WELLS, type Source } from "./sources";

const CONCESSION_YEARS = 3;

export function conditions({ answers, firstDay }: Project): Part {
  const has = (...sources: Source[]): boolean => SOURCES.has(answers, ...sources);
  const [isOpenCast, hasWells] = [has("openCast"), has(...WELLS)];
  const { year } = calendarDate(firstDay);
  return {
    parameters: {
      "Open cast mine": [
        isOpenCast && {
          symbol: "Concession_start",
          description: "First day of the mine's working concession",
          unit: UNITS.date,
          forChecksOnly: true,
          example: serialOf(year - 9, 4, 1),
        },
        isOpenCast && {
          symbol: "Project_start",
          description: "Start date of the project activity",
          unit: UNITS.date,
          forChecksOnly: true,
          example: serialOf(year - 1, 3, 1),
        },
      ],
    },
    conditions: [
      {
        description: "The methane comes from a working or an abandoned coal mine",
        reference: "Para 3",
      },
      {
        description: "Without the project, some or all of it would be released",
        reference: "Para 3",
      },
      {
        description: "The project destroys it or makes energy from it",
        reference: "Para 3",
      },
      hasWells && {
        description: "Coal bed or open cast methane is drained by boreholes from the surface",
        reference: "Para 5(a)",
      },
      has("CMM") && {
        description: "CMM is drained by underground boreholes or galleries, or from the goaf",
        reference: "Para 5(b)",
      },
      has("VAM") && {
        description: "VAM comes from the mine's ventilation system",
        reference: "Para 5(c)",
      },
      has("AMM") && {
        description:
          "AMM is drawn by surface boreholes if the mine is sealed, or by its ventilation if not",
        reference: "Para 5(d)",
      },
      isOpenCast && {
        description: `The open cast mine had a working concession for ${CONCESSION_YEARS} years before the project`,
        reference: "Para 7(a)",
        passes: `${yearsAfter("Concession_start", CONCESSION_YEARS)}<={Project_start}`,
        says: "the concession is too young",
      },
      isOpenCast && {
        description:
          "The open cast wells stand in the area to be mined, and drain it before mining",
        reference: "Para 7(b)",
      },
      {
        description: "No gas is taken from coal that lies outside a valid mining concession",
        reference: "Para 8(a)",
      },
      {
        description: "No CO2 or other fluid is injected to drive methane out before mining",
        reference: "Para 8(b)",
      },
      has("AMM") && {
        description: "The abandoned mine is not one that regulations have flooded",
        reference: "Para 8(c)",
      },
      hasWells && {
        description: "The baseline neither uses nor destroys any coal bed or open cast methane",
        reference: "Para 9",
      },
      hasWells && {
        description:
          "There was no drainage from the surface within the boundary before the project",
        reference: "Para 10",
      },
    ],
  };
}
