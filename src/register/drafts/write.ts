import { mkdir, rename, rm } from "node:fs/promises";
import { basename, join } from "node:path";
import { chunksOf, exists, fileError } from "../../files/read.ts";
import { type Content, makeFolder, scratchPath, syncFolder, writeAtomically, writeNew } from "../../files/write.ts";
import { fromBase64 } from "../../format/bytes.ts";
import type { Stamp } from "../../format/stamp.ts";
import { writeTrustFile } from "../../verify/trust.ts";
import type { Head } from "../chain.ts";
import type { Composed } from "../compose.ts";
import { linkEntry } from "../enter.ts";
import { contentFiles, draftPath, stampFile } from "./folder.ts";

/** Lends `job` an empty folder beside the draft, and removes what is left of it. */
export async function withStaging<T>(dir: string, job: (staging: string) => Promise<T>): Promise<T> {
  const staging = scratchPath(dir);
  await makeFolder(staging);
  try {
    return await job(staging);
  } catch (error) {
    throw fileError(error, "write", draftPath(dir));
  } finally {
    await rm(staging, { recursive: true, force: true });
  }
}

/** Makes the staged folder the draft, or adds some of its entries to the draft. A rename fails rather than replace an entry. */
export async function moveIn(dir: string, staging: string, folders: readonly string[]): Promise<void> {
  if (await exists(draftPath(dir))) {
    await rename(join(staging, "trust.json"), join(draftPath(dir), "trust.json"));
    for (const folder of folders) await rename(folder, join(draftPath(dir), basename(folder)));
  } else await rename(staging, draftPath(dir));
  await Promise.all([syncFolder(draftPath(dir)), syncFolder(dir)]);
}

/** Writes ordinances as a chain on `tip`, which is the register's head or the end of the draft. */
export function writeDraft(
  dir: string,
  tip: Head,
  issuer: string,
  ordinances: readonly Composed[],
  now: Date,
): Promise<void> {
  return withStaging(dir, async (staging) => {
    await writeNew(join(staging, "trust.json"), writeTrustFile(tip.line));
    const folders: string[] = [];
    let { hash } = tip;
    for (const composed of ordinances) {
      const hashed = await linkEntry(composed, issuer, { ...tip, hash }, now);
      const folder = join(staging, String(hashed.entry.ordinal));
      const contentOf = (name: string): Content =>
        name === "pages.pdf"
          ? composed.pages.bytes
          : name === "annex.zip" && composed.annex
            ? chunksOf(composed.annex.zip)
            : (composed.text ?? "");
      await mkdir(folder);
      await writeNew(join(folder, "entry.json"), hashed.bytes);
      for (const name of contentFiles(hashed.entry).keys()) await writeNew(join(folder, name), contentOf(name));
      await syncFolder(folder);
      folders.push(folder);
      hash = hashed.hash;
    }
    await moveIn(dir, staging, folders);
  });
}

/** A file for each stamp, so that two officials who stamp at once lose neither. */
export function writeStamp(folder: string, { key, signature }: Stamp): Promise<void> {
  return writeAtomically(join(folder, stampFile(key)), fromBase64(signature));
}

/** Drops the draft and its stamps at once, even if it is damaged. Returns whether there was one. */
export async function discardDraft(dir: string): Promise<boolean> {
  if (!(await exists(draftPath(dir)))) return false;
  await withStaging(dir, (staging) => rename(draftPath(dir), join(staging, "discarded")));
  return true;
}
