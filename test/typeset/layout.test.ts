import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { preview } from "../../src/index.ts";
import { lettersOf, MARGIN, pagesOf, png } from "../support/pages.ts";
import { get, readPdf } from "../support/pdf.ts";
import { folder } from "../support/scratch.ts";

const SENTENCE = "The market officer may close the market, or any part of it, for as long as is necessary. ";
const endOf = ({ glyphs }) => glyphs.findLast(({ text }) => text.trim()).right;

test("paragraphs are justified, and labels hang", async () => {
  const { lines } = await pagesOf(`(iv) ${SENTENCE.repeat(5)}`);
  const [label, ...body] = lines.filter(({ roles }) => roles.includes("LI"));
  expect([label.text, label.y]).toEqual(["(iv)", body[0].y]);
  expect(new Set(body.map(({ x }) => x)).size).toBe(1);
  expect(body[0].x).toBeGreaterThan(endOf(label));
  for (const line of body.slice(0, -1)) expect(endOf(line)).toBeCloseTo(MARGIN.right, 0);
});

test("wherever the page ends, no heading is stranded and no line is left alone", async () => {
  for (let filler = 20; filler < 27; filler++) {
    const { lines } = await pagesOf(`${"Filler.\n\n".repeat(filler)}## Heading\n\n> ${SENTENCE.repeat(4)}`);
    const quoted = lines.filter(({ roles }) => roles.includes("BlockQuote"));
    expect(quoted[0].page).toBe(lines.find(({ text }) => text === "Heading").page);
    expect([quoted[1].page, quoted.at(-2).page]).toEqual([quoted[0].page, quoted.at(-1).page]);
  }
});

test("a line does not end inside a citation or a number", async () => {
  const { lines } = await pagesOf("under § 5 and section 12(3)(a) of 1 250 000 pounds in 2020–2026 ".repeat(60));
  expect(lines.filter(({ text }) => /(§ |12|\(3\)| 1 |250 |–)$/.test(text))).toEqual([]);
});

test("words are hyphenated only in a language that was named, and still read whole", async () => {
  const text = "Verwaltungsverfahrensgesetz Zuständigkeitsverordnung Gebührenverzeichnis ".repeat(12);
  const named = await pagesOf(text, { lang: "de" });
  const broken = named.lines.filter((line) => line.text.endsWith("-"));
  expect(broken.length).toBeGreaterThan(0);
  expect(named.contents[0].match(/ActualText <feff/g)).toHaveLength(broken.length);
  expect((await pagesOf(text)).lines.filter((line) => line.text.endsWith("-"))).toEqual([]);
});

test("a power of ten does not read as a larger number", async () => {
  expect((await pagesOf("10<sup>6</sup> litres")).contents[0]).toContain("ActualText <feff2076>");
});

describe("tables", () => {
  test("repeat their header on each page, as an artifact", async () => {
    const rows = Array.from({ length: 120 }, (_, index) => `| Row ${index} | ${index}.00 |`);
    const { pages, lines, textOn } = await pagesOf(`| Pitch | Amount |\n|---|--:|\n${rows.join("\n")}`);
    const tablePages = new Set(lines.filter(({ roles }) => roles.includes("TD")).map(({ page }) => page));
    expect(tablePages.size).toBeGreaterThan(2);
    for (const page of tablePages) expect(textOn(page)).toMatch(/PitchAmountRow/);
    expect(lines.filter(({ text }) => text === "Pitch")).toHaveLength(1);
    pages.forEach((_, page) => {
      expect(textOn(page)).toContain(`Page ${page + 1} of ${pages.length}`);
    });
  });

  test.each([10, 40])("with %i columns stay inside the margins, and break no number", async (count) => {
    const numbers = Array.from({ length: count }, (_, index) => `${index},234,567.89`);
    const { lines } = await pagesOf(`${"|h".repeat(count)}\n|-|\n|${numbers.join("|")}`);
    const cells = lines.filter(({ roles }) => roles.includes("TD"));
    expect([...new Set(cells.map(({ text }) => text))]).toEqual(numbers);
    expect(Math.max(...cells.map(endOf))).toBeLessThan(MARGIN.right);
  });

  test("let a row that is taller than a page run on", async () => {
    const { lines } = await pagesOf(`|a|b|\n|-|-|\n|short|${SENTENCE.repeat(150)}|`);
    const cells = lines.filter(({ roles }) => roles.includes("TD"));
    expect(lettersOf(cells.map(({ text }) => text).join(""))).toBe(lettersOf(`short${SENTENCE.repeat(150)}`));
    expect(Math.min(...cells.map(({ y }) => y))).toBeGreaterThan(70);
  });
});

describe("footnotes", () => {
  test("stand at the foot of the page that marks them", async () => {
    const count = 40;
    const numbered = (make) => Array.from({ length: count }, (_, index) => make(index + 1)).join("\n\n");
    const { lineWith } = await pagesOf(
      `${numbered((n) => `Mark${n}x[^${n}] ${SENTENCE}`)}\n\n${numbered((n) => `[^${n}]: Note${n}x`)}`,
    );
    for (let n = 1; n <= count; n++) {
      const [mark, note] = [lineWith(`Mark${n}x`), lineWith(`Note${n}x`)];
      expect([note.page, note.y < mark.y]).toEqual([mark.page, true]);
    }
  });

  test("run on when they are longer than a page, and one in the title or in a note is printed too", async () => {
    const { lines } = await pagesOf(
      `# Title[^t]\n\nText[^1]\n\n[^1]: ${SENTENCE.repeat(200)}End[^2]\n[^2]: Inner[^1]\n[^t]: Titled`,
    );
    const notes = lines.filter(({ roles }) => roles.includes("Note"));
    expect(lettersOf(notes.map(({ text }) => text).join(""))).toBe(
      lettersOf(`tTitled1${SENTENCE.repeat(200)}End22Inner1`),
    );
    expect(Math.max(...notes.map(({ y }) => y))).toBeLessThan(780);
  });
});

test("headings become nested bookmarks, and a link leads to its address", async () => {
  const { pdf, pages } = await pagesOf("## Part\n\n### Article\n\n[the site](https://example.org/a_(b))");
  const title = get(get(pdf.catalog, "Outlines"), "First");
  const part = get(title, "First");
  expect([title, part, get(part, "First")].map((item) => get(item, "Title").decodeText())).toEqual([
    "Title",
    "Part",
    "Article",
  ]);
  expect(get(get(get(pages[0].node, "Annots").lookup(0), "A"), "URI").decodeText()).toBe("https://example.org/a_(b)");
});

test("a figure is scaled to the page, and stays with its caption", async () => {
  const dir = folder({ "a.md": "# T\n\n![The plan](p.png)", "p.png": png(2000, 100) });
  const { contents, lines } = await readPdf((await preview(dir, { file: join(dir, "a.md") })).pdf);
  expect(contents[0]).toMatch(/\/Figure <<\/MCID \d+>> BDC\nq 442.2\d? 0 0 22.11 /);
  expect(lines.find(({ roles }) => roles.includes("Caption"))).toMatchObject({ text: "The plan", page: 0 });
});
