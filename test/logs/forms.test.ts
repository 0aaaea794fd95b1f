/** One made-up log, saved in many ways, always gives the same hours. */
import { gridSource, isoTime, reduceLog, type ReducedLog } from "../../logs";
import { ANY_LOSS, encoded, every, HEADINGS, lines, read, rowsAt, total } from "./support";

/** Half hours from 11:00 on the 13th to 12:30 on the 14th: past noon, midnight and noon again. */
const READINGS = every(30, 52, 11 * 60).map((minutes, index) => ({
  day: 13 + Math.floor(minutes / 1440),
  hour: Math.floor(minutes / 60) % 24,
  minute: minutes % 60,
  values: [980.5 + 10 * index, 40.25 + (index % 5), index % 7 === 0 ? 480 : 1050],
}));
type Reading = (typeof READINGS)[number];

const two = (number: number) => String(number).padStart(2, "0");
const clock = ({ hour, minute }: Reading) => `${two(hour)}:${two(minute)}`;
const dial = ({ hour, minute }: Reading) => `${hour % 12 || 12}:${two(minute)}`;
const iso = (at: Reading) => `2025-03-${at.day} ${clock(at)}`;
const fraction = ({ hour, minute }: Reading) => (hour + minute / 60) / 24;
const serial = (at: Reading) => 45_716 + at.day + fraction(at);
const epoch = ({ day, hour, minute }: Reading) => Date.UTC(2025, 2, day, hour, minute);

const ROWS = READINGS.map((at) => `${iso(at)},${at.values}`);
const PLAIN = lines(HEADINGS, ROWS);

function expectSame({ hours }: ReducedLog) {
  expect(hours).toHaveLength(26);
  hours.forEach((hour, index) => {
    const [a, b] = READINGS.slice(2 * index).map(({ values }) => values);
    expect(isoTime(hour.start)).toBe(iso(READINGS[2 * index]));
    expect(hour.methaneM3).toBeCloseTo((a[0] * a[1] + b[0] * b[1]) / 200, 9);
    expect(hour.minutesAbove500C).toBe(30 * [a, b].filter((values) => values[2] > 500).length);
  });
}

describe("the file", () => {
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  const quoted = (row: string) => `"${row.replaceAll(",", '","')}"`;

  test.each<[string, string | Uint8Array]>([
    ["plain", PLAIN],
    ["a byte-order mark", `\ufeff${PLAIN}`],
    ["UTF-16", utf16(`\ufeff${PLAIN}`)],
    ["UTF-16, big end first", utf16(`\ufeff${PLAIN}`).swap16()],
    ["UTF-16 with no mark", utf16(PLAIN)],
    ["a western code page", encoded(PLAIN.replace("m3", "m³"), "windows-1252")],
    ["a code page with no ³", encoded(PLAIN.replace("m3", "m³"), "windows-1250")],
    ["English in a Chinese code page", encoded(PLAIN.replace("°C", "℃"), "gbk")],
    ["UTF-8 that was saved twice", Buffer.from(PLAIN.replace("m3", "m³")).toString("latin1")],
    ["CR LF", PLAIN.replaceAll("\n", "\r\n")],
    ["CR", PLAIN.replaceAll("\n", "\r")],
    ["CR CR LF", PLAIN.replaceAll("\n", "\r\r\n")],
    ["no last line end", PLAIN.trim()],
    ["tabs", PLAIN.replaceAll(",", "\t")],
    ["spaces", PLAIN.replaceAll(",", "   ")],
    ["single spaces, also within headings", PLAIN.replaceAll(",", " ")],
    ["bars", PLAIN.replaceAll(",", " | ")],
    ["semicolons, declared", `sep=;\n${PLAIN.replaceAll(",", ";")}`],
    ["a comma after each row", PLAIN.replaceAll("\n", ",\n")],
    ["an empty first column", PLAIN.replace(/^(?=.)/gm, ",")],
    ["every field quoted", lines([HEADINGS, ...ROWS].map(quoted))],
    ["a heading on two lines", PLAIN.replace("Flow (Nm3/h)", '"Flow\n(Nm3/h)"')],
    [
      "notes",
      lines(
        `${HEADINGS},Note`,
        ROWS.map((row) => `${row},"a, ""b""\nc"`),
      ),
    ],
    [
      "a stray quote",
      lines(
        `${HEADINGS},Note`,
        ROWS.map((row) => `${row},8" pipe`),
      ),
    ],
    ["a preamble", lines("Made-up mine,,,", "From,2025-03-13,1", "Serial,45123,2", "") + PLAIN],
    [
      "comments",
      lines("# Logger 4, v1.2", `# ${HEADINGS}`, ROWS.slice(0, 9), "# x", ROWS.slice(9)),
    ],
    ["a row of units", lines("Time,Flow,CH4,Flare temperature", ",Nm3/h,%,°C", ROWS)],
    ["units above the headings", lines("-,[Nm3/h],[%],[°C]", "Time,Flow,CH4,Flare temp", ROWS)],
    ["headings again", lines(HEADINGS, ROWS.slice(0, 20), HEADINGS, ROWS.slice(20))],
    ["headings again after two rows", lines(HEADINGS, ROWS.slice(0, 2), HEADINGS, ROWS.slice(2))],
    ["a footer", `${PLAIN}Total,64246,,\n${"Printed by the logger\n".repeat(50)}`],
    ["many empty rows", PLAIN + ",,,\n".repeat(5000)],
    ["newest first", lines(HEADINGS, [...ROWS].reverse())],
    [
      "sorted by temperature",
      lines(
        HEADINGS,
        [...ROWS].sort((a, b) => a.length - b.length),
      ),
    ],
  ])("%s", async (_, file) => expectSame(await read(file)));

  test("several files, in any order and in different forms", async () => {
    const later = lines(HEADINGS, ROWS.slice(30)).replaceAll(",", ";").replaceAll(".", ",");
    expectSame(await read([later, utf16(lines(HEADINGS, ROWS.slice(0, 30)))]));
  });

  test.each([0, 1462])("a range of cells whose dates count %i days less", async (dateOffset) => {
    const cells = READINGS.map((at) => [serial(at) - dateOffset, ...at.values]);
    const source = gridSource("Data", [HEADINGS.split(","), ...cells], { dateOffset });
    expectSame(await reduceLog([source], { kind: "flare" }));
  });

  test("a long log whose first day holds no number", async () => {
    const values = (minute: number) => (minute < 1440 ? "Bad,Bad,Bad" : "1000,40,850");
    const { hours, report } = await read(
      lines(HEADINGS, rowsAt(every(1, 14_400), values)),
      ANY_LOSS,
    );
    expect(total(hours, "methaneM3")).toBe(9 * 24 * 400);
    expect(report.leftOut.lines).toMatchObject([{ firstLine: 2, lastLine: 1441 }]);
  });

  test("the cuts between a long file's pieces fall anywhere, even in a letter", async () => {
    const rows = rowsAt(every(1, 30_000), '1000,40,850,"火炬\r\n正常"');
    const { hours, report } = await read([`${HEADINGS},Note`, ...rows, "end"].join("\r\n"));
    expect(total(hours, "methaneM3")).toBe(500 * 400);
    expect(report.leftOut.lines).toMatchObject([{ firstLine: 60_002, example: "end" }]);
  });
});

