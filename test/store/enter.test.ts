import { spawnSync } from "node:child_process";
import { hash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, test } from "vitest";
import {
  addToDraft,
  audit,
  backup,
  extract,
  issue,
  issueDraft,
  mirror,
  rebuild,
  stampDraft,
  withhold,
} from "../../src/index.ts";
import { zipEntries } from "../../src/platform/files/unzip.ts";
import { addBlob, checkBlob } from "../../src/store/blobs.ts";
import { withStore } from "../../src/store/database.ts";
import { addingEntries } from "../../src/store/enter.ts";
import { noise } from "../support/noise.ts";
import { copyOf, databaseOf, issueTexts, office, PROGRAM, passphrase, sql, trustOf } from "../support/office.ts";
import { file, folder } from "../support/scratch.ts";

/** More than a writer keeps in memory. */
const MAP = noise(36 * 2 ** 20);
const WAITING = expect.stringContaining("content that waits for its entry");
const hasMap = (database: Buffer) =>
  database.includes(MAP.subarray(5000, 5032)) || database.includes(MAP.subarray(9000, 9032));
const listsIn = (dir: string) => sql(dir, "SELECT name FROM sqlite_master WHERE name LIKE '%unentered'");

let [base, issued, cutOff] = ["", "", ""];
let maps: { text: string; annex: string[] };
let shown: number | null = null;

beforeAll(async () => {
  base = await office(["# Dogs"]);
  issued = copyOf(base);
  maps = { text: "# Maps", annex: [file("map.bin", MAP)] };
  await issue(issued, [maps], {
    passphrase,
    onProgress({ step, done }) {
      // Between two transactions, a copy is what a crash would leave.
      if (step === "Storing" && done > 10 * 2 ** 20) cutOff ||= copyOf(issued);
      if (step === "Stamping and sealing")
        shown = spawnSync(process.execPath, [PROGRAM, "show", "1"], { cwd: issued, timeout: 20_000 }).status;
    },
  });
});

test("a register is read while a large annex is entered, and then has no trace of how it was stored", async () => {
  expect(shown).toBe(0);
  expect(await listsIn(issued)).toEqual([]);
  expect(await audit(issued)).toMatchObject({ ok: true, entries: 3, limits: expect.not.arrayContaining([WAITING]) });
});

test("what a crash leaves is remarked on by the audit, is in no backup, and is overwritten by the next entry", async () => {
  const dir = copyOf(cutOff);
  expect(hasMap(databaseOf(dir))).toBe(true);
  expect(await audit(dir)).toMatchObject({ ok: true, entries: 2, limits: expect.arrayContaining([WAITING]) });

  const zip = join(folder(), "town.zip");
  await backup(dir, zip);
  const copies: Buffer[] = [];
  for await (const { name, chunks } of zipEntries(readFileSync(zip)))
    if (name.endsWith(".db")) copies.push(await buffer(chunks()));
  expect(copies.map(hasMap)).toEqual([false]);

  await issueTexts(dir, ["# Cats"]);
  expect([hasMap(databaseOf(dir)), await listsIn(dir)]).toEqual([false, []]);
  expect(await audit(dir)).toMatchObject({ ok: true, entries: 3 });
});

test("content that is not listed is still stray beside what is", async () => {
  const dir = copyOf(cutOff);
  await sql(dir, "INSERT INTO blobs VALUES ('ab', 0, x'00')");
  expect((await audit(dir)).faults).toMatchObject([{ code: "stray", message: expect.stringContaining("content ab:") }]);
});

