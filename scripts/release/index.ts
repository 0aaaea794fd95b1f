/** `npm run record`: adds what is new to the record of what is released. It never removes. */
import "../buildConstants";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { TEMPLATES } from "../../templates";
import { FORMAT_VERSION } from "../../templates/template";
import { currentPromises, RECORD, releasedPromises } from "./promises";
import { savedWorkbookFile, workbookToSave } from "./workbooks";

async function record(): Promise<void> {
  const promises = new Set([...releasedPromises(), ...currentPromises()]);
  writeFileSync(RECORD, `${[...promises].sort().join("\n")}\n`);
  for (const { id } of TEMPLATES) {
    const file = savedWorkbookFile(FORMAT_VERSION, id);
    if (existsSync(file)) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, await workbookToSave(id));
  }
}

void record();
