import { expectStop, history, MONTHS, v05, v08, withDemand, withRows } from "./project";

describe("a slip of unit cannot erase the leakage", () => {
  test("TH_y in MJ, or TH_hist in TJ", async () => {
    const mine = await v08(
      { uses: ["ELEC", "HEAT"], heatDemand: true },
      { "MM_ELEC,y": 5000, "MM_HEAT,y": 1000, "MT_BL,est,y": 2400, ...history(2400) },
    );
    mine.type({ TH_hist: 100_000, TH_y: 40_000 });
    expect([mine.verdict, mine.total("LE_y")]).toEqual(["OK", expect.closeTo(5898, 6)]);
    expectStop(mine.type({ TH_y: 40e6 }), /correct TH_y, in GJ/);
    expectStop(mine.type({ TH_y: 40_000, TH_hist: 100 }), /TH_hist and TH_y in GJ/);
  });

  test("ME_k in m³, in every month or in one, and a log that lacks the engines' gas", async () => {
    const mine = await v05(
      { purpose: "monitoring", uses: ["ELEC"], thermalDemand: "monthly" },
      { "MM_ELEC,y": 3650, "TH_BL,y": 730, ER_claimed: 0, "ER_est,y": 1e6 },
    );
    // The engines leave 1 t a day for a demand of 2.
    const log = (extracted: (month: number) => number, toPower = 10) =>
      withRows(
        mine,
        "Thermal demand",
        MONTHS.map((days, month) => [days * extracted(month), days * toPower]),
      );
    withDemand(mine, 730);
    expect([log(() => 11).verdict, mine.total("LE_y")]).toEqual(["OK", expect.closeTo(1825, 6)]);
    expectStop(
      log(() => 11 / 0.00067),
      /ME, in tonnes/,
    );
    expectStop(
      log((month) => (month === 0 ? 11 / 0.00067 : 11)),
      /each ME_k/,
    );
    expect(log(() => 11, 0.01).total("LE_y")).toBeCloseTo(1825, 6);
  });
});

test("gas for vehicles is taken from the old demand, and gas for the old grid is not", async () => {
  const mine = await v05(
    { uses: ["GAS"], displaced: ["vehicle"], thermalDemand: "monthly" },
    { "MM_GAS,y": 3000, ME_y: 3000, "TH_BL,y": 1000, VFUEL_y: 140_000, "EF_CO2,V": 18.9 },
  );
  expect(withDemand(mine, 1000).total("LE_y")).toBeCloseTo(5000, 6);
  expectStop(mine.type({ "s_GAS,old,y": 1 / 3 }), /lower s_GAS,old,y/);
  expect(mine.type({ VFUEL_y: 96_000 }).total("LE_y")).toBeCloseTo(0, 6);
});
