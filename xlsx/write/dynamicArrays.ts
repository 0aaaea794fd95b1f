/** The metadata that marks an array formula as one that spills. */
import { MICROSOFT, NAMESPACES } from "../kinds";
import type { Package } from "../parts";
import { child, tag } from "../xml";
import { counted, group, Sections } from "./markup";

const NAME = "XLDAPR";
const ORDER =
  "metadataTypes metadataStrings mdxMetadata futureMetadata cellMetadata valueMetadata extLst";
const BEHAVIOURS =
  "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign " +
  "coerce cellMeta";

const TYPE = tag("metadataType", {
  name: NAME,
  minSupportedVersion: 120_000,
  ...Object.fromEntries(BEHAVIOURS.split(" ").map((name) => [name, true])),
});
const PROPERTIES = tag("xda:dynamicArrayProperties", {
  "xmlns:xda": `${MICROSOFT}/spreadsheetml/2017/dynamicarray`,
  fDynamic: true,
  fCollapsed: false,
});
const EXTENSION = tag("ext", { uri: "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}" }, PROPERTIES);
const FUTURE = tag(
  "futureMetadata",
  { name: NAME, count: 1 },
  group("bk", group("extLst", EXTENSION)),
);

/** Types count from 1. */
const record = (type: number): string => group("bk", tag("rc", { t: type, v: 0 }));

/** The whole part, in which the mark is "1". */
export function dynamicArrayMetadata(): string {
  const content = [counted("metadataTypes", [TYPE]), FUTURE, counted("cellMetadata", [record(1)])];
  return tag("metadata", { xmlns: NAMESPACES.sheet }, content);
}

/** The `metadata` of a cell that spills. It adds what the file lacks, so call it once. */
export function dynamicArrayMark({ parts, part }: Package): string {
  const own = parts.relations(part, "sheetMetadata")[0]?.target;
  if (!own) {
    parts.add(part, "sheetMetadata", dynamicArrayMetadata());
    return "1";
  }
  const [xml, root] = [parts.text(own), parts.tree(own)];
  const [types = [], records = []] = ["metadataTypes", "cellMetadata"].map(
    (list) => child(root, list)?.children,
  );
  const type = types.findIndex(({ attributes }) => attributes.name === NAME) + 1;
  const found = records.findIndex((each) => child(each, "rc")?.attributes.t === String(type));
  if (found >= 0) return String(found + 1);
  const sections = new Sections(xml, root, ORDER.split(" "));
  if (type === 0) {
    const others = root.children.filter(({ name }) => name === "futureMetadata");
    sections.append("metadataTypes", [TYPE]);
    sections.replace("futureMetadata", [
      others.map(({ start, end }) => xml.slice(start, end)),
      FUTURE,
    ]);
  }
  sections.append("cellMetadata", [record(type || types.length + 1)]);
  parts.edit(own, sections.edits);
  return String(records.length + 1);
}
