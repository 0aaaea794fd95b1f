/** The answers that a workbook of format 1 was made with, from the rows and sheets that it has. */
import { calendarDate, isoDate, serialOf } from "../../../src/dates";
import { OPEN_EFFICIENCY } from "../../../src/flare/hourlyEfficiency";
import type { Stored } from "../../../xlsx/values";
import { isFormula } from "../../description";
import type { Answer, Answers } from "../../questions";
import { hourIn } from "../../record/keys";
import type { Band } from "../../record/layout";
import type { BookMap } from "../../record/map";
import { referencesIn } from "../../record/references";
import type { SheetSnapshot } from "../../snapshot";

/** Undefined where the sheets do not tell. */
export type Guess = Record<string, Answer | undefined>;

const SPARE_WELLS = 4;

/** What stands on a workbook's sheets. */
export class Evidence {
  /** The first text of each of the template's rows, with where it stands. */
  private readonly rows = new Map<string, { sheet: SheetSnapshot; band: Band }[]>();

  constructor(
    readonly map: BookMap,
    readonly sheets: ReadonlyMap<string, SheetSnapshot>,
  ) {
    for (const [key, sheet] of sheets) {
      for (const band of map.keyed(key)?.layout.bands ?? []) {
        const text = `${sheet.content(band.row, map.keyed(key)?.layout.columns[0] ?? 0)}`;
        if (band.kind === "row")
          this.rows.set(text, [...(this.rows.get(text) ?? []), { sheet, band }]);
      }
    }
  }

  /** Whether a row has one of the symbols. */
  has(...symbols: string[]): boolean {
    return symbols.some((symbol) => this.rows.has(symbol));
  }

  says(pattern: RegExp): boolean {
    return [...this.rows.keys()].some((text) => pattern.test(text));
  }

  isTyped(symbol: string): boolean {
    return !!this.rows
      .get(symbol)
      ?.some(({ band }) => band.slots.some(({ key }) => key === "source"));
  }

  valuesOf(symbol: string): Stored[] {
    const rows = this.rows.get(symbol) ?? [];
    return rows.flatMap(({ sheet, band }) =>
      band.slots.map(({ column }) => sheet.value(band.row, column)),
    );
  }

  /** The symbols of the rows that a calculated row reads. */
  readBy(symbol: string): string[] {
    const [{ sheet, band } = {}] = this.rows.get(symbol) ?? [];
    const content = band && sheet?.content(band.row, band.slots.at(-1)?.column ?? 0);
    if (!sheet || !isFormula(content)) return [];
    return referencesIn(content.formula).flatMap(
      ({ sheet: name = sheet.name, corners }) =>
        this.map.named(name)?.bandAt(corners[0].row ?? 0)?.key ?? [],
    );
  }

  /** A sheet's first table. */
  table(sheet: string): Band | undefined {
    return this.map.keyed(sheet)?.layout.bands.find(({ kind }) => kind !== "row");
  }

  hasColumn(sheet: string, key: string): boolean {
    return !!this.table(sheet)?.slots.some((slot) => slot.key === key);
  }
}

const those = (tests: Record<string, boolean>): string[] =>
  Object.keys(tests).filter((key) => tests[key]);

function flareAnswers(seen: Evidence): Guess {
  const has = (key: string): boolean => seen.hasColumn("Flare hours", key);
  const hasCampaigns = seen.says(/^Efficiency campaigns/);
  return {
    flareTool: has("flame_share") || has("limits_share") ? "v04" : "v01",
    flareType: has("minutes_flame") || has("flame_share") ? "open" : "enclosed",
    flareEfficiency: has("exhaust_o2") || has("measured") || hasCampaigns ? "measured" : "default",
    ...((has("measured") || hasCampaigns) && { flareMeasuring: hasCampaigns ? "B.1" : "B.2" }),
    ...(has("limits_share") && { flareLowHeight: seen.says(/less 10 points for low height/) }),
  };
}

function flarePeriod(seen: Evidence): Guess {
  const hours = seen.table("Flare hours")?.items?.flatMap((item) => hourIn(item ?? "") ?? []) ?? [];
  if (hours.length === 0) return { span: "days", start: undefined, end: undefined };
  const [first, last] = [Math.min, Math.max].map((pick) =>
    Math.floor(hours.reduce((a, b) => pick(a, b))),
  );
  const { year } = calendarDate(first);
  const isYear = first === serialOf(year, 1, 1) && last === serialOf(year, 12, 31);
  return isYear
    ? { span: "year", year }
    : { span: "days", start: isoDate(first), end: isoDate(last) };
}

/** A typed efficiency shows the type only if no open flare could have it. */
function flareTypeOf(printed: number | undefined, typed: readonly Stored[]): string | undefined {
  if (printed !== undefined) return printed > OPEN_EFFICIENCY ? "enclosed" : "open";
  const isHigher = typed.some((value) => typeof value === "number" && value > OPEN_EFFICIENCY);
  return isHigher ? "enclosed" : undefined;
}

