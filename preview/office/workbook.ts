/** A request context's `workbook` and `application`. */
import type { Host } from "../host";
import { cellArea } from "../workbook/areas";
import { Refusal } from "../workbook/values";
import { names } from "./names";
import { protection, rangeAt, restructurable, Worksheet } from "./worksheet";

function worksheets(host: Host): object {
  const { workbook } = host;
  const getItemOrNullObject = (name: string): Worksheet | null => {
    const sheet = workbook.findSheet(name);
    return sheet ? new Worksheet(host, sheet) : null;
  };
  return {
    get items() {
      return workbook.sheets.map((sheet) => new Worksheet(host, sheet));
    },
    add: (name: string) => new Worksheet(host, restructurable(workbook).addSheet(name)),
    getItemOrNullObject,
    getItem(name: string) {
      const found = getItemOrNullObject(name);
      if (!found) throw new Refusal(`There is no sheet named "${name}".`, "ItemNotFound");
      return found;
    },
  };
}

export function requestContext(host: Host): object {
  const { workbook } = host;
  return {
    application: {
      get calculationMode() {
        return "Automatic";
      },
      get calculationState() {
        return "Done";
      },
      // The preview calculates only when a value is read.
      suspendApiCalculationUntilNextSync: () => undefined,
    },
    workbook: {
      worksheets: worksheets(host),
      names: names(workbook, (place) => rangeAt(host, place)),
      protection: protection(workbook),
      onSelectionChanged: {
        add: (handler: () => void) => void host.selectionWatchers.add(handler),
      },
      getSelectedRange: () => rangeAt(host, workbook.selection),
      getActiveCell() {
        const { sheet, area } = workbook.selection;
        return rangeAt(host, { sheet, area: cellArea(area.row, area.column) });
      },
    },
  };
}
