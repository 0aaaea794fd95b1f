import { readFileSync } from "node:fs";
import path from "node:path";
import { FUNCTIONS } from "../../../functions/registry";

const page = readFileSync(path.join(__dirname, "../../../docs/equations.md"), "utf8");
const upTo = (last: number) => Array.from({ length: last }, (_, index) => `${index + 1}`);
const namesIn = (text: string) => [...new Set(text.match(/\b[A-Z][A-Z\d]+\.[A-Z]{2,}\b/g))];

test.each([
  ["ACM0008 v08", upTo(23)],
  ["ACM0008 v05", upTo(41).flatMap((number) => (number === "6" ? ["6", "6a", "6b"] : number))],
  ["AMS-III.W v02", upTo(16)],
  ["CBM seeps v01", upTo(16)],
])("each equation of %s has a row with a function or a formula", (title, numbers) => {
  const section = page.split(/^## /m).find((text) => text.startsWith(title))!;
  const rows = section.matchAll(/^\| (\d+[ab]?)\\?\*? *\|[^|]+\|.*`.+`.*\|\r?$/gm);
  expect([...rows].map(([, number]) => number)).toEqual(numbers);
});

test("every function that the page names exists", () => {
  expect(namesIn(page).filter((name) => !(name.replace(".", "_") in FUNCTIONS))).toEqual([]);
});

test("every function of a methodology is on the page", () => {
  const own = Object.keys(FUNCTIONS).filter((id) => /^(ACM|ACMV5|AMM|AMS|SEEP|VAM)_/.test(id));
  expect(own.filter((id) => !namesIn(page).includes(id.replace("_", ".")))).toEqual([]);
});
