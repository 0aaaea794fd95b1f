import { applyUpdate, readSnapshot, tryUpdate } from "../../../taskpane/excel";
import { leftBehind } from "../../../taskpane/excel/update/leftBehind";
import { openBook, type Book } from "../../support/host";
import { definedNames, failSync, refuse, sheetNames, withCells } from "./fixtures";
import { addOwnThings, BEFORE, PLAN } from "./plan";

let book: Book;
async function open() {
  book = await openBook(BEFORE);
  await addOwnThings(book);
}
beforeEach(open);
afterEach(() => jest.restoreAllMocks());

const layoutOf = (name: string) => book.workbook.findSheet(name)!.layout;
const rules = () => ({
  lists: layoutOf("Mine")
    .validations.map(({ area, rule, alert }) => [area.row, rule!.list!.source, alert!.message])
    .sort(),
  formats: layoutOf("Mine").highlights.map(({ formula }) => formula),
});

/** All that a user could tell apart. */
const state = () => ({
  sheets: book.workbook.sheets.map((sheet) => {
    const cells: unknown[] = [sheet.id, sheet.name];
    book.calculation.run();
    sheet.eachFilled(({ value, source }, ...at) => cells.push([at, value, source?.text]));
    return cells;
  }),
  names: book.workbook.allNames().map(({ name, formula }) => [name, formula]),
  ...rules(),
});

describe("a snapshot", () => {
  test("has what was entered, what it shows, and every name", async () => {
    book.set("C3", [["007", "=1/0", "={1,2}"]]);
    book.type(book.workbook.sheets[0], 3, 2, "5%");
    book.type(book.workbook.sheets[0], 3, 3, "#N/A");
    const { sheets, names } = await readSnapshot();
    const [first] = sheets;
    const across = (read: (row: number, column: number) => unknown, row: number) =>
      [1, 2, 3, 4, 5].map((column) => read(row, column));
    const error = { type: "Error", basicValue: "#DIV/0!" };
    expect([first.rows, first.columns]).toEqual([4, 6]);
    expect(across(first.value, 2)).toEqual([null, "007", error, 1, 2]);
    expect(across(first.content, 2)).toEqual([
      null,
      "007",
      { formula: "=1/0" },
      { formula: "={1,2}" },
      null,
    ]);
    expect([first.content(3, 3), first.numberFormat!(3, 2)]).toEqual([{ formula: "=#N/A" }, "0%"]);
    expect(sheets.map(({ name }) => name)).toEqual(sheetNames(book));
    expect(names).toContainEqual({ name: "Local", formula: "=Inputs!$A$1", scope: "Mine" });
  });
});

describe("a trial", () => {
  test("gives the figures after the update, and changes nothing", async () => {
    const before = state();
    expect(await tryUpdate(PLAN, ["Claim", "Nowhere"])).toEqual(new Map([["Claim", [[3 * 7]]]]));
    expect(state()).toEqual(before);
  });

  test("changes nothing, whichever request fails", async () => {
    const [before, start] = [state(), book.roundTrips.length];
    await tryUpdate(PLAN, ["Claim"]);
    for (let nth = book.roundTrips.length - start; nth > 0; nth--) {
      failSync(book, nth);
      await expect(tryUpdate(PLAN, ["Claim"])).rejects.toThrow("The connection broke.");
      expect(state()).toEqual(before);
    }
  });
});

