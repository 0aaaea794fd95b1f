/** The last step for a site: what each device will get, the data report, and the button that writes. */
import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode } from "react";
import { InputError } from "../../../src/errors";
import type { DeviceLog } from "../../../logs";
import type { FilledChoice } from "../../../templates/logs/filling";
import {
  planSiteImport,
  type SitePlan,
  type SiteRequest,
  type WorkbookSite,
} from "../../../templates/logs/sitePlan";
import { changeWorkbook, stretch, type Outcome, type Work } from "../../excel";
import { Actions, Notice, Section, TaskStatus, useTask, View } from "../common";
import { QuestionField } from "../templates/QuestionField";
import { Picker, Prose, TextTable } from "./controls";
import { HourPlot } from "./HourPlot";
import { attempt, Tables, Warnings } from "./reportParts";
import { filledQuestion, UNSET } from "./settings";
import { readWorkbookSite, type SitePlace } from "./places";

function DevicePlot({ logs }: { logs: readonly DeviceLog[] }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { name, hours } = logs.find((one) => one.name === chosen) ?? logs[0];
  const choices = logs.map((one) => ({ value: one.name, label: one.name }));
  return (
    <>
      {logs.length > 1 && (
        <Picker label="Device" value={name} choices={choices} onChange={setChosen} />
      )}
      <HourPlot hours={hours} />
    </>
  );
}

/** A column that is empty for every device would only take room. */
function Written({ devices: { title, headings, rows } }: SitePlan): ReactNode {
  const used = (cells: readonly (string | number)[]): string[] =>
    cells.filter((_, column) => rows.some((row) => row[column] !== "")).map(String);
  return (
    <Section title="To be written, as metered">
      <TextTable label={title} headings={used(headings)} rows={rows.map(used)} />
    </Section>
  );
}

interface Props {
  readonly place: SitePlace;
  readonly site: WorkbookSite;
  readonly request: SiteRequest;
  readonly onBack: () => void;
  readonly onWritten: (outcome: Outcome, written: string) => void;
}

export function SiteReportStep({
  place,
  site: opened,
  request,
  onBack,
  onWritten,
}: Props): ReactNode {
  const task = useTask();
  const [site, setSite] = useState(opened);
  const [filled, setFilled] = useState<FilledChoice>();
  const [showsProblem, setShowsProblem] = useState(false);
  const { plan, error } = useMemo(
    () => attempt(() => planSiteImport({ ...request, filled }, site)),
    [request, filled, site],
  );
  const isUndecided = !filled && (plan?.clashes.length ?? 0) > 0;
  const logs = request.log.devices.filter(({ hours }) => hours.length > 0);

  /** The user may have edited the sheets since the plan was shown, so they are read again. */
  async function write(shown: SitePlan, work: Work): Promise<void> {
    const current = await readWorkbookSite(place, stretch(work, 0, 0.2));
    if (current.targets.some((one, at) => one.referenceC !== opened.targets[at].referenceC)) {
      throw new InputError(
        "The workbook's reference temperature has changed. Go back and choose the log again.",
      );
    }
    const fresh = planSiteImport({ ...request, filled }, current);
    const gist = ({ clashes, devices }: SitePlan): string => JSON.stringify([clashes, devices]);
    if (gist(fresh) !== gist(shown)) {
      setSite(current);
      setFilled(undefined);
      throw new InputError(
        "The sheets have changed meanwhile, so nothing was written. Look at the plan again.",
      );
    }
    onWritten(await changeWorkbook(fresh, stretch(work, 0.2, 1)), fresh.written);
  }

  return (
    <View title="Data report" onBack={task.isRunning ? undefined : onBack}>
      {error && <Notice intent="error">{error}</Notice>}
      {plan && <Written {...plan} />}
      <Warnings warnings={plan?.warnings ?? []} />
      {logs.length > 0 && <DevicePlot logs={logs} />}
      {plan && <Tables tables={plan.tables} />}
      {plan && plan.clashes.length > 0 && (
        <Section title="Rows that are filled">
          {plan.clashes.map(({ text }) => (
            <div key={text}>
              <Prose>{text}</Prose>
            </div>
          ))}
          <QuestionField
            question={filledQuestion(plan.clashes)}
            answer={filled ?? UNSET}
            problem={showsProblem && isUndecided ? "Choose one." : undefined}
            onChange={(answer) => setFilled(answer as FilledChoice)}
          />
        </Section>
      )}
      {plan && !isUndecided && (
        <div>
          <Prose>{`This writes ${plan.written}, and the report to a new sheet.`}</Prose>
        </div>
      )}
      {plan && (
        <Actions>
          <Button
            appearance="primary"
            disabledFocusable={task.isRunning}
            onClick={() =>
              isUndecided
                ? setShowsProblem(true)
                : task.run("Writing the hours", (work) => write(plan, work))
            }
          >
            Write to workbook
          </Button>
        </Actions>
      )}
      <TaskStatus task={task} />
    </View>
  );
}
