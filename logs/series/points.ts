/** A series as parallel arrays of numbers. They may be shared, so none is ever changed in place. */

export interface Points {
  readonly times: Float64Array;
  /** NaN where a reading is unusable. */
  readonly values: Float64Array;
  /** Where each came from: the index of its piece, and its line there. */
  readonly parts: Uint16Array;
  readonly lines: Uint32Array;
  /** How long each stands from its time on, in ms, once that is settled. */
  readonly durations?: Uint32Array;
}

export type Intervals = Required<Points>;

type Numbers = Float64Array | Uint32Array | Uint16Array;
const alike = <Own extends Numbers>(model: Own, length: number): Own =>
  new (model.constructor as new (length: number) => Own)(length);

function rebuilt<Own extends Points>(model: Own, build: (key: keyof Points) => Numbers): Own {
  const keys = ["times", "values", "parts", "lines", "durations"] as const;
  return Object.fromEntries(
    keys.flatMap((key) => (model[key] ? [[key, build(key)]] : [])),
  ) as unknown as Own;
}

export function taken<Own extends Points>(points: Own, order: Uint32Array): Own {
  return rebuilt(points, (key) => {
    const from = points[key] as Numbers;
    const to = alike(from, order.length);
    for (let at = 0; at < order.length; at++) to[at] = from[order[at]];
    return to;
  });
}

/** Those that begin earlier come first, so that monthly files need no sorting. */
export function chained<Own extends Points>(all: readonly Own[]): Own {
  if (all.length === 1) return all[0];
  const list = [...all].sort((a, b) => (a.times[0] ?? 0) - (b.times[0] ?? 0));
  const length = list.reduce((sum, { times }) => sum + times.length, 0);
  return rebuilt(list[0], (key) => {
    const to = alike(list[0][key] as Numbers, length);
    list.reduce((at, points) => (to.set(points[key] as Numbers, at), at + points.times.length), 0);
    return to;
  });
}

const SAMPLED = 2000;

/** A quantile of the values above `floor`, judged from some of them; NaN if there are none. */
export function quantileAbove(values: Float64Array, floor: number, share: number): number {
  const sampled: number[] = [];
  const stride = Math.floor(values.length / SAMPLED);
  for (let at = 0; at < values.length; at++) {
    if (!(values[at] > floor)) continue;
    sampled.push(values[at]);
    at += stride;
  }
  return Float64Array.from(sampled).sort()[Math.floor((sampled.length - 1) * share)] ?? NaN;
}
