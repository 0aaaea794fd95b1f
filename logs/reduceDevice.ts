/** From one device's pieces to its hours and its data report. */
import { HOURS_PER_DAY } from "../src/dates";
import { InputError } from "../src/errors";
import { ENERGIES, isEnergy } from "./channels";
import { type Energies, HourlyEnergy } from "./join/energy";
import { hourOf, Sums } from "./join/hours";
import { type DeviceSeries, Join } from "./join/join";
import type { Pace } from "./pace";
import type { DevicePlan } from "./plan/device";
import type { Doubts } from "./plan/doubts";
import { fileReport } from "./dataReport/files";
import { coverageOf, gapsOf, overlapsOf, stuckIn, totaliserChecks } from "./dataReport/findings";
import { Ledger } from "./dataReport/ledger";
import { askOfLosses, firstFault } from "./dataReport/losses";
import { warningsOf } from "./dataReport/warnings";
import type { LogHour, ReducedLog } from "./results";
import type { ReadTables } from "./series/readTables";
import { type Draft, draftOf, type Series, seriesOf, stepDoubt } from "./series/series";
import { isOneStep } from "./series/steps";
import type { Piece } from "./series/tableReader";
import type { Assumption, Channel } from "./settings";
import { HOUR, SECOND, spanOf } from "./time";

export interface Device {
  readonly plan: DevicePlan;
  readonly pieces: readonly Piece[];
  readonly assumptions: readonly Assumption[];
  readonly acceptedLoss?: string;
}

type Quantity = Channel | "gas";
const quantityOf = ({ measurement }: Piece): Quantity =>
  measurement.isMeter ? "gas" : measurement.channel;

const CONDITIONS: readonly Quantity[] = ["gasTemperature", "gasPressure", "barometricPressure"];
const PROOFS = ["flame", "temperature", "power", "heat"] as const;
const HOLDS_MINUTES = [1, 5, 15, 60, 480, 1440];

/** The quantities without which a row is of no use. The first leads. */
function essentialsOf({ plan, pieces }: Device): Quantity[] {
  const isActual = plan.measurements.some((one) => one.isMeter && one.isActual);
  const isGauge = plan.settings.ambientKPa === undefined;
  const wanted: Quantity[] = [
    "gas",
    ...(plan.settings.kind === "barometric" ? (["barometricPressure"] as const) : []),
    "ch4",
    ...(isActual ? CONDITIONS.slice(0, isGauge ? 3 : 2) : []),
  ];
  const present = new Set(pieces.map(quantityOf));
  const essentials = [...new Set(wanted)].filter((quantity) => present.has(quantity));
  return essentials.length > 0 ? essentials : [...present].slice(0, 1);
}

function askOfStep(draft: Draft, doubts: Doubts): void {
  const open = stepDoubt(draft);
  if (!open || open.piece.measurement.stepSeconds !== undefined) return;
  const { about, name } = open.piece.measurement.series;
  const choices = HOLDS_MINUTES.map((minutes) => ({
    value: minutes * 60,
    label: minutes > 60 ? `${minutes / 60} h` : `${minutes} min`,
  }));
  doubts.ask(
    "stepSeconds",
    `${about} ${open.doubt}. For how many seconds may a reading stand?`,
    choices,
    name,
  );
}

/** A sample shows a flame or a running plant for an hour at most. A state logged on change holds. */
function asProof(series: Series, channel: Channel): Series {
  const { steps, durations, values, isHeld } = series;
  if (steps.every((step) => step <= HOUR) || (isHeld && channel !== "temperature")) return series;
  // An hourly sample may come a little late.
  const isDense = (time: number): boolean =>
    time <= HOUR || (steps.includes(HOUR) && isOneStep(time, HOUR));
  return { ...series, values: values.map((value, at) => (isDense(durations[at]) ? value : NaN)) };
}

/** Each quantity's series; undefined if a step has to be asked for. */
async function seriesByQuantity(
  { pieces, plan }: Device,
  essentials: readonly Quantity[],
  ledger: Ledger,
  doubts: Doubts,
  pace: Pace,
): Promise<Map<Quantity, Series> | undefined> {
  const quantities = [...new Set([...essentials, ...pieces.map(quantityOf)])];
  const drafts = await pace.map(quantities, (quantity) =>
    draftOf(
      pieces.filter((piece) => quantityOf(piece) === quantity),
      ledger,
      pace,
    ),
  );
  const matters = (quantity: Quantity): boolean =>
    essentials.includes(quantity) ||
    (quantity !== "gas" &&
      (isEnergy(quantity) ||
        ["flame", "temperature", ...(plan.settings.needs ?? [])].includes(quantity)));
  const asked = doubts.questions.length;
  drafts.forEach((draft, at) => matters(quantities[at]) && askOfStep(draft, doubts));
  if (doubts.questions.length > asked) return undefined;
  const isCapOnly = doubts.device === undefined && drafts.some(stepDoubt);
  const all = new Map<Quantity, Series>();
  for (const [at, draft] of drafts.entries()) {
    const series = await seriesOf(draft, isCapOnly, ledger, pace);
    if (series) all.set(quantities[at], series);
    for (const piece of draft.pieces) ledger.noteCells(piece, series);
  }
  return all;
}

