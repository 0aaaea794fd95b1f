import { SaxesParser } from "saxes";
import { serialOf } from "../../src/dates";
import { TEMPLATES } from "../../templates";
import { describeBeside, type Answers } from "../../templates/template";
import { DECLINE_FIT } from "../../report/pictures/declineFit";
import { hourlyYear } from "../../report/pictures/hourlyYear";
import { drawOffer, listOffers } from "../../taskpane/ui/pictures/offers";
import { picture } from "../../report/pictures/picture";
import { REDUCTIONS } from "../../report/pictures/reductions";
import { SITE_GLANCE } from "../../report/pictures/siteGlance";
import type { Subject } from "../../report/pictures/subject";
import { WELL_MAP } from "../../report/pictures/wellMap";
import { addTemplate } from "../../taskpane/excel";
import { openBook } from "../support/host";

type Cells = Record<string, any[][]>;
const column = (...values: unknown[]) => values.map((value) => [value]);

/** Parses the SVG, which also proves it well-formed. */
function read(svg: string) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const elements: any[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (words) => (elements.at(-1).words = words));
  parser.write(svg).close();
  const all = (tag: string) => elements.filter((element) => element.tag === tag);
  const texts = all("text").map(({ words }) => words);
  const at = (words: string) => all("text").find((text) => text.words === words);
  return { all, at, texts, prose: texts.join(" ") };
}

/** Each range starts at A1 of a sheet that has its name, less the underscore. */
function draw(subject: Subject, cells: Cells, year = 0) {
  const ranges = (name: string) => {
    const values = cells[name] ?? [];
    const area = { row: 0, column: 0, rows: values.length, columns: values[0]?.length };
    return { sheet: name.replace("_", ""), area, values };
  };
  return read(picture(subject.draw(ranges, year)).svg);
}

test("the site's picture totals each device, and marks a month with a dead meter", () => {
  const [january, february] = [serialOf(2027, 1, 1), serialOf(2027, 2, 1)];
  const { all, prose } = draw(SITE_GLANCE, {
    Site_months_device: column("Engine <1>", "Engine <1>", "Grid"),
    Site_months_from: column(january, february, january),
    Site_months_to: column(february - 1, february + 27, february + 27),
    Site_months_hours: column(744, 672, 1416),
    Site_months_covered: column(744, 100, 1416),
    Site_months_sent: column(100, 14, ""),
    Site_months_power: column(500, 70, 55),
    Site_months_heat: column("", "", ""),
  });
  expect(prose).toContain("Engine <1> 114 tCH₄ Grid 55 MWh");
  expect(all("desc")[0].words).toContain("missing for Engine <1> in Feb 2027.");
  expect(all("path").filter(({ fill }) => fill === "#F09A9A")).toHaveLength(1);
});

