import type { Token } from "markdown-it";
import { InputError } from "../../core/format/errors.ts";
import { lineAt } from "../../platform/files/decode.ts";
import { type FigureOptions, loadFigures } from "../figures.ts";
import { splitFrontMatter } from "../front-matter.ts";
import type { TextSource } from "../source.ts";
import { readBlocks } from "./blocks.ts";
import { removeComments } from "./comments.ts";
import { findNotes } from "./notes.ts";
import { withRepeatsListed } from "./notices.ts";
import { parseMarkdown } from "./parser.ts";
import type { BlockReading } from "./reading.ts";
import { findSlips } from "./slips.ts";

export interface MarkdownOptions extends FigureOptions {
  /** The text is in the register already, so a slip of its drafter's is no ground to refuse it. */
  isStored?: boolean;
}

/** A link definition is not printed when it is used. The first use of a label takes its first definition. */
function unusedDefinitions(inlines: readonly Token[], typedLines: readonly string[]): BlockReading["unusedDefinition"] {
  const used = new Set(inlines.map(({ meta }) => meta?.label).filter(Boolean));
  return ({ meta, map }) => {
    if (used.delete(meta?.label)) return undefined;
    const typed = typedLines.slice(map?.[0], map?.[1]).join(" ");
    return typed.slice(typed.indexOf("["));
  };
}

export async function readMarkdown(whole: string, name: string, options: MarkdownOptions): Promise<TextSource> {
  const { matter, unknownKeys, offset } = splitFrontMatter(whole, name);
  const linesBefore = lineAt(whole, offset) - 1;
  const placeOf = (line: number): string => `${name}, line ${linesBefore + line}`;
  const { text, comments, lines } = removeComments(whole.slice(offset), placeOf);
  const place = ({ map }: Token, linesLater = 0): string => {
    const index = (map?.[0] ?? 0) + linesLater;
    return placeOf(lines[index] ?? index + 1);
  };

  const notices = comments.map((line) => `${placeOf(line)}: a comment is neither printed nor published.`);
  if (unknownKeys.length > 0) {
    notices.unshift(`${name}: unknown front matter is neither printed nor published: ${unknownKeys.join(", ")}.`);
  }
  const { tokens, inside } = parseMarkdown(text);
  // Links and footnotes' marks have to be known before any block is read, and both start with a bracket.
  const bracketed = new Map(tokens.filter(({ content }) => content.includes("[")).map((one) => [one, inside(one)]));
  for (const { at, linesLater, what, isGrave } of findSlips(tokens)) {
    const message = `${place(at, linesLater)}: ${what}`;
    if (isGrave && !options.isStored) throw new InputError("source", message);
    notices.push(message);
  }
  const typedLines = text.split("\n");
  const unusedDefinition = unusedDefinitions([...bracketed.values()].flat(), typedLines);
  const reading: BlockReading = {
    inside,
    notes: findNotes(tokens, bracketed, place),
    figures: [],
    notices,
    place,
    unusedDefinition,
    typedLine: (index) => typedLines[index] ?? "",
    stated: new Set(),
  };
  const blocks = readBlocks(tokens, reading);
  const figureNotices = await loadFigures(reading.figures, options);
  const images = reading.figures.flatMap(({ figure }) => figure.image ?? []);
  return {
    matter,
    text,
    media: "text/markdown",
    blocks,
    images,
    notices: withRepeatsListed(notices, name).concat(figureNotices),
    typed: whole,
  };
}
