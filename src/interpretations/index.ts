import { ACM0008_V05_INTERPRETATIONS } from "./acm0008v05";
import { ACM0008_V08_INTERPRETATIONS } from "./acm0008v08";
import { AMS_III_W_INTERPRETATIONS } from "./amsIIIW";
import { CBM_SEEPS_INTERPRETATIONS } from "./cbmSeeps";
import { COMMON_INTERPRETATIONS } from "./common";
import { LOG_INTERPRETATIONS } from "./logs";
import type { TextInterpretations } from "./interpretation";
import { FLARE_TOOL_INTERPRETATIONS, OTHER_TOOL_INTERPRETATIONS } from "./tools";

export const INTERPRETATIONS: readonly TextInterpretations[] = [
  COMMON_INTERPRETATIONS,
  ACM0008_V08_INTERPRETATIONS,
  ACM0008_V05_INTERPRETATIONS,
  AMS_III_W_INTERPRETATIONS,
  CBM_SEEPS_INTERPRETATIONS,
  FLARE_TOOL_INTERPRETATIONS,
  OTHER_TOOL_INTERPRETATIONS,
  LOG_INTERPRETATIONS,
];

/** Those that bear on a workbook, by its templates' ids, its calls, its rows and its sheets. */
export function interpretationsFor(
  templates: readonly string[],
  called: ReadonlySet<string>,
  hasRow: (symbol: string) => boolean = () => true,
  hasSheet: (key: string) => boolean = () => true,
): TextInterpretations[] {
  return INTERPRETATIONS.map((text) => {
    const isFollowed = text.templates.some((id) => templates.includes(id));
    const interpretations = text.interpretations.filter(
      ({ functions, onlyWith, onlyWithSheet }) =>
        (functions.length > 0 ? functions.some((name) => called.has(name)) : isFollowed) &&
        (!onlyWith || hasRow(onlyWith)) &&
        (!onlyWithSheet || hasSheet(onlyWithSheet)),
    );
    return { ...text, interpretations };
  }).filter(({ interpretations }) => interpretations.length > 0);
}
