/** The figures by which the user judges an update. */
import type { Stored } from "../../xlsx/values";
import { CLAIM_NAME, RESULTS_NAME, VERDICT_NAME } from "../frame";
import { valuesOfName } from "../record/names";
import type { Snapshot } from "../snapshot";
import type { Found } from "./found";
import type { Claims } from "./plan";

type Subject = Pick<Found, "template" | "naming">;

const REDUCTIONS_COLUMN = 5;
const METHODOLOGY = {
  label: "Emission reductions, tCO2e",
  totalLabel: "Claim",
  names: [CLAIM_NAME, VERDICT_NAME, RESULTS_NAME],
};
const FLARE = {
  label: "Project emissions from flaring, tCO2e",
  totalLabel: "PE_flare",
  names: ["Flare_PE", "Flare_verdict"],
};

const kindOf = ({ template }: Subject): typeof FLARE =>
  template.id === "flare" ? FLARE : METHODOLOGY;

function figureOf(value: Stored): number | string {
  if (typeof value === "number" || typeof value === "string") return value;
  return (typeof value === "object" && value?.basicValue) || "not calculated";
}

/** The defined names that `claimsOf` reads. */
export function claimNames(found: Subject): string[] {
  return kindOf(found).names.map((base) => found.naming.name(base));
}

export function claimsOf(
  found: Subject,
  read: (name: string) => readonly (readonly Stored[])[] | undefined,
): Claims {
  const { label, totalLabel } = kindOf(found);
  const [total, verdict, results = []] = claimNames(found).map((name) => read(name));
  const years = results.flatMap(([year, ...rest]) =>
    typeof year === "number" ? [{ year, figure: figureOf(rest[REDUCTIONS_COLUMN - 1]) }] : [],
  );
  return {
    ...{ label, totalLabel, years },
    total: figureOf(total?.[0][0]),
    verdict: String(figureOf(verdict?.[0][0])),
  };
}

export function claimsIn(snapshot: Snapshot, found: Subject): Claims {
  return claimsOf(found, (name) => valuesOfName(snapshot, name));
}

export interface ClaimRow {
  readonly label: string;
  readonly before: string;
  readonly after: string;
  readonly isChanged: boolean;
}

/** A row for each year of either, and one for the total. */
export function claimRows(before: Claims, after: Claims): ClaimRow[] {
  const shown = (figure: number | string | undefined): string =>
    typeof figure === "number"
      ? figure.toLocaleString("en", { maximumFractionDigits: 1 })
      : (figure ?? "none");
  const row = (label: string, figures: (number | string | undefined)[]): ClaimRow => {
    const [was, is] = figures.map(shown);
    return { label, before: was, after: is, isChanged: was !== is };
  };
  const both = [before, after];
  const years = [...new Set(both.flatMap((one) => one.years.map(({ year }) => year)))].sort();
  const inYear = (year: number): ClaimRow =>
    row(
      `${year}`,
      both.map((one) => one.years.find((some) => some.year === year)?.figure),
    );
  return [
    ...years.map(inYear),
    row(
      after.totalLabel,
      both.map(({ total }) => total),
    ),
  ];
}
