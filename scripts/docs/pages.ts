import { INTERPRETATIONS } from "../../src/interpretations";
import { readCatalogue } from "../catalogue/read";
import { functionsPage } from "./functionsPage";
import { interpretationsPage } from "./interpretationsPage";

/** The text of each generated page, by its path from the project's root. */
export function generatedPages(): Record<string, string> {
  return {
    "docs/functions.md": functionsPage(readCatalogue()),
    "docs/interpretations.md": interpretationsPage(INTERPRETATIONS),
  };
}
