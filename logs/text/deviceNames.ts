/** The device that a heading, a tag or a sheet's name speaks of. */
import type { LogKind } from "../settings";
import { isQuantityWord, says } from "./headings";

export interface DeviceName {
  readonly name: string;
  readonly kind?: LogKind;
  /** It is surely one device among others, as "Engine 3" is and "Flare" or "FT101" need not be. */
  readonly isCertain: boolean;
  /** The other words before a numbered plant, as "Pit A" in "Pit A engine 1 flow". */
  readonly prefix?: string;
}

const KINDS = ["flare", "engine", "boiler", "vam"] as const;
export const kindIn = (text: string): LogKind | undefined => KINDS.find((kind) => says(text, kind));

/** A word and its number or letter. A temperature's T or a step's "15 min" is neither. */
const NUMBERED =
  /(\p{L}+)(?: ?(?:no|nr|#|№|-)? ?0*(\d{1,3}[a-d]?)| ([a-f]|[befg]\d{1,2}|i{1,3}|iv))(?![\p{L}\d]| ?min)/giu;
/** Beside a plant's number, one of these is part of its name. */
const SIDE = /^((north|south)(-?(east|west))?|east|west|nord|süd|ost|norte|sur|oeste)$/i;
const NUMBER_FIRST = /(\d{1,3}) ?[#号] ?(火炬|发电机组?|机组|发动机|锅炉)/;
const TRAILING_NUMBER = /^(?!(ch4|c?o2|n2|[nsa]?m3|ft3)$)[a-z]{0,3}\d{1,2}$/i;

/** The words of a tag apart, and no unit. */
function spaced(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/^\[\w+\]|[([][^)\]]*([/%°]|m3|\b[km]wh?\b)[^)\]]*[)\]]/gi, " ")
    .replace(/(?<=\p{Ll}|\d)(?=\p{Lu}\p{Ll}|CH4)/gu, " ")
    .replace(/(?<=\d)(?=\p{Script=Han})(?!号)/gu, " ")
    .replace(/[\s_.,:;/\\()[\]]+/g, " ")
    .trim();
}

/** One spelling for ENGINE, engine and Engine. Short capitals, as CHP, stay. */
const titled = (word: string): string =>
  /^(chp|bhkw|rto|vam|\p{L}{0,3}-?\d.*)$/iu.test(word)
    ? word.toUpperCase()
    : word.slice(0, 1).toUpperCase() + word.slice(1).toLowerCase();

/** A kind of plant with its number, anywhere in the text. */
export function numberedDeviceIn(text: string): DeviceName | undefined {
  const words = spaced(text).replace(/(?<=\p{L}) (no|nr) ?(?=\d)/giu, " ");
  const first = NUMBER_FIRST.exec(words);
  if (first) return { name: `${first[1]}#${first[2]}`, kind: kindIn(first[2]), isCertain: true };
  for (const match of words.matchAll(NUMBERED)) {
    const [whole, word, number, letter] = match;
    const kind = kindIn(word);
    // "Fackeltemperatur 2" is a flare's second thermometer.
    const isPlant = kind ? !isQuantityWord(word) : /^(unit|offtake|line|well)$/i.test(word);
    if (!isPlant) continue;
    const before = words.slice(0, match.index).match(/[\p{L}\d][\p{L}\d-]*(?<!-)/gu) ?? [];
    const after = /\p{L}+/u.exec(words.slice(match.index + whole.length))?.[0];
    const side = [before.at(-1), after].find((one) => one && SIDE.test(one));
    const name = `${side ? titled(side) : ""} ${titled(word)} ${(number ?? letter).toUpperCase()}`;
    const prefix = before.filter(
      (one) => one !== side && !isQuantityWord(one) && !/^(to|of|for|at|the)$/i.test(one),
    );
    return {
      name: name.trim(),
      kind,
      isCertain: kind !== undefined,
      prefix: prefix.map(titled).join(" "),
    };
  }
  return undefined;
}

/** Failing a numbered plant: the words before the quantity, a kind of plant, or a last number. */
export function deviceIn(heading: string): DeviceName | undefined {
  const numbered = numberedDeviceIn(heading);
  if (numbered) return numbered;
  const words = spaced(heading).split(" ");
  const before = words.slice(0, Math.max(0, words.findIndex(isQuantityWord)));
  const last = words.length > 1 && TRAILING_NUMBER.test(words[words.length - 1]) ? words.pop() : "";
  const kind = kindIn(heading);
  const name = before.some((word) => /\p{L}/u.test(word))
    ? before
        .filter((word) => word !== "-")
        .map(titled)
        .join(" ")
    : (kind && titled(kind)) || last?.toUpperCase().replace(/^\d/, "Device $&");
  return name ? { name, kind, isCertain: false } : undefined;
}
