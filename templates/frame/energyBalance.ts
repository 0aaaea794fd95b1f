/** Energy follows its gas: no use gives more than the methane sent to it, and no tonne gives twice. */
import { METHANE_GROSS_CV, MOST_MWH_PER_TONNE } from "../../src/gas/energy";
import { GJ_PER_MWH } from "../../src/units";
import { present, sumOf, type Part, type Test } from "./part";
import type { Energy, Project } from "./project";
import { levelIn } from "./units";
import type { Outlet, Uses } from "./uses";

export type EnergySymbols = Readonly<Partial<Record<Energy, string>>>;

/** A tonne of methane with the ethane of the richest coal gas: 10% beside 80% of methane. */
const RICHEST_GROSS_CV = 68;
/** Fuel is counted by its net calorific value, 802.6 kJ/mol: this share of the gross, rounded up. */
const NET_SHARE = 0.91;
/** Of the gross calorific value. No power plant reaches it. */
const POWER_CEILING = 0.6;
/** Of the gross calorific value. A use that gives less has a slip of unit in one of its figures. */
const LEAST_YIELD = 0.01;

/** The uses that can give each energy, the usual one first. */
export const MAKERS: Readonly<Record<Energy, readonly Outlet[]>> = {
  power: ["ELEC", "OX"],
  heat: ["HEAT", "ELEC", "OX"],
  cooling: ["HEAT", "ELEC", "OX"],
  gas: ["GAS"],
  vehicle: ["GAS"],
};

/** Gives {CV_max}. Only a methodology that charges for other hydrocarbons may count their energy. */
export function calorificValue({ answers }: Project): Part {
  const hasNmhc = answers.nmhc === true;
  return {
    parameters: {
      "Energy balance": [
        {
          symbol: "CV_max",
          description: "Most energy that a tonne of methane gives, with its other hydrocarbons",
          unit: levelIn("GJ/tCH4", 1, 45, 100),
          default: { value: METHANE_GROSS_CV, source: "gross calorific value of pure methane" },
          limits: hasNmhc
            ? { max: RICHEST_GROSS_CV, by: "the richest coal gas" }
            : { max: METHANE_GROSS_CV, by: "pure methane" },
        },
      ],
    },
  };
}

/** A formula for the GJ that the energies take from the gas. Cooling takes its chillers' heat. */
export function inGJ(symbols: EnergySymbols, energies: readonly Energy[]): string {
  const factors: EnergySymbols = { power: `*${GJ_PER_MWH}`, cooling: `*{COP_ABS}*${GJ_PER_MWH}` };
  return energies.map((energy) => `{${symbols[energy]}}${factors[energy] ?? ""}`).join("+");
}

/** A formula, in brackets, for the methane sent to those of the outlets that the project has. */
export function sentTo(uses: Uses, outlets: readonly Outlet[]): string {
  return `(${sumOf(uses.outlets.filter((one) => outlets.includes(one)).map(uses.sent))})`;
}

/** The checks read {CV_max}. */
export function energyBalance({ displaced }: Project, uses: Uses, symbols: EnergySymbols): Part {
  const among = (...energies: Energy[]): Energy[] => displaced.filter((e) => energies.includes(e));
  const names = (energies: Energy[]): string => energies.map((one) => symbols[one]).join(" or ");
  const [power, heat, fuel] = [among("power"), among("heat", "cooling"), among("gas", "vehicle")];
  const atMost = (energies: Energy[], share: number, makers: readonly Outlet[]): string =>
    `${inGJ(symbols, energies)}<=${share === 1 ? "" : `${share}*`}{CV_max}*${sentTo(uses, makers)}`;
  const remedy = (energies: Energy[], correction: string): string =>
    MAKERS[energies[0]].some((use) => uses.outlets.includes(use))
      ? `correct ${names(energies)}, ${correction}`
      : `enter 0 for ${names(energies)}, as none of the project's uses gives it, or add that use to the answers`;
  const notTooLittle = (energies: Energy[], use: Outlet): Test | false => {
    if (energies.length === 0 || !uses.outlets.includes(use)) return false;
    const [output, sent] = [inGJ(symbols, energies), uses.sent(use)];
    return {
      description: `${sent} gives ${LEAST_YIELD * 100}% of its energy or more, if it gives any`,
      passes: `OR(${output}=0,${output}>=${LEAST_YIELD}*{CV_max}*{${sent}})`,
      // Heat or fuel may be claimed for a small part of the gas, but an engine's power hardly.
      otherwise: use === "ELEC" ? "fail" : "warning",
      says: `check the units of ${sent} and ${names(energies)}`,
    };
  };
  const tests = present<Test>([
    power.length > 0 && {
      description: "The electricity is no more than the methane sent to make it can give",
      passes: atMost(power, POWER_CEILING, MAKERS.power),
      says: remedy(power, "in MWh, or the methane sent to power generation"),
    },
    power.length > 0 && {
      description: `A tonne of methane gives ${MOST_MWH_PER_TONNE} MWh of electricity at most`,
      passes: `{${symbols.power}}<=${MOST_MWH_PER_TONNE}*${sentTo(uses, MAKERS.power)}`,
      otherwise: "warning",
      says: "a gas engine gives about 5: check both figures",
    },
    heat.length > 0 && {
      description: "Heat and power together are no more than the methane sent to make them holds",
      passes: atMost([...power, ...heat], 1, MAKERS.heat),
      says: remedy(heat, "or the methane sent to heat and power"),
    },
    fuel.length > 0 && {
      description: "The fuel supplied is no more than the methane sent off the site holds",
      passes: atMost(fuel, NET_SHARE, MAKERS.gas),
      says: remedy(fuel, "in net GJ, and count each tonne once"),
    },
    notTooLittle(power, "ELEC"),
    notTooLittle(heat, "HEAT"),
    notTooLittle(fuel, "GAS"),
  ]);
  return { checks: tests.map((test) => ({ ...test, yearly: true })) };
}
