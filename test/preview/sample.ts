import type { Chart, WorkbookDescription } from "../../templates/description";

const chart = (kind: Chart["kind"], range: string): Chart => ({
  kind,
  range,
  title: `Methane <${kind}>`,
  categories: "A3:A5",
  categoryTitle: "Hour",
  valueTitle: "kg/h",
  series: [
    { name: "Flow", values: "B3:B5" },
    { name: "Methane", values: "C3:C5" },
  ],
});

/** A made-up sheet with one of everything that a description can hold. */
export const SAMPLE: WorkbookDescription = {
  names: [{ name: "gwp", sheet: "Mine's log", range: "B7", comment: "From the design document" }],
  sheets: [
    {
      name: "Mine's log",
      blocks: [
        {
          row: 0,
          column: 0,
          cells: [
            ["Flare & <hours>"],
            ["Hour", "Flow at reference conditions", "Methane"],
            [1, 1000, { formula: "=FLARE.METHANE(B3:B5,40%)" }],
            [2, 500],
            [3, 250],
            ["=not a formula", "007", true],
            ["GWP", 21],
            ["PE", { formula: "=FLARE.PEHOURLY(C3:C5,90%,gwp)" }],
            ["Flow", { formula: "=SUM(B3:B5)" }, { formula: '=IF(B9>0,"OK","none")' }],
          ],
        },
      ],
      formats: [
        { range: "A1:C1", role: "title", merge: true },
        { range: "A2:C2", role: "heading", wrap: true, align: "center" },
        { range: "B3:B5", role: "input", numberFormat: "#,##0" },
        { range: "C3:C5", role: "formula", numberFormat: "0.00" },
      ],
      columnWidths: [16, 12, 12],
      rowHeights: { 0: 30 },
      frozen: { rows: 2, columns: 1 },
      orientation: "landscape",
      validations: [
        { range: "B3:B5", rule: { kind: "decimal", min: 0 }, message: "A flow is not negative." },
        { range: "B7", rule: { kind: "whole", min: 1, max: 100 }, message: "From 1 to 100." },
        { range: "A9", rule: { kind: "list", items: ["Flow", "Sum"] }, message: "Flow or Sum." },
      ],
      highlights: [{ range: "B3:B5", formula: "=B3<300", tone: "bad" }],
      charts: [chart("column", "E3:J14"), chart("line", "A16:D28"), chart("scatter", "E16:J28")],
    },
  ],
};
