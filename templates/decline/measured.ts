/** Option I: campaigns of readings, the rules for them, and the fit. */
import type { Part, Project } from "../frame";
import { cell, countOf, f, signed, unlessIncomplete, verdictOf } from "../kit";
import type { Check, Expression, Finding, Ref, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import { campaignTable, type Campaigns } from "./campaigns";
import { exampleReadings, type ExampleMine } from "./example";
import type { DeclineOptions } from "./options";
import { readingsSheet, type Readings } from "./readingsSheet";

/** A standard error above this share of its value leaves the curve open to doubt. */
const LOOSE_ERROR = 0.5;

const FIT_COLUMNS = [
  ["AMM_s\nm³/day", 0],
  ["b", 4],
  ["D_i\nper year", 4],
  ["Sum of\nsquares", 0],
  ["Std. error\nof AMM_s", 0],
  ["Std. error\nof b", 4],
  ["Std. error\nof D_i", 4],
] as const;

export interface Measured extends Pick<Part, "checks" | "missing"> {
  /** The first cell of the fit's row. */
  readonly fit: Ref;
  readonly campaigns: Campaigns;
}

function verdictRow(sheet: Sheet, label: string, verdict: Expression): Ref {
  return sheet.row([cell("label", label, { span: 5 }), cell("check", verdict, { span: 7 })])[1];
}

function fitRow(sheet: Sheet, project: Project, options: DeclineOptions, table: Campaigns): Ref {
  const { years, corrected, status } = table.columns;
  const held = options.hasInitialFlow ? [project.symbols.formula("{AMM_s}")] : [];
  const unusable = f`${countOf("fail", [status])}+${countOf("incomplete", [status])}`;
  const hasFlow = project.symbols.isReady("{AMM_s}");
  const least = 3 - held.length;
  const open = (when: Term, says: string): Finding => ({ when, verdict: "incomplete", says });
  const ready = verdictRow(
    sheet,
    "There is enough to fit a curve to",
    verdictOf([
      open(f`${unusable}>0`, "fix or clear the campaigns that cannot be used"),
      open(f`COUNT(${corrected})<${least}`, `it needs ${least} campaigns or more`),
      ...held.map(() => open(f`NOT(${hasFlow})`, "enter AMM_s among the parameters")),
    ]),
  );
  const call = f`AMM.FIT(${[years, corrected, ...held]})`;
  const fit = unlessIncomplete(f`${ready}<>${VERDICTS.pass}`, call);
  sheet.section("The fit, by least squares (para 55)");
  sheet.headings(FIT_COLUMNS.map(([heading]) => cell("heading", heading, { align: "right" })));
  return sheet.row(
    FIT_COLUMNS.map(([, decimals], index) => cell("total", index ? null : fit, signed(decimals))),
  )[0];
}

function samplingRow(sheet: Sheet, { symbols }: Project, readings: Readings): Ref {
  const dates = [symbols.formula("{Closure}"), symbols.formula("{Drainage_start}")];
  const hasDates = symbols.isReady("{Closure}{Drainage_start}");
  const isOpen = f`OR(${readings.missing}>0,NOT(${hasDates}))`;
  const verdict = unlessIncomplete(isOpen, f`AMM.SAMPLING(${readings.time},${dates})`);
  // Excel refuses a call in a merged cell, so the text runs over its empty neighbours instead.
  const label = cell("label", "The readings are frequent and long enough (para 97)", { span: 5 });
  return sheet.row([label, cell("formula", verdict, { align: "left" })])[1];
}

function checksOf(
  sheet: string,
  readings: Readings,
  sampling: Ref,
  found: Pick<Measured, "fit" | "campaigns"> & { start: Term; hasStart: Term },
): Check[] {
  const { count, status, last } = found.campaigns.columns;
  const fit = (column: number): Ref => found.fit.cell(0, column).fixed;
  const see = `see the campaigns on ${sheet}`;
  return [
    {
      label: "The abandoned mine was measured often and long enough (para 97)",
      findings: [
        {
          when: f`ISERROR(${sampling})`,
          verdict: "fail",
          says: `the error on ${sheet} gives the reason`,
        },
        {
          when: f`${sampling}=${VERDICTS.incomplete}`,
          verdict: "incomplete",
          says: "it waits for inputs",
        },
        {
          when: f`${sampling}<>${VERDICTS.pass}`,
          verdict: "fail",
          says: f`MID(${sampling},${VERDICTS.fail.length + 3},255)`,
        },
      ],
    },
    {
      label: "Each reading belongs to one campaign, and each campaign gives a flow (para 55)",
      findings: [
        { when: f`${countOf("fail", [status])}>0`, verdict: "fail", says: see },
        { when: f`COUNT(${count})=0`, verdict: "incomplete", says: "it waits for inputs" },
        {
          when: f`SUM(${count})>COUNT(${readings.time})`,
          verdict: "fail",
          says: "campaigns overlap",
        },
      ],
    },
    {
      label: "The campaigns hold all readings, and end before the drainage begins",
      findings: [
        {
          when: f`AND(${found.hasStart},MAX(${last})>${found.start})`,
          verdict: "fail",
          says: "a campaign runs on after the project began to draw gas",
        },
        {
          when: f`SUM(${count})<COUNT(${readings.time})`,
          verdict: "warning",
          says: "some readings are in no campaign",
        },
      ],
    },
    {
      label: "Each campaign's flow falls with pressure, and its pressures span the annual mean",
      findings: [{ when: f`${countOf("warning", [status])}>0`, verdict: "warning", says: see }],
    },
    {
      label: "The measurements determine the decline curve",
      findings: [
        {
          when: f`ISERROR(${fit(0)})`,
          verdict: "fail",
          says: `the fit was refused: its error on ${sheet} gives the reason`,
        },
        {
          when: f`NOT(ISNUMBER(${fit(0)}))`,
          verdict: "incomplete",
          says: "it waits for enough campaigns",
        },
        {
          when: f`NOT(ISNUMBER(${fit(3)}))`,
          verdict: "fail",
          says: "the fit filled only one cell: this needs an Excel that spills",
        },
      ],
    },
    {
      label: "The fit's coefficients are well determined",
      findings: [
        { when: f`NOT(ISNUMBER(${fit(3)}))`, verdict: "incomplete", says: "it waits for the fit" },
        {
          when: f`NOT(ISNUMBER(${fit(6)}))`,
          verdict: "warning",
          says: "one more campaign would show how sure the fit is",
        },
        {
          when: f`${fit(6)}>${LOOSE_ERROR}*${fit(2)}`,
          verdict: "warning",
          says: "D_i is poorly determined: add campaigns, or the flow at closure",
        },
      ],
    },
  ];
}

export function measured(
  sheet: Sheet,
  project: Project,
  options: DeclineOptions,
  mine: ExampleMine,
): Measured {
  const readings = readingsSheet(project, options, project.example ? exampleReadings(mine) : []);
  sheet.section("Campaigns, corrected to the annual mean pressure (para 55)");
  sheet.note(
    `Enter the days of each campaign on ${readings.sheet}` +
      (options.isRecent ? ": divide the unbroken record into months or shorter spans." : "."),
  );
  const campaigns = campaignTable(sheet, project, options, readings, mine);
  sheet.skip();
  const sampling = samplingRow(sheet, project, readings).fixed;
  const fit = fitRow(sheet, project, options, campaigns);
  const start = project.symbols.formula("{Drainage_start}");
  const hasStart = project.symbols.isReady("{Drainage_start}");
  return {
    fit,
    campaigns,
    checks: checksOf(sheet.name, readings, sampling, { fit, campaigns, start, hasStart }),
    missing: [
      {
        sheet: readings.sheet,
        count: () => readings.missing,
        list: readings.flow,
        takesRows: true,
      },
      { sheet: sheet.name, count: () => f`1-ISNUMBER(${fit.cell(0, 3).fixed})` },
    ],
  };
}
