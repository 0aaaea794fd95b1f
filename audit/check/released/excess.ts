/** The tonnes that format 1 credits and today's templates take off. */
import { BASELINE_ENERGY } from "../../../templates/common/baselineEnergy";
import { AS_PRINTED } from "../../../templates/frame/asPrinted";
import { present } from "../../../templates/frame/part";
import type { Note } from "../findings";
import type { Today } from "./today";
import { noteOf, shown } from "./words";

export interface Excess {
  /** The finding stands on the first of these rows that the workbook has. */
  readonly rows: readonly string[];
  readonly cause: string;
  readonly remedy: string;
  /** tCO2e, by the year's index. */
  readonly tonnes: (year: number) => number;
}

/** Only whole tonnes are claimed. */
const LEAST_TONNES = 0.5;
const ENERGY_ROWS = ["BE_Use,y", "BE_USE,y"];
/** By today's symbol for the gap between a printed equation and the lower figure. */
const STAKES: Readonly<
  Record<string, readonly [rows: readonly string[], cause: string] | undefined>
> = {
  "Stake_wells,y": [
    ["ES_h,y"],
    "Wells that mining has not reached, that count in full or that give little gas raise the eligible share of the others.",
  ],
  "Stake_energy,y": [
    ENERGY_ROWS,
    "Energy is credited for the wells' gas that is not eligible, or not yet.",
  ],
  "Stake_ELEC,y": [ENERGY_ROWS, "Electricity is credited for gas beyond the free flow."],
  "Stake_AMM,y": [["AMM_y"], "Methane that escaped before the drainage began counts as avoided."],
  "Stake_GAS,y": [["Eff_processing,y"], "Methane that leaks in gas processing is not charged."],
  "Stake_CMB,y": [["BE_MR,y"], "Methane that the baseline destroyed counts as released."],
  "Stake_ABS,y": [["BE_ABS,y"], "Cooling is credited with more electricity than it replaces."],
  "Stake_V,y": [["Eff_V,y"], "Vehicle fuel is credited with more CO2 than so much fuel emits."],
};

/** Credit that only comes too early is made up for later, so the excess is given at its largest. */
export function excessNotes({ book }: Today, { rows, cause, remedy, tonnes }: Excess): Note[] {
  let soFar = 0;
  const totals = book.years.map((_, year) => (soFar += tonnes(year))).filter(Number.isFinite);
  const most = Math.max(0, ...totals);
  const first = totals.findIndex((total) => total >= LEAST_TONNES);
  const [figure] = first < 0 ? [] : rows.flatMap((symbol) => book.figure(symbol, first) ?? []);
  if (!figure) return [];
  const reason =
    `${cause} By the end of ${book.years[totals.indexOf(most)]}, the reductions are ` +
    `${shown(Math.round(most))} tCO2e too high on this account, before any discount.`;
  return [noteOf("overstated-claim", figure.at, cause, reason, remedy)];
}

function baselineEnergy(today: Today): Excess {
  return {
    rows: ENERGY_ROWS,
    cause: "Energy that the baseline already made from methane is credited as displaced.",
    remedy: "let it take that energy off. If the baseline only flared, give its use by end use",
    tonnes: (year) => -today.number(BASELINE_ENERGY, year),
  };
}

function stakes(today: Today): Excess[] {
  return today.parts
    .flatMap((part) => present(part.stakes))
    .map(({ symbol, description }) => ({
      rows: STAKES[symbol]?.[0] ?? ["ER_y"],
      cause: STAKES[symbol]?.[1] ?? `${description}.`,
      remedy: `take its lower figure. If the project was registered with the printed equation, set ${AS_PRINTED} to yes`,
      tonnes: (year) => today.number(symbol, year),
    }));
}

export function lowerFigureNotes(today: Today): Note[] {
  return [baselineEnergy(today), ...stakes(today)].flatMap((one) => excessNotes(today, one));
}
