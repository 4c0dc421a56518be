import type * as HarfBuzz from "harfbuzzjs";
import type { FontFile } from "./font-file.ts";
import { hb } from "./harfbuzz.ts";

/** Lengths here are in thousandths of the font's size, as PDF has them. */
export interface Glyph {
  id: number;
  /** The glyph's own width, which a PDF reader advances by. */
  width: number;
  advance: number;
  dx: number;
  dy: number;
  /** What it stands for. Of several glyphs that show one character together, one has the text. */
  text: string;
  /** If not 0, this many glyphs from here on read as `text` together. */
  span: number;
}

/** A word or a part of one, from left to right. */
export interface Shaped {
  glyphs: Glyph[];
  width: number;
}

export interface Face {
  file: FontFile;
  /** @internal HarfBuzz's types do not compile by themselves, so they stay out of the published ones. */
  face: HarfBuzz.Face;
  /** @internal */
  font: HarfBuzz.Font;
  /** What has been shaped, by language. */
  words: Map<string, Map<string, Shaped>>;
}

export interface Shaping {
  lang: string;
  rtl: boolean;
  /** The letters on either side, where they decide how the text joins. */
  before?: string;
  after?: string;
}

const MAX_CACHED_WORDS = 200_000;
/** Each text brings words of its own, such as its verification code, so a large batch would fill the caches with them. */
const MAX_BETWEEN_TEXTS = 4000;
const caches = new Set<Map<string, Shaped>>();
let buffer: HarfBuzz.Buffer | undefined;

/** The fonts of one file share a copy of it, since a collection may be tens of megabytes. */
const blobs = new WeakMap<Uint8Array, HarfBuzz.Blob>();

export function loadFace(file: FontFile): Face {
  const bytes = file.bytes();
  const blob = blobs.get(bytes) ?? new hb.Blob(bytes);
  blobs.set(bytes, blob);
  const face = new hb.Face(blob, file.index);
  const font = new hb.Font(face);
  if (file.isVaried) font.setVariations([new hb.Variation("wght", file.weight)]);
  return { file, face, font, words: new Map() };
}

/**
 * Says what the glyphs of one cluster read as. Where one glyph is the letter and the others are its dots, the
 * dots read as nothing: readers that find words by position would take them for gaps.
 */
function giveText(cluster: readonly Glyph[], text: string): void {
  const spacing = cluster.filter(({ advance }) => advance !== 0);
  const carrier = spacing.length === 1 ? spacing[0] : cluster[0];
  if (!carrier) return;
  carrier.text = text;
  if (spacing.length > 1) carrier.span = cluster.length;
  else for (const glyph of cluster) glyph.span = glyph === carrier ? 0 : 1;
}

function shapeAnew({ face, font }: Face, text: string, { lang, rtl, before = "", after = "" }: Shaping): Shaped {
  buffer ??= new hb.Buffer();
  buffer.reset();
  buffer.setFlags(hb.BufferFlag.REMOVE_DEFAULT_IGNORABLES | hb.BufferFlag.DO_NOT_INSERT_DOTTED_CIRCLE);
  buffer.setClusterLevel(hb.ClusterLevel.MONOTONE_CHARACTERS);
  const whole = before + text + after;
  buffer.addText(whole, before.length, text.length);
  buffer.setDirection(rtl ? hb.Direction.RTL : hb.Direction.LTR);
  buffer.setLanguage(lang);
  buffer.guessSegmentProperties();
  hb.shape(font, buffer);

  const infos = buffer.getGlyphInfos();
  const positions = buffer.getGlyphPositions();
  const starts = [...new Set(infos.map(({ cluster }) => cluster))].sort((a, b) => a - b);
  const unit = 1000 / face.upem;
  const clusters = new Map<number, Glyph[]>(starts.map((start) => [start, []]));
  const glyphs = infos.map(({ codepoint: id, cluster: start }, index): Glyph => {
    const { xAdvance = 0, xOffset = 0, yOffset = 0 } = positions[index] ?? {};
    const width = Math.round(font.glyphHAdvance(id) * unit);
    const glyph = { id, width, advance: xAdvance * unit, dx: xOffset * unit, dy: yOffset * unit, text: "", span: 0 };
    clusters.get(start)?.push(glyph);
    return glyph;
  });
  starts.forEach((start, index) => {
    const end = starts[index + 1] ?? before.length + text.length;
    // Direction marks, isolates and soft hyphens only steer the layout, and are no part of a word.
    giveText(
      clusters.get(start) ?? [],
      whole.slice(start, end).replace(/[\u00ad\u061c\u200e\u200f\u2066-\u2069]/g, ""),
    );
  });
  return { glyphs, width: glyphs.reduce((sum, { advance }) => sum + advance, 0) };
}

export function shape(face: Face, text: string, shaping: Shaping): Shaped {
  const { lang, rtl, before, after } = shaping;
  let words = face.words.get(lang);
  if (!words) {
    words = new Map();
    face.words.set(lang, words);
  }
  // No word holds a line end, so a plain word is its own key.
  const key = rtl || before || after ? `${rtl ? "<" : ">"}${before ?? ""}\n${text}\n${after ?? ""}` : text;
  const known = words.get(key);
  if (known) return known;
  if (words.size >= MAX_CACHED_WORDS) words.clear();
  const shaped = shapeAnew(face, text, shaping);
  caches.add(words.set(key, shaped));
  return shaped;
}

/** Call it between one text and the next. */
export function trimShaped(): void {
  if ([...caches].reduce((sum, { size }) => sum + size, 0) <= MAX_BETWEEN_TEXTS) return;
  for (const words of caches) words.clear();
  caches.clear();
}

/** Whether the face puts ink on the page for a character and its marks. Some fonts map characters to empty glyphs. */
export function draws(face: Face, cluster: string): boolean {
  const { glyphs } = shapeAnew(face, cluster, { lang: "und", rtl: false });
  if (glyphs.some(({ id }) => id === 0)) return false;
  const isInvisible = /^[\s\p{Default_Ignorable_Code_Point}]+$/u.test(cluster);
  return isInvisible || glyphs.some(({ id }) => (face.font.glyphExtents(id)?.width ?? 0) !== 0);
}
