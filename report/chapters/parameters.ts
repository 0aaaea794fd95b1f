/** A table for each parameter, in the layout of the methodologies' own parameter tables. */
import { isBlank } from "../cells";
import { cited } from "../citation";
import { heading, type Block, type Line, type Table } from "../content";
import { preciseFigure } from "../equations/meanings";
import type { Quantity } from "../quantities";
import type { Scope } from "../scope";
import { aroundNames, withSymbols } from "./exhibits";

/** "Fixed, or yearly" may be monitored. */
const FIXED = /^Fixed(?!,)/;
const METERED = /^(Continuous|Hourly|Daily|Monthly)/;
/** The years for which one value is given again and again, each with its cell. */
const MOST_REPEATED = 3;
const WIDTHS = [1, 3];

export interface Parameter extends Quantity {
  /** Each of its meters, with its calibrations. */
  readonly meters?: readonly Line[];
}

const isMonitored = ({ frequency, isYearly }: Quantity): boolean =>
  frequency ? !FIXED.test(frequency) : isYearly;

const isDefault = ({ source }: Quantity): boolean => source?.text.startsWith("Default") ?? false;

/** With the digits that the equations show: a sheet's format may hide some that were typed. */
function valuesOf({ cells, columns }: Scope, { values, isYearly }: Quantity): Line {
  const own = (isYearly ? columns.map(({ index }) => values[index]) : values).map((place) =>
    preciseFigure(cells, place),
  );
  if (own.every(isBlank)) return ["None"];
  if (own.length === 1) return cited(own[0]);
  if (own.length > MOST_REPEATED && own.every(({ value }) => value === own[0].value))
    return cited(own[0], " in every year");
  return cited(
    ...own.flatMap((figure, at) => [`${at > 0 ? "; " : ""}${columns[at].year}:\u00A0`, figure]),
  );
}

function sourceOf({ source }: Quantity): Line {
  return source && !isBlank(source) ? cited(source) : [{ placeholder: "the source of the data" }];
}

function monitoringOf({ isMonitoring }: Scope, parameter: Parameter): Line[][] {
  const { frequency, meters = [], isTyped } = parameter;
  const isMeasured = meters.length > 0 || (isTyped && !isDefault(parameter));
  const unregistered =
    isMonitoring && meters.length === 0 && METERED.test(frequency ?? "")
      ? "the meter, its calibrations and "
      : "";
  return [
    [["Monitoring frequency"], [frequency || { placeholder: "how often it is measured" }]],
    ...meters.map((meter) => [["Meter"], meter]),
    ...(isMeasured
      ? [[["Procedures and QA/QC"], [{ placeholder: `${unregistered}the procedures` }]]]
      : []),
  ];
}

export function parameterTable(symbol: string, rows: Table["rows"]): Table {
  return {
    kind: "table",
    caption: ["Parameter ", { symbol }],
    headings: [["Data / parameter"], [{ symbol }]],
    widths: WIDTHS,
    rows,
  };
}

function tableOf(scope: Scope, parameter: Parameter): Table {
  const { symbol, description, unit } = parameter;
  const wasMonitored = scope.isMonitoring && isMonitored(parameter) && !isDefault(parameter);
  return parameterTable(symbol, [
    [["Unit"], withSymbols(unit || "None")],
    // Later sentences tell the workbook's user how to fill the cell.
    [["Description"], aroundNames(scope, description.split(/\. (?=[A-Z"])/)[0])],
    [["Source of data"], sourceOf(parameter)],
    [[wasMonitored ? "Values monitored" : "Values applied"], valuesOf(scope, parameter)],
    ...(isMonitored(parameter) ? monitoringOf(scope, parameter) : []),
  ]);
}

/** The monitored parameters come last, so that more of their tables can follow. */
export function parametersChapter(scope: Scope, parameters: readonly Parameter[]): Block[] {
  const table = (parameter: Parameter): Table => tableOf(scope, parameter);
  return [
    heading(1, "Data and parameters"),
    heading(2, "Data and parameters fixed ex ante"),
    ...parameters.filter((one) => !isMonitored(one)).map(table),
    heading(2, `Data and parameters ${scope.isMonitoring ? "" : "to be "}monitored`),
    ...parameters.filter(isMonitored).map(table),
  ];
}
