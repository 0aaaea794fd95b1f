/** What the check finds in a template's own cells. */
import { checkWorkbook, plainCopy } from "../../audit";
import { TEMPLATES } from "../../templates";
import { describeBeside } from "../../templates/template";
import { openBook, type Book } from "../support/host";
import { cellsOf, type DescribedCell } from "../templates/support/cells";
import { readFileSync } from "node:fs";
import { readWorkbook } from "../../xlsx/workbook";
import { cellAddress } from "../../xlsx/addresses";
import { withCells } from "../support/libreoffice";

describe("a template", () => {
  const template = TEMPLATES.find(({ id }) => id === "acm0008-v08")!;
  const description = describeBeside(template, { example: true, years: 3 });
  const cellOn = (name: string, test: (cell: DescribedCell) => unknown) =>
    cellsOf(description.sheets.find((sheet) => sheet.name === name)!).filter(test);
  const isNumber = ({ role, content }: DescribedCell) =>
    role === "input" && typeof content === "number";
  const [input] = cellOn("Inputs", isNumber);
  const [source] = cellOn("Inputs", ({ role, content }) => role === "source" && content);
  // The middle year of a row.
  const calculated = cellOn("Calculation", ({ formula }) => formula?.includes("ACM.BEMR"))[1];
  const [total] = cellOn("Summary", ({ role, formula }) => role === "total" && formula);

  let example: Book;
  beforeAll(async () => (example = await openBook(description)));

  test.each<[string, DescribedCell, any, string]>([
    ["a number over a formula", calculated, 1234, "overwritten-formula"],
    ["a formula that is only a number", calculated, "=1200+34", "overwritten-formula"],
    ["another formula", calculated, "=1200+ROW()", "overwritten-formula"],
    ["a cleared formula", calculated, null, "overwritten-formula"],
    ["text over a total", total, "OK", "overwritten-formula"],
    ["a cleared input", input, null, "missing-input"],
    ["an input as text", input, "1200", "number-as-text"],
    ["a cleared source", source, null, "missing-source"],
  ])("%s", async (_, { address, content }, entry, kind) => {
    example.set(address, entry);
    const findings = await checkWorkbook(example.xlsx());
    example.set(address, content);
    const others = findings.filter((finding) => !finding.kind.endsWith("-check"));
    expect(others.map((each) => `${each.kind} ${each.sheet}!${each.cell}`)).toEqual([
      `${kind} ${address}`,
    ]);
  });

  test("its cells are known from the record, whatever their colours, in the copy too", async () => {
    const { parts, part } = await readWorkbook(example.xlsx());
    const [{ target }] = parts.relations(part, "styles");
    const xml = parts.text(target);
    parts.edit(target, [
      { start: 0, end: xml.length, text: xml.replace(/rgb="\w+"/g, 'rgb="FF777777"') },
    ]);
    const grey = await parts.save(() => undefined);
    for (const file of [grey, (await plainCopy(grey)).bytes]) {
      const findings = await checkWorkbook(await withCells(file, { [calculated.address]: 1234 }));
      const typed = findings.filter(({ kind }) => kind === "overwritten-formula");
      expect(typed.map(({ sheet, cell }) => `${sheet}!${cell}`)).toEqual([calculated.address]);
    }
  });

  test("of format 1 is known by its colours, and its copy gains no finding", async () => {
    const saved = readFileSync(`${__dirname}/../compatibility/fixtures/acm0008-v08.format1.xlsx`);
    const { sheets } = await readWorkbook(saved);
    const { row, column } = sheets.find(({ name }) => name === "Calculation")!.formulas[40];
    const cell = cellAddress(row, column);
    const typed = await withCells(saved, { [`Calculation!${cell}`]: 1234 });
    expect(await checkWorkbook(typed)).toContainEqual(
      expect.objectContaining({ kind: "overwritten-formula", cell }),
    );
    const findings = await checkWorkbook((await plainCopy(saved)).bytes);
    // Its wells earn more than in today's template, and its flare's height was never asked.
    const kinds = ["overstated-claim", "overstated-claim", "open-question"];
    expect(findings.map(({ kind }) => kind)).toEqual(kinds);
    expect(findings).toEqual(await checkWorkbook(saved));
  });

  test.each(TEMPLATES)(
    "$id, still empty, lacks inputs and sources, and nothing else",
    async (empty) => {
      const answers = { years: 2, span: "days", start: "2027-12-30", end: "2028-01-02" };
      const findings = await checkWorkbook((await openBook(describeBeside(empty, answers))).xlsx());
      const expected = ["missing-input", "missing-source", "open-check"];
      expect(findings.filter(({ kind }) => !expected.includes(kind))).toEqual([]);
      // The flare lacks only its hours, which its own check counts.
      expect(findings[0].kind).toBe(empty.id === "flare" ? "open-check" : "missing-input");
      expect(findings.map(({ reason }) => reason).join()).toContain('reads "incomplete');
    },
  );
});
