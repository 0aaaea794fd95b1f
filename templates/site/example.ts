/** A site's made-up readings. Every grain sums the same hours, so the devices agree with each other. */
import { DAYS_PER_YEAR, HOURS_PER_DAY, MINUTES_PER_HOUR } from "../../src/dates";
import { METHANE_DENSITY_0C } from "../../src/flare/emissions";
import { sum } from "../../src/series";
import { KG_PER_TONNE } from "../../src/units";
import { exampleHour } from "../hours/example";
import { hoursIn, type Period } from "../hours/period";
import type { Readings } from "../hours/readings";
import type { Device, Line } from "./devices";
import { KWH_PER_MWH, type DeviceReading } from "./readings";

export type ExampleRow = Readonly<Partial<Record<DeviceReading, number>>>;

/** From a tonne of methane. */
const YIELDS = { mwh: 5, boilerGj: 40, engineGj: 15, drawnMwh: 0.2 };
const EXPORTED_SHARE = 0.96;
const CH4 = { drained: 0.38, air: 0.006 };
export const EXAMPLE_CONDITIONS: ExampleRow = { temperature: 28, pressure: 112, moisture: 21_000 };
/** Devices stop at different times. */
const STAGGER_HOURS = 997;
/** The third device's flow meter gives nothing for these hours, so that a gap can be seen. */
const DEAD_METER = { device: 2, from: 2150, to: 2600 };

const rounded = (value: number, decimals = 3): number => Number(value.toFixed(decimals));

export class ExampleSite {
  constructor(
    private readonly devices: readonly Device[],
    private readonly firstDay: number,
    private readonly tonnesPerYear: (device: Device) => number,
  ) {}

  /** For the hour `index` of some days. Undefined while the site's logger is down. */
  gasHour(device: Device, { first }: Period, index: number): Readings | undefined {
    const hour = (first - this.firstDay) * HOURS_PER_DAY + index;
    const place = this.devices.indexOf(device);
    const gas = {
      ch4: device.kind === "oxidiser" ? CH4.air : CH4.drained,
      tonnes: this.tonnesPerYear(device),
    };
    const site = exampleHour(gas, hour);
    const own = site && exampleHour(gas, hour + place * STAGGER_HOURS);
    const isDead = place === DEAD_METER.device && hour >= DEAD_METER.from && hour < DEAD_METER.to;
    return own && { ...own, ch4: site.ch4, ...(isDead && { flow: undefined }) };
  }

  /** What a device's meters show for `count` hours of some days. Its gas is that of its whole line. */
  row(line: Line, device: Device, days: Period, index = 0, count = hoursIn(days)): ExampleRow {
    const hours = Array.from({ length: count }, (_, hour) => index + hour);
    const total = (value: (hour: number) => number): number => sum(hours.map(value));
    const mwh = total((hour) => this.electricity(device, days, hour));
    const electricity = { kwh: rounded(mwh * KWH_PER_MWH, 1), mwh: rounded(mwh) };
    if (!device.gas) return { minutes_logged: MINUTES_PER_HOUR, ...electricity };
    const own = hours.flatMap((hour) => this.gasHour(device, days, hour) ?? []);
    if (own.length === 0) return {};
    const gas = line.flatMap((one) => hours.flatMap((hour) => this.gasHour(one, days, hour) ?? []));
    const volume = sum(gas.map(({ flow = 0 }) => Number(flow)));
    const tonnes = sum(gas.map(methaneTonnes));
    const ch4 =
      volume > 0 ? (tonnes * KG_PER_TONNE) / METHANE_DENSITY_0C / volume : Number(own[0].ch4);
    const minutes = sum(own.map(({ minutes_flame }) => Number(minutes_flame)));
    const perTonne = device.kind === "boiler" ? YIELDS.boilerGj : YIELDS.engineGj;
    const isDead = count === 1 && gas.some(({ flow }) => flow === undefined);
    return {
      minutes_logged: MINUTES_PER_HOUR,
      ...(!isDead && {
        flow: rounded(volume, 1),
        volume: rounded(volume, 0),
        tonnes: rounded(tonnes, 4),
      }),
      ch4: rounded(ch4, 5),
      ...EXAMPLE_CONDITIONS,
      minutes_run: minutes,
      hours_run: rounded(minutes / MINUTES_PER_HOUR, 1),
      ...electricity,
      heat: rounded(perTonne * sum(own.map(burntTonnes)), 2),
      share_destroyed: rounded(device.mostShare - 0.03),
      exhaust_share: rounded(ch4 * 0.04, 6),
    };
  }

  /** MWh in one hour. */
  electricity(device: Device, days: Period, index: number): number {
    const { kind, service } = device;
    const day = days.first + Math.floor(index / HOURS_PER_DAY);
    if (day < service.first || day > service.last) return 0;
    if (kind === "engine") return YIELDS.mwh * burntTonnes(this.gasHour(device, days, index));
    const engines = this.devices.filter((one) => one.kind === "engine");
    const meters = this.devices.filter((one) => one.kind === kind).length;
    if (kind === "export" && engines.length > 0) {
      return (
        (EXPORTED_SHARE * sum(engines.map((one) => this.electricity(one, days, index)))) / meters
      );
    }
    const perTonne = kind === "export" ? EXPORTED_SHARE * YIELDS.mwh : YIELDS.drawnMwh;
    return (perTonne * this.tonnesPerYear(device)) / (DAYS_PER_YEAR * HOURS_PER_DAY);
  }
}

function methaneTonnes({ flow = 0, ch4 }: Readings): number {
  return (Number(flow) * Number(ch4) * METHANE_DENSITY_0C) / KG_PER_TONNE;
}

function burntTonnes(hour?: Readings): number {
  return hour ? (methaneTonnes(hour) * Number(hour.minutes_flame)) / MINUTES_PER_HOUR : 0;
}
