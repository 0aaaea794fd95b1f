/** The interpretations that bear on a workbook, for its copy and its report alike. */
import { INTERPRETATIONS } from "../src/interpretations";
import type { Interpretation, TextInterpretations } from "../src/interpretations/interpretation";
import type { WorkbookRecord } from "../templates/record";
import type { Snapshot } from "../templates/snapshot";

/** A site's flare by the hour stands on the flare template's sheet, and follows its rules. */
function templatesOf({ template, sheets }: WorkbookRecord, snapshot: Snapshot): string[] {
  const hasFlareHours = sheets.some(({ key, name, layout }) => {
    const sheet = key.endsWith(" hours") && snapshot.sheets.find((each) => each.name === name);
    return (
      sheet && layout.bands.some(({ row }) => String(sheet.value(row, 0)).startsWith("Flare tool"))
    );
  });
  return hasFlareHours ? [template, "flare"] : [template];
}

const concerns = (
  { onlyWith, onlyWithSheet }: Interpretation,
  { sheets }: WorkbookRecord,
): boolean =>
  (!onlyWith || sheets.some((sheet) => sheet.band(onlyWith))) &&
  (!onlyWithSheet || sheets.some(({ key }) => key === onlyWithSheet));

/** `called` holds the names of the functions in use. */
export function interpretationsFor(
  snapshot: Snapshot,
  records: readonly WorkbookRecord[],
  called: ReadonlySet<string>,
): TextInterpretations[] {
  return INTERPRETATIONS.map((text) => {
    const followers = records.filter((record) =>
      templatesOf(record, snapshot).some((id) => text.templates.includes(id)),
    );
    const interpretations = text.interpretations.filter((each) =>
      each.functions.length > 0
        ? each.functions.some((name) => called.has(name))
        : followers.some((record) => concerns(each, record)),
    );
    return { ...text, interpretations };
  }).filter(({ interpretations }) => interpretations.length > 0);
}
