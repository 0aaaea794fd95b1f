/**
 * How each kind of cell looks. The workbook check tells inputs from formulas by these colours, so
 * they are part of the workbook format: a released pair of fill and text colour keeps its meaning.
 */
export interface Look {
  readonly color: string;
  readonly fill?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** In points. */
  readonly size?: number;
  /** The colour of a thin line under each row. */
  readonly rule?: string;
}

export const ROLES = {
  title: { color: "#12403A", bold: true, size: 16 },
  note: { color: "#5C6663", italic: true },
  heading: { color: "#FFFFFF", fill: "#1B5E54", bold: true },
  section: { color: "#12403A", fill: "#DCEBE7", bold: true },
  label: { color: "#212625", rule: "#E3E7E6" },
  /** The user must fill it. */
  input: { color: "#0B3FA8", fill: "#FFF8DC", rule: "#E6DDB5" },
  /** The user may fill it: hourly readings, spare rows, remarks. */
  optional: { color: "#0B3FA8", fill: "#FFFDF3", rule: "#EFE9CF" },
  /** The user must say here where the input in the same row comes from. */
  source: { color: "#0B3FA9", fill: "#FFF8DC", rule: "#E6DDB5" },
  /** A value that the methodology prints; the user may change it. */
  default: { color: "#0B3FA8", fill: "#E9F0FA", rule: "#CFDAEB" },
  /** A formula, or a cell that one spills into. */
  formula: { color: "#1A1F1E", rule: "#E3E7E6" },
  /** A formula that gives a headline figure. */
  total: { color: "#1A1F1E", fill: "#EEF4F2", bold: true, rule: "#9DB8B2" },
  /** A formula whose text starts with one of the `VERDICTS`. */
  check: { color: "#1A1F1F", bold: true, rule: "#E3E7E6" },
} as const satisfies Record<string, Look>;

export type Role = keyof typeof ROLES;

export const TONES = {
  good: { color: "#0B5A26", fill: "#DDF2E1" },
  warning: { color: "#6B4A00", fill: "#FFE9B3" },
  bad: { color: "#9C1414", fill: "#FBDCDC" },
} as const satisfies Record<string, Look>;

/** The title of the message of each data validation, which tells the template's from the user's. */
export const VALIDATION_TITLE = "Firedamp";

export const VERDICTS = {
  pass: "OK",
  warning: "warning",
  fail: "FAILED",
  incomplete: "incomplete",
} as const;
