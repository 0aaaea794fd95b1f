import { Command } from "commander";
import type { Finding } from "../audit";
import { onSheet } from "../xlsx/addresses";
import { withWorkbookFile } from "./workbookFile";

/** 1 is taken: the file could not be read. */
const FOUND_ERRORS = 2;
const MAX_RANGES = 8;

function described({ severity, title, sheet, cell, reason, fix, count, cells }: Finding): string {
  const ranges = cells.slice(0, MAX_RANGES).join(", ") + (cells.length > MAX_RANGES ? ", …" : "");
  const lines = [`${onSheet(sheet, cell)}: ${severity}: ${title}`, reason, fix];
  return [...lines, ...(count > 1 ? [`${count} cells: ${ranges}`] : [])].join("\n  ");
}

/** The first release called the fix `mend`, and scripts may read that key. */
const withReleasedKey = (finding: Finding): object => ({ ...finding, mend: finding.fix });

async function check(file: string, { json }: { json?: boolean }): Promise<void> {
  const { checkWorkbook, findingsSummary } = await import("../audit");
  const findings = await withWorkbookFile(file, checkWorkbook);
  if (json) console.log(JSON.stringify({ findings: findings.map(withReleasedKey) }, null, 2));
  else console.log([...findings.map(described), findingsSummary(findings)].join("\n\n"));
  if (findings.some(({ severity }) => severity === "error")) process.exitCode = FOUND_ERRORS;
}

export function checkCommand(): Command {
  return new Command("check")
    .description("list what a verifier would find in a workbook; exits with 2 if any is an error")
    .argument("<file.xlsx>", "the workbook; it is not changed")
    .option("--json", "print the findings as JSON")
    .action(check);
}
