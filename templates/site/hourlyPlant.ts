/** A flare or an oxidiser by the hour, on the same sheet as the flare template's. */
import { HOURS_PER_DAY } from "../../src/dates";
import { during, MISSING, NO_RECORD } from "../hours/hourSheet";
import { metering } from "../hours/metering";
import { hoursIn } from "../hours/period";
import type { HourRefs, RawGas } from "../hours/stream";
import { flarePlant, oxidiserPlant } from "../hours/streams";
import { f, type Expression } from "../kit";
import type { Device } from "./devices";
import { EXAMPLE_CONDITIONS } from "./example";
import type { MeteredLine, Site } from "./metered";
import { deviceName } from "./names";
import { conditionReadings, DEVICE_READINGS, massCall, nameKey } from "./readings";

function rawGasOf({ register, example }: Site, device: Device): RawGas | undefined {
  const columns = conditionReadings(device).map((key) => [
    key,
    {
      ...DEVICE_READINGS[key],
      role: "optional",
      name: deviceName(device.prefix, key),
      value: () => (example ? EXAMPLE_CONDITIONS[key] : null),
    },
  ]);
  if (columns.length === 0) return undefined;
  return {
    flowName: deviceName(device.prefix, nameKey(device, "flow")),
    columns: Object.fromEntries(columns),
    methane: (rows, referenceC) => massCall(device, rows, referenceC, register.units.standardKpa),
  };
}

/** Gas without methane, or a hot flare without gas, shows a dead meter. A flame may be the pilot's. */
function coveredHours({ reason, flow, ch4, minutes_hot: hot }: HourRefs): Expression {
  const isIdle = hot ? f`(${flow}=0)*(${hot}=0)` : f`(${flow}=0)`;
  const isAlive = f`(${flow}>0)*(${ch4}>0)+${isIdle}`;
  return f`SUMPRODUCT((${reason}<>${MISSING})*(${reason}<>${NO_RECORD})*(${isAlive}))`;
}

export function addHourlyPlant(site: Site, device: Device): MeteredLine {
  const { project, register, example } = site;
  const { service } = device;
  const { kgPerTonne } = register.units;
  const plant = device.kind === "flare" ? flarePlant(device.flare, device) : oxidiserPlant(device);
  const periods = project.monitoringPeriods
    .map(({ from, to }) => ({
      first: Math.max(from, service.first),
      last: Math.min(to, service.last),
    }))
    .filter(({ first, last }) => first <= last);
  const hours = metering(project.book, {
    stream: plant.stream,
    period: service,
    referenceC: project.symbols.formula("{T_ref}"),
    density: project.symbols.formula("{ρ_CH4}"),
    raw: rawGasOf(site, device),
    filled: example && ((index) => example.gasHour(device, service, index)),
    factor: (instrument, range) => register.hourlyFactor(device, instrument, range),
    destruction: plant.destruction(register.sheet, periods),
    kgPerTonne,
  });
  return {
    hours,
    checks: hours.checks,
    sums: (_, days) => {
      const offset = (days.first - service.first) * HOURS_PER_DAY;
      const rows = during(hours.columns, { offset, hours: hoursIn(days) });
      const { metered, flowFactor, ch4Factor, methane, efficiency } = rows;
      return {
        covered: coveredHours(rows),
        metered: f`SUM(${metered})/${kgPerTonne}`,
        sent: f`SUM(${methane})/${kgPerTonne}`,
        late: f`SUMPRODUCT(${metered},1-${flowFactor}*${ch4Factor})/${kgPerTonne}`,
        destroyed: f`SUMPRODUCT(${methane},${efficiency})/${kgPerTonne}`,
      };
    },
  };
}
