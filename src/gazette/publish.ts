import { readFile, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { digestOfChunks, digestOfFile, exists, fileError } from "../files/read.ts";
import { makeFolder, syncFolder, writeNew } from "../files/write.ts";
import { sameDigest } from "../format/entry.ts";
import { CheckError, InputError } from "../format/errors.ts";
import { isRecord } from "../format/schema.ts";
import type { Passphrase } from "../keys/passphrase.ts";
import { logFaults } from "../register/audit/log.ts";
import { withChain } from "../register/chain.ts";
import { type Checkpointed, checkpoint } from "../register/checkpoint.ts";
import { databasePath } from "../register/folder.ts";
import { folderOf, type Place } from "../register/place.ts";
import { localDate } from "../sources/dates.ts";
import { isWithin } from "../sources/figures.ts";
import { rowAt } from "../store/entries.ts";
import type { Resource } from "./resource.ts";
import { allPaths, resourceAt } from "./routes.ts";
import { openPress, type Site, siteOf } from "./site.ts";

export interface Published {
  /** The last entry that the gazette now has. */
  head: { ordinal: number; hash: string };
  /** How many files were written, and how many were right already. */
  written: number;
  unchanged: number;
  /** What became of the checkpoint, if it had to be made. */
  checkpoint?: Checkpointed;
  notices: string[];
}

export interface PublishOptions {
  /** Opens the checkpoint key, if the checkpoint is behind. Without it the gazette is published all the same. */
  passphrase?: Passphrase;
}

/** A run that was cut off leaves this behind, and the next one clears it. */
const STAGING = ".publishing";

/** The whole folder will be public, and whatever has one of the gazette's names is replaced. */
async function checkFolder(dir: string, out: string, { store, fingerprint }: Site): Promise<void> {
  const [register, real] = await Promise.all([dir, out].map((path) => realpath(path).catch(() => resolve(path))));
  if (
    isWithin(real ?? "", register ?? "") ||
    isWithin(join(register ?? "", "keys"), real ?? "") ||
    (await exists(databasePath(out)))
  ) {
    throw new InputError(
      "usage",
      `${out} holds a register or its keys, which must not be published. Name a folder of its own.`,
    );
  }
  const head: unknown = await readFile(join(out, "api/head.json"), "utf8")
    .then(JSON.parse)
    .catch(() => undefined);
  if (!isRecord(head)) {
    if (await exists(join(out, "index.html")))
      throw new InputError("exists", `${out} has an index.html that is not a gazette's. Name another folder.`);
  } else if (head.fingerprint !== fingerprint) {
    throw new InputError("exists", `${out} is the gazette of another register. Name another folder.`);
  } else if ((await rowAt(store, Number(head.ordinal)))?.hash !== head.hash) {
    throw new CheckError(
      "cut-short",
      `${out} has published No. ${Number(head.ordinal)}, which this register lacks or has otherwise. Restore its newest copy`,
    );
  }
}

async function isAlready(file: string, resource: Resource): Promise<boolean> {
  if ((await stat(file).catch(() => undefined))?.size !== resource.size) return false;
  return sameDigest(await digestOfFile(file), await digestOfChunks(resource.read(0, resource.size)));
}

async function write(site: Site, out: string): Promise<Pick<Published, "written" | "unchanged">> {
  const staging = join(out, STAGING);
  await rm(staging, { recursive: true, force: true });
  const changes: { path: string; staged: string; isNew: boolean }[] = [];
  let unchanged = 0;
  try {
    for await (const path of allPaths(site)) {
      const resource = await resourceAt(site, path);
      if (!resource) throw new Error(`the gazette lists ${path}, and has no route for it`);
      if (await isAlready(join(out, path), resource)) unchanged++;
      else {
        const staged = join(staging, String(changes.length));
        if (changes.length === 0) await makeFolder(staging);
        await writeNew(staged, resource.read(0, resource.size));
        changes.push({ path: join(out, path), staged, isNew: !(await exists(join(out, path))) });
      }
    }
    // Nothing links to a new file until the old ones are replaced, so the site is whole at every step.
    for (const group of [changes.filter(({ isNew }) => isNew), changes.filter(({ isNew }) => !isNew)]) {
      for (const { path, staged } of group) {
        await makeFolder(dirname(path));
        await rename(staged, path);
      }
      for (const folder of new Set(group.flatMap(({ path }) => [dirname(path), out]))) await syncFolder(folder);
    }
  } catch (error) {
    throw fileError(error, "write", out);
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
  return { written: changes.length, unchanged };
}

/**
 * Writes the register as a static site in `out`, or brings one up to date. If any
 * entry fails its checks it throws a CheckError, and `out` stays as it was.
 */
export async function publish(place: Place, out: string, { passphrase }: PublishOptions = {}): Promise<Published> {
  const dir = folderOf(place);
  const onSite = <T>(job: (site: Site) => Promise<T>): Promise<T> =>
    withChain(place, "read", async (chain) =>
      job(await siteOf(await openPress(dir, chain, false), localDate(new Date()))),
    );
  const lag = (site: Site): number => site.head.ordinal + 1 - (site.checkpoint?.size ?? 0);
  const isBehind = await onSite((site) => checkFolder(dir, out, site).then(() => lag(site) > 0));
  let made: Checkpointed | undefined;
  let obstacle = "No passphrase was given.";
  try {
    if (isBehind && passphrase !== undefined) made = await checkpoint(place, { passphrase });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    obstacle = error.message;
  }
  return onSite(async (site) => {
    const [fault] = await logFaults(site.store, site.head.line);
    if (fault) throw new CheckError(fault.code, `The log fails its check: ${fault.message}. Run decree audit`);
    const notices =
      lag(site) > 0 && !made
        ? [`No checkpoint covers the last ${lag(site)} entries. Run decree checkpoint where its key is. ${obstacle}`]
        : [];
    return {
      head: { ordinal: site.head.ordinal, hash: site.head.hash },
      ...(await write(site, out)),
      checkpoint: made,
      notices,
    };
  });
}
