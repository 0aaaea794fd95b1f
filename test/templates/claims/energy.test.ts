import { near } from "../support/scaffold";
import { ams, expectStop, seeps, v05, v08, withWell } from "./project";

const ENGINE = { uses: ["ELEC"], displaced: ["power"] };
const WELL = { ...ENGINE, sources: ["CBM"], wells: 1 };

describe("a printed equation that gives too much", () => {
  test.each([
    {
      kind: "power from gas beyond the free flow",
      open: () => seeps(ENGINE, { FM_IS: 500, "CM_ELEC,y": 2000, GEN_y: 10_000 }),
      lower: 7250,
      printed: 14_000,
    },
    {
      kind: "power from a well's ineligible gas",
      open: async () =>
        withWell(await v05(WELL, { "MM_ELEC,y": 2000, GEN_y: 10_000 }), 2, 2027, [2000]),
      lower: 4517,
      printed: 11_717,
    },
    {
      kind: "power from a well that mining has not reached",
      open: async () =>
        withWell(await v08(WELL, { "MM_ELEC,y": 3000, "EG_use,ELEC,y": 15_000 }), 10, null, [3000]),
      lower: -8629,
      printed: 4871,
    },
    {
      kind: "the ratio of the chillers' COPs",
      open: () =>
        ams(
          { uses: ["HEAT"], displaced: ["cooling"] },
          { "MMES_HEAT,y": 500, ABS_y: 4000, COP_ABS: 1.4, COP_ELEC: 0.2 },
        ),
      lower: 9799,
      printed: 34_279,
    },
    {
      kind: "vehicle fuel over the engines' efficiency",
      open: () =>
        ams(
          { uses: ["GAS"], displaced: ["vehicle"] },
          { "MMES_GAS,y": 1000, VFUEL_y: 48_000, "EF_CO2,V": 20.2, "Eff_V,y": 0.3 },
        ),
      lower: 21_531,
      printed: 29_826,
    },
  ])("$kind counts only as printed, with a warning of its tonnes", async (one) => {
    const workbook = await one.open();
    const check = () => workbook.check(/^No printed equation/);
    expect([workbook.claim, check()]).toEqual([one.lower, "OK"]);
    expect(workbook.type({ As_printed: "yes" }).claim).toBe(one.printed);
    const [, tonnes] = /^warning: .* (\d+) tCO2e are at stake$/.exec(check())!;
    expect(Math.abs(Number(tonnes) - (one.printed - one.lower))).toBeLessThanOrEqual(1);
  });

  test("a workbook with no such equation has no switch", async () => {
    const { description } = await v08(ENGINE, {});
    expect(description.names.map(({ name }) => name)).not.toContain("As_printed");
  });
});

test("in v08 a well's energy falls due with its gas, and ventilation air does not thin it", async () => {
  const mine = await v08(
    { ...WELL, sources: ["CBM", "VAM"], years: 2, start: "2029-01-01" },
    { "MM_ELEC,y": 1000, "MM_OX,y": 9000, "EG_use,ELEC,y": [5000, 4000] },
  );
  expect(withWell(mine, 10, 2030, [1000, 1000]).years("BE_Use,y")).toEqual(near([0, 8100]));
});

test("in v05 ventilation air does not thin the energy that waits, unless as printed", async () => {
  const mine = await v05(
    { ...WELL, sources: ["CBM", "VAM"], years: 2, start: "2029-01-01" },
    { "MM_ELEC,y": 1000, "MM_OX,y": 10_000, "Eff_OX,y": 0.9, GEN_y: [5000, 4000] },
  );
  withWell(mine, 5, 2030, [1000, 1000]);
  expect(mine.years("BE_Use,y")).toEqual(near([0, 8100 / 2]));
  expect(mine.type({ As_printed: "yes" }).years("BE_Use,y")).toEqual(near([4050, 450 + 3600]));
});

test("an oxidiser's power counts in a year in which the wells give nothing", async () => {
  const mine = await v08(
    { ...WELL, sources: ["CBM", "VAM"] },
    { "MM_ELEC,y": 0, "MM_OX,y": 9000, "EG_use,ELEC,y": 10_000 },
  );
  expect(withWell(mine, 10, null, [0]).total("BE_Use,y")).toBeCloseTo(9000, 6);
});

