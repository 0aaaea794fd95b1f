import type { ReactNode } from "react";
import type { Answers, Question } from "../../../templates/template";
import { RowsField } from "./fields/RowsField";
import { SimpleField, type Props } from "./fields/SimpleField";

/** `answers` are the form's others, from which a list's new row may start. */
export function QuestionField(
  props: Props<Question["kind"]> & { readonly answers?: Answers },
): ReactNode {
  const { question } = props;
  return question.kind === "rows" ? (
    <RowsField {...props} question={question} />
  ) : (
    <SimpleField {...props} question={question} />
  );
}
