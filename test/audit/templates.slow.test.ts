/** The copy of each template, in LibreOffice, against the add-in in the preview's engine. */
import { checkWorkbook, plainCopy, whyStale, type PlainCopy } from "../../audit";
import { cellAt, errorIn } from "../../xlsx/sheet";
import { readWorkbook, type Workbook } from "../../xlsx/workbook";
import { cellAddress, onSheet, parseArea } from "../../xlsx/addresses";
import type { WorkbookDescription } from "../../templates/description";
import { descendants } from "../../xlsx/xml";
import { callsIn } from "../../audit/formulas/syntax";
import type { Book } from "../support/host";
import { agrees, recalculated, valuesIn, withCells } from "../support/libreoffice";
import { describeWith } from "../support/programs";
import { openXmlFaults } from "../support/validator";
import { cellsOf, covers } from "../templates/support/cells";
import { unconfirmedIn } from "./confirmed";
import { EXAMPLES, openExample, SITE } from "./examples";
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

/** The first few of each sheet, with their lengths. */
function longFormulas({ sheets }: Workbook) {
  return sheets.flatMap(({ name, formulas }) =>
    formulas
      .filter(({ formula }) => formula!.text.length > 400)
      .map(
        ({ row, column, formula }) => `${name}!${cellAddress(row, column)} ${formula!.text.length}`,
      )
      .slice(0, 12),
  );
}

interface Trial {
  original: Uint8Array;
  copy: PlainCopy;
  changes: Changes;
  /** The original after the changes. */
  changed: Uint8Array;
}

const trials: Trial[] = [];
const WITH_FIT = EXAMPLES.findIndex(({ title }) => title.endsWith("every source"));
/** The site is too large to be calculated a second time, with other inputs. */
const ALL = [...EXAMPLES, SITE];
const each = describe.each(ALL.map(({ title }, index) => [title, index] as const));

beforeAll(async () => {
  for (const { id, answers } of ALL) {
    const { description, book } = await openExample(id, answers);
    const original = book.xlsx();
    const changes = answers === SITE.answers ? {} : changesTo(description, book);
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
    const { original, copy } = trials[index];
    for (const file of [original, copy.bytes]) {
      const findings = await checkWorkbook(file);
      expect(findings.filter(({ reason }) => !reason.includes('reads "warning: '))).toEqual([]);
    }
  });

  test("no stored result is taken for stale", async () => {
    const { original, copy } = trials[index];
    expect(await whyStale(await readWorkbook(original))).toBeUndefined();
    expect(copy.staleResults).toBe(0);
  });

  test("the copy stores every result, also after the inputs are changed", async () => {
    const { copy, changed } = trials[index];
    expect([copy.unstoredResults, copy.unconfirmed]).toEqual([0, []]);
    expect((await unconfirmedIn(changed)).slice(0, 5)).toEqual([]);
  });

  test("no formula, here or in the copy, is over 400 characters", async () => {
    const { original, copy } = trials[index];
    expect(longFormulas(await readWorkbook(original))).toEqual([]);
    expect(longFormulas(await readWorkbook(copy.bytes))).toEqual([]);
  });

  test("the sheet Working is short enough to read", async () => {
    const { sheets } = await readWorkbook(trials[index].copy.bytes);
    const rows = sheets.find(({ name }) => name === "Working")?.rows ?? [];
    expect(rows.length).toBeLessThan(300);
    expect(rows.filter((row) => row!.cells.length > 12)).toEqual([]);
  });

  test("no call stands in a merged cell", async () => {
    const { sheets } = await readWorkbook(trials[index].original);
    const merged = sheets.flatMap((sheet) =>
      descendants(sheet.root, "mergeCell").flatMap(({ attributes: { ref } }) => {
        const { row, column } = parseArea(ref!)!;
        const calls = callsIn(cellAt(sheet, row, column)?.formula?.text ?? "");
        return calls.length > 0 ? onSheet(sheet.name, ref!) : [];
      }),
    );
    expect(merged).toEqual([]);
  });
});

test("every copy passes the Open XML validator", async () => {
  const copies = trials.map(({ copy }, index) => [`${index}.xlsx`, copy.bytes]);
  expect(await openXmlFaults(Object.fromEntries(copies))).toEqual([]);
}, 600_000);

describeWith("LibreOffice", "recalculated without cached values", () => {
  let results: Workbook[];

  beforeAll(async () => {
    const changed = trials.slice(0, -1).map(({ copy, changes }) => withCells(copy.bytes, changes));
    const copies = trials.map(({ copy }) => copy.bytes);
    const { original, copy } = trials[WITH_FIT];
    const { sheets } = await readWorkbook(original);
    const readings = sheets.find(({ name }) => name === "Mine readings")!;
    const flow = readings.rows.findLast((row) => typeof row?.cells[2]?.value === "number")!
      .cells[2]!;
    const reading = onSheet(readings.name, cellAddress(flow.row, flow.column));
    const refitted = withCells(copy.bytes, { [reading]: Number(flow.value) * 1.01 });
    results = await recalculated(...copies, ...(await Promise.all([...changed, refitted])));
  }, 900_000);

  test("a kept fit that a changed reading has made stale fails the template's own verdict", () => {
    const verdictIn = ({ sheets }: Workbook) =>
      sheets
        .find(({ name }) => name === "Summary")!
        .formulas.map(({ value }) => String(value))
        .find((text) => /^(OK|FAILED|warning|incomplete)\b/.test(text));
    expect(verdictIn(results[WITH_FIT])).toMatch(/^(OK|warning)/);
    expect(verdictIn(results.at(-1)!)).toMatch(/^FAILED/);
  });

  each("%s", (_, index) => {
    test("every cell equals the add-in's", async () => {
      const { original, copy } = trials[index];
      expect(differences(results[index], await readWorkbook(original)).slice(0, 5)).toEqual([]);
      expect(new Set(Object.values(verdicts(results[index], copy)))).toEqual(new Set(["OK"]));
    });

    if (ALL[index] === SITE) return;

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
