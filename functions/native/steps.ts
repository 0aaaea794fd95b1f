/** How the steps of a working are shown. */
import type { Captions } from "./form";
import { text } from "./text";

/** Number formats. Where most rows are spare, a dash for 0 lets the others stand out. */
export const FORMATS = {
  /** With no condition on size: after two, LibreOffice drops a figure's minus sign. */
  any: "#,##0.0000",
  scientific: "0.0000E+00",
  whole: "#,##0",
  count: '0;-0;"–"',
  amount: '#,##0.0;-#,##0.0;"–"',
  length: '#,##0.00;-#,##0.00;"–"',
  direction: '0.000000;-0.000000;"–"',
  share: '0.0000;-0.0000;"–"',
  day: 'yyyy-mm-dd;;"–"',
  time: 'yyyy-mm-dd hh:mm;;"–"',
} as const;

/** The caption of a row or column that is not in use yet. */
export const SPARE = "(spare)";

export const captioned = (title: string, words: readonly string[]): Captions => ({
  title,
  cells: words.map(text),
});

/** "Year 1", "Year 2" and so on. */
export const numbered = (title: string, count: number): Captions =>
  captioned(
    title,
    Array.from({ length: count }, (_, index) => `${title} ${index + 1}`),
  );
