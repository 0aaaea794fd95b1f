/** What a function's native form is written with. `functions/flare/native.ts` shows how. */
export { storedCells } from "./cells";
export { NoNativeForm } from "./form";
export type { Captions, Formulas, Input, NativeForm, Step, Topic, Working } from "./form";
export { lead, rowByRow, spillLike, step, sumOver, total } from "./rows";
export { constant, flag, flags, series, type Series } from "./series";
export { captioned, FORMATS, numbered, SPARE } from "./steps";
export { bracketed, greatest, least, minus, number, plus, REFUSED, text, times } from "./text";
export { choose } from "./words";
