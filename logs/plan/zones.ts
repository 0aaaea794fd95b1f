/** Settles the one time zone to which stamps that name theirs are brought. */
import type { LogSettings } from "../settings";
import { type Stamp, stampIn } from "../text/stamps";
import { DAY, HOUR } from "../time";
import type { Doubts } from "./doubts";
import type { Sample } from "./sample";
import type { TimeColumns } from "./timeColumns";

function zonedStamps({ rows }: Sample, times?: TimeColumns): Stamp[] {
  const column = times?.timeColumn ?? times?.dateColumn ?? -1;
  return rows
    .map(({ cells }) => cells[column] ?? "")
    .filter((cell) => /:\d\d.*([a-z]|[+–~-] ?\d)/i.test(cell))
    .flatMap((cell) => stampIn(cell) ?? [])
    .filter(({ zone }) => zone !== undefined);
}

/** 10:00-10:15 is spelt like an offset, but its second half follows the first by an hour at most. */
function isInterval({ clock = 0, zone = 0 }: Stamp): boolean {
  const length = (DAY - zone - clock) % DAY;
  return length > 0 && length <= HOUR;
}

/** For each file, the least zone of the log, which is standard time; undefined where it names none. */
export function zonesOf(
  samples: readonly Sample[],
  times: readonly (TimeColumns | undefined)[],
  { stamp }: LogSettings,
  doubts: Doubts,
): (number | undefined)[] {
  const zones = samples.map((sample, file) => {
    const stamps = zonedStamps(sample, times[file]);
    const intervals = stamps.filter(isInterval).length;
    if (intervals < 2 || intervals < 0.9 * stamps.length) return stamps.map(({ zone = 0 }) => zone);
    if (stamp === "end") {
      const text = `${sample.source.name}: its stamps are intervals, read by their first time. Which end is that?`;
      doubts.ask("stamp", text, [{ value: "start", label: "start" }]);
    }
    return undefined;
  });
  const least = zones.flat().reduce<number>((a, b = Infinity) => Math.min(a, b), Infinity);
  if (least === Infinity) return samples.map(() => undefined);
  const name = `UTC${least < 0 ? "" : "+"}${least / HOUR}`;
  doubts.assume("columns.date", `The stamps name their time zone, and all hours are in ${name}.`);
  return zones.map((own) => own && least);
}
