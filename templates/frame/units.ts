import * as kinds from "../kit/kinds";

/** A unit says how a quantity is shown, and which entries are accepted for it. */
export interface Unit extends kinds.Kind {
  readonly label: string;
  /** The years add up to a total. */
  readonly adds?: boolean;
}

/** An amount whose years add up. */
export function amountIn(label: string, decimals = 0): Unit {
  return { ...kinds.amount(decimals), label, adds: true };
}

/** A level, factor or size. Set the limits so that a slip of unit is refused. */
export function levelIn(label: string, decimals: number, min: number, max: number): Unit {
  const { numberFormat = "General" } = kinds.signed(decimals);
  const message = `Enter a number from ${min} to ${max}${label && ` (${label})`}.`;
  return { ...kinds.between(min, max, numberFormat, message), label };
}

export const CHANGE: kinds.Kind = { numberFormat: "+0.0%;-0.0%;0.0%", align: "right" };

export const UNITS = {
  /** No mine gives a million tonnes a year, but many give as many m³ or kg. */
  tCH4: {
    ...kinds.between(0, 1e6, "#,##0.0", "Enter tonnes of methane, 0 or more: not m³ or kg."),
    label: "tCH4",
    adds: true,
  },
  tCO2e: amountIn("tCO2e"),
  MWh: amountIn("MWh"),
  GJ: amountIn("GJ"),
  share: { ...kinds.percent(1), label: "%" },
  /** One that a formula divides by. */
  efficiency: {
    ...kinds.between(0.01, 1, "0.0%", "Enter 1% to 100%, with the per cent sign."),
    label: "%",
  },
  /** Of methane in ventilation air. */
  trace: {
    ...kinds.between(0, 0.05, "0.000%", "Enter 0% to 5%, with the per cent sign."),
    label: "%",
  },
  ratio: levelIn("ratio", 3, 0, 10),
  count: { ...kinds.signed(0), label: "" },
  date: { ...kinds.DATE, label: "date" },
  yesNo: { ...kinds.YES_NO, label: "" },
  gwp: { ...kinds.GWP, label: "tCO2e/tCH4" },
  perTonneBurnt: levelIn("tCO2/t", 2, 1, 5),
  perMWh: levelIn("tCO2/MWh", 4, 0, 3),
  perGJ: levelIn("tCO2/GJ", 4, 0, 0.5),
} as const satisfies Record<string, Unit>;
