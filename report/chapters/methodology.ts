/** The methodology and its tools, and why it applies. */
import { AS_PRINTED } from "../../templates/frame/asPrinted";
import type { Outline } from "../../templates/frame/methodology";
import { flareSetup } from "../../templates/hours";
import { devicesOf } from "../../templates/site/devices";
import { isBlank } from "../cells";
import { cited, citedTable } from "../citation";
import { heading, paragraph, type Block, type Figure, type Line } from "../content";
import type { Quantity } from "../quantities";
import type { Scope } from "../scope";
import { withSymbols } from "./exhibits";

const TOOLS = {
  TOOL03: "Project or leakage CO₂ emissions from fossil fuel combustion, version 03",
  TOOL05: "Emissions from electricity consumption, version 03",
  TOOL07: "The emission factor of an electricity system, version 07",
  TOOL08: "The mass flow of a greenhouse gas in a gaseous stream, version 01",
};

export const flareTool = (version: string): string =>
  `TOOL06: Project emissions from flaring, version ${version.replace("v", "")}`;

/** Those that an equation or a default cites, and those by which the devices are metered. */
function toolsOf({ project }: Outline, quantities: readonly Quantity[]): string[] {
  const devices = devicesOf(project);
  const citations = quantities.map(({ source }) => source?.text).join(" ");
  const convertsFlow = devices.some(
    ({ gas, basis }) => gas === "actual" || (gas === "reference" && basis !== "dry"),
  );
  const flares = devices.filter(({ kind }) => kind === "flare").map(({ flare }) => flare);
  const setups =
    flares.length === 0 && project.uses.includes("FL") ? [flareSetup(project.answers)] : flares;
  const others = Object.entries(TOOLS)
    .filter(([id]) => citations.includes(id) || (id === "TOOL08" && convertsFlow))
    .map(([id, subject]) => `${id}: ${subject}`);
  return [...new Set([...others, ...setups.map(({ tool }) => flareTool(tool))])].sort();
}

export function toolsTable(tools: readonly string[]): Block[] {
  if (tools.length === 0) return [];
  const rows = tools.map((tool) => tool.split(": ").map((text): Line => [text]));
  return [
    {
      kind: "table",
      caption: ["Tools used"],
      headings: [["Tool"], ["Subject and version"]],
      rows,
      widths: [1, 5],
    },
  ];
}

/** The rows of the sheet Applicability whose verdict or state is in a cell of the given role. */
function conditions({ cells }: Scope, role: "check" | "formula", caption: string): Block[] {
  const { name = "", rows: count = 0, columns = 0 } = cells.sheet("Applicability") ?? {};
  const all = Array.from({ length: count }, (_, row) => cells.row(name, row, columns));
  const headings = all.find((row) => row.some(({ text }) => text === "Condition")) ?? [];
  const under = (row: readonly Figure[], title: string): Figure =>
    row[headings.findIndex(({ text }) => text === title)];
  const rows = all.flatMap((row): Line[][] => {
    const [condition, reference, answer, evidence, verdict] = [
      "Condition",
      "Reference",
      "True?",
      "Evidence",
      "Verdict",
    ].map((title) => under(row, title));
    const isListed = cells.record.cellAt(name, verdict.row, verdict.column)?.role === role;
    if (!isListed || isBlank(reference)) return [];
    const isByFormula = cells.record.cellAt(name, answer.row, answer.column)?.role === "label";
    const shown: Line = isBlank(evidence) ? [{ placeholder: "the evidence" }] : [evidence];
    const met: Line = isBlank(answer) ? [{ placeholder: "yes or no" }] : [answer];
    return [
      [
        withSymbols(condition.text),
        [reference.text],
        met,
        isByFormula ? withSymbols(evidence.text) : shown,
        [verdict],
      ],
    ];
  });
  const table = {
    caption: [caption],
    headings: [["Condition"], ["Reference"], ["Met"], ["Evidence"], ["State"]],
    rows,
  };
  return rows.length > 0 ? [citedTable({ ...table, widths: [8.6, 2.7, 2, 4.4, 1.8, 1.1] })] : [];
}

/** The switch changes which equations the report prints, so it is said before any of them. */
function asPrintedNote(quantities: readonly Quantity[]): Block[] {
  const [choice] = quantities.find(({ symbol }) => symbol === AS_PRINTED)?.values ?? [];
  if (!choice) return [];
  const taken =
    choice.text.toLowerCase() === "yes"
      ? "This calculation follows the equations as printed, and gives the difference."
      : "This calculation takes the lower figure, and gives the difference.";
  return [
    paragraph(
      `In a few places a printed equation gives more than its own text or physics allows. ${taken} `,
      ...cited({ symbol: AS_PRINTED }, " is ", choice, "."),
    ),
  ];
}

export function methodologyChapter(
  scope: Scope,
  outline: Outline,
  quantities: readonly Quantity[],
): Block[] {
  const { title, caution } = outline.methodology;
  // The advice is for the consultant, not for the report's reader.
  const status = caution
    ?.split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence) => !/\byour?\b/.test(sentence));
  const checklist = conditions(scope, "formula", "Other requirements and their evidence");
  return [
    heading(1, "Methodology and applicability"),
    heading(2, "Methodology and tools"),
    paragraph([`The methodology is ${title}.`, ...(status ?? [])].join(" ")),
    ...asPrintedNote(quantities),
    ...toolsTable(toolsOf(outline, quantities)),
    paragraph({ placeholder: "a description of the project and its boundary" }),
    heading(2, "Applicability conditions"),
    ...conditions(scope, "check", "Applicability conditions and their evidence"),
    ...(checklist.length > 0 ? [heading(2, "Other requirements"), ...checklist] : []),
  ];
}
