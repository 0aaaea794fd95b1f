import { Button, makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import type { Answers, Question, Template } from "../../../templates/template";
import { Actions } from "../common";
import { askedQuestions, problemWith, settledAnswers } from "./answers";
import { QuestionField } from "./QuestionField";

const useStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "14px" },
});

interface Props {
  readonly template: Template;
  readonly answers: Answers;
  /** The ids of questions that start without an answer, and need one. */
  readonly open?: readonly string[];
  readonly action: string;
  readonly isBusy: boolean;
  readonly onChange: (answers: Answers) => void;
  /** Called only if every answer is sound. */
  readonly onSubmit: (settled: Answers) => void;
}

/** A template's questions, and the button that acts on the answers. */
export function AnswersForm(props: Props): ReactNode {
  const { template, answers, open = [], action, isBusy, onChange, onSubmit } = props;
  const [showsProblems, setShowsProblems] = useState(open.length > 0);
  const asked = askedQuestions(template, answers);
  const problemOf = (question: Question): string | undefined =>
    open.includes(question.id) && answers[question.id] === null
      ? "The sheets do not show this answer. Please give it."
      : problemWith(question, answers[question.id]);

  function submit(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault();
    setShowsProblems(true);
    const faulty = asked.find(problemOf);
    if (faulty) event.currentTarget.querySelector<HTMLElement>(`[name="${faulty.id}"]`)?.focus();
    else onSubmit(settledAnswers(template, answers));
  }

  return (
    <form className={useStyles().form} noValidate onSubmit={submit}>
      {asked.map((question) => (
        <QuestionField
          key={question.id}
          question={question}
          answer={answers[question.id]}
          answers={answers}
          problem={showsProblems ? problemOf(question) : undefined}
          onChange={(answer) => onChange({ ...answers, [question.id]: answer })}
        />
      ))}
      <Actions>
        <Button type="submit" appearance="primary" disabledFocusable={isBusy}>
          {action}
        </Button>
      </Actions>
    </form>
  );
}
