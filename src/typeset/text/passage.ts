import { type Footnote, type Inline, type Style, withSingleSpaces } from "../../document/model.ts";
import { type Shaped, shape } from "../fonts/face.ts";
import type { Font, FontFinder } from "../fonts/fallback.ts";
import { embeddingLevels, runsRightToLeft } from "./direction.ts";

/** What is the same for all the text of one ordinance. */
export interface Writing {
  lang: string;
  findFont: FontFinder;
  /** The offsets in a word at which it may be hyphenated. */
  hyphenate?: (word: string) => readonly number[];
}

export interface Look extends Style {
  /** Underscores that make a blank to fill in. */
  isBlank?: boolean;
}

/** A stretch of text in one font, style and direction. */
export interface Stretch {
  start: number;
  end: number;
  font: Font;
  style: Look;
  level: number;
  /** Its size as a multiple of the paragraph's. */
  scale: number;
  /** A space in it, once one has been shaped. */
  space: readonly [Fragment] | undefined;
}

/** A paragraph's text, ready to be measured. Its widths are in ems, so one passage serves every size. */
export interface Passage {
  /** Single spaces between words, and "\n" for a forced line end. */
  text: string;
  rtl: boolean;
  stretches: Stretch[];
  notes: { offset: number; note: Footnote }[];
  writing: Writing;
}

/** The part of a word, or the space, that lies in one stretch. */
export interface Fragment {
  stretch: Stretch;
  shaped: Shaped;
  width: number;
  isSpace: boolean;
  /** What raised or lowered digits after a number read as, so that a copy of 10⁶ is not 106. */
  power: string | undefined;
}

