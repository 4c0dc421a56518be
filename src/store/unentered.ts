// Content that is stored ahead of its entries is listed in a table, which exists only until the transaction that enters
// them. Nothing that is listed there is part of the register.

import type { Knex } from "knex";
import { firstToReach, groupsOf } from "../platform/together.ts";
import { exclusively } from "./database.ts";
import { isPostgres, type Store } from "./engine.ts";
import { lastRow, leaves } from "./entries.ts";
import { sqliteEraser } from "./erase-sqlite.ts";

export const UNENTERED_TABLE = "unentered";
const GUARD = "entries_after_unentered";

/** As much as one short transaction writes. */
export const STEP = { bytes: 8 * 2 ** 20, rows: 400 };

export async function hasUnentered(store: Store): Promise<boolean> {
  return !isPostgres(store) && (await store.schema.hasTable(UNENTERED_TABLE));
}

/** Runs a query on the chunks of all other content. The table may come or go at any time, so one transaction sees both. */
export async function amongEntered<T>(store: Store, query: (chunks: Knex.QueryBuilder) => PromiseLike<T>): Promise<T> {
  if (isPostgres(store)) return query(store("blobs"));
  if (!store.isTransaction) return store.transaction((moment) => amongEntered(moment, query));
  const chunks = store("blobs");
  if (await hasUnentered(store)) chunks.whereNotIn("sha256", store(UNENTERED_TABLE).select("sha256"));
  return query(chunks);
}

/** Makes the list, of digests of which nothing is stored. `writer` tells this run's list from another's. */
export async function listUnentered(transaction: Store, writer: string, digests: Iterable<string>): Promise<void> {
  await transaction.schema.createTable(UNENTERED_TABLE, (table) => {
    table.text("sha256").notNullable().primary();
    table.text("writer").notNullable();
    table.integer("head").notNullable();
  });
  const head = (await lastRow(transaction))?.ordinal ?? -1;
  for (const some of groupsOf(digests, STEP.rows))
    await transaction(UNENTERED_TABLE).insert(some.map((sha256) => ({ sha256, writer, head })));
  // An earlier release knows no such list, and would take a part of an annex for the whole.
  await transaction.raw(
    `CREATE TRIGGER ${GUARD} BEFORE INSERT ON entries BEGIN
     SELECT RAISE(ABORT, 'a newer decree-register is entering content, or was cut off. Use that one'); END`,
  );
}

export async function isListedBy(store: Store, writer: string): Promise<boolean> {
  return (await hasUnentered(store)) && (await store(UNENTERED_TABLE).where({ writer }).first()) !== undefined;
}

/** For the transaction that enters what is listed. It must end with `clearUnentered`. */
export async function allowEntries(transaction: Store): Promise<void> {
  await transaction.raw(`DROP TRIGGER IF EXISTS ${GUARD}`);
}

async function unlistNamed(transaction: Store): Promise<void> {
  const head: unknown = (await transaction(UNENTERED_TABLE).orderBy("head").first())?.head;
  const named: string[] = [];
  const unlist = (): Promise<unknown> => transaction(UNENTERED_TABLE).whereIn("sha256", named.splice(0)).delete();
  for await (const entry of leaves(transaction, Number.isSafeInteger(head) ? Number(head) + 1 : 0)) {
    if (named.push(...(String(entry).match(/[0-9a-f]{64}/g) ?? [])) >= STEP.rows) await unlist();
  }
  await unlist();
}

/** Returns whether the list is gone. */
async function clearSome(transaction: Store): Promise<boolean> {
  if (!(await hasUnentered(transaction))) return true;
  await unlistNamed(transaction);
  // Its writer may still be at work, and must see that what it has stored is no longer whole.
  await transaction(UNENTERED_TABLE).whereNot({ writer: "" }).update({ writer: "" });
  const chunks: { id: number; size: number }[] = await transaction("blobs")
    .select("rowid AS id", transaction.raw("length(data) AS size"))
    .whereIn("sha256", transaction(UNENTERED_TABLE).select("sha256"))
    .limit(STEP.rows);
  if (chunks.length === 0) {
    await allowEntries(transaction);
    await transaction.schema.dropTable(UNENTERED_TABLE);
    return true;
  }
  const ids = chunks.slice(0, firstToReach(chunks, STEP.bytes).count).map(({ id }) => id);
  await sqliteEraser.unguarded(transaction, () => transaction("blobs").whereIn("rowid", ids).delete());
  return false;
}

/**
 * Overwrites and deletes all that is listed and that no entry names, and ends the list. Outside a transaction it goes
 * in short steps, so that it needs little room on the disk and no reader waits.
 */
export async function clearUnentered(store: Store): Promise<void> {
  for (let isGone = !(await hasUnentered(store)); !isGone; ) isGone = await exclusively(store, clearSome);
}
