/** Update this workbook: the questions, then the changes to confirm, then the result. */
import { Button, Spinner } from "@fluentui/react-components";
import { useCallback, useState, type ReactNode } from "react";
import type { Answers } from "../../../templates/questions";
import { updateQuestions, type Found } from "../../../templates/update";
import { readWorkbookFile } from "../../excel";
import { Actions, EarlierWorkbook, Notice, OutcomeNotice, TaskStatus } from "../common";
import { useLoaded, useTask, View } from "../common";
import { AnswersForm } from "../templates/AnswersForm";
import { Changes, ClaimsTable } from "./Changes";
import { confirm, propose, readSubject, type Proposal, type Result } from "./steps";

const TITLE = "Update this workbook";

interface Props {
  readonly copy: number;
  readonly onBack: () => void;
}

function Confirmation(props: {
  proposal: Proposal;
  onBack: () => void;
  onDone: () => void;
}): ReactNode {
  const { proposal, onBack, onDone } = props;
  const { plan, losses, failures } = proposal;
  const task = useTask();
  const [earlier, setEarlier] = useState<Uint8Array>();
  const [result, setResult] = useState<Result>();

  async function update(): Promise<void> {
    const done = await task.run("Updating the workbook", async (work) => {
      // After a failure, the first file is still the one to go back to.
      setEarlier(earlier ?? (await readWorkbookFile()));
      return confirm(proposal, work);
    });
    setResult(done);
  }

  const after = result ? result.after : proposal.after;
  return (
    <View
      title={result ? "The workbook is updated" : "Confirm the update"}
      intro={result ? undefined : "Nothing has been changed yet."}
      onBack={task.isRunning ? undefined : result ? onDone : onBack}
    >
      {result && (
        <OutcomeNotice outcome={result.outcome}>
          Updated. Save the workbook to keep it.
        </OutcomeNotice>
      )}
      {result && earlier && <EarlierWorkbook xlsx={earlier} />}
      {after && <ClaimsTable before={plan.before} after={after} />}
      <Changes
        changes={plan.changes}
        warnings={[...failures, ...(result?.outcome.warnings ?? []), ...losses]}
      />
      {!result && (
        <Actions>
          <Button appearance="primary" disabledFocusable={task.isRunning} onClick={update}>
            Update
          </Button>
        </Actions>
      )}
      <TaskStatus task={task} />
      {task.state.phase === "failed" && earlier && <EarlierWorkbook xlsx={earlier} />}
    </View>
  );
}

function Questions({ found, copy, onBack }: Props & { found: Found }): ReactNode {
  const task = useTask();
  const [answers, setAnswers] = useState<Answers>(() => ({
    ...found.answers,
    ...Object.fromEntries(found.open.map((id) => [id, null])),
  }));
  const [proposal, setProposal] = useState<Proposal>();
  if (proposal) {
    return (
      <Confirmation proposal={proposal} onBack={() => setProposal(undefined)} onDone={onBack} />
    );
  }
  const review = async (settled: Answers): Promise<void> =>
    setProposal(await task.run("Working out the changes", (work) => propose(copy, settled, work)));
  return (
    <View
      title={TITLE}
      intro={`${found.title}. Change any answer, or none to get today's formulas. You see the changes before they are made.`}
      onBack={task.isRunning ? undefined : onBack}
    >
      {found.format === 1 && (
        <Notice intent="info">
          This workbook did not record its answers, so they were worked out from its sheets. Check
          them.
        </Notice>
      )}
      <AnswersForm
        template={updateQuestions(found)}
        answers={answers}
        open={found.open}
        action="Show the changes"
        isBusy={task.isRunning}
        onChange={setAnswers}
        onSubmit={review}
      />
      <TaskStatus task={task} />
    </View>
  );
}

export default function UpdatePage({ copy, onBack }: Props): ReactNode {
  const [found, setFound] = useState<Found>();
  // Read once: showing the tab again must not disturb an update that is under way.
  const read = useCallback(async () => found ?? (await readSubject(copy)).found, [copy, found]);
  const { value, error } = useLoaded(read);
  if (value && !found) setFound(value);
  if (found) return <Questions found={found} copy={copy} onBack={onBack} />;
  return (
    <View title={TITLE} onBack={onBack}>
      {error ? <Notice intent="error">{error}</Notice> : <Spinner label="Reading the workbook" />}
    </View>
  );
}