describe("the map", () => {
  const [E, N] = [38_500_000, 3_950_000];
  const MINE: Cells = {
    Wells_name: column("W1", "W2", ""),
    Wells_x: column(E + 100, E + 400, ""),
    Wells_y: column(N + 100, N + 500, ""),
    Wells_reached: column(2028, "", ""),
    Zones_year: [[2027, 2028, ""]],
    Zones_radius: [
      [50, 80, ""],
      [60, 120, ""],
      [0, 0, ""],
    ],
    Panels_corners: [
      ["LW1", E, N],
      ["LW1", E + 1000, N],
      ["LW1", E + 1000, N + 200],
      ["LW1", E, N + 200],
      ["", "", ""],
    ],
    Panels_year: column(2028, "", "", "", ""),
  };
  const map = (year: number, changes: Cells = {}) => draw(WELL_MAP, { ...MINE, ...changes }, year);

  test("shows a year that monitoring periods divide as it ends", () => {
    const radii = (year: number, changes?: Cells) =>
      map(year, changes)
        .all("circle")
        .map(({ r }) => r);
    expect(radii(2028, { Zones_year: [[2028, 2028, ""]] })).toEqual(radii(2028));
    expect(radii(2027)).not.toEqual(radii(2028));
  });
  const corners = (drawn: ReturnType<typeof read>): number[][] =>
    drawn
      .all("polygon")[0]
      .points.split(" ")
      .map((point: string) => point.split(",").map(Number));

  test("has one scale for panels, zones, wells and its scale bar, with north up", () => {
    const drawn = map(2028);
    const [[left, bottom], [right], [, top]] = corners(drawn);
    const metre = (right - left) / 1000;
    expect((bottom - top) / metre).toBeCloseTo(200, 1);
    const zone = drawn.all("circle")[1];
    const inMetres = [zone.cx - left, bottom - zone.cy, zone.r].map((px) => Math.round(px / metre));
    expect(inMetres).toEqual([400, 500, 120]);
    const bar = drawn.all("rect").find(({ height }) => height === "5");
    expect(drawn.texts).toContain(`${Math.round(bar.width / metre)} m`);
    expect(Number(drawn.at("38,500,000").x)).toBeCloseTo(left, 1);
  });

  test("shows each year's zones and mining on the same ground", () => {
    const [before, after] = [map(2027), map(2028)];
    expect(corners(before)).toEqual(corners(after));
    expect(before.all("circle")[1].r / after.all("circle")[1].r).toBeCloseTo(60 / 120, 3);
    const dashed = ({ all }: typeof before) =>
      all("circle")
        .slice(0, 2)
        .map((zone) => "stroke-dasharray" in zone);
    expect([dashed(before), dashed(after)]).toEqual([
      [true, true],
      [false, true],
    ]);
    const [planned, started] = after.all("rect").slice(-2);
    expect([before, after].map(({ all }) => all("polygon")[0].fill)).toEqual([
      planned.fill,
      started.fill,
    ]);
  });

  test("keeps a name as text", () => {
    const name = '</text><script>alert("x")</script>&amp;';
    const drawn = map(2027, { Wells_name: column(name, "bell\u0007\ud800", "") });
    expect(drawn.texts).toEqual(expect.arrayContaining([name, "bell\uFFFD\uFFFD"]));
    expect(drawn.all("script")).toEqual([]);
  });

  test("names a well that has no zone", () => {
    const Zones_radius = [MINE.Zones_radius[0], [0, 0, ""], [0, 0, ""]];
    expect(map(2027, { Zones_radius }).prose).toContain("for want of gas or of an input: W2.");
  });

  const [a, b, c, d, blank] = MINE.Panels_corners;
  test.each<[Cells, string]>([
    [{ Wells_y: column(N, "", "") }, "each northing, but Wellsy!A2 is empty"],
    [{ Wells_reached: column("soon", "", "") }, 'Wellsreached!A1 shows "soon"'],
    [{ Zones_radius: column("#VALUE!", "", "") }, 'Zonesradius!A1 shows "#VALUE!"'],
    [{ Zones_radius: column(1, 2) }, "but 2 rows from Zonesradius!A1"],
    [{ Panels_corners: [a, c, b, d, blank] }, 'Panel "LW1" crosses itself'],
  ])("is refused, with the place to fix: %#", (changes, message) => {
    expect(() => map(2027, changes)).toThrow(message);
  });
});

describe("the decline curve", () => {
  const MINE: Cells = {
    AMM_s: [[10_000]],
    Decline_b: [[1]],
    Decline_Di: [[0.25]],
    Decline_from: [[4]],
    Decline_to: [[12]],
    Decline_years: column(4, ""),
    Decline_flows: column(6000, ""),
  };

  test("and its campaigns stand where the axes say", () => {
    const { all, at } = draw(DECLINE_FIT, MINE);
    const height = (flow: string) => at(flow).y - 4.5;
    const [campaign] = all("circle");
    expect(Number(campaign.cx)).toBeCloseTo(Number(at("4").x), 1);
    expect(Number(campaign.cy)).toBeCloseTo(height("6,000"), 1);
    // 10,000 / (1 + 0.25 × 12) is 2,500.
    const [x, y] = all("polyline")[0].points.split(" ").at(-1).split(",").map(Number);
    expect(x).toBeCloseTo(Number(at("12").x), 1);
    expect(y).toBeCloseTo(0.75 * height("2,000") + 0.25 * height("4,000"), 1);
  });

  test("is refused while a coefficient is missing", () => {
    expect(() => draw(DECLINE_FIT, { ...MINE, Decline_b: [["incomplete"]] })).toThrow(
      'Declineb!A1 shows "incomplete"',
    );
  });
});

