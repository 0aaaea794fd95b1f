import { InputError } from "../../src/errors";
import {
  FLARE_V01_GWP,
  flareEmissions,
  METHANE_DENSITY_0C,
  methaneMassFlow,
} from "../../src/flare/emissions";
import {
  enclosedDefaultEfficiency,
  enclosedMeasuredEfficiency,
  FLARE_TYPES,
  openFlareEfficiency,
} from "../../src/flare/hourlyEfficiency";
import { measuredEfficiency } from "../../src/flare/measuredEfficiency";
import {
  campaignEfficiency,
  FLARE_OPTIONS,
  minuteEfficiency,
} from "../../src/flare/minuteEfficiency";
import {
  align,
  AMOUNT,
  between,
  choice,
  constant,
  flag,
  flags,
  FRACTION,
  GWP,
  isOmitted,
  METHANE_DENSITY,
  optionalSeries,
  reusedMemory,
  rowByRow,
  series,
  type Named,
} from "../arguments";

const MINUTES_OF_HOUR = between(0, 60, "Give the minutes within one hour.");
const [METHANE_MEMORY, EFFICIENCY_MEMORY] = [reusedMemory(), reusedMemory()];

function emissionsOf(methane: Named, efficiency: Named, gwp: number): number {
  const [kg, burnt] = align(
    series(methane, AMOUNT, METHANE_MEMORY),
    series(efficiency, FRACTION, EFFICIENCY_MEMORY),
  );
  return flareEmissions(kg, burnt, gwp);
}

/**
 * Project emissions from flaring, PE_flare, in tCO2e, summed over any number of hours.
 * @customfunction FLARE_PEHOURLY FLARE.PEHOURLY
 * @source Flare tool v01, eq. 15
 * @param methane_kg_h Methane sent to the flare in each hour, kg/h.
 * @param efficiency Flare efficiency in each hour, 0% to 100%. A blank is 0%.
 * @param [gwp] Global warming potential of methane. Default 21.
 * @example =FLARE.PEHOURLY({500;500;400}, {0.9;0.5;0}) → 14.7
 */
export function FLARE_PEHOURLY(
  methane_kg_h: unknown[][],
  efficiency: unknown[][],
  gwp?: unknown,
): number {
  return emissionsOf({ methane_kg_h }, { efficiency }, constant({ gwp }, GWP, FLARE_V01_GWP));
}

/**
 * Methane sent to the flare, TM_RG, in kg/h, row by row.
 * @customfunction FLARE_METHANE FLARE.METHANE
 * @source Flare tool v01, eq. 13
 * @remarks Flow and concentration must be on the same basis, both dry or both wet. The density must
 * be that of the flow's reference temperature: 0.716 at 0 °C, 0.67 at 20 °C.
 * @param flow_m3_h Flow of gas at reference conditions, m³/h.
 * @param ch4_fraction Methane in the gas by volume, 0% to 100%.
 * @param [density_kg_m3] Density of methane, kg/m³. Default 0.716.
 * @example =FLARE.METHANE(1000, 40%) → 286.4
 */
export function FLARE_METHANE(
  flow_m3_h: unknown[][],
  ch4_fraction: unknown[][],
  density_kg_m3?: unknown,
): unknown[][] {
  const inputs = [series({ flow_m3_h }, AMOUNT), series({ ch4_fraction }, FRACTION)];
  const density = constant({ density_kg_m3 }, METHANE_DENSITY, METHANE_DENSITY_0C);
  return rowByRow("Methane (kg/h)", inputs, (flow, ch4) => methaneMassFlow(flow, ch4, density));
}

