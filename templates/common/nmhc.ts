/** Non-methane hydrocarbons, and the CO2 that a tonne of methane gives together with them. */
import { CO2_PER_METHANE } from "../../src/methodologies/common";
import { NMHC_FACTORS, NMHC_THRESHOLDS } from "../../src/methodologies/nmhc";
import {
  levelIn,
  sumOf,
  UNITS,
  type Part,
  type Project,
  type Statement,
  type Unit,
} from "../frame";
import { between, percent } from "../kit";
import type { Question } from "../template";

export type Stream = keyof typeof NMHC_THRESHOLDS;

export const NMHC_QUESTION = {
  id: "nmhc",
  kind: "yesNo",
  label: "The gas holds other hydrocarbons (NMHC) that may count",
  hint: "Their CO2 is then worked out from a yearly analysis of the gas.",
  initial: false,
} as const satisfies Question;

export interface NmhcSpec {
  readonly streams: readonly Stream[];
  /** Where the text gives CEF_CH4, and r. */
  readonly references: { readonly factor: string; readonly ratio: string };
  /** Without one, any NMHC counts. */
  readonly hasThreshold: boolean;
}

const STREAMS = {
  drained: { gas: "the captured gas", tag: "", byVolume: 0.012, byMass: 0.014, methane: 0.7 },
  VAM: { gas: "the ventilation air", tag: "VAM,", byVolume: 1e-4, byMass: 1e-4, methane: 0.0033 },
} as const;

/** Even hexane in pure methane has under six times its share of the volume by mass. */
const MOST_MASS_PER_VOLUME = 6;

const SHARE: Unit = { ...percent(3), label: "%" };
const DIVISOR: Unit = {
  ...between(1e-4, 1, "0.000%", "Enter 0.01% to 100%, with the per cent sign."),
  label: "%",
};

/** The symbol of CEF_CH4 + r × CEF_NMHC, or of CEF_CH4 alone where NMHC is left out. */
function burntFactor({ answers }: Project, stream: Stream): string {
  return answers.nmhc === true ? `CEF_${STREAMS[stream].tag}y` : "CEF_CH4";
}

/** The CO2 from burning the amounts of methane that the symbols name; false if there are none. */
export function burntFormula(project: Project, stream: Stream, symbols: string[]): string | false {
  const all = symbols.length > 1 ? `(${sumOf(symbols)})` : sumOf(symbols);
  return symbols.length > 0 && `${all}*{${burntFactor(project, stream)}}`;
}

export function methaneFactor(reference: string): Part {
  const factor = {
    symbol: "CEF_CH4",
    description: "CO2 from methane burnt",
    unit: UNITS.perTonneBurnt,
    default: { value: CO2_PER_METHANE, source: reference.toLowerCase() },
    limits: { min: CO2_PER_METHANE, max: CO2_PER_METHANE, by: reference },
  };
  return { parameters: { "Emission factors": [factor] } };
}

export function nmhc(project: Project, spec: NmhcSpec): Part[] {
  const ofStream = (stream: Stream): Part =>
    project.answers.nmhc === true
      ? analysed(project, stream, spec)
      : { conditions: [negligible(stream, spec)] };
  return [methaneFactor(spec.references.factor), ...spec.streams.map(ofStream)];
}

function negligible(stream: Stream, { references, hasThreshold }: NmhcSpec): Statement {
  const amount = hasThreshold
    ? `no more than ${NMHC_THRESHOLDS[stream] * 100}% by volume of`
    : "no";
  return {
    description: `Analysis finds ${amount} other hydrocarbons (NMHC) in ${STREAMS[stream].gas}`,
    reference: references.factor,
  };
}

function analysed(project: Project, stream: Stream, spec: NmhcSpec): Part {
  const { gas, tag, ...example } = STREAMS[stream];
  const [byVolume, byMass, methane, factor] = ["VC_NMHC", "PC_NMHC", "PC_CH4", "CEF_NMHC"].map(
    (base) => `${base},${tag}y`,
  );
  const ratio = `r_${tag}y`;
  const yearly = { kind: "level", frequency: "Yearly" } as const;
  return {
    inputs: {
      "Analysis of the gas": [
        spec.hasThreshold && {
          ...yearly,
          symbol: byVolume,
          description: `NMHC in ${gas} by volume; it counts above ${NMHC_THRESHOLDS[stream] * 100}%`,
          unit: SHARE,
          example: example.byVolume,
        },
        {
          ...yearly,
          symbol: byMass,
          description: `NMHC in ${gas} by mass`,
          unit: SHARE,
          example: example.byMass,
        },
        {
          symbol: methane,
          description: `Methane in ${gas} by mass, on a wet basis`,
          unit: DIVISOR,
          kind: "level",
          frequency: "Hourly or daily",
          example: example.methane,
        },
        {
          ...yearly,
          symbol: factor,
          description: `CO2 from burning the NMHC of ${gas}`,
          unit: levelIn("tCO2/t", 2, NMHC_FACTORS.min, NMHC_FACTORS.max),
          example: 2.93,
        },
      ],
    },
    checks: [
      spec.hasThreshold && {
        description: `The NMHC in ${gas} by volume agrees with that by mass`,
        yearly: true,
        passes: `{${byMass}}<=${MOST_MASS_PER_VOLUME}*{${byVolume}}`,
        otherwise: "warning",
        says: `correct ${byVolume} or ${byMass}`,
      },
    ],
    calculation: {
      "Other hydrocarbons": [
        {
          symbol: ratio,
          description: `NMHC that counts, relative to the methane in ${gas}`,
          unit: levelIn("t/tCH4", 4, 0, 10),
          reference: spec.references.ratio,
          formula: spec.hasThreshold
            ? `ACMV5.NMHC({${byVolume}},{${byMass}},{${methane}},"${stream}")`
            : `{${byMass}}/{${methane}}`,
        },
        {
          symbol: burntFactor(project, stream),
          description: `CO2 from a tonne of methane in ${gas}, with its NMHC`,
          unit: levelIn("tCO2/tCH4", 4, 0, 50),
          reference: spec.references.factor,
          formula: `{CEF_CH4}+{${ratio}}*{${factor}}`,
        },
      ],
    },
  };
}
