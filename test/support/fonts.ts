import { readFileSync } from "node:fs";
import { plain, type Style } from "../../src/document/model.ts";
import { hanTraditionOf } from "../../src/typeset/fonts/han.ts";
import { loadTemplates } from "../../src/typeset/templates.ts";
import { typeset } from "../../src/typeset/typeset.ts";
import { readPdf } from "./pdf.ts";
import { folder } from "./scratch.ts";

/** One typeface, as its maker publishes it in every format. */
export const sourceCode = (path: string) => readFileSync(`node_modules/source-code-pro/${path}`);

/** Puts fonts in one file, as OpenType's collections do. */
export function collection(...fonts: Buffer[]) {
  const header = Buffer.alloc(12 + 4 * fonts.length);
  header.write("ttcf\0\x01");
  header.writeUInt32BE(fonts.length, 8);
  let start = header.length;
  const moved = fonts.map((font, index) => {
    const copy = Buffer.concat([font], 4 * Math.ceil(font.length / 4));
    for (let at = 20; at < 12 + 16 * copy.readUInt16BE(4); at += 16)
      copy.writeUInt32BE(copy.readUInt32BE(at) + start, at);
    header.writeUInt32BE(start, 12 + 4 * index);
    start += copy.length;
    return copy;
  });
  return Buffer.concat([header, ...moved]);
}

export function tableOf(font: Buffer, tag: string) {
  const at = font.indexOf(tag);
  return font.subarray(font.readUInt32BE(at + 8)).subarray(0, font.readUInt32BE(at + 12));
}

/** A copy of Source Code under another name of 21 characters, in which one character, or all up to `last`, and no other shows the letter H. */
export function fontWith(character: string, name: string, last = character) {
  const font = sourceCode("OTF/SourceCodePro-Regular.otf");
  const names = tableOf(font, "name");
  for (const encode of [(text) => Buffer.from(text), (text) => Buffer.from(text, "utf16le").swap16()]) {
    const old = encode("SourceCodePro-Regular");
    for (let at = names.indexOf(old); at >= 0; at = names.indexOf(old)) encode(name.padEnd(21, "-")).copy(names, at);
  }
  // One subtable of format 13. HarfBuzz lists no more characters of a group than the font has glyphs.
  const [groups, end] = [[], last.codePointAt(0)];
  for (let point = character.codePointAt(0); point <= end; point += 1000)
    groups.push([point, Math.min(point + 999, end), 9]);
  const words = [1, 0x3000a, 12, 13 << 16, 16 + 12 * groups.length, 0, groups.length, ...groups.flat()];
  for (const [at, word] of words.entries()) tableOf(font, "cmap").writeUInt32BE(word, 4 * at);
  return font;
}

/** No font for Chinese is bundled, and the system may have none. An office with these files can set it, unreadably. */
export const hanStandIn = () => ({ "templates/fonts/Han.otf": fontWith("\u3000", "Han", "\uff5e") });

export const KINDS = {
  TrueType: () => sourceCode("TTF/SourceCodePro-Regular.ttf"),
  "name-keyed CFF": () => sourceCode("OTF/SourceCodePro-Regular.otf"),
  "a collection of TrueType": () =>
    collection(...["It", "Bold", "Regular"].map((style) => sourceCode(`TTF/SourceCodePro-${style}.ttf`))),
  "a collection of CFF": () =>
    collection(...["It", "Bold", "Regular"].map((style) => sourceCode(`OTF/SourceCodePro-${style}.otf`))),
  "variable TrueType": () => sourceCode("VF/SourceCodeVF-Upright.ttf"),
  "variable CFF2": () => sourceCode("VF/SourceCodeVF-Upright.otf"),
};

export const officeWith = (font: Buffer) =>
  folder({ "templates/layout.yaml": "fonts: [Own.otf]", "templates/fonts/Own.otf": font });

interface Setting {
  dir?: string;
  lang?: string;
  style?: Style;
  /** The folders of the system's fonts. */
  system?: string[];
}

/** Typesets one paragraph with no frame, on a system that has no fonts unless it is given some. */
export async function setText(text: string, { dir = folder(), lang = "en", style = {}, system = [] }: Setting = {}) {
  const body = [{ kind: "paragraph", content: [{ ...plain(text), style }] }];
  const manuscript = { name: "a.md", typed: `T\n\n${text}`, title: [], body, isUnframed: true };
  const particulars = {
    office: "O",
    official: "C",
    origin: "o",
    ordinal: 1,
    type: "order",
    title: "T",
    date: "2026-03-14",
  };
  const templates = await loadTemplates(dir, system);
  // The footer stays in English, so that only the text asks for fonts.
  const fonts = templates.fonts(hanTraditionOf(lang));
  const { bytes } = await typeset(manuscript, { ...particulars, lang: "en" }, { ...templates, fonts: () => fonts });
  const read = await readPdf(bytes);
  const lines = read.lines.slice(0, read.lines.indexOf(read.lineWith("How to verify")));
  return { ...read, bytes, lines, shown: lines.flatMap(({ glyphs }) => glyphs) };
}

export const SAMPLES = {
  bn: ["NotoSansBengali", "সমস্ত মানুষ স্বাধীনভাবে সমান মর্যাদা এবং অধিকার নিয়ে জন্মগ্রহণ করে"],
  ta: ["NotoSansTamil", "மனிதப் பிறவியினர் சகலரும் சுதந்திரமாகவே பிறக்கின்றனர்"],
  am: ["NotoSansEthiopic", "የሰው፡ልጅ፡ሁሉ ሲወለድ ነጻና በክብርና በመብትም እኩልነት ያለው ነው።"],
  km: ["NotoSansKhmer", "មនុស្សទាំងអស់កើតមកមានសេរីភាព និងសមភាពក្នុងសិទ្ធិ។"],
  ka: ["NotoSansGeorgian", "ყველა ადამიანი დაბადებულია თავისუფალი და თანასწორი ᲛᲣᲮᲚᲘ"],
  hy: ["NotoSansArmenian", "Բոլոր մարդիկ ծնվում են ազատ ու հավասար և ունեն ֏։"],
};
