/** The findings of the check under their titles. Each address leads to its cells. */
import { Badge, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Finding } from "../../../audit";
import { onSheet, parseArea, type Area } from "../../../xlsx/addresses";
import { goTo } from "../../excel";
import { Hint, Notice } from "../common";

const BADGES = { error: "danger", warning: "warning", note: "informative" } as const;

const FIRST_RANGES = 6;

const useStyles = makeStyles({
  heading: {
    ...typographyStyles.body1Strong,
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    columnGap: "8px",
    margin: "8px 0 0",
  },
  list: { listStyleType: "none", margin: 0, padding: 0 },
  item: {
    display: "grid",
    rowGap: "2px",
    marginTop: "6px",
    paddingLeft: "10px",
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    overflowWrap: "anywhere",
  },
  links: { display: "flex", flexWrap: "wrap", gap: "4px 12px" },
});

function Item({ sheet, cell, cells, count, reason, fix }: Finding): ReactNode {
  const styles = useStyles();
  const [showsAll, setShowsAll] = useState(false);
  const [isLost, setIsLost] = useState(false);
  const jump = (range: string): Promise<void> =>
    goTo({ sheet, area: parseArea(range) as Area }).then(
      () => setIsLost(false),
      () => setIsLost(true),
    );
  return (
    <li className={styles.item}>
      <div className={styles.links}>
        {cells.slice(0, showsAll ? undefined : FIRST_RANGES).map((range, index) => (
          <Link key={range} aria-label={onSheet(sheet, range)} onClick={() => jump(range)}>
            {index === 0 ? onSheet(sheet, range) : range}
          </Link>
        ))}
        {cells.length > FIRST_RANGES && (
          <Link aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? "Fewer" : "More"}
          </Link>
        )}
      </div>
      <div>
        {count > 1 && `${count.toLocaleString("en")} cells. In ${cell}: `}
        {reason}
      </div>
      <Hint>{fix}</Hint>
      {isLost && (
        <Notice intent="error">
          Excel cannot show the sheet {sheet}. Unhide it; or, if it was renamed, check again.
        </Notice>
      )}
    </li>
  );
}

export function Findings({ findings }: { findings: readonly Finding[] }): ReactNode {
  const styles = useStyles();
  const firsts = findings.filter(({ kind }, index) => kind !== findings[index - 1]?.kind);
  return firsts.map(({ kind, title, severity }) => (
    <div key={kind}>
      <h3 className={styles.heading}>
        {title}{" "}
        <Badge appearance="tint" color={BADGES[severity]}>
          {severity}
        </Badge>
      </h3>
      <ul className={styles.list}>
        {findings.map(
          (finding, index) => finding.kind === kind && <Item key={index} {...finding} />,
        )}
      </ul>
    </div>
  ));
}
