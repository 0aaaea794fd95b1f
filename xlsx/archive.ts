/**
 * The zip file around a workbook. The directory is read here because fflate's own reader checks no
 * checksum, trusts the stated sizes, and cannot hand over an entry still packed.
 */
import { Inflate, Zip, ZipDeflate, ZipPassThrough, type ZipInputFile } from "fflate";
import { InputError } from "../src/errors";
import type { Pace } from "./task";

const MAX_UNPACKED_MB = 400;
export const MAX_UNPACKED_BYTES = MAX_UNPACKED_MB * 1e6;

export interface Entry {
  readonly name: string;
  readonly isDeflated: boolean;
  readonly crc: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const SIGNATURES = { local: 0x04034b50, entry: 0x02014b50, end: 0x06054b50, end64: 0x07064b50 };
const COMPOUND_FILE = 0xe011cfd0;
const IN_ZIP64 = 0xffffffff;
/** Deflate expands at most about a thousandfold, so a false size is caught within 16 MB. */
const PACKED_CHUNK = 16_384;
const UNPACKED_CHUNK = 1 << 20;

export function damaged(detail: string): InputError {
  return new InputError(
    `The workbook is damaged: ${detail}. Open it in Excel, save it under a new name and try that.`,
  );
}

export function notXlsx(detail: string): InputError {
  return new InputError(`This is not an .xlsx workbook: ${detail}. Save it as .xlsx from Excel.`);
}

export function tooLarge(maxMb = MAX_UNPACKED_MB): InputError {
  return new InputError(
    `The workbook unpacks to more than ${maxMb} MB, which is the limit. ` +
      "Split it, by year for instance.",
  );
}

function encrypted(): InputError {
  return new InputError(
    "The workbook is encrypted, or in the old .xls format. In Excel, remove any password " +
      "(File > Info > Protect Workbook) and save it as .xlsx.",
  );
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function findDirectory(view: DataView): { start: number; count: number } {
  let end = view.byteLength - 22;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && view.getUint32(end, true) !== SIGNATURES.end) end--;
  if (end < earliest) throw damaged("its end is missing");
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURES.end64) {
    return { start: view.getUint32(end + 16, true), count: view.getUint16(end + 10, true) };
  }
  const end64 = uint64(view, end - 12);
  return { start: uint64(view, end64 + 48), count: uint64(view, end64 + 32) };
}

/** The unpacked size, the packed size and the offset, each of which may be in the Zip64 field. */
function measures(view: DataView, entry: number, extra: number): number[] {
  const stated = [24, 20, 42].map((field) => view.getUint32(entry + field, true));
  if (!stated.includes(IN_ZIP64)) return stated;
  let at = extra;
  while (view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
  at -= 4;
  return stated.map((value) => (value === IN_ZIP64 ? uint64(view, (at += 8)) : value));
}

function readEntries(bytes: Uint8Array, view: DataView, maxMb: number): Entry[] {
  const { start, count } = findDirectory(view);
  const entries: Entry[] = [];
  const short = (at: number): number => view.getUint16(at, true);
  for (let at = start, total = 0; entries.length < count;) {
    if (view.getUint32(at, true) !== SIGNATURES.entry) throw damaged("its directory is broken");
    if (short(at + 8) & 1) throw encrypted();
    const extra = at + 46 + short(at + 28);
    const [size, packedSize, offset] = measures(view, at, extra);
    if ((total += size) > maxMb * 1e6) throw tooLarge(maxMb);
    const data = offset + 30 + short(offset + 26) + short(offset + 28);
    entries.push({
      name: new TextDecoder().decode(bytes.subarray(at + 46, extra)),
      isDeflated: short(at + 10) !== 0,
      crc: view.getInt32(at + 16, true),
      size,
      packed: bytes.subarray(data, data + packedSize),
    });
    at = extra + short(at + 30) + short(at + 32);
  }
  return entries;
}

/** Lists the entries without unpacking any. */
export function readArchive(bytes: Uint8Array, maxMb = MAX_UNPACKED_MB): Entry[] {
  if (bytes.length === 0) throw notXlsx("the file is empty");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const signature = bytes.length < 4 ? 0 : view.getUint32(0, true);
  if (signature === COMPOUND_FILE) throw encrypted();
  if (signature !== SIGNATURES.local) throw notXlsx("it is not a zip archive");
  try {
    return readEntries(bytes, view, maxMb);
  } catch (error) {
    throw error instanceof RangeError ? damaged("its directory is broken") : error;
  }
}

/** The entry's content, which must have the stated size and checksum. */
export async function unpack(entry: Entry, pace: Pace): Promise<Uint8Array> {
  const { name, packed, size } = entry;
  const content = new Uint8Array(size);
  const checksum = new ZipPassThrough(name);
  checksum.ondata = () => undefined;
  let filled = 0;
  const take = (chunk: Uint8Array, isLast: boolean): void => {
    content.set(chunk, filled);
    filled += chunk.length;
    checksum.push(chunk, isLast);
  };
  const inflater = new Inflate(take);
  for (let at = 0; at < packed.length; at += PACKED_CHUNK) {
    const [chunk, isLast] = [
      packed.subarray(at, at + PACKED_CHUNK),
      at + PACKED_CHUNK >= packed.length,
    ];
    try {
      if (entry.isDeflated) inflater.push(chunk, isLast);
      else take(chunk, isLast);
    } catch {
      throw damaged(`${name} cannot be unpacked`);
    }
    await pace(at / packed.length);
  }
  if (filled !== size || (size > 0 && (checksum.crc | 0) !== entry.crc)) {
    throw damaged(`${name} fails its checksum`);
  }
  return content;
}

export interface NewEntry {
  readonly name: string;
  readonly content: Uint8Array;
}

/** The same input gives the same bytes. This is the day that Excel writes too. */
const MODIFIED = new Date(1980, 0, 1, 12);

/** Old entries are copied still packed. Yields the share that is done. */
export function* writeArchive(
  entries: readonly (Entry | NewEntry)[],
): Generator<number, Uint8Array> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [index, entry] of entries.entries()) {
    if ("packed" in entry) {
      const { name: filename, size, crc, isDeflated } = entry;
      const file: ZipInputFile = {
        filename,
        size,
        crc,
        compression: isDeflated ? 8 : 0,
        mtime: MODIFIED,
      };
      zip.add(file);
      file.ondata?.(null, entry.packed as Uint8Array<ArrayBuffer>, true);
      continue;
    }
    const file = Object.assign(new ZipDeflate(entry.name, { level: 2 }), { mtime: MODIFIED });
    zip.add(file);
    for (let at = 0; at < entry.content.length; at += UNPACKED_CHUNK) {
      const end = at + UNPACKED_CHUNK;
      file.push(entry.content.subarray(at, end), end >= entry.content.length);
      yield (index + at / entry.content.length) / entries.length;
    }
  }
  zip.end();
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}
