/** The sheets and tables of format 1, and how they are found in a workbook. */
import { InputError } from "../../../src/errors";
import { isFormula } from "../../description";
import type { Naming } from "../../naming";
import type { SheetSnapshot, Snapshot } from "../../snapshot";
import { kindOf } from "./known";

export interface TableSpec {
  /** Default: the title of its section. */
  readonly key?: string;
  readonly kind: "table" | "list";
  /** The keys of its typed columns by the start of their headings. The others are calculated. */
  readonly typed?: Readonly<Record<string, string>>;
  /** What tells its rows apart; without one, their position. */
  readonly items?: "hours" | "labels" | "values" | "days";
  /** It has no formulas of its own, and ends where those that read it say. */
  readonly endsAsRead?: boolean;
}

const TITLES: Readonly<Record<string, RegExp>> = {
  Summary: /^(ACM0008|AMS-III|CBM seeps)/,
  Applicability: /^Applicability$/,
  Parameters: /^Parameters$/,
  Inputs: /^Yearly inputs$/,
  Calculation: /^Calculation$/,
  Checks: /^Checks$/,
  Wells: /^Wells$/,
  Panels: /^Coal to be mined$/,
  Zones: /^Zones of influence$/,
  Decline: /^Decline of the/,
  "Mine readings": /^Readings at the/,
  "Thermal history": /^Thermal demand before/,
  "Thermal demand": /^Thermal demand (day|month)/,
  "Free flow": /^Free flow before/,
  Grid: /^Power plants of/,
  Investment: /^Investment analysis$/,
  Flare: /^Flaring, /,
  "Flare inputs": /^Flare: inputs$/,
  "Flare meters": /^Flare: calibrations$/,
  "Flare hours": /^Flare, hour by hour$/,
  "Flare months": /^Flare, month by month$/,
  "Oxidiser meters": /^Oxidiser: calibrations$/,
  "Oxidiser hours": /^Oxidiser, hour by hour$/,
  "Oxidiser months": /^Oxidiser, month by month$/,
};

const list = (key: string | undefined, typed: TableSpec["typed"]): TableSpec => ({
  key,
  kind: "list",
  typed,
});

/** By the first heading, after the sheet's key where that is needed. */
export const TABLES: Readonly<Record<string, TableSpec | undefined>> = {
  Year: { kind: "table", items: "values" },
  Month: { kind: "table", items: "labels" },
  "Year of\noperation": { kind: "table", items: "labels" },
  Point: { kind: "table" },
  "Hour starting": {
    ...{ key: "hour", kind: "table", items: "hours" },
    typed: {
      "Logged\n": "minutes_logged",
      "Gas flow": "flow",
      "Methane\n(by": "ch4",
      "With flame": "minutes_flame",
      "Above 500": "minutes_hot",
      "Maker's": "within_limits",
      "Exhaust O₂": "exhaust_o2",
      "Exhaust CH₄\n(mg": "exhaust_ch4",
      "Exhaust CH₄\n(by": "exhaust_share",
      "Share of methane": "flame_share",
      "Share sent": "limits_share",
      "Measured efficiency": "measured",
    },
  },
  "Due on": list(undefined, {
    Due: "due",
    Calibrated: "done",
    Permitted: "permitted",
    Measured: "measured",
    Instrument: "certificate",
  }),
  "Measured on": {
    ...list(undefined, { Measured: "day", "Methane in": "exhaust", "Methane sent": "sent" }),
    endsAsRead: true,
  },
  Well: list("name", {
    Well: "name",
    Mine: "mine",
    Easting: "x",
    Northing: "y",
    Coal: "thickness",
    "Of it": "destressed",
    "Gas\ncontent": "gasContent",
    "Gas before": "before",
    "Run before": "daysBefore",
    "Year mining": "reached",
    "Year mined": "minedThrough",
  }),
  Panel: {
    ...list("name", { Panel: "name", Easting: "x", Northing: "y", Year: "year" }),
    endsAsRead: true,
  },
  "First day": list(undefined, { First: "first", Last: "last" }),
  "Date and time": {
    ...list("time", { Date: "time", Barometric: "pressure", Methane: "flow" }),
    endsAsRead: true,
  },
  Unit: {
    ...list("name", {
      Unit: "name",
      Net: "generation",
      Emission: "factor",
      First: "started",
      "Low-cost": "mustRun",
      Registered: "cdm",
    }),
    endsAsRead: true,
  },
  Reading: {
    ...{ key: "reading", kind: "list", endsAsRead: true },
    typed: { Mean: "flow", Methane: "methane", Date: "remark" },
  },
  "Thermal history|Month": {
    ...{ key: "month", kind: "table", items: "labels" },
    typed: { 5: "year0", 4: "year1", 3: "year2", 2: "year3", 1: "year4" },
  },
  ...Object.fromEntries(
    ["Day", "From"].map((heading) => {
      const typed = {
        Extracted: "extracted",
        "To power": "ELEC",
        "To new": "HEAT",
        "To the": "FL",
      };
      return [heading, { key: "from", kind: "table", items: "days", typed }];
    }),
  ),
};

