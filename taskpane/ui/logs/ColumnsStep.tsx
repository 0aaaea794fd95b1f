/** The second step for a single log: the user confirms how the log is understood, and answers what is open. */
import { Button } from "@fluentui/react-components";
import { useMemo, useState, type ReactNode, type SyntheticEvent } from "react";
import { InputError } from "../../../src/errors";
import { OpenQuestions, reduceLog } from "../../../logs";
import type { Work } from "../../excel";
import { needsOf } from "../../../templates/logs/destination";
import type { ImportRequest } from "../../../templates/logs/plan";
import type { LimitsBasis } from "../../../templates/logs/readingsOfLog";
import type { Answer, Answers, Question } from "../../../templates/template";
import { Actions, Hint, Notice, Section, TaskStatus, useTask, View } from "../common";
import { QuestionField } from "../templates/QuestionField";
import { ColumnPickers } from "./ColumnPickers";
import { Folded, Picker, useFormStyles } from "./controls";
import { FirstRows } from "./FirstRows";
import { OpenQuestion } from "./OpenQuestion";
import {
  answeredOf,
  isGiven,
  KIND,
  limitQuestions,
  MORE_SETTINGS,
  problemOf,
  settingsOf,
  STAMP,
} from "./settings";
import { namesOf, type OpenedLog } from "./SourceStep";
import { useInspection } from "./useInspection";

interface Props {
  readonly opened: OpenedLog;
  readonly onBack: () => void;
  readonly onRead: (request: ImportRequest) => void;
}

export function ColumnsStep({ opened, onBack, onRead }: Props): ReactNode {
  const { kind, sources, destination } = opened;
  const needs = useMemo(() => needsOf(destination), [destination]);
  const styles = useFormStyles();
  const task = useTask();
  const [answers, setAnswers] = useState<Answers>({});
  const [showsProblems, setShowsProblems] = useState(false);
  const [fileIndex, setFileIndex] = useState(0);
  const settings = useMemo(() => settingsOf(kind, needs, answers), [kind, needs, answers]);
  const { inspection, error, isCurrent, raised, raise } = useInspection(sources, settings);

  // A unit that was chosen for one column says nothing of another.
  const answer = (setting: string, value: Answer): void =>
    setAnswers((last) => ({
      ...last,
      ...(setting.startsWith("columns.") && { [setting.replace("columns", "units")]: null }),
      [setting]: value,
    }));
  const open = new Set<string>(
    isCurrent ? inspection?.questions.map(({ setting }) => setting) : [],
  );
  // A question stays in sight with its answer, and goes if another answer has made it moot.
  const shown = raised.filter(
    ({ setting, isDeep }) =>
      setting !== STAMP.id &&
      (isDeep ||
        isGiven(answers, setting) ||
        inspection?.questions.some((one) => one.setting === setting)),
  );
  const limits = limitQuestions(needs, answers);
  const more = MORE_SETTINGS.filter(({ id }) => !shown.some(({ setting }) => setting === id));
  const assumed = inspection?.assumptions.filter(({ setting }) => setting !== STAMP.id) ?? [];
  const file = inspection?.files[fileIndex];

  const field = (question: Question): ReactNode => (
    <QuestionField
      key={question.id}
      question={question}
      answer={answers[question.id] ?? question.initial}
      problem={showsProblems ? problemOf(question, answers) : undefined}
      onChange={(value) => answer(question.id, value)}
    />
  );

  async function reduce(work: Work): Promise<ImportRequest> {
    const faulty = more.find((question) => problemOf(question, answers));
    if (faulty)
      throw new InputError(`More settings, "${faulty.label}": ${problemOf(faulty, answers)}`);
    try {
      const log = await reduceLog(sources, settings, work);
      const asked = shown.map(({ setting: id, text: label, choices }) => ({ id, label, choices }));
      const answered = answeredOf([KIND, ...asked, STAMP, ...limits, ...more], {
        ...answers,
        kind,
      });
      const basis = limits.length > 0 ? (answers.limits as LimitsBasis) : undefined;
      return { log, answered, destination, limits: basis };
    } catch (cause) {
      if (!(cause instanceof OpenQuestions)) throw cause;
      raise(cause.questions);
      throw new InputError("The log raises a question. Answer it above, then read the log again.", {
        cause,
      });
    }
  }

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    setShowsProblems(true);
    const faulty = [STAMP, ...limits].filter((question) => problemOf(question, answers));
    const [first] = [...open, ...faulty.map(({ id }) => id)];
    if (first) return event.currentTarget.querySelector<HTMLElement>(`[name="${first}"]`)?.focus();
    const request = await task.run("Reading the log", reduce);
    if (request) onRead(request);
  }

  return (
    <View
      title="Confirm the columns"
      intro={namesOf(sources)}
      onBack={task.isRunning ? undefined : onBack}
    >
      {error && <Notice intent="error">{error}</Notice>}
      <form className={styles.form} noValidate onSubmit={submit}>
        {file && (
          <>
            {shown.map((question) => (
              <OpenQuestion
                key={question.setting}
                question={question}
                answer={answers[question.setting]}
                problem={showsProblems && open.has(question.setting) ? "Choose one." : undefined}
                onChange={(value) => answer(question.setting, value)}
              />
            ))}
            {[STAMP, ...limits].map(field)}
            <Section title="Columns">
              {inspection.files.length > 1 && (
                <Picker
                  label="File shown"
                  value={String(fileIndex)}
                  choices={inspection.files.map(({ name }, index) => ({
                    value: String(index),
                    label: name,
                  }))}
                  onChange={(value) => setFileIndex(Number(value))}
                />
              )}
              <ColumnPickers kind={kind} file={file} onChange={answer} />
            </Section>
            <Section title="First rows, as understood">
              <FirstRows file={file} />
              <Hint>{file.format}.</Hint>
            </Section>
            {assumed.length > 0 && (
              <Section title="Assumed">
                {assumed.map(({ text }) => (
                  <div key={text}>{text}</div>
                ))}
                <Hint>Change these under Other columns or More settings.</Hint>
              </Section>
            )}
          </>
        )}
        <Folded title="More settings">{more.map(field)}</Folded>
        <Actions>
          <Button
            type="submit"
            appearance="primary"
            disabledFocusable={task.isRunning || !file || error !== undefined}
          >
            Read the log
          </Button>
        </Actions>
      </form>
      <TaskStatus task={task} />
    </View>
  );
}
