/** From loggers' files to hours in the workbook, in three steps. Only the last one writes. */
import { Activity, useEffect, useRef, useState, type ReactNode } from "react";
import type { Outcome } from "../../excel";
import { FLARE_FOR_LOG } from "../../../templates/logs/destination";
import type { ImportRequest } from "../../../templates/logs/plan";
import type { SiteRequest } from "../../../templates/logs/sitePlan";
import { initialAnswers } from "../../../templates/template";
import { OutcomeNotice } from "../common";
import { ColumnsStep } from "./ColumnsStep";
import { Prose } from "./controls";
import { ReportStep } from "./ReportStep";
import { SeriesStep } from "./SeriesStep";
import { SiteReportStep } from "./SiteReportStep";
import { SourceStep, type Opened, type Wishes } from "./SourceStep";

type Step =
  | { readonly name: "source"; readonly done?: { outcome: Outcome; written: string } }
  | { readonly name: "confirm" }
  | { readonly name: "report"; readonly request: ImportRequest }
  | { readonly name: "siteReport"; readonly request: SiteRequest };

/** The log in hand. Its `round` changes when the answers given about it no longer hold. */
type InHand = Opened & { readonly round: number };

const subjectOf = (opened: Opened): string => ("site" in opened ? opened.place.label : opened.kind);

function inHand(next: Opened, last?: InHand): InHand {
  const isSame = last?.sources === next.sources && subjectOf(last) === subjectOf(next);
  return { ...next, round: (last?.round ?? 0) + (isSame ? 0 : 1) };
}

export default function LogsView(): ReactNode {
  const [wishes, setWishes] = useState<Wishes>({
    kind: "flare",
    answers: initialAnswers(FLARE_FOR_LOG),
  });
  const [opened, setOpened] = useState<InHand>();
  const [step, setStep] = useState<Step>({ name: "source" });

  // A step that was only hidden does not take the focus by itself.
  const frame = useRef<HTMLDivElement>(null);
  const focused = useRef(step.name);
  useEffect(() => {
    if (focused.current === step.name) return;
    focused.current = step.name;
    const titles = [...(frame.current?.querySelectorAll("h1") ?? [])];
    titles.find(({ offsetParent }) => offsetParent)?.focus();
  }, [step.name]);

  const toSource = (): void => setStep({ name: "source" });
  const toConfirm = (): void => setStep({ name: "confirm" });
  function finish(outcome: Outcome, written: string): void {
    // The next log should find the sheets that this one made.
    if (opened && "destination" in opened && opened.destination.kind === "flare")
      setWishes({ ...wishes, placeLabel: undefined });
    setOpened(undefined);
    setStep({ name: "source", done: { outcome, written } });
  }

  // Earlier steps stay mounted, so that going back finds their answers.
  return (
    <div ref={frame}>
      <Activity mode={step.name === "source" ? "visible" : "hidden"}>
        <SourceStep
          wishes={wishes}
          sources={opened?.sources}
          onWish={setWishes}
          onOpen={(next) => {
            setOpened((last) => inHand(next, last));
            toConfirm();
          }}
        >
          {step.name === "source" && step.done && (
            <OutcomeNotice outcome={step.done.outcome}>
              <Prose>{`Wrote ${step.done.written}.`}</Prose> The data report is on the sheet "
              {step.done.outcome.addedSheets.at(-1)}".
            </OutcomeNotice>
          )}
        </SourceStep>
      </Activity>
      {opened && (
        <Activity key={opened.round} mode={step.name === "confirm" ? "visible" : "hidden"}>
          {"site" in opened ? (
            <SeriesStep
              sources={opened.sources}
              site={opened.site}
              onBack={toSource}
              onRead={(request) => setStep({ name: "siteReport", request })}
            />
          ) : (
            <ColumnsStep
              opened={opened}
              onBack={toSource}
              onRead={(request) => setStep({ name: "report", request })}
            />
          )}
        </Activity>
      )}
      {step.name === "report" && (
        <ReportStep request={step.request} onBack={toConfirm} onWritten={finish} />
      )}
      {opened && "site" in opened && step.name === "siteReport" && (
        <SiteReportStep
          place={opened.place}
          site={opened.site}
          request={step.request}
          onBack={toConfirm}
          onWritten={finish}
        />
      )}
    </div>
  );
}
