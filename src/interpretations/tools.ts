import type { TextInterpretations } from "./interpretation";

export const FLARE_TOOL_INTERPRETATIONS: TextInterpretations = {
  text: "Flare tool (TOOL06) v01 and v04",
  templates: ["flare"],
  interpretations: [
    {
      place: "v01 eq. 8",
      printed: "Divides the nitrogen by 200 × AM_N.",
      applied: "Divides by 2 × AM_N, as eq. 10 and v04 do. Only that closes the oxygen balance.",
      functions: ["FLARE.MEASURED"],
    },
    {
      place: "v01 and v04, constants",
      printed:
        "Give the molar volume as both 22.4 and 22.414 m³/kmol; v04's gas constant is a million times too small.",
      applied: "Uses 22.414 m³/kmol and 8,314.472 Pa·m³/(kmol·K).",
      functions: ["FLARE.MEASURED"],
    },
    {
      place: "v01 eq. 14, v04 eq. 2",
      printed: "Do not cover an idle flare, a missing analysis or a result below zero.",
      applied:
        "Gives 0% for each. An exhaust oxygen or methane that is blank or 0 counts as not " +
        "measured, since Excel passes a blank as 0. Where the analyser reads nothing, enter its " +
        "detection limit.",
      functions: ["FLARE.MEASURED"],
    },
    {
      place: "v04 eq. 7",
      printed: "Lists H2S and NH3 among the gas's components, with no constants for them.",
      applied: "Counts them as nitrogen, as the tool's own simplification does.",
      functions: ["FLARE.MEASURED"],
    },
    {
      place: "v01 step 6, open flare",
      printed: "Gives both 0% and 50% to an hour with 21 to 39 minutes of flame.",
      applied: "Gives 0%. An hour needs 40 minutes of flame or more for 50%.",
      functions: ["FLARE.EFFICIENCY"],
    },
    {
      place: "v01 step 6, enclosed flare",
      printed: "Has no rule for exactly 40 minutes or exactly 500 °C.",
      applied:
        "An hour needs more than 40 minutes above 500 °C. Exactly 40, exactly 500 °C and no record give 0%.",
      functions: ["FLARE.EFFICIENCY"],
    },
    {
      place: "v04 paras 23 and 38",
      printed: "State the low-height deduction under options A and B.2, and set no floor.",
      applied:
        "Takes 10 points off under every option for an enclosed flare, after B.1's 5 points, and stops at 0%.",
      functions: ["FLARE.MINUTE", "FLARE.CAMPAIGNS"],
    },
    {
      place: "v04 para 27 and footnote 3",
      printed:
        "Option B.1 takes two measurements in a year, six months apart. A shorter monitoring " +
        "period takes two at most six months apart.",
      applied:
        "Each twelve months from the start of a monitoring period, and the rest of it, count only" +
        " campaigns dated within them. Other dates or intervals stop the claim.",
      functions: ["FLARE.CAMPAIGNS"],
    },
    {
      place: "v04 para 20",
      printed: "Lets option A stand in for missing measurements, if the PDD says so.",
      applied: "Never substitutes by itself: a blank measurement gives 0%.",
      functions: ["FLARE.MINUTE"],
    },
  ],
};

export const OTHER_TOOL_INTERPRETATIONS: TextInterpretations = {
  text: "Tools for mass flow, fuel, electricity and the grid",
  templates: [],
  interpretations: [
    {
      place: "TOOL08 v01, options A to H",
      printed: "Names its cases by letters, which later versions reassign.",
      applied:
        "Names them by what is measured: volume or mass, and dry, wet or a wet flow with a dried sample.",
      functions: ["GAS.BYVOLUME", "GAS.BYMASS"],
    },
    {
      place: "TOOL08 v01 eq. 3",
      printed:
        "Relates two concentrations, where its text and variables convert a wet flow to a dry one.",
      applied: "Takes the dry flow as the wet flow / (1 + v_H2O).",
      functions: ["GAS.BYVOLUME"],
    },
    {
      place: "TOOL08 v01, constants",
      printed: "Gives methane 16 kg/kmol, where the flare tool has 16.04.",
      applied:
        "Uses 16 in this tool's functions, as printed. Their masses are 0.3% below the flare tool's.",
      functions: ["GAS.BYVOLUME", "GAS.BYMASS"],
    },
    {
      place: "TOOL08 v01, dry gas",
      printed: "Calls a gas dry up to 0.01 kg/kg or 12.9 g/m³ of water.",
      applied:
        "Tests 12.9 g/m³ where a moisture is given; the other limit is looser only for gas denser than air.",
      functions: ["GAS.BYVOLUME", "GAS.BYMASS"],
    },
    {
      place: "TOOL08 v01 eq. 10",
      printed: "Gives no formula for water's saturation pressure.",
      applied:
        "Uses Hyland and Wexler's, over liquid water also below 0 °C, which gives the wetter gas.",
      functions: ["GAS.SATURATED"],
    },
    {
      place: "TOOL03 and TOOL07, fuel tables",
      printed: "Ask for opposite ends of the IPCC's 95% interval.",
      applied:
        "Fuel burnt by the project defaults to the upper bounds. Elsewhere the bound must be named; the grid takes the lower.",
      functions: ["EF.FUEL", "EF.COMBUSTION"],
    },
    {
      place: "TOOL05 v03, defaults",
      printed: "Has different defaults for the project and for the baseline.",
      applied:
        "The use must be named: 1.3 t/MWh and 20% losses for the project; 0.4 or 0.25 t/MWh and 3% for the baseline.",
      functions: ["EF.DEFAULT"],
    },
    {
      place: "TOOL07 v07 para 75",
      printed:
        "Is silent on units that share a date, on a unit exactly ten years old, and on the order of step (e).",
      applied:
        "Units of one date enter together; exactly ten years is not old; old units return newest first.",
      functions: ["EF.BM", "EF.BMSAMPLE"],
    },
  ],
};
