/** The readings in order of time, each with the interval that it stands for. */
import { type LogSettings, OpenQuestions } from "../settings";
import { SECOND } from "../time";
import { timeOrder } from "./order";
import type { Pace } from "../pace";
import type { Readings } from "./readings";
import { firstStep, Stepper } from "./steps";

/** Far longer than any step, and within a Uint32. */
const LONGEST_INTERVAL = 4e9;

export class Timeline {
  constructor(
    readonly readings: Readings,
    /** The reading at each place in time. */
    readonly order: Uint32Array,
    /** How long the reading at each place stands, ms. */
    readonly durations: Uint32Array,
    readonly stampCloses: boolean,
    readonly stepsSeconds: readonly number[],
  ) {}

  startOf(place: number): number {
    const stamp = this.readings.times[this.order[place]];
    return this.stampCloses ? stamp - this.durations[place] : stamp;
  }

  endOf(place: number): number {
    return this.startOf(place) + this.durations[place];
  }
}

function noStep(readings: number): OpenQuestions {
  const cause =
    readings === 1
      ? "The log has one time stamp, and so no step."
      : "The log's readings are all more than an hour apart.";
  const choices = [1, 5, 15, 60].map((minutes) => ({
    value: minutes * 60,
    label: `${minutes} min`,
  }));
  const text = `${cause} For how many seconds does a reading stand?`;
  return new OpenQuestions([{ setting: "stepSeconds", text, choices }]);
}

export async function timelineOf(
  readings: Readings,
  stampCloses: boolean,
  { stepSeconds }: LogSettings,
  pace: Pace,
): Promise<Timeline> {
  const order = await timeOrder(readings, pace);
  const { times } = readings;
  const durations = new Uint32Array(order.length);
  const intervals = durations.subarray(0, -1);
  for (let place = 0; place < intervals.length; place++) {
    intervals[place] = Math.min(LONGEST_INTERVAL, times[order[place + 1]] - times[order[place]]);
  }
  // A stamp that closes its interval is one that opens it, with time running backwards.
  if (stampCloses) intervals.reverse();
  const step = stepSeconds ? Math.round(stepSeconds * SECOND) : firstStep(intervals);
  if (step === 0) throw noStep(order.length);
  const stepper = new Stepper(intervals, step, stepSeconds !== undefined);
  await pace.through(intervals.length, (from, to) => stepper.advance(from, to));
  durations[intervals.length] = stepper.step;
  if (stampCloses) durations.reverse();

  // Every step is reported, however rare: a longer one covers time that would be a gap.
  const taken = [...stepper.tally].filter(([, count]) => count > 0).sort((a, b) => b[1] - a[1]);
  const steps = taken.length > 0 ? taken.map(([one]) => one / SECOND) : [step / SECOND];
  return new Timeline(readings, order, durations, stampCloses, steps);
}