const HEAD_ROWS = 4;
/** A sheet shows within its first rows which others it works with. */
const LINKING_ROWS = 200;

function formulasOf(sheet: SheetSnapshot): string {
  const rows = Array.from({ length: Math.min(sheet.rows, LINKING_ROWS) }, (_, row) =>
    Array.from({ length: sheet.columns }, (_, column) => sheet.content(row, column)),
  );
  return rows.flatMap((cells) => cells.filter(isFormula).map(({ formula }) => formula)).join();
}

const mentions = (formulas: string, { name }: SheetSnapshot): boolean =>
  formulas.includes(`'${name.replaceAll("'", "''")}'!`) ||
  formulas
    .split(`${name}!`)
    .slice(0, -1)
    .some((before) => !/[\p{L}\p{N}_.]$/u.test(before));

/**
 * By their keys. A sheet that was renamed is known by its title, and by the formulas that link it to
 * the others. `named` holds the formulas of the template's defined names.
 */
export function sheetsOf(
  snapshot: Snapshot,
  naming: Naming,
  named: string,
): Map<string, SheetSnapshot> {
  const found = new Map<string, SheetSnapshot>();
  const head = (sheet: SheetSnapshot): string[] =>
    Array.from({ length: HEAD_ROWS }, (_, row) => `${sheet.content(row, 0)}`);
  const titled = (key: string): SheetSnapshot[] =>
    snapshot.sheets.filter((sheet) => head(sheet).some((text) => TITLES[key].test(text)));
  for (const key of Object.keys(TITLES)) {
    const sheet = snapshot.sheets.find(({ name }) => name === naming.sheet(key));
    if (sheet && head(sheet).some((text) => kindOf(key, text) === "note")) found.set(key, sheet);
  }
  for (let count = -1; count < found.size;) {
    count = found.size;
    const sheets = [...found.values()];
    const formulas = [named, ...sheets.map(formulasOf)].join();
    for (const key of Object.keys(TITLES).filter((one) => !found.has(one))) {
      const candidates = titled(key).filter((sheet) => !sheets.includes(sheet));
      const read = candidates.filter((sheet) => mentions(formulas, sheet));
      // No other sheet reads a sheet of months.
      const reading = candidates.filter(
        (sheet) => key.endsWith("months") && sheets.some((one) => mentions(formulasOf(sheet), one)),
      );
      const [sheet, other] = read.length > 0 ? read : reading;
      if (other) {
        throw new InputError(
          `${sheet.name} and ${other.name} could both be the template's sheet. Give the right one ` +
            `its name ${naming.sheet(key)} back, and update again.`,
        );
      }
      if (sheet) found.set(key, sheet);
    }
  }
  return found;
}
