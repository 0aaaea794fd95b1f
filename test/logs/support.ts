/** Made-up logs, and short ways to read them. */
import {
  bytesSource,
  inspectLog,
  isoTime,
  type LogHour,
  type LogSettings,
  reduceLog,
  type Span,
} from "../../logs";

export const HEADINGS = "Time,Flow (Nm3/h),CH4 (%),Flare temperature (°C)";

export const ANY_LOSS = { maxLeftOutPercent: 100 };

type Content = string | Uint8Array;
type Settings = Partial<LogSettings>;

/** The files are named 1.csv, 2.csv and so on. */
export const sourcesOf = (files: Content | Content[]) =>
  (Array.isArray(files) ? files : [files]).map((file, index) =>
    bytesSource(`${index + 1}.csv`, typeof file === "string" ? Buffer.from(file) : file),
  );

export const read = (files: Content | Content[], settings: Settings = {}) =>
  reduceLog(sourcesOf(files), { kind: "flare", ...settings });

export const inspect = (files: Content | Content[], settings: Settings = {}) =>
  inspectLog(sourcesOf(files), { kind: "flare", ...settings });

/** The settings that are asked for. */
export const asked = async (files: Content | Content[], settings: Settings = {}) =>
  (await inspect(files, settings)).questions.map(({ setting }) => setting);

/** "2025-03-14 00:15" for 15. */
export const stamp = (minutes: number, from = "2025-03-14") =>
  new Date(Date.parse(from) + Math.round(minutes * 60_000))
    .toISOString()
    .slice(0, 19)
    .replace("T", " ")
    .replace(/:00$/, "");

export const every = (step: number, count: number, first = 0) =>
  Array.from({ length: count }, (_, index) => first + index * step);

type Values = string | ((minute: number, index: number) => string);

export const rowsAt = (minutes: number[], values: Values = "1000,40,850", from?: string) =>
  minutes.map(
    (minute, index) =>
      `${stamp(minute, from)},${typeof values === "string" ? values : values(minute, index)}`,
  );

export const lines = (...rows: (string | string[])[]) => `${rows.flat().join("\n")}\n`;

/** One hour of quarters under the given headings, which follow "Time". */
export const oneHour = (headings: string, values: Values) =>
  lines(`Time,${headings}`, rowsAt(every(15, 4), values));

export const total = (hours: readonly LogHour[], key: keyof LogHour) =>
  hours.reduce((sum, hour) => sum + (hour[key] ?? NaN), 0);

export const spanText = ({ from, to }: Span) => `${isoTime(from)} to ${isoTime(to)}`;

/** The platform decodes a code page but cannot encode one, so its table is turned round. */
export function encoded(text: string, codePage: string) {
  const decoder = new TextDecoder(codePage);
  const singles = every(1, 256).map((byte) => [byte]);
  const pairs = every(1, 94, 0xa1).flatMap((high) => every(1, 94, 0xa1).map((low) => [high, low]));
  const table = new Map(
    [...(codePage === "gbk" ? pairs : []), ...singles].map((bytes) => [
      decoder.decode(Uint8Array.from(bytes)),
      bytes,
    ]),
  );
  return Uint8Array.from([...text].flatMap((letter) => table.get(letter) ?? [0x3f]));
}
