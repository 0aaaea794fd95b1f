import type { TextInterpretations } from "./interpretation";

export const COMMON_INTERPRETATIONS: TextInterpretations = {
  text: "All methodologies",
  templates: ["acm0008-v08", "acm0008-v05", "ams-iii-w", "cbm-seeps"],
  interpretations: [
    {
      place: "Density of methane",
      printed:
        "The methodologies give 0.67 kg/m³, which is methane at about 20 °C. The flare tool gives " +
        "0.716 kg/m³, at 0 °C, where ACM0008 v08 also puts its reference conditions.",
      applied:
        "Both on one volume would be an error of 6.9%. A workbook states its meters' reference " +
        "temperature once, and takes the methane sent to the flare and PE_flare from the same " +
        "hourly masses.",
      functions: [],
    },
    {
      place: "Methane of each use",
      printed:
        "The baseline counts methane that is captured, sent to and destroyed by a use, yet PE_UM " +
        "charges the project for the part that is not destroyed.",
      applied:
        "It is the amount metered as sent, so that unburnt methane is taken off once. The " +
        "exception is printed in ACM0008 v05: for an oxidiser it is MD_OX.",
      functions: ["ACM.BEMR", "SEEP.BEMR"],
    },
    {
      place: "GWP of methane",
      printed:
        "Three texts print 21, and ACM0008 v08 prints none. The value in force depends on the " +
        "programme and the year.",
      applied:
        "It is an input for each year, and is never chosen from a date. A function defaults to " +
        "21 only where its text prints 21.",
      functions: [],
    },
    {
      place: "Emission reductions",
      printed: "Nothing is said of a year whose emissions exceed its baseline.",
      applied: "Its reductions are shown as negative and lower the total. They are not cut to 0.",
      functions: [],
    },
  ],
};
