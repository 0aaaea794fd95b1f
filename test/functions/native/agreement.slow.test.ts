/** `ONLY=ACM_RADIUS,AMM` tries only the functions whose ids start so; `CASES=500` tries more. */
import { readdirSync } from "node:fs";
import { plainCopy, type PlainCopy } from "../../../audit";
import { readWorkbook, type Workbook } from "../../../xlsx/workbook";
import { NATIVE_FORMS } from "../../../functions/native/forms";
import { FUNCTIONS } from "../../../functions/registry";
import { onSheet } from "../../../xlsx/addresses";
import { book } from "../../audit/book";
import { laterFunctions } from "../../audit/portable";
import { agrees, recalculated, valuesIn, withCells } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";
import type { Cases } from "./cases";
import { layOut, type Trial } from "./layout";

const CASES: Record<string, Cases> = Object.assign(
  {},
  ...readdirSync(__dirname)
    .filter((file) => file.endsWith(".cases.ts"))
    .map((file) => jest.requireActual(`./${file}`)),
);
const wanted = process.env.ONLY?.split(",") ?? [""];
const ids = Object.keys(FUNCTIONS).filter((id) => wanted.some((start) => id.startsWith(start)));

test("every function has a native form", () => {
  expect(ids.filter((id) => !NATIVE_FORMS[id])).toEqual([]);
  expect(Object.keys(NATIVE_FORMS).filter((id) => !FUNCTIONS[id])).toEqual([]);
});

test("every function has cases for its native form", () => {
  expect(ids.filter((id) => !CASES[id])).toEqual([]);
});

const sheets = ids
  .filter((id) => CASES[id] && NATIVE_FORMS[id])
  .map((id) => ({ id, ...layOut(id, CASES[id]) }));
let copy: PlainCopy;

beforeAll(async () => {
  copy = await plainCopy(book(Object.fromEntries(sheets.map(({ id, cells }) => [id, cells]))));
});

test("the forms use only functions that Excel 2016 and LibreOffice both have", async () => {
  expect(laterFunctions(await readWorkbook(copy.bytes))).toEqual([]);
});

test("no call keeps its value for want of a formula", () => {
  expect(copy.calls.filter(({ note }) => note.includes("no native formula")).slice(0, 3)).toEqual(
    [],
  );
});

function differences(result: Workbook, trials: Trial[], expectedOf: (trial: Trial) => unknown[][]) {
  const wrong = trials.flatMap((trial) => {
    const [actual, expected] = [valuesIn(result, trial.reference), expectedOf(trial)];
    const isSame = expected.every((row, r) => row.every((cell, c) => agrees(actual[r][c], cell)));
    const [args, addIn, native] = [trial.args, expected, actual].map((each) =>
      JSON.stringify(each),
    );
    return isSame ? [] : [{ at: trial.reference, formula: trial.formula, args, addIn, native }];
  });
  return wrong.slice(0, 3);
}

describeWith("LibreOffice", "native forms, recalculated", () => {
  let asConverted: Workbook;
  let afterChange: Workbook;

  beforeAll(async () => {
    const changes = sheets.flatMap(({ trials }) => trials.map(({ changed }) => changed?.cells));
    const changed = await withCells(copy.bytes, Object.assign({}, ...changes));
    [asConverted, afterChange] = await recalculated(copy.bytes, changed);
  }, 600_000);

  describe.each(sheets)("$id", ({ id, trials }) => {
    test("agrees with the add-in", () => {
      const refused = trials.filter(({ expected }) => expected[0][0] === "#VALUE!");
      expect(refused.length).toBeLessThanOrEqual(trials.length / 2);
      expect(differences(asConverted, trials, ({ expected }) => expected)).toEqual([]);
    });

    const title =
      "agrees after inputs change, unless a kept value's check fails or the layout is void";
    test(title, () => {
      const keepsValues = copy.calls.some(
        (call) => call.outcome === "kept" && call.place.startsWith(onSheet(id, "")),
      );
      const live = trials.filter(
        ({ changed, reference }) => changed && valuesIn(afterChange, reference)[0][0] !== "#N/A",
      );
      expect(live.length).toBeGreaterThan(0);
      const compared = keepsValues
        ? live.filter(({ changed }) => !Object.keys(changed!.cells)[0])
        : live;
      expect(differences(afterChange, compared, ({ changed }) => changed!.expected)).toEqual([]);
    });
  });

  test("every check on the list of calls passes", () => {
    const list = asConverted.sheets.find(({ name }) => name === copy.listSheet)!;
    const rows = valuesIn(asConverted, `'${list.name}'!A1:G${list.rows.length}`);
    const failed = rows.filter((row) => ![null, "OK", "Check"].includes(row[6]));
    expect(failed.slice(0, 5)).toEqual([]);
  });
});
