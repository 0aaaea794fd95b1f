import { serialOf, serialOfIso } from "../../../src/dates";
import { FLARE_TEMPLATE } from "../../../templates/flare";
import { flarePlant } from "../../../templates/hours/streams";
import { Book, checkRows } from "../../../templates/kit";
import { Naming } from "../../../templates/naming";
import { describeBeside } from "../../../templates/template";
import { openBook } from "../../support/host";
import { checksOf, column, fill } from "./support";

const flare = (answers = {}) =>
  openBook(
    describeBeside(FLARE_TEMPLATE, {
      span: "days",
      start: "2024-02-28",
      end: "2024-03-01",
      ...answers,
    }),
  );

/** 1,000 m³/h at 50% and 0.716 kg/m³ is 358 kg. */
const GAS = { flow: 1000, ch4: 0.5 };
const hours = (book, readings) =>
  fill(
    book,
    "Flare",
    readings.map((more) => ({ ...GAS, ...more })),
  );
const outcomes = (book, count) => {
  const reasons = column(book, "Flare_reason", count);
  return column(book, "Flare_efficiency", count).map((value, hour) => [
    Number(value.toFixed(6)),
    reasons[hour],
  ]);
};

describe("tool v01", () => {
  test("an enclosed flare needs more than 40 minutes, and 90% needs the limits kept", async () => {
    const book = await flare();
    hours(book, [
      { minutes_hot: 40, within_limits: "yes" },
      { minutes_hot: 41, within_limits: "yes" },
      { minutes_hot: 41, within_limits: "no" },
      { minutes_hot: 60, within_limits: true },
      { minutes_hot: 60, within_limits: 1 },
      { within_limits: "yes" },
      { minutes_hot: 60, within_limits: "yes", ch4: null },
      { flow: 0 },
    ]);
    expect(outcomes(book, 8)).toEqual([
      [0, "40 min or less above 500 °C"],
      [0.9, "hot and within limits"],
      [0.5, "hot, not within limits"],
      [0.9, "hot and within limits"],
      [0.9, "hot and within limits"],
      [0, "a reading is blank"],
      [0.9, "missing"],
      [0, "no gas"],
    ]);
    expect(book.value("Flare_sent")).toBeCloseTo(6 * 0.358, 12);
    expect(book.value("Flare_PE")).toBeCloseTo(0.358 * (1 + 0.1 + 0.5 + 0.1 + 0.1 + 1) * 21, 10);
    expect(book.value("Flare_missing")).toBe(72 - 7);
    expect(checksOf(book)).toContain("warning: 65 of the hours are missing, and are not credited");
  });

  test("an open flare needs 40 minutes", async () => {
    const book = await flare({ flareType: "open" });
    hours(book, [{ minutes_flame: 39 }, { minutes_flame: 40 }]);
    expect(outcomes(book, 2)).toEqual([
      [0, "under 40 min of flame"],
      [0.5, "flame for 40 min or more"],
    ]);
  });

  test("a measured efficiency needs both exhaust readings and the heat", async () => {
    const book = await flare({ flareEfficiency: "measured" });
    const measured = { ch4: 0.4, minutes_hot: 41, exhaust_o2: 0.1, exhaust_ch4: 500 };
    const others = [{ minutes_hot: 40 }, { exhaust_ch4: null }, { exhaust_ch4: 0 }];
    hours(book, [measured, ...others.map((other) => ({ ...measured, ...other }))]);
    expect(outcomes(book, 4)).toEqual([
      [0.986637, "hot, as measured"],
      [0, "40 min or less above 500 °C"],
      [0, "a reading is blank"],
      [0, "exhaust reads 0: not measured"],
    ]);
  });
});

