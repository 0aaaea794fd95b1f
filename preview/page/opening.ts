/** Opens the user's file, once they have seen what the preview cannot do with it. */
import { InputError } from "../../src/errors";
import { MAX_UNPACKED_BYTES, tooLarge } from "../../xlsx/archive";
import type { Notices } from "../file/notices";
import type { Host } from "../host";

const HEADINGS: Record<keyof Notices, string> = {
  lost: "A download will not have:",
  uncalculated: "These formulas are not calculated here. They show the results in the file:",
  unseen: "These are not shown here. A download keeps them, as long as their sheet stays:",
};
const UNSAVED = "It replaces the present workbook, which has changes that you have not downloaded.";

export const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

function made(name: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(name);
  node.append(...children);
  return node;
}

/** True if the user chose to open. */
function ask(title: string, text: readonly HTMLElement[], canOpen: boolean): Promise<boolean> {
  const dialog = element("opening") as HTMLDialogElement;
  element("opening-title").textContent = title;
  element("opening-text").replaceChildren(...text);
  element("opening-confirm").hidden = !canOpen;
  element("opening-cancel").textContent = canOpen ? "Cancel" : "Close";
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "open")));
}

/** False if the workbook stays as it was. */
export async function openChosen(
  host: Host,
  file: File,
  hasUnsavedChanges: boolean,
  say: (message: string) => void,
): Promise<boolean> {
  try {
    if (file.size > MAX_UNPACKED_BYTES) throw tooLarge();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const read = await host.inspect(bytes, { onProgress: (_, stage) => say(`${stage}…`) });
    const notices = read.notices();
    say("");
    const text = (Object.keys(HEADINGS) as (keyof Notices)[]).flatMap((kind) => {
      const items = notices[kind].map((line) => made("li", line));
      return items.length > 0 ? [made("p", HEADINGS[kind]), made("ul", ...items)] : [];
    });
    if (hasUnsavedChanges) text.push(made("p", UNSAVED));
    if (text.length > 0 && !(await ask(`Open ${file.name}?`, text, true))) return false;
    read.open();
    return true;
  } catch (error) {
    const reason = error instanceof InputError ? error.message : String(error);
    return ask(`${file.name} was not opened`, [made("p", reason)], false);
  }
}
