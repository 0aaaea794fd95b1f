import { useState, type ReactNode } from "react";
import { addTemplate, type Outcome } from "../../excel";
import { initialAnswers, type Answers, type Template } from "../../../templates/template";
import { OutcomeNotice, TaskStatus, useTask, View } from "../common";
import { AnswersForm } from "./AnswersForm";

interface Props {
  readonly template: Template;
  readonly onBack: () => void;
}

export function TemplateForm({ template, onBack }: Props): ReactNode {
  const task = useTask();
  const [answers, setAnswers] = useState<Answers>(() => initialAnswers(template));
  const [outcome, setOutcome] = useState<Outcome>();

  async function add(settled: Answers): Promise<void> {
    setOutcome(undefined);
    setOutcome(await task.run("Adding the sheets", (work) => addTemplate(template, settled, work)));
  }

  return (
    <View
      title={template.title}
      intro={template.summary}
      onBack={task.isRunning ? undefined : onBack}
    >
      <AnswersForm
        template={template}
        answers={answers}
        action="Add to workbook"
        isBusy={task.isRunning}
        onChange={setAnswers}
        onSubmit={add}
      />
      <TaskStatus task={task} />
      {outcome && (
        <OutcomeNotice outcome={outcome}>
          Added {outcome.addedSheets.join(", ")}. Fill in the yellow cells.
        </OutcomeNotice>
      )}
    </View>
  );
}
