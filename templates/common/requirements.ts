/** The checklist's rows that the methodologies share. Each text has its own place for them. */
import type { Part, Project } from "../frame";

export interface Places {
  readonly alternatives: string;
  readonly additionality: string;
  readonly ownEnergy: string;
  readonly monitoring: string;
}

export function requirements(project: Project, places: Places): Part {
  const { monitoring, displaced, uses } = project;
  const rows: readonly (readonly [string, string] | false)[] = [
    [
      places.alternatives,
      "Every feasible and lawful way to drain and handle the gas is listed, the project without credits included, and the baseline is the likeliest",
    ],
    [
      places.additionality,
      "An investment analysis, or documented barriers, show that the project needs the credits",
    ],
    [
      places.additionality,
      "Such projects are not common practice in the region, or this one differs from them",
    ],
    [
      places.ownEnergy,
      "All added energy is counted: pumps, fans, compressors, cleaning, transport and start-up fuel",
    ],
    displaced.length > 0 && [
      places.alternatives,
      "The baseline would have supplied the displaced energy from the sources whose factors are used",
    ],
    [
      places.monitoring,
      "Gas flow is metered continuously, with the temperature and pressure that give its density",
    ],
    [places.monitoring, "Every meter is calibrated to the standards of its industry"],
    uses.includes("FL") &&
      monitoring && [
        "Flare tool",
        "The flare is monitored and maintained as the flare tool requires",
      ],
    [
      places.monitoring,
      "All monitored data are archived electronically until two years after the last crediting period",
    ],
  ];
  return {
    requirements: rows.map((row) => row && { reference: row[0], description: row[1] }),
  };
}
