/** The preview's page: a grid beside the add-in's task pane. */
import { saveWorkbook } from "../taskpane/ui/common/saveFile";
import { FunctionRuntime, type Metadata } from "./engine/customFunctions";
import { Host } from "./host";
import { officeGlobals } from "./office/globals";
import { Grid } from "./page/grid";
import { element, openChosen } from "./page/opening";
import "./page/page.css";
import { fetchFromAddIn, loadPane, makeResizable } from "./page/pane";
import { startUniver } from "./page/univer";

function say(message: string): void {
  element("message").textContent = message;
}

async function start(): Promise<void> {
  const frame = element("pane") as HTMLIFrameElement;
  makeResizable(frame, element("divider"));
  const metadata = (await (await fetchFromAddIn("functions.json")).json()) as Metadata;
  const runtime = new FunctionRuntime();
  const host = new Host(metadata, runtime);
  const grid = new Grid(host, await startUniver(element("grid"), host), say);
  const office = officeGlobals(host, {
    onIdle: () => grid.refresh(),
    openWorkbook: (xlsx) => saveWorkbook("New workbook.xlsx", xlsx),
  });
  const globals = { ...office, CustomFunctions: runtime.CustomFunctions };
  await loadPane(frame, globals);

  let [name, savedAt] = ["Workbook.xlsx", host.workbook.clock];
  const hasChanged = (): boolean => host.workbook.clock !== savedAt;
  element("download").onclick = () => {
    saveWorkbook(name, host.xlsx());
    savedAt = host.workbook.clock;
  };
  const chooser = element("file") as HTMLInputElement;
  element("open").onclick = () => chooser.click();
  chooser.onchange = async () => {
    const file = chooser.files?.[0];
    // Or choosing the same file again would not count as a change.
    chooser.value = "";
    const isOpened = file && (await openChosen(host, file, hasChanged(), say));
    grid.refresh();
    if (!isOpened) return;
    [name, savedAt] = [file.name, host.workbook.clock];
    // As in Excel, each workbook has a pane of its own.
    host.selectionWatchers.clear();
    await loadPane(frame, globals);
  };
  addEventListener("beforeunload", (event) => {
    if (hasChanged()) event.preventDefault();
  });
  // The grid is a canvas, so browser tests read the cells here.
  Object.assign(window, { preview: { host, grid } });
}

start().catch((error: unknown) => say(`The preview could not start. ${String(error)}`));
