import { calendarDate, serialOf } from "../../src/dates";
import {
  BOREHOLE_AGE_YEARS,
  BOREHOLE_LIMIT_MM,
  LAST_EXEMPT_YEAR,
} from "../../src/methodologies/amsIIIW";
import { requirements } from "../common";
import { inWholeYear, levelIn, UNITS, yearsAfter, type Part, type Project } from "../frame";

export function conditions(project: Project): Part {
  const { firstDay, monitoring } = project;
  const { year } = calendarDate(firstDay);
  return {
    parameters: {
      Boreholes: [
        {
          symbol: "Diameter",
          description: "Largest outside diameter of any borehole",
          unit: levelIn("mm", 1, 20, 2000),
          forChecksOnly: true,
          example: 96,
        },
        {
          symbol: "Last_drilled",
          description: "Day on which the newest borehole or structure was finished",
          unit: UNITS.date,
          forChecksOnly: true,
          example: serialOf(year - 12, 9, 15),
        },
        {
          symbol: "Submitted",
          description: "Day on which the project was, or will be, submitted for validation",
          unit: UNITS.date,
          forChecksOnly: true,
          example: serialOf(year - 1, 3, 1),
        },
      ],
    },
    conditions: [
      {
        description: "The project captures and burns methane that comes out of exploration holes",
        reference: "Para 1",
      },
      {
        description:
          "The mine is a working underground mine, and no hole was drilled for coal, oil shale, oil or gas",
        reference: "Para 2(a)",
      },
      {
        description:
          "Mine records, safety procedures and exploration plans show that the methane would have escaped",
        reference: "Para 2(b)",
      },
      {
        description:
          "Every hole was made only to prospect: none drains the ore ahead of mining, or produces gas",
        reference: "Para 2(c)",
      },
      {
        description: `No borehole is wider than ${BOREHOLE_LIMIT_MM} mm outside`,
        reference: "Para 2(d)",
        passes: `{Diameter}<=${BOREHOLE_LIMIT_MM}`,
        says: "leave out the wider boreholes and their gas",
      },
      {
        description: `The holes date from ${LAST_EXEMPT_YEAR} or before, or from ${BOREHOLE_AGE_YEARS} years or more before the submission for validation`,
        reference: "Para 2(e)",
        passes:
          `OR(YEAR({Last_drilled})<=${LAST_EXEMPT_YEAR},` +
          `${yearsAfter("Last_drilled", BOREHOLE_AGE_YEARS)}<={Submitted})`,
        says: "leave out the newer holes and their gas",
      },
      {
        description: `Any hole made after ${LAST_EXEMPT_YEAR} belongs to an exploration plan that an independent expert has assessed`,
        reference: "Para 2(e)(ii)",
      },
      {
        description: `None of the methane was or would be burnt or used. For holes made after ${LAST_EXEMPT_YEAR}, venting is shown to be likelier than flaring`,
        reference: "Para 2(f)",
      },
      {
        description: "Venting the methane is lawful, and meets the safety rules",
        reference: "Para 2(g)",
      },
      {
        description:
          "Nothing pumps or drives more gas out of the holes, and any fan or compressor is the smallest that works",
        reference: "Para 3",
      },
      {
        description:
          "The reductions are at most 60 kt CO2e in each year, pro-rated for a part year",
        reference: "Para 4",
        yearly: true,
        passes: inWholeYear(project, 'AMS.LIMIT({ER_y},{share})="OK"', ["ER_y", "share"]),
        says: "a year is above the limit, so the project is not small-scale",
      },
      !monitoring && {
        description: "The estimate rests on a year or more of sampling, and allows for any decline",
        reference: "Para 9",
      },
      {
        description: "The project is not part of a programme of activities",
        reference: "Last section",
      },
    ],
  };
}

export function checklist(project: Project): Part {
  const { answers, displaced } = project;
  const shared = requirements(project, {
    alternatives: "Para 2(f)",
    additionality: "General guidelines",
    ownEnergy: "Para 19(a)",
    monitoring: "Para 30",
  });
  const own: Part["requirements"] = [
    { description: "Each use's methane is recorded every hour", reference: "Table 1" },
    answers.nmhc === true && {
      description:
        "A laboratory analyses the NMHC every three months in the first year, twice a year afterwards, and again when the methane falls below 75% of its earlier level",
      reference: "Table 1, no. 18",
    },
    displaced.includes("power") && {
      description: "Electricity is recorded every month, and cross-checked against any invoices",
      reference: "Table 1, no. 3",
    },
    displaced.includes("heat") && {
      description: "Heat is net of the enthalpy of feed water, blow-down and returned condensate",
      reference: "Table 1, no. 4",
    },
    displaced.includes("cooling") && {
      description:
        "Both COPs are from the manufacturers' specifications, and the chillers' heat is not also claimed as heat",
      reference: "Table 1, no. 7, 8",
    },
    answers.transferred !== true && {
      description: "No equipment was transferred from another activity",
      reference: "Para 18",
    },
  ];
  return { parts: [shared, { requirements: own }] };
}
