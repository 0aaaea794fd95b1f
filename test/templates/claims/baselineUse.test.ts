import { near } from "../support/scaffold";
import { expectStop, history, seeps, v05, v08, withDemand, withWell } from "./project";

/** In v08 at a GWP of 28: a tonne to an engine or boiler, and a tonne that the baseline destroys. */
const [BURNT, USED] = [28 - 0.995 * 2.75 - 0.005 * 28, 28 - 2.75];

describe("the baseline's own energy is not credited", () => {
  const engine = { uses: ["ELEC"], displaced: ["power"], baselineUse: true };

  test("an unchanged engine in v08", async () => {
    const entries = { "MM_ELEC,y": 2000, "MT_BL,est,y": 2000, "EG_use,ELEC,y": 10_000 };
    expect((await v08(engine, { ...entries, ...history(2000) })).claim).toBe(-253);
  });

  test("an unchanged engine in v05", async () => {
    const mine = await v05(engine, { "MM_ELEC,y": 1000, "CMM_BL,y": 1000, GEN_y: 5000 });
    expect(mine.total("ER_y")).toBeCloseTo(-91.25, 6);
  });

  test("an unchanged boiler in v05", async () => {
    const mine = await v05(
      { uses: ["HEAT"], displaced: ["heat"], thermalDemand: "monthly" },
      { "MM_HEAT,y": 1000, "TH_BL,y": 1000, ME_y: 1000, "MM_HEAT,new,y": 0 },
    );
    withDemand(mine, 1000).type({ HEAT_y: 42_500, "EF_CO2,heat": 25.8 });
    expect([mine.total("ER_y"), mine.claim]).toEqual([expect.closeTo(-91.25, 6), -92]);
  });

  test("an engine's waste heat in place of the old boiler, where heat is met first", async () => {
    const mine = await v05(
      { uses: ["ELEC"], displaced: ["heat"], thermalDemand: "throughput", heatFirst: true },
      { "MM_ELEC,y": 1000, TH_BL: 1000, HEAT_y: 20_000, "EF_CO2,heat": 25.8 },
    );
    expect(mine.total("ER_y")).toBeCloseTo(-91.25, 6);
  });

  // A tonne's power displaces 4.5 t, and a tonne's heat 40 × 0.0543 = 2.172 t.
  const plant = { uses: ["FL", "ELEC", "HEAT"], displaced: ["power", "heat"], baselineUse: true };
  const made = {
    ...{ "MM_FL,y": 3000, "MM_ELEC,y": 2000, "MM_HEAT,y": 1000, ...history(0) },
    ...{ "EG_use,ELEC,y": 10_000, "EG_use,HEAT,y": 40_000, "η_H,PJ,y": 1 },
  };

  test("use of no stated kind takes off the dearest energy first, and a flare does not thin it", async () => {
    const mine = await v08(plant, made);
    const taken = (tonnes: number) => -mine.type({ "MT_BL,est,y": tonnes }).total("BE_existing,y");
    expect([1000, 2500, 5000].map(taken)).toEqual(near([4500, 9000 + 1086, 9000 + 2172]));
    expect(
      -mine.type({ "EF_grid,y": 0.2, "MT_BL,est,y": 1500 }).total("BE_existing,y"),
    ).toBeCloseTo(2172 + 500, 6);
  });

  test("by end use, each takes off its own energy, and flaring takes off none", async () => {
    const uses = { "MT_BL,FL,y": 900, "MT_BL,ELEC,y": 0, "MT_BL,HEAT,y": 500, "MT_BL,GAS,y": 0 };
    const mine = await v08({ ...plant, baselineBasis: "byUse" }, { ...made, ...uses });
    expect([mine.total("MT_BL,y"), mine.total("BE_existing,y")]).toEqual(near([1400, -1086]));
    expect(mine.verdict).toBe("OK");
    // Gas that went to the grid before made energy too.
    expect(mine.type({ "MT_BL,GAS,y": 100 }).total("BE_existing,y")).toBeCloseTo(-1086 - 450, 6);
    expectStop(mine.type({ "MT_hist,2": 1501 }), /raise the amounts by end use/);
  });

  test("as a share, it follows the methane captured and never falls under its history", async () => {
    const mine = await v08({ ...plant, baselineBasis: "share" }, { ...made, "Share_BL,y": 0.1 });
    expect([mine.total("MT_BL,y"), mine.total("BE_existing,y")]).toEqual(near([600, -2700]));
    expect(mine.type({ "MT_hist,3": 800 }).total("MT_BL,y")).toBe(800);
  });

  test("heat beyond what the boilers' gas holds belongs to the engines", async () => {
    const uses = { "MT_BL,FL,y": 0, "MT_BL,ELEC,y": 2000, "MT_BL,HEAT,y": 0, "MT_BL,GAS,y": 0 };
    const mine = await v08(
      { ...plant, baselineBasis: "byUse" },
      { ...made, ...uses, "MM_HEAT,y": 100 },
    );
    expect(mine.total("BE_existing,y")).toBeCloseTo(-9000 - (40_000 - 5550) * 0.0543, 6);
  });
});