describe("an update", () => {
  function expectUpdated() {
    expect(sheetNames(book)).toEqual(["Sheet1", "Result", "Notes", "Mine", "Inputs"]);
    expect(definedNames(book).sort()).toEqual(["Amount", "Claim", "Factor", "My_amount"]);
    expect([book.value("Claim"), book.formula("Claim")]).toEqual([21, "=Factor*Inputs!A3"]);
    expect(book.values("Mine!A1:A5").flat()).toEqual([21, 7, 70, 700, 7000]);
    expect(book.errors()).toEqual([]);
  }

  test("leaves the user's cells, names and rules pointing at the same quantities", async () => {
    const outcome = await applyUpdate(PLAN, { plannedFrom: await readSnapshot() });
    expectUpdated();
    expect(rules()).toEqual({
      lists: [
        [0, "=Inputs!$A$3", "Pick the amount."],
        [1, "yes,no", "Yes or no."],
      ],
      formats: ["=#REF!>0", "=A1>Inputs!$A$3"],
    });
    expect(outcome).toMatchObject({
      addedSheets: ["Result", "Inputs"],
      skipped: [],
      warnings: [
        'Correct a conditional format on "Mine": it used cells that have no place any more.',
      ],
    });
    expect([layoutOf("Notes").visibility, book.workbook.selection.sheet.name]).toEqual([
      "Hidden",
      "Result",
    ]);
  });

  test("happens whole or not at all, whichever request fails", async () => {
    const start = book.roundTrips.length;
    await applyUpdate(PLAN);
    const outcomes: string[] = [];
    for (let nth = book.roundTrips.length - start; nth > 0; nth--) {
      await open();
      const before = state();
      failSync(book, nth);
      const outcome = await applyUpdate(PLAN).then(
        () => "whole",
        ({ message }) => message,
      );
      if (outcome === "whole") expectUpdated();
      else expect([outcome, state()]).toEqual(["The connection broke.", before]);
      outcomes.push(outcome);
    }
    expect(new Set(outcomes).size).toBe(2);
  });

  test.each([
    ["renaming a sheet", "Worksheet", "name", 4, /^Excel refused renaming "Firedamp new 1"/],
    ["the user's formula", "Range", "formulas", "=Inputs!A", /formula of A2 on "Mine"/],
    ["a new cell", "Range", "formulas", "=Factor*", /content of A1 on "Result"/],
  ] as const)("is undone if Excel refuses %s", async (_, type, member, which, message) => {
    const before = state();
    refuse(type, member, which);
    await expect(applyUpdate(PLAN)).rejects.toThrow(message);
    expect(state()).toEqual(before);
  });

  test("is undone if it is cancelled", async () => {
    const [before, controller] = [state(), new AbortController()];
    const work = { signal: controller.signal, onProgress: () => controller.abort() };
    await expect(applyUpdate(PLAN, work)).rejects.toMatchObject({ name: "AbortError" });
    expect(state()).toEqual(before);
  });

  test("does not touch the old sheets until the new ones are written", async () => {
    const seen = new Set<string>();
    await applyUpdate(PLAN, {
      onProgress: (done) =>
        done < 1 && seen.add(`${book.formula("Mine!A2")} ${book.value("Claim")}`),
    });
    expect([...seen]).toEqual(["=Inputs!A1 14"]);
  });

  test.each<[string, () => unknown]>([
    ["Inputs!A1", () => book.set("Inputs!A1", 8)],
    ["Mine!D9", () => book.set("Mine!D9", "=Inputs!A1")],
    ["its sheets", () => book.add(withCells([[1]]))],
    ["its defined names", () => book.workbook.addName({ name: "Late", formula: "=Inputs!$A$1" })],
  ])("is refused if %s changed after the plan was made", async (place, change) => {
    const plannedFrom = await readSnapshot();
    await change();
    const before = state();
    await expect(applyUpdate(PLAN, { plannedFrom })).rejects.toThrow(`prepared (${place})`);
    expect(state()).toEqual(before);
  });

  test.each(["Inputs", "Mine"])("is refused if %s is protected", async (name) => {
    book.workbook.findSheet(name)!.isProtected = true;
    await expect(applyUpdate(PLAN)).rejects.toThrow(`The sheet "${name}" is protected`);
  });

  test("passes over a protected sheet that it need not change", async () => {
    book.workbook.sheets[0].isProtected = true;
    const { warnings } = await applyUpdate(PLAN, { plannedFrom: await readSnapshot() });
    expectUpdated();
    expect(warnings).toContain(
      'Excel did not show Firedamp the data validation on "Sheet1". Look there for #REF!.',
    );
  });

  test("keeps its requests small when thousands of the user's formulas follow", async () => {
    const cellEdits = Array.from({ length: 3000 }, (_, row) => ({
      sheet: "Sheet1",
      row,
      column: 0,
      formula: "=Inputs!A3",
    }));
    book.set(
      "A1",
      cellEdits.map(() => ["=Inputs!A1"]),
    );
    await applyUpdate({ ...PLAN, cellEdits });
    expect(new Set(book.values("A1:A3000").flat())).toEqual(new Set([7]));
    expect(Math.max(...book.roundTrips.map(({ sent }) => sent))).toBeLessThan(1e6);
  });

  test("says beforehand what it will leave behind", async () => {
    expect(await leftBehind(book.xlsx(), PLAN)).toEqual([]);
    const size = { left: 0, top: 0, width: 9, height: 9 };
    layoutOf("Inputs").pictures.push({ png: new Uint8Array(8), ...size });
    layoutOf("Mine").links.push({ row: 0, column: 0, location: "Inputs!A1" });
    expect(await leftBehind(book.xlsx(), PLAN)).toEqual([
      expect.stringContaining('keep these from "Inputs": 1 picture.'),
      "After the update, choose again the cells that a link on Mine refers to.",
    ]);
  });
});
