/** What the meters read, and how the sheets of readings turn that into tonnes of methane. */
import type { Project } from "../../templates/frame/project";
import { hourlyName, READINGS, type Reading } from "../../templates/hours/readings";
import { devicesOf, readsVolume, type Device } from "../../templates/site/devices";
import { conditionReadings } from "../../templates/site/readings";
import { areaAddress, onSheet } from "../../xlsx/addresses";
import { heading, lead, paragraph, type Block, type Line } from "../content";
import { equation } from "../equations/read";
import type { Scope } from "../scope";
import { withSymbols } from "./exhibits";
import { parameterTable } from "./parameters";

/** The symbol, unit and description of each reading of a flare's hour. */
const FLARE_READINGS: Partial<Record<Reading, readonly [string, string, string]>> = {
  flow: ["FV_RG,h", "m³/h", "Flow of the gas sent to the flare, at T_ref"],
  ch4: ["fv_CH4,h", "% by volume", "Methane in that gas"],
  minutes_flame: ["Flame", "min", "Time in the hour with a flame"],
  minutes_hot: ["T_flare", "min", "Time in the hour with the exhaust above 500 °C"],
  within_limits: ["Operation", "yes or no", "Whether the manufacturer's specifications were kept"],
  exhaust_o2: ["t_O2,h", "% by volume", "Oxygen in the exhaust"],
  exhaust_ch4: ["fv_CH4,FG,h", "mg/m³", "Methane in the exhaust"],
  flame_share: ["Flame", "%", "Share of the hour's methane that was sent in minutes with a flame"],
  limits_share: [
    "Operation",
    "%",
    "Share of the hour's methane that was sent in minutes with a flame and within the manufacturer's specifications",
  ],
  measured: ["η_flare,calc", "%", "Measured efficiency of that share"],
};

/** A parameter's table for each column that the flare's sheet of hours has. */
export function flareReadings({ cells }: Scope): Block[] {
  return (Object.keys(READINGS) as Reading[]).flatMap((reading) => {
    const [region, terms] = [cells.named(hourlyName("Flare", reading)), FLARE_READINGS[reading]];
    if (!region || !terms) return [];
    const [symbol, unit, description] = terms;
    return parameterTable(symbol, [
      [["Unit"], [unit]],
      [["Description"], withSymbols(description)],
      [["Source of data"], [{ placeholder: "the instrument" }]],
      [
        ["Values monitored"],
        [`One for each hour, in ${onSheet(region.sheet, areaAddress(region.area))}`],
      ],
      [["Monitoring frequency"], [{ placeholder: "how often it is read" }]],
      [["Procedures and QA/QC"], [{ placeholder: "the procedures" }]],
    ]);
  });
}

/** "Engine 1, Engine 2: " and the words, or nothing if no device is meant. */
function about(devices: readonly Device[], words: string): Line[] {
  const names = devices.map(({ name }) => name).join(", ");
  return devices.length > 0 ? [[`${names}: `, ...withSymbols(words)]] : [];
}

export function readingsSection(project: Project): Block[] {
  const devices = devicesOf(project).filter(({ gas }) => gas);
  if (devices.length === 0) return [];
  const those = (isMeant: (device: Device) => boolean, words: string): Line[] =>
    about(devices.filter(isMeant), words);
  const isConverted = (device: Device): boolean => conditionReadings(device).length > 0;
  const notes = [
    ...those(
      (device) => readsVolume(device) && !isConverted(device),
      "m_r is the gas's volume at T_ref, times its share of methane, times the density ρ_CH4.",
    ),
    ...those(isConverted, "m_r follows from the gas's volume and its share of methane by TOOL08."),
    ...those(({ gas }) => gas === "tonnes", "m_r is recorded as a mass."),
    ...those(
      ({ runs, shutOff }) => runs && !shutOff,
      "s_r is the share of the time in which the device ran.",
    ),
    ...those(
      ({ runs, shutOff }) => runs && shutOff,
      "a valve shuts off the gas, so s_r is 1 if the device ran at all, and otherwise 0.",
    ),
    ...those(({ runs }) => !runs, "s_r is 1."),
  ];
  return [
    heading(2, "From the readings to tonnes"),
    lead(
      ...withSymbols(
        "The methane sent to a device is summed over its rows r of readings, from the mass m_r metered, " +
          "the share s_r that counts, and the factor k_r for late calibrations:",
      ),
    ),
    equation("{MM}", 'SUMOVER("r",{m_r}*{s_r}*{k_r})'),
    ...notes.map((line) => paragraph(...line)),
  ];
}
