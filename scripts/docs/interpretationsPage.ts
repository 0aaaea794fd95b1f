/** docs/interpretations.md, from src/interpretations/. */
import type { TextInterpretations } from "../../src/interpretations/interpretation";
import { markdownTable } from "./markdown";

function section({ text, interpretations }: TextInterpretations): string[] {
  const rows = interpretations.map(({ place, printed, applied, functions }) => [
    place,
    printed,
    applied,
    functions.map((name) => `\`${name}\``).join(", ") || "Templates",
  ]);
  return [`## ${text}`, markdownTable(["Place", "The text", "Firedamp", "Affects"], rows)];
}

export function interpretationsPage(texts: readonly TextInterpretations[]): string {
  return `${[
    "<!-- Generated from src/interpretations/ by `npm run docs`. -->",
    "# Interpretations of the official texts",
    "Firedamp follows each text as printed. Where a text cannot be right, is silent or allows two " +
      "interpretations, it takes the one that claims less. This page lists every such place; the " +
      "verifier's copy lists those that bear on its workbook.",
    ...texts.flatMap(section),
  ].join("\n\n")}\n`;
}
