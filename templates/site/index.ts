/** A site is a list of devices. A methodology's yearly terms are sums over them. */
import { efficiencyOf, type EfficiencySpec } from "../frame/efficiency";
import { REFERENCE_CONDITIONS } from "../frame/hourly";
import type { Part, YearlyInput } from "../frame/part";
import type { Project } from "../frame/project";
import { UNITS } from "../frame/units";
import { f, joined } from "../kit";
import { VERDICTS } from "../roles";
import { devicesOf, linesOf, OUTLET_OF, readsVolume, type Device, type Outlet } from "./devices";
import {
  addBalance,
  ELECTRICITY_WIDTHS,
  metersOfFlow,
  type Balance,
  type Flow,
} from "./electricity";
import { ExampleSite } from "./example";
import { fillGlance, glanceOptions } from "./glance";
import { addHourlyPlant } from "./hourlyPlant";
import { addLedger } from "./ledger";
import type { MeteredLine, Site } from "./metered";
import { fillMonths, MONTHS_WIDTHS } from "./months";
import { addRegister } from "./register";
import { checkSize } from "./spans";
import { inColumn, summedRows, termsOf, type Terms } from "./terms";
import { countIncomplete, relayed } from "./verdicts";

export interface SiteSpec extends EfficiencySpec {
  /** The symbol of the methane sent to an outlet. */
  readonly sent: (outlet: Outlet) => string;
  /** In a full year of the example. */
  readonly exampleTonnes: (outlet?: Outlet) => number;
}

function exampleOf(project: Project, devices: readonly Device[], spec: SiteSpec): ExampleSite {
  return new ExampleSite(devices, project.firstDay, ({ kind }) => {
    const outlet = kind === "export" ? "ELEC" : OUTLET_OF[kind];
    return spec.exampleTonnes(outlet) / devices.filter((one) => one.kind === kind).length;
  });
}

/** An engine's, boiler's or offtake's own efficiency, where the methodology gives its use one. */
function efficiencyInput(
  project: Project,
  spec: SiteSpec,
  device: Device,
): YearlyInput | undefined {
  const outlet = OUTLET_OF[device.kind];
  if (!outlet || outlet === "FL" || outlet === "OX") return undefined;
  const given = efficiencyOf(project, spec, outlet);
  if (!given || !("kind" in given)) return undefined;
  const description = `Share of the methane destroyed in ${device.name}`;
  return { symbol: `Eff_${outlet},${device.prefix},y`, description, unit: UNITS.share, ...given };
}

function addLines(site: Site, devices: readonly Device[]): Map<Device, MeteredLine> {
  const entries = linesOf(devices).flatMap((line) => {
    const [lead] = line;
    const isPlant = lead.grain === "hours" && (lead.kind === "flare" || lead.kind === "oxidiser");
    const metered = isPlant ? addHourlyPlant(site, lead) : addLedger(site, line);
    return line.map((device) => [device, metered] as const);
  });
  return new Map(entries.sort(([a], [b]) => devices.indexOf(a) - devices.indexOf(b)));
}

/** Adds the site's sheets, if the answers give it any device. */
export function addSite(
  project: Project,
  spec: SiteSpec,
): (Terms & { readonly part: Part }) | undefined {
  const { book, firstDay, lastDay } = project;
  const devices = devicesOf(project);
  if (devices.length === 0) return undefined;
  checkSize(linesOf(devices));
  const flows = (["supplied", "drawn"] as const)
    .map((flow) => ({ flow, meters: metersOfFlow(project, devices, flow) }))
    .filter(({ meters }) => meters.length > 0);

  const glanceSheet = book.sheet("Site", glanceOptions(devices));
  const monthSheet = book.sheet("Site months", { widths: MONTHS_WIDTHS, mergedColumns: 11 });
  const powerSheet =
    flows.length > 0 &&
    book.sheet("Electricity", { widths: ELECTRICITY_WIDTHS, marksRefused: true });
  const register = addRegister(book, devices, { first: firstDay, last: lastDay });
  const site = {
    project,
    register,
    example: project.example ? exampleOf(project, devices, spec) : undefined,
  };
  const lines = addLines(site, devices);
  const efficiencies = new Map(
    devices.map((device) => [device, efficiencyInput(project, spec, device)]),
  );
  const months = fillMonths(monthSheet, site, lines, (device) => efficiencies.get(device)?.symbol);
  const glance = fillGlance(glanceSheet, site, months, lines);
  const balances = new Map<Flow, Balance>();
  if (powerSheet) {
    powerSheet.title("Electricity");
    powerSheet.note(
      "Enter the invoices for each row's own days. The figure that claims less counts.",
    );
    for (const { flow, meters } of flows)
      balances.set(flow, addBalance(powerSheet, site, months, flow, meters));
  }

  const { status, from, to } = months.columns;
  const lacking = inColumn(project, (first, last) =>
    joined("+", [
      f`COUNTIFS(${status},${`${VERDICTS.incomplete}*`},${from},">="&${first},${to},"<="&${last})`,
      countIncomplete(glance.verdicts),
      countIncomplete(register.verdicts),
      ...[balances.get("drawn")].flatMap((balance) => balance?.lacking(first, last) ?? []),
    ]),
  );
  const terms = termsOf(project, spec.sent, { devices, months, balances });
  const part: Part = {
    inputs: {
      "Efficiency of each device": [...efficiencies.values()].map((input) => input ?? false),
      "The devices' readings, summed": summedRows(
        project,
        devices,
        months,
        (device) => efficiencies.get(device) !== undefined,
      ),
    },
    parts: [devices.some(readsVolume) && REFERENCE_CONDITIONS],
    missing: [{ sheet: glanceSheet.name, count: lacking }],
    checks: [
      relayed("the devices' readings are possible", glance.verdict),
      relayed("every device has its readings", months.verdicts[0]),
      devices.some(({ gas, outputs }) => gas && outputs.length > 0) &&
        relayed("each device's energy agrees with its gas", months.verdicts[1]),
      relayed("every meter's calibrations are recorded", register.verdict),
      ...[...balances.values()].map(({ check }) => check),
    ],
  };
  return { part, ...terms };
}