describe("stamps", () => {
  const half = (at: Reading, am: string, pm: string) => (at.hour < 12 ? am : pm);
  const next = ({ hour, minute }: Reading) => (minute ? `${two(hour + 1)}:00` : `${two(hour)}:30`);
  const endOfDay = (at: Reading, gap: string) =>
    clock(at) === "00:00" ? `2025-03-${at.day - 1}${gap}24:00` : iso(at).replace(" ", gap);

  test.each<(at: Reading) => string | number>([
    (at) => `2025-03-${at.day}T${clock(at)}:00`,
    (at) => `2025-03-${at.day}T${clock(at)}:00.000Z`,
    (at) => `2025-03-${at.day}T${clock(at)}:00+08:00`,
    (at) => `2025-03-${at.day} ${clock(at)}:00.0000000 -0500`,
    (at) => `2025-03-${at.day} ${clock(at)}:00,000`,
    (at) => `${iso(at)} CET`,
    (at) => `2025/3/${at.day} ${at.hour}:${two(at.minute)}`,
    (at) => `${at.day}/03/2025 ${clock(at)}`,
    (at) => `${at.day}.03.25 ${clock(at)}`,
    (at) => `${at.day}.03.2025, ${clock(at)} Uhr`,
    (at) => `${at.day}.03.2025 ${two(at.hour)}.${two(at.minute)}`,
    (at) => `3/${at.day}/2025 ${dial(at)}:00 ${half(at, "AM", "PM")}`,
    (at) => `3/${at.day}/25 ${dial(at)}\u202f${half(at, "am", "pm")}`,
    (at) => `${at.day}/3/2025 ${dial(at)} ${half(at, "a. m.", "p. m.")}`,
    (at) => `${clock(at)} ${at.day}-Mar-25`,
    (at) => `${at.day}MAR2025:${clock(at)}:00`,
    (at) => `${at.day === 13 ? "Thursday" : "Friday"}, March ${at.day}, 2025 ${clock(at)}`,
    (at) => `${at.day}. März 2025 ${clock(at)}`,
    (at) => `${at.day} de marzo de 2025 ${clock(at)}`,
    (at) => `${at.day} марта 2025 г. ${clock(at)}`,
    (at) => `${at.day} березня 2025 р. ${clock(at)}`,
    (at) => `2025年3月${at.day}日 ${at.hour}时${two(at.minute)}分`,
    (at) => `2025/3/${at.day} ${half(at, "上午", "下午")} ${dial(at)}:00`,
    (at) => `202503${at.day}${two(at.hour)}${two(at.minute)}`,
    (at) => `202503${at.day}T${two(at.hour)}${two(at.minute)}00`,
    (at) => iso(at).replace(" 00:00", ""),
    (at) => endOfDay(at, " "),
    (at) => `${iso(at)} – ${next(at)}`,
    (at) => `\0\0\0${iso(at)}`,
    (at) => serial(at),
    (at) => serial(at).toFixed(6).replace(".", ","),
    (at) => epoch(at),
    (at) => epoch(at) / 1000,
  ])("together, spelling %#", async (spell) => {
    const rows = READINGS.map((at) => [spell(at), ...at.values].join(";"));
    expectSame(await read(lines(HEADINGS.replaceAll(",", ";"), rows)));
  });

  test.each<(at: Reading) => string>([
    (at) => `${at.day}-03-25,${clock(at)}:00`,
    (at) => `3/${at.day}/2025,${dial(at)} ${half(at, "AM", "PM")}`,
    (at) => `2025-03-${at.day} 00:00:00,1899-12-30 ${clock(at)}:00`,
    (at) => `${45_716 + at.day},${fraction(at)}`,
    (at) => `202503${at.day},${100 * at.hour + at.minute}`,
    (at) => `202503${at.day},${two(at.hour)}${two(at.minute)}00`,
    (at) => `${at.day}.03.2025,${two(at.hour)}.${two(at.minute)}.00`,
    (at) => endOfDay(at, ","),
    (at) => `2025-03-${at.day},${clock(at)}-${next(at)}`,
    (at) => `2025-03-${at.day},${clock(at)}:00 ~ ${next(at)}:00`,
  ])("apart, spelling %#", async (spell) => {
    const rows = READINGS.map((at) => `${spell(at)},${at.values}`);
    expectSame(await read(lines(`Date,${HEADINGS}`, rows)));
  });

  test.each([dial, clock])("AM and PM in a column of their own, after the %p", async (spell) => {
    const rows = READINGS.map(
      (at) => `2025-03-${at.day},${spell(at)},${half(at, "AM", "PM")},${at.values}`,
    );
    expectSame(await read(lines(HEADINGS.replace("Time", "Date,Time,Half"), rows)));
  });
});

