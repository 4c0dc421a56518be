import { deflateSync } from "node:zlib";
import { type PDFContext, type PDFDict, PDFHexString, PDFInvalidObject, type PDFObject, type PDFRef } from "pdf-lib";
import type { PlainEntries } from "../../document/ready-pdf.ts";

const DECIMALS = Array.from({ length: 100 }, (_, hundredths) => String(hundredths / 100).slice(1));

/** A number as PDF writes it: to a hundredth, and never with an exponent. */
export function pdfNumber(value: number): string {
  const hundredths = Math.round(value * 100) || 0;
  // Whole numbers are turned into text several times faster than fractions.
  const [size, sign] = [Math.abs(hundredths), hundredths < 0 ? "-" : ""];
  return `${sign}${Math.floor(size / 100)}${DECIMALS[size % 100]}`;
}

export function pdfNumbers(...values: number[]): string {
  return values.map(pdfNumber).join(" ");
}

/** UTF-16, big-endian, in hex. */
export function utf16Hex(text: string): string {
  return Buffer.from(text, "utf16le").swap16().toString("hex");
}

/** A text string. In hex, nothing that a user typed can end it. PDF/A bounds a string, so a long one is shortened. */
export function textString(text: string): PDFHexString {
  return PDFHexString.of(`feff${utf16Hex(text.length > 4000 ? `${text.slice(0, 4000).toWellFormed()}…` : text)}`);
}

/** A dictionary of the entries that are defined. */
export function plainDict(context: PDFContext, entries: PlainEntries): PDFDict {
  return context.obj(entries as Record<string, undefined>);
}

/** A value that is in PDF's syntax already. pdf-lib copies the bytes of what it could not parse, and so it does these. */
export function verbatim(syntax: string): PDFObject {
  return PDFInvalidObject.of(Buffer.from(syntax, "latin1"));
}

/** Marks what `operators` draw as a running footer, which screen readers and search pass over. */
export function asFooter(operators: string): string {
  return `/Artifact <</Type /Pagination /Subtype /Footer>> BDC\n${operators}EMC\n`;
}

/** Node's own zlib is several times faster than the one in pdf-lib. Its usual level takes twice as long to save 4%. */
export function addStream(
  context: PDFContext,
  content: string | Uint8Array,
  entries: Record<string, string | number | number[] | PDFRef> = {},
): PDFRef {
  // What zlib returns is a part of a buffer of 16 KiB, which a page's footer would otherwise keep for itself.
  const deflated = new Uint8Array(deflateSync(content, { level: 4 }));
  return context.register(context.stream(deflated, { ...entries, Filter: "FlateDecode" }));
}
