/** The last step for a single log: its data report, and the button that adds its sheets. */
import { Button } from "@fluentui/react-components";
import { useMemo, type ReactNode } from "react";
import { reportTables } from "../../../logs";
import { planImport, type ImportRequest } from "../../../templates/logs/plan";
import { changeWorkbook, type Outcome } from "../../excel";
import { Actions, Notice, TaskStatus, useTask, View } from "../common";
import { Facts, Prose } from "./controls";
import { HourPlot } from "./HourPlot";
import { attempt, Tables, Warnings } from "./reportParts";

interface Props {
  readonly request: ImportRequest;
  readonly onBack: () => void;
  readonly onWritten: (outcome: Outcome, written: string) => void;
}

export function ReportStep({ request, onBack, onWritten }: Props): ReactNode {
  const { hours, report } = request.log;
  const task = useTask();
  const { plan, error } = useMemo(() => attempt(() => planImport(request)), [request]);
  const tables = useMemo(() => reportTables(report), [report]);

  return (
    <View title="Data report" onBack={task.isRunning ? undefined : onBack}>
      {error && <Notice intent="error">{error}</Notice>}
      {plan && <Facts facts={plan.facts} />}
      <Warnings warnings={plan?.warnings ?? report.warnings} />
      {hours.length > 0 && <HourPlot hours={hours} />}
      <Tables tables={tables} />
      {plan && (
        <>
          <div>
            <Prose>{`This writes ${plan.written}, and the report to a new sheet.`}</Prose>
          </div>
          <Actions>
            <Button
              appearance="primary"
              disabledFocusable={task.isRunning}
              onClick={() =>
                task.run("Writing the hours", async (work) =>
                  onWritten(await changeWorkbook(plan, work), plan.written),
                )
              }
            >
              Write to workbook
            </Button>
          </Actions>
        </>
      )}
      <TaskStatus task={task} />
    </View>
  );
}
