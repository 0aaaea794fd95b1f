/** What the user says about a site's logs. It is plain JSON, and holds for next month's files too. */
import { InputError } from "../../src/errors";
import type {
  Channel,
  Choice,
  FormSettings,
  LogKind,
  LogSettings,
  SeriesSettings,
} from "../settings";

/** About one series. It fills only what the files leave open, but for its quantity and devices. */
export interface SeriesAnswers extends SeriesSettings {
  /** "none" leaves it unread. */
  readonly quantity?: Channel | "none";
  /** The devices that it serves. A name that no heading gives makes a new device. */
  readonly devices?: readonly string[];
}

export interface DeviceAnswers extends Pick<
  LogSettings,
  "needs" | "limits" | "lowHeight" | "flameAboveC" | "referenceC" | "maxLeftOutPercent"
> {
  readonly kind?: LogKind;
  /** A loss in one log, such as "12% from 2025-03-01 to 2025-03-31". Another log's is asked about. */
  readonly acceptedLoss?: string;
  /** For an import: how it is known that a flare kept its manufacturer's specifications. */
  readonly specifications?: "checked" | "declared" | "unknown";
  /** The name of a quantity's series, where several could be it; "none" for none. */
  readonly series?: Readonly<Partial<Record<Channel, string>>>;
}

export interface SiteAnswers extends FormSettings, Pick<LogSettings, "referenceC" | "ambientKPa"> {
  /** By the name of the series: its heading or tag, after its device where that stands apart. */
  readonly series?: Readonly<Record<string, SeriesAnswers>>;
  readonly devices?: Readonly<Record<string, DeviceAnswers>>;
}

/** A place in `SiteAnswers`, such as ["series", "Engine 1 flow", "unit"]. */
export type AnswerPath = readonly string[];

export interface SiteQuestion {
  readonly path: AnswerPath;
  readonly text: string;
  readonly choices: readonly Choice[];
}

export interface SiteAssumption {
  readonly path: AnswerPath;
  readonly text: string;
}

export class OpenSiteQuestions extends InputError {
  constructor(readonly questions: readonly SiteQuestion[]) {
    super(questions.map(({ text }) => text).join("\n"));
  }
}

/** A file may name a series "constructor", which every object seems to have. */
export const entryOf = <Entry>(
  entries: Readonly<Record<string, Entry>> = {},
  name: string,
): Entry | undefined => (Object.hasOwn(entries, name) ? entries[name] : undefined);

/** The answers with one more. Undefined takes an answer back. */
export function withAnswer(answers: SiteAnswers, path: AnswerPath, value: unknown): SiteAnswers {
  const [key, ...rest] = path;
  const inner = new Map(Object.entries(answers)).get(key) ?? {};
  return { ...answers, [key]: rest.length > 0 ? withAnswer(inner, rest, value) : value };
}
