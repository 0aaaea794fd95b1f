/** What a cell's style says about it. */
import { ROLES, type Look, type Role } from "../../templates/roles";
import { readStyles } from "../../xlsx/read/styles";
import type { Workbook } from "../../xlsx/workbook";

export interface CellLook {
  /** Its part in one of our templates. */
  readonly role?: Role;
  /** It no longer holds what the template wrote. Only a workbook's record can tell. */
  readonly isChanged?: boolean;
  readonly format?: "percent" | "text";
}

function roleOf(color: string | undefined, fill: string | undefined): Role | undefined {
  const roles = (Object.entries(ROLES) as [Role, Look][]).filter(
    ([, look]) => look.color === color,
  );
  // Users highlight cells, so the text's colour alone will do where the role has no fill.
  return (roles.find(([, look]) => look.fill === fill) ??
    roles.find(([, look]) => !look.fill))?.[0];
}

/** By the index of the style. */
export function readLooks(workbook: Workbook): CellLook[] {
  return readStyles(workbook).cells.map(({ color, fill, numberFormat = "" }) => {
    const code = numberFormat.replace(/"[^"]*"|\\./g, "");
    const format = code === "@" ? "text" : code.includes("%") ? "percent" : undefined;
    return { role: roleOf(color, fill), format };
  });
}

export const isCalculated = ({ role }: CellLook): boolean =>
  role === "formula" || role === "total" || role === "check";

export const isEntered = ({ role }: CellLook): boolean =>
  role === "input" || role === "optional" || role === "default";
