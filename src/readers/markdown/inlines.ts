import type { Token } from "markdown-it";
import { InputError } from "../../core/format/errors.ts";
import { checkCharacters } from "../../document/characters.ts";
import { type Figure, type Inline, MAX_NESTING, plain, type Style } from "../../document/model.ts";
import type { WantedFigure } from "../figures.ts";
import { attributesOf, type Look, lookOf } from "./attributes.ts";
import type { Notes } from "./notes.ts";
import { settlePairs } from "./pairs.ts";
import { destinationOf, isAddress } from "./parser.ts";

/** What reading one Markdown text needs and finds along the way. */
export interface MarkdownState {
  /** The tokens of the text in a block. */
  inside(block: Token): Token[];
  notes: Notes;
  figures: WantedFigure[];
  notices: string[];
  /** The style that the elements around the text give it. */
  letters?: Style;
  /** Says where a token's block starts, or a later line of it. */
  place(token: Token, linesLater?: number): string;
}

/** A line as it was typed, and whether its end must be kept. */
export interface TypedLine {
  content: Inline[];
  isBroken: boolean;
  /** How many pieces of `content` lie in the `<span class="label">` that the line opens with. */
  labelLength?: number;
}

/** The highlight of a `<mark>` that names no colour. */
export const MARKER = "#ffff00";

const BOLD = { bold: true };
const ITALIC = { italic: true };
const STRIKE = { strike: true };
const UNDERLINE = { underline: true };
const MONO = { mono: true };
const STYLES: Record<string, Style> = {
  ...{ b: BOLD, strong: BOLD, i: ITALIC, em: ITALIC, cite: ITALIC, u: UNDERLINE, ins: UNDERLINE },
  ...{ s: STRIKE, del: STRIKE, strike: STRIKE, code: MONO, kbd: MONO, tt: MONO },
  mark: { highlight: MARKER },
  sup: { script: "super" },
  sub: { script: "sub" },
};

/** Chinese and Japanese have no spaces, so wrapping a line must not add one. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff00-\uff60]/u;

export function joinLines(lines: readonly TypedLine[]): Inline[] {
  const joined = lines.flatMap(({ content, isBroken }, index): Inline[] => {
    const [last, next] = [content.at(-1), lines[index + 1]?.content[0]];
    if (index === lines.length - 1) return content;
    if (isBroken) return [...content, { kind: "break" }];
    if (last?.kind !== "text" || next?.kind !== "text") return [...content, plain(" ")];
    const isSameRun = last.style === next.style;
    const isUnspaced = UNSPACED.test(last.text.slice(-1)) && UNSPACED.test(next.text.charAt(0));
    if (isUnspaced && (isSameRun || /\p{P}/u.test(last.text.slice(-1)))) return content;
    return [...content, plain(" ", isSameRun ? last.style : {})];
  });
  // A list that was grown has room for sixteen more, which in a long text is most of the model's memory.
  return joined.slice();
}

function reportIgnored(tag: Token, name: string, place: string, state: MarkdownState): void {
  state.notices.push(`${place}: the "${name}" of <${tag.tag}> has no effect on the pages.`);
}

/** What the attributes of an HTML tag say. Whatever is not understood is reported. */
export function readLook(tag: Token, place: string, state: MarkdownState): Look {
  return lookOf(tag.content, (name) => reportIgnored(tag, name, place, state));
}

function styleOf(token: Token, look: Look, state: MarkdownState, place: string): Style {
  if (look.align || token.tag === "center") reportIgnored(token, "align", place, state);
  if (look.direction) reportIgnored(token, "dir", place, state);
  const own = token.tag === "a" ? linkOf(token, state, place) : STYLES[token.tag];
  return { ...own, ...look.letters, ...(look.shade && { highlight: look.shade }) };
}

function linkOf(token: Token, state: MarkdownState, place: string): Style {
  const href = attributesOf(token.content).get("href");
  const link = href === undefined ? String(token.attrGet("href") ?? "") : destinationOf(href);
  if (token.attrGet("title")) state.notices.push(`${place}: the title of a link is not printed.`);
  if (isAddress(link)) return { link };
  if (link !== "") state.notices.push(`${place}: a link is no web address, so its words are printed without it.`);
  return {};
}

