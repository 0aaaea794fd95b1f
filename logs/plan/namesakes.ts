/** Tells "Pit A engine 1" from "Pit B engine 1". Where all share one prefix, it is no part of a name. */
import type { SeriesSample } from "./seriesSample";

/** A device has one of each. */
const OWN_CHANNELS = ["flow", "totaliser", "methaneFlow", "methaneTotaliser", "power"] as const;

export function setNamesakesApart(all: readonly SeriesSample[]): void {
  const prefixed = all.filter(({ prefix }) => prefix !== "");
  for (const name of new Set(prefixed.map(({ device }) => device?.name))) {
    const namesakes = prefixed.filter(({ device }) => device?.name === name);
    const apart = OWN_CHANNELS.flatMap((channel) => {
      const own = namesakes.filter((one) => one.fit(channel, one.device?.kind ?? "flow") > 0);
      const prefixes = new Set(own.map(({ prefix }) => prefix));
      return prefixes.size > 1 ? [...prefixes] : [];
    });
    for (const series of namesakes) if (apart.includes(series.prefix)) series.setApart();
  }
}
