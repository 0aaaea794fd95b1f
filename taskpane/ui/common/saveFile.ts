/** Asks the web view to download a file. It may do nothing: follow it with a `SavedNotice`. */
export function saveFile(name: string, content: Blob | Uint8Array | string, type: string): void {
  const url = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  // Some web views read the address only once the user has chosen a folder.
  setTimeout(() => URL.revokeObjectURL(url), 600_000);
}

const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export function saveWorkbook(name: string, xlsx: Uint8Array): void {
  saveFile(name, xlsx, XLSX);
}
