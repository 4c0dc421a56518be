import type { Color, Footnote, Inline, Text } from "../../../document/model.ts";
import { withGroupsJoined } from "../../../typeset/text/numbers.ts";
import { type Child, html } from "../../html.ts";
import { groundClass, inkClass } from "./text-styles.ts";

/** What words stand in. */
export interface Setting {
  /** The footnotes met so far, each with its number on the page. */
  notes: Map<Footnote, number>;
  ground?: Color;
}

const ELEMENTS = [
  ["mono", "code"],
  ["underline", "u"],
  ["strike", "s"],
  ["italic", "em"],
  ["bold", "strong"],
] as const;

/** A `class` attribute after a space, or nothing. */
export function classes(...names: (string | false | undefined)[]): Child {
  const list = names.filter(Boolean).join(" ");
  return list && html` class="${list}"`;
}

function textOf({ text, style, change }: Text, ground: Color | undefined): Child {
  const { script, color, highlight, link } = style;
  const names: string[] = ELEMENTS.filter(([key]) => style[key]).map(([, name]) => name);
  if (script) names.push(script === "super" ? "sup" : "sub");
  if (change) names.push(change === "added" ? "ins" : "del");
  let styled = names.reduce<Child>((inner, name) => html`<${name}>${inner}</${name}>`, text);
  if (color) styled = html`<span${classes(inkClass(color, highlight ?? ground))}>${styled}</span>`;
  if (highlight) styled = html`<mark${classes(groundClass(highlight))}>${styled}</mark>`;
  const isLink = link && /^(https?|mailto):/i.test(link) && text.trim() !== "";
  return isLink ? html`<a href="${link}" rel="noreferrer">${styled}</a>` : styled;
}

export function inlinesOf(content: readonly Inline[], { notes, ground }: Setting): Child {
  // A number may change its style midway, so its groups are joined in the whole line.
  const line = withGroupsJoined(content.map((inline) => (inline.kind === "text" ? inline.text : "\n")).join(""));
  let end = 0;
  return content.map((inline) => {
    const start = end;
    end += inline.kind === "text" ? inline.text.length : 1;
    if (inline.kind === "text") return textOf({ ...inline, text: line.slice(start, end) }, ground);
    if (inline.kind === "break") return html`<br>`;
    notes.set(inline.note, notes.get(inline.note) ?? notes.size + 1);
    return html`<sup>&#8239;<a href="#note-${notes.get(inline.note)}" role="doc-noteref">${inline.note.label}</a></sup>`;
  });
}
