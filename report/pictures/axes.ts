import { MARGIN, WIDTH } from "./picture";
import { FAINT_INK, figure, line, RULE, text } from "./svg";

/** The plot of a chart, with room at the left for its axis. */
export const [LEFT, RIGHT] = [92, WIDTH - MARGIN - 6];

export interface Scale {
  readonly ticks: readonly number[];
  /** From a value to pixels. */
  readonly at: (value: number) => number;
}

/** The least of 1, 2 or 5 times a power of ten that is not under `rough`. */
export function roundStep(rough: number): number {
  const unit = 10 ** Math.floor(Math.log10(rough));
  return unit * ([1, 2, 5].find((factor) => factor * unit >= rough) ?? 10);
}

/** Round numbers that span zero and the values, in about `count` steps. */
export function scale(values: readonly number[], from: number, to: number, count = 6): Scale {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const step = roundStep((most - least || 1) / count);
  const first = Math.floor(least / step);
  const steps = Math.ceil(most / step) - first || 1;
  return {
    ticks: Array.from({ length: steps + 1 }, (_, index) => (first + index) * step),
    at: (value) => from + ((value / step - first) / steps) * (to - from),
  };
}

export function uprightTitle(title: string, y: number): string {
  const x = MARGIN + 10;
  const transform = `rotate(-90 ${x} ${Math.round(y)})`;
  return text(title, x, Math.round(y), { "text-anchor": "middle", fill: FAINT_INK, transform });
}

export function label(words: string, x: number, y: number): string {
  return text(words, x, y, { "text-anchor": "middle" });
}

export function sideLabel(words: string, y: number): string {
  return text(words, LEFT - 6, y + 4.5, { "text-anchor": "end" });
}

/** The figures at the left, and a rule across the plot for each. */
export function valueAxis({ ticks, at }: Scale, title: string): string[] {
  return [
    ...ticks.flatMap((tick) => [
      line(LEFT, at(tick), RIGHT, at(tick), tick === 0 ? FAINT_INK : RULE),
      sideLabel(figure(tick, 6), at(tick)),
    ]),
    uprightTitle(title, (at(ticks[0]) + at(ticks[ticks.length - 1])) / 2),
  ];
}
