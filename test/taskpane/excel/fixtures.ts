import { Range } from "../../../preview/office/range";
import { Worksheet } from "../../../preview/office/worksheet";
import { Refusal } from "../../../preview/workbook/values";
import type { SheetDescription, WorkbookDescription } from "../../../templates/description";
import { FORMAT_VERSION, RECORD_NAME, type Template } from "../../../templates/template";
import type { Book } from "../../support/host";

export const sheet = (name: string, more: Partial<SheetDescription> = {}): SheetDescription => ({
  name,
  blocks: [],
  formats: [],
  columnWidths: [],
  orientation: "portrait",
  validations: [],
  highlights: [],
  charts: [],
  ...more,
});

export const withCells = (cells: any[][], name = "New"): WorkbookDescription => ({
  sheets: [sheet(name, { blocks: [{ row: 0, column: 0, cells }] })],
  names: [],
});

/** Two sheets, of which the first doubles a named input on the second. */
export const DOUBLER: Template = {
  id: "doubler",
  title: "Doubler",
  summary: "",
  questions: [],
  describe({ input = 1 }, naming) {
    const [result, inputs, name] = [
      naming.sheet("Result"),
      naming.sheet("Inputs"),
      naming.name("Amount"),
    ];
    const cells = [[{ formula: `=2*${name}` }], ["doubler"], [FORMAT_VERSION]];
    return {
      sheets: [
        sheet(result, { blocks: [{ row: 0, column: 0, cells }] }),
        sheet(inputs, { blocks: [{ row: 1, column: 1, cells: [[input as number]] }] }),
      ],
      names: [
        { name, sheet: inputs, range: "B2" },
        { name: naming.name(RECORD_NAME), sheet: result, range: "A2:A3" },
      ],
    };
  },
};

export const sheetNames = (book: Book) => book.workbook.sheets.map(({ name }) => name);
export const definedNames = (book: Book) =>
  [...book.workbook.names.values()].map(({ name }) => name);

export const place = (sheet: string, row: number, column: number, rows = 1, columns = 1) => ({
  sheet,
  area: { row, column, rows, columns },
});

/** Makes the `nth` sync from now fail after its changes are made, as a timeout may. */
export function failSync(book: Book, nth: number, times = 1): void {
  const { roundTrips } = book;
  const first = roundTrips.length + nth;
  roundTrips.push = (trip) => {
    const count = Array.prototype.push.call(roundTrips, trip);
    if (count >= first && count < first + times) throw new Error("The connection broke.");
    return count;
  };
}

/** Makes Excel refuse to set a property: the nth time, or whenever the value has a text. */
export function refuse(type: "Range" | "Worksheet", member: string, which: number | string): void {
  const { prototype } = { Range, Worksheet }[type];
  const { set } = Object.getOwnPropertyDescriptor(prototype, member)!;
  let count = 0;
  jest.spyOn(prototype as any, member, "set").mockImplementation(function (value) {
    if (++count !== which && !(typeof which === "string" && String(value).includes(which))) {
      return set!.call(this, value);
    }
    throw new Refusal("The argument is invalid.");
  });
}