/**
 * Flare efficiency of each hour, row by row: 0%, 50%, 90% or the measured value.
 * @customfunction FLARE_EFFICIENCY FLARE.EFFICIENCY
 * @source Flare tool v01, step 6
 * @remarks An open flare gets 50% with 40 minutes of flame or more. An enclosed flare needs more
 * than 40 minutes above 500 °C; it then gets the measured value if that argument is given, else 90%
 * within the manufacturer's specifications and 50% outside them. Every other hour gets 0%, as does a blank
 * measurement.
 * @param flare_type "open" or "enclosed".
 * @param minutes_on Minutes of the hour with flame (open) or above 500 °C (enclosed).
 * @param [within_spec] Enclosed flare: TRUE where the manufacturer's specifications were kept all hour.
 * @param [measured] Enclosed flare: the measured efficiency, used in place of the defaults.
 * @example =FLARE.EFFICIENCY("enclosed", {60;41;40}, {TRUE;FALSE;TRUE}) → {0.9;0.5;0}
 * @example =FLARE.EFFICIENCY("open", {40;39}) → {0.5;0}
 */
export function FLARE_EFFICIENCY(
  flare_type: unknown,
  minutes_on: unknown[][],
  within_spec?: unknown[][],
  measured?: unknown[][],
): unknown[][] {
  const type = choice({ flare_type }, FLARE_TYPES);
  const inputs = [
    series({ minutes_on }, MINUTES_OF_HOUR),
    flags({ within_spec }),
    optionalSeries({ measured }, FRACTION, 0),
  ];
  if (type === "enclosed" && isOmitted(within_spec) && isOmitted(measured)) {
    throw new InputError(
      "within_spec or measured: an enclosed flare needs one. Give within_spec for the default " +
        "efficiencies, or measured for monitored ones.",
    );
  }
  return rowByRow("Efficiency", inputs, (minutes, withinSpec, measurement) => {
    if (type === "open") return openFlareEfficiency(minutes);
    if (!isOmitted(measured)) return enclosedMeasuredEfficiency(minutes, measurement);
    return enclosedDefaultEfficiency(minutes, withinSpec === 1);
  });
}

/**
 * Measured efficiency of an enclosed flare from its exhaust gas, row by row.
 * @customfunction FLARE_MEASURED FLARE.MEASURED
 * @source Flare tool v01, eq. 1 to 14; v04, eq. 2 to 14
 * @remarks All fractions are by volume of dry gas, and the rest of the gas is nitrogen. A row with
 * no methane gives 0%, and no row goes below 0%. Excel passes a blank as 0, so a row whose
 * exhaust oxygen or exhaust methane is 0 counts as not measured and gives 0%, never 100%: where the
 * analyser reads nothing, enter its detection limit.
 * @param ch4_fraction Methane in the gas sent to the flare, 0% to 100%.
 * @param exhaust_o2 Oxygen in the exhaust, below 21%.
 * @param exhaust_ch4_mg_m3 Methane in the exhaust at 0 °C and 101.325 kPa, mg/m³ (ppmv × 0.716).
 * @param [co2] Carbon dioxide in the gas sent to the flare. Default 0%.
 * @param [o2] Oxygen in the gas sent to the flare. Default 0%.
 * @param [co] Carbon monoxide in the gas sent to the flare. Default 0%.
 * @param [h2] Hydrogen in the gas sent to the flare. Default 0%.
 * @example =FLARE.MEASURED(40%, 10%, 500) → 0.986637
 */
export function FLARE_MEASURED(
  ch4_fraction: unknown[][],
  exhaust_o2: unknown[][],
  exhaust_ch4_mg_m3: unknown[][],
  co2?: unknown[][],
  o2?: unknown[][],
  co?: unknown[][],
  h2?: unknown[][],
): unknown[][] {
  const inputs = [
    series({ ch4_fraction }, FRACTION),
    series({ exhaust_o2 }, FRACTION),
    series({ exhaust_ch4_mg_m3 }, AMOUNT),
    ...[{ co2 }, { o2 }, { co }, { h2 }].map((named) => optionalSeries(named, FRACTION, 0)),
  ];
  return rowByRow("Efficiency", inputs, (ch4, exhaustO2, exhaustCh4, co2, o2, co, h2) =>
    measuredEfficiency({ ch4, co2, o2, co, h2 }, exhaustO2, exhaustCh4),
  );
}

