// Microsoft's validator is an online service, so the rules that matter here are checked by hand.
import { readFileSync } from "node:fs";
import { SaxesParser } from "saxes";

const elements: { path: string; attributes: Record<string, string> }[] = [];
const open: string[] = [];
const parser = new SaxesParser();
parser.on("opentag", ({ name, attributes }) => {
  open.push(name);
  elements.push({ path: open.join("/"), attributes });
});
parser.on("closetag", () => open.pop());
parser.write(readFileSync("manifest.xml", "utf8")).close();

const find = (ending: string) =>
  elements.filter(({ path }) => path.endsWith(`/${ending}`)).map(({ attributes }) => attributes);
const resources = new Map(
  elements
    .filter(({ path, attributes }) => path.includes("/Resources/") && attributes.id)
    .map(({ attributes }) => [attributes.id, attributes.DefaultValue]),
);

test("it has nothing that would rename the functions or split the runtime", () => {
  expect(["Namespace", "TaskpaneId", "EquivalentAddins"].flatMap(find)).toEqual([]);
  expect(find("AllFormFactors/ExtensionPoint")).toEqual([{ "xsi:type": "CustomFunctions" }]);
});

test("one long-lived runtime serves the functions, the commands and the pane", () => {
  const order = elements.flatMap(({ path }) => /\/Host\/(\w+)$/.exec(path)?.[1] ?? []);
  expect(order).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(find("Runtime")[0].lifetime).toBe("long");
  const users = ["Runtime", "Page/SourceLocation", "FunctionFile", "Action/SourceLocation"];
  const pages = users.flatMap(find).map(({ resid }) => resources.get(resid));
  expect(pages).toEqual(Array(4).fill("https://localhost:3000/taskpane.html"));
});

test("it declares the requirement sets that the add-in relies on", () => {
  expect(find("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    "SharedRuntime 1.1",
    "CustomFunctionsRuntime 1.2",
    "ExcelApi 1.12",
  ]);
});

test("every resource id is defined, used and at most 32 characters long", () => {
  const used = new Set(elements.flatMap(({ attributes }) => attributes.resid ?? []));
  expect([...used].sort()).toEqual([...resources.keys()].sort());
  expect([...used].filter((id) => id.length > 32)).toEqual([]);
});

test("each ribbon icon has the size that it claims", () => {
  const icons = find("Control/Icon/bt:Image").map(({ size, resid }) => {
    const png = readFileSync(new URL(resources.get(resid)!).pathname.slice(1));
    return [Number(size), png.readUInt32BE(16), png.readUInt32BE(20)];
  });
  expect(icons).toEqual([16, 32, 80].map((size) => [size, size, size]));
});
