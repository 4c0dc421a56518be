import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { checkGazette, issue, publish, search, show } from "../../../src/index.ts";
import * as build from "../../../src/web/gazette/search/build.ts";
import { find } from "../../../src/web/gazette/search/find.ts";
import { readPlaces, writePlaces } from "../../../src/web/gazette/search/places.ts";
import { runsUpTo } from "../../../src/web/gazette/search/segments.ts";
import { hanStandIn } from "../../support/fonts.ts";
import { copyOf, issueTexts, office, passphrase } from "../../support/office.ts";
import { findIn, foundIn } from "../../support/published-search.ts";
import { readyPdf } from "../../support/ready.ts";
import { file, folder, put } from "../../support/scratch.ts";

let dir: string;
let site: string;
const SHARD = "search/1-5/1of1.js";

beforeAll(async () => {
  [dir, site] = [await office(["# Dogs\n\nThe Straße café charges 12.50 for a con**struct**or."]), folder()];
  const pdf = await readyPdf(({ page }) => page.drawText("Pilots of the harbour.", { x: 60, y: 300, size: 12 }));
  const more = [
    { text: "# Cats\n\nDogs pay 50, and cats 12.", number: "2026-14" },
    { text: "# 市场条例\n\n本条例适用于城市。", lang: "zh" },
    { text: "# قرار\n\nالرَّسم ١٢", lang: "ar", type: "declaration" },
    { file: file("a.pdf", pdf), title: "Moorings" },
  ];
  await issue(put(dir, hanStandIn()), more, { passphrase });
  await publish(dir, site, { passphrase });
});

test.each([
  ["dogs", [1, 2]],
  ["STRASSE cafe", [1]],
  ["constructor", [1]],
  ["12.50", [1]],
  ["城市", [3]],
  ["市城", []],
  ["الرسم 12", [4]],
  ["harbour", [5]],
  ["dogs harbour", []],
  ["No. 2026–014", [2]],
  ["order 2026-14", [2]],
  ["declaration 2026-14", []],
  ["__proto__ ?", []],
])("a published gazette finds by %j what the register finds", async (query, ordinals) => {
  expect(await foundIn(site, query)).toEqual(ordinals);
  expect((await search(dir, query)).map(({ ordinal }) => ordinal)).toEqual(ordinals);
});

test("a verification code is found as it is copied from paper", async () => {
  for (const ordinal of [1, 2, 3, 4, 5]) {
    const { code } = await show(dir, ordinal);
    const typed = code.toLowerCase().replaceAll("-", " ").replaceAll("0", "O").replaceAll("1", "l");
    expect((await findIn(site, typed)).byCode).toBe(ordinal);
  }
  expect(await findIn(site, "0000-0000-0000")).toEqual({ results: [], hasMore: false });
});

test("a damaged shard is a fault to the deep check, and the next publish does not build on it", async () => {
  const [register, out] = [copyOf(dir), copyOf(site)];
  put(out, { [SHARD]: readFileSync(join(out, SHARD), "utf8").replace('"dogs"', '"hogs"') });
  expect((await checkGazette(dir, out)).faults).toEqual([{ path: SHARD, fault: "wrong" }]);
  await issueTexts(register, ["# More dogs"]);
  await publish(register, out);
  expect([await foundIn(out, "dogs"), existsSync(join(out, SHARD))]).toEqual([[6, 1, 2], false]);
  rmSync(join(out, "search/1-6/1of1.js"));
  expect((await checkGazette(register, out)).faults).toEqual([{ path: "search/1-6/1of1.js", fault: "missing" }]);
});

test("an office's own search page is kept", async () => {
  const out = put(copyOf(site), { "search/index.html": "ours", "search/notes.txt": "ours" });
  await publish(dir, out, { all: true });
  for (const name of ["index.html", "notes.txt"]) expect(readFileSync(join(out, "search", name), "utf8")).toBe("ours");
});

const card = { title: "", lang: "en", type: "order", date: "2026-01-01" };

function builtOf(first: number, texts: string[][], cards = texts.map(() => card), into = build.nothingGathered()) {
  for (const [at, words] of texts.entries())
    build.gatherEntry(into, { ordinal: first + at, title: words.slice(0, 1), body: words }, cards[at], []);
  return build.buildSegment({ first, count: texts.length }, into);
}

test("a consolidation and its translation lead to their ordinance, once", async () => {
  const cards = [card, { ...card, of: 1 }, { ...card, of: 2 }];
  const { segment, files } = builtOf(1, [["fees"], ["fees", "new"], ["tarifs"]], cards);
  const results = async (query: string) =>
    (await find({ segments: [segment], types: [], load: async () => build.shardIn(files[0]) }, query)).results.map(
      ({ ordinal, through }) => [ordinal, through?.ordinal],
    );
  expect(await Promise.all(["fees", "new", "tarifs"].map(results))).toEqual([[[1, undefined]], [[1, 2]], [[1, 3]]]);
});

test("merged segments are byte for byte the one that is made from their entries", () => {
  const texts = fc.array(fc.array(fc.constantFrom("a", "b", "1", "2", "市", "constructor")), {
    minLength: 1,
    maxLength: 70,
    size: "max",
  });
  const isSame = (before: string[][], after: string[][]) => {
    const [merged, whole] = [build.nothingGathered(), builtOf(1, [...before, ...after])];
    for (const part of [builtOf(before.length + 1, after), builtOf(1, before)])
      build.gatherSegment(merged, part, () => true);
    expect(build.buildSegment(whole.segment, merged)).toEqual(whole);
  };
  fc.assert(fc.property(texts, texts, isSame), { seed: 19, numRuns: 40 });
});

test("any set of places is read back as it was written", () => {
  const sets = fc.constantFrom(40, 4095).chain((max) => fc.uniqueArray(fc.nat(max), { maxLength: 35, size: "max" }));
  const isKept = (places: number[]) =>
    void expect(readPlaces(writePlaces(places.sort((a, b) => a - b)))).toEqual(places);
  fc.assert(fc.property(sets, isKept), { seed: 19 });
});

test("every ordinance is in one segment, and there are few", () => {
  for (const last of [0, 1, 63, 64, 65, 4095, 4096, 100_000]) {
    const runs = runsUpTo(last);
    expect([...runs.map(({ first }) => first), last + 1]).toEqual([
      1,
      ...runs.map(({ first, count }) => first + count),
    ]);
    expect(runs.length).toBeLessThanOrEqual(15 + last / 4096);
  }
});
