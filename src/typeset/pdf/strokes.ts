// A text repeats its words, so each word's codes and kerning are worked out once for a PDF.

import type { Glyph, Shaped } from "../fonts/face.ts";
import { codeOf, type Stroke, type UsedFont } from "./fonts.ts";

const MAX_KNOWN_WORDS = 50_000;

/** PDF/UA forbids U+FEFF as a glyph's text. Inside a text it means what a word joiner does. */
function withoutByteOrderMark(glyph: Glyph): Glyph {
  const { text } = glyph;
  return text.includes("\ufeff") ? { ...glyph, text: text.replaceAll("\ufeff", "\u2060") } : glyph;
}

function spell(font: UsedFont, glyphs: readonly Glyph[]): Stroke[] {
  const strokes: Stroke[] = [];
  let at = 0;
  /** The index after the last cluster that was opened. */
  let clusterEnd = 0;
  for (let index = 0; index < glyphs.length; ) {
    const first = glyphs[index] as Glyph;
    const x = at + first.dx;
    const codes: string[] = [];
    let travel = 0;
    if (first.span > 0) clusterEnd = index + first.span;
    do {
      const glyph = glyphs[index++] as Glyph;
      const back = Math.round(x + travel - at - glyph.dx);
      if (back !== 0) codes.push(`>${back}<`);
      codes.push(codeOf(font, withoutByteOrderMark(glyph)));
      travel += glyph.width - back;
      at += glyph.advance;
    } while (index !== clusterEnd && glyphs[index]?.span === 0 && glyphs[index]?.dy === first.dy);
    const opens = first.span > 0 ? first.text : undefined;
    strokes.push({ x, y: first.dy, codes: codes.join(""), travel, opens, closes: index === clusterEnd });
  }
  return strokes;
}

export function strokesOf(font: UsedFont, shaped: Shaped): readonly Stroke[] {
  let strokes = font.words.get(shaped);
  if (!strokes) {
    if (font.words.size >= MAX_KNOWN_WORDS) font.words.clear();
    strokes = spell(font, shaped.glyphs);
    font.words.set(shaped, strokes);
  }
  return strokes;
}
