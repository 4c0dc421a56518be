import type { Line } from "./lines.ts";
import type { TextWord, TextWords } from "./text-words.ts";
import { type Token, tokensOf } from "./tokens.ts";

export interface PageWord extends Token {
  line: Line;
  /** Its place among the words of all pages. */
  place: number;
  /** The word of the text that it prints. */
  owner: TextWord | undefined;
}

export type Pairs = [text: TextWord[], printed: PageWord[]][];

const MAX_WORD_LENGTH = 64;

/** The words of the lines. One that a hyphen or a gap has split is put together, if the text has it whole. */
export function pageWords(lines: readonly Line[], followers: TextWords["followers"]): PageWord[] {
  const parts: PageWord[] = [];
  for (const line of lines) {
    for (const [index, start] of [0, ...line.shifts].entries()) {
      for (const { text, key, offset } of tokensOf(line.text.slice(start, line.shifts[index])))
        parts.push({ text, key, offset: start + offset, line, place: 0, owner: undefined });
    }
  }
  const mayJoin = (a: PageWord, b: PageWord): boolean =>
    /^\p{L}[\p{L}\p{M}]*$/u.test(a.key + b.key) &&
    (a.line === b.line || (a.line.page === b.line.page && /[-‐\u00ad]$/.test(a.line.text) && !b.line.isRunning));

  const words: PageWord[] = [];
  for (let index = 0; index < parts.length; index++) {
    const word = parts[index] as PageWord;
    if (!followers.get(word.key)?.has(parts[index + 1]?.key)) {
      let { key, text } = word;
      for (let next = index + 1; key.length < MAX_WORD_LENGTH; next++) {
        const part = parts[next];
        if (!part || !mayJoin(parts[next - 1] as PageWord, part)) break;
        [key, text] = [key + part.key, text + part.text];
        if (followers.has(key)) [word.key, word.text, index] = [key, text, next];
      }
    }
    word.place = words.push(word) - 1;
  }
  return words;
}

/** Records that these words of the pages print those of the text. */
export function pair(text: readonly TextWord[], printed: readonly PageWord[]): void {
  for (const word of text) word.found = printed.map(({ place }) => place);
  for (const word of printed) word.owner = text[0];
}

export function unpair(text: readonly TextWord[], pages: readonly PageWord[]): void {
  for (const word of text) {
    for (const place of word.found) (pages[place] as PageWord).owner = undefined;
    word.found = [];
  }
}
