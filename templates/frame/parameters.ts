/** The sheet of what holds for all years. */
import {
  cell,
  f,
  joined,
  parameter,
  PARAMETER_WIDTHS,
  parameterHeadings,
  unlessIncomplete,
  type Cell,
  type Ref,
  type Sheet,
  type Term,
} from "../kit";
import { VERDICTS } from "../roles";
import { countAccepted, formulaOf, isEquation, type PlacedDefault } from "./entries";
import { merged, type Equation, type Missing, type Parameter, type Part } from "./part";
import type { Project } from "./project";

const STATUS_COLUMN = PARAMETER_WIDTHS.length;
const CENTRED = { align: "center" } as const;

export interface Filled {
  readonly missing: Missing;
  readonly defaults: readonly PlacedDefault[];
}

export function addParametersSheet({ book }: Project): Sheet {
  return book.sheet("Parameters", { widths: [...PARAMETER_WIDTHS, 12], marksRefused: true });
}

export function fillParameters(sheet: Sheet, project: Project, parts: readonly Part[]): Filled {
  sheet.title("Parameters");
  sheet.note("What holds for all years. Each value has a defined name, which the formulas use.");
  parameterHeadings(sheet);
  sheet.put(sheet.cursor - 1, STATUS_COLUMN, cell("heading", "Status", CENTRED));
  sheet.freeze();

  const top = sheet.cursor;
  const defaults: PlacedDefault[] = [];
  const aside: Ref[] = [];
  for (const [title, entries] of merged(parts.map(({ parameters }) => parameters))) {
    sheet.section(title);
    for (const entry of entries) {
      const value = isEquation(entry)
        ? derivedRow(sheet, project, entry)
        : inputRow(sheet, project, entry);
      const status = sheet.put(value.area.row, STATUS_COLUMN, statusOf(entry, value));
      if (isEquation(entry)) {
        project.symbols.define(entry.symbol, value);
        continue;
      }
      project.symbols.define(entry.symbol, value, f`${status.fixed}=${VERDICTS.pass}`);
      if (entry.forChecksOnly) {
        project.symbols.forChecksOnly.add(entry.symbol);
        const above = aside.at(-1);
        const isNext = above && above.area.row + above.area.rows === status.area.row;
        aside.splice(isNext ? -1 : aside.length, 1, isNext ? above.to(status) : status.fixed);
      }
      if (entry.default) {
        const source = value.cell(0, 1);
        defaults.push({ symbol: entry.symbol, value: entry.default.value, cells: value, source });
      }
    }
  }
  const statuses = sheet.ref(top, STATUS_COLUMN, sheet.cursor - top).fixed;
  const lacking = (cells: Ref): Term => f`COUNTIF(${cells},${VERDICTS.incomplete})`;
  const forChecks = aside.length > 0 ? joined("+", aside.map(lacking)) : undefined;
  const count = forChecks ? f`${lacking(statuses)}-${forChecks}` : lacking(statuses);
  return { missing: { sheet: sheet.name, count: () => count, aside: forChecks }, defaults };
}

function nameOf({ name, symbol }: Parameter | Equation): string {
  return name ?? symbol.replace(/\W+/g, "_");
}

function inputRow(sheet: Sheet, { example }: Project, entry: Parameter): Ref {
  const { symbol, description, unit, frequency } = entry;
  return parameter(sheet, {
    symbol,
    description,
    unit: unit.label,
    kind: unit,
    name: nameOf(entry),
    monitoring: frequency ?? "Fixed in advance",
    value: entry.default?.value ?? entry.given ?? (example ? (entry.example ?? null) : null),
    ...(entry.default && { role: "default", source: entry.default.source }),
  });
}

function derivedRow(sheet: Sheet, { symbols }: Project, entry: Equation): Ref {
  const { symbol, description, unit, formula, reference } = entry;
  const figure = formulaOf(symbols, entry);
  const isReady = typeof formula === "string" ? symbols.isReady(formula) : undefined;
  return parameter(sheet, {
    symbol,
    description,
    unit: unit.label,
    kind: unit,
    name: nameOf(entry),
    source: reference,
    value: isReady ? f`IF(${isReady},${figure},${VERDICTS.incomplete})` : figure,
  });
}

function statusOf(entry: Parameter | Equation, value: Ref): Cell {
  if (isEquation(entry)) return cell("label", null);
  const status = unlessIncomplete(f`${countAccepted(value, entry.unit)}=0`, VERDICTS.pass);
  return cell("check", status, CENTRED);
}
