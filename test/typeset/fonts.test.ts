import { readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import fc from "fast-check";
import * as hb from "harfbuzzjs";
import aliases from "unicode-property-value-aliases-ecmascript";
import { describe, expect, test, vi } from "vitest";
import { preview } from "../../src/index.ts";
import { writeCff } from "../../src/typeset/fonts/cff.ts";
import { loadFace } from "../../src/typeset/fonts/face.ts";
import { openFontFile } from "../../src/typeset/fonts/font-file.ts";
import { loadHarfBuzz } from "../../src/typeset/fonts/harfbuzz.ts";
import { missingFont } from "../../src/typeset/missing-font.ts";
import { collection, fontWith, KINDS, officeWith, SAMPLES, setText, sourceCode, tableOf } from "../support/fonts.ts";
import { folder } from "../support/scratch.ts";

const fontsOf = ({ shown }) => [...new Set(shown.filter(({ text }) => text !== " ").map(({ font }) => font))];
const textOf = ({ shown }) => shown.map(({ text }) => text).join("");

describe("the bundled scripts", () => {
  test.each(Object.entries(SAMPLES))(
    "%s is set in regular and in true bold, and reads as typed",
    async (_, [name, text]) => {
      const [regular, bold] = [await setText(text), await setText(text, { style: { bold: true } })];
      expect([textOf(regular), textOf(bold)]).toEqual([text, text]);
      expect(fontsOf(regular)).toEqual([`${name}-Regular`]);
      expect(fontsOf(bold)).toEqual([expect.stringMatching(new RegExp(`^${name}-(Bold|Regular_700wght)$`))]);
    },
  );

  test("Khmer lines end between words, and none starts with a full stop or a sign of repetition", async () => {
    const { lines } = await setText("ច្បាប់ប្រទេសផ្សេងៗមនុស្ស។".repeat(70));
    expect(lines.length).toBeGreaterThan(8);
    for (const { text } of lines) expect(text).toMatch(/^(ច្បាប់|ប្រទេស|ផ្សេងៗ|មនុស្ស។)+$/);
  });

  test("each font has its licence beside it", () => {
    const files = readdirSync("dist/fonts");
    const fonts = files.filter((name) => !name.endsWith(".LICENSE"));
    expect(fonts.length).toBeGreaterThan(20);
    for (const name of fonts) expect(files).toContain(name.replace(/_.*/, ".LICENSE"));
  });
});

describe("an office's own typeface", () => {
  test.each(Object.keys(KINDS))("may be %s", async (kind) => {
    const set = await setText("Fée½", { dir: officeWith(KINDS[kind]()) });
    expect([textOf(set), fontsOf(set)]).toEqual(["Fée½", [expect.stringMatching(/^SourceCode.*(Regular|_400wght)$/)]]);
    expect(set.shown.filter(({ outline, advance }) => outline > 0 && advance === 600)).toHaveLength(4);
  });

  test.each(Object.keys(KINDS).slice(2))("as %s gives its true bold", async (kind) => {
    const set = await setText("Fee", { dir: officeWith(KINDS[kind]()), style: { bold: true } });
    expect(fontsOf(set)).toEqual([expect.stringMatching(/(Bold|_700wght)$/)]);
    expect(set.contents[0]).not.toContain("2 Tr");
  });

  const restricted = () => {
    const font = KINDS["name-keyed CFF"]();
    tableOf(font, "OS/2").writeUInt16BE(2, 8);
    return font;
  };
  test.each([
    ["WOFF", () => sourceCode("WOFF/OTF/SourceCodePro-Regular.otf.woff"), "as WOFF. Use the .ttf or .otf form"],
    ["WOFF 2", () => sourceCode("WOFF2/TTF/SourceCodePro-Regular.ttf.woff2"), "as WOFF. Use the .ttf or .otf form"],
    ["not to be embedded", restricted, "a licence that forbids"],
    ["a collection that is not to be embedded", () => collection(restricted()), "a licence that forbids"],
    ["an empty collection", () => collection(), "is not a TrueType or OpenType font"],
    ["cut short", () => KINDS["a collection of CFF"]().subarray(0, 40), "is not a TrueType or OpenType font"],
  ])("is refused with the reason if it is %s", async (_, font, reason) => {
    await expect(setText("a", { dir: officeWith(font()) })).rejects.toThrow(reason);
    const dir = folder({ "templates/fonts/Own.woff": font() });
    await expect(setText("ක", { dir })).rejects.toThrow(new RegExp(`Own.woff was passed over: it .*${reason}`));
  });

  test.each(["name-keyed CFF", "variable TrueType", "variable CFF2"])(
    "as %s is written with outlines that HarfBuzz reads back the same",
    async (kind) => {
      await loadHarfBuzz();
      const face = loadFace(openFontFile(join(officeWith(KINDS[kind]()), "templates/fonts/Own.otf")).at(-1));
      const ends = (font, id) =>
        font.glyphToJson(id).flatMap(({ values }) => values.slice(-2).map((value) => Math.round(value) || 0));
      const property = fc.property(fc.array(fc.integer({ min: 1, max: 1400 }), { minLength: 1 }), (ids) => {
        const glyphs = ids.map((id) => ({ id, width: id * 3 }));
        const cff = writeCff(face, glyphs, { name: "A", copyright: "© B", box: [-1, -1, 1, 1] });
        const host = Buffer.concat([KINDS["name-keyed CFF"](), cff]);
        host.writeUInt32BE(host.length - cff.length, host.indexOf("CFF ") + 8);
        host.writeUInt32BE(cff.length, host.indexOf("CFF ") + 12);
        tableOf(host, "maxp").writeUInt16BE(ids.length + 1, 4);
        const written = new hb.Font(new hb.Face(new hb.Blob(host)));
        // A reader closes a contour with a line of its own, unless rounding has closed it already.
        const corners = (font, id) => new Set(String(ends(font, id)).match(/-?\d+,-?\d+/g));
        expect(ids.map((_, at) => corners(written, at + 1))).toEqual(ids.map((id) => corners(face.font, id)));
      });
      fc.assert(property, { seed: 20, numRuns: 40 });
    },
  );
});

describe("Han characters", () => {
  const regional = (mark: string) => fontWith("骨", `NotoSerifCJK${mark}`);
  const MARKS = ["jp", "kr", "sc", "tc", "hk"];
  const LANGUAGES = Object.entries({
    ja: "jp",
    ko: "kr",
    zh: "sc",
    "zh-TW": "tc",
    "zh-Hant": "tc",
    "zh-HK": "hk",
    yue: "hk",
    en: "sc",
  });
  const markIn = async (setting) => fontsOf(await setText("骨", setting))[0].slice(12, 14);

  test.each(LANGUAGES)("in %s take the form %s, from a collection or from files", async (lang, mark) => {
    const together = { "templates/fonts/NotoSerifCJK-Regular.ttc": collection(...MARKS.map(regional)) };
    const apart = Object.fromEntries(
      MARKS.map((one) => [`templates/fonts/NotoSerifCJK${one}-Regular.otf`, regional(one)]),
    );
    for (const dir of [folder(together), folder(apart)]) {
      expect([await markIn({ lang, dir }), await markIn({ lang, system: [dir] })]).toEqual([mark, mark]);
    }
  });

  test("the system's font for the language goes before the package for another", async () => {
    const dir = folder({
      "node_modules/@expo-google-fonts/noto-serif-sc/400Regular/NotoSerifSC_400Regular.ttf": regional("sc"),
    });
    const system = [folder({ "NotoSansCJKjp-Regular.otf": regional("jp") })];
    expect([await markIn({ lang: "ja", dir, system }), await markIn({ lang: "zh", dir, system })]).toEqual([
      "jp",
      "sc",
    ]);
  });

  test("the system's fonts are those in DECREE_FONT_PATH, where that is set", async () => {
    const refusalWith = async (path: string) => {
      vi.stubEnv("DECREE_FONT_PATH", path);
      return preview(folder(), { text: "# Bones\n\n骨", lang: "en" }).then(
        () => undefined,
        ({ code }) => code,
      );
    };
    const path = [folder(), folder({ "Any.otf": regional("sc") })].join(delimiter);
    expect([await refusalWith(path), await refusalWith("")]).toEqual([undefined, "font"]);
  });

  test.each([
    ["骨", false],
    ["𠀋", false],
    ["の", false],
    ["법", false],
    ["。", false],
    ["ක", true],
  ])("in italics, is %s slanted: %s", async (character, isSlanted) => {
    const dir = folder({ "templates/fonts/Any.otf": fontWith(character, "Any") });
    const set = await setText(character, { dir, style: { italic: true } });
    expect([textOf(set), / 0\.2 1 \S+ \S+ Tm/.test(set.contents[0])]).toEqual([character, isSlanted]);
  });
});

describe("a refusal", () => {
  const refusalOf = (cluster: string, tradition = "zh") =>
    missingFont(cluster, { name: "a.md", typed: cluster, dir: "office", tradition }).message;

  test("names a font for every script of Unicode, but for those that Noto lacks", () => {
    const lacking = "Beria_Erfe Garay Gurung_Khema Kirat_Rai Ol_Onal Sidetic Tai_Yo Tolong_Siki Tulu_Tigalari".split(
      " ",
    );
    const everything = Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point))
      .filter((character) => /[^\p{Cn}\p{Cs}\p{Co}\p{sc=Common}\p{sc=Inherited}]/u.test(character))
      .join("");
    const charactersOf = (script: string) => {
      try {
        return everything.match(new RegExp(`\\p{sc=${script}}`, "gu")) ?? [];
      } catch {
        // The script is newer than this Node.
        return [];
      }
    };
    const scripts = [...new Set<string>(aliases.get("Script").values())].filter((one) => charactersOf(one).length > 0);
    expect(scripts.length).toBeGreaterThan(160);
    const isNamed = (character: string) => /the font Noto|google-fonts\/noto/.test(refusalOf(character));
    const unnamed = scripts.filter((script) => {
      const all = charactersOf(script);
      return ![all[0], all[all.length >> 1], all.at(-1)].every(isNamed);
    });
    expect(unnamed.sort()).toEqual(lacking.filter((script) => scripts.includes(script)));
  });

  test.each([
    ["ක", "zh", "Noto Sans Sinhala,"],
    ["ཀ", "zh", "Noto Serif Tibetan,"],
    ["ߊ", "zh", "Noto Sans NKo,"],
    ["◌ා", "zh", "Noto Sans Sinhala,"],
    ["𝔸", "zh", "Noto Sans Math,"],
    ["𝄞", "zh", "Noto Music,"],
    ["🦊", "zh", "Noto Emoji,"],
    ["骨", "zh-HK", "noto-sans-hk"],
    ["ㄅ", "zh", "noto-serif-tc"],
    ["𠀋", "ja", "Hanazono"],
    ["\uf8ff", "zh", "Replace it"],
  ])("of %s in %s names %s", (cluster, tradition, font) => {
    expect(refusalOf(cluster, tradition)).toContain(font);
  });
});
