/** Whether the wells can be used, and whether their years of mining agree with the plan. */
import { UNITS, type Part, type Project } from "../frame";
import {
  blanksIn,
  countOf,
  f,
  joined,
  type Check,
  type Expression,
  type Finding,
  type Ref,
  type Term,
} from "../kit";
import type { WellsOptions } from "./options";
import type { Panels } from "./panelsSheet";
import type { PanelTests } from "./panelTests";
import type { Wells } from "./wellsSheet";
import type { Zones } from "./zonesSheet";

export interface Sheets {
  readonly wells: Wells;
  readonly panels: Panels;
  readonly zones: Zones;
  readonly tests: PanelTests;
  /** Each well's verdict, on the sheet of tests. */
  readonly verdicts: Ref;
}

const fail = (when: Term, says: Finding["says"]): Finding => ({ when, verdict: "fail", says });

/** Above 0 if rows were inserted into a list, as the working has none for them. */
export function misfits({ wells, panels, zones, tests, verdicts }: Sheets): Expression {
  const differs = (list: Ref, working: Ref): Term => f`ROWS(${list})<>ROWS(${working})`;
  const ofWells = [zones.captured.numbers, verdicts].map((one) => differs(wells.columns.name, one));
  return joined("+", [...ofWells, differs(panels.corners, tests.edges)]);
}

function usable(sheets: Sheets): Check[] {
  const { wells, zones } = sheets;
  const unspilled = blanksIn([zones.radii.all, zones.inPanel, zones.overlap.all]);
  return [
    {
      label: "Each well's row can be used",
      findings: [
        fail(f`${misfits(sheets)}>0`, "rows were inserted or deleted: use Update this workbook"),
        fail(f`${countOf("fail", [wells.columns.status])}>0`, `see the status on ${wells.sheet}`),
      ],
    },
    {
      label: "The outlines of the coal to be mined can be used",
      findings: [
        fail(
          f`ISERROR(SUM(${zones.inPanel}))`,
          `an outline or a place was refused: the error on ${zones.sheet} gives the reason`,
        ),
      ],
    },
    {
      label: "Every well's zone is worked out",
      findings: [
        fail(
          f`AND(${zones.isReady},${unspilled}>0)`,
          "a function filled only one cell: it holds an error, or this Excel never spills",
        ),
      ],
    },
  ];
}

function agreeWithPlan({ wells, panels, zones, tests }: Sheets): Check[] {
  const { name, reached } = wells.columns;
  const waits: Finding = {
    when: f`NOT(${zones.isReady})`,
    verdict: "incomplete",
    says: "it waits for inputs",
  };
  const failing = (verdicts: Ref, says: string): Finding => {
    const row = f`SUMPRODUCT(MAX((LEFT(${verdicts})="F")*${zones.captured.numbers}))`;
    return fail(f`${countOf("fail", [verdicts])}>0`, f`INDEX(${name},${row})&${says}`);
  };
  const isEarly = f`ISNUMBER(${reached})*(${reached}<MIN(${panels.years}))`;
  const fix = `correct its year on ${wells.sheet}`;
  return [
    {
      label: "No zone is entered before mining starts",
      findings: [
        waits,
        fail(
          f`SUMPRODUCT(${isEarly}*(${name}<>""))>0`,
          `a zone is entered before mining starts in any panel on ${panels.sheet}`,
        ),
      ],
    },
    {
      label: "Each zone that is entered meets a panel that has started",
      findings: [failing(tests.entered, ` meets only panels that start later: ${fix}`)],
    },
    ...(tests.minedThrough ? [tests.minedThrough] : []).map((verdicts) => ({
      label: "Each well that is mined through stands in a panel that has started",
      findings: [failing(verdicts, ` stands in no panel that has started by then: ${fix}`)],
    })),
  ];
}

export function wellChecks(
  { symbols, periods, monitoring }: Project,
  { isPooled }: WellsOptions,
  sheets: Sheets,
): Part {
  const { wells, zones } = sheets;
  // The zone at the end of the calendar year decides.
  const apart = (column: number): Term => {
    const year =
      column + periods.slice(column + 1).filter((one) => one.year === periods[column].year).length;
    const isNew = f`(${zones.reached}=${symbols.formula("{y}", year)})*${zones.isEntered(year)}`;
    const hasGas = f`(${zones.captured.inYear(year)}>0)`;
    return f`SUMPRODUCT(${isNew}*${hasGas}*(${zones.overlap.inYear(year)}=0))`;
  };
  return {
    calculation: {
      "Eligible methane": [
        {
          symbol: "n_apart,y",
          description: "Wells whose zone is entered in the year, yet overlaps no panel",
          unit: UNITS.count,
          reference: zones.sheet,
          formula: apart,
        },
        isPooled && {
          symbol: "n_max,y",
          description: "Most days that a well ran",
          unit: { ...UNITS.count, label: "days" },
          reference: wells.sheet,
          formula: (year) => f`MAX(${wells.inYear(year)})`,
        },
      ],
    },
    checks: [
      ...usable(sheets),
      ...agreeWithPlan(sheets),
      {
        description: "Each zone overlaps a panel in the year in which mining enters it",
        yearly: true,
        passes: "{n_apart,y}=0",
        otherwise: "warning",
        says: "a well's earlier gas is not credited: check its place and the year on the map",
      },
      isPooled && {
        description: "No well runs on more days than there are",
        yearly: true,
        passes: monitoring ? "{n_max,y}<={days}" : "{n_max,y}<=ROUND({days}/{share},0)",
        says: `one does: on ${wells.sheet}, enter only the days within each column`,
      },
    ],
  };
}
