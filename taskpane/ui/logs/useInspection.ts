import { useCallback, useEffect, useState } from "react";
import {
  inspectLog,
  type Inspection,
  type LogSettings,
  type LogSource,
  type Question,
} from "../../../logs";
import { messageOf } from "../common";

/** A deep one turned up past the start of a file, so no inspection repeats it. */
type Raised = Question & { readonly isDeep?: boolean };

export interface Inspected {
  /** The last that succeeded, so that a setting which broke the reading can be taken back. */
  readonly inspection?: Inspection;
  readonly error?: string;
  /** False from a change of the settings until the files were looked at again. */
  readonly isCurrent: boolean;
  /** Every question raised so far, one for each setting. */
  readonly raised: readonly Raised[];
  readonly raise: (deep: readonly Question[]) => void;
}

type Outcome = Pick<Inspected, "inspection" | "error"> & { readonly settings?: LogSettings };

const joined = (last: readonly Raised[], more: readonly Raised[]): Raised[] => [
  ...new Map([...last, ...more].map((one) => [one.setting, one])).values(),
];

/** Looks at the start of the files again whenever the settings change. */
export function useInspection(sources: readonly LogSource[], settings: LogSettings): Inspected {
  const [outcome, setOutcome] = useState<Outcome>({});
  const [raised, setRaised] = useState<readonly Raised[]>([]);
  const raise = useCallback((questions: readonly Question[]) => {
    const deep = questions.map((question) => ({ ...question, isDeep: true }));
    setRaised((last) => joined(last, deep));
  }, []);
  useEffect(() => {
    let isWanted = true;
    inspectLog(sources, settings).then(
      (inspection) => {
        if (!isWanted) return;
        setOutcome({ inspection, settings });
        setRaised((last) => joined(last, inspection.questions));
      },
      (error: unknown) =>
        isWanted && setOutcome((last) => ({ ...last, settings, error: messageOf(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [sources, settings]);
  const { inspection, error } = outcome;
  return { inspection, error, isCurrent: outcome.settings === settings, raised, raise };
}
