import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { isEntry } from "../../../templates/record";
import { describeBeside, type Answers, type Row } from "../../../templates/template";
import { differences, Paper, summaryOf } from "./paper";

const SITE = {
  ...{ purpose: "monitoring", start: "2027-12-31", end: "2028-01-01" },
  uses: ["FL", "ELEC", "HEAT"],
};
const DEVICES: Row[] = [
  { name: "Engine 1", flowMeter: "Common" },
  { name: "Engine 1 B", flowMeter: "Common" },
  { name: "Engine 10", grain: "months", heat: true },
  { name: "Torch", kind: "flare", flareTool: "v04", flareEfficiency: "measured" },
  { name: "Export", kind: "export", grain: "days" },
];
const CELLS_OF_OTHERS = /^(Firedamp record)/;

/** Each cell that the user can fill holds its own number, counted in the order of the sheets. */
function filled(answers: Answers): Paper {
  const description = describeBeside(ACM0008_V08, { ...SITE, ...answers });
  const paper = new Paper(description);
  let count = 0;
  for (const { name, bands } of description.layout!) {
    for (const { row, rows, slots } of bands) {
      for (const { column } of slots.filter(isEntry)) {
        for (let at = row; at < row + rows; at++) paper.put(name, at, column, `entry ${++count}`);
      }
    }
  }
  return paper;
}

test.each([[[0]], [[1, 2]], [[0, 1, 2, 3, 4]]])(
  "the devices %j keep every entry under new names",
  (which) => {
    const paper = filled({ devices: DEVICES });
    const renamed = DEVICES.map((row, at) =>
      which.includes(at) ? { ...row, name: `机组 ${at}` } : row,
    );
    const devices = renamed.map((row, at) => ({ ...row, formerName: DEVICES[at].name }));
    expect(summaryOf(paper.update({ devices }))).toContain(
      `${DEVICES[which[0]].name} is now called 机组 ${which[0]}.`,
    );
    const expected = filled({ devices: renamed });
    expect(differences(paper.cells(CELLS_OF_OTHERS), expected.cells(CELLS_OF_OTHERS))).toEqual([]);
    expect(summaryOf(paper.update())).not.toMatch(/called|Kept/);
  },
);

test("a formula follows a device's new name, and is listed if a meter's name passes to another", () => {
  const paper = filled({ devices: DEVICES });
  paper.set("Mine", "A1", "=SUM(Engine_10_mwh,Engine_1_kwh)");
  paper.set("Mine", "A2", "=COUNT(Meter1_calibrations)");
  const devices = DEVICES.with(2, { ...DEVICES[2], name: "Big", formerName: "Engine 10" });
  expect(summaryOf(paper.update({ devices }))).not.toMatch(/Your formula/);
  expect(paper.sheets.get("Mine")![0]).toEqual([{ formula: "=SUM(Big_mwh,Engine_1_kwh)" }]);
  const plan = paper.update({
    devices: [{ name: "First" }, ...devices.with(2, { ...devices[2], formerName: "" })],
  });
  expect(summaryOf(plan)).toMatch(/in Mine!A2 uses a name that now stands for another list/);
});

test("the flare that was not listed keeps its entries when it is listed under a name", () => {
  const paper = filled({});
  const flare = { name: "North flare", kind: "flare" };
  paper.update({ devices: [{ ...flare, formerName: "Flare" }] });
  const expected = filled({ devices: [flare] });
  expect(differences(paper.cells(CELLS_OF_OTHERS), expected.cells(CELLS_OF_OTHERS))).toEqual([]);
});

test.each([
  [/no such device/, [{ name: "A", formerName: "Engine 2" }]],
  [/another device does so/, ["A", "B"].map((name) => ({ name, formerName: "Engine 1" }))],
  [/Update twice/, [{ name: "A", formerName: "Engine 1" }, { name: "Engine 1" }]],
  [/Update twice/, [{ name: "Engine 10", formerName: "Engine 1" }]],
])("readings that could reach the wrong device are refused: %s", (message, devices) => {
  expect(() => filled({ devices: DEVICES }).update({ devices })).toThrow(message);
});
