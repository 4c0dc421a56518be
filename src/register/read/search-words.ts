import { ATTRIBUTES } from "../../readers/markdown/attributes.ts";

/** Letters that have no decomposition, but that people type without their stroke or in another form. */
const PLAIN: Record<string, string> = {
  ø: "o",
  ł: "l",
  đ: "d",
  ħ: "h",
  æ: "ae",
  œ: "oe",
  ς: "σ",
  ى: "ي",
  ة: "ه",
  ـ: "",
};
/** Accents, and the vowel points of Hebrew and Arabic. The vowel signs of other scripts are letters of the word. */
const ACCENTS = /[\u0300-\u036f]|(?=\p{M})[\u0590-\u06ff]|\p{Default_Ignorable_Code_Point}/gu;
const UNSPACED =
  "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
/** Where words are not spaced, each character is a word, and what is sought is a phrase of them. */
const WORD = new RegExp(`(?=[\\p{L}\\p{M}\\p{N}])[${UNSPACED}]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}]){1,200}`, "gu");

const [RAISED, LOWERED] = ["⁰¹²³⁴⁵⁶⁷⁸⁹", "₀₁₂₃₄₅₆₇₈₉"];
/**
 * Raised and lowered digits, and fractions: folded beside their base, they would make 10⁶ into 106.
 * But m² and CO₂ stay whole, since people type them as m2 and CO2.
 */
const SET_APART = new RegExp(
  `[${RAISED}](?<!(?<!\\p{L})(?:[kcdm]?m|[кс]?м|ft)[²³])[${RAISED}]*|[${LOWERED}](?<=\\p{Nd}.)[${LOWERED}]*|[¼-¾⅐-⅞]`,
  "gu",
);

/** The words of a text as the index has them: without case or accents, and with digits in one script. */
export function searchWords(text: string): string[] {
  return foldedWords(text.replace(SET_APART, " $& "));
}

/** Anything but ASCII and common punctuation. A text without it needs none of Unicode's tables, which are slow. */
const BEYOND_PLAIN = /[^\0-\x7f\u00a0£§«»–—‘’‚“”„€]/;

function folded(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(ACCENTS, "")
    .replace(/[øłđħæœςىةـ]/g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[٠-٩۰-۹๐-๙]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .normalize("NFC");
}

export function foldedWords(text: string): string[] {
  const plain = BEYOND_PLAIN.test(text) ? folded(text) : text.toLowerCase();
  return plain.match(BEYOND_PLAIN.test(plain) ? WORD : /[a-z0-9]{1,200}/g) ?? [];
}

const IN_WORD = "a|b|big|cite|code|em|font|i|kbd|mark|small|span|strong|tt|u";
const BETWEEN_WORDS = "br|caption|center|col|colgroup|del|div|h[1-6]|ins|p|s|strike|table|tbody|td|tfoot|th|thead|tr";
/** Every part is bounded, or stops at the sign that starts it, so that the time grows only with the text. */
const MARKUP = new RegExp(
  [
    "\\\\(?<escaped>[!-/:-@[-`{-~])",
    "(?<entity>&(?:[a-z][a-z0-9]{1,30}|#\\d{1,7}|#x[0-9a-f]{1,6});)",
    `(?<gap></?(?:${BETWEEN_WORDS})${ATTRIBUTES} ?/?>|~~|\\[\\^[^[\\]\\s]{1,200}\\])`,
    "<(?<script>su[bp])>(?<scripted>[^<]{0,200})</\\k<script>>",
    `</?(?:${IN_WORD}|su[bp])${ATTRIBUTES} ?/?>`,
    "\\]\\((?:https?:|mailto:|figure-)[^()\\s]{0,8000}\\)",
    "\\*{2,3}|(?<!\\p{N})\\*(?!\\p{N})",
  ].join("|"),
  "giu",
);

/** The letter or digit that a reference such as `&#233;` or `&eacute;` is searched as, or else a space. */
function characterOf(reference: string): string {
  const code = Number(reference.slice(2, -1).replace(/^x/i, "0x"));
  if (reference[1] === "#") return code <= 0x10ffff ? String.fromCodePoint(code) : " ";
  const spelt = /^&(?:(\w)(?:acute|caron|cedil|circ|grave|ogon|ring|slash|strok|tilde|uml)|(\w\w)lig|shy|zwn?j);/.exec(
    reference,
  );
  return spelt ? (spelt[1] ?? spelt[2]?.replace("sz", "ss") ?? "") : " ";
}

/**
 * Markup is not what a text says, and must not split a word. But cells are apart, struck words are apart from those
 * put in their place, and raised digits are apart from their base.
 */
export function withoutMarkup(markdown: string): string {
  return markdown.replace(
    MARKUP,
    (_, escaped?: string, entity?: string, gap?: string, tag?: string, scripted?: string) => {
      if (entity) return characterOf(entity);
      const digits = tag?.toLowerCase() === "sup" ? RAISED : LOWERED;
      if (scripted && /^\d+$/.test(scripted)) return scripted.replace(/\d/g, (digit) => digits.charAt(Number(digit)));
      // The letters of "1<sup>st</sup>" are part of their word.
      if (scripted !== undefined) return withoutMarkup(/\p{N}/u.test(scripted) ? ` ${scripted} ` : scripted);
      return escaped ?? (gap ? " " : "");
    },
  );
}
