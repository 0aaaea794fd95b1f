import { plainCopy } from "../../../audit";
import { VERDICT_NAME } from "../../../templates/frame";
import { recalculated, valuesIn } from "../../support/libreoffice";
import { describeWith } from "../../support/programs";
import { near } from "../support/scaffold";
import { calibrate, day, enter, openSite, stops } from "./support";

/** A made-up site whose figures were worked out apart from this code. */
async function workedSite(grain: string, more = {}) {
  const site = await openSite({
    start: "2027-11-15",
    periods: [{ end: "2028-01-14" }],
    end: "2028-02-29",
    uses: ["FL", "ELEC", "HEAT"],
    ownEnergy: ["electricity"],
    devices: [
      { name: "Engine 1", kind: "engine", grain },
      { name: "Engine 2", kind: "engine", grain },
      { name: "Flare", kind: "flare", grain },
      { name: "Boiler", kind: "boiler", grain: grain === "hours" ? "days" : grain, gas: "tonnes" },
      { name: "Own use", kind: "import", grain },
    ],
    ...more,
  });
  const isStopped = (hour: number) => Math.floor(hour + 1e-6) === day("2027-12-10");
  enter(site, "Engine 1", () => ({ flow: 700, ch4: 0.35, kwh: 900 }));
  enter(site, "Engine 2", (hour) => ({
    flow: 500,
    ch4: 0.35,
    ...(isStopped(hour) ? { minutes: 0 } : { kwh: 640 }),
  }));
  enter(site, "Flare", () => ({ flow: 300, ch4: 0.35 }));
  enter(site, "Boiler", () => ({ flow: 600 / 24 / 0.716, ch4: 1 }));
  enter(site, "Own use", () => ({ kwh: 50 }));
  calibrate(site, "Engine 2 flow meter", [day("2028-01-01"), day("2028-01-10"), 0.015, 0.025]);
  return site;
}

let hourly: ReturnType<typeof workedSite> | undefined;
const byHour = () => (hourly ??= workedSite("hours"));

test.each([
  ["hours", {}],
  ["days", {}],
  ["months", { splits: [{ day: "2028-01-11" }] }],
])("the worked site, entered by %s, gives its figures", async (grain, more) => {
  const site = await (grain === "hours" ? byHour() : workedSite(grain, more));
  expect([site.book.errors(), stops(site)]).toEqual([[], []]);
  expect(site.years("MM_ELEC,y")).toEqual(near([336.205, 100.29, 331.995]));
  expect(site.years("MM_FL,y")).toEqual(near([84.803, 25.26, 82.999]));
  expect(site.years("MM_HEAT,y")).toEqual(near([28.2, 8.4, 27.6]));
  expect(site.years("EG_use,ELEC,y")).toEqual(near([1721.76, 517.44, 1700.16]));
  expect(site.years("ER_y")).toEqual(near([12_488.336, 3727.436, 12_309.35]));
  expect(site.claim).toBe(12_309);
});

test("a row of days is adjusted whole if its meter was late on any of them", async () => {
  const site = await workedSite("months");
  const perDay = (flow: number) => (flow * 0.35 * 0.716 * 24) / 1000;
  expect(site.years("MM_ELEC,y")[1]).toBeCloseTo(14 * (perDay(700) + 0.975 * perDay(500)), 9);
});

describeWith("LibreOffice", "its verifier's copy", () => {
  test("gives the same figures and verdicts", async () => {
    const { book, description } = await byHour();
    const [copy] = await recalculated((await plainCopy(book.xlsx())).bytes);
    const inCopy = (wanted: string) => {
      const { sheet, range } = description.names.find(({ name }) => name === wanted)!;
      return valuesIn(copy, `'${sheet}'!${range}`);
    };
    const reductions = inCopy("Vintage_results").map((row) => row[5]);
    expect(reductions).toEqual(near([12_488.336, 3727.436, 12_309.35]));
    for (const name of ["Claimed_reductions", "Site_months_status", VERDICT_NAME]) {
      expect(inCopy(name)).toEqual(book.values(name));
    }
    const verdicts = (rows: any[][]) => rows.map((row) => row.at(-1));
    expect(verdicts(inCopy("Site_meters"))).toEqual(verdicts(book.values("Site_meters")));
  }, 180_000);
});
