/** The parts that tie a workbook to the add-in, and that mark its calls as dynamic arrays. */
import { ADD_IN_ID } from "../../audit/plain/binding";
import type { Parts } from "./parts";
import { counted, element, group, NAMESPACES } from "./xml";

/** As in manifest.xml. */
const ADD_IN = { id: ADD_IN_ID, version: "1.0.0.0" };

const MICROSOFT = "http://schemas.microsoft.com/office";
const TASK_PANES = "xl/webextensions/taskpanes.xml";

function webExtension(storedNames: readonly string[]): string {
  const extension = (uri: string, content: string): string =>
    element("a:ext", { "xmlns:a": NAMESPACES.drawing, uri }, content);
  const ids = storedNames.map((name) => group("we:customFunctionIds", name));
  return element(
    "we:webextension",
    {
      "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`,
      id: `{${ADD_IN.id.toUpperCase()}}`,
    },
    // Where Excel finds a sideloaded add-in.
    element("we:reference", { ...ADD_IN, store: "developer", storeType: "Registry" }),
    ["alternateReferences", "properties", "bindings", "snapshot"].map((name) =>
      group(`we:${name}`),
    ),
    group(
      "we:extLst",
      extension("{D87F86FE-615C-45B5-9D79-34F1136793EB}", group("we:containsCustomFunctions")),
      extension("{7C84B067-C214-45C3-A712-C9D94CD141B2}", group("we:customFunctionIdList", ids)),
    ),
  );
}

export function bindAddIn(parts: Parts, storedNames: readonly string[]): void {
  const path = "xl/webextensions/webextension1.xml";
  const id = parts.add(TASK_PANES, "addIn", path, webExtension(storedNames));
  const pane = element(
    "wetp:taskpane",
    { dockstate: "right", visibility: false, width: 350, row: 0 },
    element("wetp:webextensionref", { "xmlns:r": NAMESPACES.relationships, "r:id": id }),
  );
  const namespace = { "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11` };
  parts.add("", "taskPanes", TASK_PANES, element("wetp:taskpanes", namespace, pane));
}

export function dynamicArrayMetadata(): string {
  const behaviours =
    "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign " +
    "coerce cellMeta";
  const type = element("metadataType", {
    name: "XLDAPR",
    minSupportedVersion: 120_000,
    ...Object.fromEntries(behaviours.split(" ").map((name) => [name, true])),
  });
  const properties = element(
    "ext",
    { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" },
    element("xda:dynamicArrayProperties", { fDynamic: true, fCollapsed: false }),
  );
  return element(
    "metadata",
    { xmlns: NAMESPACES.sheet, "xmlns:xda": `${MICROSOFT}/spreadsheetml/2017/dynamicarray` },
    counted("metadataTypes", [type]),
    element(
      "futureMetadata",
      { name: "XLDAPR", count: 1 },
      group("bk", group("extLst", properties)),
    ),
    counted("cellMetadata", [group("bk", element("rc", { t: 1, v: 0 }))]),
  );
}
