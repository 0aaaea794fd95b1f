/**
 * The calculated columns of a sheet of readings. They work through a span at a time: a row, or a
 * day of 24 hours. A year of an engine's hours so takes 3,000 formulas, and no call.
 */
import {
  amount,
  f,
  joined,
  percent,
  signed,
  type Expression,
  type Kind,
  type Ref,
  type Refs,
  type Term,
} from "../kit";
import { readsVolume, type Device, type Line, type Output } from "./devices";
import {
  conditionReadings,
  efficiencyReadings,
  gasReadings,
  loggedReading,
  massCall,
  outputReading,
  runReading,
} from "./readings";
import { meterOf, type Instrument, type Register } from "./register";

/** The same rows of every column. */
export type Rows = Refs<string>;

export interface Derived extends Kind {
  readonly key: string;
  readonly heading: string;
  /** One formula for each row, for each span, or one call for many rows. */
  readonly per: "row" | "span" | "call";
  readonly formula: (rows: Rows) => Expression;
}

export interface Conditions {
  readonly reference: Ref;
  readonly density: Ref;
}

/** The key of a device's own column. The first device's needs no name, as it is often the only one. */
export const ownKey = (line: Line, device: Device, key: string): string =>
  device === line[0] ? key : `${device.name}: ${key}`;

export const ownHeading = (line: Line, device: Device, heading: string): string =>
  line.length > 1 ? `${device.name}\n${heading.replace("\n", " ")}` : heading;

/** The sum over the rows of the product of the columns, where all tests hold. */
function productSum(
  columns: readonly Term[],
  tests: readonly Expression[],
  isOneRow: boolean,
): Expression {
  if (isOneRow) return joined("*", [...columns, ...tests.map((test) => f`(${test})`)]);
  return f`SUMPRODUCT(${[...columns, ...tests.map((test) => f`--(${test})`)]})`;
}

const isGiven = (column: Ref): Expression => f`${column}<>""`;
const isPositive = (column: Ref): Expression => f`${column}>0`;
const hasPower = ({ outputs }: Device): boolean => outputs.includes("power");

export class LedgerFormulas {
  private readonly lead: Device;
  private readonly isHourly: boolean;

  constructor(
    private readonly line: Line,
    private readonly register: Register,
    private readonly conditions: () => Conditions,
  ) {
    [this.lead] = line;
    this.isHourly = this.lead.grain === "hours";
  }

  columns(): Derived[] {
    const outputs = (["power", "heat"] as const).flatMap((output) =>
      this.line
        .filter((device) => device.outputs.includes(output))
        .map((device) => ({ device, output })),
    );
    return [
      ...this.line.map((device) => this.coverage(device)),
      ...(this.lead.gas ? [...this.steps(), ...this.methane(), ...this.destroyed()] : []),
      ...outputs.map(({ device, output }) => this.factor(device, output)),
      ...outputs.map(({ device, output }) => this.energy(device, output)),
    ];
  }

  /** A row's minutes if it is an hour, and else its hours. */
  lengthOf({ from, to }: Rows): Expression {
    const { minutesPerHour, hoursPerDay } = this.register.units;
    return this.isHourly ? f`${minutesPerHour}` : f`(${to}-${from}+1)*${hoursPerDay}`;
  }

  /** The time that a row's amounts were measured over. */
  private logged(rows: Rows): Expression {
    const logged = rows[loggedReading(this.lead)];
    return f`${logged}+(${logged}=0)*${this.lengthOf(rows)}`;
  }

  /** False where an engine's own meter shows 0, whatever its running time says. */
  private hasOutput(rows: Rows, first: Device, last = first): Expression {
    const [from, to] = [first, last].map((one) => this.own(rows, one, outputReading(one, "power")));
    const power = from.to(to);
    return f`(${power}>0)+(${power}="")>0`;
  }

  private sum(columns: readonly Term[], tests: readonly Expression[] = []): Expression {
    return productSum(columns, tests, !this.isHourly);
  }

  private own(rows: Rows, device: Device, key: string): Ref {
    return rows[ownKey(this.line, device, key)];
  }

  private span(key: string, heading: string, kind: Kind, formula: Derived["formula"]): Derived {
    const { numberFormat, align } = kind;
    const when = this.isHourly ? "Day: " : "";
    return { key, heading: when + heading, numberFormat, align, per: "span", formula };
  }

  /** A meter that shows 0 while its device runs, or while gas flows, is dead and not idle. */
  private coverage(device: Device): Derived {
    const heading = ownHeading(this.line, device, "Hours with all readings");
    return this.span(ownKey(this.line, device, "covered"), heading, amount(0), (rows) => {
      const gas = gasReadings(device).map((key) => rows[key]);
      const run = device.runs ? [this.own(rows, device, runReading(device))] : [];
      const others = [
        ...device.outputs.map((output) => this.own(rows, device, outputReading(device, output))),
        ...efficiencyReadings(device).map((key) => rows[key]),
      ];
      const power = hasPower(device) ? others.slice(0, 1) : [];
      const flows = joined(
        "*",
        [...gas.slice(0, 2), ...power].map((column) => f`(${isPositive(column)})`),
      );
      const activity = device.runs ? run : readsVolume(device) ? gas.slice(0, 1) : [];
      const isAlive = activity.map((column) => f`${flows}+(${column}=0)>0`);
      const tests = [...[...gas, ...run, ...others].map(isGiven), ...isAlive];
      if (device.kind === "import" && this.isHourly) {
        // A part of an hour would understate what was drawn.
        const [logged, whole] = [rows.minutes_logged, this.register.units.minutesPerHour];
        tests.push(f`(${logged}="")+(${logged}=${whole})`);
      }
      const count = this.sum([], tests);
      return this.isHourly ? count : f`${count}*${this.logged(rows)}`;
    });
  }

