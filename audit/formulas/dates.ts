/** Excel's date functions, on serials of the workbook's own date system. */
import { addMonths, calendarDate, serialOf } from "../../src/dates";
import { numeric, type Scalar } from "./operators";

/** Programs differ before March 1900, as Excel has a 29 February there. */
const SERIALS = { first: 61, last: 2_958_465 };
const FIRST_YEAR = 1900;

/** `offset` is the workbook's `dateOffset`. */
export function dateFunctions(offset: number): Readonly<Record<string, Scalar | undefined>> {
  const isDate = (serial: number): boolean =>
    serial >= Math.max(offset, SERIALS.first) && serial <= SERIALS.last;
  const stored = (serial: number): number | undefined =>
    isDate(serial) ? serial - offset : undefined;
  const ofDate = (compute: (serial: number, months: number) => number | undefined): Scalar =>
    numeric((date, months) =>
      isDate(date + offset) ? compute(date + offset, Math.trunc(months)) : undefined,
    );
  return {
    DATE: numeric((...parts) => {
      const [year, month, day] = parts.map(Math.trunc);
      return year < FIRST_YEAR ? undefined : stored(serialOf(year, month, day));
    }),
    YEAR: ofDate((serial) => calendarDate(serial).year),
    MONTH: ofDate((serial) => calendarDate(serial).month),
    DAY: ofDate((serial) => calendarDate(serial).day),
    EDATE: ofDate((serial, months) => stored(addMonths(serial, months))),
    EOMONTH: ofDate((serial, months) => {
      const { year, month } = calendarDate(serial);
      return stored(serialOf(year, month + months + 1, 0));
    }),
  };
}
