import type { NameDescription, WorkbookDescription } from "../description";
import { FORMAT_VERSION, RECORD_NAME } from "../format";
import type { Naming } from "../naming";
import { cell } from "./cell";
import { Ref } from "./formula";
import { Sheet, type SheetOptions } from "./sheet";

/** One copy of a template. Sheets appear in the order they are added, and are filled in any order. */
export class Book {
  private readonly sheets: Sheet[] = [];
  private readonly names: NameDescription[] = [];
  private template: string | undefined;

  constructor(
    readonly naming: Naming,
    /** Every title then carries the label of a made-up example. */
    readonly isExample: boolean,
  ) {}

  sheet(base: string, options: SheetOptions): Sheet {
    const sheet = new Sheet(this, this.naming.sheet(base), {
      ...options,
      key: options.key ?? base,
    });
    this.sheets.push(sheet);
    return sheet;
  }

  /** Defines a name, and hands back a reference that formulas show by that name. */
  name(base: string, range: Ref, comment?: string): Ref {
    const name = this.naming.name(base);
    this.names.push({
      name,
      sheet: range.sheet,
      range: range.address,
      ...(comment && { comment }),
    });
    return new Ref(range.sheet, range.area, true, name);
  }

  /** Two rows that record the template and the format. The labels span `labelSpan` columns. */
  record(sheet: Sheet, templateId: string, labelSpan = 1): void {
    const [id, version] = (
      [
        ["Template", templateId],
        ["Format", FORMAT_VERSION],
      ] as const
    ).map(([label, value]) => {
      const labelled = cell("note", label, { span: labelSpan });
      return sheet.row([labelled, cell("note", value, { align: "left" })])[1];
    });
    this.template = templateId;
    this.name(RECORD_NAME, id.to(version), "The Firedamp template and its format version");
  }

  /** Every range written so far that has the role "input", or "source". */
  required(role: "input" | "source"): Ref[] {
    return this.sheets.flatMap((sheet) => sheet.rangesOf(role));
  }

  describe(): WorkbookDescription {
    const { sheets, names, template } = this;
    return {
      sheets: sheets.map((sheet) => sheet.describe()),
      names,
      ...(template && { template, layout: sheets.map((sheet) => sheet.layout()) }),
    };
  }
}
