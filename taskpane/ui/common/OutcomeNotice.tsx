import type { ReactNode } from "react";
import type { Outcome } from "../../excel";
import { Notice } from "./layout";

export function ManualCalculationNotice(): ReactNode {
  return (
    <Notice intent="warning" scrolls>
      Calculation is set to manual, so the figures may be out of date. Choose Formulas &gt;
      Calculation Options &gt; Automatic.
    </Notice>
  );
}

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
        <Notice intent="warning" scrolls>
          No figure is affected, but Excel refused these settings: {outcome.skipped.join("; ")}.
        </Notice>
      )}
      {outcome.calculatesManually && <ManualCalculationNotice />}
    </>
  );
}
