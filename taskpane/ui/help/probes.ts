/** What the self-test enters, and what it expects to read back. */
import { matchesExample, type FunctionEntry } from "../../../functions/catalogue";
import { loggedRefusal } from "../../../functions/errorLog";
import type { CellValue } from "../../excel";
import type { Content } from "../../../templates/description";

export interface Reading {
  /** The probe's cell and those that it may spill into. */
  readonly values: readonly (readonly CellValue[])[];
  readonly address: string;
}

export interface Probe {
  readonly title: string;
  readonly content: Content;
  readonly rows?: number;
  readonly columns?: number;
  readonly expected: string;
  readonly holds: (reading: Reading) => boolean;
  /** Excel is known to vary here, so the result is reported and fails nothing. */
  readonly mayVary?: boolean;
}

export const HOURS = 8760;
/** Where the probes' data stands. Hour n has n kg of methane, and an efficiency of n / 10,000. */
export const DATA = {
  methane: `A1:A${HOURS}`,
  efficiency: `B1:B${HOURS}`,
  /** 90%, then a blank. */
  withBlank: "C1:C2",
  blank: "C2",
  error: "C3",
};

const SUM = (HOURS * (HOURS + 1)) / 2;
const SUM_OF_SQUARES = (SUM * (2 * HOURS + 1)) / 3;
const TONNES_CO2E_PER_KG = 21 / 1000;

function gives(title: string, formula: string, value: number, tolerance = value * 1e-9): Probe {
  return {
    title,
    content: { formula },
    expected: String(Number(value.toPrecision(12))),
    holds: ({ values }) => matchesExample(values[0][0], { value, tolerance }),
  };
}

function refuses(title: string, formula: string, words: string): Probe {
  return {
    title,
    content: { formula },
    expected: `#VALUE! with a message that has "${words}"`,
    holds: ({ values, address }) =>
      values[0][0] === "#VALUE!" && !!loggedRefusal(address, "FLARE_PEHOURLY")?.includes(words),
  };
}

function staysText(text: string): Probe {
  const holds = ({ values }: Reading): boolean => values[0][0] === text;
  return { title: `The text ${text} stays text`, content: text, expected: text, holds };
}

/** What Microsoft's reference leaves open. `name` is a defined name for the methane. */
export function platformProbes(name: string): Probe[] {
  const { methane, efficiency, withBlank, blank, error } = DATA;
  return [
    gives("The prefix ACM", "=ACM.RADIUS(876000,40,12)", 20.3701, 5e-5),
    gives("The prefix AMM", "=AMM.DECLINE(20000,2.380952,1.5624,3.5)", 1613.479, 5e-4),
    gives("The prefix FLARE", "=FLARE.PEHOURLY(1000,0.9)", 2.1),
    gives("A blank in a range", `=FLARE.PEHOURLY(500,${withBlank})`, 11.55),
    gives("An argument left out", '=FLARE.EFFICIENCY("enclosed",60,,0.98)', 0.98),
    gives("A formula copied down", `=SUM(${efficiency})`, SUM / 10_000),
    gives("8,760 rows in one call", `=FLARE.PEHOURLY(${methane},0)`, SUM * TONNES_CO2E_PER_KG),
    gives("A defined name", `=FLARE.PEHOURLY(${name},0)`, SUM * TONNES_CO2E_PER_KG),
    gives("8,760 rows returned", `=SUM(FLARE.METHANE(${methane},0.5))`, SUM * 0.5 * 0.716),
    {
      title: "A result spills",
      content: { formula: '=FLARE.EFFICIENCY("open",{60;0;60})' },
      rows: 3,
      expected: "0.5,0,0.5",
      holds: ({ values }) => String(values) === "0.5,0,0.5",
    },
    refuses("An error's message", "=FLARE.PEHOURLY(500,90)", "90%"),
    refuses("An error cell as an argument", `=FLARE.PEHOURLY(${error},0.9)`, "methane_kg_h"),
    refuses("A blank cell takes no default", `=FLARE.PEHOURLY(500,0.9,${blank})`, "gwp"),
    ...["=1+1", "007", "1-2"].map(staysText),
    {
      ...gives(
        "17,520 cells in one call",
        `=FLARE.PEHOURLY(${methane},${efficiency})`,
        (SUM - SUM_OF_SQUARES / 10_000) * TONNES_CO2E_PER_KG,
      ),
      mayVary: true,
    },
  ];
}

export function exampleProbes(catalogue: readonly FunctionEntry[]): Probe[] {
  return catalogue.flatMap(({ examples }) =>
    examples.map(({ formula, result, expected }) => ({
      title: formula,
      content: { formula },
      rows: expected.length,
      columns: expected[0].length,
      expected: result,
      holds: ({ values }: Reading) =>
        expected.every((line, row) =>
          line.every((cell, column) => matchesExample(values[row][column], cell)),
        ),
    })),
  );
}
