import {
  Checkbox,
  Field,
  Input,
  makeStyles,
  Radio,
  RadioGroup,
  Select,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Answer, Question } from "../../../../templates/template";
import { Hint } from "../../common";
import { numberAnswer } from "../answers";

/** More choices than this go in a drop-down list. */
const MOST_RADIOS = 4;

const useStyles = makeStyles({
  group: { display: "grid", minWidth: 0, margin: 0, padding: 0, border: "none" },
  legend: { padding: "2px 0", fontWeight: tokens.fontWeightSemibold },
  // Without the rule, it would pass for one more choice of the question above.
  yesNo: { paddingTop: "10px", borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  // Lines the box up with the labels above it, and draws the choices together.
  choice: { margin: "-2px 0 -2px -8px" },
  short: { maxWidth: "170px" },
  select: { minWidth: 0, width: "100%" },
});

export interface Props<Kind extends Question["kind"]> {
  readonly question: Question & { kind: Kind };
  readonly answer: Answer;
  readonly problem?: string;
  readonly onChange: (answer: Answer) => void;
}

function OneOf({ question: { id, choices }, answer, onChange }: Props<"one">): ReactNode {
  const styles = useStyles();
  const props = {
    name: id,
    value: String(answer),
    onChange: (_: unknown, { value }: { value: string }) => onChange(value),
  };
  return choices.length > MOST_RADIOS ? (
    <Select {...props} select={{ className: styles.select }}>
      {choices.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </Select>
  ) : (
    <RadioGroup {...props}>
      {choices.map(({ value, label }) => (
        <Radio key={value} className={styles.choice} value={value} label={label} />
      ))}
    </RadioGroup>
  );
}

function SeveralOf({ question, answer, onChange }: Props<"several">): ReactNode {
  const styles = useStyles();
  const ticked = answer as readonly string[];
  const values = question.choices.map(({ value }) => value);
  const toggle = (toggled: string): void =>
    onChange(values.filter((value) => ticked.includes(value) !== (value === toggled)));
  return (
    <fieldset className={styles.group}>
      <legend className={styles.legend}>{question.label}</legend>
      {question.choices.map(({ value, label }) => (
        <Checkbox
          key={value}
          className={styles.choice}
          name={question.id}
          label={label}
          checked={ticked.includes(value)}
          onChange={() => toggle(value)}
        />
      ))}
      {question.hint && <Hint>{question.hint}</Hint>}
    </fieldset>
  );
}

function Typed({ question, answer, onChange }: Props<"date" | "number" | "text">): ReactNode {
  const { short } = useStyles();
  const { kind } = question;
  const read = { date: (text: string) => text || null, number: numberAnswer, text: String }[kind];
  return (
    <Input
      className={kind === "text" ? undefined : short}
      name={question.id}
      type={kind === "date" ? "date" : "text"}
      inputMode={kind === "number" ? "decimal" : undefined}
      autoComplete="off"
      defaultValue={String(answer ?? "")}
      onChange={(_, { value }) => onChange(read(value))}
    />
  );
}

export function SimpleField(props: Props<Exclude<Question["kind"], "rows">>): ReactNode {
  const styles = useStyles();
  const { question, answer, problem, onChange } = props;
  if (question.kind === "several") return <SeveralOf {...props} question={question} />;
  if (question.kind === "yesNo") {
    return (
      <Field className={styles.yesNo} hint={question.hint}>
        <Checkbox
          className={styles.choice}
          name={question.id}
          label={question.label}
          checked={answer === true}
          onChange={(_, { checked }) => onChange(checked === true)}
        />
      </Field>
    );
  }
  return (
    <Field
      label={{ children: question.label, weight: "semibold" }}
      hint={question.hint}
      validationMessage={problem}
    >
      {question.kind === "one" ? (
        <OneOf {...props} question={question} />
      ) : (
        <Typed {...props} question={question} />
      )}
    </Field>
  );
}
