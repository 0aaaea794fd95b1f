/** The questions that settle which of the flare tool's rules apply. */
import { OPEN_EFFICIENCY, WITHIN_SPEC_EFFICIENCY } from "../../src/flare/hourlyEfficiency";
import { minuteEfficiency, type FlareOption } from "../../src/flare/minuteEfficiency";
import type { Answers, Field } from "../questions";

export type FlareSetup =
  | { readonly tool: "v01"; readonly option: "open" | "default" | "measured" }
  | { readonly tool: "v04"; readonly option: FlareOption; readonly lowHeight: boolean };

/** They are asked only where `when` holds. */
export function flareQuestions(when: (answers: Answers) => boolean = () => true): Field[] {
  const isEnclosed = (answers: Answers): boolean => when(answers) && answers.flareType !== "open";
  const isEnclosedV04 = (answers: Answers): boolean =>
    isEnclosed(answers) && answers.flareTool === "v04";
  return [
    {
      id: "flareTool",
      label: "Version of the flare tool",
      kind: "one",
      choices: [
        { value: "v01", label: "01: efficiency by the hour" },
        { value: "v04", label: "04: by the minute, summed to hours" },
      ],
      initial: "v01",
      when,
    },
    {
      id: "flareType",
      label: "Flare type",
      kind: "one",
      choices: [
        { value: "enclosed", label: "Enclosed" },
        { value: "open", label: "Open" },
      ],
      initial: "enclosed",
      when,
    },
    {
      id: "flareEfficiency",
      label: "Flare efficiency",
      kind: "one",
      choices: [
        { value: "default", label: "The tool's default" },
        { value: "measured", label: "Measured in the exhaust" },
      ],
      initial: "default",
      when: isEnclosed,
    },
    {
      id: "flareMeasuring",
      label: "How often it is measured",
      kind: "one",
      choices: [
        { value: "B.1", label: "Twice a year or more (option B.1)" },
        { value: "B.2", label: "Every minute (option B.2)" },
      ],
      initial: "B.2",
      when: (answers) => isEnclosedV04(answers) && answers.flareEfficiency === "measured",
    },
    {
      id: "flareLowHeight",
      label: "Low-height flare",
      hint: "Its enclosure is 2 to 10 times as high as it is wide. It loses 10 points of efficiency.",
      kind: "yesNo",
      initial: true,
      when: isEnclosedV04,
    },
  ];
}

export function flareSetup(answers: Answers): FlareSetup {
  const isOpen = answers.flareType === "open";
  const isMeasured = answers.flareEfficiency === "measured";
  if (answers.flareTool !== "v04") {
    return { tool: "v01", option: isOpen ? "open" : isMeasured ? "measured" : "default" };
  }
  if (isOpen) return { tool: "v04", option: "open", lowHeight: false };
  const measuring = answers.flareMeasuring === "B.1" ? "B.1" : "B.2";
  return {
    tool: "v04",
    option: isMeasured ? measuring : "A",
    lowHeight: answers.flareLowHeight === true,
  };
}

/** The efficiency of a faultless hour, which no figure for this flare can exceed. */
export function mostEfficiency(setup: FlareSetup): number {
  if (setup.tool === "v04") {
    return minuteEfficiency(setup, { flame: true, withinSpec: true, measured: 1 });
  }
  return { open: OPEN_EFFICIENCY, default: WITHIN_SPEC_EFFICIENCY, measured: 1 }[setup.option];
}
