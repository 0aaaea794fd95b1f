/** A made-up workbook of two years, to update. */
import { ACM0008_V08 } from "../../../templates/acm0008v08";
import { describeBeside, type Answers } from "../../../templates/template";
import { cellAddress } from "../../../xlsx/addresses";
import { Paper } from "./paper";

export const KEPT = "Kept by update";
export const [SOURCE, YEAR] = [2, 5];
export const HALF_YEAR = {
  purpose: "monitoring",
  hourly: false,
  start: "2027-01-01",
  end: "2027-06-30",
};

export const described = (answers: Answers) =>
  describeBeside(ACM0008_V08, { years: 2, ...answers });
export const made = (answers: Answers = {}) => new Paper(described(answers));
export const cellOf = (paper: Paper, sheet: string, label: string, column: number) =>
  cellAddress(paper.rowOf(sheet, label), column);
