import fc from "fast-check";
import { amount, between, optional, overRows, vector, withEdges, type Cell } from "./cases";

const column = (cells: Cell[]) => cells.map((cell) => [cell]);
const exponent = withEdges(between(0.1, 3), 0, 1);

export const AMM_DECLINE = overRows((series) => [
  series(amount(5e4)),
  series(withEdges(exponent, null, 1e-9)),
  series(between(0.1, 3)),
  series(amount(20)),
  optional(between(0.1, 1)),
  optional(between(0.6, 0.75)),
]);

export const AMM_FLOW = AMM_DECLINE.map((cells) => cells.slice(0, 4));

export const AMM_ELIGIBLE = overRows((series) => [series(amount(3000)), series(amount(3000))]);

export const AMM_IPCC = fc.tuple(fc.constantFrom("anthracite", "Bituminous", "sub-bituminous"));

export const AMM_ATPRESSURE = fc
  .tuple(fc.integer({ min: 3, max: 8 }), fc.nat(2))
  .chain(([count, spare]) => {
    const readings = (cell: fc.Arbitrary<Cell>) =>
      vector(count, cell).map((cells) => column([...cells.flat(), ...Array(spare).fill(null)]));
    return fc.tuple(readings(between(98, 102)), readings(between(8000, 9000)), between(99, 101));
  });

export const AMM_FIT = fc
  .tuple(
    exponent,
    between(0.3, 1),
    fc.array(between(0.99, 1.01), { minLength: 3, maxLength: 8 }),
    fc.boolean(),
    fc.nat(2),
  )
  .map(([exponent, di, scatter, isHeld, spare]) => {
    const b = Number(exponent);
    const years = scatter.map((_, index) => 0.25 + index * 0.75);
    const flows = years.map(
      (t, index) => 2e4 * scatter[index] * (b ? (1 + b * di * t) ** (-1 / b) : Math.exp(-di * t)),
    );
    const blanks = Array(spare).fill(null);
    return [column([...years, ...blanks]), column([...flows, ...blanks]), isHeld ? 2e4 : undefined];
  });

/** 1 March 2023. */
const CLOSURE = 44_986;
const hours = (from: number, count: number) =>
  Array.from({ length: count }, (_, hour) => from + hour / 24);
const length = fc.constantFrom(71, 72, 72, 73, 75);

const campaigns = fc
  .tuple(
    length,
    length,
    length,
    fc.constantFrom(123, 124, 130),
    fc.constantFrom(300, 366, 367, 500, 500),
  )
  .map(([first, second, third, apart, start]) => {
    const times = [
      ...hours(CLOSURE, first),
      null,
      ...hours(CLOSURE + apart, second),
      ...hours(CLOSURE + 298, third),
    ];
    return [column(times), CLOSURE, CLOSURE + start];
  });
const unbroken = fc
  .tuple(fc.constantFrom(0, 1, 1.25), fc.integer({ min: 22, max: 50 }), fc.nat(150))
  .map(([late, count, lost]) => {
    const times = hours(CLOSURE + late, count).map((time, hour) => (hour === lost ? null : time));
    return [column(times), CLOSURE, CLOSURE + 2];
  });

/** Campaigns that run on, or start too soon. No time is whole, so a change scales them all alike. */
const longer = fc.tuple(length, fc.constantFrom(119, 120, 144, 150)).map(([first, second]) => {
  const from = CLOSURE + 0.01;
  const times = [
    ...hours(from, first + 24),
    ...hours(from + 125, second),
    ...hours(from + 298, 75),
  ];
  return [column(times), from, from + 500];
});

export const AMM_SAMPLING = fc.oneof(campaigns, unbroken, longer);
