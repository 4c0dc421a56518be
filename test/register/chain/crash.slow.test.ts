import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { audit, checkpoint, found, issue, mirror, publish, search } from "../../../src/index.ts";
import { readPrivateKey } from "../../../src/keys/file/private-key.ts";
import { changePassphrase } from "../../../src/register/charter/keys.ts";
import {
  type Call,
  cleanRun,
  expectCauseNamed,
  FAULTS,
  inject,
  injectEach,
  isExhaustive,
  type Job,
  jobOn,
  type Outcome,
  unsynced,
} from "../../support/faults.ts";
import { brokenLinks, filesIn } from "../../support/gazette.ts";
import { nextKeyFile } from "../../support/keys.ts";
import { noise } from "../../support/noise.ts";
import { copyOf, issueTexts, OFFICE, office, passphrase, sql, trustOf } from "../../support/office.ts";
import { describeWith } from "../../support/outside.ts";
import { file, folder, put } from "../../support/scratch.ts";

const timeout = isExhaustive ? 3_600_000 : 600_000;

/** The tests that every command gets. `count` is how many calls get each fault in an ordinary run. */
function survives(prepare: () => Promise<Job>, count: number, check: (job: Job, outcome: Outcome) => Promise<void>) {
  const clean = {} as { job: Job; calls: Call[]; late: Call[]; unsynced: string[] };
  beforeAll(async () => {
    const job = await prepare();
    const { calls, late } = await cleanRun(job);
    Object.assign(clean, { job, calls, late, unsynced: unsynced(job, calls) });
  });

  test("has synced every file and folder before it reports", () => {
    expect(clean.calls.map(({ name }) => name)).toContain("fsync");
    expect([clean.late, clean.unsynced]).toEqual([[], []]);
  });

  test.for(FAULTS)("survives %s at its calls on files", { timeout }, (fault) =>
    injectEach(clean.job, clean.calls, fault, count, (outcome) => check(clean.job, outcome)),
  );
  return clean;
}

async function passedAudit(dir: string, options = {}) {
  const result = await audit(dir, options);
  expect(result.faults).toEqual([]);
  return result;
}

