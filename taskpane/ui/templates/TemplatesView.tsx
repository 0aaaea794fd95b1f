import { useState, type ReactNode } from "react";
import { TEMPLATES } from "../../../templates";
import type { Template } from "../../../templates/template";
import { Row, Rows, View } from "../common";
import { TemplateForm } from "./TemplateForm";

export default function TemplatesView(): ReactNode {
  const [chosen, setChosen] = useState<{ template: Template; isOpen: boolean }>();
  if (chosen?.isOpen) {
    const close = (): void => setChosen({ ...chosen, isOpen: false });
    return <TemplateForm template={chosen.template} onBack={close} />;
  }
  return (
    <View
      title="Add a template"
      intro="Answer a few questions to get a live calculation on new sheets. Your own sheets stay as they are."
    >
      <Rows>
        {TEMPLATES.map((template) => (
          <Row
            key={template.id}
            title={template.title}
            detail={template.summary}
            autoFocus={template === chosen?.template}
            onClick={() => setChosen({ template, isOpen: true })}
          />
        ))}
      </Rows>
    </View>
  );
}
