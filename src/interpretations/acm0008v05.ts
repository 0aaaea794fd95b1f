import type { TextInterpretations } from "./interpretation";
import { YEAR_OF_ENTRY } from "./yearOfEntry";

const LOST = "Our copy of the text has lost the equation, but not its variables and prose.";

export const ACM0008_V05_INTERPRETATIONS: TextInterpretations = {
  text: "ACM0008 v05",
  templates: ["acm0008-v05"],
  interpretations: [
    {
      place: "Eq. 14",
      printed: LOST,
      applied: "The baseline's thermal use in a year is the sum of TH_BL,k over its days.",
      functions: [],
    },
    {
      place: "Eq. 16",
      printed: LOST,
      applied:
        "BE_MR = GWP × Σ [(CBMe − CBM_BL) + (CMM_PJ − CMM_BL) + (PMM_PJ − PMM_BL) + (VAM_PJ − " +
        "VAM_BL)]. Each project amount is the methane metered as sent, and PE_UM takes off what " +
        "did not burn. Only for an oxidiser does the text set VAM_PJ to MD_OX, so its unburnt " +
        "methane is taken off twice, as printed.",
      functions: [],
    },
    {
      place: "Eq. 21",
      printed: LOST,
      applied:
        "ES_h = ΣAO / ΣAT over the wells whose zones overlap mining, as in eq. 4 of v08, and 1 " +
        "for a well that mining will cut. Wells that count in full, or that mining has not " +
        "reached, must not raise an edge well's share. The template takes the least of that share, " +
        "the share of the entered zones beside the panels, and the mean of those zones' own " +
        "shares, weighted by the gas that falls due. As_printed gives the first.",
      functions: [],
      onlyWith: "CBM_PJ,y",
    },
    {
      place: "Eq. 24",
      printed: LOST,
      applied:
        "As eq. 7 of v08: nothing until mining reaches a well's zone, then its share of all its " +
        "gas since the first crediting year, then its share of each year's gas, and all of it " +
        "from the year after the well is mined through.",
      functions: [],
      onlyWith: "CBM_PJ,y",
    },
    {
      place: "Eq. 24, the year of entry",
      ...YEAR_OF_ENTRY,
    },
    {
      place: "Eq. 28 to 30",
      printed: "Our copy of the text has lost the three equations, but not their variables.",
      applied:
        "ED_CBMz = PBE_Use × CBM_z / CBMM_tot. ED_CPMM = PBE_Use × (CMM + PMM + VAM) / CBMM_tot. " +
        "ED_CBMw is the sum of PBE_Use × CBM_w / CBMM_tot from the first year to this one. The " +
        "variables name captured CBM, so the function applies no eligible share.",
      functions: ["ACMV5.BEUSE"],
    },
    {
      place: "Table 1 and eq. 28 to 30",
      printed:
        "The table counts only electricity from methane that is included in the baseline, but the" +
        " equations credit the energy of all captured CBM.",
      applied:
        "The template counts a well's energy at its gas's eligible share. Where engines or boilers " +
        "run, it shares the energy out over the drained gas alone, as ventilation air would thin " +
        "the wells' part. As_printed follows the equations.",
      functions: [],
      onlyWith: "CBM_PJ,y",
    },
    {
      place: "Eq. 37",
      printed: LOST,
      applied: "TH_k = TH_BL / 365 × d_k^max, with TH_BL the mean of the five years.",
      functions: [],
    },
    {
      place: "Eq. 3, 4, 12 and 13",
      printed:
        "NMHC counts above 1% by volume of drained gas and 0.1% of ventilation air, but r is one " +
        "ratio of masses, and the baseline's equation names no threshold.",
      applied:
        "Drained gas and ventilation air each have their own r, which is 0 up to and at its " +
        "threshold. The baseline takes the same r as the project.",
      functions: ["ACMV5.NMHC"],
    },
    {
      place: "Eq. 6a",
      printed:
        "The density of methane is corrected for pressure and temperature, and given elsewhere as " +
        "0.67 kg/m³ at normal conditions that are not stated.",
      applied:
        "The density follows from the ideal gas law. That gives 0.667 kg/m³ at 20 °C and one " +
        "atmosphere, which claims a little less.",
      functions: ["VAM.METHANE"],
    },
    {
      place: "Eq. 6b",
      printed:
        "The exhaust's density multiplies the flow at the inlet, although hot exhaust takes more " +
        "room. Nothing is said of gaps in the exhaust readings.",
      applied:
        "The functions compute it as printed when given pressures and temperatures, so a hot " +
        "exhaust gives less unburnt methane than a strict balance would. The hourly sheet refers " +
        "both sides to the same conditions, which claims less. A reading of 0 or a blank is a gap, in which nothing counts as oxidised.",
      functions: ["VAM.EFFICIENCY"],
    },
    {
      place: "Eq. 9",
      printed:
        "A gas grid destroys 98.5%. The footnote derives that for homes and shops, and 98.1% for " +
        "industry and power stations.",
      applied: "The default is the equation's 98.5%. Enter 98.1% where the gas goes to industry.",
      functions: [],
      onlyWith: "Eff_GAS,y",
    },
    {
      place: "Eq. 15",
      printed:
        "Monthly data may stand in for daily data, with no equation for it, and every year has " +
        "365 days.",
      applied:
        "Each day of a month has the factor of that month's mean day. A year of daily history " +
        "with demand on 29 February has 366 days, which gives the higher factors.",
      functions: ["ACMV5.PROFILE"],
    },
    {
      place: "Eq. 15, TH_BL,y",
      printed:
        "The demand is projected in advance, and nothing ties the projection to the past or to " +
        "what is measured later.",
      applied:
        "The claim stops if the projection is over 3% below the mean of the five years, unless a " +
        "fall is entered with its study. Where the leakage is worked out, the baseline use is " +
        "also no less than the gas that the old uses still get. Where it is not, gas that the " +
        "baseline burnt for heat and the project's boilers lack is baseline use of no stated kind, " +
        "as the engines' waste heat may have taken its place.",
      functions: [],
    },
    {
      place: "Eq. 36 and 38",
      printed:
        "Only gas for power and new heat uses is taken from the gas extracted, but the prose " +
        "speaks of all uses other than thermal ones, and the daily flow to the flare is monitored.",
      applied:
        "Flared gas cannot meet thermal demand either, so it is taken off too. The template also " +
        "takes off gas that is sent off the site, except the share that is shown to meet the old " +
        "demand, and metered gas that the log lacks. It spreads these two evenly over the days.",
      functions: ["ACMV5.DISPLACED"],
    },
    {
      place: "Eq. 34",
      printed:
        "The fuel's factor is divided by the engine's efficiency, although VFUEL is described " +
        "once as fuel supplied and once as power supplied.",
      applied:
        "VFUEL is fuel, which displaces no more CO2 than that much fuel emits, so the template " +
        "takes an efficiency of 100%. The function and As_printed divide by the efficiency that " +
        "is entered.",
      functions: ["ACMV5.EFFUEL"],
    },
    {
      place: "Eq. 2, CEF_ELEC",
      printed:
        "The project's own electricity has the factor of the grid or of a captive plant. Nothing " +
        "is said of both.",
      applied: "From both, it has the weighted factor of eq. 32.",
      functions: [],
    },
    {
      place: "Eq. 35",
      printed: "The two 10% discounts have no equation, and LE_o is not defined.",
      applied:
        "They add up, apply to the reductions before them, BE − PE − LE_d, and are shown as " +
        "LE_o. A year with net emissions has no discount, which would shrink its loss.",
      functions: ["ACMV5.DISCOUNT"],
    },
    {
      place: "Leakage from uncased wells",
      printed:
        "Two cases are listed with no word between them: the wells are not cased, and the " +
        "baseline has none.",
      applied: "The discount applies when both hold, as the reasoning before the list has it.",
      functions: ["ACMV5.DISCOUNT"],
    },
    {
      place: "Parameter PE_Mvent",
      printed: "Vented methane is monitored, but is in no equation.",
      applied:
        "Gas vented before the meters is in neither scenario. Gas vented after a meter must be " +
        "left out of the amount sent.",
      functions: [],
    },
  ],
};
