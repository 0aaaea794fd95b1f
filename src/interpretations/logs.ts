import type { TextInterpretations } from "./interpretation";

export const LOG_INTERPRETATIONS: TextInterpretations = {
  text: "Metered data",
  templates: ["flare"],
  interpretations: [
    {
      place: "Late calibration",
      printed:
        "Adjusts readings from the due date to the actual date, and is silent on those two days.",
      applied:
        "Adjusts both days in full, and every day from the due date on while the calibration is not done. The measured error counts by its size, whatever its sign.",
      functions: ["METER.ERROR", "METER.FACTOR"],
    },
    {
      place: "Flare tool v01 eq. 13",
      printed: "Multiplies the hour's mean flow by the hour's mean concentration.",
      applied:
        "An imported log is multiplied reading by reading, and the hour's concentration is weighted by flow. Rich gas at a standstill then adds nothing.",
      functions: [],
    },
    {
      place: "Flare tool v01 step 6",
      printed: "Does not say what minutes with no record count as.",
      applied:
        "They carry no methane, and count as cold and without flame. Where the log is checked against the manufacturer's specifications, they count as outside them.",
      functions: [],
    },
    {
      place: "Flare tool v01 step 6, v04 paras 18 to 24",
      printed: "Ask for a detected flame. Version 04 names thermocouples as one way to detect it.",
      applied:
        "In a log with no flame signal, a flame is a temperature above 500 °C, unless the user sets another. The data report says so.",
      functions: [],
    },
    {
      place: "Flare tool v01 step 6, measured efficiency",
      printed:
        "Takes hourly means of the exhaust's oxygen and methane, with no rule for missing readings.",
      applied:
        "Weights them by the flow of gas. An hour in which some gas was not analysed has no measurement.",
      functions: [],
    },
  ],
};
