import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { plainCopy, resultsSummary, summaryOf, type PlainCopy } from "../../../audit";
import { openAsNewWorkbook, workbookName, type Work } from "../../excel";
import {
  Actions,
  ManualCalculationNotice,
  Notice,
  SavedNotice,
  saveWorkbook,
  Section,
  TaskStatus,
  useTask,
} from "../common";
import { examineFile, type Examined } from "./examineFile";

type Copy = Examined<PlainCopy> & { readonly isOpened: boolean };

const fileName = (): string => `${workbookName()}.plain.xlsx`;

async function makeCopy(work: Required<Work>): Promise<Copy> {
  const examined = await examineFile(plainCopy, work);
  return { ...examined, isOpened: await openAsNewWorkbook(examined.result.bytes) };
}

function Summary({ result, mayBeStale, isOpened }: Copy): ReactNode {
  const { calls, listSheet, staleResults, unconfirmed } = result;
  const onResults = resultsSummary(result);
  const isInDoubt = staleResults > 0 || unconfirmed.length > 0;
  const isComplete = calls.every(({ outcome }) => outcome === "converted" || outcome === "kept");
  return (
    <>
      <Notice intent={isComplete && isOpened && !isInDoubt ? "success" : "warning"} scrolls>
        {isOpened
          ? "Excel is opening the copy as a new workbook."
          : "The copy is ready, but Excel did not open it."}{" "}
        {summaryOf(calls)} {onResults && `${onResults} `}Its sheet "{listSheet}" has the details.
      </Notice>
      {mayBeStale && <ManualCalculationNotice />}
    </>
  );
}

export function CopySection(): ReactNode {
  const task = useTask();
  const [copy, setCopy] = useState<Copy>();
  const [isSaveAsked, setSaveAsked] = useState(false);

  function download({ result }: Copy): void {
    saveWorkbook(fileName(), result.bytes);
    setSaveAsked(true);
  }

  async function start(): Promise<void> {
    setCopy(undefined);
    setSaveAsked(false);
    const made = await task.run("Making the copy", makeCopy);
    setCopy(made);
    if (made && !made.isOpened) download(made);
  }

  return (
    <Section title="The verifier's copy">
      <div>
        A copy that recalculates without Firedamp: each of its functions becomes ordinary formulas
        on the same inputs. This workbook stays as it is.
      </div>
      <Actions>
        <Button appearance="primary" disabledFocusable={task.isRunning} onClick={start}>
          Make the verifier's copy
        </Button>
        {copy && <Button onClick={() => download(copy)}>Download</Button>}
      </Actions>
      <TaskStatus task={task} />
      {copy && <Summary {...copy} />}
      {isSaveAsked && (
        <SavedNotice name={fileName()}>
          If the file is not there, use Excel on the web, or save this workbook and run the command
          "firedamp plain" on it.
        </SavedNotice>
      )}
    </Section>
  );
}
