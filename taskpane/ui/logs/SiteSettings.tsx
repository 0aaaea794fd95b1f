/** What the user can change about a site's logs without being asked. */
import { Button } from "@fluentui/react-components";
import { useRef, useState, type ReactNode } from "react";
import {
  CHANNELS,
  siteAnswersIn,
  type AnswerPath,
  type SiteAnswers,
  type SiteSeries,
} from "../../../logs";
import { NOWHERE } from "../../../templates/logs/mapping";
import { answerFacts, answersJson } from "../../../templates/logs/savedAnswers";
import type { WorkbookSite } from "../../../templates/logs/sitePlan";
import type { Choice } from "../../../templates/template";
import { workbookName } from "../../excel";
import { Actions, Hint, SavedNotice, saveFile, TaskStatus, useTask } from "../common";
import { QuestionField } from "../templates/QuestionField";
import { Facts, Folded, Picker } from "./controls";
import { UNSET } from "./settings";
import { answerAt, deviceFields, formFields, seriesFields, type SiteField } from "./siteFields";

export type OnAnswer = (path: AnswerPath, value: unknown) => void;

interface FieldsProps {
  readonly fields: readonly SiteField[];
  readonly showsProblems?: boolean;
  readonly onAnswer: OnAnswer;
}

export function Fields({ fields, showsProblems = true, onAnswer }: FieldsProps): ReactNode {
  return fields.map(({ question, path, answer, problem }) => (
    <QuestionField
      key={question.id}
      question={question}
      answer={answer}
      problem={showsProblems ? problem : undefined}
      onChange={(value) => onAnswer(path, value)}
    />
  ));
}

const named = (items: readonly { name: string }[]): Choice[] =>
  items.map(({ name }) => ({ value: name, label: name }));

interface Props {
  readonly site: WorkbookSite;
  readonly series: readonly SiteSeries[];
  readonly answers: SiteAnswers;
  readonly onAnswer: OnAnswer;
  readonly onReplace: (answers: SiteAnswers) => void;
}

function SeriesSettings({ site, series, answers, onAnswer }: Props): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const { name, quantity, unit, devices, examples } =
    series.find((one) => one.name === chosen) ?? series[0];
  const at = (key: string): AnswerPath => ["series", name, key];
  const said = answerAt(answers, at("devices"));
  const units = quantity ? CHANNELS[quantity].units : [];
  return (
    <>
      <Picker label="Series" value={name} choices={named(series)} onChange={setChosen} />
      <Hint>It starts with: {examples.join("; ")}</Hint>
      <Picker
        label="It measures"
        value={String(answerAt(answers, at("quantity")) ?? UNSET)}
        choices={[
          { value: UNSET, label: "What its heading says" },
          ...Object.entries(CHANNELS).map(([value, { label }]) => ({ value, label })),
          { value: NOWHERE, label: "Nothing that is needed" },
        ]}
        onChange={(value) => onAnswer(at("quantity"), value)}
      />
      {units.length > 0 && (
        <Picker
          label="Its unit, where a file does not say"
          value={String(answerAt(answers, at("unit")) ?? UNSET)}
          choices={[{ value: UNSET, label: `As read: ${unit ?? "not known"}` }, ...named(units)]}
          onChange={(value) => onAnswer(at("unit"), value)}
        />
      )}
      <QuestionField
        question={{
          id: "goesTo",
          label: "It goes to",
          kind: "several",
          choices: named(site.targets),
          initial: [],
        }}
        answer={(Array.isArray(said) ? said : devices).filter((one) => one !== NOWHERE)}
        onChange={(value) => onAnswer(at("devices"), String(value) === "" ? [NOWHERE] : value)}
      />
      <Fields key={name} fields={seriesFields(answers, name)} onAnswer={onAnswer} />
    </>
  );
}

function MoreSettings({ site, answers, onAnswer }: Props): ReactNode {
  const [device, setDevice] = useState(site.targets[0].name);
  return (
    <>
      <Fields fields={formFields(answers)} onAnswer={onAnswer} />
      <Picker
        label="For the device"
        value={device}
        choices={named(site.targets)}
        onChange={setDevice}
      />
      <Fields fields={deviceFields(answers, device)} onAnswer={onAnswer} />
    </>
  );
}

function SavedAnswers({ site, answers, onReplace }: Props): ReactNode {
  const task = useTask();
  const picker = useRef<HTMLInputElement>(null);
  const [saved, setSaved] = useState<string>();
  function save(): void {
    const name = `${workbookName()} logs.json`;
    saveFile(name, answersJson(answers), "application/json");
    setSaved(name);
  }
  function load(input: HTMLInputElement): void {
    const file = input.files?.[0];
    input.value = "";
    if (!file) return;
    void task.run("Reading the answers", async () =>
      onReplace(siteAnswersIn(await file.text(), file.name)),
    );
  }
  return (
    <>
      <Hint>
        {site.kept
          ? "The import saves these in the workbook, so that the next one asks nothing again."
          : "This workbook can keep them only after an update. Until then, save them as a file."}
      </Hint>
      <Facts facts={answerFacts(answers)} isStacked />
      <input
        ref={picker}
        type="file"
        accept=".json"
        hidden
        onChange={(event) => load(event.currentTarget)}
      />
      <Actions>
        <Button onClick={save}>Save as a file</Button>
        <Button onClick={() => picker.current?.click()}>Open a file</Button>
        <Button onClick={() => onReplace({})}>Answer afresh</Button>
      </Actions>
      {saved && <SavedNotice name={saved}>Give it to firedamp import with --answers.</SavedNotice>}
      <TaskStatus task={task} />
    </>
  );
}

export function SiteSettings(props: Props): ReactNode {
  return (
    <div>
      {props.series.length > 0 && (
        <Folded title="Change a series">
          <SeriesSettings {...props} />
        </Folded>
      )}
      <Folded title="More settings">
        <MoreSettings {...props} />
      </Folded>
      <Folded title="Your answers">
        <SavedAnswers {...props} />
      </Folded>
    </div>
  );
}
