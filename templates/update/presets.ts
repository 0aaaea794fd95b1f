/** The cells that the template fills and the user may change: defaults, and what an answer gives. */
import { contentAt } from "../blocks";
import { isFormula, type Content, type WorkbookDescription } from "../description";
import type { Band, Slot } from "../record/layout";
import type { Position, SheetMap } from "../record/map";
import { sheetNamed } from "../record/names";
import { constantPrint } from "../record/prints";
import type { Snapshot } from "../snapshot";
import type { Carried } from "./carry";
import { meet, type Follower } from "./follow";
import type { Change } from "./plan";
import { addressOf, keyText, listed, rowText } from "./wording";

const isNear = (a: Content, b: Content): boolean =>
  typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= 1e-12 * a : a === b;

export class Presets {
  /** `description` holds no entry yet. */
  constructor(
    private readonly description: WorkbookDescription,
    private readonly follower: Follower,
  ) {}

  /** A figure that an answer put in, such as a GWP, gives way to a new answer. */
  isSuperseded(one: Carried): boolean {
    const { content, slot } = one.from;
    if (this.newlyGiven(one) === undefined || isFormula(content)) return false;
    return slot?.prints?.includes(constantPrint(content)) === true;
  }

  changes(snapshot: Snapshot, carried: readonly Carried[]): Change[] {
    const own = carried.filter(({ from }) => from.band?.kind === "row" && from.slot);
    const ofDefaults = this.follower.old.sheets.flatMap((sheet) =>
      sheet.layout.bands.flatMap((band) => this.ofDefault(snapshot, sheet, band, own)),
    );
    return [...own.flatMap((one) => this.ofAnswer(one)), ...ofDefaults];
  }

  private written({ sheet, row, column }: Position): Content {
    const described = this.description.sheets.find(({ name }) => name === sheet);
    return described ? contentAt(described, row, column) : null;
  }

  /** What the template now puts in an input's place, if that is not what it put there before. */
  private newlyGiven({ from: { band, slot }, to }: Carried): number | undefined {
    if (band?.kind !== "row" || !slot) return undefined;
    const roles = [slot.role, this.follower.fresh.cellAt(to)?.slot.role];
    const given = roles.includes("input") ? this.written(to) : null;
    const isNew = typeof given === "number" && !slot.prints?.includes(constantPrint(given));
    return isNew ? given : undefined;
  }

  private ofAnswer(one: Carried): Change[] {
    const given = this.newlyGiven(one);
    const isInput = this.follower.fresh.cellAt(one.to)?.slot.role === "input";
    if (given === undefined || !isInput || given === one.from.content) return [];
    const text = `Your entry for ${rowText(one.from)} (${addressOf(one.from)}) stays, though the answers give ${given}.`;
    return [{ kind: "entry", text, needsAttention: true }];
  }

  /** A default that the template has changed, or the user's own that a new year does not get. */
  private ofDefault(
    snapshot: Snapshot,
    sheet: SheetMap,
    band: Band,
    own: readonly Carried[],
  ): Change[] {
    const isDefault = ({ role }: Slot): boolean => role === "default";
    const [cells, to] = [sheetNamed(snapshot, sheet.name), this.follower.band(sheet, band)];
    const defaults = band.slots.filter(isDefault);
    if (!cells || !to || band.kind !== "row" || defaults.length === 0) return [];
    const label = rowText({ sheet, cells, band, row: band.row, column: 0, content: null });
    const changed = own.filter(({ from }) => from.band === band && isDefault(from.slot as Slot));
    const left = to.band.slots
      .filter(isDefault)
      .filter(({ column }) => !changed.some((one) => one.to.column === column));
    const untouched = defaults.filter((slot) => !changed.some(({ from }) => from.slot === slot));
    const changes: Change[] = [];

    const added = left.filter(({ key }) => !untouched.some((slot) => meet(slot.key, key)));
    if (changed.length > 0 && added.length > 0) {
      const text = `You changed the default of ${label}. It starts at the default again in ${listed(added.map(({ key }) => keyText(key)))}.`;
      changes.push({ kind: "entry", text, needsAttention: true });
    }
    if (untouched.length === 0 || left.length === 0) return changes;
    const was = cells.content(band.row, untouched[0].column);
    const is = this.written({ sheet: to.sheet.name, row: to.band.row, column: left[0].column });
    const text = `The default of ${label} is now ${is} (was ${was}).`;
    return isNear(was, is) ? changes : [...changes, { kind: "correction", text }];
  }
}
