import { Button, Field, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import {
  givenRows,
  settledRow,
  type Answers,
  type ListQuestion,
  type Row,
  type Simple,
} from "../../../../templates/questions";
import { Hint } from "../../common";
import { askedFields, problemWith } from "../answers";
import { SimpleField, type Props } from "./SimpleField";

const useStyles = makeStyles({
  list: { display: "grid", rowGap: "6px", minWidth: 0, margin: 0, padding: 0, border: "none" },
  legend: { padding: "2px 0", fontWeight: tokens.fontWeightSemibold },
  row: {
    padding: "6px 10px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  summary: { cursor: "pointer", overflowWrap: "anywhere" },
  fields: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "10px",
    padding: "8px 0 4px",
  },
  button: { justifySelf: "start" },
});

/** A closed row shows its first answers. */
const SUMMARY_FIELDS = 3;

function summaryOf(question: ListQuestion, row: Row): string {
  const words = askedFields(question, row).map((field) => {
    const answer = row[field.id];
    if (field.kind === "one") return field.choices.find(({ value }) => value === answer)?.label;
    return field.kind === "yesNo" ? answer && field.label : answer;
  });
  return words.slice(0, SUMMARY_FIELDS).filter(Boolean).join(" · ");
}

/** A list of rows, each of which opens to its fields. A field is named as in `devices.0.kind`. */
export function RowsField(props: Props<"rows"> & { readonly answers?: Answers }): ReactNode {
  const styles = useStyles();
  const { question, answer, answers = {}, problem, onChange } = props;
  const { id, item, maxRows } = question;
  const rows = givenRows(answer).map((row) => ({ ...settledRow(question, {}), ...row }));
  const [opened, setOpened] = useState<number>();
  // Typed fields keep their own text, so the rows are drawn afresh when one is taken out.
  const [removals, setRemovals] = useState(0);

  function add(): void {
    setOpened(rows.length);
    onChange([...rows, settledRow(question, question.next?.(rows, answers) ?? {})]);
  }

  function remove(index: number): void {
    setOpened(undefined);
    setRemovals(removals + 1);
    onChange(rows.filter((_, other) => other !== index));
  }

  const change = (index: number, field: string, value: Simple): void =>
    onChange(rows.map((row, other) => (other === index ? { ...row, [field]: value } : row)));

  return (
    <fieldset className={styles.list}>
      <legend className={styles.legend}>{question.label}</legend>
      {question.hint && <Hint>{question.hint}</Hint>}
      {rows.map((row, index) => (
        <details key={`${removals} ${index}`} className={styles.row} open={index === opened}>
          <summary className={styles.summary}>
            {index + 1}. {summaryOf(question, row)}
          </summary>
          <div className={styles.fields}>
            {askedFields(question, row).map((field) => (
              <SimpleField
                key={field.id}
                question={{ ...field, id: `${id}.${index}.${field.id}` }}
                answer={row[field.id]}
                problem={problem && problemWith(field, row[field.id])}
                onChange={(value) => change(index, field.id, value as Simple)}
              />
            ))}
            <Button className={styles.button} size="small" onClick={() => remove(index)}>
              Remove this {item}
            </Button>
          </div>
        </details>
      ))}
      <Field validationMessage={problem}>
        <Button
          className={styles.button}
          name={id}
          disabledFocusable={rows.length >= maxRows}
          onClick={add}
        >
          Add a {item}
        </Button>
      </Field>
    </fieldset>
  );
}
