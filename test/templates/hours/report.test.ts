import { createHash } from "node:crypto";
import { planImport } from "../../../templates/logs/plan";
import { trendOf } from "../../../templates/logs/trend";
import { openBook } from "../../support/host";
import { madeUpLog, NOTHING_TAKEN, read, request } from "./support";

const STEADY = [1000, 50, 900];
const planned = async (text, name?) =>
  planImport(
    request(await read(text, { kind: "engine", maxLeftOutPercent: 100 }, name), { kind: "plain" }),
  );

test("the report's sheet names the file, its hash and each row left out, all as text", async () => {
  const hostile = ["=1+1", "@SUM(A1)", "+A1", "-A1"];
  const rows = hostile.flatMap((text) => [STEADY, STEADY, STEADY, [text, 50, 900]]);
  const text = madeUpLog(rows);
  const description = (await planned(text, "=2+2.csv")).add(NOTHING_TAKEN);
  const book = await openBook(description);
  const lines = book.values("'Log report'!A1:F120");

  expect(lines.flat()).toContain(createHash("sha256").update(text).digest("hex"));
  hostile.forEach((cell, index) => {
    const line = 5 + 4 * index;
    const listed = ["=2+2.csv", line, line, "Gas flow: not a reading", cell];
    expect(lines).toContainEqual(expect.arrayContaining(listed));
  });
  expect(description.sheets.at(-1)!.charts).toHaveLength(1);
  expect(book.errors()).toEqual([]);
});

test("the report says what was not found, too", async () => {
  const { facts } = await planned(
    madeUpLog([...Array(4).fill(STEADY), null, null, STEADY, STEADY]),
  );
  expect(Object.fromEntries(facts)).toMatchObject({
    "In the log": "2 hours with 537.000 kg of methane",
    Period: "2024-03-01 00:00 to 2024-03-01 02:00",
    "Rows used": "6",
    "Left out": "None",
    Gaps: "1, of 0.5 hours in all",
    Overlaps: "None",
  });
});

describe("the plot on the sheet", () => {
  const hour = (start, methaneM3, minutesRecorded = 60) => ({ start, methaneM3, minutesRecorded });

  test("shows a day without readings as a blank, and is not lowered by an hour's gap", () => {
    const { step, points } = trendOf([hour(45352, 100), hour(45352.5, 50, 30), hour(45355, 80)]);
    expect(step).toBe("Day");
    expect(points.map(({ mean }) => mean)).toEqual([100, null, null, 80]);
    expect(points[0]).toMatchObject({ label: "2024-03-01", hoursLogged: 1.5 });
  });

  test("goes by the hour for a day, and by the month for years", () => {
    expect(trendOf([hour(45352 + 7 / 24, 9)]).points[0]).toEqual({
      label: "2024-03-01 07:00",
      hoursLogged: 1,
      mean: 9,
    });
    expect(trendOf([hour(45352, 1), hour(45352 + 730, 1)]).points).toHaveLength(25);
  });
});
