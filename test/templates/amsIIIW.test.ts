import { serialOfIso } from "../../src/dates";
import { AMS_III_W } from "../../templates/amsIIIW";
import { near, scaffold, type Scaffold } from "./support/scaffold";

const day = (iso: string) => serialOfIso(iso)!;
const BOREHOLES = { Diameter: 96, Last_drilled: day("2015-06-01"), Submitted: day("2026-03-01") };

describe("the worked example", () => {
  const inputs = {
    ...BOREHOLES,
    "MMES_FL,y": 600,
    "MMES_ELEC,y": 1200,
    "EG_ELEC,PJ,y": 5500,
    "EF_CO2,captive": 20.2,
    "Eff_captive,y": 0.35,
    // With the tool's 20% of losses, PE_ME is 120.
    "EC_PJ,y": 125,
    "EF_grid,y": 0.8,
  };
  let site: Scaffold;
  beforeAll(async () => {
    site = await scaffold(AMS_III_W, { years: 1, nmhc: false, replacedPower: "captive" });
  });
  beforeEach(() => void site.type(inputs).confirmAll());

  test("typed into the empty template, it gives its figures", () => {
    const symbols = ["BE_MR,y", "BE_Use,y", "PE_ME,y", "PE_MD,y", "PE_UM,y", "ER_y"];
    expect(symbols.map((symbol) => site.total(symbol))).toEqual(
      near([37_800, 4190.057, 120, 4768.5, 1386, 35_715.557]),
    );
    expect([site.verdict, site.claim]).toEqual(["OK", 35_715]);
  });

  test("a borehole of 134 mm qualifies, and a wider one stops the claim", () => {
    expect(site.type({ Diameter: 134 }).claim).toBe(35_715);
    expect(site.type({ Diameter: 134.1 }).claim).toBe("FAILED");
    expect(site.type({ Diameter: null }).claim).toBe("incomplete");
    expect([site.check(/^Parameters: every/), site.total("ER_y")]).toEqual([
      expect.stringMatching(/^incomplete/),
      expect.any(Number),
    ]);
  });

  test.each([
    ["2021-03-01", "2026-03-01", /^OK/],
    ["2021-03-02", "2026-03-01", /^FAILED/],
    ["2001-12-31", "2003-01-01", /^OK/],
    ["2002-01-01", "2003-01-01", /^FAILED/],
  ])("a hole of %s, submitted on %s, is %s", (drilled, submitted, verdict) => {
    site.type({ Last_drilled: day(drilled), Submitted: day(submitted) });
    expect(site.check(/^The holes date from/, "Applicability")).toMatch(verdict);
  });
});

test("exactly 60 kt is claimed; more fails in full view, and is not capped", async () => {
  const answers = { years: 1, nmhc: false, uses: ["FL"], displaced: [], ownEnergy: [] };
  const site = await scaffold(AMS_III_W, answers);
  // Each tonne then gives 75% × (22.75 − 2.75) = 15 tCO2e.
  site.type({ ...BOREHOLES, GWP_CH4: 22.75, "Eff_FL,y": 0.75, "MMES_FL,y": 4000 }).confirmAll();
  expect(site.claim).toBe(60_000);
  site.type({ "MMES_FL,y": 4001 });
  expect([site.total("ER_y"), site.claim]).toEqual([60_015, "FAILED"]);
});

test("every use and energy, with a trace of NMHC and leakage", async () => {
  const site = await scaffold(AMS_III_W, {
    years: 1,
    uses: ["ELEC", "HEAT", "GAS"],
    displaced: ["power", "heat", "vehicle", "cooling"],
    replacedPower: "both",
    ownEnergy: [],
    transferred: true,
  });
  site.confirmAll().type({
    ...BOREHOLES,
    ...{ "MMES_ELEC,y": 1000, "MMES_HEAT,y": 200, "MMES_GAS,y": 400 },
    ...{ "PC_NMHC,y": 0.004, "PC_CH4,y": 0.8, "CEF_NMHC,y": 3 },
    ...{ "EG_ELEC,PJ,y": 1000, "EG_HEAT,PJ,y": 1000, VFUEL_y: 1000, ABS_y: 100 },
    ...{ "EF_grid,y": 0.8, s_grid: 0.5, "EF_CO2,captive": 15.3, "Eff_captive,y": 0.36 },
    ...{ "EF_CO2,heat": 25.8, "Eff_heat,y": 0.86, "EF_CO2,V": 18.9 },
    ...{ COP_ABS: 1.5, COP_ELEC: 0.25, "LE_transfer,y": 50, As_printed: "yes" },
  });
  // Power at (0.8 + 0.561) / 2, heat at 0.11, petrol at 0.0693, and 600 MWh for the chillers.
  const displaced = 680.5 + 110 + 69.3 + 408.3;
  const [burnt, unburnt] = [(995 + 199 + 394) * 2.765, 12 * 21];
  expect(site.results).toEqual([
    near([
      2027,
      365,
      33_600 + displaced,
      burnt + unburnt,
      50,
      33_550 + displaced - burnt - unburnt,
    ]),
  ]);
  // Electric chillers would have used 25 MWh, not 600: 575 × 0.6805 = 391.3.
  expect(site.findings()).toEqual([
    expect.stringMatching(/^warning: .*: 391 tCO2e are at stake/),
    expect.stringMatching(/^warning: As_printed was changed/),
  ]);
  const printed = site.total("ER_y");
  expect(site.type({ As_printed: "no" }).total("ER_y")).toBeCloseTo(printed - 575 * 0.6805, 6);
  expect(site.verdict).toBe("OK");
});
