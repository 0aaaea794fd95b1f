import { BLANKS, call, column, row, values } from "../support/cells";

/** With a flow of 1 and a density of 1, FLARE.METHANE hands back the fraction that it read. */
const asFraction = (cell: unknown) => values("FLARE.METHANE", 1, column(0, cell), 1)[1];
const asAmount = (cell: unknown) => values("FLARE.METHANE", column(0, cell), 1, 1)[1];

describe("cells", () => {
  test.each([...BLANKS, "  ", { type: "Empty", basicValue: "" }])("%j is a blank", (blank) => {
    expect(asAmount(blank)).toBe(0);
  });

  test.each([
    [" 12.5 ", 12.5],
    ["12,5", 12.5],
    ["0,716", 0.716],
    ["1e3", 1000],
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234,567", 1_234_567],
    ["1\u00a0234", 1234],
    ["1234,567", 1234.567],
    ["90 %", 0.9],
    [{ type: "FormattedNumber", basicValue: 7 }, 7],
  ])("%j reads as %d", (cell, value) => {
    expect(asAmount(cell)).toBe(value);
  });

  test.each([
    ["1,234", "could hold a decimal or a thousands mark"],
    ["1.234", "could hold a decimal or a thousands mark"],
    ["12 kg", "is not a number"],
    ["0x10", "is not a number"],
    ["1e999", "is not a number"],
    ["1,23,4", "is not a number"],
    [true, "TRUE is not a number"],
    [NaN, "is not a number"],
    [Infinity, "is not a number"],
    [-1, "-1 is negative. Enter 0 or more."],
    [{ type: "Error", basicValue: "#DIV/0!" }, "the cell holds #DIV/0!"],
    [{ code: "#N/A" }, "the cell holds #N/A"],
    [{ type: "Entity", basicValue: "#VALUE!" }, "Correct that cell first"],
  ])("%j is refused with its place", (cell, reason) => {
    expect(() => asAmount(cell)).toThrow("flow_m3_h, row 2: ");
    expect(() => asAmount(cell)).toThrow(reason);
  });

  test("a fraction may be exactly 100%, and no more", () => {
    expect(asFraction(1)).toBe(1);
    expect(() => asFraction(1.0000001)).toThrow("above 100%");
  });

  test("a percentage typed as a whole number gets its row and the fix", () => {
    const efficiency = column(...Array(8760).fill(0.9));
    efficiency[4320] = [90];
    expect(() => call("FLARE.PEHOURLY", 1, efficiency)).toThrow(
      "efficiency, row 4321: 90 is above 100%. Did you mean 90%?",
    );
  });
});

describe("ranges", () => {
  test("a result spills in the shape of the first range", () => {
    expect(call("FLARE.METHANE", row(1, 2), column(0.5, 0.25), 1)).toEqual([[0.5, 0.5]]);
    expect(call("FLARE.METHANE", [[2]], column(0.5, 0.25), 1)).toEqual([[1], [0.5]]);
    const block = [
      [1, 2],
      [3, 4],
    ];
    expect(call("FLARE.METHANE", block, 1, 1)).toEqual(block);
  });

  test("a heading is passed over and keeps the rows side by side", () => {
    const result = call("FLARE.METHANE", column("Flow", 2, 4), column(0.5, 0.25), 1);
    expect(result).toEqual(column("Methane (kg/h)", 1, 1));
    expect(call("FLARE.PEHOURLY", row("甲烷", 1000), row("η", 0.5), 1)).toBe(0.5);
  });

  test("rows are counted with the heading", () => {
    expect(() => call("FLARE.METHANE", column("Flow", 1, -1), 1)).toThrow("row 3");
    expect(() => call("FLARE.METHANE", row("Flow", 1, -1), 1)).toThrow("column 3");
  });

  test.each(["n/a", "NaN", "12 kg", "<0.1", "#N/A", "--"])(
    "%j in the first cell is no heading",
    (text) => {
      expect(() => call("FLARE.PEHOURLY", column(text, 1), 0.9)).toThrow("methane_kg_h, row 1");
    },
  );

  test("text alone is no heading", () => {
    expect(() => call("FLARE.PEHOURLY", [["Flow"]], 0.9)).toThrow("is not a number");
  });

  test("unequal lengths are refused", () => {
    expect(() => call("FLARE.PEHOURLY", column(1, 2, 3), column(1, 1))).toThrow(
      "efficiency has 2 values, but methane_kg_h has 3 values.",
    );
    expect(() => call("FLARE.PEHOURLY", column(1, 2), column("η", 1))).toThrow("after its heading");
    expect(() =>
      call(
        "FLARE.PEHOURLY",
        [
          [1, 2],
          [3, 4],
        ],
        column(1, 1, 1, 1),
      ),
    ).toThrow("2 rows by 2 columns");
  });
});

describe("single values", () => {
  test("an omitted constant takes its default, and a blank one is refused", () => {
    expect(call("FLARE.PEHOURLY", 1000, 0, null)).toBe(21);
    for (const blank of [0, "", [[null]]]) {
      expect(() => call("FLARE.PEHOURLY", 1000, 0, blank)).toThrow("gwp: it is blank or 0");
    }
  });

  test("a range is not cut to its first cell", () => {
    expect(() => call("FLARE.PEHOURLY", 1000, 0, column(21, 25))).toThrow("Give one value");
  });

  test("a word may be in any case, and an unknown one lists the choices", () => {
    expect(values("FLARE.EFFICIENCY", " Open ", 60)).toEqual([0.5]);
    expect(() => call("FLARE.EFFICIENCY", "closed", 60)).toThrow(
      'flare_type: "closed" is not known. Use "open" or "enclosed".',
    );
  });
});

test("a result that overflows is refused", () => {
  expect(() => call("FLARE.PEHOURLY", column(1e308, 1e308), 0)).toThrow("too large");
});
