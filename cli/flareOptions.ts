/** The flags of `firedamp flare`, and the settings and rules that they stand for. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../src/errors";
import { FLARE_V01_GWP } from "../src/flare/emissions";
import { FLARE_TYPES } from "../src/flare/hourlyEfficiency";
import {
  CHANNELS,
  CHANNELS_OF,
  DATE_ORDERS,
  FLARE_TOOLS,
  type FlareRules,
  labelOf,
  type LogSettings,
  needsOf,
  NO_COLUMN,
  type SettingName,
  withSetting,
} from "../logs";

/** The flags that are no setting of the reader's, as commander hands them over. */
export interface FlareOptions extends FlareRules {
  readonly gwp?: number;
  readonly minTemperature?: number;
  readonly maxTemperature?: number;
  readonly minFlow?: number;
  readonly maxFlow?: number;
  readonly hours?: string;
  readonly inspect?: boolean;
  readonly json?: boolean;
}

function parseNumber(text: string): number {
  // No comma, which could mark decimals or thousands.
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a plain number, with a point for decimals.");
}

function parseShare(text: string): number {
  const share = text.endsWith("%") ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text);
  if (share >= 0 && share <= 1) return share;
  throw new InvalidArgumentError("Give 0% to 100% with its sign, or a fraction such as 0.99.");
}

const numeric = (flags: string, help: string): Option =>
  new Option(flags, help).argParser(parseNumber);
const oneOf = (flags: string, help: string, choices: readonly string[]): Option =>
  new Option(flags, help).choices(choices);
const kebab = (name: string): string =>
  name.replace(/[A-Z]/g, (upper) => `-${upper.toLowerCase()}`);

function ruleOptions(): Option[] {
  const limit = (flags: string, help: string): Option =>
    numeric(flags, `the manufacturer's ${help}`).conflicts("withinSpec");
  return [
    oneOf("--type <type>", "the kind of flare; required but for --inspect", FLARE_TYPES),
    oneOf("--tool <version>", "v01 rates each hour, v04 each reading", FLARE_TOOLS).default("v01"),
    numeric("--gwp <n>", `methane's GWP (default for v01: ${FLARE_V01_GWP}; v04 needs it)`),
    new Option("--within-spec", "declare that the manufacturer's specifications were kept"),
    limit("--min-temperature <°C>", "lowest temperature, checked on each reading"),
    limit("--max-temperature <°C>", "highest temperature"),
    limit("--min-flow <Nm³/h>", "lowest flow"),
    limit("--max-flow <Nm³/h>", "highest flow"),
    new Option("--measured", "take the efficiency from the exhaust's oxygen and methane"),
    new Option("--campaign-efficiency <share>", "v04 option B.1: the campaigns' mean, as 99.5%")
      .argParser(parseShare)
      .conflicts("measured"),
    new Option("--low-height", "v04: the enclosure is 2 to 10 times as high as it is wide"),
  ];
}

function outputOptions(): Option[] {
  return [
    new Option("--json", "print the result and the whole report as JSON"),
    new Option("--hours <out.csv>", "write the hours; a file of this name is replaced"),
    new Option("--inspect", "only show the columns, the first rows and any open question"),
  ];
}

type SettingOptions = [SettingName, Option][];

function formOptions(): SettingOptions {
  return [
    ["dateOrder", oneOf("--date-order <order>", "order of day, month and year", DATE_ORDERS)],
    [
      "stamp",
      oneOf("--stamp <end>", "the end of its interval that a timestamp marks", ["start", "end"]),
    ],
    ["stepSeconds", numeric("--step <seconds>", "the longest that one reading stands for")],
    ["decimalMark", oneOf("--decimal-mark <mark>", "settles 1,234 or 1.234", ["point", "comma"])],
    ["encoding", new Option("--encoding <name>", "such as windows-1250")],
    [
      "flowBasis",
      oneOf("--flow-basis <basis>", "corrected, or as in the pipe", ["reference", "actual"]),
    ],
    [
      "meterReferenceC",
      numeric("--meter-reference <°C>", "what the meter corrects its volumes to"),
    ],
    ["meterReferenceKPa", numeric("--meter-reference-pressure <kPa>", "and to what pressure")],
    ["waterPercent", numeric("--water <percent>", "vapour in a wet flow, if the sample is dried")],
    [
      "utcOffsetHours",
      numeric("--utc-offset <hours>", "the site's clock, for timestamps with a zone"),
    ],
    [
      "goodStatus",
      new Option("--good-status <list>", "statuses of a good reading, such as 0,Auto"),
    ],
    [
      "maxLeftOutPercent",
      numeric(
        "--max-left-out <percent>",
        "the share of rows or gas that may be left out (default: 5)",
      ),
    ],
    ["pressureBasis", oneOf("--pressure-basis <basis>", "of the gas", ["gauge", "absolute"])],
    ["ambientKPa", numeric("--ambient-pressure <kPa>", "of the air, for a gauge pressure")],
    ["flameAboveC", numeric("--flame-above <°C>", "with no flame column, what shows a flame")],
  ];
}

