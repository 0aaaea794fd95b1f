/** A device is known by its name, so the user says which earlier device a new name stands for. */
import { InputError } from "../../src/errors";
import { givenRows, type Answers, type Field, type Question } from "../questions";
import { prefixOf } from "../site/names";
import { DEVICES } from "../site/questions";
import type { Found } from "./found";

const FORMER_NAME = "formerName";
/** A workbook that keeps hourly readings has these without listing them. */
const UNLISTED = ["Flare", "Oxidiser"];

const namesIn = (answers: Answers): string[] =>
  givenRows(answers.devices).map(({ name }) => `${name}`.trim());

function devicesOf({ answers, map }: Found): string[] {
  return [
    ...new Set([...namesIn(answers), ...UNLISTED.filter((one) => map.keyed(`${one} hours`))]),
  ];
}

/** The list of devices gains a field, which is asked only of a name that is new. */
export function withFormerName(question: Question, found: Found): Question {
  const names = devicesOf(found);
  if (question.id !== DEVICES.id || question.kind !== "rows" || names.length === 0) return question;
  const field: Field = {
    id: FORMER_NAME,
    kind: "one",
    label: "Its earlier name, if you rename it",
    choices: [
      { value: "", label: "None: it is a new device" },
      ...names.map((name) => ({ value: name, label: name })),
    ],
    initial: "",
    when: ({ name }) => !names.includes(`${name}`.trim()),
  };
  const [first, ...others] = question.fields;
  const next: typeof question.next = (...given) => ({
    ...question.next?.(...given),
    [FORMER_NAME]: "",
  });
  return { ...question, fields: [first, field, ...others], next };
}

export class Renames {
  /** From the earlier name to the new one. */
  readonly devices = new Map<string, string>();
  /** The answers without the earlier names, which hold for one update only. */
  readonly answers: Answers;
  /** Each earlier name and prefix, the longest first, with what it becomes. */
  private readonly words: (readonly [string, string])[];

  constructor(found: Found, given: Answers) {
    const [earlier, present] = [devicesOf(found), namesIn(given)];
    const rows = givenRows(given.devices).map(({ [FORMER_NAME]: former, ...row }, index) => {
      const name = present[index];
      if (!former || former === name) return row;
      const refuse = (why: string): never => {
        throw new InputError(`Device "${name}" cannot take the place of "${former}": ${why}`);
      };
      if (!earlier.includes(`${former}`)) refuse("the workbook has no such device.");
      if (this.devices.has(`${former}`)) refuse("another device does so. Choose one of them.");
      if (earlier.includes(name) || present.includes(`${former}`)) {
        refuse("a name cannot pass from one device to another in one update. Update twice.");
      }
      this.devices.set(`${former}`, name);
      return row;
    });
    this.answers = "devices" in given ? { ...given, devices: rows } : given;
    this.words = earlier
      .map((name) => [name, this.devices.get(name) ?? name] as const)
      .sort(([a], [b]) => b.length - a.length);
  }

  /** "Engine_1_flow" starts with its device's prefix. */
  definedName(name: string): string {
    const words = this.words.find(([old]) => name.startsWith(`${prefixOf(old)}_`));
    return words ? prefixOf(words[1]) + name.slice(prefixOf(words[0]).length) : name;
  }

  /** A key starts with its device's name, as "Engine 1 hours", or holds it as "Eff_ELEC,Engine_1,y". */
  key(key: string): string {
    if (this.devices.size === 0) return key;
    const leading = this.words.find(
      ([old]) => key.startsWith(old) && /^($|[ :])/.test(key.slice(old.length)),
    );
    if (leading) return leading[1] + key.slice(leading[0].length);
    const inner = this.words.find(([old]) => key.includes(`,${prefixOf(old)},`));
    return inner ? key.replace(`,${prefixOf(inner[0])},`, `,${prefixOf(inner[1])},`) : key;
  }
}
