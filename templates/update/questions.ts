/** The questions of an update, in the pane and in the command. */
import type { Template } from "../template";
import type { Found } from "./found";
import { withFormerName } from "./renames";

export function updateQuestions(found: Found): Template {
  const { template, answers } = found;
  const questions = template.questions.map((question) => {
    if (question.id !== "example") return withFormerName(question, found);
    // An update makes up no data, so all that can be asked of an example is whether it still is one.
    const label = "Keep the label of a made-up example";
    return { ...question, label, when: () => answers.example === true };
  });
  return { ...template, questions };
}
