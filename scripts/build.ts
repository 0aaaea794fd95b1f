/** `npm run build`. It does nothing while dist/ is up to date, so every command can ask for it. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { include } from "../tsconfig.json";

const ROOT = path.resolve(__dirname, "..");
const DIST = path.join(ROOT, "dist");
const BUILT_FROM = path.join(DIST, "node/sources.sha256");
const SOURCES = [
  ...include,
  "assets",
  "manifest.xml",
  "package.json",
  "package-lock.json",
  "tsconfig.json",
  "tsconfig.library.json",
  "webpack.config.js",
];

function filesIn(place: string): string[] {
  if (!existsSync(place)) return [];
  if (!statSync(place).isDirectory()) return [place];
  return readdirSync(place)
    .sort()
    .flatMap((name) => filesIn(path.join(place, name)));
}

function fingerprint(): string {
  const hash = createHash("sha256");
  for (const file of SOURCES.flatMap((source) => filesIn(path.join(ROOT, source)))) {
    hash.update(path.relative(ROOT, file)).update(readFileSync(file));
  }
  return hash.digest("hex");
}

function run(script: string, ...args: string[]): void {
  execFileSync(process.execPath, [require.resolve(script), ...args], {
    cwd: ROOT,
    stdio: "inherit",
  });
}

const sources = fingerprint();
if (!existsSync(BUILT_FROM) || readFileSync(BUILT_FROM, "utf8") !== sources) {
  rmSync(DIST, { recursive: true, force: true });
  run("webpack/bin/webpack.js");
  run("typescript/bin/tsc", "-p", "tsconfig.library.json");
  writeFileSync(BUILT_FROM, sources);
}
