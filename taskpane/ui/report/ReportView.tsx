import { Spinner } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Report } from "../../../report";
import { workbookName, type Work } from "../../excel";
import {
  Notice,
  Row,
  Rows,
  SavedNotice,
  saveFile,
  TaskStatus,
  useLoaded,
  useTask,
  View,
} from "../common";
import { examineFile } from "../verify/examineFile";
import { listReports, type Offer } from "./choices";

const DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

async function write(offer: Offer, work: Work): Promise<Report> {
  const { writeReport } = await import(/* webpackChunkName: "word" */ "../../../report");
  return (await examineFile((xlsx, rest) => writeReport(xlsx, offer, rest), work)).result;
}

export default function ReportView(): ReactNode {
  const { value: offers, error } = useLoaded(listReports);
  const task = useTask();
  const [written, setWritten] = useState<{ name: string; subject: string }>();

  async function start(offer: Offer): Promise<void> {
    if (task.isRunning) return;
    setWritten(undefined);
    const report = await task.run("Writing the report", (work) => write(offer, work));
    if (!report) return;
    const name = `${workbookName()}, ${offer.title.toLowerCase()}.docx`;
    saveFile(name, report.docx, DOCX);
    setWritten({ name, subject: report.subject });
  }

  return (
    <View
      title="Report"
      intro="The calculation chapters as a Word document, to paste into your programme's form. Every figure names its cell."
    >
      {error && <Notice intent="error">{error}</Notice>}
      {!error && !offers && <Spinner label="Looking for templates" />}
      {offers?.length === 0 && <Notice intent="info">Add a template and fill it in first.</Notice>}
      <TaskStatus task={task} />
      {written && (
        <>
          <Notice intent="success">
            The report is ready, for {written.subject}. Complete the parts that are marked in
            yellow.
          </Notice>
          <SavedNotice name={written.name}>
            If the file is not there, use Excel on the web, or save this workbook and run the
            command "firedamp report" on it.
          </SavedNotice>
        </>
      )}
      <Rows>
        {offers?.map((offer) => (
          <Row
            key={`${offer.copy} ${offer.period}`}
            title={offer.title}
            detail={offer.detail}
            onClick={() => void start(offer)}
          />
        ))}
      </Rows>
    </View>
  );
}