function columnOptions(): SettingOptions {
  return (["date", "time", ...CHANNELS_OF.flare] as const).flatMap((role): SettingOptions => {
    const column = new Option(`--${kebab(role)} <column>`, labelOf(role).toLowerCase());
    if (role === "date" || role === "time" || role === "flame")
      return [[`columns.${role}`, column]];
    const examples = CHANNELS[role].units.slice(0, 3).map(({ name }) => name.replace("³", "3"));
    const unit = new Option(`--${kebab(role)}-unit <unit>`, `such as ${examples.join(", ")}`);
    return [
      [`columns.${role}`, column],
      [`units.${role}`, unit],
    ];
  });
}

const SETTING_OPTIONS = new Map([...formOptions(), ...columnOptions()]);

export function addFlareOptions(command: Command): Command {
  const groups: [string, Option[]][] = [
    ["The flare:", ruleOptions()],
    ["Output:", outputOptions()],
    ["The log, where it does not say:", formOptions().map(([, option]) => option)],
    [
      `Columns, by heading or by number from 1 ("${NO_COLUMN}" for none):`,
      columnOptions().map(([, option]) => option),
    ],
  ];
  for (const [heading, options] of groups) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

export function flagOf(setting: SettingName): string {
  return SETTING_OPTIONS.get(setting)?.long ?? "";
}

function limitsOf(options: FlareOptions): LogSettings["limits"] {
  const limits = {
    minTemperatureC: options.minTemperature,
    maxTemperatureC: options.maxTemperature,
    minFlowM3PerHour: options.minFlow,
    maxFlowM3PerHour: options.maxFlow,
  };
  return Object.values(limits).some((limit) => limit !== undefined) ? limits : undefined;
}

export function settingsOf(options: FlareOptions): LogSettings {
  const given = new Map<string, unknown>(Object.entries(options));
  const unused = options.measured ? {} : { exhaustO2: NO_COLUMN, exhaustCh4: NO_COLUMN };
  let settings: LogSettings = {
    kind: "flare",
    needs: needsOf(options),
    columns: unused,
    limits: limitsOf(options),
    lowHeight: options.lowHeight,
  };
  for (const [setting, option] of SETTING_OPTIONS) {
    const value = given.get(option.attributeName());
    if (typeof value === "string" || typeof value === "number") {
      settings = withSetting(settings, setting, value);
    }
  }
  return settings;
}

/** Refuses flags that the chosen rules would pass over, and rules that lack what they need. */
export function checkRules(options: FlareOptions): void {
  const { tool, type, gwp, measured, campaignEfficiency, lowHeight, withinSpec } = options;
  const hasLimits = limitsOf(options) !== undefined;
  const isOfV04 = campaignEfficiency !== undefined || lowHeight;
  const refusals: [boolean | undefined, string][] = [
    [type === undefined, "The kind of flare is missing. Add --type open or --type enclosed."],
    [gwp !== undefined && gwp <= 0, `--gwp is ${gwp}. The IPCC's values are 21, 23, 25 and 28.`],
    [tool === "v04" && gwp === undefined, "Tool v04 needs the GWP of your period. Add --gwp."],
    [tool === "v01" && isOfV04, "--campaign-efficiency and --low-height need --tool v04."],
    [
      type === "open" && (measured || isOfV04 || hasLimits),
      "An open flare has only the default efficiency, and no manufacturer's specifications. Drop the flags that " +
        "set them, or use --type enclosed.",
    ],
    [
      tool === "v04" && type === "enclosed" && !withinSpec && !hasLimits,
      "Under tool v04 an enclosed flare is credited only within the manufacturer's specifications. Give them with " +
        "--min-temperature and the like, or declare with --within-spec that they were kept.",
    ],
  ];
  const refusal = refusals.find(([applies]) => applies);
  if (refusal) throw new InputError(refusal[1]);
}