  /** Columns that each row needs before its span can be summed. */
  private steps(): Derived[] {
    const { line, lead, register } = this;
    const mass: Derived = {
      key: "kg",
      heading: "Methane by TOOL08 (kg)",
      ...signed(2),
      per: "call",
      formula: (rows) =>
        massCall(lead, rows, this.conditions().reference, register.units.standardKpa),
    };
    const run = runReading(lead);
    const longest: Derived = {
      key: "longest_run",
      heading: "Longest running time",
      ...signed(1),
      per: "row",
      formula: (rows) => {
        const last = line[line.length - 1];
        const times = rows[run].to(this.own(rows, last, run));
        return line.every(hasPower)
          ? f`SUMPRODUCT(MAX(${times}*(${this.hasOutput(rows, lead, last)})))`
          : f`MAX(${times})`;
      },
    };
    return [
      ...(conditionReadings(lead).length > 0 ? [mass] : []),
      ...(line.length > 1 ? [longest] : []),
    ];
  }

  /** The columns whose product is the methane, and the tests that a row must pass to have any. */
  private gas(rows: Rows): { columns: Ref[]; tests: Expression[] } {
    // A call would take a blank temperature for 0 °C, and blank moisture for dry gas.
    const tests = conditionReadings(this.lead).map((key) => isGiven(rows[key]));
    return {
      columns: tests.length > 0 ? [rows.kg] : gasReadings(this.lead).map((key) => rows[key]),
      tests,
    };
  }

  private tonnes(
    rows: Rows,
    weights: readonly Term[] = [],
    when: readonly Expression[] = [],
  ): Expression {
    const { columns, tests } = this.gas(rows);
    const total = this.sum([...columns, ...weights], [...tests, ...when]);
    const { kgPerTonne } = this.register.units;
    if (this.lead.gas === "tonnes") return total;
    return tests.length > 0
      ? f`${total}/${kgPerTonne}`
      : f`${total}*${this.conditions().density}/${kgPerTonne}`;
  }

  private whileRunning(rows: Rows): Expression {
    const { line, lead } = this;
    const time = line.length > 1 ? rows.longest_run : rows[runReading(lead)];
    const tests = line.length === 1 && hasPower(lead) ? [this.hasOutput(rows, lead)] : [];
    return lead.shutOff
      ? this.tonnes(rows, [], [isPositive(time), ...tests])
      : this.tonnes(rows, [f`${time}/${this.logged(rows)}`], tests);
  }

  private methane(): Derived[] {
    const { lead } = this;
    const factors = (["flow", "ch4"] as const)
      .filter((one) => meterOf(lead, one))
      .map((one) => this.factor(lead, one));
    const running = this.span("running", "While running (tCH4)", amount(3), (rows) =>
      this.whileRunning(rows),
    );
    return [
      this.span("metered", "Methane metered (tCH4)", amount(3), (rows) => this.tonnes(rows)),
      ...(lead.runs ? [running] : []),
      ...factors,
      this.span("sent", "Methane sent (tCH4)", amount(3), (rows) => {
        const keys = [lead.runs ? "running" : "metered", ...factors.map(({ key }) => key)];
        return joined(
          "*",
          keys.map((key) => rows[key].cell(0)),
        );
      }),
    ];
  }

  private destroyed(): Derived[] {
    const [reading] = efficiencyReadings(this.lead);
    if (!reading) return [];
    const oxidised: Derived = {
      key: "efficiency",
      heading: "Efficiency",
      ...percent(2),
      per: "call",
      formula: (rows) => f`VAM.EFFICIENCY(${[rows.ch4, rows[reading]]})`,
    };
    const share = this.lead.kind === "oxidiser" ? oxidised.key : reading;
    return [
      ...(share === reading ? [] : [oxidised]),
      this.span(
        "destroyed",
        "Destroyed (tCH4)",
        amount(3),
        (rows) => f`${rows.sent}*${rows[share]}`,
      ),
    ];
  }

  private factor(device: Device, instrument: Instrument): Derived {
    const meter = {
      flow: "Flow meter",
      ch4: "Analyser",
      power: "Electricity meter",
      heat: "Heat meter",
    };
    const isShared = instrument === "flow" || instrument === "ch4";
    const heading = `${meter[instrument]}'s factor`;
    const key = ownKey(this.line, device, `${instrument}_factor`);
    return this.span(
      key,
      isShared ? heading : ownHeading(this.line, device, heading),
      signed(4),
      (rows) => {
        const days: [Term, Term] = this.isHourly
          ? [rows.hour.cell(0), rows.hour.cell(0)]
          : [rows.from, rows.to];
        return this.register.factor(device, instrument, ...days);
      },
    );
  }

  /** Energy counts only where its own gas was metered and its device ran. */
  private energy(device: Device, output: Output): Derived {
    const heading = output === "power" ? "Electricity counted (MWh)" : "Heat counted (GJ)";
    const key = ownKey(this.line, device, `${output}_counted`);
    return this.span(key, ownHeading(this.line, device, heading), amount(3), (rows) => {
      const reading = outputReading(device, output);
      const { columns, tests } = this.gas(rows);
      const run = device.runs ? [this.own(rows, device, runReading(device))] : [];
      const total = this.sum(
        [this.own(rows, device, reading)],
        [...[...columns, ...run].map(isPositive), ...tests],
      );
      const adjusted = f`${total}*${this.own(rows, device, `${output}_factor`).cell(0)}`;
      return reading === "kwh" ? f`${adjusted}/${this.register.units.kwhPerMwh}` : adjusted;
    });
  }
}
