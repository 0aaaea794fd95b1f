/** The first step: where the hours go, and where the logs are. */
import { Button } from "@fluentui/react-components";
import { useRef, type ReactNode } from "react";
import { blobSource, gridSource, type LogKind, type LogSource } from "../../../logs";
import { readSelection, type Work } from "../../excel";
import { FLARE_FOR_LOG, type Destination } from "../../../templates/logs/destination";
import type { WorkbookSite } from "../../../templates/logs/sitePlan";
import type { Answers } from "../../../templates/template";
import {
  Actions,
  addressOf,
  Hint,
  Notice,
  Section,
  TaskStatus,
  useLoaded,
  useTask,
  View,
} from "../common";
import { askedQuestions, problemWith, settledAnswers } from "../templates/answers";
import { QuestionField } from "../templates/QuestionField";
import { KIND } from "./settings";
import { readWorkbookSite, sitePlaces, type SitePlace } from "./places";

/** A single log needs no template: it brings its own sheets. */
const NEW_FLARE = { kind: "flare", label: "New flare sheets, with PE_flare" } as const;
const PLAIN = { kind: "plain", label: "New sheets of hours and totals" } as const;

/** What the user has chosen in this step. */
export interface Wishes {
  readonly kind: LogKind;
  /** Without one, the first place. */
  readonly placeLabel?: string;
  /** For new flare sheets. */
  readonly answers: Answers;
}

export interface OpenedLog {
  readonly sources: readonly LogSource[];
  readonly kind: LogKind;
  readonly destination: Destination;
}

interface OpenedSite {
  readonly sources: readonly LogSource[];
  readonly place: SitePlace;
  readonly site: WorkbookSite;
}

export type Opened = OpenedLog | OpenedSite;

/** Twelve monthly files would push the form out of sight. */
export function namesOf(sources: readonly LogSource[]): string {
  const names = sources.map(({ name }) => name);
  return names.length > 3 ? `${names[0]} and ${names.length - 1} other files` : names.join(", ");
}

async function selectedRange(work: Work): Promise<LogSource[]> {
  const selection = await readSelection(work);
  return [gridSource(addressOf(selection), selection.values, { firstRow: selection.area.row + 1 })];
}

interface Props {
  readonly wishes: Wishes;
  /** The log that the user came back with. */
  readonly sources?: readonly LogSource[];
  readonly onWish: (wishes: Wishes) => void;
  readonly onOpen: (opened: Opened) => void;
  readonly children?: ReactNode;
}

export function SourceStep({ wishes, sources: held, onWish, onOpen, children }: Props): ReactNode {
  const { kind, placeLabel, answers } = wishes;
  const task = useTask();
  const existing = useLoaded(sitePlaces);
  const picker = useRef<HTMLInputElement>(null);

  const places = [...(existing.value ?? []), NEW_FLARE, PLAIN];
  const place = places.find(({ label }) => label === placeLabel) ?? places[0];
  const asked = place.kind === "flare" ? askedQuestions(FLARE_FOR_LOG, answers) : [];
  const isBlocked =
    task.isRunning ||
    (!existing.value && !existing.error) ||
    asked.some((question) => problemWith(question, answers[question.id]));

  async function open(read: (work: Work) => Promise<readonly LogSource[]>): Promise<void> {
    const opened = await task.run("Opening the log", async (work): Promise<Opened> => {
      const sources = await read(work);
      if (place.kind === "site")
        return { sources, place, site: await readWorkbookSite(place, work) };
      const destination = { kind: place.kind, answers: settledAnswers(FLARE_FOR_LOG, answers) };
      return { sources, kind, destination };
    });
    if (opened) onOpen(opened);
  }

  function openFiles(input: HTMLInputElement): void {
    const sources = [...(input.files ?? [])].map((file) => blobSource(file.name, file));
    // Otherwise the same file, chosen again, would raise no event.
    input.value = "";
    if (sources.length > 0) void open(async () => sources);
  }

  return (
    <View
      title="Import a log"
      intro="Turn a logger's readings into hours. You see how they were understood before anything is written."
    >
      {children}
      {existing.error && <Notice intent="error">{existing.error}</Notice>}
      <QuestionField
        question={{
          id: "place",
          label: "Write the hours to",
          kind: "one",
          choices: places.map(({ label }) => ({ value: label, label })),
          initial: place.label,
        }}
        answer={place.label}
        onChange={(answer) =>
          onWish({
            ...wishes,
            placeLabel: String(answer),
            ...(answer === NEW_FLARE.label && { kind: "flare" }),
          })
        }
      />
      {place.kind !== "site" && (
        <QuestionField
          question={KIND}
          answer={kind}
          onChange={(answer) =>
            onWish({
              ...wishes,
              kind: answer as LogKind,
              placeLabel: (answer === "flare" ? place : PLAIN).label,
            })
          }
        />
      )}
      {asked.map((question) => (
        <QuestionField
          key={question.id}
          question={question}
          answer={answers[question.id]}
          problem={problemWith(question, answers[question.id])}
          onChange={(answer) =>
            onWish({ ...wishes, answers: { ...answers, [question.id]: answer } })
          }
        />
      ))}
      <Section title="The log">
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => openFiles(currentTarget)}
        />
        {held && <div>{namesOf(held)}</div>}
        <Actions>
          {held && (
            <Button
              appearance="primary"
              disabledFocusable={isBlocked}
              onClick={() => open(async () => held)}
            >
              Continue
            </Button>
          )}
          <Button
            appearance={held ? "secondary" : "primary"}
            disabledFocusable={isBlocked}
            onClick={() => picker.current?.click()}
          >
            Choose files
          </Button>
          <Button disabledFocusable={isBlocked} onClick={() => open(selectedRange)}>
            Use the selection
          </Button>
        </Actions>
        <Hint>
          Choose all of {place.kind === "site" ? "the site's" : "one device's"} files together, as
          text or .xlsx, or select rows with their headings. Nothing leaves this computer.
        </Hint>
      </Section>
      <TaskStatus task={task} />
    </View>
  );
}