describe("numbers", () => {
  const local = (locale: string) => (value: number) => value.toLocaleString(locale);

  test.each<[string, (value: number, column: number) => string]>([
    ["1,050.5", local("en-US")],
    ["1.050,5", local("de-DE")],
    ["1 050,5", local("ru-RU")],
    ["1’050.5", local("de-CH")],
    ["1050,500", (value) => value.toFixed(3).replace(".", ",")],
    ["1050.500", (value) => value.toFixed(3)],
    ["1.0505E+3", (value) => value.toExponential().toUpperCase()],
    ["+01050.5", (value) => `  +0${value} `],
    ["each with its unit", (value, column) => value + [" Nm³/h", "%", " °C"][column]],
  ])("%s", async (_, spell) => {
    const rows = READINGS.map((at) => [iso(at), ...at.values.map(spell)].join(";"));
    expectSame(await read(lines(HEADINGS.replaceAll(",", ";"), rows)));
  });
});

describe("headings", () => {
  test.each([
    ["Timestamp;Gas flow rate [Nm³/hr];Methane concentration [% vol];Exhaust temp [deg C]"],
    ["TS;FLARE_FLOW_NM3H;CH4_PCT;FLARE_TEMP_DEGC"],
    ["DateTime;GasFlow_Nm3_per_h;MethanePercent;StackTempC"],
    ["Date/time;15 min average flow (m3/h);%CH4;Temperature in °C"],
    ["time;flow_nm3_h;ch4_percent;temperature_c"],
    ["Time;Real-time flow (m3/h);CH₄ (% v/v);Combustion chamber (ºC)"],
    ["Zeitstempel;Volumenstrom [Nm³/h];Methangehalt [Vol.-%];Fackeltemperatur [°C]", "cp1252"],
    ["Zeit;Durchfluss in m³/h;CH4 in %;Temperatur in °C", "cp1252"],
    ["Fecha y hora;Caudal (Nm³/h);Metano (%);Temperatura de la antorcha (°C)", "cp1252"],
    ["Czas;Przepływ gazu [Nm3/h];Stężenie metanu [%];Temperatura spalin [°C]", "cp1250"],
    ["Дата и время;Расход газа, нм3/ч;Концентрация СН4, %;Температура факела, °С", "cp1251"],
    ["Время;Расход метановоздушной смеси, м3/час;Метан, % об.;Температура горения, °C", "cp866"],
    ["Дата і час;Витрата газу, м3/год;Метан, %;Температура полум'я, °С", "cp1251"],
    ["时间;瓦斯流量（Nm3/h）;甲烷浓度（％）;火炬温度（℃）", "gbk"],
    ["采集时间;标况混合流量(立方米/小时);瓦斯浓度(%);燃烧温度(摄氏度)", "gbk"],
  ])("%s", async (...[headings, codePage]) => {
    const text = lines(
      headings,
      ROWS.map((row) => row.replaceAll(",", ";")),
    );
    expectSame(await read(text));
    if (codePage) expectSame(await read(encoded(text, codePage)));
  });
});
