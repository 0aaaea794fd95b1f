import { cellAddress, onSheet } from "../../xlsx/addresses";
import { ACM0008_V05 } from "../../templates/acm0008v05";
import { values } from "../support/cells";
import { near, scaffold, type Scaffold } from "./support/scaffold";

const PANEL = [
  ["A", 0, 0, 2027],
  ["A", 1000, 0, null],
  ["A", 1000, 1000, null],
  ["A", 0, 1000, null],
];

/** Wells inside the panel with 60% of their coal de-stressed: the year reached, then their gas. */
function typeWells({ book }: Scaffold, wells: (number | null)[][]) {
  const { row } = book.workbook.locate("Wells_name").area;
  book.set("Panels_corners", PANEL);
  wells.forEach(([reached, ...tonnes], index) => {
    const cells = [`W${index}`, 200 + 300 * index, 500, 40, 24, 12, null, reached, null];
    book.set(onSheet("Wells", cellAddress(row + index, 0)), [cells]);
    book.set(onSheet("Wells", cellAddress(row + index, cells.length + 1)), [tonnes]);
  });
}

describe("the worked example, with CBM reached in year 2", () => {
  let mine: Scaffold;
  beforeAll(async () => {
    mine = await scaffold(ACM0008_V05, {
      years: 3,
      sources: ["CMM", "CBM"],
      wells: 1,
      uses: ["ELEC"],
      nmhc: true,
      baselineUse: true,
      baselineBasis: "byUse",
      ownEnergy: [],
    });
    mine.confirmAll().type({
      ...{ "MM_ELEC,y": [4000, 4200, 3800], "MT_BL,FL,y": 200, "MT_BL,ELEC,y": 0 },
      ...{ GEN_y: [20_000, 21_000, 19_000], "EF_grid,y": 0.9 },
      ...{ "VC_NMHC,y": 0.012, "PC_NMHC,y": 0.014, "PC_CH4,y": 0.7, "CEF_NMHC,y": 2.93 },
    });
    typeWells(mine, [[2028, 1000, 1200, 800]]);
  });

  test("typed into the empty template, it gives its figures as printed, with a baseline that flares", () => {
    mine.type({ As_printed: "yes" });
    const symbols = ["CBM_e,y", "BE_MD,y", "BE_MR,y", "BE_Use,y", "PE_MD,y", "PE_UM,y", "ER_y"];
    expect(symbols.map((symbol) => mine.years(symbol))).toEqual([
      near([0, 1320, 480]),
      near([561.72, 561.72, 561.72]),
      near([58_800, 86_520, 68_880]),
      near([13_500, 23_400, 17_100]),
      near([11_178.228, 11_737.139, 10_619.317]),
      near([420, 441, 399]),
      near([61_263.492, 98_303.581, 75_523.403]),
    ]);
    expect(mine.claim).toBe(235_090);
  });

  test("otherwise the wells' energy counts at their share of 60%", () => {
    // Each tonne's energy displaces 4.5 t, and 40% of the wells' 3,000 t are not eligible.
    expect(mine.check(/^No printed equation/)).toMatch(/^warning: .*5400 tCO2e are at stake/);
    mine.type({ As_printed: "no" });
    expect(mine.years("BE_Use,y")).toEqual(near([13_500, 13_500 + 1320 * 4.5, 13_500 + 480 * 4.5]));
    expect([mine.verdict, mine.claim]).toEqual(["OK", 235_090 - 5400]);
  });

  test("NMHC of exactly 1% by volume does not count", () => {
    expect(mine.type({ "VC_NMHC,y": [0.01, 0.0101, 0] }).years("r_y")).toEqual(near([0, 0.02, 0]));
  });

  test("with several wells, its rows of eq. 28 to 30 agree with ACMV5.BEUSE", () => {
    const gas = [
      [500, 400, 300],
      [700, 900, 100],
      [50, 60, 70],
    ];
    typeWells(
      mine,
      [2027, 2029, null].map((year, well) => [year, ...gas[well]]),
    );
    const [potential, cmm] = [[mine.years("PBE_Use,y")], [mine.years("CMM_PJ,y")]];
    const [entered, before, mineGas] = ["CBMw", "CBMz", "CPMM"].map((term) =>
      values("ACMV5.BEUSE", potential, cmm, gas, [[1], [3], [0]], term),
    );
    const fromWells = entered.map((tonnes: number, year: number) => tonnes + before[year]);
    expect(mine.years("ED_CBM,full,y")).toEqual(near(fromWells, 7));
    expect(mine.years("ED_other,y")).toEqual(near(mineGas, 7));
  });

  test("the wells may give all that the uses took, but no more", () => {
    const check = (sent: number) => mine.type({ "MM_ELEC,y": sent }).check(/sources give no more/);
    typeWells(mine, [
      [2028, 0, 0, 0],
      [2028, 0, 0, 0],
      [2028, 900, 900, 900],
    ]);
    expect([check(900), check(899)]).toEqual(["OK", expect.stringMatching(/^FAILED/)]);
  });
});

test("an oxidiser earns MD_OX, and its air has its own NMHC threshold", async () => {
  const answers = { years: 2, sources: ["VAM"], nmhc: true, displaced: [], ownEnergy: [] };
  const mine = (await scaffold(ACM0008_V05, answers)).confirmAll().type({
    ...{ "MM_OX,y": 1000, "VC_NMHC,VAM,y": [0.001, 0.0011] },
    ...{ "PC_NMHC,VAM,y": 0.001, "PC_CH4,VAM,y": 0.004, "CEF_NMHC,VAM,y": 3 },
  });
  expect(["BE_MR,y", "PE_MD,y", "PE_UM,y"].map((symbol) => mine.years(symbol))).toEqual([
    near([900 * 21, 900 * 21]),
    near([900 * 2.75, 900 * 3.5]),
    near([2100, 2100]),
  ]);
});

test("both discounts add up, and take a share of the reductions before them", async () => {
  const mine = await scaffold(ACM0008_V05, {
    ...{ years: 1, sources: ["CMM", "PMM", "CBM"], wells: 1, uses: ["FL"] },
    ...{ displaced: [], ownEnergy: [], uncasedWells: true, moreCoal: true },
  });
  typeWells(mine.confirmAll().type({ "MM_FL,y": 1000, "PMM_PJ,y": 300 }), [[null, 100]]);
  const before = 900 * 21 - 900 * 2.75 - 100 * 21;
  const rows = ["CMM_PJ,y", "LE_o,y", "ER_y"].map((symbol) => mine.total(symbol));
  expect(rows).toEqual(near([600, 0.2 * before, 0.8 * before]));
});

test("refuses a project without a source", () => {
  return expect(scaffold(ACM0008_V05, { sources: [] })).rejects.toThrow(/at least one source/);
});
