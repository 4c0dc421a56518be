import { closeSync, openSync, readSync } from "node:fs";
import { hb } from "./harfbuzz.ts";

/** A font on the disk, known by its headers alone, so that hundreds can be searched for a character. */
export interface FontFile {
  path: string;
  /** The code points that it maps, in rising order. */
  codePoints: Uint32Array;
  isBold: boolean;
  isItalic: boolean;
}

const MAX_TABLE_BYTES = 2 ** 24;

/** A font that has nothing but a character map, which is all that HarfBuzz needs to list its characters. */
function codePointsOf(cmap: Buffer, maxp: Buffer): Uint32Array {
  const header = Buffer.alloc(44);
  header.writeUInt32BE(0x10000, 0);
  header.writeUInt16BE(2, 4);
  let offset = header.length;
  Object.entries({ cmap, maxp }).forEach(([tag, table], index) => {
    header.write(tag, 12 + 16 * index);
    header.writeUInt32BE(offset, 20 + 16 * index);
    header.writeUInt32BE(table.length, 24 + 16 * index);
    offset += table.length;
  });
  return new hb.Face(new hb.Blob(Buffer.concat([header, cmap, maxp]))).collectUnicodes().slice();
}

function describe(path: string, read: (offset: number, size: number) => Buffer): FontFile | string {
  // Of a collection, the first font is used.
  const start = read(0, 4).toString("latin1") === "ttcf" ? read(12, 4).readUInt32BE() : 0;
  const directory = read(start + 12, 16 * read(start + 4, 2).readUInt16BE());
  const tables = new Map<string, () => Buffer>();
  for (let at = 0; at < directory.length; at += 16) {
    const load = (): Buffer => read(directory.readUInt32BE(at + 8), directory.readUInt32BE(at + 12));
    tables.set(directory.toString("latin1", at, at + 4), load);
  }
  const [cmap, maxp, head, os2] = ["cmap", "maxp", "head", "OS/2"].map((tag) => tables.get(tag)?.());
  if (!cmap || !maxp || !head) return "is not a TrueType font";
  if (!tables.has("glyf")) return "has no TrueType outlines. Use the .ttf form of the font";
  // OpenType's fsType: 2 forbids embedding, 0x100 subsetting, and 0x200 embedding of outlines.
  const rights = os2?.readUInt16BE(8) ?? 0;
  if ((rights & 0xe) === 2 || rights & 0x300) return "has a licence that forbids embedding it in a PDF";
  const style = head.readUInt16BE(44);
  return { path, codePoints: codePointsOf(cmap, maxp), isBold: (style & 1) !== 0, isItalic: (style & 2) !== 0 };
}

/** The font, or the reason that it cannot be used. */
export function openFontFile(path: string): FontFile | string {
  let file: number;
  try {
    file = openSync(path, "r");
  } catch {
    return "cannot be opened";
  }
  try {
    return describe(path, (offset, size) => {
      const bytes = Buffer.alloc(Math.min(size, MAX_TABLE_BYTES));
      return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
    });
  } catch {
    return "is not a TrueType font";
  } finally {
    closeSync(file);
  }
}

export function maps({ codePoints }: FontFile, codePoint: number): boolean {
  let [low, high] = [0, codePoints.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((codePoints[middle] ?? 0) < codePoint) low = middle + 1;
    else high = middle;
  }
  return codePoints[low] === codePoint;
}
