/** The colours and rules that the user gave to a template's sheets, which an update does not keep. */
import { cellAddress } from "../../xlsx/addresses";
import { readStyles, type FileStyles } from "../../xlsx/read/styles";
import type { Sheet } from "../../xlsx/sheet";
import { sameName, type Workbook } from "../../xlsx/workbook";
import { child, descendants, relationId, type Element } from "../../xlsx/xml";
import { ROLES, TONES, VALIDATION_TITLE, type Look } from "../roles";
import type { UpdatePlan } from "./plan";
import { listed } from "./wording";

const LOOKS: readonly Look[] = Object.values(ROLES);
const FILLS = new Set([undefined, "#FFFFFF", ...LOOKS.map(({ fill }) => fill)]);
const COLOURS = new Set([undefined, "#000000", ...LOOKS.map(({ color }) => color)]);
const TONE_FILLS = new Set<string | undefined>(Object.values(TONES).map(({ fill }) => fill));

/** A rule that refers to another sheet has its range in an element of its own. */
const rangeOf = (rule: Element): string =>
  rule.attributes.sqref ?? rule.attributes.ref ?? child(rule, "sqref")?.text ?? "";

function colouredIn({ rows }: Sheet, { cells }: FileStyles): string[] {
  const isOwn = cells.map(({ fill, color }) => !FILLS.has(fill) || !COLOURS.has(color));
  return rows.flatMap(
    (row) =>
      row?.cells.flatMap((cell) =>
        cell && isOwn[cell.style] ? cellAddress(cell.row, cell.column) : [],
      ) ?? [],
  );
}

function formattingOf(sheet: Sheet, styles: FileStyles): string[] {
  const isTemplates = ({ attributes }: Element): boolean =>
    TONE_FILLS.has(styles.highlights[Number(attributes.dxfId)]?.fill);
  const places = {
    "the colours of": colouredIn(sheet, styles),
    "the data validation of": descendants(sheet.root, "dataValidation")
      .filter(({ attributes }) => attributes.errorTitle !== VALIDATION_TITLE)
      .map(rangeOf),
    "the conditional format of": descendants(sheet.root, "conditionalFormatting")
      .filter((list) => !descendants(list, "cfRule").every(isTemplates))
      .map(rangeOf),
    "the filter of": descendants(sheet.root, "autoFilter").map(rangeOf),
    "the link in": descendants(sheet.root, "hyperlink")
      .filter((link) => !relationId(link))
      .map(rangeOf),
  };
  return Object.entries(places).flatMap(([what, all]) =>
    all.length > 0 ? `${what} ${listed(all, ", ")}` : [],
  );
}

/** A sentence for each sheet that has any. */
export function ownFormatting(file: Workbook, { replacedSheets }: UpdatePlan): string[] {
  const styles = readStyles(file);
  return file.sheets
    .filter(({ name }) => replacedSheets.some((replaced) => sameName(replaced, name)))
    .flatMap((sheet) => {
      const things = formattingOf(sheet, styles).join("; ");
      return things ? `Your own formatting of "${sheet.name}" is not carried over: ${things}.` : [];
    });
}
