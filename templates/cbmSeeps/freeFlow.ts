/** FM_IS: typed in, or worked out on a sheet from the readings taken before the project. */
import { calendarDate, HOURS_PER_DAY, serialOf } from "../../src/dates";
import { InputError } from "../../src/errors";
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { METHANE_DENSITY_20C } from "../../src/methodologies/common";
import { countAccepted, levelIn, sameReference, UNITS, type Part, type Project } from "../frame";
import { noSpike } from "../hours/head";
import {
  amount,
  cell,
  f,
  percent,
  table,
  verdictOf,
  type Check,
  type Finding,
  type Ref,
  type Term,
} from "../kit";
import { VERDICTS } from "../roles";
import type { Question } from "../template";

/** Two columns of them stay within the cells that one call may read. */
const READINGS = { min: 28, max: 4500 } as const;

export const FREE_FLOW_QUESTIONS: readonly Question[] = [
  {
    id: "metering",
    kind: "yesNo",
    label: "Work out the free flow from meter readings in the workbook",
    hint: "A month or more of them, from before the project. Otherwise you type the yearly figure.",
    initial: true,
  },
  {
    id: "readings",
    kind: "number",
    label: "Number of readings",
    hint: "A month is 31 daily means, or 744 hourly ones.",
    ...READINGS,
    whole: true,
    initial: 31,
    when: ({ metering }) => metering === true,
  },
];

const FREE_FLOW = {
  symbol: "FM_IS",
  description: "Methane that flowed freely to the wells before the project",
  unit: { ...UNITS.tCH4, label: "tCH4 a year" },
};
const [FLOW, METHANE] = [amount(1), percent(1)];

export function freeFlow(project: Project): Part {
  const isMetered = project.answers.metering === true;
  const statement = {
    description:
      "The free flow was metered without a break or a vacuum, and corrected for temperature and " +
      `pressure${isMetered ? "" : ", for a month or more"}`,
    reference: "Eq. 4",
  };
  const typed = { parameters: { "Free flow": [{ ...FREE_FLOW, example: 1500 }] } };
  return { conditions: [statement], ...(isMetered ? metered(project) : typed) };
}

function metered(project: Project): Part {
  const { symbols, firstDay } = project;
  const { sheet, flow, methane, status, checks } = writeReadings(project);
  const isSound = f`COUNTIF(${status},${VERDICTS.pass})=ROWS(${status})`;
  const call = f`SEEP.FREEFLOW(${[flow, methane, symbols.formula("{Reading_hours},{D_CH4}")]})`;
  return {
    parameters: {
      "Free flow": [
        {
          symbol: "Metering_start",
          description: "First day of the metering before the project",
          unit: UNITS.date,
          example: serialOf(calendarDate(firstDay).year - 1, 2, 1),
        },
        {
          symbol: "Reading_hours",
          description: "Time that each reading covers: 24 for daily means, 1 for hourly ones",
          unit: levelIn("h", 2, 0.1, 168),
          example: HOURS_PER_DAY,
        },
        {
          symbol: "D_CH4",
          description: "Density of methane at the readings' reference conditions: 0.716 at 0 °C",
          unit: levelIn("kg/m³", 3, 0.6, 0.75),
          default: { value: METHANE_DENSITY_20C, source: "table of FM_IS; methane at 20 °C" },
          limits: { max: METHANE_DENSITY_0C, by: "methane at 0 °C" },
        },
        {
          ...FREE_FLOW,
          reference: `From ${sheet}`,
          formula: () =>
            f`IF(AND(${isSound},${symbols.isReady("{D_CH4}")}),${call},${VERDICTS.incomplete})`,
        },
      ],
    },
    missing: [{ sheet, count: () => f`IF(${isSound},0,1)`, list: flow }],
    checks: [...checks, noSpike(flow), sameReference(project, "D_CH4")],
  };
}

interface Readings {
  readonly sheet: string;
  readonly flow: Ref;
  readonly methane: Ref;
  readonly status: Ref;
  readonly checks: readonly Check[];
}

function writeReadings({ book, symbols, answers, example }: Project): Readings {
  const rows = Number(answers.readings);
  if (!Number.isInteger(rows) || rows < READINGS.min || rows > READINGS.max) {
    throw new InputError(`Give from ${READINGS.min} to ${READINGS.max} readings of the free flow.`);
  }
  const sheet = book.sheet("Free flow", {
    widths: [18, 20, 20, 36],
    orientation: "portrait",
    marksRefused: true,
  });
  sheet.title("Free flow before the project");
  sheet.note(
    "Readings of all wells together, with no vacuum, one after the other from Metering_start. " +
      "Enter 0 for a gap. For more readings, update the workbook.",
  );
  sheet.sourceRow();
  const verdicts = ["Readings", "Length", "Dates"].map((label, index) => {
    sheet.makeRoom(sheet.cursor, 2);
    const verdict = cell("check", () => verdictOf(checks[index].findings), { span: 3 });
    return sheet.row([label, verdict])[1];
  });
  sheet.skip();

  const { flow, methane } = table(sheet, {
    rows,
    freeze: 0,
    columns: {
      reading: {
        heading: "Reading",
        numberFormat: "0",
        align: "left",
        value: ({ reading }) => f`N(${reading.cell(-1)})+1`,
      },
      flow: {
        ...FLOW,
        heading: "Mean flow\nm³/h at reference",
        role: "input",
        value: (_, index) => (example ? Math.round(281 + 9 * Math.sin(index / 2)) : null),
      },
      methane: {
        ...METHANE,
        heading: "Methane\nby volume",
        role: "input",
        value: (_, index) => (example ? Math.round(910 + 6 * Math.cos(index / 3)) / 1000 : null),
      },
      remark: { heading: "Date or remark", align: "center", role: "optional" },
    },
  }).columns;

  const accepted = (cells: Ref, kind: typeof FLOW): Term =>
    f`${countAccepted(cells, kind)}<ROWS(${cells})`;
  const month = symbols.formula(`(EDATE({Metering_start},1)-{Metering_start})*${HOURS_PER_DAY}`);
  const hours = f`ROUND(ROWS(${flow})*${symbols.formula("{Reading_hours}")},6)`;
  const toStart = symbols.formula(`({First_day}-{Metering_start})*${HOURS_PER_DAY}`);
  const undated: Finding = {
    when: f`NOT(${symbols.isReady("{Metering_start}{Reading_hours}")})`,
    verdict: "incomplete",
    says: "give Metering_start and Reading_hours",
  };
  const fails = (when: Term, says: string): Finding[] => [undated, { when, verdict: "fail", says }];
  const checks: Check[] = [
    {
      label: "Every reading of the free flow is there",
      findings: [
        {
          when: f`OR(${accepted(flow, FLOW)},${accepted(methane, METHANE)})`,
          verdict: "incomplete",
          says: "fill or correct every reading",
        },
      ],
    },
    {
      label: "The free flow was metered for a month or more",
      findings: fails(f`${hours}<${month}`, "the readings cover less than a calendar month"),
    },
    {
      label: "The free flow was metered before the project",
      findings: fails(f`${hours}>${toStart}`, "the readings run into the crediting period"),
    },
  ];
  const status = verdicts[0].to(verdicts[verdicts.length - 1]).fixed;
  return { sheet: sheet.name, flow, methane, status, checks };
}
