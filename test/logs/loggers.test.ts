/** Made-up look-alikes of what real loggers write, each with several oddities at once. */
import { isoTime } from "../../logs";
import { asked, encoded, lines, read, spanText, total } from "./support";

test("a flare's controller: tags, dd-mm-yy, no unit of flow, counters for the month", async () => {
  const log = lines(
    "Date,Time,SUCTION_KPa,METHANE_PCNT,FLAME_TEMP_DEGC,FLAME_TRAP_TEMP,GAS_FLOW,GAS_MONTH_M3",
    "01-06-21,00:00:00,-2.5,50,880,31,80,57000",
    "01-06-21,00:15:00,-2.5,50,890,31,100,25",
    "01-06-21,00:30:00,-2.4,45,885,31,120,55",
    "01-06-21,00:45:00,-2.5,45,610,31,1.2e-308,55",
    "01-06-21,01:00:00,-2.6,50,870,31,60,70",
  );
  expect(await asked(log)).toEqual(["dateOrder", "units.flow"]);
  const { hours, report } = await read(log, {
    dateOrder: "dmy",
    units: { flow: "m3/h" },
    stamp: "end",
  });
  expect(hours.map((hour) => [isoTime(hour.start), hour.methaneM3])).toEqual([
    ["2021-05-31 23:00", 10],
    ["2021-06-01 00:00", (50 + 54 + 0 + 30) / 4],
  ]);
  expect(report.totalisers).toMatchObject([{ summedM3: 70, countedM3: 70, resets: 1 }]);
});

test("a database's export: two time columns, empty ones, a new step and a gap of years", async () => {
  const times = [
    ...["9:50", "9:52", "9:54", "9:56", "9:58"].map((time) => `2019/4/3 ${time}`),
    ...["7:00", "7:30", "8:00", "8:30", "11:00"].map((time) => `2021/1/9 ${time}`),
  ];
  const log = lines(
    "\ufeffdevice_id,read_time,upload_time,working_flow,standard_flow,pressure",
    times.map((time) => `1.30412E+11,${time},${time},,60,104.5`),
  );
  const { hours, report } = await read(log, { kind: "flow", units: { flow: "m3/h" } });
  expect(total(hours, "gasM3")).toBe(5 * 2 + 5 * 30);
  expect(report.gaps.map(spanText)).toEqual([
    "2019-04-03 10:00 to 2021-01-09 07:00",
    "2021-01-09 09:00 to 2021-01-09 11:00",
  ]);
});

test("TOA5: four rows of headings, pascals, and -999 or NAN for no reading", async () => {
  const log = lines(
    '"TOA5","Shaft_2","CR300","1234","Std.10","CPU:vent.cr300","4321","HalfHour"',
    '"TIMESTAMP","RECORD","BattV_Avg","PA_1_Avg","RH_Avg"',
    '"TS","RN","V","Pa","%"',
    '"","","Avg","Avg","Avg"',
    '"2023-08-01 10:00:00",0,12.9,97000.5,55',
    '"2023-08-01 10:30:00",1,12.9,97200.5,-999',
    '"2023-08-01 11:00:00",2,12.9,-999,56',
    '"2023-08-01 11:30:00",3,12.9,"NAN",56',
  );
  const { hours, report } = await read(log, { kind: "barometric" });
  expect(hours.map((hour) => hour.barometricKPa)).toEqual([expect.closeTo(97.1005, 9)]);
  expect(report.leftOut.lines.map(({ firstLine }) => firstLine)).toEqual([7, 8]);
});

test("a German meter: code page, preamble, tabs, decimal commas, a comment, a filler", async () => {
  const log = lines(
    "Messstelle\tSüdschacht",
    "Datum\t05.06.2022\tc:\\daten.txt",
    "\t\tBereich max[m]:\t 2,500",
    "",
    "Datum\tUhrzeit\tHöhe [m]\tDurchfluss [l/s]\tT [°C]\tAux [V]",
    "05.06.2022\t08:00:00\t0,310\t2,500\t11,5\t",
    "\t\t//Uhr gestellt",
    "05.06.2022\t08:20:00\t0,315\t#-1\t11,5\t",
    "05.06.2022\t08:40:00\t0,320\t1,250\t11,6\t",
  );
  const file = encoded(log.replaceAll("\n", "\r\n"), "windows-1252");
  const { hours, report } = await read(file, { kind: "flow" });
  expect(total(hours, "gasM3")).toBeCloseTo(3.75 * 1.2, 12);
  expect(report.leftOut.lines.map(({ firstLine }) => firstLine)).toEqual([7, 8]);
});

test("a weather year: a title row, hours up to 24:00, mbar, months of different years", async () => {
  const log = lines(
    '100200,"MADE-UP FIELD",XX,-6.0,40.000,-90.000,200',
    "Date (MM/DD/YYYY),Time (HH:MM),Pressure (mbar),Pressure source,Pressure uncert (code)",
    "03/31/1991,23:00,990,A,7",
    "03/31/1991,24:00,991,A,7",
    "04/01/1999,01:00,1002,A,7",
    "04/01/1999,02:00,1003,A,7",
  );
  const { hours } = await read(log, { kind: "barometric", stamp: "end" });
  expect(hours.map((hour) => [isoTime(hour.start), hour.barometricKPa])).toEqual([
    ["1991-03-31 22:00", expect.closeTo(99, 9)],
    ["1991-03-31 23:00", expect.closeTo(99.1, 9)],
    ["1999-04-01 00:00", expect.closeTo(100.2, 9)],
    ["1999-04-01 01:00", expect.closeTo(100.3, 9)],
  ]);
  expect((await read(log, { kind: "barometric" })).report.warnings.join()).toContain("24:00");
});

test("an oxidiser: air as the flow, lean gas, and methane at the outlet", async () => {
  const log = lines(
    "Date,Hour,Air flow (Nm3/s),Inlet CH4 (%),Outlet CH4 (ppm),Bed temperature (°C)",
    "2024-02-29,0,30,0.6,100,1010",
    "2024-02-29,1,30,0.5,120,1005",
  );
  const { hours } = await read(log, { kind: "vam" });
  expect(total(hours, "methaneM3")).toBeCloseTo(108_000 * 0.011, 9);
  expect(hours[0].exhaustCh4MgPerM3).toBeCloseTo(71.6, 9);
});
