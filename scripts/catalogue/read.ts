/** Reads the functions' JSDoc. Microsoft's generator checks it; our own tags are added to that. */
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parseTree, type IFunction } from "custom-functions-metadata";
import ts from "typescript";
import { helpAnchor, type FunctionEntry } from "../../functions/catalogue";
import { parseExample } from "./examples";

const FOLDER = path.resolve(__dirname, "../../functions");

const oneLine = (text: string): string => text.replace(/\s+/g, " ").trim();

function functionFiles(): string[] {
  return readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .map((name) => path.join(FOLDER, name))
    .filter((file) => readFileSync(file, "utf8").includes("@customfunction"));
}

function tagTexts(declaration: ts.Node, tagName: string): string[] {
  return ts
    .getJSDocTags(declaration)
    .filter((tag) => tag.tagName.text === tagName)
    .map((tag) => oneLine(ts.getTextOfJSDocComment(tag.comment) ?? ""));
}

interface Described {
  readonly metadata: IFunction;
  readonly entry: FunctionEntry;
}

function readFile(file: string): Described[] {
  const code = readFileSync(file, "utf8");
  const { functions, extras } = parseTree(code, file);
  const errors = extras.flatMap((extra) => extra.errors);
  if (errors.length > 0) throw new Error(`${file}: ${errors.join("\n")}`);
  const declarations = ts
    .createSourceFile(file, code, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration);

  return functions.map((metadata) => {
    const { id, name } = metadata;
    const declaration = declarations.find((candidate) => candidate.name?.text === id);
    if (!declaration) throw new Error(`${file}: the function behind ${name} must be named ${id}.`);
    const entry = {
      id,
      name,
      description: oneLine(metadata.description ?? ""),
      source: tagTexts(declaration, "source").join("; "),
      remarks: tagTexts(declaration, "remarks").join(" ") || undefined,
      parameters: metadata.parameters.map((parameter) => ({
        name: parameter.name,
        description: oneLine(parameter.description ?? ""),
        optional: parameter.optional === true,
        takesRange: parameter.dimensionality === "matrix",
      })),
      examples: tagTexts(declaration, "example").map(parseExample),
    };
    return { metadata, entry };
  });
}

const readAll = (): Described[] => functionFiles().flatMap(readFile);

export function readCatalogue(): FunctionEntry[] {
  return readAll().map(({ entry }) => entry);
}

/** The content of functions.json, for an add-in served from `origin`. */
export function readMetadata(origin: string): object {
  const functions = readAll().map(({ metadata, entry }) => ({
    ...metadata,
    description: `${entry.description} ${entry.source}.`,
    helpUrl: `${origin}/help.html#${helpAnchor(entry)}`,
    parameters: metadata.parameters.map((parameter, index) => ({
      ...parameter,
      description: entry.parameters[index].description,
      // On the web a single blank cell arrives as null, as an omitted argument does. Within a range
      // it stays a cell, so that it is refused and does not take the default.
      ...(parameter.optional && { dimensionality: "matrix" }),
    })),
    // The address lets the pane give the reason for a cell's error.
    options: { ...metadata.options, requiresAddress: true },
  }));
  // Without these flags, error cells and rich values never reach the argument checker.
  return { allowErrorForDataTypeAny: true, allowCustomDataForDataTypeAny: true, functions };
}
