import { useEffect, useState } from "react";
import type { LogSource, SiteAnswers } from "../../../logs";
import { inspectImport, type ImportInspection } from "../../../templates/logs/siteReading";
import type { Target } from "../../../templates/logs/target";
import { messageOf } from "../common";

interface Inspected {
  /** The last that succeeded, so that an answer which broke the reading can be taken back. */
  readonly inspection?: ImportInspection;
  readonly error?: string;
}

/** Looks at the start of the files again whenever the answers change. */
export function useSiteInspection(
  sources: readonly LogSource[],
  answers: SiteAnswers,
  targets: readonly Target[],
): Inspected {
  const [outcome, setOutcome] = useState<Inspected>({});
  useEffect(() => {
    let isWanted = true;
    inspectImport(sources, answers, targets).then(
      (inspection) => isWanted && setOutcome({ inspection }),
      (error: unknown) => isWanted && setOutcome((last) => ({ ...last, error: messageOf(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [sources, answers, targets]);
  return outcome;
}
