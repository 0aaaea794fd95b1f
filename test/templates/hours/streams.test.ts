import { serialOf } from "../../../src/dates";
import { addFlareHours, addOxidiserHours } from "../../../templates/hours";
import { Book, f } from "../../../templates/kit";
import { Naming } from "../../../templates/naming";
import { openBook } from "../../support/host";
import { column, fill } from "./support";

const first = serialOf(2030, 12, 30);
const options = { period: { first, last: first + 2 }, referenceC: 20, density: 0.67 };

/** A workbook whose sheet "Ask" has sent, missing and unburnt for 31 December to 2 January. */
async function asking(add, isExample = false) {
  const book = new Book(new Naming(1), isExample);
  const sheet = book.sheet("Ask", { widths: [10] });
  const hours = add(book);
  const [from, to] = [first + 1, first + 3];
  const unburnt = hours.unburnt(from, to);
  sheet.row([hours.sent(from, to), hours.missing(from, to), unburnt, hours.isIncomplete]);
  return openBook(book.describe());
}

const flareHours = (book) =>
  addFlareHours(book, { ...options, flare: { tool: "v01", option: "open" }, gwp: () => f`25` });

test("sums whole days, and counts hours beyond the sheet as missing", async () => {
  const book = await asking(flareHours);
  expect(book.value("Ask!D1")).toBe(true);
  fill(book, "Flare", Array(71).fill({ flow: 1000, ch4: 0.5, minutes_flame: 60 }));
  const [sent, missing, unburnt, isIncomplete] = book.values("Ask!A1:D1")[0] as any[];
  expect(sent).toBeCloseTo(47 * 0.335, 10);
  expect(unburnt).toBeCloseTo(sent / 2, 10);
  expect([missing, isIncomplete]).toEqual([25, false]);

  book.set("'Flare meters'!A6", [[first, null, 0.02]]);
  expect(book.value("Ask!A1")).toBeCloseTo(47 * 0.335 * 0.98, 10);
});

test("a refused reading never leaves a smaller sum", async () => {
  const book = await asking(flareHours);
  fill(book, "Flare", [{ flow: 1000, ch4: 50 }]);
  expect(book.value("Ask!A1")).toBe("#VALUE!");
});

test("an oxidiser's hour without an exhaust reading oxidises nothing", async () => {
  const book = await asking((book) => addOxidiserHours(book, options));
  const air = { flow: 100_000, ch4: 0.005 };
  fill(
    book,
    "Oxidiser",
    [0.0002, null, 0, 0.005].map((exhaust_share) => ({ ...air, exhaust_share })),
  );
  expect(column(book, "Oxidiser_efficiency", 4)).toEqual([expect.closeTo(0.96, 12), 0, 0, 0]);
  expect(column(book, "Oxidiser_reason", 4)).toEqual([
    "as measured",
    "a reading is blank",
    "exhaust reads 0: not measured",
    "nothing oxidised",
  ]);
});

test("the made-up example sends about what is asked for", async () => {
  const book = await asking(
    (book) => addOxidiserHours(book, { ...options, exampleTonnesPerYear: 3650 }),
    true,
  );
  expect(book.errors()).toEqual([]);
  expect(Math.abs(book.value("Ask!A1") / 20 - 1)).toBeLessThan(0.15);
});
