import MarkdownIt, { type Token } from "markdown-it";
import { MAX_NESTING } from "../../document/model.ts";
import * as block from "./block-rules.ts";
import { element, isInClauses } from "./element-rule.ts";
import * as inline from "./inline-rules.ts";

/** markdown-it drops what lies deeper without a word, so this is well past the depth at which we refuse. */
const PARSER_NESTING = 4 * MAX_NESTING;
const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };
const ADDRESS = /^(?:https?:\/\/|mailto:)\S/i;
const MAX_ADDRESS_LENGTH = 8000;

/** Whether a link leads somewhere from a PDF. */
export function isAddress(destination: string): boolean {
  return ADDRESS.test(destination) && destination.length <= MAX_ADDRESS_LENGTH;
}

/** A destination is not printed, so the "(3)" of "section [12](3)" must not be taken for one. */
function isDestination(text: string): boolean {
  return ADDRESS.test(text) || /^(?:#|\.{0,2}\/|data:image\/)|^[^:]*\.[a-z]{2,5}(?:#.*)?$/i.test(text);
}

function builtInRule(name: string): block.BlockRule {
  const { ruler } = new MarkdownIt("zero").block;
  ruler.enableOnly(name);
  const [rule] = ruler.getRules("");
  if (!rule) throw new Error(`markdown-it has no rule ${name}`);
  return rule;
}

function onlyIf(test: typeof block.isFence, name: string): block.BlockRule {
  const rule = builtInRule(name);
  return (state, line, endLine, silent) =>
    rule(state, line, endLine, true) && test(state, line) && (silent || rule(state, line, endLine, false));
}

const parser = new MarkdownIt({ html: false, typographer: false, linkify: false, maxNesting: PARSER_NESTING });
parser.validateLink = isDestination;
// An address in angle brackets is printed, so it must not be decoded on the way.
parser.normalizeLinkText = (text: string): string => text;
parser.core.ruler.disable("strip_references");

parser.block.ruler.at("code", block.indented);
// Among clauses a table's indentation counts, so it is left to the rule for that.
const table: block.BlockRule = (state, line, ...rest) =>
  !(isInClauses(state) && block.isIndented(state, line)) && block.table(state, line, ...rest);
parser.block.ruler.at("table", table, { alt: ["paragraph", "reference"] });
parser.block.ruler.at("fence", onlyIf(block.isFence, "fence"), INTERRUPTS);
parser.block.ruler.at("blockquote", onlyIf(block.isQuotation, "blockquote"), INTERRUPTS);
const list = builtInRule("list");
const listIfAllowed: block.BlockRule = (state, ...rest) => !isInClauses(state) && list(state, ...rest);
parser.block.ruler.at("list", listIfAllowed, { alt: ["paragraph", "reference", "blockquote"] });
parser.block.ruler.before("fence", "element", element, INTERRUPTS);
parser.block.ruler.before("hr", "typed_rule", block.typedRule, INTERRUPTS);
parser.block.ruler.before("reference", "footnote", block.footnote, INTERRUPTS);
parser.block.ruler.before("reference", "definition", block.definition, INTERRUPTS);

parser.inline.ruler.before("emphasis", "blank", inline.blank);
parser.inline.ruler.before("link", "footnote_mark", inline.footnoteMark);
parser.inline.ruler.before("autolink", "tag", inline.tag);
parser.inline.ruler.push("superscript", inline.superscript);

// Tokens take twenty times the memory of their text, so those inside a block are made only when it is read.
parser.core.ruler.at("inline", (state) => {
  if (state.inlineMode)
    for (const { content, children } of state.tokens) parser.inline.parse(content, parser, state.env, children ?? []);
});

export interface Parsed {
  /** Those of the blocks. */
  tokens: Token[];
  /** The tokens inside one, made anew. */
  inside(block: Token): Token[];
}

export function parseMarkdown(text: string): Parsed {
  // markdown-it keeps the link definitions here.
  const definitions = {};
  return {
    tokens: parser.parse(text, definitions),
    inside: ({ type, content }) => (type === "inline" && parser.parseInline(content, definitions)[0]?.children) || [],
  };
}

/** The destination of an HTML link, as a Markdown link would have it. */
export function destinationOf(href: string): string {
  return parser.normalizeLink(parser.utils.unescapeAll(href));
}
