/** Runs `new` and `update` from their source, in a folder of their own. */
import type { Command } from "commander";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

export const folder = mkdtempSync(path.join(tmpdir(), "firedamp-workbooks-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const at = (name: string) => path.join(folder, name);

export function answers(given: unknown): string[] {
  writeFileSync(at("answers.json"), typeof given === "string" ? given : JSON.stringify(given));
  return ["--answers", at("answers.json")];
}

/** What it printed. */
export async function run(command: Command, ...args: string[]): Promise<string> {
  const lines: string[] = [];
  const spies = (["log", "error"] as const).map((stream) =>
    jest.spyOn(console, stream).mockImplementation((line) => lines.push(line)),
  );
  try {
    await command.parseAsync(args, { from: "user" });
    return lines.join("\n");
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}
