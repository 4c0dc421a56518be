// The tests that each database must pass alike.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import * as register from "../../src/index.ts";
import { hanStandIn } from "./fonts.ts";
import { filesIn } from "./gazette.ts";
import { noise } from "./noise.ts";
import { foundQuickly, newQuickKey, passphrase, trustOf } from "./office.ts";
import { file, folder, put } from "./scratch.ts";

const { audit, extract, issue, list, search, show } = register;
const STORED = "test/fixtures/format-1";

export interface Engine {
  newPlace(): Promise<{ dir: string; db?: string }>;
  run(place: { dir: string; db?: string }, statement: string): Promise<unknown>;
  /** The statement that puts one trigger out of work. */
  unguard(table: string, event: string): string;
  makeNewer: string;
  /** This database's other ways to lose a row. */
  erasures: string[];
}

const TEXTS = [
  "# Market Order\n\nThe market opens at seven. No stall may stand in Corn Square.",
  "# Fees\n\nA stall costs £45 a day in the market, and a corner stall £60. Straße, café.",
  "# 市场管理条例\n\n第一条 市场每天七点开放。",
  `# Harbour Act\n\n${"Each vessel pays the dues that the harbour master sets.\n\n".repeat(1800)}The last market closes at dusk.`,
];

export function storeSuite({ newPlace, run, unguard, makeNewer, erasures }: Engine) {
  const annex = noise(2.5 * 2 ** 20);
  let place: { dir: string; db?: string };
  const founded = async () => {
    const made = await newPlace();
    await foundQuickly(made);
    return made;
  };
  const copy = async () => {
    const made = await newPlace();
    await register.mirror(made, place.db ?? place.dir, { trust: trustOf(place.dir) });
    return made;
  };

  beforeAll(async () => {
    place = await founded();
    put(place.dir, hanStandIn());
    const dated = TEXTS.map((text, index) => ({ text, date: `${2024 + (index % 2)}-03-01` }));
    await issue(place, dated, { passphrase });
    const last = { text: "# Repeal\n\nNo. 2 ends.", repeals: [2], amends: [1], annex: [file("map.bin", annex)] };
    await issue(place, [{ ...last, type: "declaration", date: "2025-06-01" }], { passphrase });
    await register.checkpoint(place, { passphrase });
  });

  test("what is issued passes the audit, and its extract is authentic", async () => {
    expect(await audit(place)).toMatchObject({ ok: true, entries: 6, head: { ordinal: 5 } });
    const [{ pdf, annex: zip, proof }] = await extract(place, [5]);
    const evidence = { trust: trustOf(place.dir), annex: readFileSync(zip), proof: readFileSync(proof) };
    expect(await register.verify(readFileSync(pdf), { ...evidence, register: place.db ?? place.dir })).toMatchObject({
      verdict: "authentic",
      status: "in-force",
      log: { size: 6 },
    });
  });

  test("it is listed by type, date and status", async () => {
    const ordinals = async (options) => (await list(place, options)).map(({ ordinal }) => ordinal);
    expect(await ordinals({ type: "declaration" })).toEqual([5]);
    expect(await ordinals({ from: "2025-01-01", to: "2025-03-01" })).toEqual([2, 4]);
    expect(await ordinals({ status: "repealed" })).toEqual([2]);
    expect(await ordinals({ type: "or\0der" })).toEqual([]);
    expect(await show(place, 1)).toMatchObject({
      status: "amended",
      amendedBy: [5],
      text: expect.stringContaining("seven"),
    });
    await expect(show(place, 999_999_999_999_999)).rejects.toMatchObject({ code: "not-found" });
  });

  test.each([
    ["market", [1, 2, 4]],
    ["stall", [2, 1]],
    ["STRASSE cafe", [2]],
    ["corner-stall", [2]],
    ["stall-corner", []],
    ["closes-at-dusk", [4]],
    ["管理", [3]],
    ["理管", []],
    ["market NOT stall", []],
    ["'; DROP TABLE search; -- ? :words \\ % \0", []],
  ])("a search for %j finds %j", async (words, ordinals) => {
    expect((await search(place, words)).map(({ ordinal }) => ordinal)).toEqual(ordinals);
  });

  test("nothing can be updated, deleted, replaced or entered out of turn", async () => {
    for (const statement of [
      "UPDATE entries SET type = 'x'",
      "DELETE FROM entries WHERE ordinal = 5",
      "UPDATE blobs SET chunk = chunk + 9",
      "DELETE FROM blobs",
      "DELETE FROM checkpoints",
      "INSERT INTO entries SELECT 7, hash, entry, stamps, seal, type, date, code, content, targets FROM entries WHERE ordinal = 5",
      ...erasures,
    ])
      await expect(run(place, statement), statement).rejects.toThrow("append-only");
  });

  test.each([
    ["entries", "update", "UPDATE entries SET date = '2020-01-01' WHERE ordinal = 2", [2, "index"]],
    ["entries", "delete", "DELETE FROM entries WHERE ordinal = 3", [3, "missing"]],
    ["entries", "update", "UPDATE entries SET ordinal = 9223372036854775807 WHERE ordinal = 5", [5, "missing"]],
    ["blobs", "delete", "DELETE FROM blobs WHERE chunk = 1", [5, "annex"]],
  ])("past the triggers, the audit finds a change to %s by %s", async (table, event, statement, [ordinal, code]) => {
    const changed = await copy();
    await run(changed, unguard(table, event));
    await run(changed, statement);
    const { faults, limits } = await audit(changed);
    expect(faults[0]).toMatchObject({ ordinal, code });
    expect(limits.join()).toContain("triggers");
  });

  test("a view in a table's place is a fault, and a newer schema is refused", async () => {
    const changed = await copy();
    await run(changed, "ALTER TABLE nodes RENAME TO others");
    await run(changed, "CREATE VIEW nodes AS SELECT * FROM others");
    expect((await audit(changed)).faults).toMatchObject([{ code: "database" }]);
    await run(changed, makeNewer);
    await expect(audit(changed)).rejects.toMatchObject({ code: "newer-format" });
  });

  test("a register is neither founded twice nor found where there is none", async () => {
    await expect(register.found(place, { office: "Other", passphrase })).rejects.toMatchObject({ code: "exists" });
    await expect(list(await newPlace())).rejects.toMatchObject({ code: "not-a-register" });
  });

  test("a batch that fails at its last ordinance enters none", async () => {
    const batch = [{ text: "# Six\n\nText." }, { text: "# Seven\n\nText.", repeals: [2], date: "2025-07-01" }];
    await expect(issue(place, batch, { passphrase })).rejects.toThrow("repealed already");
    expect(await list(place)).toHaveLength(5);
  });

  test("format 1's register is mirrored in and out again, with the same extracts", async () => {
    const [there, back, trust] = [await newPlace(), folder(), trustOf(STORED)];
    await register.mirror(there, STORED, { trust });
    await register.mirror(back, there.db ?? there.dir, { trust });
    const names = filesIn(join(STORED, "extracts"));
    for (const one of [there, back]) {
      const out = folder();
      await extract(one, "all", { out });
      expect(filesIn(out)).toEqual(names);
      const same = (name) => readFileSync(join(out, name)).equals(readFileSync(join(STORED, "extracts", name)));
      expect(names.filter((name) => !same(name))).toEqual([]);
    }
  });

  test("numbers are counted, found, mirrored, audited and rebuilt", async () => {
    const [made, there] = [await founded(), await newPlace()];
    put(made.dir, { "templates/order.yaml": 'number: "Ü {count}"' });
    await issue(made, [{ text: "# One", number: "Ü 9" }, { text: "# Two" }], { passphrase });
    await register.mirror(there, made.db ?? made.dir, { trust: trustOf(made.dir) });
    expect([(await show(there, "ü10")).title, (await audit(there)).ok]).toEqual(["Two", true]);
    await run(made, "DROP TABLE numbers");
    expect((await audit(made)).faults).toMatchObject([{ code: "index" }]);
    expect(await issue(made, [{ text: "# Three" }], { passphrase })).toMatchObject([{ number: "Ü 11" }]);
    expect(await audit(made)).toMatchObject({ ok: true });
  });

  test("it is published and served alike, a part of an annex too", async () => {
    const out = folder();
    await register.publish(place, out);
    const { url, close } = await register.serve(place, { port: 0 });
    try {
      const get = async (path, headers = {}) => Buffer.from(await (await fetch(url + path, { headers })).arrayBuffer());
      for (const path of filesIn(out).filter((name) => /^(api\/(?!openapi)|tile|checkpoint|5\/[ao])/.test(name)))
        expect((await get(path)).equals(readFileSync(join(out, path))), path).toBe(true);
      const part = await get("5/annex.zip", { Range: "bytes=2097100-2097199" });
      expect(part).toEqual(readFileSync(join(out, "5/annex.zip")).subarray(2097100, 2097200));
      expect(JSON.parse(await get("api/entries?type=%00")).items).toEqual([]);
      expect(JSON.parse(await get("api/entries?from=2025-01-01&size=2&page=2")).items).toMatchObject([{ ordinal: 5 }]);
    } finally {
      await close();
    }
  });

  test("the lists leave translations out, and are counted alike by one publishing and by several", async () => {
    const [office, stepwise, whole] = [await founded(), folder(), folder()];
    for (const some of [
      [{ text: TEXTS[0], date: "2025-03-01" }],
      [
        { text: "# Marktordnung\n\nDer Markt öffnet um sieben.", lang: "de", translates: 1, date: "2025-04-01" },
        { text: TEXTS[1], type: "declaration", date: "2024-03-01" },
      ],
      [{ text: "# Tolls", date: "2025-05-01" }],
    ]) {
      await issue(office, some, { passphrase });
      await register.publish(office, stepwise);
    }
    await register.publish(office, whole);
    for (const out of [stepwise, whole]) {
      const json = (path: string) => JSON.parse(readFileSync(join(out, path), "utf8"));
      const lists = json("api/head.json").lists.map(({ path, count }) => [
        path,
        count,
        json(`${path}/1.json`).items.map(({ ordinal }) => ordinal),
      ]);
      expect(lists).toEqual([
        ["api/all", 3, [1, 3, 4]],
        ["api/restated", 1, [2]],
        ["api/year/2025", 2, [1, 4]],
        ["api/year/2024", 1, [3]],
        ["api/type/declaration", 1, [3]],
        ["api/type/order", 2, [1, 4]],
      ]);
    }
  });

  test("two officials enter a draft under a quorum of two", async () => {
    const office = await founded();
    const { certificateFile } = await newQuickKey(office.dir, "Mayor");
    await register.changeCharter(office, { add: [certificateFile], quorum: 2 }, { passphrase });
    await register.stampDraft(office, { passphrase, as: "Mayor" });
    await register.issueDraft(office, { passphrase });
    await register.addToDraft(office, [{ text: TEXTS[0] }]);
    await register.stampDraft(office, { passphrase });
    await register.stampDraft(office, { passphrase, as: "Mayor" });
    expect(await register.issueDraft(office, { passphrase })).toMatchObject([{ ordinal: 2 }]);
    expect(await audit(office)).toMatchObject({ ok: true, entries: 3 });
  });
}
