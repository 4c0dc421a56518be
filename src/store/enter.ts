// SQLite locks readers out from a writer's first write to the file until it commits. So bulky content is stored first,
// in short transactions, and the one that enters it stays in memory. That one still reads all of it back, and stores
// whatever is missing, so nothing depends on how far the first step came.

import { randomUUID } from "node:crypto";
import { statfs } from "node:fs/promises";
import type { Digest } from "../core/format/entry.ts";
import { reportProgress, type Watch } from "../platform/watch.ts";
import { type Bytes, type ChunkRow, chunkRows } from "./blobs.ts";
import { exclusively, withoutDoubt } from "./database.ts";
import { isPostgres, type Store } from "./engine.ts";
import { heldAmong } from "./mentions.ts";
import { allowEntries, clearUnentered, isListedBy, listUnentered, STEP } from "./unentered.ts";

export type ToStore = [digest: Digest, read: () => Bytes];

export interface Bulk {
  /** The content that a transaction is going to store. */
  contents(): Iterable<ToStore>;
  watch: Watch;
}

/** Half of what a writer keeps in memory. The rest is for the entries and their words. */
const BULKY_BYTES = 16 * 2 ** 20;

/** Not on a disk that is nearly full: after a failure the file stays as large, whereas one transaction frees its room. */
async function isToStoreAhead(store: Store, bytes: number): Promise<boolean> {
  if (bytes <= BULKY_BYTES || isPostgres(store) || store.isTransaction) return false;
  const disk = await statfs(store.client.config.connection.filename).catch(() => undefined);
  return disk !== undefined && disk.bavail * disk.bsize > 2 * bytes;
}

/** It gives way to any other writer, who then clears the list. */
async function storeAhead(store: Store, writer: string, { contents, watch }: Bulk, total: number): Promise<void> {
  const absent = new Set(Array.from(contents(), ([{ sha256 }]) => sha256));
  await exclusively(store, async (transaction) => {
    await clearUnentered(transaction);
    for (const sha256 of await heldAmong(transaction, [...absent])) absent.delete(sha256);
    if (absent.size > 0) await listUnentered(transaction, writer, absent);
  });
  const rows: ChunkRow[] = [];
  let [done, stored] = [0, 0];
  const step = (): Promise<boolean> =>
    exclusively(store, async (transaction) => {
      const isOwn = await isListedBy(transaction, writer);
      if (isOwn) await transaction("blobs").insert(rows.splice(0));
      stored = done;
      return isOwn;
    });
  for (const [digest, read] of contents()) {
    if (!absent.delete(digest.sha256)) continue;
    for await (const row of chunkRows(digest, read())) {
      done += row.data.length;
      reportProgress(watch, "Storing", done, total, "bytes");
      if ((rows.push(row) >= STEP.rows || done - stored >= STEP.bytes) && !(await step())) return;
    }
  }
  if (rows.length > 0) await step();
}

/**
 * As `exclusively`, for a `job` that adds entries. It first removes what a cut-off run has stored ahead, and removes
 * its own if it fails.
 */
export async function addingEntries<T>(store: Store, bulk: Bulk, job: (transaction: Store) => Promise<T>): Promise<T> {
  const writer = randomUUID();
  const prepare = async (): Promise<void> => {
    await clearUnentered(store);
    let total = 0;
    for (const [{ size }] of bulk.contents()) total += size;
    if (await isToStoreAhead(store, total)) await storeAhead(store, writer, bulk, total);
  };
  try {
    await prepare().catch((error: unknown) => {
      // No entry is made yet, so nothing is in doubt.
      throw withoutDoubt(error);
    });
    return await exclusively(store, async (transaction) => {
      const isOwn = await isListedBy(transaction, writer);
      await (isOwn ? allowEntries(transaction) : clearUnentered(transaction));
      const result = await job(transaction);
      if (isOwn) await clearUnentered(transaction);
      return result;
    });
  } catch (error) {
    // If this fails too, the next entry does it.
    await isListedBy(store, writer)
      .then(async (isOwn) => isOwn && clearUnentered(store))
      .catch(() => undefined);
    throw error;
  }
}
