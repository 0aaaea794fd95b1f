/** The second step for a site: the user answers what is open, and sees where each series goes. */
import { Button } from "@fluentui/react-components";
import { useState, type ReactNode, type SyntheticEvent } from "react";
import { InputError } from "../../../src/errors";
import {
  CHANNELS,
  OpenSiteQuestions,
  withAnswer,
  type AnswerPath,
  type LogSource,
  type SiteAnswers,
  type SiteQuestion,
  type SiteSeries,
} from "../../../logs";
import type { SiteRequest, WorkbookSite } from "../../../templates/logs/sitePlan";
import { asksLimits, readImport } from "../../../templates/logs/siteReading";
import type { Fact } from "../../../templates/logs/wording";
import type { Work } from "../../excel";
import { Actions, Hint, Notice, Section, TaskStatus, useTask, View } from "../common";
import { Facts, Folded, useFormStyles } from "./controls";
import { OpenQuestion } from "./OpenQuestion";
import { UNSET } from "./settings";
import { answerAt, idOf, requiredFields } from "./siteFields";
import { Fields, SiteSettings } from "./SiteSettings";
import { namesOf } from "./SourceStep";
import { useSiteInspection } from "./useSiteInspection";

const byPath = (questions: readonly SiteQuestion[]): SiteQuestion[] => [
  ...new Map(questions.map((one) => [idOf(one.path), one])).values(),
];

function placesOf(series: readonly SiteSeries[], { targets }: WorkbookSite): Fact[] {
  const listed = (own: readonly SiteSeries[]): string =>
    own
      .map(({ name, quantity }) => (quantity ? `${CHANNELS[quantity].label}: ${name}` : name))
      .join("\n");
  const lost = series.filter(
    ({ devices, examples }) => devices.length === 0 && examples.length > 0,
  );
  return [
    ...targets.map(({ name }): Fact => {
      const own = series.filter(({ devices }) => devices.includes(name));
      return [name, listed(own) || "Nothing in these files"];
    }),
    ...(lost.length > 0 ? [["No device", listed(lost)] as const] : []),
  ];
}

interface Props {
  readonly sources: readonly LogSource[];
  readonly site: WorkbookSite;
  readonly onBack: () => void;
  readonly onRead: (request: SiteRequest) => void;
}

export function SeriesStep({ sources, site, onBack, onRead }: Props): ReactNode {
  const { targets } = site;
  const task = useTask();
  const [answers, setAnswers] = useState<SiteAnswers>(site.kept?.answers ?? {});
  // A question stays in sight with its answer, and so does one that only the whole files raised.
  const [inSight, setInSight] = useState<readonly SiteQuestion[]>([]);
  const [deep, setDeep] = useState<readonly SiteQuestion[]>([]);
  const [showsProblems, setShowsProblems] = useState(false);
  const { inspection, error } = useSiteInspection(sources, answers, targets);
  const { series = [], questions = [], unplaced = [], assumptions = [] } = inspection ?? {};

  const isAnswered = ({ path }: SiteQuestion): boolean => answerAt(answers, path) !== undefined;
  const open = [...questions, ...deep].map(({ path }) => idOf(path));
  const shown = byPath([...inSight, ...questions, ...deep]).filter(
    (one) => idOf(one.path) !== "stamp" && (isAnswered(one) || open.includes(idOf(one.path))),
  );
  const flares = targets.filter(
    (one) => asksLimits(one) && series.some(({ devices }) => devices.includes(one.name)),
  );
  const required = requiredFields(
    answers,
    flares.map(({ name }) => name),
  );

  function answer(path: AnswerPath, value: unknown): void {
    setInSight(shown);
    setAnswers((last) => withAnswer(last, path, (value ?? UNSET) === UNSET ? undefined : value));
  }

  /** The series that the reader takes for one device are offered the same place. */
  function place([, name]: AnswerPath, device: unknown): void {
    const ownerOf = (one?: SiteSeries): string | undefined => one?.devices.join();
    const owner = ownerOf(unplaced.find((one) => one.name === name));
    const fellows = unplaced.filter((one) => ownerOf(one) === owner).map((one) => one.name);
    for (const one of [name, ...fellows]) answer(["series", one, "devices"], device && [device]);
  }

  async function read(work: Work): Promise<SiteRequest> {
    try {
      return { log: await readImport(sources, answers, targets, work), answers };
    } catch (cause) {
      if (!(cause instanceof OpenSiteQuestions)) throw cause;
      setDeep(cause.questions);
      throw new InputError("The log raises a question. Answer it above, then read the log again.", {
        cause,
      });
    }
  }

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    setShowsProblems(true);
    const [first] = [
      ...questions.filter((one) => !isAnswered(one)),
      ...required.filter(({ problem }) => problem),
    ];
    if (first) {
      const selector = `[name="${CSS.escape(idOf(first.path))}"]`;
      return event.currentTarget.querySelector<HTMLElement>(selector)?.focus();
    }
    const request = await task.run("Reading the log", read);
    if (request) onRead(request);
  }

  return (
    <View
      title="Confirm the series"
      intro={namesOf(sources)}
      onBack={task.isRunning ? undefined : onBack}
    >
      {error && <Notice intent="error">{error}</Notice>}
      {!error && !inspection && <Hint>Looking at the files…</Hint>}
      <form className={useFormStyles().form} noValidate onSubmit={submit}>
        {shown.map((question) => {
          const { path, text, choices } = question;
          const isPlace = path[0] === "series" && path[2] === "devices";
          return (
            <OpenQuestion
              key={idOf(path)}
              question={{ setting: idOf(path), text, choices }}
              answer={answerAt(answers, path)}
              problem={showsProblems && !isAnswered(question) ? "Choose one." : undefined}
              onChange={(value) => (isPlace ? place : answer)(path, value)}
            />
          );
        })}
        {inspection && (
          <>
            <Fields fields={required} showsProblems={showsProblems} onAnswer={answer} />
            <Section title="Where the series go">
              <Facts facts={placesOf(series, site)} isStacked />
            </Section>
          </>
        )}
        <div>
          {assumptions.length > 0 && (
            <Folded title={`Assumed (${assumptions.length})`}>
              {assumptions.map(({ text }) => (
                <div key={text}>{text}</div>
              ))}
            </Folded>
          )}
          <SiteSettings {...{ site, series, answers }} onAnswer={answer} onReplace={setAnswers} />
        </div>
        <Actions>
          <Button
            type="submit"
            appearance="primary"
            disabledFocusable={task.isRunning || !inspection}
          >
            Read the log
          </Button>
        </Actions>
      </form>
      <TaskStatus task={task} />
    </View>
  );
}