describe("the hours", () => {
  /** From 22:00 on 31 December 2027. */
  const HOURS: Cells = {
    Flare_hour: column(...[22, 23, 24, 25, 26, 27, 28, 29].map((hour) => 46_752 + hour / 24)),
    Flare_methane: column(100, 100, 0, 0, 500, 500, 500, 1000),
    Flare_efficiency: column(0.9, 0.9, 0, 0.9, 0, 0.5, 0.89, 0.9),
    Flare_reason: column("", "", "missing", "no gas", "", "", "", ""),
  };

  test("of the chosen year are each counted in one class, and their methane is summed", () => {
    const { texts } = draw(hourlyYear("Flare"), HOURS, 2028);
    expect(texts).toContain("2028-01-01 to 2028-01-01: 2.5 t of methane sent");
    const classes = ["90% or more", "50 to 90%", "Up to 50%", "0%", "No gas", "Missing"];
    expect(texts.slice(-6)).toEqual(classes.map((label) => `${label}: 1 h`));
  });

  test("stand at their time of day", () => {
    const { all, at } = draw(hourlyYear("Flare"), HOURS, 2027);
    const [, top, , height] = all("path")[1]
      .d.match(/[\d.]+/g)
      .map(Number);
    const [start, end] = ["00:00", "24:00"].map((time) => at(time).y - 4.5);
    const time = (y: number) => ((y - start) / (end - start)) * 24;
    expect([time(top), time(top + height)]).toEqual([22, 24]);
  });

  test("are refused if one shows an error", () => {
    const Flare_efficiency = column(0.9, "#VALUE!", 0, 0, 0, 0, 0, 0);
    expect(() => draw(hourlyYear("Flare"), { ...HOURS, Flare_efficiency }, 2027)).toThrow(
      'Flareefficiency!A2 shows "#VALUE!"',
    );
  });
});

describe("the reductions", () => {
  const chart = (reductions: unknown[], verdict = "OK") =>
    draw(REDUCTIONS, {
      Workbook_verdict: [[verdict]],
      Yearly_results: [
        ...reductions.map((value, year) => [2027 + year, year ? 365 : 92, 0, 0, 0, value]),
        Array(6).fill(""),
      ],
    });

  test("rise and fall from zero, in proportion", () => {
    const { all, prose } = chart([3000, -1000]);
    const [, up, down] = all("rect");
    expect(up.height / down.height).toBeCloseTo(3, 3);
    expect(Number(up.y) + Number(up.height)).toBeCloseTo(Number(down.y), 1);
    expect(prose).toMatch(/total: 2,000 tCO₂e.*−1,000.*2027 has 92 days/);
    expect(prose).not.toContain("Not to be claimed");
  });

  test("give no total while a year is incomplete, and carry a failed verdict", () => {
    const { all, prose } = chart([3000, "incomplete"], "FAILED: 1 check");
    expect(all("rect")).toHaveLength(2);
    expect(prose).toMatch(/total: incomplete.*Not to be claimed.*FAILED: 1 check/);
  });
});

describe("a workbook", () => {
  const [V08] = TEMPLATES;
  const ANSWERS: Answers = { sources: ["CBM", "AMM"], years: 2, decline: "rank" };

  test("offers the pictures of each copy, drawn from its cells as they are now", async () => {
    const book = await openBook(describeBeside(V08, { ...ANSWERS, example: true }));
    await addTemplate(V08, ANSWERS);
    const offers = await listOffers();
    const keys = ["Yearly_results", "Wells_name", "Decline_b"];
    expect(offers.map(({ id }) => id)).toEqual([...keys, ...keys.map((key) => `${key}_2`)]);

    book.set("Wells_name", "Renamed");
    const map = await drawOffer(offers[1], 2028);
    expect(map).toMatchObject({ years: [2027, 2028], year: 2028 });
    expect(read(map.picture.svg).texts).toContain("Renamed");
    for (const offer of offers.slice(0, 3)) {
      expect(read((await drawOffer(offer)).picture.svg).texts).toContain("From a made-up example.");
    }

    await expect(drawOffer(offers[3])).rejects.toThrow("has its reductions yet");
    await expect(drawOffer(offers[4])).rejects.toThrow("nothing to draw yet");
    await expect(drawOffer(offers[5])).rejects.toThrow("the flow at closure");
    book.workbook.deleteName("Wells_x");
    await expect(drawOffer(offers[1])).rejects.toThrow("the defined name Wells_x");
  });
});
