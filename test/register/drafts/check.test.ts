import { createHash } from "node:crypto";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { canonicalJson } from "../../../src/core/format/canonical.ts";
import {
  addToDraft,
  changeCharter,
  exportDraft,
  importDraft,
  issueDraft,
  listDraft,
  stampDraft,
} from "../../../src/index.ts";
import { unlockKeyFile } from "../../../src/keys/file/signer.ts";
import { requireDraft } from "../../../src/register/drafts/folder.ts";
import { stampAll } from "../../../src/register/drafts/stamp.ts";
import { copyOf, issueTexts, newQuickKey, office, passphrase } from "../../support/office.ts";
import { folder, put } from "../../support/scratch.ts";

/** No. 1 is in force, No. 3 has repealed No. 2, and the draft's No. 4 amends No. 3. */
let base: string;

beforeAll(async () => {
  base = await office(["# One", "# Two"]);
  await issueTexts(base, ["# Three"], { repeals: [2] });
  await addToDraft(base, [{ text: "# Four\n\n1. The fee is 12 crowns.", amends: [3] }]);
});

function edited(from: string, change: (entry: Record<string, unknown>) => object, files = {}, ordinal = 4) {
  const dir = copyOf(from);
  const path = `draft/${ordinal}/entry.json`;
  const entry = JSON.parse(readFileSync(join(dir, path), "utf8"));
  put(dir, { [path]: canonicalJson({ ...entry, ...change(entry) }), ...files });
  return dir;
}

const digest = (text: string) => ({ sha256: createHash("sha256").update(text).digest("hex"), size: text.length });

test("a sound draft passes every check without a word", async () => {
  expect(await listDraft(base)).toMatchObject({ notices: [], unchecked: [] });
});

test.each([
  [{ repeals: [1] }, "do not say that it repeals No. 1"],
  [{ repeals: [2] }, "which No. 3 has repealed already"],
  [{ repeals: [3], amends: undefined }, 'say "Amends No. 3", and its entry does not'],
  [{ amends: [1] }, "do not say that it amends No. 1"],
  [{ date: "2089-05-06" }, "do not give the day 2089-05-06"],
  [{ title: "Five" }, "another title"],
  [{ effective: "2091-05-06" }, "do not give the day 2091-05-06"],
  [{ format: 2, about: { number: "77-88" } }, "do not bear its number"],
])("a draft that is edited to %j is not stamped", async (change, why) => {
  await expect(
    stampDraft(
      edited(base, () => change),
      { passphrase },
    ),
  ).rejects.toThrow(why);
});

test("pages of another text are neither stamped nor imported", async () => {
  const text = "# Four\n\n1. The fee is 99 crowns.";
  const dir = edited(base, () => ({ text: { ...digest(text), media: "text/markdown" } }), { "draft/4/text.md": text });
  const zip = join(folder(), "draft.zip");
  await exportDraft(dir, zip);
  await expect(importDraft(folder(), zip)).rejects.toMatchObject({ code: "pages" });
});

test("what an official's own machine cannot check is said there, and refused at entering", async () => {
  const alone = copyOf(base);
  rmSync(join(alone, "register.db"));
  expect((await stampDraft(alone, { passphrase })).unchecked).toEqual([expect.stringMatching(/no register.*No\. 3/)]);

  const forged = edited(base, () => ({ repeals: [2] }));
  await stampAll(await requireDraft(forged), await unlockKeyFile(join(base, "keys/town-clerk.key.pem"), passphrase));
  await expect(issueDraft(forged, { passphrase })).rejects.toThrow("has repealed already");
});

test("other templates never refuse a sound draft, and the official is told what to look for", async () => {
  const dir = copyOf(base);
  put(dir, { "templates/words.yaml": "amends: Alters {numbers}" });
  expect(await listDraft(dir)).toMatchObject({ notices: [], unchecked: [expect.stringContaining("Alters No. 3")] });
});

test.each(["en", "ar", "hi"])("a charter in %s is held to its pages, whatever the templates", async (lang) => {
  const [dir, home] = [put(await office(), { "templates/layout.yaml": `lang: ${lang}` }), folder()];
  await changeCharter(dir, { add: [(await newQuickKey(home, "Minister")).certificateFile], quorum: 2 }, { passphrase });
  cpSync(join(dir, "draft"), join(home, "draft"), { recursive: true, filter: (path) => !path.endsWith(".sig") });
  put(home, { "templates/words.yaml": "charterTitle: A new charter" });
  expect((await listDraft(home)).unchecked).toEqual([]);
  for (const change of [{ quorum: 1 }, { checkpointKey: Buffer.alloc(32, 1).toString("base64") }]) {
    const forged = edited(home, ({ charter }) => ({ charter: { ...(charter as object), ...change } }), {}, 1);
    await expect(stampDraft(forged, { passphrase })).rejects.toMatchObject({ code: "pages" });
  }
});
