/** The last step: the data report, what the import will do, and the button that does it. */
import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useMemo, useState, type ReactNode } from "react";
import { InputError } from "../../../src/errors";
import { reportTables, type DataReport } from "../../../logs";
import { changeWorkbook, type Outcome, type Work } from "../../excel";
import { needsOf } from "../../../templates/logs/destination";
import { planImport, type ImportPlan, type ImportRequest } from "../../../templates/logs/plan";
import { Actions, Hint, messageOf, Notice, Section, TaskStatus, useTask, View } from "../common";
import { QuestionField } from "../templates/QuestionField";
import { Folded, Prose, TextTable } from "./controls";
import { HourPlot } from "./HourPlot";
import { destinationOf } from "./places";
import { filledQuestion, UNSET } from "./settings";
import type { Opened } from "./SourceStep";

/** The sheet gets every row. */
const MOST_ROWS = 100;

const useStyles = makeStyles({
  facts: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: "4px 12px",
    margin: 0,
    "& dt": { color: tokens.colorNeutralForeground2 },
    "& dd": { margin: 0 },
  },
  warnings: { display: "grid", rowGap: "6px", margin: "4px 0", padding: 0, listStyleType: "none" },
});

interface Props {
  readonly opened: Opened;
  readonly request: ImportRequest;
  readonly onBack: () => void;
  readonly onNewFlare: () => void;
  readonly onWritten: (outcome: Outcome, written: string) => void;
}

function attempt(request: ImportRequest): { plan?: ImportPlan; error?: string } {
  try {
    return { plan: planImport(request) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

function Tables({ report }: { report: DataReport }): ReactNode {
  const tables = useMemo(() => reportTables(report), [report]);
  return (
    <div>
      {tables.map(({ title, headings, rows }) => (
        <Folded key={title} title={`${title} (${rows.length})`}>
          <TextTable
            label={title}
            headings={headings}
            rows={rows.slice(0, MOST_ROWS).map((cells) => cells.map(String))}
          />
          {rows.length > MOST_ROWS && (
            <Hint>These are the first {MOST_ROWS}. The report's sheet lists the rest.</Hint>
          )}
        </Folded>
      ))}
    </div>
  );
}

export function ReportStep({ opened, request, onBack, onNewFlare, onWritten }: Props): ReactNode {
  const { hours, report } = request.log;
  const styles = useStyles();
  const task = useTask();
  const [destination, setDestination] = useState(request.destination);
  const [filled, setFilled] = useState<ImportRequest["filled"]>();
  const { plan, error } = useMemo(
    () => attempt({ ...request, destination, filled }),
    [request, destination, filled],
  );

  const [showsProblem, setShowsProblem] = useState(false);
  const warnings = plan?.warnings ?? report.warnings;
  const isUndecided = plan?.clash !== undefined && !filled;

  /** The user may have edited the sheet since the plan was shown, so it is read again. */
  async function write(shown: ImportPlan, work: Work): Promise<void> {
    const current = await destinationOf(opened.place, opened.answers, work);
    if (needsOf(current).referenceC !== needsOf(request.destination).referenceC) {
      throw new InputError(
        "The workbook's reference temperature has changed. Go back and choose the log again.",
      );
    }
    const fresh = planImport({ ...request, destination: current, filled });
    if (fresh.clash?.text !== shown.clash?.text || fresh.written !== shown.written) {
      setDestination(current);
      setFilled(undefined);
      throw new InputError(
        "The sheet has changed meanwhile, so nothing was written. Look at the plan again.",
      );
    }
    onWritten(await changeWorkbook(fresh, work), fresh.written);
  }

  return (
    <View title="Data report" onBack={task.isRunning ? undefined : onBack}>
      {error && <Notice intent="error">{error}</Notice>}
      {plan && (
        <dl className={styles.facts}>
          {plan.facts.map(([label, text]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>
                <Prose>{text}</Prose>
              </dd>
            </Fragment>
          ))}
        </dl>
      )}
      {warnings.length > 0 && (
        <Notice intent="warning" title="To look at">
          <ul className={styles.warnings}>
            {warnings.map((text) => (
              <li key={text}>
                <Prose>{text}</Prose>
              </li>
            ))}
          </ul>
        </Notice>
      )}
      {opened.kind === "flare" && destination.kind === "existing" && (plan?.overflows ?? true) && (
        <Actions>
          <Button disabledFocusable={task.isRunning} onClick={onNewFlare}>
            Put all of it on new flare sheets
          </Button>
        </Actions>
      )}
      {hours.length > 0 && <HourPlot hours={hours} />}
      <Section title="Details">
        <Tables report={report} />
      </Section>
      {plan?.clash && (
        <Section title="Hours that are filled">
          <div>
            <Prose>{plan.clash.text}</Prose>
          </div>
          <QuestionField
            question={filledQuestion(plan.clash)}
            answer={filled ?? UNSET}
            problem={showsProblem && isUndecided ? "Choose one." : undefined}
            onChange={(answer) => setFilled(answer as ImportRequest["filled"])}
          />
        </Section>
      )}
      {plan && (
        <>
          {!isUndecided && (
            <div>
              <Prose>{`This writes ${plan.written}, and the report to a new sheet.`}</Prose>
            </div>
          )}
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
        </>
      )}
      <TaskStatus task={task} />
    </View>
  );
}
