import { serialOfIso } from "../../src/dates";
import { CBM_SEEPS } from "../../templates/cbmSeeps";
import { cellsOf } from "./support/cells";
import { near, scaffold, type Scaffold } from "./support/scaffold";

describe("the worked example", () => {
  const answers = {
    years: 1,
    metering: false,
    uses: ["FL", "ELEC", "GAS"],
    displaced: ["power", "gas"],
  };
  const inputs = {
    FM_IS: 1500,
    "CM_FL,y": 300,
    "CM_ELEC,y": 500,
    "CM_GAS,y": 1000,
    GEN_y: 2300,
    "EF_grid,y": 0.8,
    GAS_y: 48_000,
    "EF_CO2,gas": 15.3,
    "Eff_processing,y": 0.98,
    "CONS_ELEC,PJ": 400,
  };
  const typed = async (more = {}) =>
    (await scaffold(CBM_SEEPS, { ...answers, ...more })).type(inputs).confirmAll();

  test("typed into the empty template, it gives its figures as printed", async () => {
    const site = (await typed()).type({ As_printed: "yes" });
    const symbols = ["BE_MR,y", "BE_USE,y", "PE_ME,y", "PE_MD,y", "PE_UM,y", "ER_y"];
    expect(symbols.map((symbol) => site.total(symbol))).toEqual(
      near([31_500, 4478.944, 320, 4867.5, 693, 30_098.444]),
    );
    expect(site.claim).toBe(30_098);
    // A sixth of the gas is beyond the free flow, and so is a sixth of the power's 1,840 t.
    // Processing loses 20 t of methane.
    expect(site.check(/^No printed equation/)).toMatch(/^warning: .*727 tCO2e are at stake/);
    const lower = 30_098.444 - 1840 / 6;
    expect(site.type({ As_printed: "no" }).total("ER_y")).toBeCloseTo(lower - 420, 3);
    expect(site.findings()).toEqual([]);
    expect(site.type({ "s_burnt,y": 0.75 }).total("ER_y")).toBeCloseTo(lower - 105, 3);
    site.type({ "s_burnt,y": 0 });
    expect(site.type({ "Eff_processing,y": 1 }).verdict).toBe("OK");
    expect(site.type({ FM_IS: 2000 }).total("BE_MR,y")).toBe(1800 * 21);
  });

  test("part years share the free flow by their days", async () => {
    const site = await typed({ start: "2029-10-20" });
    expect(site.years("BE_MR,y")).toEqual(near([6300, 25_200]));
  });

  test("methane that the baseline flared is taken off, unless the text is followed as printed", async () => {
    const site = await typed({ baselineUse: true, baselineBasis: "byUse" });
    site.type({ "MT_BL,FL,y": 100, "MT_BL,ELEC,y": 0, "MT_BL,HEAT,y": 0, "MT_BL,GAS,y": 0 });
    expect(site.total("ER_y")).toBeCloseTo(30_098.444 + 275 - 2100 - 1840 / 6 - 420, 3);
    expect(site.type({ As_printed: "yes" }).total("ER_y")).toBeCloseTo(30_098.444 + 275, 3);
    expect(site.check(/^No printed equation/)).toMatch(/^warning: .*2827 tCO2e/);
  });

  test("processing leaks whether or not the gas is said to displace any", async () => {
    const answers = { years: 1, metering: false, uses: ["GAS"], displaced: [], ownEnergy: [] };
    const site = (await scaffold(CBM_SEEPS, answers)).confirmAll();
    // 21,000 t are avoided, less 2,750 t burnt and 0.3% unburnt.
    expect(site.type({ FM_IS: 1000, "CM_GAS,y": 1000 }).total("ER_y")).toBeCloseTo(18_187, 6);
    expect(site.type({ "Eff_processing,y": 0.98 }).total("ER_y")).toBeCloseTo(18_187 - 420, 6);
  });

  test("its own power may come from a captive plant, beside heat and fuel", async () => {
    const site = await typed({ ownEnergy: ["electricity", "heat", "fuel"], ownPower: "captive" });
    site.type({ "EF_CO2,captive": 15.3, "Eff_captive,y": 0.36, "CONS_HEAT,PJ": 100 });
    site.type({ CEF_HEAT: 0.1, "CONS_FossFuel,PJ": 200, CEF_FossFuel: 0.07 });
    expect(site.total("PE_ME,y")).toBeCloseTo(400 * 0.561 + 10 + 14, 9);
  });
});

describe("the free flow from 30 daily readings", () => {
  let site: Scaffold;
  let first: string;
  const from = (iso: string) => site.type({ Metering_start: serialOfIso(iso)! });
  beforeAll(async () => {
    const answers = { years: 1, readings: 30, uses: ["ELEC"], displaced: [], ownEnergy: [] };
    site = (await scaffold(CBM_SEEPS, answers)).confirmAll();
    const sheet = site.description.sheets.find(({ name }) => name === "Free flow")!;
    first = cellsOf(sheet).find(({ role }) => role === "input")!.address;
  });
  beforeEach(() => {
    site.book.set(first, Array(30).fill([125, 0.8]));
    from("2026-04-01").type({ Reading_hours: 24, "CM_ELEC,y": 1000 });
  });

  test("100 m³/h of methane through April is 586.92 t a year", () => {
    expect(site.parameter("FM_IS")).toBeCloseTo(586.92, 9);
    expect(site.claim).toBe(Math.floor(586.92 * 21 - 2750));
  });

  test("one filler value stops the claim", () => {
    site.book.set(first, 99_999);
    expect([site.claim, site.check(/no reading is far above/)]).toEqual([
      "FAILED",
      expect.stringMatching(/^FAILED: one is 99999/),
    ]);
  });

  test("they are a day short of May", () => {
    expect(from("2026-05-01").check(/metered for a month/)).toMatch(/^FAILED/);
    expect([site.parameter("FM_IS"), site.claim]).toEqual(["incomplete", "FAILED"]);
  });

  test("they must end before the crediting period", () => {
    expect(from("2026-11-30").verdict).toBe("OK");
    site.type({ Reading_hours: 48 });
    expect(site.claim).toBe("FAILED");
  });

  test.each([null, "n/a", -1])("a reading of %p leaves everything incomplete", (entry) => {
    site.book.set(first, entry);
    expect([site.total("ER_y"), site.claim]).toEqual(["incomplete", "incomplete"]);
    expect(site.book.errors()).toEqual([]);
  });
});