/** A character with the marks and joiners that must share its font, and the Khmer consonants that are written below it. */
export const CLUSTER = /[\s\S](?:\u17d2[\u1780-\u17b3]|\p{M}|[\u1160-\u11ff]|\u200c|\u200d){0,30}/gu;
/** In such a text each character is a cluster. */
const BELOW_MARKS = /^[ -\u02ff\u2010-\u2027\u20ac]*$/;
const SCRIPT_SCALE = 0.68;
const SCRIPTED = { super: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", sub: "₀₁₂₃₄₅₆₇₈₉₊₋₋" };

/** With every property spelt out, all looks have one shape, and the engine makes and reads them faster. */
function lookOf(own: Look, base: Style): Look {
  return {
    bold: own.bold ?? base.bold,
    italic: own.italic ?? base.italic,
    mono: own.mono ?? base.mono,
    underline: own.underline ?? base.underline,
    strike: own.strike ?? base.strike,
    script: own.script ?? base.script,
    link: own.link ?? base.link,
    color: own.color ?? base.color,
    highlight: own.highlight ?? base.highlight,
    isBlank: own.isBlank,
  } satisfies Record<keyof Look, unknown>;
}

function flatten(
  content: readonly Inline[],
  base: Style,
): Pick<Passage, "text" | "notes"> & { spans: [number, Look][] } {
  const parts: string[] = [];
  const spans: [end: number, style: Look][] = [];
  const notes: Passage["notes"] = [];
  let [length, last] = [0, "\n"];
  const add = (text: string, style: Look): void => {
    if (text === "") return;
    parts.push(text);
    length += text.length;
    last = text.slice(-1);
    spans.push([length, lookOf(style, base)]);
  };
  content.forEach((inline, index) => {
    if (inline.kind === "break") add("\n", {});
    else if (inline.kind === "note") {
      notes.push({ offset: length, note: inline.note });
      // Marks 1 and 2 side by side would read as 12, and a mark on a number as its power.
      const gap = content[index - 1]?.kind === "note" || /\p{N}/u.test(last) ? "\u202f" : "";
      add(gap + inline.note.label, { script: "super", bold: false, italic: false });
    } else {
      const text = withSingleSpaces(inline.text);
      const own = text.startsWith(" ") && (last === " " || last === "\n") ? text.slice(1) : text;
      if (inline.style.mono || base.mono || !own.includes("___")) add(own, inline.style);
      else for (const part of own.split(/(_{3,})/)) add(part, { ...inline.style, isBlank: part.startsWith("___") });
    }
  });
  return { text: parts.join(""), spans, notes };
}

function sameLook(a: Look, b: Look): boolean {
  return (
    a === b ||
    (a.script === b.script &&
      a.link === b.link &&
      a.underline === b.underline &&
      a.strike === b.strike &&
      a.color === b.color &&
      a.highlight === b.highlight &&
      a.isBlank === b.isBlank)
  );
}

/** `direction` is that of the surroundings, which a `fixed` passage keeps whatever its letters are. */
export function passageOf(
  content: readonly Inline[],
  base: Style,
  direction: { rtl: boolean; fixed?: boolean },
  writing: Writing,
): Passage {
  const { text, spans, notes } = flatten(content, base);
  const rtl = direction.fixed ? direction.rtl : runsRightToLeft(text, direction.rtl);
  const levels = embeddingLevels(text, rtl);
  const stretches: Stretch[] = [];
  let start = 0;
  let open: Stretch | undefined;
  for (const [end, style] of spans) {
    const span = text.slice(start, end).replaceAll("\n", " ");
    const clusters = BELOW_MARKS.test(span) ? undefined : (span.match(CLUSTER) ?? []);
    const fontFor = writing.findFont(style);
    for (let index = 0, count = clusters?.length ?? span.length; index < count; index++) {
      const cluster = clusters ? (clusters[index] as string) : span.charAt(index);
      const font = fontFor(cluster);
      const level = levels?.[start] ?? 0;
      if (open?.font === font && open.level === level && sameLook(open.style, style)) open.end += cluster.length;
      else {
        const scale = font.scale * (style.script ? SCRIPT_SCALE : 1);
        open = { start, end: start + cluster.length, font, style, level, scale, space: undefined };
        stretches.push(open);
      }
      start += cluster.length;
    }
  }
  return { text, rtl, stretches, notes, writing };
}

function stretchAt({ stretches }: Passage, offset: number): number {
  let low = 0;
  let high = stretches.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((stretches[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Arabic letters join across a change of style, so the shaper sees the letters next door. */
function letterAt(text: string, offset: number): string {
  return /\p{L}/u.test(text.charAt(offset)) ? text.charAt(offset) : "";
}

function spaceIn({ writing }: Passage, stretch: Stretch): readonly [Fragment] {
  if (!stretch.space) {
    const shaped = shape(stretch.font.face, " ", {
      lang: writing.lang,
      rtl: stretch.level % 2 === 1,
      before: "",
      after: "",
    });
    const width = (shaped.width * stretch.scale) / 1000;
    stretch.space = [{ stretch, shaped, width, isSpace: true, power: undefined }];
  }
  return stretch.space;
}

function fragmentOf(passage: Passage, stretch: Stretch, start: number, end: number, suffix: string): Fragment {
  const { text, writing } = passage;
  const own = text.slice(start, end);
  if (own === " " || own === "\u00a0" || own === "\n") return spaceIn(passage, stretch)[0];
  const rtl = stretch.level % 2 === 1;
  const before = rtl ? letterAt(text, start - 1) : "";
  const after = rtl ? letterAt(text, end) : "";
  const shaped = shape(stretch.font.face, own + suffix, { lang: writing.lang, rtl, before, after });
  const { script } = stretch.style;
  const isPower = script && /^[-−+]?\d+$/.test(own) && /\d/.test(text.charAt(start - 1));
  const power = isPower
    ? own.replace(/./g, (sign) => SCRIPTED[script].charAt("0123456789+-−".indexOf(sign)))
    : undefined;
  return { stretch, shaped, width: (shaped.width * stretch.scale) / 1000, isSpace: false, power };
}

function isSpaceAt(text: string, offset: number): boolean {
  const code = text.charCodeAt(offset);
  return code === 0x20 || code === 0xa0;
}

/** Shapes a part of the passage. `suffix` is shaped with its last fragment, as a hyphen must be. */
export function fragmentsOf(passage: Passage, start: number, end: number, suffix = ""): readonly Fragment[] {
  const { text, stretches } = passage;
  let fragments: Fragment[] | undefined;
  for (let from = start, index = stretchAt(passage, start); from < end; ) {
    const stretch = stretches[index];
    if (!stretch) break;
    let to = from + 1;
    if (!isSpaceAt(text, from)) while (to < end && to < stretch.end && !isSpaceAt(text, to)) to++;
    else if (end === start + 1) return spaceIn(passage, stretch);
    const fragment = fragmentOf(passage, stretch, from, to, to === end ? suffix : "");
    // Nearly every word is one fragment, and an empty list that is pushed to takes room for seventeen.
    if (fragments) fragments.push(fragment);
    else fragments = [fragment];
    from = to;
    if (from === stretch.end) index++;
  }
  return fragments ?? [];
}

export function widthOf(fragments: readonly Fragment[]): number {
  let sum = 0;
  for (const { width } of fragments) sum += width;
  return sum;
}

/** In ems: a blank is never shortened below this. */
const SHORT_BLANK = 8;

/** How much shorter a fragment may be made. A long blank gives up to half, sooner than spill onto another line. */
export function slackOf({ stretch, width }: Pick<Fragment, "stretch" | "width">): number {
  return stretch.style.isBlank ? Math.max(0, Math.min(width / 2, width - SHORT_BLANK)) : 0;
}
