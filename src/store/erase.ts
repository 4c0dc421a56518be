// The one way in which anything that was entered leaves the database. The caller decides what may go.

import { CheckError } from "../core/format/errors.ts";
import { exclusively } from "./database.ts";
import { isPostgres, type Store } from "./engine.ts";
import { type Eraser, UNSWEPT } from "./erase-contract.ts";
import { postgresEraser } from "./erase-postgres.ts";
import { sqliteEraser } from "./erase-sqlite.ts";
import { heldAmong } from "./mentions.ts";

function eraserOf(store: Store): Eraser {
  return isPostgres(store) ? postgresEraser : sqliteEraser;
}

export function checkRightToErase(store: Store): Promise<void> {
  return eraserOf(store).checkRight(store);
}

export async function hasIndexedBody(store: Store, ordinal: number): Promise<boolean> {
  return (await store.schema.hasTable("search")) && eraserOf(store).hasIndexedBody(store, ordinal);
}

/** Whether something was deleted, and may still lie in the database's unused space. */
export function isUnswept(store: Store): Promise<boolean> {
  return store.schema.hasTable(UNSWEPT);
}

/** Deletes these blobs, and all but the titles of these entries from the search index. Call it with the write lock. */
export async function erase(
  transaction: Store,
  digests: readonly string[],
  ordinals: readonly number[],
): Promise<void> {
  const eraser = eraserOf(transaction);
  const indexed: number[] = [];
  for (const ordinal of ordinals) if (await hasIndexedBody(transaction, ordinal)) indexed.push(ordinal);
  if (digests.length + indexed.length === 0) return;
  await eraser.unguarded(transaction, async () => {
    for (const sha256 of digests) await transaction("blobs").where({ sha256 }).delete();
  });
  if ((await heldAmong(transaction, digests)).size > 0)
    throw new CheckError("database", "The database keeps what it was told to delete. Check its triggers");
  if (indexed.length > 0) await eraser.dropIndexedBodies(transaction, indexed);
  await transaction.raw(`CREATE TABLE IF NOT EXISTS ${UNSWEPT} (erasure integer NOT NULL)`);
  await transaction(UNSWEPT).insert({ erasure: (await erasures(transaction)) + 1 });
}

async function erasures(store: Store): Promise<number> {
  return (await isUnswept(store)) ? Number((await store(UNSWEPT).count({ count: "*" }))[0]?.count) : 0;
}

/** Clears what `erase` left in the database's unused space, whichever run it was that erased. */
export async function sweep(store: Store): Promise<void> {
  while (await isUnswept(store)) {
    const before = await erasures(store);
    await eraserOf(store).sweep(store);
    await exclusively(store, async (transaction) => {
      // An erasure that came meanwhile needs a sweep of its own.
      if ((await erasures(transaction)) === before) await transaction.schema.dropTableIfExists(UNSWEPT);
    });
  }
}
