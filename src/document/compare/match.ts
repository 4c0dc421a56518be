// Pairs the words of a text with those of the pages, in order.

import { align } from "./align.ts";
import type { Line } from "./lines.ts";
import { type PageWord, type Pairs, pair, unpair } from "./page-words.ts";
import { sameSpelling } from "./spelling.ts";
import type { TextWord } from "./text-words.ts";
import { isNumber, type Token } from "./tokens.ts";

const MAX_STRETCH = 5000;
/** How many words on each side of a difference are looked at again with it. */
const MARGINS = [0, 2, 8];

const keysOf = (words: readonly Token[]): string[] => words.map(({ key }) => key);

/** The pairs that spell all of `text` from `printed`, in order. Marks need not be found. */
function spell(text: readonly TextWord[], printed: readonly PageWord[]): Pairs | undefined {
  const pairs: Pairs = [];
  let j = 0;
  for (let i = 0; i < text.length; ) {
    const word = text[i] as TextWord;
    const [m, n] = sameSpelling(text, i, printed, j) ?? [];
    const head = printed[j];
    if (m && n) {
      pairs.push([text.slice(i, i + m), printed.slice(j, j + n)]);
      [i, j] = [i + m, j + n];
    } else if (word.isMark) i++;
    else if (!head) return undefined;
    else {
      // A word may be broken at the foot of a page, with notes and running heads between its halves.
      const isBroken = word.key.startsWith(head.key) && head.line !== printed[j + 1]?.line && !isNumber(word);
      const rest = word.key.slice(head.key.length);
      const tail = isBroken
        ? printed.findIndex(({ key, line }, at) => at > j && key === rest && line !== printed[at - 1]?.line)
        : -1;
      if (tail >= 0) pairs.push([[text[i++] as TextWord], [head, printed[tail] as PageWord]]);
      j = Math.max(j, tail) + 1;
    }
  }
  return pairs;
}

/** The words of the lines that say nothing but a part of the stretch. */
function wholeLines(stretch: readonly TextWord[], window: readonly PageWord[]): PageWord[] {
  // The pages may number their notes in another way.
  const hasMark = stretch.some(({ isMark }) => isMark);
  const lettersOf = (word: Token): string => (hasMark && isNumber(word) ? "" : word.key);
  const said = stretch.map(lettersOf).join("");
  const shown = new Map<Line, string>();
  for (const word of window) shown.set(word.line, (shown.get(word.line) ?? "") + lettersOf(word));
  for (const [line, letters] of shown) if (!said.includes(letters)) shown.delete(line);
  return window.filter(({ line }) => shown.has(line));
}

/** A word that the pages lack must not be found in a part of their running head. */
function takesPartOfRunning(pairs: Pairs, window: readonly PageWord[]): boolean {
  const taken = new Set(pairs.flatMap(([, printed]) => printed));
  const lines = new Set([...taken].map(({ line }) => line));
  return window.some((word) => word.line.isRunning && lines.has(word.line) && !taken.has(word));
}

/**
 * Looks again at each stretch that was not found, or was found in the middle of something else such as a footnote,
 * among all the free words that lie where it should be.
 */
function respell(text: readonly TextWord[], pages: readonly PageWord[], margin: number): void {
  const partlyFree = new Set<Line | undefined>(pages.filter(({ owner }) => !owner).map(({ line }) => line));
  const isDoubtful = (word: TextWord | undefined): boolean =>
    word !== undefined && (word.found.length === 0 || partlyFree.has(pages[word.found[0] ?? -1]?.line));
  for (let start = 0; start < text.length; start++) {
    if (!isDoubtful(text[start])) continue;
    let end = start;
    for (let at = start; at <= end + 2 * margin; at++) if (isDoubtful(text[at])) end = at + 1;
    let [from, to] = [Math.max(0, start - margin), Math.min(text.length, end + margin)];
    while (text[from - 1]?.found.length === 0) from--;
    while (text[to]?.found.length === 0) to++;
    const stretch = text.slice(from, to);
    const own = new Set<TextWord | undefined>([undefined, ...stretch]);
    const window = pages
      .slice((text[from - 1]?.found.at(-1) ?? -1) + 1, text[to]?.found[0])
      .filter(({ owner }) => own.has(owner));
    const inBody = window.filter(({ line, owner }) => owner || !line.isRunning);
    const attempts = [
      ...(stretch.length > MAX_STRETCH ? [] : [wholeLines(stretch, inBody), wholeLines(stretch, window)]),
      ...(stretch.some(({ found }) => found.length === 0) ? [inBody, window] : []),
    ];
    for (const printed of attempts) {
      const pairs = spell(stretch, printed);
      if (!pairs || takesPartOfRunning(pairs, window)) continue;
      unpair(stretch, pages);
      for (const [words, shown] of pairs) pair(words, shown);
      break;
    }
    start = end;
  }
}

/** Finds the words of `text`, in their order, among the words of the pages that are still free. */
export function matchInOrder(text: readonly TextWord[], pages: readonly PageWord[], withRunning = false): void {
  if (text.length === 0) return;
  const free = pages.filter(({ owner, line }) => !owner && (withRunning || !line.isRunning));
  const words = text.filter(({ isMark }) => !isMark);
  align(keysOf(words), keysOf(free)).forEach((partner, index) => {
    if (partner >= 0) pair([words[index] as TextWord], [free[partner] as PageWord]);
  });
  for (const margin of MARGINS) respell(text, pages, margin);
}

export function isFound({ found, isMark }: TextWord): boolean {
  return isMark || found.length > 0;
}
