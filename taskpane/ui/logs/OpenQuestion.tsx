import type { ReactNode } from "react";
import { NO_COLUMN, type Question } from "../../../logs";
import type { Answer } from "../../../templates/template";
import { QuestionField } from "../templates/QuestionField";
import { Picker } from "./controls";
import { UNSET } from "./settings";

/** A list of more choices than this needs an empty entry, or its first would seem chosen. */
const MOST_RADIOS = 4;

/** A sheet takes these by hand too, as from an analyser with a log of its own. */
const MAY_LACK = ["columns.temperature", "columns.exhaustO2", "columns.exhaustCh4"];
const LACKING = { value: NO_COLUMN, label: "The log has none" };

interface Props {
  readonly question: Omit<Question, "setting"> & { readonly setting: string };
  readonly answer: Answer | undefined;
  readonly problem?: string;
  readonly onChange: (answer: Answer) => void;
}

/** Something that the files cannot settle. No answer is suggested. */
export function OpenQuestion({ question, answer, problem, onChange }: Props): ReactNode {
  const { setting, text } = question;
  const offered = [...question.choices, ...(MAY_LACK.includes(setting) ? [LACKING] : [])];
  const choices = offered.map(({ value, label }) => ({ value: String(value), label }));
  const chosen = String(answer ?? UNSET);
  const choose = (picked: Answer): void =>
    onChange(offered.find(({ value }) => String(value) === picked)?.value ?? null);
  return choices.length > MOST_RADIOS ? (
    <Picker
      label={text}
      name={setting}
      isQuestion
      value={chosen}
      choices={[{ value: UNSET, label: "Choose" }, ...choices]}
      problem={problem}
      onChange={choose}
    />
  ) : (
    <QuestionField
      question={{ id: setting, label: text, kind: "one", choices, initial: UNSET }}
      answer={chosen}
      problem={problem}
      onChange={choose}
    />
  );
}
