/** Which column holds what, and in which unit. */
import { makeStyles } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import {
  CHANNELS,
  CHANNELS_OF,
  labelOf,
  NO_COLUMN,
  type Channel,
  type FileInspection,
  type LogKind,
  type Role,
  type SettingName,
} from "../../../logs";
import type { Choice } from "../../../templates/template";
import { Folded, Picker } from "./controls";
import { UNSET } from "./settings";

const useStyles = makeStyles({
  pair: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 104px",
    columnGap: "8px",
    alignItems: "end",
  },
});

/** A name also finds its column in files that order them otherwise; an unclear one cannot. */
function columnChoices({ headings, series }: FileInspection): Choice[] {
  const columns = headings.map((heading, index) => {
    const isClear =
      /\p{L}/u.test(heading) &&
      heading !== NO_COLUMN &&
      headings.indexOf(heading) === headings.lastIndexOf(heading);
    return isClear
      ? { value: heading, label: heading }
      : { value: String(index + 1), label: `Column ${index + 1} ${heading}` };
  });
  const tags = new Set(series.filter((name) => !headings.includes(name)));
  return [...columns, ...[...tags].map((name) => ({ value: name, label: name }))];
}

interface Props {
  readonly kind: LogKind;
  readonly file: FileInspection;
  readonly onChange: (setting: SettingName, value: string) => void;
}

function RolePicker({ role, file, onChange }: Props & { role: Role }): ReactNode {
  const styles = useStyles();
  const choices = columnChoices(file);
  const use = file.columns.find((column) => column.role === role);
  const units = use && role !== "date" && role !== "time" ? CHANNELS[role].units : [];
  // A unit with a scale, such as "1000 Nm³/h", is the file's own.
  const unitNames = new Set([...units.map(({ name }) => name), ...(use?.unit ? [use.unit] : [])]);
  const column = (
    <Picker
      label={labelOf(role)}
      value={
        use
          ? (choices.find(({ value }) => value === use.heading) ?? choices[use.index]).value
          : NO_COLUMN
      }
      choices={[{ value: NO_COLUMN, label: "None" }, ...choices]}
      onChange={(value) => onChange(`columns.${role}`, value)}
    />
  );
  return (
    <div
      className={units.length > 0 ? styles.pair : undefined}
      role="group"
      aria-label={labelOf(role)}
    >
      {column}
      {units.length > 0 && (
        <Picker
          label="Unit"
          value={use?.unit ?? UNSET}
          choices={[
            ...(use?.unit ? [] : [{ value: UNSET, label: "Choose" }]),
            ...[...unitNames].map((name) => ({ value: name, label: name })),
          ]}
          onChange={(value) => onChange(`units.${role as Channel}`, value)}
        />
      )}
    </div>
  );
}

export function ColumnPickers(props: Props): ReactNode {
  const roles: Role[] = ["date", "time", ...CHANNELS_OF[props.kind]];
  // Settled once, so that a picker does not jump away while it is in use.
  const [inSight] = useState(
    () => new Set<Role>(["date", "flow", ...props.file.columns.map(({ role }) => role)]),
  );
  const pickers = (isInSight: boolean): ReactNode[] =>
    roles
      .filter((role) => inSight.has(role) === isInSight)
      .map((role) => <RolePicker key={role} role={role} {...props} />);
  const others = pickers(false);
  return (
    <>
      {pickers(true)}
      {others.length > 0 && <Folded title="Other columns">{others}</Folded>}
    </>
  );
}
