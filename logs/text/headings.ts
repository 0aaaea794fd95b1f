/** What headings mean, in English, German, Spanish, Polish, Russian, Ukrainian and Chinese. */
import { isRate } from "../channels";
import type { Channel, LogKind } from "../settings";
import { plainWords, unitIn } from "./unitNames";

/** Patterns over `plainWords`. */
const WORDS = {
  time: /date|time|stamp|\bts\b|\bhour\b|\bday\b|period|epoch|datum|zeit|stunde|fecha|hora|\bdata\b|czas|godzin|дата|врем|час|日期|时间|时刻|日時|時刻|時間|시간|일시/,
  start: /\b(start|begin|from|von|inicio|desde|od)|poczat|начал|почат|开始/,
  end: /\b(end|ending|to|until|ende|bis|fin|hasta|do)\b|koniec|конец|оконч|кінець|结束/,
  flow: /flow|\bfv ?rg|durchfluss|volumenstrom|gasmenge|caudal|flujo|przeplyw|strumien|wydatek|расход|дебит|поток|витрат|дебіт|流量|混量|风量|纯量|유량/,
  volume: /volume|menge|objetosc|ilosc|объ[её]м|об.?[єе]м|气量|体积/,
  total:
    /total|cumul|accum|counter|\b(tot|sum|num|mtd|ytd|index)\b|meter reading|zahler|zaehler|summe|acumul|contador|licznik|suma|сч[её]тчик|накоп|сумм|нарастающ|лічильник|累计|累积/,
  methane: /ch ?4|[сc][нh]4|methan|metan|метан|甲烷|纯|メタン|메탄/,
  pure: /\bpure|\brein|\bpur[oa]\b|czyst|чист|纯|100 ?%/,
  concentration: /\bconc|konzentration|stezenie|концентрац|浓度|濃度/,
  oxygen: /(?<![a-z])o2|oxygen|sauerstoff|oxigeno|\btlen|кислород|кисень|кисню|氧[气含浓量]/,
  otherGas:
    /(?<![a-z])(co2?|n2|h2s?|nox)\b|carbon|氧化碳|\bair\b|luft|\baire\b|powietrz|воздух|повітр|空气|water|wasser|agua|wod[ay]|вод[аыи]|水|steam|propane|pilot|\boil\b/,
  temperature: /temp|thermo|\b(t|tc|tflare|teg)\b|темп|温度|炉温|溫度|온도/,
  pressure:
    /press|va[ck]uum|suction|druck|presion|vacio|cisnienie|давлен|разр[ея]ж|вакуум|тиск|розрідж|压/,
  barometer:
    /baro|atmos|ambient|air ?press|luftdruck|umgebung|otoczenia|атмосф|баро|大气|气压|环境/,
  exhaust:
    /exhaust|flue|stack|outlet|\b(out|fg|eg)\b|abgas|austritt|escape|salida|humos|spalin|wylot|выхлоп|дымов|уходящ|выход|вихлоп|димов|вих[іо]д|烟气|排气|排烟|尾气|出口/,
  burning:
    /combust|chamber|burn|furnace|\bbed\b|brenn|camara|komor|spalani|горени|сгоран|камер|горінн|згорян|燃烧|炉/,
  flame: /flame|flamme|llama|plomien|пламе|пламя|полум|火焰/,
  flare: /flare|fackel|antorcha|pochodni|факел|火炬/,
  engine:
    /engine|genset|generator|\b(chp|eng|gen)(?![a-z])|motor|bhkw|silnik|двигат|двигун|发电|发动|机组/,
  boiler: /boiler|kessel|caldera|ko[ct]i?o?l|кот[её]?л|锅炉/,
  vam: /oxidi[sz]er|\b(rto|vam)(?![a-z])/,
  opposite:
    /\b(no|not|off|low|kein|keine|aus|sin|brak|bez)\b(?!\.? ?\d)|нет|отсут|погас|немає|无|熄/,
  running: /running|\brun\b|\bon\b|operating|betrieb|marcha|prac[ay]|работ|робот|运行/,
  supply:
    /gas|inlet|\bin\b|pipe|\bline\b|eintritt|entrada|\bgaz|wlot|газ|вход|вхід|瓦斯|气体|管道|进口|入口/,
  elsewhere:
    /trap|arrest|bearing|cabinet|\b(room|hall)\b|leak|\b(maschinen)?raum|panel|blower|pump|ambient|outside|dew|cool|aussen|umgebung|otoczenia|окруж|环境|diff|\bdp\b|压差/,
  power: /power|output|\bload\b|leistung|potencia|\bmoc\b|мощност|потужн|功率/,
  energy: /energ|electric|generat(ed|ion)|strom|энерг|енерг|电量/,
  exported: /export|\bsold\b|to grid|einspeis|eksport|oddan|экспорт|отпуск|експорт|上网|外送/,
  imported:
    /import|purchas|from grid|consum|own use|auxiliar|parasitic|bezug|verbrauch|pobran|pobor|импорт|потреб|імпорт|спожив|下网|用电/,
  heat: /heat|thermal|warme|thermisch|calor|termic|ciepl|тепл|热|[km]wh?[ _]?th\b/,
  normal:
    /norm|standard|\bstd\b|corrected|\b(ntp|stp)\b|i\. ?n\.|estandar|н\. ?у\.|норм|станд|привед|标况|标准/,
  actual:
    /actual|working|\b(un|non.?|not )(corrected|compensated|normali[sz]ed)|unkorrigiert|\b(line|meter|pipe|process|flowing) conditions|\bi\. ?b\.|operating|betriebs|\breal\b(?!.?time)(?<!tiempo real)|rzeczyw|robocz|рабоч|факт|робоч|工况/,
  /** As part of a unit. Standard conditions, unlike normal ones, differ by country. */
  standard:
    /\b[ns]tp\b|(\/[hd]|\/min|\/[чc]).*(standard|\bstd\b|estandar|станд|(?<!\p{L})ст?\. ?у\.)/u,
  /** The temperature to which a meter corrects, as a column of its own. */
  reference: /\b(ref(erence)?|base|standard) temp|\bt ?ref\b|(bezugs|referenz|norm)temp/,
  wet: /\b(wet|humid|moist|feucht|humedo|wilgotn)|влажн|волог|湿/,
  dry: /\b(dry|dried|trocken|seco|such[ya])|сух|干基/,
  gauge:
    /gauge|\bgage|\brel(ativ\w*)?\b|\(g\)|uberdruck|manometric|nadcisn|избыт|изб\.|надлиш|表压/,
  vacuum:
    /vacuum|suction|depression|negative|vakuum|unterdruck|vacio|succion|depresion|podcisn|depresj|разр[ея]ж|вакуум|розрідж|负压|真空/,
  absolute: /\babs|\(a\)|bezwzgl|абс|绝对|绝压/,
  mass: /\bkg|\bt\/[hd]|\blbs?\b|кг/,
  quality:
    /^(qual|qlty|sts)$|qualit[yae]|kvalit|kalite|\b(etat|stato|durum)\b|trang thai|品[質质]|품질|상태|status|\bstate\b|validity|\b(valid|good|flags?|qc|qf|stan)\b|dataintegrity|zustand|calidad|estado|jakosc|качеств|статус|состояни|якість|(?<!\p{L})стан(?!\p{L})|质量(?!流)|状态|状態/u,
  /** A column that is 0, false or blank while all is well. */
  trouble:
    /questionable|substituted|invalid|(\b(fault|alarm[as]?|error|failure|cal|calibrati(on|ng)|maintenance|simulat(ed|ion)|fehler|storung|kalibrierung|wartung|fallo|awaria)|авари[яї]|ошибка|неисправность|калибровка|тревога|故障|报警|标定|校准)( (code|flag|active|mode))?$/,
  mode: /(\b(mode|modo|tryb)|modus|betriebsart|режим|模式)$/,
  remark:
    /^(remarks?|comments?|notes?|annotations?|bemerkung(en)?|kommentar|observaciones|uwagi|примечани[ея]|примітк[аи]|备注)$/,
  value:
    /^(var|real|float|int|raw|tag|process|avg|average)? ?(value ?y?|val|reading|(mess)?wert|valor|wartosc|значени[ея]|значення|数?值)$/,
  tag: /^(tag|var|variable|point|item|signal|channel|sensor|parameter|param|metric|measurement|pi ?point)? ?(name|path|id)?$|^(messstelle|kanal|etiqueta|zmienna|тег|параметр|测点|位号|点名)/,
  device:
    /^(device|unit|meter|asset|equipment|machine|plant|station|location|site|source|well|gerat|anlage|equipo|urzadzenie|устройство|объект|установка|пристрій|设备)[ .]*(id|no|nr|name|number|#|名称|编号)?\.?$/,
  unit: /(\b|eng ?|engineering)(units?|uom|eu)\b|einheit|unidad|jednostk|ед\.? ?изм|единиц|одиниц|单位/,
  notAReading:
    /set ?point|\b(sp|min|max|sd|id)\b|[a-z\d] std$|minim|maxim|\b(peak|highest|lowest|hi|lo|maks)\b|spitze|макс|миним|мінім|最[大小高低]|forecast|co2.?eq?\b|.\(sum\)$|\b(design|nominal|rated|capacity|yesterday|previous)\b|limit|alarm|(?<!de)fault|fail|\btrip|error|loss|uncert|source|quality|valve|target|sollwert|storung|уставк|авари|设定|报警/,
};
export type Word = keyof typeof WORDS;

export function says(heading: string, word: Word): boolean {
  return WORDS[word].test(plainWords(heading));
}

/** The heading in plain words, less those of the given kinds. */
export function withoutWords(heading: string, ...words: Word[]): string {
  return words.reduce((text, word) => text.replace(WORDS[word], " "), plainWords(heading));
}

/** How many kinds of known word the text holds. A degree sign counts as one. */
export function countKnownWords(text: string): number {
  const words = plainWords(text);
  return [...Object.values(WORDS), /° ?[cfс]/].filter((pattern) => pattern.test(words)).length;
}

/** A row of headings names quantities; a row of groups or of units names few. */
export function namesQuantity(cell: string): boolean {
  const quantities: Word[] = ["time", "flow", "total", "methane", "temperature", "pressure"];
  return quantities.some((word) => says(cell, word));
}

const PLANTS: readonly string[] = ["flare", "engine", "boiler", "vam", "tag", "device", "unit"];
const FILLING = /^(avg|average|mean|inst|fuel|mine|cmm|raw|net|gross|active|rate|hourly|daily)$/;

/** A word that tells what is measured, and not on which device. */
export function isQuantityWord(word: string): boolean {
  const plain = plainWords(word);
  return (
    FILLING.test(plain) ||
    Object.entries(WORDS).some(([name, pattern]) => !PLANTS.includes(name) && pattern.test(plain))
  );
}

interface Clues {
  /** The heading holds one of these words. */
  readonly has: (...words: Word[]) => boolean;
  readonly hasUnitOf: (channel: Channel) => boolean;
  readonly hasRateUnit: boolean;
  /** The heading names the plant that this kind of log is of. */
  readonly isOwn: boolean;
  readonly kind: LogKind;
}

/** 0 for no; more for a likelier column. Columns that tie are put to the user. */
const score = (isCandidate: boolean, ...merits: boolean[]): number =>
  isCandidate ? 1 + merits.filter(Boolean).length : 0;

const isCount = ({ has, hasUnitOf, hasRateUnit }: Clues): boolean =>
  !hasRateUnit &&
  (hasUnitOf("totaliser") || has("total")) &&
  !hasUnitOf("heat") &&
  !has("otherGas", "time", "power", "energy");
const isElectric = ({ has, hasUnitOf }: Clues): boolean => hasUnitOf("power") && !has("elsewhere");
const isShare = ({ has, hasUnitOf }: Clues): boolean =>
  !hasUnitOf("flow") &&
  !hasUnitOf("methaneFlow") &&
  !has("flow", "total", "temperature", "pressure", "mass");
const isTemperature = ({ has, hasUnitOf }: Clues): boolean =>
  (has("temperature") || hasUnitOf("temperature")) &&
  !hasUnitOf("flow") &&
  !has("elsewhere", "otherGas", "reference");
const isPressure = ({ has, hasUnitOf }: Clues): boolean =>
  (has("pressure", "barometer") || hasUnitOf("gasPressure")) &&
  !hasUnitOf("flow") &&
  !hasUnitOf("temperature");

const RULES: Record<Channel, (clues: Clues) => number> = {
  flow: ({ has, hasRateUnit, hasUnitOf, isOwn, kind }) =>
    score(
      (hasRateUnit || (has("flow", "volume") && !has("total", "temperature", "pressure"))) &&
        !has("methane", "pure", "mass", "exhaust") &&
        !hasUnitOf("ch4") &&
        (kind === "vam" || !has("otherGas")),
      hasRateUnit || has("flow"),
      isOwn,
    ),
  ch4: (clues) =>
    score(
      isShare(clues) &&
        !clues.has("exhaust", "elsewhere") &&
        (clues.has("methane") || (clues.has("concentration") && !clues.has("oxygen", "otherGas"))),
      clues.isOwn,
    ),
  temperature: (clues) => {
    const isHot = clues.has("exhaust", "burning", "flame");
    const isCandidate = isTemperature(clues) && (isHot || !clues.has("supply"));
    return score(isCandidate, isHot || clues.isOwn, clues.has("temperature"));
  },
  flame: ({ has, isOwn, kind }) =>
    score(
      !has("temperature", "elsewhere", "exhaust", "otherGas", "opposite") &&
        (has("flame") || (kind !== "flare" && has("running", "quality"))),
      isOwn,
    ),
  totaliser: (clues) =>
    score(isCount(clues) && !clues.has("methane", "mass"), clues.hasUnitOf("totaliser")),
  methaneTotaliser: (clues) => score(isCount(clues) && clues.has("methane") && !clues.has("mass")),
  gasTemperature: (clues) =>
    score(
      isTemperature(clues) &&
        clues.has("temperature", "supply") &&
        !clues.has("exhaust", "burning", "flame"),
      clues.has("supply"),
    ),
  gasPressure: (clues) =>
    score(
      isPressure(clues) && !clues.has("barometer", "elsewhere", "otherGas", "exhaust"),
      clues.has("supply"),
    ),
  barometricPressure: (clues) =>
    score(
      isPressure(clues) &&
        !clues.has("temperature") &&
        (clues.has("barometer") || (clues.kind === "barometric" && !clues.has("supply"))),
      clues.has("barometer"),
    ),
  exhaustO2: (clues) => score(clues.has("oxygen") && clues.has("exhaust") && isShare(clues)),
  exhaustCh4: (clues) => score(clues.has("methane") && clues.has("exhaust") && isShare(clues)),
  power: (clues) => score(isElectric(clues), clues.has("power", "energy")),
  exportedPower: (clues) => score(isElectric(clues) && clues.has("exported") && !clues.has("heat")),
  importedPower: (clues) =>
    score(isElectric(clues) && clues.has("imported") && !clues.has("heat", "supply")),
  heat: ({ has, hasUnitOf, kind }) =>
    score(
      hasUnitOf("heat") &&
        !has("supply", "methane") &&
        (has("heat") || !hasUnitOf("power") || (kind === "boiler" && !has("imported"))),
    ),
  methaneFlow: ({ has, hasUnitOf, isOwn }) =>
    score(
      has("methane") &&
        !has("exhaust") &&
        // "Flow at 50% CH4" is neither the gas nor its methane.
        (!hasUnitOf("ch4") || has("pure")) &&
        (hasUnitOf("methaneFlow") || (has("flow") && !has("total") && !hasUnitOf("totaliser"))),
      isOwn,
    ),
};

/** Phrases that hold a known word but do not mean it. */
const FALSE_FRIENDS = new RegExp(
  [
    // No minimum: "m³/min", "15 min".
    /(\/|per|m3|ft3|\b(1|5|10|15|30|60)-?) ?min\b/,
    // No inlet: "in °C", "in the flare".
    /\bin (?=°|deg|grad|%|vol|[kn]?m3|k\b|(the )?flare)/,
    // No opposite: "on/off", "0 = off".
    /\/ ?(off|aus|no)\b|\b0 ?= ?\S+/,
    // Neither methane nor air: mine gas as a methane-air mixture.
    /methane.air|metanowo.?powietrzn|метано-?(воздушн|повітрян)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** How well a heading, with the unit written under it, fits each channel. */
export function fitOf(heading: string, under: string, kind: LogKind): (channel: Channel) => number {
  // "Nm3/h CH4" under "Flow" says what flows.
  const own = says(under, "methane") ? `${heading} ${under}` : heading;
  const words = plainWords(own).replace(FALSE_FRIENDS, "");
  const has = (...list: Word[]): boolean => list.some((word) => WORDS[word].test(words));
  const unitOf = (channel: Channel): ReturnType<typeof unitIn> =>
    unitIn(under, channel) ?? unitIn(heading, channel);
  const clues: Clues = {
    has,
    hasUnitOf: (channel) => unitOf(channel) !== undefined,
    hasRateUnit: isRate(unitOf("flow")),
    isOwn: (kind === "flare" || kind === "engine" || kind === "boiler") && has(kind),
    kind,
  };
  const isOthers = (["flare", "engine", "boiler"] as const).some((plant) => has(plant));
  const isForeign = isOthers && !clues.isOwn && kind !== "flow";
  return (channel) => (has("notAReading") || isForeign ? 0 : RULES[channel](clues));
}
