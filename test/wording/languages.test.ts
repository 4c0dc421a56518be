import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RELATIONS } from "../../src/core/format/about.ts";
import { found, show } from "../../src/index.ts";
import { wordsOfPdf } from "../../src/readers/pdf/words/read.ts";
import { unstated } from "../../src/register/drafts/stated.ts";
import { loadTemplates } from "../../src/typeset/templates.ts";
import { builtInName, builtInSection, builtInTags, readLanguageFile, SECTIONS } from "../../src/wording/languages.ts";
import { closestTags } from "../../src/wording/tags.ts";
import { dateInWords, PAGE_KEYS, placeholdersIn, TEXT_KEYS } from "../../src/wording/wording.ts";
import { readTemplateFile } from "../../src/wording/yaml-file.ts";
import { nextKeyFile } from "../support/keys.ts";
import { foundQuickly, passphrase } from "../support/office.ts";
import { pagesOf, pagesOfBlocks } from "../support/pages.ts";
import { get } from "../support/pdf.ts";
import { folder } from "../support/scratch.ts";
import { readBack } from "../support/tags.ts";

const TAGS = "ar ca cs cy de el en es fa fr he hi id it ja ko nl pl pt ru th tr uk vi zh".split(" ");
const WITH_DESK = ["ar", "de", "en", "es", "fr"];
/** Their fonts are too large to bundle. */
const HAN = ["ja", "ko", "zh"];
const BUNDLED = builtInTags().filter((tag) => !HAN.includes(tag));
const VERDICTS = ["authentic", "altered", "untrusted", "unregistered", "unconfirmed", "unchecked"];

const shape = (section: ReadonlyMap<string, string> = new Map()) =>
  Object.fromEntries(Array.from(section, ([key, text]) => [key, text && [...new Set(placeholdersIn(text))].sort()]));

const ALL_FACTS = {
  effective: "2026-04-20",
  amends: [1],
  repeals: [2],
  about: { number: "2026-14", corrects: [3], withholds: [4] },
  address: "https://ash.example/7/",
  annex: { digest: { sha256: "a".repeat(64), size: 1 }, files: [{ name: "1", sha256: "b".repeat(64), size: 1 }] },
};
const framed = (lang: string, dir = folder()) =>
  pagesOfBlocks(
    [],
    { ...ALL_FACTS, lang },
    { isUnframed: false, title: [{ kind: "text", text: "T", style: {} }] },
    dir,
  );

test("there is a file for each language that the docs name", () => expect(builtInTags()).toEqual(TAGS));

test("the code knows the same keys as the English file", () => {
  expect([...builtInSection("en", "pages").keys()]).toEqual(Object.keys(PAGE_KEYS));
  expect([...builtInSection("en", "texts").keys()]).toEqual(Object.keys(TEXT_KEYS));
});

test.each(builtInTags())("%s has English's keys and placeholders, and tells apart what must differ", async (tag) => {
  // Read whole and checked, as an office's file is. The program reads its own a section at a time.
  const { name, sections } = readLanguageFile(await readTemplateFile(`templates/languages/${tag}.yaml`), tag);
  expect(builtInName(tag)).toBe(name ?? "a name");
  for (const section of SECTIONS) {
    const isNeeded = section !== "desk" || WITH_DESK.includes(tag) || sections.desk;
    expect(shape(sections[section]), section).toEqual(isNeeded ? shape(builtInSection("en", section)) : {});
    expect(builtInSection(tag, section)).toEqual(sections[section] ?? new Map());
  }
  for (const words of [
    VERDICTS.map((key) => sections.checker.get(key)),
    RELATIONS.map((key) => sections.pages.get(key)),
    RELATIONS.map((key) => sections.gazette.get(key)),
    ["in-force", "not-yet-in-force", "amended", "repealed", "superseded"].map((key) => sections.gazette.get(key)),
    ["order", "declaration", "charter"].map((type) => sections[type].get("heading")),
  ])
    expect([...new Set(words)]).toEqual(words);
});

test.each(BUNDLED)("all that %s puts on a page can be set in the bundled fonts", async (lang) => {
  const texts = ["order", "declaration", "charter", "pages", "texts"].flatMap((name) => [
    ...builtInSection(lang, name).values(),
  ]);
  const blocks = texts.map((text) => ({ kind: "paragraph", content: [{ kind: "text", text, style: {} }] }));
  const { added } = await pagesOfBlocks(blocks, { lang });
  expect(added).toContain(builtInSection(lang, "pages").get("verify"));
});

test.each(["cs", "hi", "tr", "sv", "mr"])("a countersigner finds the entry's facts on pages in %s", async (lang) => {
  const pages = await wordsOfPdf(Buffer.from((await framed(lang)).bytes), "a.pdf");
  const entry = {
    ...ALL_FACTS,
    ordinal: 7,
    type: "order",
    title: "T",
    lang,
    date: "2026-03-14",
    text: {},
    origin: "ash.example/register",
  };
  const placement = { official: "Ada Reed", charter: { office: "Town of Ash" } };
  const templates = await loadTemplates(folder());
  expect(unstated(entry, "", pages, placement, templates)).toEqual([]);
  expect(() => unstated({ ...entry, repeals: undefined }, "", pages, placement, templates)).toThrow(
    "its entry does not",
  );
  expect(() => unstated({ ...entry, effective: "2031-04-20" }, "", pages, placement, templates)).toThrow("2031-04-20");
});

test.each([
  ["pt-BR", ["pt-br", "pt-latn", "pt"]],
  ["zh-CN", ["zh-cn", "zh-hans", "zh"]],
  ["zh-TW", ["zh-tw", "zh-hant"]],
  ["zh-Hant-HK", ["zh-hant-hk", "zh-hant"]],
  ["hi-Latn", ["hi-latn"]],
  ["", [""]],
])("%j takes the wording of %j", (lang, tags) => expect(closestTags(lang)).toEqual(tags));

