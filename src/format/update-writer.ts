import { utf8 } from "./bytes.ts";
import type { Span } from "./locator.ts";
import type { Trailer } from "./pages.ts";

/** A PDF text string. Anything but the plainest ASCII goes as UTF-16 in hex, which has nothing to escape. */
export function pdfString(text: string): string {
  if (/^[A-Za-z0-9 .,:;/+=-]*$/.test(text)) return `(${text})`;
  const units = text.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return `<feff${units.join("")}>`;
}

/** An incremental update in the making: its bytes so far, and where each of its objects starts. */
export interface Update {
  chunks: Uint8Array[];
  /** The offset of the next byte, counted from the start of the pages. */
  offset: number;
  nextObject: number;
  objects: Map<number, number>;
}

export function append(update: Update, content: string | Uint8Array): Span {
  const bytes = typeof content === "string" ? utf8(content) : content;
  const span = { start: update.offset, size: bytes.length };
  update.chunks.push(bytes);
  update.offset += bytes.length;
  return span;
}

/** Starts a reserved object, or a new one. Returns the reference to it. */
export function openObject(update: Update, number: number = update.nextObject++): string {
  update.objects.set(number, update.offset);
  append(update, `${number} 0 obj\n`);
  return `${number} 0 R`;
}

export function appendObject(update: Update, body: string, number?: number): string {
  const reference = openObject(update, number);
  append(update, `${body}\nendobj\n`);
  return reference;
}

/** The cross-reference table and trailer, to stand at `offset`. */
export function writeEnd(update: Update, offset: number, pages: Trailer, info: number, id: string): string {
  const rows = [...update.objects]
    .sort(([a], [b]) => a - b)
    .map(([number, start]) => `${number} 1\n${String(start).padStart(10, "0")} 00000 n \n`);
  return (
    `xref\n0 1\n0000000000 65535 f \n${rows.join("")}trailer\n` +
    `<< /Size ${update.nextObject} /Root ${pages.root} 0 R /Info ${info} 0 R /Prev ${pages.xref} ` +
    `/ID [<${pages.id}> <${id}>] >>\nstartxref\n${offset}\n%%EOF\n`
  );
}
