// Says what is left over on each side when the words have been paired.

import { isFound } from "./match.ts";
import type { PageWord } from "./page-words.ts";
import type { TextTable, TextWord } from "./text-words.ts";
import { isNumber, type Token } from "./tokens.ts";

export interface Difference {
  /** A word or number, or the beginning of a longer stretch. */
  word: string;
  /** The same with a few words on each side. */
  context: string;
  /** How many words and numbers it stands for. */
  count: number;
}

export interface Missing extends Difference {
  /** With `interrupted`, the pages have these words, but put others between or beside them: see `printed`. */
  kind: "word" | "number" | "passage" | "interrupted";
  /** What the pages say there, if that can be told, and on which page, from 1. */
  printed?: string;
  page?: number;
}

export interface Extra extends Difference {
  page: number;
  /** It lies between words of the text, where a letterhead or a signature would lie before or after them. */
  isInside: boolean;
}

const MARK = /^(\p{N}{1,4}|[ivxlc]+|\p{L}|§)$/u;
const [AROUND, MAX_QUOTED] = [32, 80];

/** Each run of neighbours that pass the test, as the index of its first and of its last. */
function runsOf<Item>(items: readonly Item[], test: (item: Item) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (const [index, item] of items.entries()) {
    if (!test(item)) continue;
    const run = runs.at(-1);
    if (run?.[1] === index - 1) run[1] = index;
    else runs.push([index, index]);
  }
  return runs;
}

/** The words as they are written, punctuation included, up to a length. */
function written<Word extends Token>(words: readonly Word[], holder: (word: Word) => { text: string }): string {
  let text = "";
  for (const [index, word] of words.entries()) {
    if (text.length > MAX_QUOTED + 2 * AROUND) return `${text}…`;
    const last = words[index - 1];
    if (last && holder(last) !== holder(word)) text += " ";
    else if (last)
      text += holder(word)
        .text.slice(last.offset + last.text.length, word.offset)
        .slice(0, 8);
    text += word.text;
  }
  return text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ");
}

function quote<Word extends Token>(
  words: readonly Word[],
  [first, last]: [number, number],
  holder: (word: Word) => { text: string },
): Difference {
  let [from, to] = [first, last];
  for (let length = 0; from > 0 && length < AROUND; ) length += (words[--from]?.text.length ?? 0) + 2;
  for (let length = 0; to < words.length - 1 && length < AROUND; ) length += (words[++to]?.text.length ?? 0) + 2;
  const word = [...written(words.slice(first, last + 1), holder)];
  return {
    word: word.length > MAX_QUOTED ? `${word.slice(0, MAX_QUOTED).join("")}…` : word.join(""),
    context: written(words.slice(from, to + 1), holder),
    count: last - first + 1,
  };
}

const inPassage = ({ passage }: TextWord): { text: string } => passage;
const inLine = ({ line }: PageWord): { text: string } => line;

/** Whether free words of the pages change what a sentence of the text says, and do not merely stand near it. */
function interrupts(free: PageWord[], before: PageWord | undefined, after: PageWord | undefined): boolean {
  if (free.some(({ line }) => line === before?.line || line === after?.line)) return true;
  if (!before || !after || before.owner?.passage !== after.owner?.passage) return false;
  const isBetween = ({ line }: PageWord): boolean =>
    line.y >= before.line.y && line.y <= after.line.y && line.left < before.line.right && line.right > after.line.left;
  return before.line.page === after.line.page && free.some(isBetween);
}

function isOpen(word: PageWord | undefined): word is PageWord {
  return word !== undefined && (!word.owner || word.owner.isMark);
}

/** The free words that follow one word and lead up to the next. Those that may be the marks between them are taken. */
function freeBeside(
  pages: readonly PageWord[],
  word: TextWord | undefined,
  next: TextWord | undefined,
  marks: readonly TextWord[],
): PageWord[] {
  const free = new Set<PageWord>();
  // A note's own label may be printed twice: by the program, and as the author typed it.
  let spare = marks.filter(({ found }) => found.length === 0).length + (word ? 0 : marks.length);
  for (const [place = Number.NaN, step] of [
    [word?.found.at(-1), 1],
    [next?.found[0], -1],
  ] as const) {
    for (let at = pages[place + step]; isOpen(at); at = pages[at.place + step]) {
      const isLevel =
        at.line.page === pages[place]?.line.page && Math.abs(at.line.y - (pages[place]?.line.y ?? 0)) < at.line.size;
      if (!at.owner && isLevel && MARK.test(at.key) && spare-- > 0) at.owner = marks[0];
      if (!at.owner && !at.line.isRunning) free.add(at);
    }
  }
  return [...free].filter(({ owner }) => !owner);
}

/** What the pages lack of one flow of the text: its body, or a note. */
export function missingIn(text: readonly TextWord[], pages: readonly PageWord[]): Missing[] {
  const missing: [at: number, Missing][] = [];
  const shownAt = (first: number, last: number): Pick<Missing, "printed" | "page"> => {
    const page = pages[first]?.line.page;
    return page === undefined ? {} : { printed: quote(pages, [first, last], inLine).context, page: page + 1 };
  };
  for (const [first, last] of runsOf(text, (word) => !isFound(word))) {
    const kind = last > first ? "passage" : isNumber(text[first] as TextWord) ? "number" : "word";
    const near = text[first - 1]?.found.at(-1) ?? text[last + 1]?.found[0] ?? -1;
    missing.push([first, { ...quote(text, [first, last], inPassage), kind, ...shownAt(near, near + 1) }]);
  }
  let previous = -1;
  for (let index = 0; index <= text.length; index++) {
    const [word, next] = [text[previous], text[index]];
    if (next?.isMark) continue;
    const from = previous;
    previous = index;
    if (word?.found.length === 0 || next?.found.length === 0) continue;
    const [before, after] = [pages[word?.found.at(-1) ?? -1], pages[next?.found[0] ?? -1]];
    if (!isOpen(before && pages[before.place + 1]) && !isOpen(after && pages[after.place - 1])) continue;
    const free = freeBeside(pages, word, next, text.slice(from + 1, index));
    if (!interrupts(free, before, after)) continue;
    const around = quote(text, [Math.max(0, from), Math.min(index, text.length - 1)], inPassage);
    const place = free[0]?.place ?? 0;
    missing.push([index, { ...around, kind: "interrupted", ...shownAt(place, place) }]);
  }
  return missing.sort((a, b) => a[0] - b[0]).map(([, one]) => one);
}

/** What the pages say beyond the text, but for running heads and feet, and the heads of tables that are printed again. */
export function extraIn(pages: readonly PageWord[], tables: readonly TextTable[]): Extra[] {
  const spelling = (words: readonly Token[]): string => words.map(({ key }) => key).join("");
  const heads = new Set(
    tables.flatMap(({ rows }) =>
      [1, 2, 3].map((count) => spelling(rows.slice(0, count).flatMap((row) => row.flatMap(({ words }) => words)))),
    ),
  );
  const [start, end] = [pages.findIndex(({ owner }) => owner), pages.findLastIndex(({ owner }) => owner)];
  return runsOf(pages, ({ owner, line }) => !owner && !line.isRunning)
    .filter(([first, last]) => !heads.has(spelling(pages.slice(first, last + 1))))
    .map((run) => ({
      ...quote(pages, run, inLine),
      page: (pages[run[0]]?.line.page ?? 0) + 1,
      isInside: start < run[0] && run[1] < end,
    }));
}
