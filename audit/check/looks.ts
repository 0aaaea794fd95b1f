/** What a cell's style says about it. */
import { ROLES, type Look, type Role } from "../../templates/roles";
import type { Workbook } from "../../xlsx/workbook";
import { child, descendants, type Element } from "../../xlsx/xml";

export interface CellLook {
  /** Its part in one of our templates. */
  readonly role?: Role;
  /** It no longer holds what the template wrote, as the workbook's record tells. */
  readonly isChanged?: boolean;
  readonly format?: "percent" | "text";
}

const BUILT_IN_FORMATS: Readonly<Record<string, string>> = { 9: "0%", 10: "0.00%", 49: "@" };

const colourIn = (element: Element | undefined, name: string): string | undefined =>
  descendants(element, name)[0]
    ?.attributes.rgb?.toUpperCase()
    .replace(/^.*(?=.{6}$)/, "#");

function roleOf(color: string | undefined, fill: string | undefined): Role | undefined {
  const roles = (Object.entries(ROLES) as [Role, Look][]).filter(
    ([, look]) => look.color === color,
  );
  // Users highlight cells, so the text's colour alone will do where the role has no fill.
  return (roles.find(([, look]) => look.fill === fill) ??
    roles.find(([, look]) => !look.fill))?.[0];
}

/** By the index of the style. */
export function readLooks({ parts, part }: Workbook): CellLook[] {
  const [styles] = parts.relations(part, "styles");
  const root = styles && parts.tree(styles.target);
  const list = (name: string): readonly Element[] => child(root, name)?.children ?? [];
  const codes = new Map(
    list("numFmts").map(({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const [fonts, fills] = [list("fonts"), list("fills")];
  return list("cellXfs").map(({ attributes: { fontId = 0, fillId = 0, numFmtId = "0" } }) => {
    const code = (codes.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId] ?? "").replace(
      /"[^"]*"|\\./g,
      "",
    );
    return {
      role: roleOf(
        colourIn(fonts[Number(fontId)], "color"),
        colourIn(fills[Number(fillId)], "fgColor"),
      ),
      format: code === "@" ? "text" : code.includes("%") ? "percent" : undefined,
    };
  });
}

export const isCalculated = ({ role }: CellLook): boolean =>
  role === "formula" || role === "total" || role === "check";

export const isEntered = ({ role }: CellLook): boolean =>
  role === "input" || role === "optional" || role === "default";
