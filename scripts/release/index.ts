/** `npm run record`: adds what is new to the record of what is released. It never removes. */
import "../buildConstants";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { FORMAT_VERSION } from "../../templates/template";
import { currentPromises, RECORD, releasedPromises } from "./promises";
import { SAVED_WORKBOOKS, savedWorkbookFile, workbookToSave } from "./workbooks";

async function record(): Promise<void> {
  const promises = new Set([...releasedPromises(), ...currentPromises()]);
  writeFileSync(RECORD, `${[...promises].sort().join("\n")}\n`);
  for (const saved of SAVED_WORKBOOKS) {
    const file = savedWorkbookFile(saved.format, saved.name);
    if (saved.format < FORMAT_VERSION || existsSync(file)) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, await workbookToSave(saved));
  }
}

void record();
