import { Button } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { openAsNewWorkbook, workbookName } from "../../excel";
import { Actions, Hint, Notice, Section } from "./layout";
import { SavedNotice } from "./SavedNotice";
import { saveWorkbook } from "./saveFile";

/** Offers the workbook's file as it was read before an update. */
export function EarlierWorkbook({ xlsx }: { readonly xlsx: Uint8Array }): ReactNode {
  const [last, setLast] = useState<"opened" | "refused" | "saved">();
  const name = `${workbookName()} before the update.xlsx`;
  const open = async (): Promise<void> =>
    setLast((await openAsNewWorkbook(xlsx)) ? "opened" : "refused");
  const save = (): void => {
    saveWorkbook(name, xlsx);
    setLast("saved");
  };
  return (
    <Section title="The workbook before the update">
      <Hint>
        The pane holds it only while this page is open. Open or save it if you may need it.
      </Hint>
      <Actions>
        <Button onClick={open}>Open the earlier workbook</Button>
        <Button onClick={save}>Save it</Button>
      </Actions>
      {last === "opened" && (
        <Notice intent="info">Excel is opening it as a new workbook. Save it from there.</Notice>
      )}
      {last === "refused" && (
        <Notice intent="warning">Excel did not open it. Save it instead.</Notice>
      )}
      {last === "saved" && (
        <SavedNotice name={name}>
          If the file is not there, press "Open the earlier workbook" and save that from Excel.
        </SavedNotice>
      )}
    </Section>
  );
}
