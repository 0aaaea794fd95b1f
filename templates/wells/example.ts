/** A made-up mine on a survey grid: three longwall panels, and a pit in two stages beside them. */
import type { Point } from "../../src/wells/outline";
import type { WellsSpec } from "./options";

/** Years count from 1, the first of the crediting period. */
export interface ExampleWell {
  readonly name: string;
  readonly isOpenCast: boolean;
  readonly place: Point;
  readonly thickness: number;
  readonly destressed: number;
  readonly gasContent: number;
  /** tCH4 in its first full year. */
  readonly tonnes: number;
  readonly reached?: number;
  readonly minedThrough?: number;
}

export interface ExamplePanel {
  readonly name: string;
  readonly year: number;
  readonly corners: readonly Point[];
}

const ORIGIN: Point = [38_512_400, 3_952_100];
const BEARING = (14 * Math.PI) / 180;
const YEARLY_FALL = 0.9;

/** From metres along and across the panels to the survey grid. */
function surveyed(along: number, across: number): Point {
  const [cos, sin] = [Math.cos(BEARING), Math.sin(BEARING)];
  const [x, y] = [along * cos - across * sin, along * sin + across * cos];
  return [Math.round(ORIGIN[0] + x), Math.round(ORIGIN[1] + y)];
}

// Along, across, T, t, gas content, tonnes, reached, mined through.
const UNDERGROUND_WELLS = [
  [260, 110, 7.5, 7.5, 14.2, 610, 1, 2],
  [860, 60, 8.2, 6.9, 13.6, 540, 2, 2],
  [560, 235, 7.8, 7.8, 14.8, 660, 2],
  [300, 400, 8.6, 7.1, 15.1, 580, 3, 4],
  [940, 430, 7.9, 7.9, 13.9, 500, 4, 4],
  [420, 660, 8.4, 6.6, 14.4, 470, 6],
];
const OPEN_CAST_WELLS = [
  [1600, 130, 22, 22, 3.8, 310, 1],
  [1830, 250, 24, 24, 4.1, 340, 2],
  [1690, 520, 21, 21, 4.4, 290, 4],
];

// The year, then along and across for each corner.
const PANELS = {
  LW101: [1, 0, 0, 1200, 0, 1200, 220, 0, 220],
  LW102: [3, 0, 260, 1200, 260, 1200, 480, 0, 480],
  LW103: [5, 0, 520, 980, 520, 980, 630, 760, 630, 760, 740, 0, 740],
};
const PITS = {
  "Pit 1": [1, 1480, 0, 1900, -30, 1990, 160, 1950, 340, 1450, 340],
  "Pit 2": [4, 1450, 340, 1950, 340, 1880, 660, 1540, 690],
};

export function exampleWells({ underground, openCast }: WellsSpec): ExampleWell[] {
  const wells = (rows: number[][], isOpenCast: boolean): ExampleWell[] =>
    rows.map(([along, across, thickness, destressed, gasContent, tonnes, ...years], index) => ({
      name: `${isOpenCast ? "OC" : "W"}-0${index + 1}`,
      place: surveyed(along, across),
      ...{ isOpenCast, thickness, destressed, gasContent, tonnes },
      reached: years.at(0),
      minedThrough: years.at(1),
    }));
  return [
    ...(underground ? wells(UNDERGROUND_WELLS, false) : []),
    ...(openCast ? wells(OPEN_CAST_WELLS, true) : []),
  ];
}

export function examplePanels({ underground, openCast }: WellsSpec): ExamplePanel[] {
  return Object.entries({ ...(underground && PANELS), ...(openCast && PITS) }).map(
    ([name, [year, ...metres]]) => ({
      name,
      year,
      corners: metres.flatMap((along, at) => (at % 2 ? [] : [surveyed(along, metres[at + 1])])),
    }),
  );
}

/** In a full year, by its index from 0. A pit's well is gone the year after mining reaches it. */
export function exampleGas(well: ExampleWell, year: number): number {
  const isGone = well.isOpenCast && year > (well.reached ?? Infinity);
  return isGone ? 0 : Math.round(well.tonnes * YEARLY_FALL ** year);
}

/** The example's CBM in a full year, tCH4, which its uses must be able to take. */
export function exampleCbm(spec: WellsSpec, year: number): number {
  return exampleWells(spec).reduce((all, well) => all + exampleGas(well, year), 0);
}