test.each([
  ["issued again", (dir: string) => issue(dir, [maps], { passphrase })],
  ["mirrored", (dir: string) => mirror(dir, issued, { trust: trustOf(issued) })],
  [
    "entered from a draft",
    async (dir: string) => {
      await addToDraft(dir, [maps]);
      await stampDraft(dir, { passphrase });
      await issueDraft(dir, { passphrase });
    },
  ],
])("an annex of which a crash left a part is whole when it is %s", async (_, enter) => {
  const dir = copyOf(cutOff);
  await enter(dir);
  expect([await audit(dir), await listsIn(dir)]).toMatchObject([{ ok: true, entries: 3 }, []]);
  const [{ annex }] = await extract(dir, [2], { out: folder() });
  expect(hasMap(readFileSync(annex))).toBe(true);
});

test("a program that knows no list can enter nothing until a rebuild has cleared it", async () => {
  const dir = copyOf(cutOff);
  const add =
    "INSERT INTO entries SELECT 2, hash, entry, stamps, seal, type, date, code, content, targets FROM entries LIMIT 1";
  await expect(sql(dir, add)).rejects.toThrow("a newer decree-register is entering content");
  await rebuild(dir);
  expect([hasMap(databaseOf(dir)), await listsIn(dir)]).toEqual([false, []]);
  await sql(dir, add);
});

test("an erasure is finished although a cut-off issue has stored a part of the same annex again", async () => {
  const [dir, keep] = [copyOf(issued), folder()];
  await withhold(dir, [2], { order: { text: "# Withholding No. 2" }, keep, passphrase });
  const stop = new AbortController();
  let left = "";
  const onProgress = ({ step, done }) => {
    if (step !== "Storing" || done < 10 * 2 ** 20) return;
    left = copyOf(dir);
    stop.abort(new Error("stop"));
  };
  await expect(
    issue(dir, [{ ...maps, text: "# Plans" }], { passphrase, signal: stop.signal, onProgress }),
  ).rejects.toThrow(/^stop$/);
  expect(await audit(left)).toMatchObject({ ok: true });
  await withhold(left, [2], { keep });
  expect(hasMap(databaseOf(left))).toBe(false);
});

test("listed content stays if an entry names it", async () => {
  const dir = copyOf(base);
  await sql(dir, "CREATE TABLE unentered (sha256 text PRIMARY KEY, writer text, head integer)");
  await sql(
    dir,
    "INSERT INTO unentered SELECT CAST(entry AS text) ->> '$.pages.sha256', 'gone', 0 FROM entries WHERE ordinal = 1",
  );
  await issueTexts(dir, ["# Cats"]);
  expect([await audit(dir), await listsIn(dir)]).toMatchObject([{ ok: true, entries: 3 }, []]);
});

test.each(["Storing", "Checking the annex"])(
  "an issue that is stopped while %s takes back what it stored",
  async (at) => {
    const [dir, stop] = [copyOf(base), new AbortController()];
    const onProgress = ({ step, done, total }) => step === at && done > total / 2 && stop.abort(new Error("stop"));
    await expect(issue(dir, [maps], { passphrase, signal: stop.signal, onProgress })).rejects.toThrow(/^stop$/);
    expect([hasMap(databaseOf(dir)), await listsIn(dir)]).toEqual([false, []]);
    expect(await audit(dir)).toMatchObject({ ok: true, entries: 2 });
  },
);

test("another official may issue meanwhile, and the content is then stored whole all the same", async () => {
  const [dir, digest] = [copyOf(base), { sha256: hash("sha256", MAP), size: MAP.length }];
  async function* interrupted() {
    yield MAP.subarray(0, 10 * 2 ** 20);
    await issueTexts(dir, ["# Cats"]);
    yield MAP.subarray(10 * 2 ** 20);
  }
  await withStore(join(dir, "register.db"), "write", async (store) => {
    await addingEntries(store, { contents: () => [[digest, interrupted]], watch: {} }, (locked) =>
      addBlob(locked, digest, [MAP]),
    );
    await checkBlob(store, "annex", digest);
  });
  expect(await listsIn(dir)).toEqual([]);
  expect(await sql(dir, "SELECT count(*) AS count FROM entries")).toEqual([{ count: 3 }]);
});
