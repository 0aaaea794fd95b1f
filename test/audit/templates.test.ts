/** The copy of each template, in LibreOffice, against the add-in in the preview's engine. */
import { checkWorkbook, plainCopy, type PlainCopy } from "../../audit";
import { cellAt, errorIn } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import type { WorkbookDescription } from "../../templates/description";
import type { Book } from "../support/host";
import { agrees, recalculated, valuesIn, withCells } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { cellsOf, covers } from "../templates/support/cells";
import { EXAMPLES, openExample } from "./examples";
import { laterFunctions } from "./portable";
import { repairsFor } from "./repairs";

type Changes = Record<string, number | string | null>;

/** Around the 20 and 40 minutes at which a flare earns its efficiency. */
const MINUTES = [0, 19, 20, 21, 39, 40, 41, 60];

/** Every measured input is changed: wells move, hours cross their thresholds, some go blank. */
function changesTo({ sheets, names }: WorkbookDescription, book: Book): Changes {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const changes: Changes = {};
  // A change of the fit's readings fails its check by design, and has a test of its own.
  for (const sheet of sheets.filter(({ name }) => !/readings|Panels/i.test(name))) {
    for (const { address, row, column, content, role } of cellsOf(sheet)) {
      if (typeof content !== "number" || !["input", "optional", "default"].includes(role!))
        continue;
      const rule = sheet.validations.findLast(({ range }) => covers(range, row, column))?.rule;
      const isDate = content > 30_000 && content < 50_000;
      const isCount = Number.isInteger(content) && (content <= 60 || Math.abs(content - 2030) < 90);
      if (isDate || isCount || (rule && rule.kind !== "decimal")) continue;
      // A well's entries shrink together, so that its de-stressed coal stays within its coal.
      const factor = sheet.name === "Wells" ? 0.99 - row / 200 : 0.9 + 0.1 * random();
      changes[address] = Math.max(content * factor, rule?.min ?? -Infinity);
    }
  }
  const change = (name: RegExp, to: (old: any, index: number) => Changes[string]) => {
    for (const defined of names.filter((each) => name.test(each.name))) {
      const { area } = book.workbook.locate(defined.name);
      book.values(defined.name).forEach(([old], index) => {
        const address = onSheet(defined.sheet, cellAddress(area.row + index, area.column));
        if (old !== null && !book.formula(address)) changes[address] = to(old, index);
      });
    }
  };
  // The fit's readings are corrected to this pressure.
  change(/^P_mean$/, (pressure) => pressure);
  change(/^Wells_x$/, (x, well) => x + 45 * (well - 2));
  change(/^Wells_y$/, (y, well) => y - 30 * (well % 3));
  change(/^Wells_reached$/, (year, well) => year - (well % 2));
  change(/_minutes_(hot|lit|flame|on)$/, (_, hour) => MINUTES[hour % MINUTES.length]);
  change(/_within_limits$/, (_, hour) => (hour % 3 ? "yes" : "no"));
  change(/^Flare_flow$/, (flow, hour) => (hour % 17 ? flow * 1.1 : null));
  return changes;
}

/** Every cell of `expected` that `actual` does not match. */
function differences(actual: Workbook, expected: Workbook) {
  return expected.sheets.flatMap((sheet, index) =>
    sheet.rows.flatMap((row) =>
      row!.cells.flatMap((cell) => {
        const { row, column, value } = cell!;
        const other = cellAt(actual.sheets[index], row, column)?.value;
        const [addIn, copy] = [errorIn(value) ?? value, errorIn(other) ?? other];
        const at = onSheet(sheet.name, cellAddress(row, column));
        return agrees(copy, addIn) ? [] : [{ at, addIn, copy }];
      }),
    ),
  );
}

/** The live verdicts at the top of the list, by their labels. */
function verdicts(workbook: Workbook, { listSheet }: PlainCopy) {
  const rows = valuesIn(workbook, `'${listSheet}'!A1:B12`);
  return Object.fromEntries(rows.filter(([, verdict]) => /^(OK|FAILED|changed)$/.test(verdict)));
}

interface Trial {
  original: Uint8Array;
  copy: PlainCopy;
  changes: Changes;
  /** The original after the changes. */
  changed: Uint8Array;
}

const trials: Trial[] = [];
const each = describe.each(EXAMPLES.map(({ title }, index) => [title, index] as const));

beforeAll(async () => {
  for (const { id, answers } of EXAMPLES) {
    const { description, book } = await openExample(id, answers);
    const original = book.xlsx();
    const changes = changesTo(description, book);
    for (const [address, value] of Object.entries(changes)) book.set(address, value);
    trials.push({ original, copy: await plainCopy(original), changes, changed: book.xlsx() });
  }
}, 900_000);

each("%s", (_, index) => {
  test("every call becomes formulas, and only a fit keeps values", () => {
    const { calls } = trials[index].copy;
    const others = calls.filter(
      ({ name, outcome }) => outcome !== (name === "AMM.FIT" ? "kept" : "converted"),
    );
    expect(calls.length).toBeGreaterThan(0);
    expect(others).toEqual([]);
  });

  test("the copy needs no repair, and no function later than Excel 2016", async () => {
    const { original, copy } = trials[index];
    expect(repairsFor(copy.bytes)).toEqual([]);
    const [before, after] = [await readWorkbook(original), await readWorkbook(copy.bytes)];
    expect(laterFunctions(after, before)).toEqual([]);
  });

  test("the check finds nothing but the warnings that the template itself shows", async () => {
    const findings = await checkWorkbook(trials[index].original);
    expect(findings.filter(({ reason }) => !reason.includes('reads "warning: '))).toEqual([]);
  });
});

describeWith("LibreOffice", "recalculated without cached values", () => {
  let results: Workbook[];

  beforeAll(async () => {
    const changed = trials.map(({ copy, changes }) => withCells(copy.bytes, changes));
    const copies = trials.map(({ copy }) => copy.bytes);
    results = await recalculated(...copies, ...(await Promise.all(changed)));
  }, 900_000);

  each("%s", (_, index) => {
    test("every cell equals the add-in's", async () => {
      const { original, copy } = trials[index];
      expect(differences(results[index], await readWorkbook(original)).slice(0, 5)).toEqual([]);
      expect(new Set(Object.values(verdicts(results[index], copy)))).toEqual(new Set(["OK"]));
    });

    test("and still does after the inputs are changed in both", async () => {
      const { copy, changes, changed } = trials[index];
      const [actual, expected] = [results[trials.length + index], await readWorkbook(changed)];
      expect(differences(actual, expected).slice(0, 5)).toEqual([]);
      // The results moved, and did not just turn into "incomplete".
      const moved = differences(results[index], expected).filter(({ at }) => !(at in changes));
      expect(moved.length).toBeGreaterThan(10);
      expect(moved.filter(({ addIn }) => addIn === "incomplete").slice(0, 3)).toEqual([]);
      const { "Results are the add-in's": tieOut, ...others } = verdicts(actual, copy);
      expect([tieOut, ...new Set(Object.values(others))]).toEqual(["changed", "OK"]);
    });
  });
});
