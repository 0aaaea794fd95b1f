import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { generatedPages } from "../../scripts/docs/pages";

const ROOT = path.join(__dirname, "../..");
const read = (page: string) => readFileSync(path.join(ROOT, page), "utf8").replaceAll("\r\n", "\n");
const DOCS = readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const PAGES = ["README.md", ...DOCS.map((name) => `docs/${name}`)];
const FUNCTIONS = FUNCTION_CATALOGUE.map(({ name }) => name);

const anchorsOf = (page: string) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test("the generated pages are current: run `npm run docs`", () => {
  for (const [page, text] of Object.entries(generatedPages())) expect(read(page)).toBe(text);
});

test("the README lists every page", () => {
  expect(DOCS.filter((name) => !read("README.md").includes(`(docs/${name})`))).toEqual([]);
});

describe.each(PAGES)("%s", (page) => {
  test("links to files and headings that exist", () => {
    const links = [...read(page).matchAll(/\]\((?!https:)([^)]+)\)/g)].map(([, link]) => link);
    const isDead = (link: string) => {
      const [file, anchor] = link.split("#");
      const target = file ? path.join(path.dirname(page), file) : page;
      if (!existsSync(path.join(ROOT, target))) return true;
      return anchor !== undefined && !anchorsOf(target).includes(anchor);
    };
    expect(links.filter(isDead)).toEqual([]);
  });

  test("names only functions that exist", () => {
    const prefixes = [...new Set(FUNCTIONS.map((name) => name.split(".")[0]))].join("|");
    const named = read(page).match(new RegExp(`\\b(${prefixes})\\.[A-Z][A-Z\\d]+\\b`, "g")) ?? [];
    expect(named.filter((name) => !FUNCTIONS.includes(name))).toEqual([]);
  });
});
