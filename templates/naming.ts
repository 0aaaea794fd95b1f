/** The sheet names and defined names that a workbook already has. */
export interface TakenNames {
  readonly sheets: readonly string[];
  readonly names: readonly string[];
}

/** What an update takes over from the sheets that it replaces. */
export interface Earlier {
  /** From the name that the template gives a sheet to the one that it is to have. */
  readonly sheetNames: ReadonlyMap<string, string>;
  /** The rows that a list needs for its entries. */
  readonly rowsOf: (sheetKey: string, listKey: string) => number;
  /** The titles keep the label of a made-up example, though nothing more is made up. */
  readonly isExample: boolean;
}

/** The names of one copy of a template. All share a suffix, so that one leads to the others. */
export class Naming {
  constructor(
    readonly copy: number,
    readonly earlier?: Earlier,
  ) {}

  /** The copy that a defined name belongs to, if it is `base` with or without a suffix. */
  static of(name: string, base: string): Naming | undefined {
    const match = new RegExp(`^${base}(?:_([1-9]\\d*))?$`, "i").exec(name);
    return match ? new Naming(Number(match[1] ?? 1)) : undefined;
  }

  /** `base` has 26 characters at most, to leave room for the suffix. */
  sheet(base: string): string {
    const given = this.copy === 1 ? base : `${base} (${this.copy})`;
    return this.earlier?.sheetNames.get(given) ?? given;
  }

  /** The name that the template gave to the sheet that is now called `name`. */
  given(name: string): string {
    return [...(this.earlier?.sheetNames ?? [])].find(([, now]) => now === name)?.[0] ?? name;
  }

  name(base: string): string {
    return this.copy === 1 ? base : `${base}_${this.copy}`;
  }
}
