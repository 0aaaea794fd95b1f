import { areaAddress, onSheet } from "../../../xlsx/addresses";
import type { Place } from "../../excel";

/** "Hours!B5", as a formula would have it. */
export const addressOf = ({ sheet, area }: Place): string => onSheet(sheet, areaAddress(area));
