import type { ReactNode } from "react";
import type { Outcome } from "../../excel";
import { Notice } from "./layout";

export function ManualCalculationNotice(): ReactNode {
  return (
    <Notice intent="warning">
      Calculation is set to manual, so the figures may be out of date. Choose Formulas &gt;
      Calculation Options &gt; Automatic.
    </Notice>
  );
}

const MOST_LISTED = 5;

interface Props {
  readonly outcome: Outcome;
  readonly children: ReactNode;
}

/** Says that a change to the workbook is done, what Excel left out of it, and if figures are stale. */
export function OutcomeNotice({ outcome, children }: Props): ReactNode {
  return (
    <>
      <Notice intent="success">{children}</Notice>
      {outcome.skipped.length > 0 && (
        <Notice intent="warning">
          Excel refused {outcome.skipped.slice(0, MOST_LISTED).join("; ")}
          {outcome.skipped.length > MOST_LISTED &&
            `; and ${outcome.skipped.length - MOST_LISTED} more`}
          . No figure depends on that.
        </Notice>
      )}
      {outcome.calculatesManually && <ManualCalculationNotice />}
    </>
  );
}
