import { createRequire } from "node:module";

/** The languages whose patterns are under the MIT, BSD or LaTeX Project licence, or free to distribute. */
const LANGUAGES = "be bg ca cy da de el en es et eu fi fr gl hr is it lt nl pl pt rm ru sl sv tr uk".split(" ");
/** Fewer letters than this on either side of a hyphen are a poor gain for a broken word. */
const MIN_LETTERS = 3;

interface Patterns {
  hyphenateSync(text: string, options: { hyphenChar: string }): string;
}

/** Patterns take a while to load, so that waits for the first word that needs them. */
export function hyphenatorFor(lang: string): ((word: string) => number[]) | undefined {
  const { language, region } = new Intl.Locale(lang);
  if (!LANGUAGES.includes(language)) return undefined;
  const name = language === "en" ? (region === "US" ? "en-us" : "en-gb") : language;
  let patterns: Patterns | undefined;
  return (word) => {
    patterns ??= createRequire(import.meta.url)(`hyphen/${name}`) as Patterns;
    const syllables = patterns.hyphenateSync(word, { hyphenChar: "-" }).split("-");
    // Only offsets are taken, and only if the library left the letters as they were.
    if (syllables.join("") !== word) return [];
    let offset = 0;
    return syllables
      .map(({ length }) => {
        offset += length;
        return offset;
      })
      .filter((at) => at >= MIN_LETTERS && word.length - at >= MIN_LETTERS);
  };
}
