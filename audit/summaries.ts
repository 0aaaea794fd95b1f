/** One line for the user on what the copy or the check came to. */
import type { Finding } from "./check/findings";
import type { CallRecord } from "./plain/calls";

const count = (number: number, one: string, many: string): string =>
  `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

export function summaryOf(calls: readonly CallRecord[]): string {
  if (calls.length === 0) return "The workbook has no Firedamp calls.";
  const of = (outcome: CallRecord["outcome"]): number =>
    calls.filter((call) => call.outcome === outcome).length;
  const parts = [
    `${count(of("converted"), "call", "calls")} became native formulas`,
    of("kept") > 0 && count(of("kept"), "keeps a marked value", "keep marked values"),
    of("error") > 0 && count(of("error"), "stays an error", "stay errors"),
    of("left") > 0 && count(of("left"), "still needs an add-in", "still need an add-in"),
  ];
  return `${parts.filter(Boolean).join("; ")}.`;
}

/** What became of the stored results that could not be confirmed. Empty if all were. */
export function resultsSummary(copy: {
  readonly staleResults: number;
  readonly unstoredResults: number;
  readonly unconfirmed: readonly string[];
}): string {
  const { staleResults, unstoredResults, unconfirmed } = copy;
  const [first, ...others] = unconfirmed;
  const more =
    others.length > 0 ? ` and ${count(others.length, "other range", "other ranges")}` : "";
  const sentences = [
    staleResults > 0 &&
      `${count(staleResults, "result was", "results were")} out of date in the original.`,
    unstoredResults > 0 &&
      `The copy stores only the results that Firedamp confirmed, so ${count(unstoredResults, "cell is", "cells are")} calculated as it opens. A viewer or Protected View shows no figure there.`,
    first &&
      `The results in ${first}${more} may be out of date: the copy cannot calculate them by itself.`,
  ];
  return sentences.filter(Boolean).join(" ");
}

export function findingsSummary(findings: readonly Finding[]): string {
  if (findings.length === 0) return "Nothing found.";
  const parts = ["error", "warning", "note"].flatMap((severity) => {
    const { length } = findings.filter((finding) => finding.severity === severity);
    return length > 0 ? count(length, severity, `${severity}s`) : [];
  });
  return `Found ${parts.join(", ").replace(/, (?!.*, )/, " and ")}.`;
}
