import { CheckError, messageOf } from "../../core/format/errors.ts";
import { writeTrustFile } from "../../core/verify/trust.ts";
import { writeAtomically } from "../../platform/files/write.ts";
import { exclusively } from "../../store/database.ts";
import { addingEntries, type Bulk } from "../../store/enter.ts";
import { lastRow } from "../../store/entries.ts";
import { markFinished } from "../charter/unfinished.ts";
import { compareWithEvidence } from "../evidence/compare.ts";
import { indexNewEntries } from "../read/search-index.ts";
import { timestampNewEntries } from "../timestamp/follow.ts";
import { noteWork } from "./activity.ts";
import { type Chain, checkHead, type Head } from "./chain.ts";
import { charterLineIn, trustPath } from "./folder.ts";
import { noteLastIssued } from "./last-issued.ts";

export interface SoundHead extends Head {
  /** What it could not be compared with. */
  notices: string[];
}

/** Runs `job` with the write lock, on a head that is sound and that no evidence contradicts. */
export async function onSoundHead<T>(
  dir: string,
  chain: Chain,
  job: (locked: Chain, head: Head) => Promise<T>,
): Promise<T> {
  await compareWithEvidence(dir, chain);
  return exclusively(chain.store, async (store) => {
    const locked = { ...chain, store };
    return job(locked, await checkHead(locked));
  });
}

/** The head to build on. It is checked again when something is entered, since it may move meanwhile. */
export async function soundHead(dir: string, chain: Chain, next?: string): Promise<SoundHead> {
  const head = await exclusively(chain.store, (store) => checkHead({ ...chain, store }));
  return { ...head, notices: await compareWithEvidence(dir, chain, next) };
}

interface Extension extends Partial<Bulk> {
  /** The hash of the entry that is to follow, where a draft has fixed it. */
  next?: string;
}

/**
 * The one way in which a register grows. `job` enters entries and returns the new head, all or nothing. Then the
 * issuer's key remembers it, the trust file is brought up to date, and timestamps follow if the office wants them.
 * Returns what the official should be told.
 */
export async function extend(
  dir: string,
  chain: Chain,
  slug: string,
  job: (locked: Chain, head: Head) => Promise<Head>,
  { next, contents = () => [], watch = {} }: Extension = {},
): Promise<string[]> {
  await compareWithEvidence(dir, chain, next);
  const [first, head] = await addingEntries(chain.store, { contents, watch }, async (store) => {
    const locked = { ...chain, store };
    const before = await checkHead(locked);
    const after = await job(locked, before);
    if ((await lastRow(store))?.hash !== after.hash)
      throw new CheckError(
        "database",
        "The database took the entry and did not keep it, so nothing was entered. Check its triggers",
      );
    await indexNewEntries(store);
    return [before.ordinal + 1, after] as const;
  });
  await noteWork(dir);
  const notices: string[] = [];
  try {
    await exclusively(chain.store, async (store) => {
      await markFinished(dir);
      await noteLastIssued(dir, store, slug, head);
      if ((await charterLineIn(dir)).length < head.line.length)
        await writeAtomically(trustPath(dir), writeTrustFile(head.line));
    });
  } catch (error) {
    // The entries are on the disk, and must not be reported as failed.
    notices.push(`It is entered, but the files in keys/ are not up to date until the next issue: ${messageOf(error)}`);
  }
  return [...notices, ...(await timestampNewEntries(dir, chain, first, head.ordinal))];
}