describeWith("strace")("a crash, a full disk or a failing one", () => {
  let base: string;
  beforeAll(async () => {
    base = await office();
  });

  describe("issue", () => {
    const prepare = async () => {
      const dir = put(copyOf(base), { "tolls.md": "# Tolls\n\nA penny a cart.", "rates.txt": "One penny." });
      await issueTexts(dir, ["# Earlier"]);
      return jobOn(dir, (root) => ["issue", "tolls.md", "--annex", "rates.txt", "--dir", root, "--yes"]);
    };

    const clean = survives(prepare, 6, async ({ root }, outcome) => {
      const { status, stdout, stderr, fault } = outcome;
      const reported = /^Issued No\. 2: Tolls\n +(2:\w+)$/m.exec(stdout)?.[1];
      expect(reported !== undefined).toBe(status === 0);
      // The audit finds content that no entry names, so a part of an entry would fail it.
      const { entries } = await passedAudit(root, { against: reported ? [reported] : [] });
      const isInDoubt = fault === "SIGKILL" || stderr.includes("all of it was stored or none");
      expect(reported ? [3] : isInDoubt ? [2, 3] : [2]).toContain(entries);
      expect(await search(root, "cart")).toHaveLength(entries - 2);
      if (stderr.includes("not up to date")) expectCauseNamed(outcome);

      const same = { file: join(root, "tolls.md"), annex: [join(root, "rates.txt")] };
      const [again, next] = await issue(root, [same, { text: "# Next" }], { passphrase });
      expect([again.ordinal, Boolean(again.already), next.ordinal]).toEqual([2, entries === 3, 3]);
      await passedAudit(root);
      expect(readFileSync(join(root, "keys/town-clerk.last.json"), "utf8")).toContain(next.hash);
    });

    test("could lose something to a power cut if it stopped a sync short", async () => {
      const { calls } = await cleanRun(clean.job);
      const lastSyncs = new Map(calls.filter(({ name }) => /sync/.test(name)).map((call) => [call.paths[0], call]));
      for (const path of ["", "register.db", "keys"].map((name) => join(clean.job.root, name))) {
        const without = calls.filter((call) => call !== lastSyncs.get(path));
        expect(unsynced(clean.job, without), path).not.toEqual([]);
      }
    });
  });

  describe("issue with an annex that is stored ahead", () => {
    const prepare = async () => {
      const dir = put(copyOf(base), { "maps.md": "# Maps", "map.bin": noise(17 * 2 ** 20) });
      return jobOn(dir, (root) => ["issue", "maps.md", "--annex", "map.bin", "--dir", root, "--yes"]);
    };

    survives(prepare, 3, async ({ root }, { status, stderr, fault }) => {
      const { entries } = await passedAudit(root);
      const isInDoubt = fault === "SIGKILL" || stderr.includes("all of it was stored or none");
      expect(status === 0 ? [2] : isInDoubt ? [1, 2] : [1]).toContain(entries);
      await issueTexts(root, ["# Next"]);
      // Only with no list does the audit take content that no entry names for a fault.
      expect(await sql(root, "SELECT name FROM sqlite_master WHERE name LIKE '%unentered'")).toEqual([]);
      await passedAudit(root);
    });
  });

  describe("init", () => {
    let key: string;
    const prepare = async () => {
      key = nextKeyFile();
      return jobOn(folder(), (root) => ["init", "--name", OFFICE, "--key", key, "--dir", join(root, "new/office")]);
    };

    const check = async ({ root }: Job, { status, stdout }: Outcome) => {
      const dir = join(root, "new/office");
      if (status !== 0 && !existsSync(join(dir, "register.db"))) await found(dir, { office: OFFICE, key, passphrase });
      await issueTexts(dir, ["# First"]);
      await checkpoint(dir, { passphrase });
      const { fingerprint } = await passedAudit(dir, { trust: trustOf(dir) });
      if (status === 0) expect(stdout).toContain(fingerprint);
    };
    const clean = survives(prepare, 2, check);

    test.for(FAULTS)("survives %s while it clears up after an init that was killed", { timeout }, async (fault) => {
      const naming = clean.calls.find(({ paths }) => paths[1]?.endsWith("register.db"));
      await inject(clean.job, clean.calls, naming, "SIGKILL");
      const before = folder();
      // The second run gets the same names for its scratch files as the first, which chance would never give it.
      cpSync(clean.job.root, before, { recursive: true, filter: (path) => !path.includes(".decree-") });
      const job = { ...clean.job, before };
      const { calls } = await cleanRun(job);
      const clearing = calls.slice(0, 1 + calls.findIndex(({ paths }) => paths[0].endsWith(".founding")));
      await injectEach(job, clearing, fault, 1, (outcome) => check(job, outcome));
    });

    test("says that the disk is full when it cannot make a folder", async () => {
      const making = clean.calls.find(({ line }) => /^mkdir.* = 0$/.test(line));
      expectCauseNamed(await inject(clean.job, clean.calls, making, "ENOSPC"));
    });

    test("names only files that are whole and synced, on a disk that has no links", async () => {
      const { calls } = await cleanRun(clean.job, ["--seccomp-bpf", "-e", "inject=/^link(at)?$:error=EPERM"]);
      const dir = join(clean.job.root, "new/office");
      const named = calls.filter(({ line }) => /^rename.* = 0$/.test(line)).map(({ paths }) => paths[1]);
      expect(named).toEqual(expect.arrayContaining(filesIn(dir).map((name) => join(dir, name))));
      expect(unsynced(clean.job, calls)).toEqual([]);
      await passedAudit(dir);
    });
  });

  describe("a passphrase change", () => {
    const passphrases = { old: passphrase, new: "another passphrase" };
    const keys = ["checkpoint.ed25519.pem", "town-clerk.key.pem"];
    const openers = (root: string) =>
      Promise.all(
        keys.map((name) =>
          Promise.any(
            Object.entries(passphrases).map(([which, text]) =>
              readPrivateKey(join(root, "keys", name), text).then(() => which),
            ),
          ),
        ),
      );
    const prepare = async () =>
      jobOn(base, (root) => ["key", "passphrase", "Town Clerk", "--dir", root], {
        DECREE_NEW_PASSPHRASE: passphrases.new,
      });

    const check = async ({ root }: Job, { status, stderr, fault }: Outcome) => {
      const left = await openers(root);
      if (status === 0) expect(left).toEqual(["new", "new"]);
      else if (fault !== "SIGKILL" && left.includes("new")) expect(stderr).toContain("Run the same change again");

      expect(await changePassphrase(root, "Town Clerk", passphrases)).toHaveLength(2);
      // A copy in a scratch file would outlive every later change.
      const holdsKey = (name: string) => readFileSync(join(root, "keys", name), "utf8").includes("PRIVATE KEY");
      expect(readdirSync(join(root, "keys")).filter(holdsKey).sort()).toEqual(keys);
      await issue(root, [{ text: "# Next" }], { passphrase: passphrases.new });
      await checkpoint(root, { passphrase: passphrases.new });
      await passedAudit(root);
    };
    const clean = survives(prepare, 2, check);

    test("that was killed between the two keys is finished by running it again", async () => {
      const second = clean.calls.findLast(({ name }) => name.startsWith("rename"));
      const outcome = await inject(clean.job, clean.calls, second, "SIGKILL");
      expect((await openers(clean.job.root)).sort()).toEqual(["new", "old"]);
      await check(clean.job, outcome);
    });
  });

  describe("mirror", () => {
    let source: string;
    const prepare = async () => {
      source = copyOf(base);
      await issueTexts(source, ["# Tolls"], { annex: [file("rates.txt", "One penny.")] });
      await checkpoint(source, { passphrase });
      const trust = join(source, "keys/trust.json");
      return jobOn(folder(), (root) => ["mirror", source, "--trust", trust, "--dir", join(root, "copy")]);
    };
    const contentsOf = (dir: string) =>
      Promise.all(["entries", "checkpoints", "nodes"].map((table) => sql(dir, `SELECT * FROM ${table} ORDER BY 1, 2`)));

    survives(prepare, 4, async ({ root }, { status }) => {
      const [copy, trust] = [join(root, "copy"), trustOf(source)];
      if (status !== 0) {
        if (existsSync(join(copy, "register.db"))) await passedAudit(copy, { trust });
        await mirror(copy, source, { trust });
      }
      await passedAudit(copy, { trust });
      expect([await contentsOf(copy), trustOf(copy)]).toEqual([await contentsOf(source), trust]);
    });
  });

  describe("publish", () => {
    let expected: Record<string, string>;
    let earlier: Record<string, string>;
    const siteIn = (root: string) =>
      Object.fromEntries(
        filesIn(join(root, "site")).map((name) => [name, readFileSync(join(root, "site", name), "latin1")]),
      );
    const publishIn = (root: string) => publish(join(root, "office"), join(root, "site"), { passphrase });
    const prepare = async () => {
      const before = folder();
      cpSync(base, join(before, "office"), { recursive: true });
      await publishIn(before);
      await issueTexts(join(before, "office"), ["# Tolls"]);
      const undisturbed = copyOf(before);
      await publishIn(undisturbed);
      [earlier, expected] = [siteIn(before), siteIn(undisturbed)];
      return jobOn(before, (root) => ["publish", join(root, "site"), "--dir", join(root, "office")]);
    };
    const differing = (site: Record<string, string>) =>
      Object.keys({ ...site, ...expected }).filter((name) => site[name] !== expected[name]);

    survives(prepare, 4, async ({ root }, outcome) => {
      const left = siteIn(root);
      expect(brokenLinks(join(root, "site"))).toEqual([]);
      // Without a new checkpoint the gazette is published all the same, and says so.
      if (outcome.stderr.includes("No checkpoint covers")) expectCauseNamed(outcome);
      else {
        const wrong = differing(left).filter((name) => !name.startsWith(".publishing/"));
        expect(wrong.filter((name) => outcome.status === 0 || left[name] !== earlier[name])).toEqual([]);
      }
      await passedAudit(join(root, "office"));
      await publishIn(root);
      expect(differing(siteIn(root))).toEqual([]);
    });
  });
});
