import type { TextInterpretations } from "./interpretation";

export const CBM_SEEPS_INTERPRETATIONS: TextInterpretations = {
  text: "CBM seeps v01 (a proposed methodology)",
  templates: ["cbm-seeps"],
  interpretations: [
    {
      place: "Eq. 4",
      printed: "The result is in tCH4, but is used as tCO2e.",
      applied: "It is multiplied by the GWP. A part year has that part of the free flow.",
      functions: ["SEEP.BEMR"],
    },
    {
      place: "Eq. 4 and late calibrations",
      printed:
        "The baseline stops at the free flow. Beyond it, a gas meter that is adjusted down lowers " +
        "only the project emissions, which raises the claim.",
      applied: "On a site of devices, the methane that is taken off comes off the free flow too.",
      functions: [],
    },
    {
      place: "Eq. 2 and 4",
      printed:
        "Methane that the baseline already destroyed counts in BE_MD, and is not taken off the " +
        "methane whose release is avoided.",
      applied:
        "More baseline use would then raise the claim. The template takes it off, unless " +
        "As_printed is yes, and stops the claim if it exceeds the free flow. The function stays " +
        "as printed.",
      functions: ["SEEP.BEMR"],
    },
    {
      place: "Table 1 and eq. 5",
      printed:
        "The table counts only electricity from methane that is included in the baseline, but the" +
        " equation credits all of it.",
      applied:
        "Electricity counts at the free flow's share of the methane captured, unless As_printed " +
        "is yes. The table sets no such rule for heat or grid gas.",
      functions: [],
    },
    {
      place: "Parameter FM_IS",
      printed: "A yearly mean comes from at least a month of continuous metering.",
      applied:
        "The mean is weighted by time, a blank reading is no flow, and a year has 365 days. The " +
        "function needs 28 days, the shortest month; the template, which knows the dates, needs " +
        "a whole calendar month, and stops the claim at a lone spike.",
      functions: ["SEEP.FREEFLOW"],
    },
    {
      place: "Eq. 2, 3, 12 and 13",
      printed:
        "NMHC counts above 1% by volume, but r is a ratio of masses, and the baseline's equation " +
        "names no threshold.",
      applied: "r is 0 up to and at 1% by volume, in the baseline as in the project.",
      functions: [],
    },
    {
      place: "Eq. 12 and 15",
      printed:
        "Power and heat plants burn everything. The gas grid is 99.7% efficient, yet MD_GAS is " +
        "all the methane supplied.",
      applied:
        "As printed: all methane supplied to the grid counts as burnt in PE_MD, and 0.3% of it " +
        "counts again as unburnt in PE_UM.",
      functions: [],
    },
    {
      place: "Eq. 9 and table 1",
      printed:
        "Leaks in gas processing are project emissions when the gas is metered before it, but " +
        "no equation has them: Eff_processing only lowers EF_GAS.",
      applied:
        "The template counts the loss as leaked methane, less any share that is shown to be " +
        "flared or used (s_burnt,y), unless As_printed is yes. It does so whether or not the gas " +
        "is said to displace any.",
      functions: ["SEEP.EFGAS"],
    },
  ],
};
