import { InputError } from "../../core/format/errors.ts";
import { parseMarkdown } from "./parser.ts";

/** An escape or a code span, in which no comment starts; an HTML comment; or a comment posing as a link. */
const MARKS = /\\.|(`{1,8})[^`\n]{1,2000}\1|<!--|^ {0,3}\[(?:\/\/|comment)\]: ?(?:#|<>)(?= |$)/gm;

export interface Uncommented {
  text: string;
  /** The line on which each comment began. */
  comments: number[];
  /** For each line of `text`, the line that it was. Empty when there were no comments. */
  lines: number[];
}

function lineEnd(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

function fencedLines(text: string): Set<number> {
  const fenced = new Set<number>();
  for (const { type, map } of /```|~~~/.test(text) ? parseMarkdown(text).tokens : []) {
    if (type === "fence" && map) for (let line = map[0]; line < map[1]; line++) fenced.add(line + 1);
  }
  return fenced;
}

/** Comments are the drafter's own, so they leave the text before it is read, printed or published. */
export function removeComments(text: string, place: (line: number) => string): Uncommented {
  if (!/<!--|\[(?:\/\/|comment)\]:/.test(text)) return { text, comments: [], lines: [] };
  const fenced = fencedLines(text);
  const result: Uncommented = { text: "", comments: [], lines: [1] };
  let at = 0;
  let line = 1;
  const advance = (to: number, keep: boolean): void => {
    const passed = text.slice(at, to);
    for (const _ of passed.matchAll(/\n/g)) {
      line++;
      if (keep) result.lines.push(line);
    }
    if (keep) result.text += passed;
    at = to;
  };

  for (const { 0: mark, index } of text.matchAll(MARKS)) {
    if (index < at || /^[\\`]/.test(mark)) continue;
    advance(index, true);
    if (fenced.has(line)) continue;
    const isHtml = mark === "<!--";
    const close = isHtml ? text.indexOf("-->", index + 2) : lineEnd(text, index);
    if (close < 0)
      throw new InputError("source", `${place(line)}: a comment opens with <!-- and never closes with -->.`);
    result.comments.push(line);
    const end = close + (isHtml ? 3 : 0);
    // A comment on lines of its own takes its line end along, so that it splits no table or paragraph.
    const isAlone = (index === 0 || text[index - 1] === "\n") && text[end] === "\n";
    advance(isAlone ? end + 1 : end, false);
    if (isAlone) result.lines[result.lines.length - 1] = line;
  }
  advance(text.length, true);
  return result;
}
