// The words of a document, in the orders in which pages print them.

import type { Block, Footnote, Inline, Table } from "../model.ts";
import { type Token, tokensOf } from "./tokens.ts";

export interface TextWord extends Token {
  /** The paragraph that it is cut from. */
  passage: { text: string };
  /** A footnote's mark, which each program numbers in its own way. */
  isMark: boolean;
  /** Its places among the words of the pages: several if it is printed in parts, none if it was not found. */
  found: number[];
}

export interface TextCell {
  words: TextWord[];
  /** It reaches into the rows below. */
  isTall: boolean;
}

export interface TextTable {
  rows: TextCell[][];
  direction: Table["direction"];
}

export interface TextWords {
  body: TextWord[];
  notes: TextWord[][];
  /** Their words are in `body` or `notes` too. A table comes after those inside it. */
  tables: TextTable[];
  /** By each word's key, the keys of the words that come after it somewhere. */
  followers: Map<string, Set<string | undefined>>;
}

export function textWords(blocks: readonly Block[]): TextWords {
  const all: TextWords = { body: [], notes: [], tables: [], followers: new Map() };
  const seen = new Set<Footnote>();

  const addPassage = (content: readonly Inline[], into: TextWord[]): void => {
    const passage = { text: "" };
    let [start, script]: [number, string | undefined] = [0, undefined];
    const cut = (isMark = false): void => {
      for (const { text, key, offset } of tokensOf(passage.text.slice(start)))
        into.push({ text, key, offset: start + offset, passage, isMark, found: [] });
      start = passage.text.length;
    };
    for (const inline of content) {
      if (inline.kind === "break") passage.text += " ";
      else if (inline.kind === "text") {
        if (inline.style.script !== script) cut();
        script = inline.style.script;
        passage.text += inline.text;
      } else {
        cut();
        passage.text += inline.note.label;
        cut(true);
        addNote(inline.note);
      }
    }
    cut();
  };
  const addNote = (note: Footnote): void => {
    if (seen.has(note)) return;
    seen.add(note);
    const passage = { text: note.label };
    const words = tokensOf(note.label).map((token): TextWord => ({ ...token, passage, isMark: true, found: [] }));
    all.notes.push(words);
    addBlocks(note.blocks, words);
  };
  const addTable = ({ head, body, direction }: Table, into: TextWord[]): void => {
    const rows = [...head, ...body].map((row) => {
      let column = 0;
      return row.map(({ blocks, span = 1, continues }) => {
        const start = into.length;
        addBlocks(blocks, into);
        column += span;
        return { words: into.slice(start), column, continues };
      });
    });
    const isTall = (row: number, column: number): boolean =>
      rows[row + 1]?.some((below) => below.continues && below.column === column) ?? false;
    all.tables.push({
      rows: rows.map((row, index) => row.map(({ words, column }) => ({ words, isTall: isTall(index, column) }))),
      direction,
    });
  };
  const addBlocks = (blocks: readonly Block[], into: TextWord[]): void => {
    for (const block of blocks) {
      if (block.kind === "paragraph" || block.kind === "heading") addPassage(block.content, into);
      else if (block.kind === "figure") addPassage(block.caption, into);
      else if (block.kind === "verbatim") addPassage([{ kind: "text", text: block.text, style: {} }], into);
      else if (block.kind === "table") addTable(block, into);
      else if (block.kind === "list") {
        for (const item of block.items) {
          addPassage(item.label, into);
          addBlocks(item.blocks, into);
        }
      } else if (block.kind !== "rule") {
        if (block.kind === "definition") addPassage(block.term, into);
        addBlocks(block.blocks, into);
      }
    }
  };
  addBlocks(blocks, all.body);
  all.body.concat(all.notes.flat()).forEach(({ key }, index, words) => {
    all.followers.set(key, (all.followers.get(key) ?? new Set()).add(words[index + 1]?.key));
  });
  return all;
}
