import fc from "fast-check";
import { expect, test } from "vitest";
import { writeMarkdown } from "../../../src/readers/markdown/write.ts";
import { searchWords, withoutMarkup } from "../../../src/register/read/search-words.ts";
import { models } from "../../support/models.ts";

const indexed = (markdown: string): string[] => searchWords(withoutMarkup(markdown));

test.each([
  ["~~100~~<u>200</u> <s>1</s>2 <del>3</del><ins>4</ins>", "100 200 1 2 3 4"],
  ["10<sup>6</sup> 10^6^ 10⁶ 5<b><sup>1</sup></b>2 1½", "10 6 10 6 10 6 5 1 2 1 1 2"],
  ["m² m<sup>2</sup> CO₂ CO<sub>2</sub> 1<sup>st</sup> sum² 10<sub>2</sub>", "m2 m2 co2 co2 1st sum 2 10 2"],
  ['<table><tr class="joined"><td align="right">1</td><td>2<br/>3</td></tr></table>|4|5|', "1 2 3 4 5"],
  ['**Har**bo<span style="color: #c00000">u</span><MARK>r</MARK> <font color=red>du</font>es', "harbour dues"],
  ['[fe](https://example.org/a)es[^iv::2] <a href="mailto:a@b.c">due</a> ![plan](figure-1.png)', "fees due plan"],
  ["caf&eacute;&nbsp;&amp;&#65;ll Stra&szlig;e", "cafe all strasse"],
  ["<name of applicant> \\<table> 2*3 4\\*\\*5", "name of applicant table 2 3 4 5"],
])("%j is indexed as %j", (markdown, words) => {
  expect(indexed(markdown).join(" ")).toBe(words);
});

test("none of the markup of a stored text is indexed", () => {
  const markup = /^(?:span|class|label|clauses|style|color|background|align|mark|table|thead|href|figure|dir|su[bp])$/;
  fc.assert(
    fc.property(models, (blocks) => {
      expect(indexed(writeMarkdown(blocks)).filter((word) => markup.test(word))).toEqual([]);
    }),
  );
});

test("a text in plain letters has the words that it would have beside any other", () => {
  const signs = [
    ..."\u00a0£§«»–—‘’‚“”„€éßİ",
    "a".repeat(150),
    ...Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)),
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...signs), maxLength: 40, size: "max" }), (text) => {
      expect([...searchWords(text), "я"]).toEqual(searchWords(`${text} я`));
    }),
  );
});
