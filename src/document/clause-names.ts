// The words that a clause's id is made of, after Akoma Ntoso's naming convention. People keep links to these ids, so
// nothing here may change.

import type { Division } from "./divisions.ts";
import { LATIN_ORDINAL } from "./series.ts";

/** Akoma Ntoso's elements, each with its short name in an id. A schedule is an attachment there. */
const SHORT_NAMES = {
  book: "book",
  title: "title",
  part: "part",
  subpart: "subpart",
  chapter: "chp",
  division: "dvs",
  section: "sec",
  subsection: "subsec",
  article: "art",
  rule: "rule",
  paragraph: "para",
  subparagraph: "subpara",
  point: "point",
  schedule: "att",
  /** What stands under a heading that has no label. */
  hcontainer: "hcontainer",
} as const;

export type ClauseKind = keyof typeof SHORT_NAMES;

/** Any other group is a division, so that "Abschnitt 1" does not take the id of the "§ 1" inside it. */
const GROUP_WORDS: [ClauseKind, RegExp][] = [
  ["book", /^(book|buch|livre|libro|livro|llibre)$/],
  ["title", /^(title|titel|titre|título|títol|titolo|الباب)$/],
  ["part", /^(part|rhan|teil|partie|parte|část|часть|частина|μέρος|phần|חלק|ภาค|भाग|[编編편])$/],
  ["subpart", /^subpart$/],
  [
    "chapter",
    /^(chapter|pennod|kapitel|chapitre|capítulo|capítol|capo|hlava|hoofdstuk|rozdział|глава|κεφάλαιο|chương|الفصل|פרק|หมวด|अध्याय|[章장])$/,
  ],
  ["subsection", /^(unterabschnitt|sous-section)$/],
];
/** Enough of a heading to tell it from the others. */
const MAX_NAME = 40;
const INSERTED = new RegExp(`^[ \\u00a0-]?${LATIN_ORDINAL}(?!\\p{L})`, "iu");
const BEFORE_INSERTED = new RegExp(`[ -](?=${LATIN_ORDINAL}\\P{L}*$)`, "u");

export function kindOf({ rank, word, number }: Division): ClauseKind {
  if (rank === "schedule") return "schedule";
  if (number === "") return "hcontainer";
  if (rank === "group") return GROUP_WORDS.find(([, words]) => words.test(word))?.[0] ?? "division";
  if (/^(section|sec\.|§)$/.test(word)) return "section";
  return word === "rule" ? "rule" : "article";
}

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  let below = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint((digit.codePointAt(0) ?? 0) - below - 1))) below++;
  return String(below % 10);
}

/** "(a)" as `a`, "4.2" as `4-2`, "5 bis" as `5bis` and "Late fees" as `late-fees`. It has no underscore. */
export function nameOf(label: string): string {
  const usual = /^\(?([a-z\d]{1,4})[.)]?$/.exec(label)?.[1];
  if (usual) return usual;
  const words = label
    .slice(0, 10 * MAX_NAME)
    .replace(/[°ºª΄ʹ'’׳ـ\p{Default_Ignorable_Code_Point}]/gu, "")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Nd}/gu, asciiDigit)
    .replace(BEFORE_INSERTED, "")
    .match(/[\p{L}\p{M}\p{N}]+/gu);
  return [...(words ?? []).join("-")].slice(0, MAX_NAME).join("").replace(/-$/, "");
}

/** A division's number, with what an amendment has added to it, as in "Article 5 bis" and "第五条の二". */
export function numberOf({ number, length }: Division, text: string): string {
  const branch = /[条條조章节節장절][の之의](.+)$/u.exec(text.slice(0, length))?.[1];
  return nameOf(branch ? `${number}-${branch}` : number + (INSERTED.exec(text.slice(length))?.[0] ?? ""));
}

/** `nn` stands for no number, as that of a text's only schedule. */
export function idPart(kind: ClauseKind, name: string): string {
  return `${SHORT_NAMES[kind]}_${name || "nn"}`;
}
