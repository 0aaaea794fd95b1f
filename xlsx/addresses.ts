/** A1 addresses. Rows and columns are counted from 0. */

export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

export function columnIndex(letters: string): number {
  let number = 0;
  for (let at = 0; at < letters.length; at++) number = number * 26 + (letters.charCodeAt(at) & 31);
  return number - 1;
}

export function cellAddress(row: number, column: number): string {
  return `${columnLetters(column)}${row + 1}`;
}

export function areaAddress({ row, column, rows, columns }: Area): string {
  const first = cellAddress(row, column);
  return rows * columns === 1
    ? first
    : `${first}:${cellAddress(row + rows - 1, column + columns - 1)}`;
}

/** The area of "B2" or "$B$2:$D$9"; undefined for any other text. */
export function parseArea(address: string): Area | undefined {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/i.exec(address);
  if (!match) return undefined;
  const [left, right] = [match[1], match[3] ?? match[1]].map(columnIndex);
  const [top, bottom] = [match[2], match[4] ?? match[2]].map((digits) => Number(digits) - 1);
  return {
    row: Math.min(top, bottom),
    column: Math.min(left, right),
    rows: Math.abs(bottom - top) + 1,
    columns: Math.abs(right - left) + 1,
  };
}

/** "B2:D9" as "$B$2:$D$9". */
export function absolute(address: string): string {
  return address.replace(/\$?([A-Z]+)\$?(\d+)/g, "$$$1$$$2");
}

/** An address with its sheet, quoted unless the name is a plain word that is no reference. */
export function onSheet(sheet: string, address: string): string {
  // "Sheet1" needs no quotes, but "May1" would read as a cell.
  const isPlain = /^[A-Za-z]{3}([A-Za-z]+\d*)?$/.test(sheet) && !/^(true|false)$/i.test(sheet);
  return `${isPlain ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${address}`;
}
