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
      place: "Displaced energy",
      printed:
        "The baseline counts the energy that the project replaces, but its equations take all the" +
        " energy that the project makes.",
      applied:
        "Energy that the baseline already made from methane is taken off, at the project's own " +
        "yield, up to all that the use makes. Baseline use whose end use is not given is taken to" +
        " have made the energy with the highest credit for a tonne. Flaring that is given as an " +
        "end use takes off none.",
      functions: [],
    },
    {
      place: "Energy and its gas",
      printed: "No text compares the energy that is claimed with the methane that made it.",
      applied:
        "The claim stops if electricity exceeds 60% of the gross calorific value of the gas sent " +
        "to power generation and the oxidiser, if heat and power exceed all of it with the " +
        "boilers' gas added, or if grid gas and vehicle fuel exceed the net calorific value of " +
        "the gas sent off the site. Gas for a power or heat plant off the site is entered under " +
        "that use.",
      functions: [],
    },
    {
      place: "Fixed values",
      printed:
        "The texts set some values, such as 2.75 tCO2 for a tonne of methane, and leave others to" +
        " the IPCC or the flare tool.",
      applied:
        "A value may be changed only as far as its text allows, or in the direction that claims " +
        "less. Beyond that the claim stops, whatever the source. A fuel's factor must lie within " +
        "the IPCC's range for such fuels.",
      functions: [],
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
      place: "Equations that give too much",
      printed:
        "In a few places a printed equation gives more than the text's own words, or physics, " +
        "allow.",
      applied:
        "A template takes the lower figure. One cell, As_printed, switches all such places to the" +
        " printed figure, for a project that was registered that way, and a warning then gives " +
        "the tonnes at stake. The functions stay as printed.",
      functions: [],
    },
    {
      place: "Emission reductions",
      printed: "Nothing is said of a year whose emissions exceed its baseline.",
      applied: "Its reductions are shown as negative and lower the total. They are not cut to 0.",
      functions: [],
    },
    {
      place: "Monitoring periods",
      printed: "The equations count in years, but a monitoring period may end on any day.",
      applied:
        "A lesser-of, a floor or a share is worked out over the calendar year so far, less what " +
        "earlier periods of that year got, so splitting a period changes nothing but rounding. " +
        "Negative reductions are made up by later periods.",
      functions: [],
    },
    {
      place: "Gas sent to a device that stands",
      printed:
        "The texts count the methane sent to a use, and do not say how to treat gas metered while" +
        " it does not run.",
      applied:
        "An engine's or boiler's gas counts in proportion to its running time, or in full where a" +
        " valve shuts it off. Its energy counts only where its gas was metered.",
      functions: [],
      onlyWithSheet: "Site",
    },
    {
      place: "Late calibration of coarse data",
      printed: "The rule adjusts the readings of the days for which a calibration was late.",
      applied:
        "A month's or year's total is adjusted whole if any of its days was late, as the late " +
        "days' part is not known. The row can be split.",
      functions: [],
      onlyWithSheet: "Site",
    },
    {
      place: "Electricity and its invoices",
      printed:
        "Metered electricity is to be cross-checked against invoices, with no rule for a " +
        "difference.",
      applied:
        "In each month the least of what was generated, exported and invoiced is credited, and " +
        "the greater of what was imported and invoiced is charged.",
      functions: [],
      onlyWithSheet: "Electricity",
    },
  ],
};
