/** The pieces of a data report, of a site or of a single log. */
import { makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { ReportTable } from "../../../logs";
import { Hint, messageOf, Notice, Section } from "../common";
import { Folded, Prose, TextTable } from "./controls";

/** The sheet gets every row. */
const MOST_ROWS = 100;

const useStyles = makeStyles({
  warnings: { display: "grid", rowGap: "6px", margin: "4px 0", padding: 0, listStyleType: "none" },
});

export function attempt<Plan>(makePlan: () => Plan): { plan?: Plan; error?: string } {
  try {
    return { plan: makePlan() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

export function Warnings({ warnings }: { warnings: readonly string[] }): ReactNode {
  const styles = useStyles();
  if (warnings.length === 0) return null;
  return (
    <Notice intent="warning" title="To look at">
      <ul className={styles.warnings}>
        {warnings.map((text) => (
          <li key={text}>
            <Prose>{text}</Prose>
          </li>
        ))}
      </ul>
    </Notice>
  );
}

export function Tables({ tables }: { tables: readonly ReportTable[] }): ReactNode {
  return (
    <Section title="Details">
      <div>
        {tables.map(({ title, headings, rows }) => (
          <Folded key={title} title={`${title} (${rows.length})`}>
            <TextTable
              label={title}
              headings={headings}
              rows={rows.slice(0, MOST_ROWS).map((cells) => cells.map(String))}
            />
            {rows.length > MOST_ROWS && (
              <Hint>These are the first {MOST_ROWS}. The report's sheet lists the rest.</Hint>
            )}
          </Folded>
        ))}
      </div>
    </Section>
  );
}
