/** A file's first rows as they were understood: times in one form, readings in our units. */
import type { ReactNode } from "react";
import { CHANNELS, isoTime, type Channel, type FileInspection } from "../../../logs";
import { TextTable } from "./controls";

const isShare = (channel: Channel): boolean => CHANNELS[channel].units.at(0)?.name === "%";

function headingOf(channel: Channel): string {
  const { label, unit } = CHANNELS[channel];
  return label + (isShare(channel) ? "\n(%)" : unit && `\n(${unit})`);
}

function textOf(channel: Channel, value?: number): string {
  if (value === undefined) return "–";
  return String(Number((isShare(channel) ? value * 100 : value).toPrecision(6)));
}

export function FirstRows({ file }: { file: FileInspection }): ReactNode {
  const channels = file.columns.flatMap(({ role }) =>
    role === "date" || role === "time" ? [] : [role],
  );
  return (
    <TextTable
      label={`First rows of ${file.name}`}
      headings={["Line", "Time", ...channels.map(headingOf)]}
      rows={file.firstRows.map(({ line, time, values }) => [
        String(line),
        time === undefined ? "–" : isoTime(time),
        ...channels.map((channel) => textOf(channel, values[channel])),
      ])}
    />
  );
}
