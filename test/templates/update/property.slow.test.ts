import fc from "fast-check";
import { InputError } from "../../../src/errors";
import { TEMPLATES } from "../../../templates";
import type { WorkbookDescription } from "../../../templates/description";
import { BookMap, daysIn, isEntry } from "../../../templates/record";
import { itemAt } from "../../../templates/record/map";
import {
  describeBeside,
  type Answers,
  type Question,
  type Template,
} from "../../../templates/template";
import { settledAnswers } from "../../../taskpane/ui/templates/answers";
import "../../support/seed";
import { cellsOf } from "../support/cells";
import { differences, Paper } from "./paper";

const RUNS = Number(process.env.RUNS ?? 8);
const FILLED_LIST_ROWS = 3;

const DEVICES = [
  { name: "Engine 1", kind: "engine" },
  { name: "Engine 2", kind: "engine", grain: "days", heat: true },
  { name: "Flare", kind: "flare" },
  { name: "Boiler", kind: "boiler", grain: "months", gas: "tonnes" },
  { name: "Own use", kind: "import", grain: "years" },
];
/** Few values, so that two sets of answers often share their days. */
const VALUES: Record<string, fc.Arbitrary<any>> = {
  start: fc.constantFrom("2027-12-29", "2027-12-29", "2027-12-31"),
  end: fc.constantFrom("2027-12-31", "2028-01-02", "2028-01-03"),
  periods: fc.constantFrom([], [], [{ end: "2027-12-31" }], [{ end: "2028-01-01" }]),
  devices: fc.subarray(DEVICES),
  years: fc.integer({ min: 1, max: 3 }),
  wells: fc.integer({ min: 1, max: 3 }),
  assessmentYears: fc.integer({ min: 2, max: 4 }),
  span: fc.constant("days"),
  recentClosure: fc.constant(false),
  example: fc.constant(false),
};

function answerTo(question: Question): fc.Arbitrary<any> {
  if (question.id in VALUES) return VALUES[question.id];
  if (question.kind === "yesNo") return fc.boolean();
  if (question.kind !== "one" && question.kind !== "several") return fc.constant(question.initial);
  const values = question.choices.map(({ value }) => value);
  return question.kind === "one"
    ? fc.constantFrom(...values)
    : fc.subarray(values, { minLength: 1 });
}

function isAccepted(template: Template, answers: Answers): boolean {
  try {
    return describeBeside(template, answers) !== undefined;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Answers, and others that differ from them in some questions. */
function pairsFor(template: Template): fc.Arbitrary<Answers[]> {
  const all = Object.fromEntries(template.questions.map((one) => [one.id, answerTo(one)]));
  return fc
    .tuple(fc.record(all), fc.record(all), fc.subarray(Object.keys(all)))
    .map(([a, b, ids]) => [a, { ...a, ...Object.fromEntries(ids.map((id) => [id, b[id]])) }])
    .map((pair) => pair.map((answers) => settledAnswers(template, answers)))
    .filter((pair) => pair.every((answers) => isAccepted(template, answers)));
}

/** Every cell that the user can fill, with what it means in words. */
function entriesOf({ layout = [] }: WorkbookDescription) {
  return layout.flatMap(({ key, name, bands }) =>
    bands.flatMap((band) => {
      const rows = band.kind === "list" ? Math.min(band.rows, FILLED_LIST_ROWS) : band.rows;
      return band.slots.filter(isEntry).flatMap((slot) =>
        Array.from({ length: rows }, (_, index) => {
          const parts = [key, band.key, itemAt(band, band.row + index)!, slot.key];
          const days = parts.slice(2).map(daysIn).find(Boolean);
          // A rate is one quantity, whichever days of its year it is given for.
          const what = parts.map((part) => (daysIn(part) ? part.slice(0, 4) : part)).join("|");
          const place = [name, band.row + index, slot.column] as const;
          return { id: parts.join("|"), what, days, isRate: slot.isRate, place };
        }),
      );
    }),
  );
}

describe.each(TEMPLATES.map((template) => [template.id, template] as const))(
  "%s",
  (_, template) => {
    test("filled and then updated, it is as if made with the new answers and filled; a second update changes nothing", () => {
      const holds = ([a, b]: Answers[]) => {
        const [first, second] = [a, b].map((answers) => describeBeside(template, answers));
        const [updated, expected] = [new Paper(first), new Paper(second)];
        const typed = entriesOf(first);
        const ids = new Set(typed.map(({ id }) => id));
        for (const { place, what } of typed) updated.put(...place, `typed ${what}`);
        for (const { place, id, what, days, isRate } of entriesOf(second)) {
          const sharesDays = (old: (typeof typed)[number]) =>
            old.what === what && old.days!.from <= days!.to && days!.from <= old.days!.to;
          if (ids.has(id) || (isRate && days && typed.some(sharesDays)))
            expected.put(...place, `typed ${what}`);
        }

        updated.update(b);
        const others = /^(Kept by|Firedamp record)/;
        expect(differences(updated.cells(others), expected.cells(others))).toEqual([]);
        const everywhere = new Set(updated.cells().values());
        const lost = typed.filter(({ what }) => !everywhere.has(JSON.stringify(`typed ${what}`)));
        expect(lost.slice(0, 3)).toEqual([]);

        const once = updated.cells();
        updated.update();
        expect(differences(updated.cells(), once)).toEqual([]);

        // A key that only its order tells from another would pass to a stranger.
        const map = new BookMap(second.layout!);
        const unkeyed = second.sheets.flatMap((sheet) =>
          cellsOf(sheet)
            .filter(({ role }) => ["input", "optional", "default"].includes(role ?? ""))
            .map((cell) => ({ cell, key: map.keyAt({ sheet: sheet.name, ...cell }) }))
            .filter(({ key }) => !key || /#\d/.test(key.row) || key.row === "row")
            .map(({ cell }) => cell.address),
        );
        expect(unkeyed.slice(0, 3)).toEqual([]);
      };
      fc.assert(fc.property(pairsFor(template), holds), { numRuns: RUNS, endOnFailure: true });
    });
  },
);
