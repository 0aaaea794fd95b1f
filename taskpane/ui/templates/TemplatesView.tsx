import { Spinner } from "@fluentui/react-components";
import { lazy, Suspense, useState, type ReactNode } from "react";
import { TEMPLATES } from "../../../templates";
import type { Template } from "../../../templates/template";
import { listTemplates } from "../../excel";
import { Hint, Notice, Row, Rows, Section, useLoaded, View } from "../common";
import { TemplateForm } from "./TemplateForm";

const UpdatePage = lazy(() => import("../update/UpdatePage"));

const ADDING =
  "Answer a few questions to get a live calculation on new sheets. Your own sheets stay as they are.";

/** A template to add, or the number of a copy to update. */
type Choice = Template | number;

interface MenuProps {
  /** What the user has just come back from. */
  readonly last?: Choice;
  readonly onChoose: (choice: Choice) => void;
}

function Menu({ last, onChoose }: MenuProps): ReactNode {
  const { value: present = [], error } = useLoaded(listTemplates);
  const titleOf = (id: string): string => TEMPLATES.find((one) => one.id === id)?.title ?? id;
  return (
    <View title="Templates">
      {error && <Notice intent="warning">{error}</Notice>}
      {present.length > 0 && (
        <Section title="In this workbook">
          <Rows>
            {present.map(({ id, naming: { copy }, sheet }) => (
              <Row
                key={copy}
                title={present.length === 1 ? "Update this workbook" : `Update ${sheet}`}
                detail={`${titleOf(id)}. Add days, years or devices, or change any answer. Your entries are kept.`}
                autoFocus={copy === last}
                onClick={() => onChoose(copy)}
              />
            ))}
          </Rows>
        </Section>
      )}
      <Section title="Add a template">
        <Hint>{ADDING}</Hint>
        <Rows>
          {TEMPLATES.map((template) => (
            <Row
              key={template.id}
              title={template.title}
              detail={template.summary}
              autoFocus={template === last}
              onClick={() => onChoose(template)}
            />
          ))}
        </Rows>
      </Section>
    </View>
  );
}

export default function TemplatesView(): ReactNode {
  const [chosen, setChosen] = useState<{ choice: Choice; isOpen: boolean }>();
  if (!chosen?.isOpen) {
    return (
      <Menu last={chosen?.choice} onChoose={(choice) => setChosen({ choice, isOpen: true })} />
    );
  }
  const { choice } = chosen;
  const close = (): void => setChosen({ choice, isOpen: false });
  if (typeof choice !== "number") return <TemplateForm template={choice} onBack={close} />;
  return (
    <Suspense fallback={<Spinner aria-label="Loading" />}>
      <UpdatePage copy={choice} onBack={close} />
    </Suspense>
  );
}
