// What a text's letters alone say of its language.

export interface Script {
  /** Its ISO 15924 codes. */
  codes: string[];
  letters: RegExp;
  /** How many Latin letters one of its letters is worth. */
  weight: number;
  /** The language that the letters point to. `und` is BCP 47 for "not determined". */
  language(text: string): string;
}

function script(code: string, language: string | Script["language"] = `und-${code}`, weight = 1): Script {
  const letters = new RegExp(`\\p{sc=${code === "Kore" ? "Hang" : code}}`, "gu");
  return { codes: [code], letters, weight, language: typeof language === "string" ? () => language : language };
}

function inArabicLetters(text: string): string {
  if (/[ٹڈڑںے]/.test(text)) return "ur";
  // Pashto, Kurdish, Uyghur and Sindhi add letters to Persian's.
  if (/[ټځڅډړږښګڼېۍڕڵۆێەۇۈۋڭٻڄڏڪ]/.test(text)) return "und-Arab";
  // An Arabic text may spell a foreign name with a Persian letter, or be typed in part on a Persian keyboard.
  return (text.match(/[پچژگکی]/g)?.length ?? 0) > (text.match(/[ةكي]/g)?.length ?? 0) ? "fa" : "ar";
}

function inCyrillicLetters(text: string): string {
  if (/[їє]/.test(text)) return "uk";
  return /ы/.test(text) && !/[ѐ-\u052f]/.test(text.replaceAll("ё", "")) ? "ru" : "und-Cyrl";
}

const KANA = /[\p{sc=Hiragana}\p{sc=Katakana}]/gu;

const SCRIPTS: Script[] = [
  script("Latn"),
  script("Cyrl", inCyrillicLetters),
  script("Arab", inArabicLetters),
  script("Deva"),
  script("Beng", (text) => (/[ৰৱ]/.test(text) ? "as" : "bn")),
  script("Ethi", "und-Ethi", 2),
  script("Kore", "ko", 2),
  {
    codes: ["Hans", "Hant", "Jpan", "Kore"],
    letters: /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/gu,
    weight: 3,
    language: (text) =>
      10 * (text.match(KANA)?.length ?? 0) > (text.match(/\p{sc=Han}/gu)?.length ?? 0) ? "ja" : "zh",
  },
  ...Object.entries({
    Armn: "hy",
    Geor: "ka",
    Grek: "el",
    Gujr: "gu",
    Guru: "pa",
    Hebr: "he",
    Khmr: "km",
    Knda: "kn",
    Laoo: "lo",
    Mlym: "ml",
    Mymr: "my",
    Orya: "or",
    Sinh: "si",
    Taml: "ta",
    Telu: "te",
    Thaa: "dv",
    Thai: "th",
    Tibt: "und-Tibt",
  }).map(([code, language]) => script(code, language)),
];

/** The script of most of a text. The `usual` one stays unless another has half as much again, so a mixed text keeps it. */
export function mainScript(text: string, usual: string): Script | undefined {
  // Only Latin has letters below Greek. Counting the others takes as long as reading the text.
  if (!/[\u0370-\u1fff\u2100-\uffff]/.test(text)) return /\p{sc=Latn}/u.test(text) ? SCRIPTS[0] : undefined;
  const amountOf = ({ letters, weight, codes }: Script): number =>
    (text.length - text.replace(letters, "").length) * weight * (codes.includes(usual) ? 1.5 : 1);
  const amounts = SCRIPTS.map(amountOf);
  const most = Math.max(...amounts);
  return most > 0 ? SCRIPTS[amounts.indexOf(most)] : undefined;
}
