import type { Interpretation, TextInterpretations } from "./interpretation";
import { YEAR_OF_ENTRY } from "./yearOfEntry";

const WELLS: readonly Interpretation[] = [
  {
    place: "Eq. 2",
    printed: "The gas content of the coal is given in tCH4/t, as in eq. 19 of v05.",
    applied: "It is in m³/t, as in eq. 1 and the example: only then is R in metres.",
    functions: ["ACM.RADIUSPOOLED"],
  },
  {
    place: "Para 38",
    printed: "The example's radius is n × 20 m after n years, as in v05.",
    applied: "The equation is followed. It gives 20.37 m × √n, so 40.74 m after four years.",
    functions: ["ACM.RADIUS", "ACM.RADIUSPOOLED"],
  },
  {
    place: "Eq. 4, AO_w",
    printed: "Nothing is said of panels that overlap, or of zones that overlap each other.",
    applied:
      "Ground under several panels counts once. Each zone is a whole circle, whatever its " +
      "neighbours drain. An overlap below a square millimetre is 0.",
    functions: ["ACM.OVERLAP"],
  },
  {
    place: "Eq. 4, ES_h",
    printed: "ES_h is said to be one well's share, but both of its areas are summed over wells.",
    applied:
      "It is one share for all wells: ΣAO / ΣAT over those whose zone overlaps the coal to be " +
      "mined. A well with no overlap is in neither sum, and is not credited (para 44).",
    functions: ["ACM.ESH"],
  },
  {
    place: "Eq. 4 and paras 44, 47 and 50",
    printed:
      "The share pools all wells whose zone overlaps the coal to be mined, reached or not, but " +
      "the paragraphs give nothing for a well that mining has not reached, and all for one " +
      "that it has mined through. A wide zone raises the share even if it gives no gas.",
    applied:
      "Such wells must not raise the share of the others. The template takes the least of three: " +
      "the printed share, that of the entered zones that are not mined through, and the mean of " +
      "those zones' own shares, weighted by the gas that falls due. As_printed gives the first.",
    functions: [],
    onlyWith: "CBM_PJ,y",
  },
  {
    place: "Eq. 5 and para 41",
    printed: "The de-stressed zone typically reaches 140 m up and 40 m down, from no stated level.",
    applied:
      "Both are measured from the top of the worked seam, and can be changed. A seam across the " +
      "zone's edge counts for its part within.",
    functions: ["ACM.ESV"],
  },
  {
    place: "Eq. 7 and para 49",
    printed:
      "The equation covers only the year in which mining reaches a well's zone. The share has no " +
      "year, although the zone grows.",
    applied:
      "Nothing counts before that year. In it, all the well's gas so far counts at that year's " +
      "share. Afterwards each year's gas counts at its own share, and earlier years are not revised.",
    functions: ["ACM.ELIGIBLECBM"],
  },
  {
    place: "Paras 48, 50 and 81",
    printed:
      "Para 48 sums a well's gas from the first crediting year, and para 50 from its first year " +
      "of running, which may be earlier.",
    applied: "Gas from before the crediting period widens the zone, but is never credited.",
    functions: ["ACM.ELIGIBLECBM"],
  },
  {
    place: "Para 50",
    printed: "All of a well's gas is eligible once it is mined through, but gas is summed by year.",
    applied:
      "All of it counts from the year after. The year of mining through stays at the share, and " +
      "the part of earlier gas that the share left out is not claimed later.",
    functions: ["ACM.ELIGIBLECBM"],
  },
  {
    place: "Paras 47 to 50",
    ...YEAR_OF_ENTRY,
  },
  {
    place: "Para 47 and eq. 13",
    printed:
      "No reductions may be claimed from a well's gas until mining enters its zone, but eq. 13 " +
      "credits all energy in the year in which it is made.",
    applied:
      "The wells' part of the energy, by their share of the drained gas, waits until some of the " +
      "well's gas is credited, and is then credited in full. As_printed credits it at once. The " +
      "text sets no such rule for abandoned mine methane.",
    functions: [],
    onlyWith: "CBM_PJ,y",
  },
];