function energiesOf(all: ReadonlyMap<Quantity, Series>): Energies {
  return Object.fromEntries(
    ENERGIES.map((channel) => {
      const series = all.get(channel);
      return [channel, series && new HourlyEnergy(series)];
    }),
  );
}

/** The numbers of the energy's hours that are not among `hours`. */
function hoursLacking(energy: HourlyEnergy, hours: readonly LogHour[]): number[] {
  const lacking: number[] = [];
  let next = energy.first;
  const passTo = (end: number): void => {
    for (; next < end; next++) if (energy.has(next)) lacking.push(next);
  };
  hours.forEach(({ start }) => {
    const hour = Math.round(start * HOURS_PER_DAY);
    passTo(hour);
    next = Math.max(next, hour + 1);
  });
  passTo(energy.end);
  return lacking;
}

/** An engine's power is still known while its gas meter is dead. */
function withEnergyAlone({ hours, measured }: Join, energies: Energies): LogHour[] {
  const alone = new Set(
    ENERGIES.flatMap((channel) =>
      energies[channel] ? hoursLacking(energies[channel], hours) : [],
    ),
  );
  const all = hours.concat(
    [...alone].map((hour) => hourOf(new Sums().open(hour * HOUR), measured, energies)),
  );
  return all.length > hours.length ? all.sort((a, b) => a.start - b.start) : all;
}

/** Undefined if it raises a question, which is then among the doubts. */
export async function reduceDevice(
  device: Device,
  read: ReadTables,
  doubts: Doubts,
  pace: Pace,
): Promise<ReducedLog | undefined> {
  const { pieces, plan, assumptions } = device;
  const { settings } = plan;
  const isOfSite = doubts.device !== undefined;
  const readers = read.readers.filter(
    (reader) => !isOfSite || pieces.some((piece) => piece.reader === reader),
  );
  const essentials = essentialsOf(device);
  const ledger = new Ledger(readers, (piece) => essentials.includes(quantityOf(piece)));
  const nothingUsable = (): InputError =>
    new InputError(
      `No row ${isOfSite ? `of ${doubts.device} ` : ""}can be used. ${firstFault(ledger.summary().leftOut)} ` +
        "Check the columns and their units.",
    );
  ledger.noteRows(pieces);
  const all = await seriesByQuantity(device, essentials, ledger, doubts, pace);
  if (!all) return undefined;
  const leading = all.get(essentials[0]);
  if (!leading?.times.length || essentials.some((quantity) => !all.has(quantity)))
    throw nothingUsable();

  const others: Partial<Record<Quantity, Series>> = Object.fromEntries(all);
  for (const channel of PROOFS) others[channel] &&= asProof(others[channel], channel);
  const series: DeviceSeries = { leading, others };
  const energies = energiesOf(all);
  const join = new Join(series, settings, ledger, energies);
  await pace.through(leading.times.length, (from, to) => join.advance(from, to));
  join.close();
  const hours = isOfSite ? withEnergyAlone(join, energies) : join.hours;
  // One dead meter must not hold up a site: its loss is asked about like any other.
  if (hours.length === 0 && !isOfSite) throw nothingUsable();
  const { leftOut, incomplete } = ledger.summary();
  const asked = doubts.questions.length;
  askOfLosses(
    { leading, ch4: others.ch4, join, ledger, leftOut },
    { standing: settings.maxLeftOutPercent, accepted: device.acceptedLoss },
    doubts,
  );
  if (doubts.questions.length > asked) return undefined;

  const last = leading.times.length - 1;
  const rows = [...new Set(pieces.map(({ group }) => group))].reduce(
    (sum, group) => sum + group.rows,
    0,
  );
  const findings = {
    files: readers.map((reader) => fileReport(reader, pieces, read)),
    assumptions,
    span: spanOf(leading.times[0], leading.times[last] + leading.durations[last]),
    rowsUsed: rows - leftOut.rows,
    stepsSeconds: leading.steps.map((step) => step / SECOND),
    series: [...all.values()].map(({ pieces: [{ measurement }], steps }) => ({
      channel: measurement.channel,
      name: measurement.series.name,
      stepsSeconds: steps.map((step) => step / SECOND),
    })),
    coverage: coverageOf(hours),
    gaps: gapsOf(join.gaps),
    overlaps: overlapsOf(leading.pieces),
    leftOut,
    incomplete,
    stuck: [...all.values()].flatMap(stuckIn),
    totalisers: totaliserChecks(leading, join),
  };
  const sparse = PROOFS.filter((channel) => others[channel] !== all.get(channel));
  const warnings = warningsOf(findings, {
    hours,
    leading,
    all: [...all.values()],
    sparse,
    conflicts: ledger.conflicts,
    settings,
  });
  return { hours, report: { ...findings, warnings } };
}
