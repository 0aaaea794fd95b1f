/** The parts that tie a workbook to the add-in. */
import { MICROSOFT, NAMESPACES } from "../kinds";
import type { Package, Parts, Relation } from "../parts";
import { appending, descendants, relationId, replacing, rewriting, tag } from "../xml";
import { group } from "./markup";

/** Both as in manifest.xml. */
export const ADD_IN_ID = "8d062d29-07a0-4f01-acb0-c1e5ea62c8e2";
const ADD_IN = { id: ADD_IN_ID, version: "1.0.0.0" };

const TASK_PANES = { "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11` };

/** Whether a function, as a file names it, is one of the add-in's. */
type IsOurs = (storedName: string) => boolean;

function webExtension(storedNames: readonly string[]): string {
  const extension = (uri: string, content: string): string =>
    tag("a:ext", { "xmlns:a": NAMESPACES.drawing, uri }, content);
  const ids = storedNames.map((name) => group("we:customFunctionIds", name));
  return tag(
    "we:webextension",
    {
      "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`,
      id: `{${ADD_IN.id.toUpperCase()}}`,
    },
    // Where Excel finds a sideloaded add-in.
    tag("we:reference", { ...ADD_IN, store: "developer", storeType: "Registry" }),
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

const panesOf = ({ parts, part }: Package): Relation[] =>
  ["", part].flatMap((source) => parts.relations(source, "webextensiontaskpanes"));

/** A consultancy that hosts the add-in may give it another id, so its functions count too. */
function bindingsIn(parts: Parts, panes: Relation, isOurs: IsOurs): Relation[] {
  return parts.relations(panes.target, "webextension").filter(({ target }) => {
    const root = parts.has(target) ? parts.tree(target) : undefined;
    const hasId = descendants(root, "reference").some(({ attributes }) =>
      attributes.id?.toLowerCase().includes(ADD_IN_ID),
    );
    return hasId || descendants(root, "customFunctionIds").some(({ text }) => isOurs(text.trim()));
  });
}

/** A binding that the file has stays, as it says where the user's Excel finds the add-in. */
export function bindAddIn(file: Package, storedNames: readonly string[]): void {
  const { parts } = file;
  const lists = panesOf(file);
  const own = lists.flatMap((panes) => bindingsIn(parts, panes, (id) => storedNames.includes(id)));
  for (const { target } of own) {
    const edits = descendants(parts.tree(target), "customFunctionIdList").map((list) => {
      const ids = storedNames.map((name) => group(`${list.prefix}customFunctionIds`, name));
      return rewriting(parts.text(target), list, {}, () => ids.join(""));
    });
    parts.edit(target, edits);
  }
  if (own.length > 0) return;
  const pane = (panes: string): string =>
    tag(
      "wetp:taskpane",
      { ...TASK_PANES, dockstate: "right", visibility: false, width: 350, row: 0 },
      tag("wetp:webextensionref", {
        "xmlns:r": NAMESPACES.relationships,
        "r:id": parts.add(panes, "webextension", webExtension(storedNames)),
      }),
    );
  const panes = lists[0]?.target;
  if (panes) parts.edit(panes, [appending(parts.text(panes), parts.tree(panes), pane(panes))]);
  else
    parts.add("", "webextensiontaskpanes", (name) => tag("wetp:taskpanes", TASK_PANES, pane(name)));
}

/** Other add-ins stay bound. */
export function unbindAddIn(file: Package, isOurs: IsOurs): void {
  const { parts } = file;
  for (const panes of panesOf(file)) {
    const ours = bindingsIn(parts, panes, isOurs);
    if (ours.length === 0) continue;
    for (const binding of ours) parts.remove(binding);
    if (ours.length === parts.relations(panes.target, "webextension").length) parts.remove(panes);
    const ourPanes = parts
      .tree(panes.target)
      .children.filter((pane) =>
        descendants(pane, "webextensionref").some((ref) =>
          ours.some(({ id }) => id === relationId(ref)),
        ),
      );
    parts.edit(
      panes.target,
      ourPanes.map((pane) => replacing(pane)),
    );
  }
}
