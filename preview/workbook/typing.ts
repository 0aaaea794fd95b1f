/** What Excel makes of a text that is entered in a cell, by a user or by the API. */
import { getNumfmtParseValueFilter } from "@univerjs/core";
import type { Content } from "../../templates/description";
import { ErrorValue } from "./values";

export interface Typed {
  readonly content: Content | ErrorValue;
  /** That of a date or a percentage, as it was written. */
  readonly numberFormat?: string;
}

const ERROR = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A|SPILL!|CALC!)$/i;

export function typed(entry: string, cellFormat?: string): Typed {
  if (entry === "") return { content: null };
  if (entry.startsWith("'")) return { content: entry.slice(1) };
  if (cellFormat === "@") return { content: entry };
  if (/^=./s.test(entry)) return { content: { formula: entry } };
  if (/^(true|false)$/i.test(entry)) return { content: /^true$/i.test(entry) };
  if (ERROR.test(entry)) return { content: new ErrorValue(entry.toUpperCase()) };
  const parsed = getNumfmtParseValueFilter(entry);
  if (typeof parsed?.v === "number") return { content: parsed.v, numberFormat: parsed.z };
  return { content: /^[+-]./s.test(entry) ? { formula: `=${entry}` } : entry };
}
