import { createHash } from "node:crypto";
import { type PDFContext, type PDFRef, PDFString } from "pdf-lib";
import { InputError } from "../../core/format/errors.ts";
import { writeCff } from "../fonts/cff.ts";
import type { Face, Glyph, Shaped } from "../fonts/face.ts";
import { nameIn } from "../fonts/font-file.ts";
import { subset } from "../fonts/subset.ts";
import { addStream, utf16Hex } from "./values.ts";

/** Glyphs that are shown with no operator between them. Most words are one. Lengths are in thousandths of the size. */
export interface Stroke {
  /** Where it starts, from the word's origin. */
  x: number;
  y: number;
  /** A part of a TJ array, which begins and ends inside a hex string. */
  codes: string;
  /** How far it moves a reader's pen. */
  travel: number;
  /** The text of a cluster of glyphs that starts here. */
  opens: string | undefined;
  closes: boolean;
}

/** A face as one PDF uses it. Each pair of glyph and text has a code of its own, so copied text is always right. */
export interface UsedFont {
  name: string;
  /** The glyph for each code from 1 on. */
  glyphs: Glyph[];
  codes: Map<string | number, string>;
  words: Map<Shaped, readonly Stroke[]>;
}

export type UsedFonts = Map<Face, UsedFont>;

function hexCode(code: number): string {
  return code.toString(16).padStart(4, "0");
}

export function usedFont(fonts: UsedFonts, face: Face): UsedFont {
  if (!fonts.has(face)) fonts.set(face, { name: `F${fonts.size + 1}`, glyphs: [], codes: new Map(), words: new Map() });
  return fonts.get(face) as UsedFont;
}

/** Four hex digits. */
export function codeOf(font: UsedFont, glyph: Glyph): string {
  const { id, text } = glyph;
  // A number is the faster key, and serves for nearly every glyph.
  const key = text.length === 1 && id < 2 ** 14 ? (id << 16) | text.charCodeAt(0) : String.fromCharCode(id) + text;
  const known = font.codes.get(key);
  if (known) return known;
  // Fonts were chosen character by character, so this guards against shaping that asks for more.
  if (glyph.id === 0) throw new InputError("font", `No font can show "${glyph.text}" as it is written.`);
  if (font.glyphs.length === 0xfffe) throw new InputError("limit", "The text uses more than 65,534 forms of one font.");
  const code = hexCode(font.glyphs.push(glyph));
  font.codes.set(key, code);
  return code;
}

function toUnicode(glyphs: readonly Glyph[]): string {
  // A glyph that only helps to draw a character maps to a word joiner, or readers would show a stand-in for it.
  const texts = glyphs.map(({ text }) => `<${utf16Hex(text || "\u2060")}>`);
  const lines = [
    "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
    "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
    "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
    "1 begincodespacerange <0000> <ffff> endcodespacerange",
  ];
  // The codes of a range may differ only in their last byte.
  for (let first = 1; first <= texts.length; first = (first | 0xff) + 1) {
    const last = Math.min(first | 0xff, texts.length);
    lines.push(
      `1 beginbfrange <${hexCode(first)}> <${hexCode(last)}> [${texts.slice(first - 1, last).join("")}] endbfrange`,
    );
  }
  return [...lines, "endcmap CMapName currentdict /CMap defineresource pop end end"].join("\n");
}

/** A subset's name is six capitals that tell it from other subsets, a plus, and the font's PostScript name. */
function subsetName({ face, file }: Face, glyphs: readonly Glyph[]): string {
  const own = nameIn(face, "postScript").replace(/[^A-Za-z0-9-]/g, "") || "Font";
  const name = own.slice(0, 63) + (file.isVaried ? `_${Math.round(file.weight)}wght` : "");
  const digest = createHash("sha256")
    .update(`${name} ${glyphs.map(({ id }) => id)}`)
    .digest();
  return `${String.fromCharCode(...digest.subarray(0, 6).map((byte) => 65 + (byte % 26)))}+${name}`;
}

function scaled({ face }: Face, value: number): number {
  return Math.round((value * 1000) / face.upem);
}

function boxOf(face: Face): number[] {
  const head = Buffer.from(face.face.referenceTable("head") ?? new Uint8Array(54));
  return [36, 38, 40, 42].map((offset) => scaled(face, head.readInt16BE(offset)));
}

/** What a kind of font program adds to the font's dictionary, and to its descriptor. */
interface Program {
  font: { Subtype: string; CIDToGIDMap?: PDFRef };
  descriptor: Record<string, PDFRef>;
}

function trueTypeProgram(context: PDFContext, face: Face, glyphs: readonly Glyph[]): Program {
  const program = subset(face, new Set(glyphs.map(({ id }) => id)));
  const glyphIds = Buffer.alloc(2 * (glyphs.length + 1));
  for (const [index, { id }] of glyphs.entries()) glyphIds.writeUInt16BE(id, 2 * (index + 1));
  return {
    font: { Subtype: "CIDFontType2", CIDToGIDMap: addStream(context, glyphIds) },
    descriptor: { FontFile2: addStream(context, program, { Length1: program.length }) },
  };
}

function cffProgram(context: PDFContext, face: Face, glyphs: readonly Glyph[], name: string): Program {
  const program = writeCff(face, glyphs, { name, copyright: nameIn(face.face, "copyright"), box: boxOf(face) });
  return {
    font: { Subtype: "CIDFontType0" },
    descriptor: { FontFile3: addStream(context, program, { Subtype: "CIDFontType0C" }) },
  };
}

function descriptor(context: PDFContext, face: Face, name: string, program: Program): PDFRef {
  const { ascender, descender } = face.font.hExtents();
  const SYMBOLIC = 4;
  return context.register(
    context.obj({
      Type: "FontDescriptor",
      FontName: name,
      Flags: SYMBOLIC,
      FontBBox: boxOf(face),
      ItalicAngle: face.file.isItalic ? -12 : 0,
      Ascent: scaled(face, ascender),
      Descent: scaled(face, descender),
      CapHeight: 700,
      StemV: face.file.isBold ? 140 : 80,
      ...program.descriptor,
    }),
  );
}

export function embedFont(context: PDFContext, face: Face, { glyphs }: UsedFont): PDFRef {
  const name = subsetName(face, glyphs);
  const isAsStored = face.file.hasTrueTypeOutlines && !face.file.isVaried;
  const program = isAsStored ? trueTypeProgram(context, face, glyphs) : cffProgram(context, face, glyphs, name);
  const descendant = context.obj({
    Type: "Font",
    ...program.font,
    BaseFont: name,
    CIDSystemInfo: { Registry: PDFString.of("Adobe"), Ordering: PDFString.of("Identity"), Supplement: 0 },
    FontDescriptor: descriptor(context, face, name, program),
    W: [1, glyphs.map(({ width }) => width)],
  });
  return context.register(
    context.obj({
      Type: "Font",
      Subtype: "Type0",
      BaseFont: name,
      Encoding: "Identity-H",
      DescendantFonts: [context.register(descendant)],
      ToUnicode: addStream(context, toUnicode(glyphs)),
    }),
  );
}