describe("tool v04", () => {
  const v04 = (answers) => flare({ flareTool: "v04", gwp: 28, ...answers });

  test.each([
    [{ flareType: "open" }, "flame_share", 0.5],
    [{ flareLowHeight: false }, "limits_share", 0.9],
    [{ flareLowHeight: true }, "limits_share", 0.8],
  ])("%j gets its default in the qualifying share", async (answers, share, efficiency) => {
    const book = await v04(answers);
    hours(book, [{ [share]: 1 }, { [share]: 0.25 }, { [share]: 0 }]);
    expect(outcomes(book, 3)).toEqual([
      [efficiency, "every minute qualifies"],
      [efficiency / 4, "some minutes qualify"],
      [0, "no minute qualifies"],
    ]);
    expect(book.value("Flare_PE")).toBeCloseTo(0.358 * (3 - 1.25 * efficiency) * 28, 10);
  });

  test("option B.2 takes each hour's measurement", async () => {
    const book = await v04({ flareEfficiency: "measured" });
    hours(book, [{ limits_share: 0.5, measured: 0.98 }, { limits_share: 1 }]);
    expect(outcomes(book, 2).map(([efficiency]) => efficiency)).toEqual([0.44, 0]);
  });

  test("option B.1 is incomplete until two whole campaigns are entered", async () => {
    const book = await v04({
      flareEfficiency: "measured",
      flareMeasuring: "B.1",
      flareLowHeight: false,
    });
    hours(book, [{ limits_share: 1 }]);
    book.set("'Flare meters'!A24", [
      [serialOf(2024, 2, 28), 3, 300],
      [serialOf(2024, 3, 1), null, 200],
    ]);
    expect(book.value("Flare_PE")).toBe("incomplete");
    book.set("'Flare meters'!B25", 4);
    expect(book.value("Flare_PE")).toBeCloseTo(0.358 * (0.015 + 0.05) * 28, 10);
    expect(checksOf(book).join()).not.toContain("six months");

    book.set("'Flare meters'!A24", null);
    expect(book.value("Flare_PE")).toBe("incomplete");
    book.set("'Flare meters'!A24", serialOf(2019, 5, 1));
    expect([book.value("Flare_PE"), checksOf(book).join()]).toEqual([
      "FAILED",
      expect.stringContaining("counts only in its own year"),
    ]);
  });

  test.each([1.05, -0.1, "95"])("a pasted share of %j gives no total", async (limits_share) => {
    const book = await v04({});
    hours(book, [{ limits_share: 1 }, { limits_share }]);
    expect(book.value("Flare_sent")).toBe("incomplete");
    expect(checksOf(book)).toContain("incomplete: enter each share as a number from 0% to 100%");
  });

  test("prints no GWP, so the result waits for one", async () => {
    const book = await v04({ gwp: null });
    hours(book, [{ limits_share: 1 }]);
    expect([book.value("Flare_PE"), book.errors()]).toEqual(["incomplete", []]);
  });
});

describe("late calibration", () => {
  const day = serialOf(2024, 2, 29);
  let book;
  beforeAll(async () => {
    book = await flare();
    hours(book, Array(72).fill({ minutes_hot: 60, within_limits: "yes" }));
  });
  const daily = () =>
    [0, 24, 48].map((hour) => Number((column(book, "Flare_methane", 72)[hour] / 358).toFixed(9)));

  test("on the due day changes nothing", () => {
    book.set("'Flare meters'!A6", [[day, day, 0.01, 0.03]]);
    expect(daily()).toEqual([1, 1, 1]);
  });

  test("raises PE_flare by the larger error, and two late instruments compound", () => {
    book.set("'Flare meters'!A6", [[day, day + 1, 0.01, -0.03]]);
    book.set("'Flare meters'!A15", [[day + 1, null, 0.02]]);
    expect(daily()).toEqual([1, 1.03, 1.0506]);
    expect(book.value("Flare_PE")).toBeCloseTo(24 * 0.358 * 3.0806 * 0.1 * 21, 9);
  });

  test("lowers the methane where that is claimed", () => {
    book.set("Flare_adjustment", "down");
    expect(daily()).toEqual([1, 0.97, 0.9506]);
  });

  test("needs its measured error, and doubts one ten times the permitted", () => {
    book.set("'Flare meters'!D6", null);
    expect(book.value("Flare_PE")).toBe("incomplete");
    book.set("'Flare meters'!D6", 0.2);
    expect(checksOf(book).join()).toContain("check its per cent sign");
  });
});

describe("what cannot be gives no total", () => {
  const HOT = { minutes_logged: 60, minutes_hot: 60, within_limits: "yes" };
  let book;
  beforeAll(async () => (book = await flare()));
  const failures = (last = {}) => {
    hours(book, [HOT, HOT, HOT, { ...HOT, ...last }]);
    const failed = checksOf(book)
      .slice(1)
      .filter((text) => text.startsWith("FAILED"));
    expect(book.value("Flare_PE")).toEqual(failed.length > 0 ? "FAILED" : expect.any(Number));
    return failed.join();
  };

  test.each([
    [{ minutes_logged: 10 }, "more than its minutes logged"],
    [{ minutes_logged: 0, minutes_hot: 0 }, "more than its minutes logged"],
    [{ flow: 999_999 }, "one is 999999"],
  ])("an hour with %j", (hour, message) => {
    expect(failures(hour)).toContain(message);
  });

  test("a flow within the flare's capacity is no spike, and one above it is", () => {
    book.set("'Flare hours'!C4", 8000);
    expect([failures({ flow: 8000 }), failures({ flow: 8001 })]).toEqual([
      "",
      expect.stringContaining("8001"),
    ]);
  });

  test("another density of methane", () => {
    book.set("'Flare inputs'!D7", 0.67);
    expect(failures()).toContain("change T_ref");
    book.set("'Flare inputs'!D7", 0.716);
  });

  test("calls that do not spill", () => {
    book.workbook.stopSpilling();
    expect(failures()).toContain("calls do not spill");
  });

  test("an efficiency typed over the tool's", async () => {
    const open = await flare({ flareTool: "v04", flareType: "open", gwp: 28 });
    hours(open, [{ flame_share: 1 }]);
    open.set("Flare_efficiency", [[0.98]]);
    expect([open.value("Flare_PE"), checksOf(open).join()]).toEqual([
      "FAILED",
      expect.stringContaining("above 50%"),
    ]);
  });
});