function figureOf(image: Token, block: Token, state: MarkdownState, place: string): Figure {
  const lines = readInline(block, state, image.children ?? []);
  const caption = joinLines(lines.filter((line) => "content" in line));
  const title = String(image.attrGet("title") ?? "");
  checkCharacters(title, () => place);
  if (title) caption.push(plain(caption.length > 0 ? ` ${title}` : title));
  if (lines.some((line) => "kind" in line)) throw new InputError("source", `${place}: a caption holds a figure.`);

  const figure: Figure = { kind: "figure", caption };
  const source = String(image.attrGet("src") ?? "");
  const path = source.replace(/(?:%[0-9A-F]{2})+/gi, (run) => Buffer.from(run.replaceAll("%", ""), "hex").toString());
  state.figures.push({ figure, path: path.startsWith("data:") ? `${path.slice(0, 30)}…` : path, place });
  return figure;
}

/** The lines of an inline token, and the figures between them. */
export function readInline(
  block: Token,
  state: MarkdownState,
  tokens: Token[] = state.inside(block),
): (TypedLine | Figure)[] {
  settlePairs(tokens);
  let line: TypedLine = { content: [], isBroken: false };
  const parts: (TypedLine | Figure)[] = [line];
  const open: { tag: string; adds: Style; isLabel?: boolean }[] = [];
  let style: Style = { ...state.letters };
  // An empty line that `<br>` ends keeps what follows it level with its neighbours.
  const ended = new Set<TypedLine>();
  let lineEnds = 0;
  const place = (): string => state.place(block, lineEnds);
  const add = (text: string, extra?: Style): void => {
    // A character reference can spell what the file itself may not hold.
    checkCharacters(text, place);
    if (text !== "") line.content.push(plain(text, extra ? { ...style, ...extra } : style));
  };
  const endLine = (isBroken: boolean): void => {
    line.isBroken = isBroken;
    line = { content: [], isBroken: false };
    parts.push(line);
  };

  for (const token of tokens) {
    if (token.nesting !== 0) {
      if (token.nesting > 0) {
        const look = token.type === "tag" ? readLook(token, place(), state) : {};
        const isLabel = look.label && token === tokens[0];
        open.push({ tag: token.tag, adds: styleOf(token, look, state, place()), isLabel });
      } else {
        const [closed] = open.splice(
          open.findLastIndex(({ tag }) => tag === token.tag),
          1,
        );
        if (closed?.isLabel) line.labelLength = line.content.length;
      }
      if (open.length > MAX_NESTING) throw new InputError("limit", `${place()}: more than ${MAX_NESTING} styles nest.`);
      style = Object.assign({}, state.letters, ...open.map(({ adds }) => adds));
      if (token.nesting < 0 && /^(p|div|center)$/.test(token.tag)) endLine(true);
    } else if (token.type === "softbreak" || token.type === "hardbreak") {
      lineEnds++;
      endLine(token.type === "hardbreak");
    } else if (token.type === "tag") {
      if (token.tag === "br") {
        ended.add(line);
        endLine(true);
      }
    } else if (token.type === "image") {
      parts.push(figureOf(token, block, state, place()));
      endLine(false);
    } else if (token.type === "footnote_mark") {
      const note = state.notes.marked.get(token.info);
      if (note) line.content.push({ kind: "note", note });
      else {
        state.notices.push(`${place()}: ${token.content} leads to no footnote, and is printed as typed.`);
        add(token.content);
      }
    } else if (token.type === "superscript") add(token.info, STYLES.sup);
    else add(token.content, token.type === "code_inline" ? MONO : undefined);
  }
  const isFilled = (part: TypedLine | Figure): boolean =>
    "kind" in part || part.content.length > 0 || part.labelLength !== undefined;
  const filled = parts.slice(0, parts.findLastIndex(isFilled) + 1);
  return filled.filter((part) => isFilled(part) || ended.has(part as TypedLine));
}
