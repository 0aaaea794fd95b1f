import { Button, makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { addTemplate, type Outcome } from "../../excel";
import { initialAnswers, type Answers, type Template } from "../../../templates/template";
import { Actions, OutcomeNotice, TaskStatus, useTask, View } from "../common";
import { askedQuestions, problemWith, settledAnswers } from "./answers";
import { QuestionField } from "./QuestionField";

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "14px" },
});

interface Props {
  readonly template: Template;
  readonly onBack: () => void;
}

export function TemplateForm({ template, onBack }: Props): ReactNode {
  const task = useTask();
  const [answers, setAnswers] = useState<Answers>(() => initialAnswers(template));
  const [showsProblems, setShowsProblems] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>();
  const asked = askedQuestions(template, answers);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    setOutcome(undefined);
    setShowsProblems(true);
    const faulty = asked.find((question) => problemWith(question, answers[question.id]));
    if (faulty) {
      event.currentTarget.querySelector<HTMLElement>(`[name="${faulty.id}"]`)?.focus();
      return;
    }
    const settled = settledAnswers(template, answers);
    setOutcome(await task.run("Adding the sheets", (work) => addTemplate(template, settled, work)));
  }

  return (
    <View
      title={template.title}
      intro={template.summary}
      onBack={task.isRunning ? undefined : onBack}
    >
      <form className={useStyles().form} noValidate onSubmit={submit}>
        {asked.map((question) => (
          <QuestionField
            answers={answers}
            key={question.id}
            question={question}
            answer={answers[question.id]}
            problem={showsProblems ? problemWith(question, answers[question.id]) : undefined}
            onChange={(answer) => setAnswers((last) => ({ ...last, [question.id]: answer }))}
          />
        ))}
        <Actions>
          <Button type="submit" appearance="primary" disabledFocusable={task.isRunning}>
            Add to workbook
          </Button>
        </Actions>
      </form>
      <TaskStatus task={task} />
      {outcome && (
        <OutcomeNotice outcome={outcome}>
          Added {outcome.addedSheets.join(", ")}. The yellow cells are yours to fill.
        </OutcomeNotice>
      )}
    </View>
  );
}
