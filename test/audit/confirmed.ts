import { confirmResults } from "../../audit/formulas/confirmed";
import { cellAddress, onSheet } from "../../xlsx/addresses";
import { readWorkbook } from "../../xlsx/workbook";

/** The formulas whose results a verifier's copy would not store. */
export async function unconfirmedIn(xlsx: Uint8Array): Promise<string[]> {
  const workbook = await readWorkbook(xlsx);
  const { confirmed } = await confirmResults(workbook, () => undefined);
  return workbook.sheets.flatMap(({ name, formulas }) =>
    formulas
      .filter((cell) => !confirmed.has(cell))
      .map(
        ({ row, column, formula }) => `${onSheet(name, cellAddress(row, column))} ${formula!.text}`,
      ),
  );
}