const ABANDONED_MINES: readonly Interpretation[] = [
  {
    place: "Eq. 8, ρ",
    printed: "The density of methane is 0.67 t/m³.",
    applied:
      "It is 0.67 kg/m³. That is less than the 0.716 of the text's own 0 °C, so claims less.",
    functions: ["AMM.DECLINE"],
  },
  {
    place: "Eq. 8, S",
    printed: "S, the sealed mine's share of its fully vented flow, is defined but not used.",
    applied:
      "The result is multiplied by S. It is 1 for a vented mine, and where the flow was measured " +
      "on the sealed mine.",
    functions: ["AMM.DECLINE"],
  },
  {
    place: "Eq. 8, b and t",
    printed: "The equation has no value at b = 0, and takes one time t for a whole year.",
    applied:
      "At b = 0 it is its limit, the exponential. The template takes t at the middle of each " +
      "period, which never gives more than the curve's mean, and pro-rates a part year.",
    functions: ["AMM.DECLINE"],
  },
  {
    place: "Eq. 9",
    printed: "The baseline is summed from the first year of the crediting period.",
    applied:
      "Methane that escaped before the drainage began was not avoided. The template leaves out " +
      "of the sum the years before the first with any AMM, and under option I also the days " +
      "before Drainage_start, for which no AMM may be entered. As_printed counts them.",
    functions: [],
    onlyWith: "AMM_y",
  },
  {
    place: "Para 55, pressure",
    printed: "Flow is to be correlated with barometric pressure, by no stated method.",
    applied:
      "Each campaign has its own least-squares line, read at the annual mean pressure, because " +
      "one line for all would mistake the decline for weather. A pressure without a flow is no flow.",
    functions: ["AMM.ATPRESSURE", "AMM.FIT"],
  },
  {
    place: "Para 55, the fit",
    printed: "Eq. 8 is to be fitted to the flows, by no stated method.",
    applied:
      "Unweighted least squares on the flows, with b from 0 to below 20 and Di up to 1,000. The flow at closure is " +
      "fitted too unless it is given. Flows are refused if they rise, if their decline is under " +
      "two standard errors, or if they leave the flow at closure unbounded.",
    functions: ["AMM.FIT"],
  },
  {
    place: "Para 55, precision",
    printed: "The text sets no precision for the fitted curve.",
    applied:
      "The template gives the baseline's 95% range, and warns if its low end is more than 20% " +
      "under the AMM credited. The claim stays at the fit.",
    functions: ["AMM.FIT"],
  },
  {
    place: "Paras 53 and 56",
    printed:
      "Para 53 allows coefficients for a coal rank, para 56 asks for those of the coal basin, and " +
      "neither gives any.",
    applied:
      "The IPCC's by rank are offered for a mine with no basin curve. Their form is (1 + aT)^e, " +
      "so b = −1/e and Di = −a × e. The template warns of a Di so small that it looks like a daily rate.",
    functions: ["AMM.IPCC"],
  },
  {
    place: "Para 97",
    printed:
      "Three periods of 72 hours must lie four months apart, with no rule for counting either.",
    applied:
      "72 unbroken hourly readings are 72 hours. The months run from one period's last day to the " +
      "next one's first, and the periods may be parts of a longer record. A start exactly a year " +
      "after closure is within the year, and that record may begin until the day of closure ends.",
    functions: ["AMM.SAMPLING"],
  },
];

const EMISSIONS: readonly Interpretation[] = [
  {
    place: "Para 58",
    printed: "Venting is to be discounted where regulations restrict it, by no stated amount.",
    applied: "The discount is an input for each year. It is taken off BE_MR where that is above 0.",
    functions: [],
  },
  {
    place: "Para 9",
    printed: "The methodology does not apply if the baseline uses gas from wells.",
    applied:
      "The claim stops if the baseline use, over all the workbook's years, exceeds what the " +
      "other sources give.",
    functions: [],
    onlyWith: "CBM_PJ,y",
  },
  {
    place: "Paras 27 and 60",
    printed:
      "Baseline use is an amount or a share of the methane captured, for each source and use.",
    applied:
      "It is given as one amount, as an amount for each end use, or as a share of the methane " +
      "sent to all uses. The sources are not told apart, as eq. 11 and 12 add them up.",
    functions: [],
    onlyWith: "MT_BL,y",
  },
  {
    place: "Para 62",
    printed: "Baseline use is at least a maximum average annual amount of three historical years.",
    applied:
      "It is at least the highest of the three years, not their mean. A part year has that part" +
      " of it. Amounts by end use must add up to it.",
    functions: [],
    onlyWith: "MT_BL,y",
  },
  {
    place: "Paras 62 and 79",
    printed: "The past demand for heat, TH_hist, appears only in the leakage.",
    applied:
      "The methane that met it is baseline use. The claim stops unless the baseline use holds " +
      "that much energy, at the gross calorific value.",
    functions: [],
    onlyWith: "TH_hist",
  },
  {
    place: "Para 63 and monitored parameter 24",
    printed: "The paragraph leaves vented methane out, and the table puts it in PE_UM.",
    applied: "Methane vented before the meters is left out. That vented after them is in PE_UM.",
    functions: [],
  },
  {
    place: "Para 65 and section 5.3.1",
    printed: "The factors of electricity are left to the tool for electricity consumption.",
    applied:
      "Where the grid and a captive plant stand together, that tool's case C.III applies: " +
      "displaced electricity takes the lower of the two factors, and the project's own the " +
      "higher. Captive power has no losses.",
    functions: [],
  },
  {
    place: "Eq. 18",
    printed: "Unlike v05, the text has no term for non-methane hydrocarbons.",
    applied: "None is added.",
    functions: [],
  },
  {
    place: "Eq. 19 and monitored parameter 25",
    printed: "The efficiencies of power and heat plant are left to the IPCC, with no figure.",
    applied:
      "The template's defaults are the IPCC figures of 1996 that v05 prints: 99.5%, and 98.5% " +
      "for a gas grid. With a source they may rise to those of 2006: 100% and 99.7%.",
    functions: [],
  },
  {
    place: "Eq. 20",
    printed: "Both densities are corrected to reference conditions.",
    applied:
      "They are then equal and cancel, so the efficiency follows from the two concentrations. It " +
      "is never below 0, and is 0 where a concentration is blank or 0.",
    functions: ["VAM.EFFICIENCY"],
  },
];

export const ACM0008_V08_INTERPRETATIONS: TextInterpretations = {
  text: "ACM0008 v08 (draft)",
  templates: ["acm0008-v08"],
  interpretations: [
    {
      place: "The whole text",
      printed:
        "It is the draft of October 2013, annex 8 of the Methodologies Panel's 61st meeting.",
      applied:
        "The draft is followed. The approved v08 may differ, so compare them before submitting.",
      functions: [],
    },
    ...WELLS,
    ...ABANDONED_MINES,
    ...EMISSIONS,
  ],
};
