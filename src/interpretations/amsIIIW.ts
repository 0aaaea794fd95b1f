import type { TextInterpretations } from "./interpretation";

export const AMS_III_W_INTERPRETATIONS: TextInterpretations = {
  text: "AMS-III.W v02",
  templates: ["ams-iii-w"],
  interpretations: [
    {
      place: "The whole text",
      printed:
        "It is a marked-up revision that still shows parts of v01: a second eq. 4 and eq. 5, for " +
        "a flare alone, and bans on making heat or power and on sending gas off the site.",
      applied:
        "Eq. 1 to 16 of v02 apply, and both bans are gone. The equations equal the two older forms when " +
        "all gas is flared and r is 0.",
      functions: [],
    },
    {
      place: "Para 2(d)",
      printed: "The largest borehole is given as 134² mm.",
      applied: "The 2 marks a footnote. The limit is 134 mm, and exactly 134 mm passes.",
      functions: [],
    },
    {
      place: "Para 4",
      printed: "Reductions are limited to 60 kt CO2e a year, with no rule for part of a year.",
      applied:
        "A year above the limit fails a check; it is not cut down to it. A part year has that " +
        "part of the limit.",
      functions: ["AMS.LIMIT"],
    },
    {
      place: "Eq. 2",
      printed: "The sum runs over 8,760 hours.",
      applied: "It runs over the hours of the period, so a leap year has 8,784.",
      functions: ["AMS.BEMR"],
    },
    {
      place: "Eq. 3",
      printed:
        "Cooling is multiplied by COP_ABS / COP_ELEC, and each is defined as input over output, " +
        "the inverse of the usual coefficient.",
      applied:
        "That can be 35 times the power that is really replaced. The template takes no more than " +
        "the cooling times COP_ELEC. The function and As_printed compute it as printed.",
      functions: ["AMS.CHILLER"],
    },
    {
      place: "Eq. 7",
      printed:
        "The fuel's factor is divided by the engine's efficiency, but VFUEL is fuel supplied.",
      applied:
        "Any efficiency below 100% claims more than the replaced fuel emits, so the template " +
        "takes 100% unless As_printed is yes. The fuel is at most the 48 GJ that table 1 gives a " +
        "tonne of methane.",
      functions: [],
    },
    {
      place: "Eq. 9",
      printed: "The project's own electricity is left to the tool for electricity consumption.",
      applied:
        "From both the grid and a captive plant it has the higher of the two factors, as in that " +
        "tool's case C.III.",
      functions: [],
    },
    {
      place: "Eq. 10",
      printed: "Unlike ACM0008 v05, the text sets no share below which NMHC may be left out.",
      applied: "NMHC counts at any concentration, which claims less.",
      functions: [],
    },
  ],
};
