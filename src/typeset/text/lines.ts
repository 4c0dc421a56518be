import type { Footnote } from "../../document/model.ts";
import type { Shaped } from "../fonts/face.ts";
import { chooseBreaks, type Fit, GLUE, opensGap } from "./breaking.ts";
import { inVisualOrder } from "./direction.ts";
import { type Fragment, fragmentsOf, type Passage, type Stretch, slackOf } from "./passage.ts";
import { BOUND, cutToFit, hyphenated, type Piece, piecesOf } from "./pieces.ts";

/** Shaped text at its place in a line. Lengths are in ems of the paragraph. */
export interface Run {
  stretch: Stretch;
  shaped: Shaped;
  level: number;
  x: number;
  width: number;
  /** What it reads as, where that is not what it shows: a hyphenated word reads whole on its first line. */
  reads: string | undefined;
  isSpace: boolean;
  /** Room may be added after it, though no space follows. */
  opensGap: boolean;
}

export interface Line {
  /** From left to right. */
  runs: Run[];
  width: number;
  /** Below 1 when the line is narrowed to keep it inside the measure. */
  squeeze: number;
  notes: Footnote[];
  endsInHyphen: boolean;
}

/** As TeX does, try without hyphens first, and use them only if some line is looser than this. */
const TOLERANCE = 1.5;
/** A line that would need more stretch than this looks better ragged. */
const MAX_STRETCH = 5;

function growthOf(run: Run): number {
  return (run.isSpace ? GLUE.stretch : 0) + (run.opensGap ? GLUE.unspaced : 0);
}

function shrinkageOf(run: Run): number {
  return run.isSpace ? GLUE.shrink : slackOf(run);
}

function addRuns(runs: Run[], fragments: readonly Fragment[], whole?: string): void {
  for (let index = 0; index < fragments.length; index++) {
    const { stretch, shaped, width, isSpace, power } = fragments[index] as Fragment;
    const reads = whole === undefined ? power : index > 0 ? "" : whole;
    runs.push({ stretch, shaped, level: stretch.level, x: 0, width, reads, isSpace, opensGap: false });
  }
}

function isInWord({ joint }: Piece): boolean {
  return joint === "hyphen" || joint === "cut";
}

/** The words and spaces of one line in reading order. */
function runsOf(passage: Passage, pieces: readonly Piece[], first: number, last: number): Run[] {
  const runs: Run[] = [];
  for (let index = first; index <= last; index++) {
    const { start } = pieces[index] as Piece;
    const continues = index > 0 && pieces[index - 1]?.joint === "hyphen";
    // The parts of a word that stay on one line are shaped as one again.
    while (index < last && isInWord(pieces[index] as Piece)) index++;
    const piece = pieces[index] as Piece;
    let wordEnd = index;
    while (!continues && pieces[wordEnd]?.joint === "hyphen") wordEnd++;
    const whole =
      wordEnd > index ? passage.text.slice(start, pieces[wordEnd]?.end).replaceAll("\u00ad", "") : undefined;
    const suffix = piece.joint === "hyphen" ? "-" : "";
    const measured = start === piece.wordStart && !isInWord(piece);
    addRuns(runs, measured ? piece.letters : fragmentsOf(passage, start, piece.end, suffix), continues ? "" : whole);
    if (index === last) break;
    const open = opensGap(piece, passage.text) && runs.at(-1);
    if (open) open.opensGap = true;
    addRuns(runs, piece.spaces);
  }
  return runs;
}

/** A shortened blank keeps only the underscores that still fit. */
function resize(run: Run, width: number): void {
  if (run.stretch.style.isBlank && width < run.width) {
    const { glyphs } = run.shaped;
    run.shaped = { ...run.shaped, glyphs: glyphs.slice(0, Math.floor((glyphs.length * width) / run.width)) };
  }
  run.width = width;
}

function fitLine(logical: Run[], measure: number, justify: boolean): Pick<Line, "runs" | "width" | "squeeze"> {
  let natural = 0;
  for (const run of logical) natural += run.width;
  const slack = measure - natural;
  let give = 0;
  for (const run of logical) give += slack < 0 ? shrinkageOf(run) : growthOf(run);
  const ratio = give === 0 ? 0 : Math.max(-1, slack / give);
  if (ratio < 0 || (justify && ratio <= MAX_STRETCH)) {
    for (const run of logical) resize(run, run.width + ratio * (ratio < 0 ? shrinkageOf(run) : growthOf(run)));
  }
  const runs = inVisualOrder(logical);
  let width = 0;
  for (const run of runs) {
    run.x = width;
    width += run.width;
  }
  return { runs, width: Math.min(width, measure), squeeze: width > measure + 1e-6 ? measure / width : 1 };
}

/** A screen reader needs the space at which a line ends, or it runs two words together. It takes no room. */
function hangSpace(passage: Passage, { runs, width }: Pick<Line, "runs" | "width">, offset: number): void {
  const [space] = fragmentsOf(passage, offset, offset + 1);
  if (!space) return;
  const run = {
    stretch: space.stretch,
    shaped: space.shaped,
    level: 0,
    x: passage.rtl ? -space.width : width,
    width: 0,
    reads: undefined,
    isSpace: true,
    opensGap: false,
  };
  if (passage.rtl) runs.unshift(run);
  else runs.push(run);
}

/** Breaks a passage into lines, none wider than `measure` ems. */
export function setLines(passage: Passage, measure: number, fit: Fit): Line[] {
  const words = piecesOf(passage);
  let pieces = cutToFit(passage, words, measure);
  let { ends, loosest } = chooseBreaks(passage.text, pieces, measure, fit);
  if (passage.writing.hyphenate && (pieces !== words || (fit === "justified" && loosest > TOLERANCE))) {
    pieces = cutToFit(passage, hyphenated(passage, words), measure);
    ends = chooseBreaks(passage.text, pieces, measure, fit).ends;
  }

  let noted = 0;
  return ends.map((last, index) => {
    const { joint, end, next } = pieces[last] as Piece;
    const runs = runsOf(passage, pieces, index > 0 ? (ends[index - 1] as number) + 1 : 0, last);
    const from = noted;
    while ((passage.notes[noted]?.offset ?? next) < next) noted++;
    const fitted = fitLine(runs, measure, fit === "justified" && joint !== "forced");
    if (end < next) hangSpace(passage, fitted, end);
    return {
      runs: fitted.runs,
      width: fitted.width,
      squeeze: fitted.squeeze,
      notes: passage.notes.slice(from, noted).map(({ note }) => note),
      endsInHyphen: joint === "hyphen",
    };
  });
}

/** In ems: the passage's widest word or number, and its widest line if none were broken. */
export function extentOf(passage: Passage): { least: number; most: number } {
  let [least, most, line, bound] = [0, 0, 0, 0];
  for (const { width, slack, space, joint, penalty } of piecesOf(passage)) {
    least = Math.max(least, bound + width - slack);
    bound = penalty === BOUND ? bound + width + space : 0;
    most = Math.max(most, line + width);
    line = joint === "forced" ? 0 : line + width + space;
  }
  return { least, most };
}
