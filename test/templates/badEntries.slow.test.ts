/** Each input in turn gets what a hurried user might leave or paste in it, past its validation. */
import { TEMPLATES } from "../../templates";
import { cellsOf, covers } from "./support/cells";
import { scaffold, type Scaffold } from "./support/scaffold";

const ALL_USES = ["FL", "ELEC", "HEAT", "GAS"];
const ALL_OWN = ["electricity", "heat", "fuel"];
const MONITORED = { purpose: "monitoring", hourly: false, end: "2027-01-31" };

const WORKBOOKS = [
  [
    "acm0008-v08",
    {
      ...{ sources: ["CMM", "VAM", "CBM", "openCast", "AMM"], uses: ALL_USES, decline: "rank" },
      ...{ displaced: ["power", "heat", "gas", "vehicle"], ownEnergy: ["electricity", "fuel"] },
      ...{ baselineUse: true, ventingRules: true, heatDemand: true },
    },
  ],
  ["acm0008-v08", { ...MONITORED, sources: ["VAM", "CBM"], wellMeters: "pooled" }],
  ["acm0008-v08", { sources: ["AMM"], initialFlow: true, displaced: [], ownEnergy: [] }],
  [
    "acm0008-v05",
    {
      ...{ sources: ["CMM", "PMM", "VAM"], uses: ALL_USES, nmhc: true, baselineUse: true },
      ...{ displaced: ["power", "heat", "vehicle"], ownEnergy: ALL_OWN, replacedPower: "both" },
      ...{ thermalDemand: "monthly", moreCoal: true },
    },
  ],
  ["acm0008-v05", { ...MONITORED, thermalDemand: "throughput" }],
  [
    "ams-iii-w",
    {
      ...{ displaced: ["power", "cooling"], transferred: true, gridFactor: "calculated" },
      ...{ investment: true, assessmentYears: 2 },
    },
  ],
  ["cbm-seeps", { uses: ALL_USES, displaced: ["heat", "gas"], baselineUse: true }],
] as const;

/** The columns of Wells that may stay empty: earlier gas, and the two years of mining. */
const MAY_BE_BLANK = /before the first day|^Year min/;

/** Every input of the three main sheets, and elsewhere the first filled cell of each column. */
function entriesOf({ description }: Scaffold) {
  return description.sheets.flatMap((sheet) => {
    const cells = cellsOf(sheet);
    const seen = new Set<number>();
    return cells.flatMap(({ address, row, column, content, role }) => {
      // The checklist holds back no claim.
      if (sheet.name === "Applicability" && role === "optional") return [];
      const rule = sheet.validations.find(({ range }) => covers(range, row, column))?.rule;
      const isList = !["Applicability", "Parameters", "Inputs"].includes(sheet.name);
      if (!rule || content === null || (isList && seen.has(column))) return [];
      seen.add(column);
      const heading = cells.find((one) => one.role === "heading" && one.column === column);
      const wrong: (string | number | null)[] = ["n/a"];
      if (!(sheet.name === "Wells" && MAY_BE_BLANK.test(`${heading?.content}`))) wrong.push(null);
      if (rule.kind !== "list" && rule.min >= 0) {
        // Under a date's least value lies a bare year.
        wrong.push(rule.min > 2200 ? 2024 : -1);
        if (rule.max !== undefined) wrong.push(rule.max * 90);
      }
      return [{ address, content, wrong }];
    });
  });
}

test.each(WORKBOOKS)("%s (%#) claims nothing while any one entry is bad", async (id, answers) => {
  const template = TEMPLATES.find((one) => one.id === id)!;
  const workbook = await scaffold(template, { ...answers, years: 1, example: true });
  const { book, claim } = workbook;
  const entries = entriesOf(workbook);
  expect([typeof claim, entries.length > 10]).toEqual(["number", true]);
  const faults = entries.flatMap(({ address, content, wrong }) => {
    // A row of a table names its fault, which may be a failure.
    const held = /^(Wells|Decline)/.test(address) ? /^(incomplete|FAILED)$/ : /^incomplete$/;
    const found = wrong.flatMap((entry) => {
      book.set(address, entry);
      const error = book.errors().at(0)?.address;
      const isHeld = held.test(`${workbook.claim}`) && !error;
      return isHeld ? [] : [`${entry} in ${address}: ${workbook.claim} ${error ?? ""}`];
    });
    book.set(address, content);
    return found;
  });
  expect(faults).toEqual([]);
  expect(workbook.claim).toBe(claim);
});