test("in v05 a well's gas in thousands of tonnes does not pass as the mine's own", async () => {
  const answers = { uses: ["ELEC"], sources: ["CMM", "CBM"], wells: 1 };
  const mine = await v05(answers, { "MM_ELEC,y": 5000 });
  expect(withWell(mine, 10, null, [2000]).findings()).toEqual([]);
  expect(withWell(mine, 10, null, [2]).findings()).toEqual([
    expect.stringMatching(/^warning: .* every well is entered, in tonnes/),
  ]);
});

test("in v08 a well with no eligible gas has no energy credited, whatever its year", async () => {
  const mine = await v08(WELL, { "MM_ELEC,y": 3000, "EG_use,ELEC,y": 15_000 });
  expect(withWell(mine, 0, 2027, [3000]).claim).toBe(-8629);
  expect(withWell(mine, 10, 2027, [3000]).total("BE_Use,y")).toBeCloseTo(13_500, 6);
  mine.book.set("Wells_y", -5000);
  expect(mine.claim).toBe(-8629);
});

describe("energy that its own gas cannot give stops the claim", () => {
  test("power from a flare", async () => {
    const entries = { "MM_FL,y": 3000, "EG_use,ELEC,y": 45_000 };
    expectStop(
      await v08({ uses: ["FL"], displaced: ["power"] }, entries),
      /enter 0 for EG_use,ELEC,y, as none of the project's uses/,
    );
  });

  test("one tonne as grid gas and as vehicle fuel", async () => {
    const mine = await v08(
      { uses: ["FL", "GAS"], displaced: ["gas", "vehicle"] },
      { "MM_FL,y": 3000, "MM_GAS,y": 1000, "EF_CO2,v,q": 0.07, q: "other" },
    );
    expectStop(mine.type({ "EG_use,GAS,y": 50_000, "EG_use,VE,y": 50_000 }), /each tonne once/);
    expect(mine.type({ "EG_use,GAS,y": 25_000, "EG_use,VE,y": 25_000 }).verdict).toBe("OK");
  });

  test("an engine's waste heat counts, as far as its power leaves any", async () => {
    const mine = await v05(
      { uses: ["ELEC"], displaced: ["power", "heat"] },
      { "MM_ELEC,y": 1000, GEN_y: 5000, "EF_CO2,heat": 25.8, HEAT_y: 37_500 },
    );
    expect(mine.verdict).toBe("OK");
    expectStop(mine.type({ HEAT_y: 37_501 }), /HEAT_y/);
  });

  test("chillers need their heat", async () => {
    const entries = { "MMES_HEAT,y": 500, ABS_y: 6000, COP_ABS: 1.4, COP_ELEC: 0.2 };
    const site = await ams({ uses: ["HEAT"], displaced: ["cooling"] }, entries);
    expectStop(site, /ABS_y/);
    expectStop(site.type({ ABS_y: 100, COP_ELEC: 5 }), /COP_ELEC .* inverse/);
  });
});

describe("grid and captive power together", () => {
  // The captive plant emits 15.3 × 44/12 × 3.6/1000 / 36% = 0.561 t/MWh.
  const captive = { "EF_CO2,captive": 15.3, "Eff_captive,y": 0.36, "MM_ELEC,y": 1000 };
  const both = { ...ENGINE, ownEnergy: ["electricity"], replacedPower: "both", ownPower: "both" };

  test("v08 takes the factor that claims less on each side", async () => {
    const mine = await v08(both, { ...captive, "EG_use,ELEC,y": 5000, "EC_PJ,y": 100 });
    const rows = () => [mine.total("BE_Use,y"), mine.total("PE_ME,y")];
    expect(rows()).toEqual(near([5000 * 0.561, 100 * 0.9 * 1.2]));
    mine.type({ "EF_grid,y": 0.4 });
    expect(rows()).toEqual(near([2000, 56.1]));
  });

  test("v05 weighs the two on both sides", async () => {
    const mine = await v05(both, { ...captive, GEN_y: 5000, "CONS_ELEC,PJ": 100, s_grid: 0.5 });
    expect([mine.total("BE_Use,y"), mine.total("PE_ME,y")]).toEqual(near([3652.5, 73.05]));
  });
});
