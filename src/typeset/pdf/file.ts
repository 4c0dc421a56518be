// Puts the objects together as a file. pdf-lib's own writer needs several objects in memory for each that it writes,
// and a long text has half a million structure elements. So those come here as text, and the rest as pdf-lib has them.

import type { PDFContext } from "pdf-lib";

/** Objects that follow each other from the number `first` on, as the file has them. */
export interface Spelt {
  first: number;
  sizes: Int32Array;
  bytes: Uint8Array[];
}

const HEADER = "%PDF-1.7\n%\x81\x81\x81\x81\n\n";
const [OPENING, CLOSING] = [" 0 obj\n", "\nendobj\n\n"];

/** So that a long list is not in memory line by line. */
const LINES_AT_ONCE = 512;

/** Takes the next `count` numbers for objects in PDF's own syntax, where a character stands for one byte. */
export function spellOut(context: PDFContext, count: number, syntaxOf: (index: number) => string): Spelt {
  const spelt: Spelt = { first: context.largestObjectNumber + 1, sizes: new Int32Array(count), bytes: [] };
  context.largestObjectNumber += count;
  for (let index = 0; index < count; ) {
    let text = "";
    for (const end = Math.min(count, index + LINES_AT_ONCE); index < end; index++) {
      const object = spelt.first + index + OPENING + syntaxOf(index) + CLOSING;
      spelt.sizes[index] = object.length;
      text += object;
    }
    spelt.bytes.push(Buffer.from(text, "latin1"));
  }
  return spelt;
}

function lineFor(offset: number): string {
  return offset === 0 ? "0000000000 65535 f \n" : `${String(offset).padStart(10, "0")} 00000 n \n`;
}

/** The cross-reference table in parts, from each object's offset. A number that is not used has 0, and ends a subsection. */
function* crossReferences(offsets: Float64Array): Generator<string> {
  yield "xref\n";
  for (let first = 0, end = 1; first < offsets.length; end = first + 1) {
    while (offsets[end]) end++;
    yield `${first} ${end - first}\n`;
    for (let at = first; at < end; at += LINES_AT_ONCE)
      yield Array.from(offsets.subarray(at, Math.min(end, at + LINES_AT_ONCE)), lineFor).join("");
    for (first = end; offsets[first] === 0; ) first++;
  }
}

/** What is spelt out comes after all the other objects. */
export function fileOf(context: PDFContext, spelt?: Spelt): Uint8Array {
  const objects = context.enumerateIndirectObjects();
  const offsets = new Float64Array(context.largestObjectNumber + 1);
  let size = HEADER.length;
  const place = (number: number, length: number): void => {
    if (offsets[number] !== 0) throw new Error(`the object ${number} is not new`);
    offsets[number] = size;
    size += length;
  };
  for (const [{ objectNumber, generationNumber }, object] of objects) {
    if (generationNumber !== 0) throw new Error(`the object ${objectNumber} is not new`);
    place(objectNumber, String(objectNumber).length + OPENING.length + object.sizeInBytes() + CLOSING.length);
  }
  spelt?.sizes.forEach((length, index) => {
    place(spelt.first + index, length);
  });
  const { Root, Info, ID } = context.trailerInfo;
  const trailer = context.obj({ Size: offsets.length, Root, Info, ID });
  const ending = [...crossReferences(offsets), `\ntrailer\n${trailer}\n\nstartxref\n${size}\n%%EOF`];

  const bytes = new Uint8Array(ending.reduce((sum, { length }) => sum + length, size));
  const file = Buffer.from(bytes.buffer);
  let at = file.write(HEADER, "latin1");
  for (const [{ objectNumber }, object] of objects) {
    at += file.write(objectNumber + OPENING, at, "latin1");
    at += object.copyBytesInto(bytes, at);
    at += file.write(CLOSING, at, "latin1");
  }
  for (const part of spelt?.bytes ?? []) {
    bytes.set(part, at);
    at += part.length;
  }
  if (at !== size) throw new Error("an object is not as long as it said");
  for (const part of ending) at += file.write(part, at, "latin1");
  return bytes;
}
