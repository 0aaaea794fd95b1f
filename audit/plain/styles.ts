/** The looks of the added sheets. */
import { ROLES, TONES } from "../../templates/roles";

const PLAIN = { size: 10, verticalAlign: "Top" } as const;

export const STYLES = {
  title: { ...PLAIN, ...ROLES.title },
  note: { ...PLAIN, ...ROLES.note },
  section: { ...PLAIN, ...ROLES.section },
  heading: { ...PLAIN, ...ROLES.heading, wrap: true },
  label: { ...PLAIN, ...ROLES.label, wrap: true },
  formula: { ...PLAIN, ...ROLES.formula },
  check: { ...PLAIN, ...ROLES.check },
  kept: { ...PLAIN, ...TONES.warning, bold: true, wrap: true },
};

export type Style = keyof typeof STYLES;