function plantAnswers(seen: Evidence, defaultOf: (symbol: string) => number | undefined): Guess {
  const sent = (use: string): boolean => seen.has(`MM_${use},y`, `MMES_${use},y`, `CM_${use},y`);
  const displaced = those({
    power: seen.has("EG_use,ELEC,y", "GEN_y", "EG_ELEC,PJ,y"),
    heat: seen.has("EG_use,HEAT,y", "HEAT_y", "EG_HEAT,PJ,y"),
    gas: seen.has("EG_use,GAS,y", "GAS_y"),
    vehicle: seen.has("EG_use,VE,y", "VFUEL_y"),
    cooling: seen.has("ABS_y"),
  });
  const isCaptive = (symbol: string): boolean => seen.readBy(symbol).includes("EF_captive,y");
  const uses = ["FL", "ELEC", "HEAT", "GAS"].filter(sent);
  const cashFlows = seen.table("Investment");
  return {
    ...(uses.length > 0 && { uses }),
    displaced,
    ownEnergy: those({
      electricity: seen.has("EC_PJ,y", "CONS_ELEC,PJ"),
      heat: seen.has("CONS_HEAT,PJ"),
      fuel: seen.has("FC_y", "CONS_FossFuel,PJ"),
    }),
    replacedPower: seen.has("s_grid") ? "both" : isCaptive("EF_ELEC,y") ? "captive" : "grid",
    ownPower: isCaptive("CEF_ELEC") ? "captive" : "grid",
    gridFactor: seen.sheets.has("Grid") ? "calculated" : "published",
    hourly: seen.sheets.has("Flare hours") || seen.sheets.has("Oxidiser hours"),
    flareType: flareTypeOf(defaultOf("Eff_FL,y"), seen.valuesOf("Eff_FL,y")),
    ...(seen.sheets.has("Flare hours") && flareAnswers(seen)),
    investment: seen.sheets.has("Investment"),
    ...(cashFlows && { assessmentYears: (cashFlows.items?.filter(Boolean).length ?? 1) - 1 }),
  };
}

function sourceAnswers(seen: Evidence): Guess {
  const [wells, history] = [seen.table("Wells"), seen.sheets.has("Thermal history")];
  const basis = seen.sheets.has("Mine readings")
    ? "measured"
    : seen.has("Coal_rank")
      ? "rank"
      : "published";
  const records = seen.hasColumn("Thermal history", "Day") ? "daily" : "monthly";
  const readings = seen.table("Free flow")?.rows;
  return {
    sources: those({
      CMM: seen.has("CMM_PJ,y"),
      PMM: seen.has("PMM_PJ,y"),
      VAM: seen.has("VAM_PJ,y"),
      CBM: seen.hasColumn("Wells", "minedThrough"),
      openCast: seen.has("Concession_start"),
      AMM: seen.has("AMM_PJ,y"),
    }),
    ...(wells && {
      wells: Math.max(1, wells.rows - SPARE_WELLS),
      wellMeters: seen.hasColumn("Wells", "daysBefore") ? "pooled" : "own",
    }),
    ...(seen.has("AMM_PJ,y") && { decline: basis }),
    recentClosure: seen.says(/divide the unbroken record/),
    initialFlow: basis === "measured" && seen.isTyped("AMM_s"),
    baselineUse: seen.has("MT_BL,est,y", "CMB_y") || seen.says(/^(CMM|PMM|CBM|VAM)_BL,y$/),
    ventingRules: seen.has("Discount_y"),
    heatDemand: seen.has("TH_hist"),
    nmhc: seen.has("PC_NMHC,y", "PC_NMHC,VAM,y"),
    thermalDemand: history ? records : seen.says(/^The data allow neither/) ? "throughput" : "none",
    heatFirst: seen.says(/^The law has the local demand for heat met/),
    uncasedWells: seen.has("Discount_uncased"),
    moreCoal: seen.has("Discount_coal"),
    transferred: seen.has("LE_transfer,y"),
    metering: readings !== undefined,
    ...(readings && { readings }),
  };
}

/** Some are for questions that the template does not ask. The first and the last day are not among them. */
export function answersFrom(
  seen: Evidence,
  isFlare: boolean,
  defaultOf: (symbol: string) => number | undefined,
): Partial<Answers> {
  const example = seen.says(/^Made-up example/);
  if (isFlare) return { ...flarePeriod(seen), ...flareAnswers(seen), example };
  return {
    purpose: seen.has("ER_claimed") ? "monitoring" : "estimate",
    ...{ start: undefined, end: undefined, years: undefined },
    ...sourceAnswers(seen),
    ...plantAnswers(seen, defaultOf),
    example,
  };
}
