import type { Interpretation } from "./interpretation";

/** Both versions of ACM0008 leave this open, each in its own place. */
export const YEAR_OF_ENTRY: Omit<Interpretation, "place"> = {
  printed:
    "The text counts in years, and does not say how the year in which mining enters a zone is" +
    " shown.",
  applied:
    "A zone must meet a panel that has started by the year in which its gas is first " +
    "credited, and a well that is mined through must stand in one. Where two monitoring " +
    "periods share the year of entry, the day is asked for.",
  functions: [],
  onlyWith: "CBM_PJ,y",
};
