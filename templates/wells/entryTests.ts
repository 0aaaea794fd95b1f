/** Whether each well's row can be used. The sheet of wells shows the first test that does not pass. */
import { countAccepted, type Project } from "../frame";
import { f, firstOf, table, verdictOf } from "../kit";
import type { Column, Expression, Finding, Ref, Sheet, Term } from "../kit";
import { VERDICTS } from "../roles";
import type { WellsOptions } from "./options";
import { BEFORE, GAS_CONTENT, OPEN_CAST, THICKNESS, UNDERGROUND, type Wells } from "./wellsSheet";

type Well = ReturnType<Wells["row"]>;
type Tests = readonly (Finding | false)[];

const incomplete = (when: Term, says: string): Finding => ({ when, verdict: "incomplete", says });
const fail = (when: Term, says: string): Finding => ({ when, verdict: "fail", says });

function filled(well: Well, { openCast, underground }: WellsOptions): Tests {
  const { name, mine, x, gasContent } = well;
  const figures = x.to(gasContent);
  return [
    incomplete(f`${name}=""`, "name it"),
    openCast &&
      underground &&
      incomplete(f`AND(${mine}<>${OPEN_CAST},${mine}<>${UNDERGROUND})`, "choose its mine"),
    incomplete(f`COUNT(${figures})<COLUMNS(${figures})`, "fill x to g"),
  ];
}

function coal({ thickness, destressed }: Well): Tests {
  return [
    fail(f`OR(${thickness}<=0,${destressed}<0,${destressed}>${thickness})`, "t must be 0 to T"),
    fail(f`${countAccepted(thickness, THICKNESS)}=0`, "give T in m"),
  ];
}

function gas({ gasContent }: Well): Tests {
  return [fail(f`${countAccepted(gasContent, GAS_CONTENT)}=0`, "give g in m³/t")];
}

function identity(well: Well, { isPooled }: WellsOptions, names: Ref): Tests {
  const [name, before] = [well.name, well[isPooled ? "daysBefore" : "before"]];
  return [
    fail(f`SUMPRODUCT(--(${names}=${name}))>1`, "name used twice"),
    incomplete(f`${countAccepted(before, BEFORE)}<COUNTA(${before})`, "fix the red cell"),
  ];
}

function years({ reached, minedThrough }: Well, { underground }: WellsOptions): Tests {
  const dates = underground ? reached.to(minedThrough) : reached;
  return [
    fail(f`COUNTIFS(${dates},">=1900",${dates},"<=2200")<COUNTA(${dates})`, "give years as 2030"),
    underground &&
      fail(
        f`AND(N(${minedThrough})>0,OR(N(${reached})=0,${reached}>${minedThrough}))`,
        "reach it first",
      ),
  ];
}

/** Where two periods share the year, only the day says which of them the waiting gas belongs to. */
function day({ reached, entered }: Well, { symbols }: Project): Tests {
  const isShared = f`COUNTIF(${symbols.formula("{all year}")},N(${reached}))>1`;
  const isOutside = f`IF(${entered}="",FALSE,IFERROR(YEAR(N(${entered}))<>${reached},TRUE))`;
  return [
    incomplete(f`AND(${isShared},${entered}="")`, "give the day too"),
    fail(isOutside, "day not in that year"),
  ];
}

/** Hands back the column of each well's verdict. */
export function writeEntryTests(
  sheet: Sheet,
  project: Project,
  options: WellsOptions,
  wells: Wells,
): Ref {
  const names = wells.columns.name;
  const test = (heading: string, tests: (well: Well) => Tests): Column<string> => ({
    heading,
    role: "check",
    align: "center",
    value: (_, index) => {
      const findings = tests(wells.row(index)).filter((finding) => finding !== false);
      return f`IF(COUNTA(${wells.typed(index)})=0,"",${verdictOf(findings)})`;
    },
  });
  const tests: Record<string, Column<string>> = {
    filled: test("Filled in", (well) => filled(well, options)),
    identity: test("Name and\nearlier gas", (well) => identity(well, options, names)),
    coal: test("Coal", coal),
    gas: test("Gas content", gas),
    years: test("Years", (well) => years(well, options)),
    ...(project.splitsYears && { day: test("Day", (well) => day(well, project)) }),
  };
  const first = (verdicts: readonly Ref[]): Expression =>
    firstOf(
      verdicts.map((verdict) => [f`${verdict}<>${VERDICTS.pass}`, verdict]),
      VERDICTS.pass,
    );
  sheet.section("Each well's entries");
  return table<string>(sheet, {
    rows: names.area.rows,
    rowKey: (index) => String(index + 1),
    columns: {
      name: { heading: "Well", value: (_, index) => f`${names.cell(index)}&""` },
      ...tests,
      status: {
        heading: "Status",
        role: "check",
        align: "center",
        value: (row) => first(Object.keys(tests).map((key) => row[key])),
      },
    },
  }).columns.status;
}
