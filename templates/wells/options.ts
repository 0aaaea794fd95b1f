import type { Project } from "../frame";
import type { Answers, Question } from "../template";

/** What the methodology and the project's sources decide about the wells. */
export interface WellsSpec {
  readonly version: "v05" | "v08";
  readonly underground: boolean;
  readonly openCast: boolean;
}

export interface WellsOptions extends WellsSpec {
  /** One meter serves all wells, whose gas is then shared out by their days of running. */
  readonly isPooled: boolean;
  /** The rows for wells, spare ones included. */
  readonly rows: number;
  /** The rows for the panels' corners. */
  readonly corners: number;
}

/** The defined names by which the map and the report find their data. */
export const WELL_NAMES = {
  labels: "Wells_name",
  x: "Wells_x",
  y: "Wells_y",
  reached: "Wells_reached",
  years: "Zones_year",
  radii: "Zones_radius",
  shares: "Wells_shares",
  corners: "Panels_corners",
  mined: "Panels_year",
} as const;

export const REFERENCES = {
  v05: { own: "Eq. 18", pooled: "Eq. 19, 20", ESh: "Eq. 21", ESt: "Eq. 22, 23", CBMe: "Eq. 24" },
  v08: { own: "Eq. 1", pooled: "Eq. 2, 3", ESh: "Eq. 4", ESt: "Eq. 5, 6", CBMe: "Eq. 7" },
} as const;

export const SPARE_WELLS = 4;
const MAX_WELLS = 200;
const CORNERS = { least: 3, usual: 36, most: 400 } as const;

export function wellQuestions(when: (answers: Answers) => boolean): Question[] {
  return [
    {
      id: "wells",
      kind: "number",
      label: "Surface wells",
      hint: "Count those that are planned too. A few spare rows are added.",
      min: 1,
      max: MAX_WELLS,
      whole: true,
      initial: 6,
      when,
    },
    {
      id: "wellMeters",
      kind: "one",
      label: "Metering of the wells",
      choices: [
        { value: "own", label: "A meter at each well" },
        { value: "pooled", label: "One meter for all wells" },
      ],
      initial: "own",
      when,
    },
    {
      id: "corners",
      kind: "number",
      label: "Corners of all panels and pits together",
      hint: "Four for a rectangular panel. Spare rows do no harm.",
      min: CORNERS.least,
      max: CORNERS.most,
      whole: true,
      initial: CORNERS.usual,
      when,
    },
  ];
}

export function wellsOptions({ answers }: Project, spec: WellsSpec, atLeast: number): WellsOptions {
  const asked = Math.min(MAX_WELLS, Math.ceil(Number(answers.wells)) || 1);
  const rows = Math.max(asked, atLeast, 1) + SPARE_WELLS;
  const corners = Math.min(CORNERS.most, Math.ceil(Number(answers.corners)) || CORNERS.usual);
  return { ...spec, isPooled: answers.wellMeters === "pooled", rows, corners };
}
