// Compares a text with pages that are said to print it. Words must come in the same order, since the same word
// somewhere else proves nothing. Only notes and the cells of tables may move, as layout moves them.

import type { Block } from "../model.ts";
import { type Extra, extraIn, type Missing, missingIn } from "./differences.ts";
import { linesOf } from "./lines.ts";
import { isFound, matchInOrder } from "./match.ts";
import { pageWords, unpair } from "./page-words.ts";
import type { PrintedPage } from "./printed.ts";
import { matchTable } from "./tables.ts";
import { type TextWords, textWords } from "./text-words.ts";

export interface Comparison {
  /** What the text says and the pages do not, the body first and then the notes. */
  missing: Missing[];
  /** What the pages say beyond the text, such as a letterhead. */
  extra: Extra[];
  /** False for pages that are only pictures, as a scan is. All of the text is then missing. */
  hasText: boolean;
}

/** It marks the words as it finds them, so they serve for one comparison. */
export function compareWords(
  printed: readonly PrintedPage[],
  { body, notes, tables, followers }: TextWords,
): Comparison {
  const pages = pageWords(linesOf(printed), followers);
  matchInOrder(body, pages);
  matchInOrder(notes.flat(), pages);
  // Endnotes are printed after all footnotes, wherever their marks are.
  const later = notes.filter((note) => !note.every(isFound)).flat();
  if (later.length > 0) {
    unpair(later, pages);
    matchInOrder(later, pages, true);
  }
  for (const table of tables) matchTable(table, pages);
  return {
    missing: [body, ...notes].flatMap((flow) => missingIn(flow, pages)),
    extra: extraIn(pages, tables),
    hasText: pages.length > 0,
  };
}

export function missingFrom(printed: readonly PrintedPage[], blocks: readonly Block[]): Comparison {
  return compareWords(printed, textWords(blocks));
}
