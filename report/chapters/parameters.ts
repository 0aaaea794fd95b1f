/** A table for each parameter, in the layout of the methodologies' own parameter tables. */
import { isBlank } from "../cells";
import { cited } from "../citation";
import { heading, paragraph, type Block, type Line, type Table } from "../content";
import type { Quantity } from "../quantities";
import type { Scope } from "../scope";
import { withSymbols } from "./exhibits";

/** "Fixed, or yearly" may be monitored. */
const FIXED = /^Fixed(?!,)/;
const METERED = /^(Continuous|Hourly|Daily|Monthly)/;
const WIDTHS = [1, 3];

export interface Parameter extends Quantity {
  /** Each of its meters, with its calibrations. */
  readonly meters?: readonly Line[];
}

const isMonitored = ({ frequency, isYearly }: Quantity): boolean =>
  frequency ? !FIXED.test(frequency) : isYearly;

function valuesOf({ columns }: Scope, { values, isYearly }: Quantity): Line {
  const own = isYearly ? columns.map(({ index }) => values[index]) : values;
  if (own.every(isBlank)) return ["None"];
  if (own.length === 1) return cited(own[0]);
  if (own.every(({ value }) => value === own[0].value)) return cited(own[0], " in every year");
  return cited(
    ...own.flatMap((figure, at) => [`${at > 0 ? "; " : ""}${columns[at].year}: `, figure]),
  );
}

function sourceOf({ source }: Quantity): Line {
  return source && !isBlank(source) ? cited(source) : [{ placeholder: "the source of the data" }];
}

function monitoringOf({ isMonitoring }: Scope, parameter: Parameter): Line[][] {
  const { frequency, meters = [], isTyped, source } = parameter;
  const isMeasured = meters.length > 0 || (isTyped && !source?.text.startsWith("Default"));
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

function tableOf(scope: Scope, parameter: Parameter): Table {
  const { symbol, description, unit } = parameter;
  return {
    kind: "table",
    caption: ["Parameter ", { symbol }],
    headings: [["Data / parameter"], [{ symbol }]],
    widths: WIDTHS,
    rows: [
      [["Unit"], withSymbols(unit || "None")],
      // Later sentences tell the workbook's user how to fill the cell.
      [["Description"], withSymbols(description.split(/\. (?=[A-Z"])/)[0])],
      [["Source of data"], sourceOf(parameter)],
      [
        [scope.isMonitoring && isMonitored(parameter) ? "Values monitored" : "Values applied"],
        valuesOf(scope, parameter),
      ],
      ...(isMonitored(parameter) ? monitoringOf(scope, parameter) : []),
    ],
  };
}

export function parametersChapter(scope: Scope, parameters: readonly Parameter[]): Block[] {
  const section = (
    title: string,
    some: readonly Parameter[],
    none = "There are none.",
  ): Block[] => [
    heading(2, title),
    ...(some.length > 0 ? some.map((parameter) => tableOf(scope, parameter)) : [paragraph(none)]),
  ];
  return [
    heading(1, "Data and parameters"),
    ...section(
      "Data and parameters fixed ex ante",
      parameters.filter((one) => !isMonitored(one)),
    ),
    ...section(
      `Data and parameters ${scope.isMonitoring ? "" : "to be "}monitored`,
      parameters.filter(isMonitored),
      "The readings are kept hour by hour in the workbook. The next chapter sums them.",
    ),
  ];
}
