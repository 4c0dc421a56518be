// What the command says to somebody who has taken a wrong turn.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { changeCharter, extract, issue, issueDraft, mirror, stampDraft } from "../../src/index.ts";
import { decree, issueTexts, newQuickKey, office, passphrase, trustOf } from "../support/office.ts";
import { file, folder, put } from "../support/scratch.ts";
import { withholdIn } from "../support/withhold-suite.ts";

test("a mirror's keeper who reads only stderr learns what is to be erased, and then hears no more", async () => {
  const [dir, copy] = [await office(["# Licence\n\nFor a stall."]), folder()];
  await mirror(copy, dir, { trust: trustOf(dir) });
  await withholdIn({ dir }, [1]);
  expect(decree(copy, ["mirror", dir])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/No\. 1 is withheld by No\. 2, but is not erased.*decree withhold/),
  });
  expect(decree(copy, ["withhold", "1", "--keep", folder(), "--yes"]).status).toBe(0);
  expect(decree(copy, ["mirror", dir])).toMatchObject({ stderr: "", stdout: expect.stringContaining("and is erased") });
});

test("a citizen is told that a verification code is no key, and how an annex is checked", async () => {
  const dir = await office();
  const ordinance = { text: "# Maps", annex: [file("map.txt", "A map.")] };
  const [{ code }] = await issue(dir, [ordinance], { passphrase });
  const [{ pdf, annex }] = await extract(dir, [1]);
  expect(decree(dir, ["verify", pdf, "--trust", code])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a verification code"),
  });
  expect(decree(dir, ["verify", annex])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("decree verify PDF --annex ZIP"),
  });
});

test("an official who has handed over is not sent for the successor's key", async () => {
  const dir = await office();
  const [{ official }] = await issueTexts(dir, ["# Last"]);
  const { certificateFile } = await newQuickKey(dir, "Successor");
  await changeCharter(dir, { add: [certificateFile], retire: [official] }, { passphrase });
  await stampDraft(dir, { passphrase, as: "Successor" });
  await issueDraft(dir, { passphrase });
  rmSync(join(dir, "keys/successor.key.pem"));
  const { status, stderr } = decree(put(dir, { "a.md": "# Next" }), ["issue", "a.md", "--yes"]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/No key in .* holds office. The officials are "Successor"/),
  ]);
});

test("a wrong passphrase for the checkpoint key says whose is needed, and publishing goes on", async () => {
  const dir = await office(["# Dogs"]);
  const wrong = { DECREE_PASSPHRASE: "another official's" };
  expect(decree(dir, ["checkpoint"], wrong).stderr).toMatch(/official who made it.*--new-checkpoint-key/);
  const { status, stderr } = decree(dir, ["publish", folder()], wrong);
  expect([status, stderr]).toEqual([0, expect.stringContaining("official who made it")]);
  expect(stderr).not.toContain("Nothing was changed");
});
