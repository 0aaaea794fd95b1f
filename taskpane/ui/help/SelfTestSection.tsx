import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import type { Work } from "../../excel";
import { Actions, Hint, Notice, Section, TaskStatus, useTask } from "../common";
import type { SelfTestReport } from "./selfTest";

const useStyles = makeStyles({
  text: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: "pre",
  },
});

function Report({ checks, failures, text }: SelfTestReport): ReactNode {
  const styles = useStyles();
  const box = useRef<HTMLTextAreaElement>(null);
  const [copying, setCopying] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopying("Copied.");
    } catch {
      // Excel on the web may deny add-ins the clipboard.
      box.current?.select();
      setCopying("Press Ctrl+C, or ⌘C.");
    }
  }

  return (
    <>
      {failures === 0 ? (
        <Notice intent="success">All {checks} checks passed.</Notice>
      ) : (
        <Notice intent="error">
          {failures} of {checks} checks failed. Do not rely on Firedamp in this Excel until you know
          why, and please send the report.
        </Notice>
      )}
      <Textarea
        ref={box}
        aria-label="Self-test report"
        readOnly
        rows={10}
        value={text}
        textarea={{ className: styles.text }}
      />
      <Actions>
        <Button onClick={copy}>Copy the report</Button>
        <div role="status">
          <Hint>{copying}</Hint>
        </div>
      </Actions>
    </>
  );
}

export function SelfTestSection(): ReactNode {
  const task = useTask();
  const [report, setReport] = useState<SelfTestReport>();

  async function start(): Promise<void> {
    setReport(undefined);
    const test = async (work: Work): Promise<SelfTestReport> =>
      (await import(/* webpackChunkName: "self-test" */ "./selfTest")).runSelfTest(work);
    setReport(await task.run("Testing", test));
  }

  return (
    <Section title="Self-test">
      <div>
        Tries every function in this Excel on a scratch sheet, then removes the sheet. Run it once
        after installing, and paste its report into any bug report.
      </div>
      <Actions>
        <Button disabledFocusable={task.isRunning} onClick={start}>
          Run the self-test
        </Button>
      </Actions>
      <TaskStatus task={task} />
      {report && <Report {...report} />}
    </Section>
  );
}
