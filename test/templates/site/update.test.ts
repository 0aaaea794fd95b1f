import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { daysKey, hourKey } from "../../../templates/record/keys";
import { describeBeside } from "../../../templates/template";
import { Paper } from "../update/paper";
import { day } from "./support";

const ANSWERS = { purpose: "monitoring", start: "2027-12-31", end: "2028-01-04" };
const BOILER = { name: "Boiler", kind: "boiler", grain: "months", gas: "tonnes" };
const tonnes = (from: string, to: string) => ({
  sheet: "Boiler months",
  row: "readings",
  item: daysKey({ from: day(from), to: day(to) }),
  column: "tonnes",
});

function typeInto(paper: Paper, name: string, ...values: number[]): void {
  const { formula } = paper.names.find((one) => one.name === name)!;
  const [, sheet, column, row] = /^='?(.*?)'?!\$(\w+)\$(\d+)/.exec(formula)!;
  values.forEach((value, index) => paper.set(sheet, `${column}${Number(row) + index}`, value));
}

test("the hourly flare keeps its hours and calibrations when it is listed beside a new engine", () => {
  const paper = new Paper(describeBeside(ACM0008_V08, ANSWERS));
  typeInto(paper, "Flare_flow", 310, 320);
  typeInto(paper, "Meter1_calibrations", day("2028-01-02"));
  paper.update({
    end: "2028-01-06",
    devices: [{ name: "Engine 1" }, { name: "Flare", kind: "flare" }],
  });
  const secondHour = hourKey(day("2027-12-31") + 1 / 24);
  expect([
    paper.at({ sheet: "Flare hours", row: "hour", item: secondHour, column: "flow" }),
    paper.at({ sheet: "Meters", row: "Flare flow meter", item: "1", column: "due" }),
    paper.at({ sheet: "Meters", row: "Engine 1 flow meter", item: "1", column: "due" }),
  ]).toEqual([320, day("2028-01-02"), null]);
});

test("a month that a new period cuts in two is asked for again, and never shared out", () => {
  const answers = { ...ANSWERS, uses: ["HEAT"], displaced: [], devices: [BOILER] };
  const paper = new Paper(describeBeside(ACM0008_V08, answers));
  typeInto(paper, "Boiler_tonnes", 0.6, 2.4);
  paper.update({ periods: [{ end: "2028-01-02" }] });
  const rows = [
    tonnes("2027-12-31", "2027-12-31"),
    tonnes("2028-01-01", "2028-01-02"),
    tonnes("2028-01-03", "2028-01-04"),
  ];
  expect(rows.map((key) => paper.at(key))).toEqual([0.6, null, null]);
  expect([...paper.cells().values()].join()).toContain("2.4");
});
