/** Finds a unit in a heading, a row of units, a cell or the user's own words. */
import { CHANNELS, type Unit } from "../channels";
import type { Channel } from "../settings";

const MAX_REMEMBERED = 4096;

/** A heading is asked about dozens of times. */
function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const known = new Map<string, Result>();
  return (text) => {
    if (known.size > MAX_REMEMBERED) known.clear();
    if (!known.has(text)) known.set(text, work(text));
    return known.get(text) as Result;
  };
}

/** Lower case, with no accents or look-alike signs, and with the words of a tag apart. */
export const plainWords = remembering((text) =>
  text
    .replace(/Â(?=[°º³])/g, "")
    .replace(/[º˚]/g, "°")
    .normalize("NFKD")
    .replace(/(?<=[a-z])\p{M}/giu, "")
    .normalize("NFC")
    .replace(/(?<=[a-z]{3})(?=[A-Z])/g, " ")
    .toLowerCase()
    .replaceAll("ł", "l")
    .replaceAll("ß", "ss")
    .replace(/[\s_]+/g, " ")
    .trim(),
);

/** Other languages' and loggers' spellings, as those that `NAMES` knows. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/\^|\*\*/g, ""],
  [/(\bk|(?<=[([])k )(?=[nsa]?m3|scf)/g, "1000 "],
  [/\b(mm?)cf(?=[hd]?\b|\/)/g, "$1scf"],
  // What is left of m³ after a code page that has no ³, or that is not known here.
  [/m[?\P{ASCII}]{1,3}(?=\/)/gu, "m3"],
  [/м[?\ufffd](?=\/)/g, "м3"],
  [/(?<!\p{L})(н|ст)?\.? ?(?:м3|куб\.? ?м|м\.? ?куб\.?)/gu, " $1m3"],
  [/нm3|标方|标准?立方米|m3 ?\(?n\)?(?![a-z])/g, " nm3"],
  [/стm3|\bstd\.? ?m3/g, "sm3"],
  [/立方米|\bcbm(?=\/)/g, " m3"],
  [/\bbm3/g, "am3"],
  [/\b([nsa]?)cm([hd])\b/g, "$1m3/$2"],
  [/\b([sa]?)ft3/g, "$1cf"],
  [/\/ ?(ч(ас)?|год|godz|std|hora|小时|时)(?!\p{L})/gu, "/h"],
  [/\/ ?(мин|хв|分钟|分)(?!\p{L})/gu, "/min"],
  [/\/ ?(с|сек|秒)(?!\p{L})/gu, "/s"],
  [/\/ ?(сут(ки)?|доб[ау]?|dob[ae]|tag|dia|天|日)(?!\p{L})/gu, "/d"],
  [/(m3|cf|\bl) ?(?:\/|per|p)? ?(h|min|s|d)(?:r|ours?|utes?|ec(?:ond)?|ay)?(?:-1)?\b/g, "$1/$2"],
  [/cf\/(m|h|d)(in)?/g, "cf$1"],
  [/\b(deg(rees?)?|grad|град)\.? ?/g, "°"],
  [/° ?с|celsius|摄氏度/g, "°c"],
  [/fahrenheit/g, "°f"],
  [/kelvin/g, "°k"],
  [/\b(per ?cent(age)?|pct|pcnt|perc|prozent|proc)\b/g, "%"],
  [/\bfrac\b|\b0 ?- ?1\b|\b(m3\/m3|mol\/mol)\b/g, "fraction"],
  [/\b(pp[mb])v\b/g, "$1"],
  [/мг\/ ?m3|mg ?(\/|per)? ?n?m3/g, "mg/m3"],
  [/кпа|千帕/g, " kpa"],
  [/гпа|百帕/g, " hpa"],
  [/мпа|兆帕/g, " mpa"],
  [/мбар|\bmb\b|millibars?/g, "mbar"],
  [/(?<!\p{L})бар(?!\p{L})/gu, "bar"],
  [/(?<!\p{L})па(?!\p{L})/gu, "pa"],
  [/мм\.? ?рт\.? ?ст|\btorr\b/g, "mmhg"],
  [/\b(mm|in) ?(?:h2o|wc|wg|ws)\b/g, "$1h2o"],
  [/\b(mm|in) hg\b/g, "$1hg"],
  [/\b(kpa|mbar|bar|psi) ?\(?([ga])\b/g, "$1$2"],
  [/квт|千瓦/g, " kw"],
  [/мвт|兆瓦/g, " mw"],
  [/гкал/g, "gcal"],
  [/\b([km]w) ?[·*.-]?(h|ч|год|时)(?!\p{L})/gu, "$1h"],
  [/\b([km]wh?)(e|el|th?)\b/g, "$1"],
  [/\b(kg|t)(?: ?ch4)? ?\/ ?(h|min|s|d)(?:r|our|ay)?\b/g, "$1/$2"],
];

/** With one of these beside it, a known unit is some other unit. */
const QUALIFIER = new RegExp(
  [
    // A scale in words.
    /\b(hundreds?|thousands?|lakhs?|crores?|kilo|tsd|tys|mil(es)?|factor|faktor)\b|тыс|тис(?!к)|millions?|mio|млн|[万千亿]|百(?!分)|, ?k\)/,
    // A scale in figures, after a sign or before the unit.
    /[x×*/] ?(10|0[.,]0*1)|\b(10+\d?|1[.,']0+|000s?|0[.,]0*1) ?([nsa]?m3|[sa]?cf|pp[mb])|\b0[.,]0*1 ?[%°]/,
    // A per cent of something other than the volume.
    /\b(lel|uel|ueg|dgw|lie|wt|gew|w\/w|m\/m|fs|air.?free)\b|нкпр|нкмп|% ?(by |of )?(mass|weight|range|span|full)|\b(mass\w*|weight|ma)[ .-]*%/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

export const unitWords = remembering((text) =>
  SPELLINGS.reduce((words, [from, to]) => words.replace(from, to), plainWords(text)),
);

/** A scale that stands before a volume. After one, "x1000" could mean either way round. */
const SCALES = (
  [
    [String.raw`\b(thousands?( of)?|tsd|tys|miles de|1[, ]?000|10e?3|1?e3)|тыс|тис|千`, 1e3],
    [String.raw`\b(10[, ]?000|10e?4|1e4)|万`, 1e4],
    [String.raw`\b(millions?( of)?|mio|mln|10e?6|1?e6)|млн`, 1e6],
  ] as const
).map(([words, times]) => ({
  pattern: new RegExp(String.raw`(?:${words})\.? *(?=[nsa]?(m3|cf))`),
  times,
}));

const unscaled = remembering((text) => {
  const words = unitWords(text).replace(/(?<![a-z])[x×](?=10\S* ?[nsa]?m3)/, " ");
  const scale = SCALES.find(({ pattern }) => pattern.test(words));
  return { words: scale ? words.replace(scale.pattern, " ") : words, times: scale?.times ?? 1 };
});

/** The text puts a scale before a volume, as "1000 m³/h" does. */
export const hasScale = (text: string): boolean => unscaled(text).times !== 1;

/** A scale or a basis, as in "% LEL" or "m³/h x1000", under which no known unit holds. */
export const isQualified = (text: string): boolean => QUALIFIER.test(unscaled(text).words);

/** It may name a unit that is not known here, such as "(mA)" or "g/m³". */
export const hintsAtUnit = (text: string): boolean =>
  isQualified(text) || /[([/%‰]|\b(ma|m?v|raw|counts)\b/.test(plainWords(text));

/** A bare letter is a unit only at the end: "Temp (C)", but not "Type K probe". */
const DEGREES = new Map(
  ["c", "f", "k"].map((letter) => [
    letter,
    new RegExp(`° ?${letter}\\b|(?<![a-z0-9°])o?${letter}[)\\]]?$`),
  ]),
);
const WITHIN_A_NAME = /[a-z0-9/]/;

function holdsName(words: string, unit: Unit): boolean {
  const name = plainWords(unit.name.toLowerCase());
  const degrees = DEGREES.get(name.replace("°", ""));
  if (degrees) return degrees.test(words);
  for (let at = words.indexOf(name); at >= 0; at = words.indexOf(name, at + 1)) {
    const around = words.charAt(at - 1) + words.charAt(at + name.length);
    if (name === "%" || !WITHIN_A_NAME.test(around)) return true;
  }
  return false;
}

const unitsIn = remembering(() => new Map<Channel, Unit | undefined>());

/** The one unit of the channel that the text names. */
export function unitIn(text: string, channel: Channel): Unit | undefined {
  const units = unitsIn(text);
  if (!units.has(channel)) units.set(channel, findUnit(text, channel));
  return units.get(channel);
}

function findUnit(text: string, channel: Channel): Unit | undefined {
  const { words, times } = unscaled(text);
  if (QUALIFIER.test(words)) return undefined;
  const named = CHANNELS[channel].units.filter((unit) => holdsName(words, unit));
  // "Methane fraction (%)" is in per cent.
  const units = named.length > 1 ? named.filter(({ name }) => name !== "fraction") : named;
  if (units.length !== 1) return undefined;
  const [unit] = units;
  return times === 1 ? unit : { ...unit, name: `${times} ${unit.name}`, scale: unit.scale * times };
}

const KINDS_OF_UNIT = [
  "methaneFlow",
  "totaliser",
  "exhaustCh4",
  "temperature",
  "gasPressure",
  "heat",
] as const;

/** The text is a unit and little else. */
export function isUnit(text: string): boolean {
  const rest = unscaled(text)
    .words.replace(/[\s()[\].-]+|vol|abs|v\/v|(@|\bat\b).*/g, " ")
    .trim();
  return (
    !/\s|ch4/.test(rest.replace("° ", "°")) &&
    KINDS_OF_UNIT.some((channel) => unitIn(text, channel))
  );
}
