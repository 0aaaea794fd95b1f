import { TEMPLATES } from "../../../templates";
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { prefixOf } from "../../../templates/site/names";
import { DEVICES } from "../../../templates/site/questions";
import { describeBeside } from "../../../templates/template";
import { cellsOf } from "../support/cells";
import { badNames, barredFunctions, buriedConstants, misfitCells } from "../support/structure";

const DAYS = { purpose: "monitoring", start: "2027-12-31", end: "2028-01-01", uses: ["ELEC"] };
const describeSite = (devices: object[], more = {}, template = ACM0008_V08) =>
  describeBeside(template, { ...DAYS, devices, ...more } as any);
const engines = (count: number, more = {}) =>
  Array.from({ length: count }, (_, index) => ({ name: `Engine ${index + 1}`, ...more }));
const sheetsOf = ({ sheets }) => sheets.map(({ name }) => name);

test.each([
  [[{ name: " " }], "Give device 1 a name"],
  [[{ name: "A/B" }], 'Device "A/B": a sheet is named after it'],
  [[{ name: "Site" }], "uses that name for something else"],
  [[{ name: "flare" }], "uses that name for something else"],
  [[{ name: "G-1" }, { name: "g 1" }], 'too like that of "G-1"'],
  [[{ name: "G", grain: "weeks" }], "hours, days, months, years"],
  [[{ name: "G", shutoff: true }], '"shutoff" is not one of'],
  [[{ name: "G", from: "31/12/2027" }], "as a date"],
  [[{ name: "G", from: "2028-02-01" }], "in service on no day"],
  [[{ name: "B", kind: "boiler" }], 'choose "Heat generation" among the uses'],
  [[{ name: "O", kind: "oxidiser" }], "needs ventilation air"],
  [[{ name: "G", flowMeter: "M", analyser: "m" }], "cannot measure both"],
  [
    [
      { name: "A", flowMeter: "M" },
      { name: "B", flowMeter: "m", grain: "days" },
    ],
    'shares a flow meter with "A"',
  ],
  [engines(41, { grain: "years" }), "40 devices at most"],
])("refuses the devices %j", (devices, message) => {
  expect(() => describeSite(devices)).toThrow(message);
});

test("refuses what would be left out of the claim, or counted twice", () => {
  const flares = ["A", "B"].map((name) => ({ name, kind: "flare", flowMeter: "M" }));
  expect(() => describeSite(flares, { uses: ["FL"] })).toThrow("only engines or boilers");
  const meter = [{ name: "Grid", kind: "import" }];
  expect(() => describeSite(meter, { ownEnergy: [] })).toThrow("energy that the project uses");
});

test("refuses too many hours with the way out, which works", () => {
  expect(() => describeSite(engines(14), { end: "2032-12-31" })).toThrow(/614,208 rows.*by day/);
  const byDay = describeSite(engines(1, { grain: "days" }), { end: "2032-12-31" });
  expect(sheetsOf(byDay)).toContain("Engine 1 days");
});

test("yearly figures with no device add no sheet, and hourly readings are a site of one flare", () => {
  expect(sheetsOf(describeSite([])).filter((name) => /Site|Meters|hours/.test(name))).toEqual([]);
  const { names } = describeSite([], { uses: ["FL"] });
  const released =
    "hour minutes_logged flow ch4 minutes_hot within_limits methane efficiency reason reference density imported kg_per_t h_per_day";
  expect(names.map(({ name }) => name)).toEqual(
    expect.arrayContaining(released.split(" ").map((key) => `Flare_${key}`)),
  );
});

test("a row is cut where a monitoring period ends, and a device has rows only while in service", () => {
  const answers = { start: "2027-11-15", periods: [{ end: "2028-01-14" }], end: "2028-02-29" };
  const devices = [
    { name: "A", grain: "months" },
    { name: "B", grain: "years" },
    { name: "C", grain: "days", from: "2028-02-20" },
  ];
  const { names } = describeSite(devices, answers);
  const rows = (name: string) => {
    const [first, last] = names
      .find((one) => one.name === name)!
      .range.match(/\d+/g)!
      .map(Number);
    return last - first + 1;
  };
  expect(["A_from", "B_from", "C_from"].map(rows)).toEqual([5, 3, 10]);
});

test("any name gives a defined name of its own", () => {
  const prefixes = ["1号机", "1号炉", "№ 2", "7", "Máy 1", "Mảy 1"].map(prefixOf);
  expect(new Set(prefixes).size).toBe(6);
  expect(prefixes.filter((prefix) => !/^[A-Za-z]\w*$/.test(prefix))).toEqual([]);
});

test("the form's next device is like its last", () => {
  const next = DEVICES.next!([{ name: "Engine 9", grain: "days" }], {});
  expect([next, DEVICES.next!([], {})]).toEqual([
    { name: "Engine 10", grain: "days" },
    { name: "Engine 1" },
  ]);
});

test.each(TEMPLATES.filter(({ id }) => id !== "flare"))(
  "$id lays out every kind of device soundly, in formulas of 400 characters at most",
  (template) => {
    const raw = { gas: "actual", basis: "wet flow" };
    const hasOxidiser = template.id.startsWith("acm");
    const kinds = [
      ...[1, 2].map(() => ({ ...raw, heat: true, flowMeter: "Header" })),
      {
        kind: "flare",
        ...raw,
        flareTool: "v04",
        flareEfficiency: "measured",
        flareMeasuring: "B.1",
      },
      { kind: "flare", flareEfficiency: "measured" },
      { kind: "boiler", gas: "tonnes", heat: true, shutOff: true },
      ...["offtake", "export", "import"].map((kind) => ({ kind })),
      ...(hasOxidiser ? [{ kind: "oxidiser" }] : []),
    ];
    const devices = ["hours", "months"].flatMap((grain) =>
      kinds.map((device: any, index) => ({
        ...device,
        grain,
        name: `Very long, ${grain} ${index}`.slice(-19),
        flowMeter: device.flowMeter ? grain : "",
      })),
    );
    const more = {
      uses: ["FL", "ELEC", "HEAT", "GAS"],
      ...(hasOxidiser && { sources: ["CMM", "VAM"] }),
    };
    const description = describeSite(devices, more, template);
    const own = description.sheets.filter(({ name }) => /Site|Meters|Electricity|long/.test(name));
    const site = { ...description, sheets: own };
    const long = own.flatMap(cellsOf).filter(({ formula = "" }) => formula.length > 400);
    expect(
      [
        ...badNames(description),
        ...barredFunctions(site),
        ...buriedConstants(site),
        ...misfitCells(site),
        ...long.map(({ address, formula }) => `${address} ${formula}`),
      ].slice(0, 5),
    ).toEqual([]);
  },
);
