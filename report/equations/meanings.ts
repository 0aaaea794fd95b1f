/** Tells which quantity each cell of a formula is. */
import { isDateFormat, isPercentFormat } from "numfmt";
import { parseArea } from "../../xlsx/addresses";
import { referencesIn } from "../../templates/record/references";
import type { Cells, Region } from "../cells";
import type { Figure, Place } from "../content";
import type { Quantity } from "../quantities";
import { addressOf } from "../soundness";
import type { Meanings } from "./read";

/** Enough for a reader to work each equation again to the nearest tonne or so. */
const SIGNIFICANT_DIGITS = 7;

/** The frame's own rows, under symbols that fit an equation. */
const SYMBOLS: Readonly<Record<string, string>> = {
  share: "share_y",
  days: "days_y",
  from: "First_day,y",
  to: "Last_day,y",
};

const symbolOf = ({ symbol }: Quantity): string => SYMBOLS[symbol] ?? symbol;

/** With another index in the place of its y. */
function indexed(quantity: Quantity, index: string): string {
  const stem = symbolOf(quantity).replace(/[_,]y$/, "");
  return `${stem}${stem.includes("_") ? "," : "_"}${index}`;
}

/** With more digits than its sheet shows, and no zeros at the end. */
export function preciseFigure(cells: Cells, place: Place): Figure {
  const [shown, numberFormat] = [cells.figure(place), cells.formatOf(place)];
  if (typeof shown.value !== "number" || isDateFormat(numberFormat)) return shown;
  const [scale, sign] = isPercentFormat(numberFormat) ? [100, "%"] : [1, ""];
  const size = Math.abs(shown.value * scale);
  const wanted = SIGNIFICANT_DIGITS - Math.max(-5, Math.floor(Math.log10(size)) + 1);
  const decimals = size.toFixed(Math.max(0, wanted)).split(".")[1]?.replace(/0+$/, "").length;
  return cells.figure(
    place,
    `${numberFormat.includes(",") ? "#,##0" : "0"}${decimals ? `.${"0".repeat(decimals)}` : ""}${sign}`,
  );
}

/** `labelOf` names a column of the calculation, for a quantity of another year than the formula's. */
export function meaningsIn(
  cells: Cells,
  quantities: readonly Quantity[],
  labelOf: (column: number) => string,
): (sheet: string, column: number) => Meanings {
  const known = new Map(
    quantities.flatMap((quantity) =>
      quantity.values.map((figure, column) => [addressOf(figure), { quantity, column }] as const),
    ),
  );
  const locate = (text: string, ownSheet: string): Region | undefined => {
    const [reference] = referencesIn(text);
    if (!reference) return cells.locate(text);
    const area = parseArea(reference.address.replaceAll("$", ""));
    return area && { sheet: reference.sheet ?? ownSheet, area };
  };
  return (ownSheet, ownColumn) => ({
    value: (place) => cells.figure(place).value,
    locate: (text) => locate(text, ownSheet),
    span: (text) => {
      const { sheet, area } = (text.includes(":") && locate(text, ownSheet)) || {};
      const quantity = quantities.find(
        ({ isYearly, values: [first] }) =>
          isYearly && first.sheet === sheet && first.row === area?.row,
      );
      if (!quantity || area?.rows !== 1) return undefined;
      const isWholeRow = /:\$[A-Z]/.test(text);
      const reachesOwn = area.column + area.columns > quantity.values[ownColumn].column;
      return {
        symbol: indexed(quantity, "i"),
        reach: isWholeRow ? "i" : `i${reachesOwn ? "≤" : "<"}y`,
      };
    },
    symbol: (place) => {
      const found = known.get(addressOf(place));
      if (!found) return undefined;
      const { quantity, column } = found;
      const isOtherYear = quantity.isYearly && column !== ownColumn;
      const symbol = isOtherYear ? indexed(quantity, labelOf(column)) : symbolOf(quantity);
      return { kind: "symbol", symbol, figure: preciseFigure(cells, place) };
    },
  });
}
