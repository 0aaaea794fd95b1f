import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { include } from "../../tsconfig.json";

const ROOT = path.join(__dirname, "../..");
/** Users know these as fix, timestamp, manufacturer's specifications, not credited and PDD. */
const PRIVATE_WORDS = /\b(mend(s|ed)?|stamp(s|ed)?|maker's|earns? nothing|design document)\b/i;
/** These recognise what format 1 workbooks and loggers' own headings say. */
const READERS_OF_OLD_WORDS = /templates.update.format1|logs.text.headings/;

const filesIn = (folder: string, ending: RegExp) =>
  readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => ending.test(name))
    .map((name) => path.join(folder, name));
const read = (file: string) => readFileSync(path.join(ROOT, file), "utf8");

/** The texts that are more than one word, and so no key or id. */
function sentencesIn(file: string): string[] {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node) || ts.isJsxText(node)) {
      if (/\s/.test(node.text)) found.push(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest));
  return found;
}

test("the product's texts use the methodologies' words", () => {
  const offending = include
    .flatMap((folder) => filesIn(folder, /\.tsx?$/))
    .filter((file) => !READERS_OF_OLD_WORDS.test(file) && PRIVATE_WORDS.test(read(file)))
    .flatMap((file) => sentencesIn(file).map((text) => `${file}: ${text.trim()}`))
    .filter((text) => PRIVATE_WORDS.test(text.replace(/^\S+|--stamps?/g, "")));
  expect(offending).toEqual([]);
});

test("so do the docs, apart from the names of flags and keys", () => {
  const offending = ["README.md", ...filesIn("docs", /\.md$/)].flatMap((page) =>
    read(page)
      .replace(/```.*?```|`.*?`/gs, "")
      .split("\n")
      .filter((line) => PRIVATE_WORDS.test(line))
      .map((line) => `${page}: ${line.slice(0, 100)}`),
  );
  expect(offending).toEqual([]);
});
