import type { Answers } from "../questions";

const engine = (count: number): Record<string, string> => ({
  name: `Engine ${count}`,
  kind: "engine",
  analyser: "Main analyser",
});

/** The answers to ACM0008 v08 that give the published example of a site. Its data are made up. */
export const SITE_SHOWCASE: Answers = {
  purpose: "monitoring",
  example: true,
  start: "2027-11-15",
  periods: [{ end: "2028-01-14" }],
  end: "2028-03-31",
  uses: ["FL", "ELEC", "HEAT"],
  displaced: ["power"],
  ownEnergy: ["electricity"],
  devices: [
    ...[1, 2, 3, 4].map(engine),
    { name: "Flare 1", kind: "flare", analyser: "Main analyser" },
    { name: "Flare 2", kind: "flare", flareType: "open", analyser: "Main analyser" },
    { name: "Boiler", kind: "boiler", grain: "days", gas: "tonnes", heat: true },
    { name: "Export meter", kind: "export", grain: "months" },
    { name: "Import meter", kind: "import", grain: "months" },
  ],
};