test("a direction mark does not take the letter before it out of the page's text", async () => {
  const pages = await wordsOfPdf(Buffer.from((await pagesOf("מפתח abc123\u200e.", { lang: "he" })).bytes), "a.pdf");
  expect(pages[0].map(({ text }) => text).join(" ")).toContain("abc123");
});

test("a region takes its language's words", async () => {
  const { added } = await framed("pt-BR");
  expect(added).toContain(builtInSection("pt", "order").get("closing").replace("{date}", "14 de março de 2026"));
});

describe("a language with no wording", () => {
  test("gets no frame, and the register's notes are wholly English, and in its box", async () => {
    const { added } = await framed("sv");
    expect(added.slice(0, added.indexOf("Schedule of the annex"))).toEqual([
      "Town of Ash",
      "№ 2026-14",
      "14 mars 2026",
      "T",
      "Ada Reed",
    ]);
    const note = added.indexOf("Note by the register, not part of the text:");
    expect(added.slice(note + 1, note + 3)).toEqual(["In force from 20 April 2026", "Amends No. 1"]);
    expect(added).toContain("Ada Reed entered it as No. 2026-14 (entry 7) in the register ash.example/register.");
  });

  test("has those notes tagged as English, and the official is told how to add it", async () => {
    const { bytes, notices } = await pagesOf("Text", { lang: "sv" });
    const { withRole, catalog } = await readBack(bytes);
    expect([catalog, withRole("Div")].map((part) => get(part, "Lang").decodeText())).toEqual(["sv", "en"]);
    expect(notices).toContainEqual(expect.stringMatching(/"sv".*templates\/languages/));
  });

  test("gets those notes in the office's language, if that has wording", async () => {
    const { added } = await framed("sv", folder({ "templates/layout.yaml": "lang: de" }));
    expect(added).toEqual(expect.arrayContaining(["14 mars 2026", "In Kraft ab 20. April 2026", "Ändert Nr. 1"]));
    expect(added.join()).not.toMatch(/Verordnung|verordnet/);
  });

  test("is added, or a built-in one amended, with one file", async () => {
    const dir = folder({
      "templates/order.yaml": "heading: By-law",
      "templates/languages/sv.yaml":
        "order:\n  heading: Förordning\npages:\n  number: nr {ordinal}\n  amends: Ändrar {numbers}",
      "templates/languages/de_CH.yml": "order:\n  heading: Reglement",
    });
    expect((await framed("sv-FI", dir)).added).toEqual(
      expect.arrayContaining(["Förordning nr 2026-14", "Ändrar nr 1", "Repeals No. 2"]),
    );
    expect((await framed("de-CH", dir)).added).toEqual(
      expect.arrayContaining(["Reglement Nr. 2026-14", "Ändert Nr. 1"]),
    );
    // An office's keys under no language hold in all that it has not worded otherwise.
    expect((await framed("de", dir)).added).toContain("By-law Nr. 2026-14");
  });
});

test.each([
  ["sv.yaml", "sidor:\n  page: x", '"sidor" is not one of'],
  ["sv.yaml", "pages: x", '"pages" must have indented lines'],
  ["sv.yaml", "pages:\n  sida: x", '"pages.sida" is not a key'],
  ["sv.yaml", "pages:\n  page: Sida {page}", '"pages.page" must use {pages}'],
  ["sv.yaml", "checker:\n  entry: Post {nummer}", '"checker.entry" uses {nummer}'],
  ["svenska språket.yaml", "name: Svenska", "is not a language tag"],
])("a mistake in an office's %s is named: %j", async (name, content, message) => {
  const error = await pagesOf("Text", {}, folder({ [`templates/languages/${name}`]: content })).catch(
    (thrown) => thrown,
  );
  expect(error.message).toContain(message);
  expect(error.message).toContain(name);
});

describe("founding", () => {
  test.each(["pl", "ar"])("in %s gives a charter in that language", async (lang) => {
    const dir = folder();
    expect((await foundQuickly({ dir }, { lang })).notices).toEqual([]);
    expect((await show(dir, 0)).entry).toMatchObject({
      lang,
      title: builtInSection(lang, "texts").get("foundingTitle"),
    });
    expect(readFileSync(join(dir, "templates/layout.yaml"), "utf8")).toBe(`lang: ${lang}\n`);
  });

  test("in a language with no wording gives one wholly in English, and says how to add it", async () => {
    const dir = folder();
    expect((await foundQuickly({ dir }, { lang: "sv" })).notices).toEqual([
      expect.stringMatching(/"sv".*templates\/languages/),
    ]);
    expect((await show(dir, 0)).entry).toMatchObject({ lang: "en", title: "Founding charter of the register" });
  });

  test("leaves the folder as it was if no font has the charter's letters", async () => {
    const dir = folder({ "templates/languages/sv.yaml": "texts:\n  charterOfficials: \u{10fffd}" });
    await expect(found(dir, { office: "O", lang: "sv", passphrase, key: nextKeyFile() })).rejects.toMatchObject({
      code: "font",
    });
    expect((await loadTemplates(dir)).layout.isLanguageChosen).toBe(false);
    await foundQuickly({ dir });
  });
});

test.each([
  ["2026-04-01", "fr", "1er avril 2026"],
  ["2026-04-01", "fr-CA", "1er avril 2026"],
  ["2026-04-11", "fr", "11 avril 2026"],
  ["2026-04-01", "en", "1 April 2026"],
])("%s is written in %s as %s", (date, lang, written) => {
  expect(dateInWords(date, lang)).toBe(written);
});
