/** Builds a formula from the arguments that the user has typed or picked. */
import { tokenize } from "@borgar/fx";
import type { FunctionEntry } from "../../../functions/catalogue";
import { onSheet } from "../../../xlsx/addresses";

/** A comma outside brackets would shift every later argument, as in 0,9 or 1,000. */
function splitsInTwo(argument: string): boolean {
  let depth = 0;
  return tokenize(`=${argument}`).some(({ type, value }) => {
    if (type !== "operator") return false;
    if ("({".includes(value)) depth++;
    if (")}".includes(value)) depth--;
    return depth === 0 && ",;".includes(value);
  });
}

export function problemsWith(
  { parameters }: FunctionEntry,
  typed: readonly string[],
): (string | undefined)[] {
  return parameters.map(({ optional }, index) => {
    if (typed[index].trim() === "") return optional ? undefined : "This argument is needed.";
    return splitsInTwo(typed[index])
      ? "Give one value or range. Write a decimal point, and no thousands separator."
      : undefined;
  });
}

/** References to `sheet`, on which the formula will stand, lose their sheet's name. */
export function compose({ name }: FunctionEntry, typed: readonly string[], sheet: string): string {
  const own = onSheet(sheet, "");
  const written = typed
    .map((text) => text.trim().replace(/^=/, ""))
    .map((text) => (text.startsWith(own) ? text.slice(own.length) : text));
  while (written.at(-1) === "") written.pop();
  return `=${name}(${written.join(",")})`;
}
