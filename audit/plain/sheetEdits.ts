export { SheetEdits, type Change } from "../../xlsx/write";
