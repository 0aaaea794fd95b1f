import {
  amount,
  blanksIn,
  Book,
  cell,
  checkRows,
  EXAMPLE_LABEL,
  f,
  firstOf,
  GWP,
  joined,
  parameter,
  PARAMETER_WIDTHS,
  percent,
  Ref,
  table,
} from "../../templates/kit";
import { linesOf } from "../../templates/kit/layout";
import { Naming } from "../../templates/naming";

const at = (row, column, sheet = "Data") => new Ref(sheet, { row, column, rows: 1, columns: 1 });
const [a, b, c] = [at(0, 0), at(0, 1), at(0, 2)];

describe("formulas", () => {
  test.each([
    [f`${f`${a}+${b}`}*${c}`, "(A1+B1)*C1"],
    [f`${f`${a}*${b}`}+${f`${b}/${c}`}`, "A1*B1+B1/C1"],
    [f`${a}-${f`${b}-${c}`}`, "A1-(B1-C1)"],
    [f`${a}/${f`${b}*${c}`}`, "A1/(B1*C1)"],
    [f`${a}*${f`SUM(${b}+1)`}`, "A1*SUM(B1+1)"],
    [f`${f`${a}>0`}*${() => joined("+", [b, c])}`, "(A1>0)*(B1+C1)"],
    [f`MAX(${[a.fixed, at(1, 1, "Flare (2)"), true]})`, "MAX($A$1,'Flare (2)'!B2,TRUE)"],
    [f`${'say "a+b"'}&${a}`, '"say ""a+b"""&A1'],
    [firstOf([[f`${a}=1`, "one"]], 0), 'IF(A1=1,"one",0)'],
    [joined("+", []), "0"],
  ])("case %#", (formula, text) => expect(formula.textOn("Data")).toBe(text));
});

test("wraps text at spaces and line breaks", () => {
  expect(["", "ab cd", "ab cde", "a\nb", "123456789012"].map((text) => linesOf(text, 5))).toEqual([
    1, 1, 2, 2, 3,
  ]);
});

describe("a second copy of a small example", () => {
  const book = new Book(new Naming(2), true);
  const summary = book.sheet("Summary", { widths: [20, 12, 12] });
  const inputs = book.sheet("Inputs", { widths: PARAMETER_WIDTHS });
  const gwp = parameter(inputs, {
    symbol: "GWP",
    description: "Warming",
    unit: "",
    kind: GWP,
    value: null,
    name: "GWP_CH4",
  });
  const burnt = parameter(inputs, {
    symbol: "Eff",
    description: "Burnt",
    unit: "",
    kind: percent(0),
    value: 0.9,
    role: "default",
    source: "step 6",
  });
  summary.title("Summary");
  summary.row(["Verdict", cell("check", () => f`${verdicts.cell(0)}`, { span: 2 })]);
  table(summary, {
    rows: 2,
    freeze: 1,
    columns: {
      year: { heading: "Year", value: (_, index) => 2030 + index, total: () => "Total" },
      absent: false,
      sent: { heading: "Sent", role: "input", ...amount(1) },
      emitted: {
        heading: "PE",
        ...amount(0),
        value: (row) => f`${row.sent}*(1-${burnt})*${gwp}`,
        total: (column) => f`SUM(${column})`,
      },
    },
  });
  const missing = blanksIn(book.required("input"));
  const verdicts = checkRows(summary, [
    {
      label: "Inputs",
      findings: [{ when: f`${missing}>0`, verdict: "incomplete", says: "fill them" }],
    },
  ]);
  book.record(summary, "demo");
  const { sheets, names } = book.describe();
  const { cells } = sheets[0].blocks[0];

  test("labels the example and refers across sheets", () => {
    expect(cells[1][0]).toBe(EXAMPLE_LABEL);
    expect(cells.slice(5, 7)).toEqual([
      [2031, null, { formula: "=B6*(1-'Inputs (2)'!$D$2)*GWP_CH4_2" }],
      ["Total", null, { formula: "=SUM($C$5:$C$6)" }],
    ]);
    expect(sheets[1].blocks[0].cells[1][4]).toBe("Default: step 6");
  });

  test("validates only typed cells, one range to a column", () => {
    expect(sheets[0].validations.map(({ range }) => range)).toEqual(["B5:B6"]);
    expect(sheets[0].frozen).toEqual({ rows: 4, columns: 1 });
  });

  test("counts the required inputs of every sheet", () => {
    expect(missing.textOn("Summary (2)")).toBe("COUNTBLANK(B5:B6)+COUNTBLANK('Inputs (2)'!D1)");
  });

  test("records the template under the copy's name", () => {
    expect(names[1]).toMatchObject({ name: "Firedamp_template_2", range: "B9:B10" });
    expect([cells[8][1], cells[9][1]]).toEqual(["demo", 2]);
  });
});
