/** The verifier's copy of an overlap, after a user has redrawn the plan in it. */
import fc from "fast-check";
import { plainCopy } from "../../../audit";
import { book, spilling } from "../../audit/book";
import { values } from "../../support/cells";
import { recalculated, valuesIn, withCells } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";
import { mover, named, outline, real, rectangle, SURVEY, zone } from "../../src/wells/plans";

interface Scene {
  panels: unknown[][];
  /** x, y and radius. */
  wells: number[][];
}

const WELLS = 6;
const scene = (maxLength: number) =>
  fc
    .tuple(
      fc.array(outline, { minLength: 1, maxLength }),
      fc.array(zone, { minLength: WELLS, maxLength: WELLS }),
      fc.oneof(fc.constant(0), real(0, 6)),
      fc.constantFrom([0, 0], SURVEY),
      fc.boolean(),
    )
    .map(([outlines, zones, angle, origin, isToCentimetres]): Scene => {
      const move = (point: number[]) =>
        mover(angle, origin)(point).map((m) => (isToCentimetres ? Math.round(m * 100) / 100 : m));
      return {
        panels: named(...outlines.map((corners) => corners.map(move))),
        wells: zones.map(({ well, radius }) => [...move(well), radius]),
      };
    });

const wells = Array.from({ length: WELLS }, (_, well) => [30 * well, 40, 60]);
const square = { panels: named(rectangle(10, 10, 100, 100)), wells };
const redrawn = (panels: unknown[][]): [Scene, Scene] => [square, { panels, wells }];
const bars = [20, 60, 100, 140].flatMap((at) => [
  rectangle(at, 1, 9, 200),
  rectangle(1, at, 200, 9),
]);

const CHANGES = fc.sample(fc.tuple(scene(4), scene(3)), Number(process.env.CASES ?? 8));
const VOID: Record<string, [Scene, Scene]> = {
  "an outline comes to cross itself": redrawn([0, 2, 1, 3].map((at) => square.panels[at])),
  "a panel's rows are parted": redrawn(square.panels.toSpliced(2, 0, [])),
  "the panels cut each other too often": redrawn(named(...bars)),
  "a corner is typed far below the rest": redrawn([
    ...square.panels,
    ...Array(60).fill([]),
    ["X", 1, 2],
  ]),
};
const TRIALS = [...CHANGES, ...Object.values(VOID)];
const ROWS = 1000;

function addIn({ panels, wells }: Scene) {
  const [x, y, radius] = [0, 1, 2].map((at) => wells.map((well) => [well[at]]));
  return values("ACM.OVERLAP", x, y, radius, panels).map((area) => [expect.closeTo(area, 5)]);
}

function typed(sheet: string, before: Scene, after: Scene) {
  const rows = Math.max(before.panels.length, after.panels.length);
  const panels = Array.from({ length: rows }, (_, row) => after.panels[row] ?? []);
  const cells = (grid: unknown[][], letters: string) =>
    grid.flatMap((line, row) =>
      [...letters].map((letter, at) => [`${sheet}!${letter}${row + 1}`, line[at] ?? null]),
    );
  return [...cells(after.wells, "ABC"), ...cells(panels, "FGH")];
}

test("a plan too large to lay out keeps its value, and says why", async () => {
  const panels = named(...Array.from({ length: 120 }, (_, at) => rectangle(20 * at, 1, 9, 9)));
  const call = spilling("ACM.OVERLAP(5,5,30,F1:H480)", "A1");
  const { calls } = await plainCopy(book({ Plan: { A1: call, F1: panels } }));
  expect(calls).toMatchObject([{ outcome: "kept", note: expect.stringMatching(/400 corners/) }]);
});

describeWith("LibreOffice", "the working of a well on the boundary", () => {
  test("a quarter of the zone is inside at a corner, and half on a side, with no caps", async () => {
    const call = spilling("ACM.OVERLAP(A1:A3,B1:B3,10,F1:H4)", "D1:D3");
    const places = [
      [10, 10],
      [110, 110],
      [60, 10],
    ];
    const copy = await plainCopy(book({ Plan: { A1: places, D1: call, F1: square.panels } }));
    const [opened] = await recalculated(copy.bytes);
    const last = opened.sheets.find(({ name }) => name === "Working, overlaps")!.rows.length;
    expect(valuesIn(opened, `'Working, overlaps'!D${last - 2}:F${last}`)).toEqual(
      [0.25, 0.25, 0.5].map((part) =>
        [part, 0, part * Math.PI * 100].map((n) => expect.closeTo(n, 9)),
      ),
    );
  }, 600_000);
});

describeWith("LibreOffice", "ACM.OVERLAP as native formulas", () => {
  let results: unknown[][][][];
  let outcomes: string[];

  beforeAll(async () => {
    const sheets = TRIALS.map(([{ wells, panels }], trial) => {
      const rows = trial < CHANGES.length ? 36 : ROWS;
      const call = `ACM.OVERLAP(A1:A${WELLS},B1:B${WELLS},C1:C${WELLS},F1:H${rows})`;
      return [`Plan_${trial}`, { A1: wells, D1: spilling(call, `D1:D${WELLS}`), F1: panels }];
    });
    const copy = await plainCopy(book(Object.fromEntries(sheets)));
    outcomes = copy.calls.map(({ outcome }) => outcome);
    const changes = TRIALS.flatMap((scenes, trial) => typed(`Plan_${trial}`, ...scenes));
    const books = await recalculated(
      copy.bytes,
      await withCells(copy.bytes, Object.fromEntries(changes)),
    );
    results = books.map((each) =>
      TRIALS.map((_, trial) => valuesIn(each, `Plan_${trial}!D1:D${WELLS}`)),
    );
  }, 600_000);

  test("keeps no value, even over a range of 1,000 rows", () => {
    expect(outcomes).toEqual(TRIALS.map(() => "converted"));
  });

  test("agrees with the add-in on slanted panels that overlap and share edges", () => {
    expect(results[0]).toEqual(TRIALS.map(([before]) => addIn(before)));
  });

  test("agrees after wells, radii and panels are all replaced", () => {
    expect(results[1].slice(0, CHANGES.length)).toEqual(CHANGES.map(([, after]) => addIn(after)));
  });

  test.each(Object.keys(VOID).map((title, at) => [title, at] as const))(
    "gives no number once %s",
    (_, at) => {
      expect(results[1][CHANGES.length + at]).toEqual(Array(WELLS).fill(["#N/A"]));
    },
  );
});
