/** What users' formulas, scripts and programs may rely on, one promise to a line. */
import { readFileSync } from "node:fs";
import path from "node:path";
import type { Command } from "commander";
import ts from "typescript";
import { program } from "../../cli/program";
import type { FunctionEntry } from "../../functions/catalogue";
import { TEMPLATES } from "../../templates";
import { readCatalogue } from "../catalogue/read";

const ROOT = path.resolve(__dirname, "../..");
export const RECORD = path.join(ROOT, "test/compatibility/released.txt");

/** Every call that works, so that only an optional argument at the end is an addition. */
export function functionPromises({ id, name, parameters }: FunctionEntry): string[] {
  const names = parameters.map((parameter) => parameter.name);
  const shortest = parameters.map(({ optional }) => optional).lastIndexOf(false) + 1;
  return Array.from(
    { length: names.length - shortest + 1 },
    (_, extra) => `function ${id} ${name}(${names.slice(0, shortest + extra).join(", ")})`,
  );
}

/** The shortest call, so that a new mandatory flag is a break, and each flag with its choices. */
export function commandPromises(command: Command): string[] {
  const mandatory = command.options.filter((option) => option.mandatory);
  const operands = command.registeredArguments.filter((operand) => operand.required);
  const shortest = [
    ...operands.map((operand) => `<${operand.name()}${operand.variadic ? "..." : ""}>`),
    ...mandatory.map((option) => option.long),
  ];
  const flags = command.options.flatMap(({ long, short, required, argChoices }) =>
    [long, short]
      .filter((flag) => flag !== undefined)
      .flatMap((flag) => (argChoices ?? [required ? "VALUE" : ""]).map((it) => `${flag} ${it}`)),
  );
  return [
    `command ${command.name()} ${shortest.join(" ")}`.trim(),
    ...flags.map((flag) => `flag ${command.name()} ${flag}`.trim()),
  ];
}

function libraryPromises(): string[] {
  const file = path.join(ROOT, "library/index.ts");
  return ts
    .createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest)
    .statements.flatMap((statement) => {
      const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
      if (!clause || !ts.isNamedExports(clause)) throw new Error(`${file}: list each export.`);
      return clause.elements.map(({ name }) => `export ${name.text}`);
    });
}

export function currentPromises(): string[] {
  return [
    ...readCatalogue().flatMap(functionPromises),
    ...program().commands.flatMap(commandPromises),
    ...libraryPromises(),
    ...TEMPLATES.flatMap(({ id, questions }) => [
      `template ${id}`,
      ...questions.map((question) => `question ${id} ${question.id}`),
    ]),
  ];
}

export function releasedPromises(): string[] {
  return readFileSync(RECORD, "utf8").split(/\r?\n/).filter(Boolean);
}

export function broken(released: readonly string[], current: readonly string[]): string[] {
  return released.filter((promise) => !current.includes(promise));
}
