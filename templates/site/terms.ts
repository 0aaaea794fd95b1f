/** The rows of the yearly inputs that follow from the devices. */
import type { Equation } from "../frame/part";
import type { Project } from "../frame/project";
import { amountIn, UNITS } from "../frame/units";
import { f, type Expression, type Term } from "../kit";
import { OUTLET_OF, type Device, type Outlet } from "./devices";
import type { Balance, Flow } from "./electricity";
import type { Months } from "./months";
import { KINDS, type DeviceKind } from "./names";
import { meterOf, type Instrument } from "./register";

export interface Derivation extends Pick<Equation, "reference" | "formula"> {
  /** The meters behind the figure, as the register names them. */
  readonly meters?: readonly string[];
}

export type SiteEnergy = "power" | "heat" | "drawn";

/** Each gives undefined for what no device measures, which is then typed by year. */
export interface Terms {
  readonly sent: (outlet: Outlet) => Derivation | undefined;
  readonly efficiency: (outlet: Outlet) => Derivation | undefined;
  /** The methane that late calibrations took off, at all outlets. */
  readonly late: Derivation;
  readonly energy: (which: SiteEnergy) => Derivation | undefined;
}

interface Sources {
  readonly devices: readonly Device[];
  readonly months: Months;
  readonly balances: ReadonlyMap<Flow, Balance>;
}

/** A formula for the days of a column of the calculation. */
export function inColumn(
  { symbols }: Project,
  formula: (from: Term, to: Term) => Term,
): (year: number) => Term {
  return (year) => formula(symbols.formula("{from}", year), symbols.formula("{to}", year));
}

function overKind(
  project: Project,
  months: Months,
  kind: DeviceKind,
  formula: (sum: (key: "sent" | "destroyed" | "hours" | "covered") => Expression) => Term,
): Derivation {
  return {
    reference: `Site months: each ${kind}`,
    formula: inColumn(project, (from, to) =>
      formula((key) => months.sum(key, from, to, months.columns.kind, kind)),
    ),
  };
}

/** For each kind of device: what it left unburnt, and the hours that it lacks. */
export function summedRows(
  project: Project,
  devices: readonly Device[],
  months: Months,
  hasOwnEfficiency: (device: Device) => boolean,
): (Equation | false)[] {
  return (Object.keys(KINDS) as DeviceKind[]).flatMap((kind) => {
    const [outlet, device] = [OUTLET_OF[kind], devices.find((one) => one.kind === kind)];
    if (!outlet || !device) return [];
    return [
      (outlet === "FL" || outlet === "OX" || hasOwnEfficiency(device)) && {
        symbol: `UM_${outlet},y`,
        description: `Methane that the ${kind}s left unburnt`,
        unit: UNITS.tCH4,
        written: 'SUMOVER("d",{MM_d}-{MD_d})',
        where: `MM_d is the methane sent to ${kind} d, and MD_d the methane that it destroyed`,
        ...overKind(project, months, kind, (sum) => f`${sum("sent")}-${sum("destroyed")}`),
      },
      {
        symbol: `Gaps_${outlet},y`,
        description: `Hours in which one of the ${kind}s lacks a reading`,
        unit: amountIn("h"),
        ...overKind(project, months, kind, (sum) => f`${sum("hours")}-${sum("covered")}`),
      },
    ];
  });
}

function metersOf(devices: readonly Device[], ...instruments: Instrument[]): string[] {
  const names = devices.flatMap((device) => instruments.map((one) => meterOf(device, one)));
  return [...new Set(names.filter(Boolean))];
}

export function termsOf(
  project: Project,
  sentSymbol: (outlet: Outlet) => string,
  sources: Sources,
): Terms {
  const { devices, months, balances } = sources;
  const ofOutlet = (
    outlet: Outlet,
    derive: (kind: DeviceKind) => Derivation,
  ): Derivation | undefined => {
    const own = devices.filter(({ kind }) => OUTLET_OF[kind] === outlet);
    return own.length > 0
      ? { ...derive(own[0].kind), meters: metersOf(own, "flow", "ch4") }
      : undefined;
  };
  return {
    sent: (outlet) =>
      ofOutlet(outlet, (kind) => overKind(project, months, kind, (sum) => sum("sent"))),
    efficiency: (outlet) => {
      const sent = `{${sentSymbol(outlet)}}`;
      const formula = `IF(${sent}>0,MAX(0,1-{UM_${outlet},y}/${sent}),0)`;
      return ofOutlet(outlet, () => ({ reference: "The devices, weighted by mass", formula }));
    },
    late: {
      reference: "Site months",
      formula: inColumn(project, (from, to) => months.sum("late", from, to)),
    },
    energy: (which) => {
      if (which === "heat") {
        const formula = inColumn(project, (from, to) => months.sum("heat", from, to));
        const meters = metersOf(devices, "heat");
        return meters.length > 0
          ? { reference: "Site months: each heat meter", formula, meters }
          : undefined;
      }
      const flow = which === "power" ? "supplied" : "drawn";
      const balance = balances.get(flow);
      return (
        balance && {
          reference: `Electricity ${flow}`,
          formula: inColumn(project, balance.counted),
          meters: metersOf(balance.meters, "power"),
        }
      );
    },
  };
}
