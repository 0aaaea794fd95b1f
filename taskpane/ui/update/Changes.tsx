import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { claimRows, type Change, type Claims } from "../../../templates/update";
import { Hint, Section } from "../common";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "4px",
      textAlign: "right",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& th": { fontWeight: tokens.fontWeightSemibold },
    "& th:first-child": { textAlign: "left" },
  },
  changed: { fontWeight: tokens.fontWeightBold },
  list: { display: "grid", rowGap: "6px", margin: 0, paddingLeft: "18px" },
});

export function ClaimsTable({ before, after }: { before: Claims; after: Claims }): ReactNode {
  const styles = useStyles();
  return (
    <Section title={after.label}>
      <table className={styles.table}>
        <thead>
          <tr>
            <th scope="col">Year</th>
            <th scope="col">Before</th>
            <th scope="col">After</th>
          </tr>
        </thead>
        <tbody>
          {claimRows(before, after).map((row) => (
            <tr key={row.label}>
              <th scope="row">{row.label}</th>
              <td>{row.before}</td>
              <td className={row.isChanged ? styles.changed : undefined}>{row.after}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Hint>Checks after the update: {after.verdict}</Hint>
    </Section>
  );
}

function List({ title, texts }: { title: string; texts: readonly string[] }): ReactNode {
  const styles = useStyles();
  if (texts.length === 0) return null;
  return (
    <Section title={title}>
      <ul className={styles.list}>
        {[...new Set(texts)].map((text) => (
          <li key={text}>{text}</li>
        ))}
      </ul>
    </Section>
  );
}

interface Props {
  readonly changes: readonly Change[];
  /** More that needs the user's attention. */
  readonly warnings: readonly string[];
}

export function Changes({ changes, warnings }: Props): ReactNode {
  const texts = (wanted: (change: Change) => boolean): string[] =>
    changes.filter(wanted).map(({ text }) => text);
  return (
    <>
      <List
        title="Needs your attention"
        texts={[...warnings, ...texts(({ needsAttention }) => needsAttention === true)]}
      />
      <List
        title="What changes"
        texts={texts(({ kind, needsAttention }) => kind !== "correction" && !needsAttention)}
      />
      <List
        title="Corrections that can lower the claim"
        texts={texts(({ kind }) => kind === "correction")}
      />
    </>
  );
}
