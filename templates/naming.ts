/** The sheet names and defined names that a workbook already has. */
export interface TakenNames {
  readonly sheets: readonly string[];
  readonly names: readonly string[];
}

/** The names of one copy of a template. All share a suffix, so that one leads to the others. */
export class Naming {
  constructor(readonly copy: number) {}

  /** The copy that a defined name belongs to, if it is `base` with or without a suffix. */
  static of(name: string, base: string): Naming | undefined {
    const match = new RegExp(`^${base}(?:_([1-9]\\d*))?$`, "i").exec(name);
    return match ? new Naming(Number(match[1] ?? 1)) : undefined;
  }

  /** `base` has 26 characters at most, to leave room for the suffix. */
  sheet(base: string): string {
    return this.copy === 1 ? base : `${base} (${this.copy})`;
  }

  name(base: string): string {
    return this.copy === 1 ? base : `${base}_${this.copy}`;
  }
}
