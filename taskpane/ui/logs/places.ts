/** Reads the devices of the open workbook, for the pane and for `firedamp import`. */
import { keptIn, RECORD_AREA, type Kept } from "../../../templates/logs/savedAnswers";
import type { WorkbookSite } from "../../../templates/logs/sitePlan";
import {
  namesOfTarget,
  targetOf,
  USUAL_DEVICES,
  type Target,
} from "../../../templates/logs/target";
import type { Naming } from "../../../templates/naming";
import { RECORD_SHEET_NAME } from "../../../templates/record";
import {
  deviceName,
  DEVICES_NAME,
  listedDevices,
  type ListedDevice,
} from "../../../templates/site/names";
import { listTemplates, locateNames, readNames, readValues, type Work } from "../../excel";

/** A copy of a template that has sheets of readings. */
export interface SitePlace {
  readonly kind: "site";
  readonly label: string;
  readonly naming: Naming;
  readonly devices: readonly ListedDevice[];
}

async function devicesOf(naming: Naming): Promise<ListedDevice[]> {
  const [listed] = (await readNames([naming.name(DEVICES_NAME)])).values();
  if (listed) return listedDevices(listed.values);
  const hoursOf = ({ prefix }: ListedDevice): string => naming.name(deviceName(prefix, "hour"));
  const found = await locateNames(USUAL_DEVICES.map(hoursOf));
  return USUAL_DEVICES.filter((device) => found.has(hoursOf(device)));
}

export async function sitePlaces(): Promise<SitePlace[]> {
  const places: SitePlace[] = [];
  for (const { naming, sheet } of await listTemplates()) {
    const devices = await devicesOf(naming);
    if (devices.length === 0) continue;
    const names = devices.length > 1 ? `The ${devices.length} devices` : devices[0].name;
    const label = `${names} of "${sheet}"`;
    places.push({ kind: "site", label, naming, devices });
  }
  return places;
}

async function keptOf(naming: Naming): Promise<Kept | undefined> {
  const [record] = (await locateNames([naming.name(RECORD_SHEET_NAME)])).values();
  if (!record) return undefined;
  const [values] = await readValues([{ sheet: record.sheet, area: RECORD_AREA }]);
  return keptIn(record.sheet, values);
}

/** Its sheets as they are now. */
export async function readWorkbookSite(
  { naming, devices }: SitePlace,
  { signal, onProgress }: Work = {},
): Promise<WorkbookSite> {
  const kept = await keptOf(naming);
  const places = await locateNames(devices.flatMap((device) => namesOfTarget(device, naming)));
  const targets: Target[] = [];
  for (const device of devices) {
    const own = namesOfTarget(device, naming).flatMap((name) => {
      const place = places.get(name);
      return place ? { name, ...place } : [];
    });
    const values = await readValues(own, { signal });
    const found = new Map(own.map((place, at) => [place.name, { ...place, values: values[at] }]));
    targets.push(targetOf(device, naming, found, kept?.shutOff.includes(device.name)));
    onProgress?.(targets.length / devices.length);
  }
  return { targets, kept };
}
