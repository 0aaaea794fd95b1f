import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { checkWorkbook, findingsSummary, type Finding } from "../../../audit";
import { Actions, ManualCalculationNotice, Notice, Section, TaskStatus, useTask } from "../common";
import { examineFile, type Examined } from "./examineFile";
import { Findings } from "./Findings";

function Report({ result: findings, mayBeStale }: Examined<Finding[]>): ReactNode {
  const worst = findings[0]?.severity ?? "success";
  const intent = worst === "note" ? "info" : worst;
  return (
    <>
      <Notice intent={intent}>{findingsSummary(findings)}</Notice>
      {mayBeStale && <ManualCalculationNotice />}
      <Findings findings={findings} />
    </>
  );
}

export function CheckSection(): ReactNode {
  const task = useTask();
  const [report, setReport] = useState<Examined<Finding[]>>();

  async function start(): Promise<void> {
    setReport(undefined);
    setReport(await task.run("Checking", (work) => examineFile(checkWorkbook, work)));
  }

  return (
    <Section title="The check">
      <div>
        Finds what a verifier would: errors, formulas typed over, missing inputs and sources, mixed
        GWPs, ranges that miss hours. It changes nothing.
      </div>
      <Actions>
        <Button disabledFocusable={task.isRunning} onClick={start}>
          Check this workbook
        </Button>
      </Actions>
      <TaskStatus task={task} />
      {report && <Report {...report} />}
    </Section>
  );
}
