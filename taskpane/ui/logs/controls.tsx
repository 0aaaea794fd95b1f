/** Small pieces that the steps of an import share. */
import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Field,
  makeStyles,
  Select,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { Fragment, type ReactNode } from "react";
import type { Fact } from "../../../templates/logs/wording";
import type { Choice } from "../../../templates/template";

export const useFormStyles = makeStyles({
  form: { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", rowGap: "16px" },
});

const useStyles = makeStyles({
  facts: {
    display: "grid",
    gridTemplateColumns: "auto minmax(0, 1fr)",
    gap: "4px 12px",
    margin: 0,
    "& dt": { color: tokens.colorNeutralForeground2 },
    "& dd": { margin: 0 },
  },
  stacked: {
    margin: 0,
    "& dd": {
      ...typographyStyles.caption1,
      margin: "0 0 6px 12px",
      color: tokens.colorNeutralForeground2,
      whiteSpace: "pre-line",
    },
  },
  select: { minWidth: 0, width: "100%", textOverflow: "ellipsis" },
  field: { gridTemplateColumns: "minmax(0, 1fr)" },
  header: { paddingLeft: 0, minHeight: "32px" },
  panel: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr)",
    rowGap: "12px",
    margin: "4px 0",
  },
  scroller: { overflow: "auto", maxHeight: "260px" },
  table: {
    ...typographyStyles.caption1,
    minWidth: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th": {
      color: tokens.colorNeutralForeground2,
      verticalAlign: "bottom",
      whiteSpace: "pre-line",
    },
    "& th, & td": {
      padding: "3px 12px 3px 0",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      textAlign: "start",
    },
    "& td": { verticalAlign: "top" },
  },
  short: { whiteSpace: "nowrap" },
  long: { minWidth: "200px" },
});

interface PickerProps {
  readonly label: string;
  readonly name?: string;
  readonly value: string;
  readonly choices: readonly Choice[];
  readonly problem?: string;
  /** Its label looks like those of the other questions. */
  readonly isQuestion?: boolean;
  readonly onChange: (value: string) => void;
}

export function Picker(props: PickerProps): ReactNode {
  const { label, name, value, choices, problem, isQuestion, onChange } = props;
  const styles = useStyles();
  return (
    <Field
      className={styles.field}
      label={{ children: label, weight: isQuestion ? "semibold" : "regular" }}
      validationMessage={problem}
    >
      <Select
        name={name}
        value={value}
        select={{ className: styles.select }}
        onChange={(_, data) => onChange(data.value)}
      >
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Folded({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <Accordion collapsible>
      <AccordionItem value={title}>
        <AccordionHeader button={{ className: styles.header }}>{title}</AccordionHeader>
        <AccordionPanel className={styles.panel}>{children}</AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}

/** Text in which no line breaks within a date. */
export function Prose({ children }: { children: string }): ReactNode {
  const styles = useStyles();
  return children.split(/(\d{4}-\d\d-\d\d)/).map((part, index) =>
    index % 2 === 0 ? (
      part
    ) : (
      <span key={index} className={styles.short}>
        {part}
      </span>
    ),
  );
}

interface FactsProps {
  readonly facts: readonly Fact[];
  /** Each text stands under its label, for long ones. */
  readonly isStacked?: boolean;
}

export function Facts({ facts, isStacked }: FactsProps): ReactNode {
  const styles = useStyles();
  return (
    <dl className={isStacked ? styles.stacked : styles.facts}>
      {facts.map(([label, text], index) => (
        <Fragment key={index}>
          <dt>{label}</dt>
          <dd>
            <Prose>{text}</Prose>
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}

interface TableProps {
  readonly label: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Longer texts than this wrap. */
const SHORT_TEXT = 24;

/** It scrolls within the pane, by keyboard too. */
export function TextTable({ label, headings, rows }: TableProps): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((text, column) => (
                <td key={column} className={text.length > SHORT_TEXT ? styles.long : styles.short}>
                  {text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
