/** From a logger's files to hours in the workbook, in three steps. Only the last one writes. */
import { Activity, useEffect, useRef, useState, type ReactNode } from "react";
import type { Outcome } from "../../excel";
import { answersLike, FLARE_FOR_LOG, needsOf } from "../../../templates/logs/destination";
import type { ImportRequest } from "../../../templates/logs/plan";
import { initialAnswers } from "../../../templates/template";
import { OutcomeNotice } from "../common";
import { ColumnsStep } from "./ColumnsStep";
import { Prose } from "./controls";
import { NEW_FLARE } from "./places";
import { ReportStep } from "./ReportStep";
import { SourceStep, type Opened, type Wishes } from "./SourceStep";

type Step =
  | { readonly name: "source"; readonly done?: { outcome: Outcome; written: string } }
  | { readonly name: "columns" }
  | { readonly name: "report"; readonly request: ImportRequest };

/** The log in hand. Its `round` changes when the answers given about it no longer hold. */
type InHand = Opened & { readonly round: number };

function inHand(next: Opened, last?: InHand): InHand {
  const isSame = last?.sources === next.sources && last.kind === next.kind;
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

  function turnToNewFlare({ destination }: ImportRequest): void {
    const answers = { ...wishes.answers, ...answersLike(needsOf(destination).readings) };
    setWishes({ ...wishes, answers, placeLabel: NEW_FLARE.label });
    setStep({ name: "source" });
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
            setStep({ name: "columns" });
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
        <Activity mode={step.name === "columns" ? "visible" : "hidden"}>
          <ColumnsStep
            key={opened.round}
            opened={opened}
            onBack={() => setStep({ name: "source" })}
            onRead={(request) => setStep({ name: "report", request })}
          />
        </Activity>
      )}
      {opened && step.name === "report" && (
        <ReportStep
          opened={opened}
          request={step.request}
          onBack={() => setStep({ name: "columns" })}
          onNewFlare={() => turnToNewFlare(step.request)}
          onWritten={(outcome, written) => {
            setOpened(undefined);
            // The next log should find the sheets that this one made.
            if (opened.place.kind === "flare") setWishes({ ...wishes, placeLabel: undefined });
            setStep({ name: "source", done: { outcome, written } });
          }}
        />
      )}
    </div>
  );
}
