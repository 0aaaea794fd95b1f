/** What the user says about a site's logs. It is plain JSON, and holds for next month's files too. */
import { InputError } from "../../src/errors";
import type { Channel, Choice, LogKind, LogSettings } from "../settings";

/** About one series. It fills only what the files leave open, but for its quantity and devices. */
export interface SeriesAnswers extends Pick<
  LogSettings,
  "flowBasis" | "meterReferenceC" | "pressureBasis" | "stepSeconds"
> {
  /** "none" leaves it unread. */
  readonly quantity?: Channel | "none";
  /** The devices that it serves. A name that no heading gives makes a new device. */
  readonly devices?: readonly string[];
  readonly unit?: string;
  /** The pressure to which the meter corrects its volumes. */
  readonly meterReferenceKPa?: number;
}

export interface DeviceAnswers extends Pick<
  LogSettings,
  "needs" | "limits" | "lowHeight" | "flameAboveC" | "referenceC"
> {
  readonly kind?: LogKind;
  /** The name of a quantity's series, where several could be it; "none" for none. */
  readonly series?: Readonly<Partial<Record<Channel, string>>>;
  /** The share of its rows or gas that may be left out, in per cent. */
  readonly maxLeftOutPercent?: number;
}

export interface SiteAnswers extends Pick<
  LogSettings,
  "encoding" | "decimalMark" | "dateOrder" | "stamp" | "referenceC" | "ambientKPa"
> {
  /** The site's clock, in hours ahead of UTC. Timestamps that name a zone are brought to it. */
  readonly utcOffsetHours?: number;
  /** Statuses that mark a good reading, beyond the known ones, parted by commas. */
  readonly goodStatus?: string;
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

/** The answers with one more. Undefined takes an answer back. */
export function withAnswer(answers: SiteAnswers, path: AnswerPath, value: unknown): SiteAnswers {
  const [key, ...rest] = path;
  const inner = new Map(Object.entries(answers)).get(key) ?? {};
  return { ...answers, [key]: rest.length > 0 ? withAnswer(inner, rest, value) : value };
}
