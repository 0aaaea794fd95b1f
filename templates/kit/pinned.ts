import { onSheet } from "../../xlsx/addresses";
import { Ref } from "./formula";

const PLACES = { column: /^[A-Z]+/, row: /\d+/g } as const;

class Pinned extends Ref {
  constructor(
    { sheet, area }: Ref,
    private readonly pin: keyof typeof PLACES,
  ) {
    super(sheet, area);
  }

  override textOn(sheet: string): string {
    const address = this.address.replace(PLACES[this.pin], "$$$&");
    return sheet === this.sheet ? address : onSheet(this.sheet, address);
  }
}

/** With a dollar sign at its first column ($A5, $A5:C9) or its rows (A$5:A$9), for filling both ways. */
export function pinned(pin: keyof typeof PLACES, ref: Ref): Ref {
  return new Pinned(ref, pin);
}
