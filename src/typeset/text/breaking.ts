// Knuth and Plass's line breaking: of all the ways to break a paragraph, the one whose lines are most even.

import type { Piece } from "./pieces.ts";

/** In ems: how far a word space may comfortably grow and shrink, and a gap in a script without spaces grow. */
export const GLUE = { stretch: 0.15, shrink: 0.055, unspaced: 0.04 };
const HYPHEN_WIDTH = 0.33;
/** The unevenness at the end of a ragged line that counts as much as one full stretch. */
const RAGGEDNESS = 4;
/** The demerits of a last line that holds hardly a word. */
const STUB = 3000;
/** Keeps the work in line with the text even when the pieces have no width. */
const MAX_PIECES_IN_LINE = 500;

/** A balanced paragraph, such as a title, is ragged and has no short last line. */
export type Fit = "justified" | "ragged" | "balanced";

export interface Breaks {
  /** For each line, the index of its last piece. */
  ends: number[];
  /** How many times its comfortable stretch the loosest line needs. */
  loosest: number;
}

/** Whether room may be added after a piece that no space follows. */
export function opensGap(piece: Piece, text: string): boolean {
  return (
    piece.joint === "open" &&
    piece.space === 0 &&
    /[\u0e00-\u109f\u1361\u1780-\u17ff\u2e80-\uffef]/.test(text.charAt(piece.end - 1))
  );
}

interface Tables {
  /** How far the gap after each piece may grow. */
  gives: Float64Array;
  /** For each number of pieces, the best way to set them, and its last line. They stay 0 for no pieces. */
  demerits: Float64Array;
  lineStart: Int32Array;
  looseness: Float64Array;
}

function newTables(count: number): Tables {
  const table = (): Float64Array => new Float64Array(count + 1);
  return { gives: table(), demerits: table(), lineStart: new Int32Array(count + 1), looseness: table() };
}

/** Paragraphs of any usual length share these. Each place in them is written before it is read. */
const USUAL_COUNT = 2000;
const usualTables = newTables(USUAL_COUNT);

/** As most labels and cells do. No other way of breaking them can be better, unless they are to be balanced. */
function fitsOneLine(pieces: readonly Piece[], measure: number): boolean {
  let width = 0;
  for (const piece of pieces) {
    width += piece.width;
    if (width > measure) return false;
    if (piece.joint === "forced") return piece === pieces.at(-1);
    width += piece.space;
  }
  return false;
}

export function chooseBreaks(text: string, pieces: readonly Piece[], measure: number, fit: Fit): Breaks {
  const count = pieces.length;
  if (fit !== "balanced" && fitsOneLine(pieces, measure)) return { ends: [count - 1], loosest: 0 };
  const isJustified = fit === "justified";
  const { gives, demerits, lineStart, looseness } = count <= USUAL_COUNT ? usualTables : newTables(count);
  for (let index = 0; index < count; index++) {
    const piece = pieces[index] as Piece;
    gives[index] = piece.space > 0 ? GLUE.stretch : opensGap(piece, text) ? GLUE.unspaced : 0;
  }

  for (let end = 0; end < count; end++) {
    const last = pieces[end] as Piece;
    const isFree = last.joint === "forced" && fit !== "balanced";
    let width = last.joint === "hyphen" ? HYPHEN_WIDTH : 0;
    let stretch = isJustified ? 0.01 : RAGGEDNESS;
    let shrink = 0;
    let least = Number.POSITIVE_INFINITY;
    let bestStart = 0;
    let bestRatio = 0;
    for (let start = end; start >= 0 && end - start < MAX_PIECES_IN_LINE; start--) {
      const piece = pieces[start] as Piece;
      if (start < end) {
        if (piece.joint === "forced") break;
        width += piece.space;
        if (isJustified) stretch += gives[start] as number;
        if (isJustified && piece.space > 0) shrink += GLUE.shrink;
      }
      width += piece.width;
      shrink += piece.slack;
      const slack = measure - width;
      if (slack < -shrink - 1e-6 && start < end) break;

      const ratio = slack < 0 ? Math.min(1, -slack / (shrink || 1)) : isFree ? 0 : slack / stretch;
      // Past a point a line is set ragged, and is then hardly worse for being shorter still.
      const badness = ratio <= 5 ? 100 * ratio * ratio * ratio : 12_500 + 300 * slack;
      const before = start > 0 ? (pieces[start - 1] as Piece).joint : "forced";
      const total =
        (demerits[start] as number) +
        (10 + badness) * (10 + badness) +
        last.penalty * last.penalty +
        (before === "hyphen" && last.joint !== "open" ? 10_000 : 0) +
        (isFree && width < 2.5 && before !== "forced" ? STUB : 0);
      if (total < least) {
        least = total;
        bestStart = start;
        bestRatio = slack < 0 ? 0 : ratio;
      }
    }
    demerits[end + 1] = least;
    lineStart[end + 1] = bestStart;
    looseness[end + 1] = bestRatio;
  }

  const breaks: Breaks = { ends: [], loosest: 0 };
  for (let after = count; after > 0; after = lineStart[after] ?? 0) {
    breaks.ends.push(after - 1);
    breaks.loosest = Math.max(breaks.loosest, looseness[after] ?? 0);
  }
  breaks.ends.reverse();
  return breaks;
}
