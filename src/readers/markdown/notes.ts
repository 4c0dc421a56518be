import type { Token } from "markdown-it";
import { InputError } from "../../core/format/errors.ts";
import type { Footnote } from "../../document/model.ts";

export interface Notes {
  /** The footnotes that a mark in the text leads to, by name. */
  marked: Map<string, Footnote>;
  /** The label of every footnote that is defined, by name. */
  labels: Map<string, string>;
}

export function noteName(opening: Token): string {
  return opening.info.slice("[^".length, -"]:".length);
}

function isLabel(name: string): boolean {
  return /^(\p{N}{1,5}\p{L}{0,3}|\p{L}|[*†‡]{1,3})$/u.test(name);
}

/** The label that a name states: [^7], [^12a] and [^*] are their own, and [^iv::2] has the label iv. */
function statedLabel(name: string): string | undefined {
  if (isLabel(name)) return name;
  const spelt = /^(.*)::\d+$/.exec(name)?.[1];
  return spelt?.replace(/%([2-7][0-9A-F])(?<!7F)/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** A name that is read as this label. Footnotes that start again in each part share labels, but not names. */
export function nameForLabel(label: string, taken: ReadonlySet<string>): string {
  if (isLabel(label) && !taken.has(label)) return label;
  const spelt = label
    .replace(/\s/g, " ")
    .replace(/[ %<[\\\]`|]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  return `${spelt}::${taken.size + 1}`;
}

/** A name that states no label, such as [^fees], gets a number that is not taken. */
function labelsFor(names: readonly string[]): Map<string, string> {
  const taken = new Set(names.map(statedLabel));
  let count = 0;
  const nextFree = (): string => {
    do count++;
    while (taken.has(String(count)));
    return String(count);
  };
  return new Map(names.map((name) => [name, statedLabel(name) ?? nextFree()]));
}

/** Finds the footnotes. One that only its own text refers to would never be printed, so it counts as unmarked. */
export function findNotes(
  tokens: readonly Token[],
  inlines: ReadonlyMap<Token, Token[]>,
  place: (token: Token) => string,
): Notes {
  const marksInText: string[] = [];
  const marksInNote = new Map<string, string[]>();
  const inside: string[][] = [marksInText];
  for (const token of tokens) {
    if (token.type === "footnote_open") {
      const name = noteName(token);
      if (marksInNote.has(name)) {
        throw new InputError("source", `${place(token)}: the footnote [^${name}] is defined twice. Rename one.`);
      }
      const marks: string[] = [];
      marksInNote.set(name, marks);
      inside.push(marks);
    }
    if (token.type === "footnote_close") inside.pop();
    // A figure's caption lies one level further down.
    for (const child of inlines.get(token)?.flatMap((inline) => inline.children ?? inline) ?? []) {
      if (child.type === "footnote_mark") inside.at(-1)?.push(child.info);
    }
  }

  const reached = new Set(marksInText.filter((name) => marksInNote.has(name)));
  for (const name of reached)
    for (const next of marksInNote.get(name) ?? []) if (marksInNote.has(next)) reached.add(next);
  const labels = labelsFor([...new Set([...reached, ...marksInNote.keys()])]);
  const marked = new Map([...reached].map((name) => [name, { label: labels.get(name) ?? name, blocks: [] }]));
  return { marked, labels };
}