test.each([
  ["2024-12-31", [1, 6], "at least six months apart"],
  ["2024-12-31", [1, 7], "OK"],
  ["2024-09-30", [1, 3], "OK"],
  ["2024-09-30", [1, 8], "at most six months apart"],
])("option B.1 to %s, with campaigns in the months %j: %s", async (end, months, verdict) => {
  const book = new Book(new Naming(1), false);
  const sheet = book.sheet("Meters", { widths: [9, 9, 9, 9] });
  const period = { first: serialOf(2024, 1, 1), last: serialOfIso(end)! };
  const { checks } = flarePlant({ tool: "v04", option: "B.1", lowHeight: false }).destruction(
    sheet,
    [period],
  );
  const verdicts = checkRows(sheet, checks!);
  const opened = await openBook(book.describe());
  opened.set(
    "Meters!A4",
    months.map((month) => [serialOf(2024, month, 10), 3, 300]),
  );
  expect(column(opened, `Meters!${verdicts.address}`)).toEqual([
    "OK",
    "OK",
    expect.stringContaining(verdict),
  ]);
});

test("an empty template gives no number", async () => {
  const book = await flare();
  expect(["Flare_PE", "Flare_sent", "Flare_missing"].map((name) => book.value(name))).toEqual([
    "incomplete",
    "incomplete",
    72,
  ]);
  expect(book.value("Flare_verdict")).toMatch(/^incomplete/);
});

test("a per cent typed as a whole number fails the checks and gives no total", async () => {
  const book = await flare();
  hours(book, [{}, { ch4: 45 }]);
  expect(book.value("Flare_verdict")).toMatch(/^FAILED/);
  expect(book.value("Flare_PE")).toBe("#VALUE!");
});

test("a meter that refers to 20 °C gets a lower density", async () => {
  const book = await flare();
  book.set("'Flare inputs'!D5", 20);
  expect(book.value("Flare_density")).toBeCloseTo(0.66715, 5);
  expect(book.value("Flare_reference")).toBe(20);
});

test("each year has its own GWP", async () => {
  const book = await flare({ start: "2012-12-31", end: "2013-01-01" });
  hours(book, Array(48).fill({ minutes_hot: 0, within_limits: "no" }));
  book.set("Flare_GWP2013", 25);
  expect(book.value("Flare_PE")).toBeCloseTo(24 * 0.358 * (21 + 25), 9);
});

test("a leap year with the most calls keeps to their limits, and adds up", async () => {
  const book = await flare({
    span: "year",
    year: 2024,
    flareEfficiency: "measured",
    example: true,
  });
  const calls = book.calls();
  expect(calls.length).toBeLessThanOrEqual(100);
  expect(Math.max(...calls.map(({ cells }) => cells))).toBeLessThanOrEqual(10_000);
  expect(book.errors()).toEqual([]);
  const [methane, efficiency] = ["methane", "efficiency"].map((key) =>
    column(book, `Flare_${key}`),
  );
  expect(methane).toHaveLength(8784);
  const unburnt = methane.reduce((sum, kg, hour) => sum + kg * (1 - efficiency[hour]), 0);
  expect(book.value("Flare_PE")).toBeCloseTo((unburnt * 21) / 1000, 6);
});

test.each([
  [{ start: "2024-03-02" }, "is before the first"],
  [{ end: "2035-02-28" }, "End the period by 2035-02-27"],
  [{ start: null }, "Give the first and the last day"],
])("refuses the period %j", (answers, message) => {
  const period = { span: "days", start: "2024-02-28", end: "2024-03-01", ...answers };
  expect(() => describeBeside(FLARE_TEMPLATE, period)).toThrow(message);
});
