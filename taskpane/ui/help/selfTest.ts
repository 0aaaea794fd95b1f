/** Tries the add-in on a scratch sheet in the Excel at hand, and reports what it finds. */
import { plainCopy } from "../../../audit";
import { isPending } from "../../../audit/errorValues";
import { onSheet } from "../../../xlsx/addresses";
import { InputError } from "../../../src/errors";
import {
  changeWorkbook,
  goTo,
  hostFacts,
  listing,
  readActiveCell,
  readValues,
  readWorkbookFile,
  remove,
  waitFor,
  type CellValue,
  type Work,
} from "../../excel";
import { addressOf } from "../common/addressOf";
import { describeScratch, type Scratch } from "./scratchSheet";

interface Result {
  readonly title: string;
  readonly holds: boolean;
  readonly expected: string;
  readonly found: string;
  readonly isExample?: boolean;
  readonly mayVary?: boolean;
}

export interface SelfTestReport {
  readonly checks: number;
  readonly failures: number;
  /** To paste into a bug report. It holds nothing of the user's workbook. */
  readonly text: string;
}

const LOOKS = { title: "Formats, chart and page set-up", expected: "all", mayVary: true };

/** Add-in functions answer some time after their formulas are entered. */
async function settledValues({ sheet, probes }: Scratch, work: Work): Promise<CellValue[][][]> {
  const places = probes.map(({ area }) => ({ sheet, area }));
  let values: CellValue[][][] = [];
  await waitFor(async () => {
    values = await readValues(places, { signal: work.signal });
    return values.filter((cells) => isPending(cells[0][0])).length;
  }, work);
  return values;
}

async function readProbes(scratch: Scratch, work: Work): Promise<Result[]> {
  const settled = await settledValues(scratch, work);
  return scratch.probes.map((probe, index) => {
    const values = settled[index];
    const address = addressOf({ sheet: scratch.sheet, area: probe.area });
    return { ...probe, holds: probe.holds({ values, address }), found: values.join(";") };
  });
}

/** The verifier's copy depends on how Excel stores our calls in the file. */
async function probeStoredCalls({ sheet }: Scratch, { signal }: Work): Promise<Result> {
  const probe = { title: "The verifier's copy finds the calls", expected: "a call at least" };
  let failure = "that Excel does not hand over the file";
  try {
    const xlsx = await readWorkbookFile({ signal });
    failure = "a file that cannot be copied. Try again in an empty workbook";
    const { calls } = await plainCopy(xlsx, { signal });
    const found = calls.filter(({ place }) => place.startsWith(onSheet(sheet, ""))).length;
    return { ...probe, holds: found > 0, found: String(found) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The error's own words may name a part of the user's workbook, and the report must not.
    return { ...probe, holds: false, found: failure };
  }
}

function lineOf({ title, holds, expected, found, mayVary }: Result): string {
  if (mayVary) return `note    ${title}: ${holds ? "yes" : `no, found ${found}`}`;
  return holds ? `ok      ${title}` : `FAILED  ${title}: expected ${expected}, found ${found}`;
}

function reportOn(results: readonly Result[], calculatesManually: boolean): SelfTestReport {
  const { host, platform, version, excelApi } = hostFacts();
  const checks = results.filter(({ mayVary }) => !mayVary);
  const failures = checks.filter(({ holds }) => !holds).length;
  const examples = results.filter(({ isExample }) => isExample);
  const wrong = examples.filter(({ holds }) => !holds);
  const lines = [
    `Firedamp ${FIREDAMP_VERSION} self-test: ${checks.length - failures} of ${checks.length} passed`,
    `Host: ${host} ${version} on ${platform}, ExcelApi ${excelApi}`,
    `Calculation: ${calculatesManually ? "manual" : "automatic"}`,
    `Web view: ${navigator.userAgent}`,
    "",
    ...results.filter(({ isExample }) => !isExample).map(lineOf),
    "",
    `Function examples: ${examples.length - wrong.length} of ${examples.length} right`,
    ...wrong.map(lineOf),
  ];
  return { checks: checks.length, failures, text: lines.join("\n") };
}

export async function runSelfTest(work: Work = {}): Promise<SelfTestReport> {
  // With a chart selected there is no cell to come back to.
  const selected = await readActiveCell().catch(() => undefined);
  let scratch!: Scratch;
  const { calculatesManually, skipped } = await changeWorkbook(
    { add: (taken) => (scratch = describeScratch(taken)).description, isDiagnostic: true },
    { signal: work.signal },
  );
  try {
    const results = [
      ...(await readProbes(scratch, work)),
      await probeStoredCalls(scratch, work),
      { ...LOOKS, holds: skipped.length === 0, found: `a refusal of ${skipped.join("; ")}` },
    ];
    return reportOn(results, calculatesManually);
  } finally {
    await remove(listing(scratch.description));
    if (selected) await goTo(selected);
  }
}
