import { cellAddress, onSheet } from "../../../xlsx/addresses";
import { cellsOf } from "../support/cells";
import { expectStop, v05, v08 } from "./project";

const FLARE = { uses: ["FL"] };
const GAS = { "MM_FL,y": 3000 };

describe("a flare's efficiency", () => {
  test("is 50% if it is open", async () => {
    const mine = await v08({ ...FLARE, flareType: "open" }, GAS);
    expect(mine.claim).toBe(37_875);
    expectStop(mine.type({ "Eff_FL,y": 0.98 }), /Eff_FL,y on Inputs to 50% or less/);
  });

  test("is 80% if it is low, under tool v04", async () => {
    const mine = await v08({ ...FLARE, flareTool: "v04", flareLowHeight: true }, GAS);
    expect([mine.verdict, mine.total("ER_y")]).toEqual(["OK", expect.closeTo(60_600, 6)]);
    expectStop(mine.type({ "Eff_FL,y": 0.9 }), /80% or less/);
  });

  test.each([
    [{}, 0.9, 1],
    [{ flareEfficiency: "measured" }, 0.999, 1],
    [{ flareEfficiency: "measured", flareTool: "v04", flareMeasuring: "B.1" }, 0.849, 0.851],
  ])("monitored without hours as %j may be %f, but not %f", async (answers, allowed, refused) => {
    const mine = await v08(
      { ...FLARE, ...answers, purpose: "monitoring", hourly: false },
      { ...GAS, "MM_vent,y": 0, ER_claimed: 0, "ER_est,y": 1e6, "Eff_FL,y": allowed },
    );
    expect(mine.verdict).toBe("OK");
    expectStop(mine.type({ "Eff_FL,y": refused }), /Eff_FL,y/);
  });
});

test("what a text or physics fixes stops the claim when it is typed away", async () => {
  const sound = {
    ...{ "MM_ELEC,y": 1000, "MM_GAS,y": 100, HEAT_y: 1000, "EF_CO2,heat": 25.8, "Eff_heat,y": 1 },
    ...{ CEF_CH4: 2.75, CV_max: 55.5, "Eff_ELEC,y": 0.995, "Eff_GAS,y": 0.985 },
    ...{ "CONS_FossFuel,PJ": 10, CEF_FossFuel: 0.074 },
  };
  const mine = await v05(
    { uses: ["ELEC", "GAS"], displaced: ["heat"], ownEnergy: ["fuel"] },
    sound,
  );
  expect(mine.verdict).toBe("OK");
  const beyond = {
    ...{ CEF_CH4: 2.7, CV_max: 60, "Eff_ELEC,y": 1, "Eff_GAS,y": 0.99 },
    ...{ "EF_CO2,heat": 45, "Eff_heat,y": 0.01, CEF_FossFuel: 0.000074 },
  };
  for (const [symbol, value] of Object.entries(beyond)) {
    expectStop(mine.type({ ...sound, [symbol]: value }), new RegExp(`correct ${symbol} on`));
  }
  // The footnote's lower figure for industry claims less.
  expect(mine.type({ ...sound, "Eff_GAS,y": 0.981 }).claim).toEqual(expect.any(Number));
});

test("the checklist shows what is open, and only a no is a warning", async () => {
  const mine = await v08(FLARE, GAS);
  const cells = cellsOf(mine.description.sheets.find(({ name }) => name === "Applicability")!);
  const { row } = cells.find(({ content }) => /not common practice/.test(`${content}`))!;
  const answer = (...entries: (string | null)[]) => {
    mine.book.set(onSheet("Applicability", cellAddress(row, 2)), [entries]);
    return [
      mine.check(/not common practice/, "Applicability"),
      mine.verdict.split(":")[0],
      mine.claim,
    ];
  };
  expect(answer(null, null)).toEqual(["open", "OK", 68_175]);
  expect(answer("yes", null)).toEqual(["open", "OK", 68_175]);
  expect(answer("yes", "PDD, section B.5")).toEqual(["shown", "OK", 68_175]);
  expect(answer("no", null)).toEqual(["not met", "warning", 68_175]);
});

test("a grid factor that no grid has, and NMHC that its own mass contradicts, are warnings", async () => {
  const mine = await v05(
    { uses: ["ELEC"], displaced: ["power"], nmhc: true },
    { "MM_ELEC,y": 1000, GEN_y: 5000, "PC_NMHC,y": 0.05, "PC_CH4,y": 0.7, "CEF_NMHC,y": 3 },
  );
  expect(mine.type({ "VC_NMHC,y": 0.03 }).verdict).toBe("OK");
  expect(mine.type({ "VC_NMHC,y": 0.0003, "EF_grid,y": 2.9 }).findings()).toEqual([
    expect.stringMatching(/^warning: correct VC_NMHC,y/),
    expect.stringMatching(/^warning: .*EF_grid,y/),
  ]);
});