/**
 * Flare efficiency of each minute under version 04 of the tool, row by row.
 * @customfunction FLARE_MINUTE FLARE.MINUTE
 * @source Flare tool v04, paras 18 to 27 and 38
 * @remarks An open flare gets 50% with a flame. An enclosed flare needs a flame and the manufacturer's
 * specifications kept; it then gets 90% (A), the measured value less 5 points (B.1) or the measured value
 * (B.2), and 10 points less if it is a low-height flare. Every other minute gets 0%.
 * @param option "open", or for an enclosed flare "A", "B.1" or "B.2".
 * @param flame TRUE where a flame was detected.
 * @param [within_spec] Enclosed flare: TRUE where temperature and flow were within the manufacturer's specifications.
 * @param [measured] Efficiency before any deduction: FLARE.CAMPAIGNS for B.1, FLARE.MEASURED for B.2.
 * @param [low_height] TRUE for an enclosure 2 to 10 times as high as it is wide. Default FALSE.
 * @example =FLARE.MINUTE("A", {TRUE;TRUE;FALSE}, {TRUE;FALSE;TRUE}) → {0.9;0;0}
 * @example =FLARE.MINUTE("B.1", TRUE, TRUE, 99%, TRUE) → 0.84
 */
export function FLARE_MINUTE(
  option: unknown,
  flame: unknown[][],
  within_spec?: unknown[][],
  measured?: unknown[][],
  low_height?: unknown,
): unknown[][] {
  const setup = { option: choice({ option }, FLARE_OPTIONS), lowHeight: flag({ low_height }) };
  if (setup.option !== "open" && isOmitted(within_spec)) {
    throw new InputError(
      "within_spec: an enclosed flare needs it. Give TRUE or FALSE for each minute.",
    );
  }
  if (setup.option.startsWith("B") && isOmitted(measured)) {
    throw new InputError('measured: option B needs it. Give the measured efficiency, or use "A".');
  }
  const inputs = [
    flags({ flame }),
    flags({ within_spec }),
    optionalSeries({ measured }, FRACTION, 0),
  ];
  return rowByRow("Efficiency", inputs, (lit, withinSpec, measured) =>
    minuteEfficiency(setup, { flame: lit === 1, withinSpec: withinSpec === 1, measured }),
  );
}

/**
 * Mean efficiency of a year's measuring campaigns, for option B.1 of FLARE.MINUTE, which then takes
 * off the 5 points.
 * @customfunction FLARE_CAMPAIGNS FLARE.CAMPAIGNS
 * @source Flare tool v04, eq. 1
 * @remarks The tool asks for two campaigns or more, each of an hour at least, six months apart.
 * Blank rows are passed over.
 * @param exhaust_kg Methane in the exhaust during each campaign, kg.
 * @param sent_kg Methane sent to the flare during each campaign, kg.
 * @example =FLARE.CAMPAIGNS({3;4}, {300;200}) → 0.985
 */
export function FLARE_CAMPAIGNS(exhaust_kg: unknown[][], sent_kg: unknown[][]): number {
  const [exhaust, sent] = align(series({ exhaust_kg }, AMOUNT), series({ sent_kg }, AMOUNT));
  return campaignEfficiency(exhaust, sent);
}

/**
 * Project emissions from flaring, PE_flare, in tCO2e, summed over any number of minutes.
 * @customfunction FLARE_PEMINUTES FLARE.PEMINUTES
 * @source Flare tool v04, eq. 15
 * @remarks A row may also hold the sum of several minutes that share one efficiency. Excel on the
 * web cannot pass a year of minutes to one call: reduce the log in the task pane.
 * @param methane_kg Methane sent to the flare in each minute, kg.
 * @param efficiency Flare efficiency in each minute, 0% to 100%. A blank is 0%.
 * @param gwp Global warming potential of methane.
 * @example =FLARE.PEMINUTES({5;5;4}, {0.9;0.9;0}, 25) → 0.125
 */
export function FLARE_PEMINUTES(
  methane_kg: unknown[][],
  efficiency: unknown[][],
  gwp: unknown,
): number {
  return emissionsOf({ methane_kg }, { efficiency }, constant({ gwp }, GWP));
}
