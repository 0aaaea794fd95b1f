import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const ROOT = path.resolve(__dirname, "../../..");
const FOLDER = path.join(ROOT, "taskpane/excel");

/** Each member of the Excel API that the adapter names, with the set that Microsoft's types give. */
function membersUsed(): Map<string, number> {
  const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => path.join(FOLDER, name));
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: ["office-js"],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const members = new Map<string, number>();
  const note = (symbol?: ts.Symbol) => {
    const declaration = symbol?.declarations?.[0];
    if (!declaration?.getSourceFile().fileName.includes("office-js")) return;
    const minor = /\[Api set: ExcelApi(?:Online| Preview)? ?(?:1\.(\d+))?/.exec(
      declaration.getFullText(),
    );
    if (minor) members.set(checker.getFullyQualifiedName(symbol!), Number(minor[1] ?? Infinity));
  };
  const visit = (node: ts.Node) => {
    if (ts.isPropertyAccessExpression(node)) note(checker.getSymbolAtLocation(node.name));
    if (ts.isBindingElement(node)) {
      note(
        checker
          .getTypeAtLocation(node.parent)
          .getProperty((node.propertyName ?? node.name).getText()),
      );
    }
    ts.forEachChild(node, visit);
  };
  for (const file of files) visit(program.getSourceFile(file)!);
  return members;
}

test("the adapter uses no ExcelApi later than the manifest requires", () => {
  const manifest = readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const required = Number(/Name="ExcelApi" MinVersion="1\.(\d+)"/.exec(manifest)![1]);
  const members = membersUsed();
  expect(members.get("Excel.Range.copyFrom")).toBe(9);
  expect(members.get("Excel.Range.dataValidation")).toBe(8);
  // Charts are followed only where the host says that it has this set.
  expect([...members].filter(([, minor]) => minor > required)).toEqual([
    ["Excel.ChartSeries.getDimensionDataSourceString", 15],
  ]);
});