describe("past use cannot escape the baseline", () => {
  test("a past demand for heat in v08", async () => {
    const mine = await v08(
      { uses: ["ELEC", "HEAT"], heatDemand: true, baselineUse: false },
      { "MM_HEAT,y": 2400, "MM_ELEC,y": 5000, TH_hist: 100_000, TH_y: 100_000 },
    );
    expect(mine.claim).toBe("incomplete");
    expectStop(mine.type({ ...history(0), "MT_BL,est,y": 0 }), /met TH_hist in MT_hist/);
    mine.type({ ...history(2400), "MT_BL,est,y": 2400 });
    expect([mine.verdict, mine.claim]).toEqual(["OK", Math.floor(7400 * BURNT - 2400 * USED)]);
    expect(mine.claim).toBe(125_315);
  });

  test("a thermal history in v05", async () => {
    const mine = await v05(
      { uses: ["ELEC", "HEAT"], thermalDemand: "monthly" },
      { "MM_ELEC,y": 4000, "MM_HEAT,y": 1000, "TH_BL,y": 0, ME_y: 5000, "MM_HEAT,new,y": 0 },
    );
    expectStop(withDemand(mine, 1000), /raise TH_BL,y/);
    expect([mine.type({ "TH_BL,y": 1000 }).verdict, mine.claim]).toEqual(["OK", 72_543]);
    // A study may show a fall, but the old boilers still burn their 1,000 t.
    expect(mine.type({ "TH_BL,y": 800, TH_fall: 0.2 }).claim).toBe(72_543);
  });

  test("more use than the seep's free flow", async () => {
    const entries = { FM_IS: 1500, "CM_FL,y": 1500, CMB_y: 15_000 };
    expectStop(await seeps({ uses: ["FL"], baselineUse: true }, entries), /correct CMB_y/);
  });

  test("use of the wells' gas in v08", async () => {
    const mine = await v08(
      { sources: ["CBM"], wells: 1, uses: ["ELEC"], baselineUse: true },
      { "MM_ELEC,y": 3000, "MT_BL,est,y": 100, ...history(100) },
    );
    expectStop(withWell(mine, 10, 2027, [3000]), /para 9 .* MT_hist/);
  });
});

test("an answer that there is baseline use, with none entered, is flagged", async () => {
  const site = await seeps(
    { uses: ["FL"], baselineUse: true },
    { FM_IS: 9, "CM_FL,y": 9, CMB_y: 0 },
  );
  expect(site.findings()).toEqual([expect.stringMatching(/^warning: it is 0/)]);
  const answers = { uses: ["FL"], thermalDemand: "throughput", heatFirst: true };
  expectStop(await v05(answers, { "MM_FL,y": 1000, TH_BL: 0 }), /enter TH_BL/);
});
