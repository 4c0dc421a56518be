// Copies every table of a register into a new one, from either database to either, a few megabytes at a time.

import type { Knex } from "knex";
import { CheckError } from "../core/format/errors.ts";
import { systemCode } from "../platform/files/read.ts";
import { firstToReach } from "../platform/together.ts";
import { reportProgress, type Watch } from "../platform/watch.ts";
import { blobDigests } from "./blobs.ts";
import { isPostgres, type Store } from "./engine.ts";
import { ensureTable, type Table, tablesIn } from "./tables.ts";
import { amongEntered } from "./unentered.ts";

const BATCH_ROWS = 200;
const BATCH_BYTES = 4 * 2 ** 20;
const MAX_ROW_BYTES = 64 * 2 ** 20;

type Row = Record<string, Knex.Value>;

/** Content was erased from the register while it was being copied, so the copy holds what it must not. */
export class ErasedMeanwhile extends Error {}

async function* batchesOf(store: Store, table: Table, only: Row): AsyncGenerator<{ rows: Row[]; bytes: number }> {
  const { name, columns, key } = table;
  const wide = columns.filter(({ kind }) => kind === "bytes" || kind === "text").map((column) => column.name);
  const size = store.raw(`${["0", ...wide.map(() => "coalesce(length(??), 0)")].join(" + ")} AS size`, wide);
  const marks = (mark: string): string => key.map(() => mark).join();
  for (let [last, offset]: [Row | undefined, number] = [undefined, 0]; ; ) {
    const next = async (all: Knex.QueryBuilder): Promise<{ rows: Row[]; bytes: number }> => {
      const rest = all.where(only);
      if (key.length === 0) rest.orderBy(isPostgres(store) ? "ctid" : "rowid").offset(offset);
      else rest.orderBy(key);
      if (last && key.length > 0)
        rest.whereRaw(`(${marks("??")}) > (${marks("?")})`, [...key, ...key.map((part) => last?.[part] ?? null)]);
      const sizes: { size: number }[] = await rest.clone().select(size).limit(BATCH_ROWS);
      const { count, bytes } = firstToReach(sizes, BATCH_BYTES);
      if (bytes > MAX_ROW_BYTES) throw new CheckError("database", `A row of the table "${name}" is far too large`);
      return { rows: count === 0 ? [] : await rest.select(columns.map((column) => column.name)).limit(count), bytes };
    };
    const { rows, bytes } = await (name === "blobs" ? amongEntered(store, next) : next(store(name)));
    if (rows.length === 0) return;
    yield { rows, bytes };
    [last, offset] = [rows.at(-1), offset + rows.length];
  }
}

function rowCopier(to: Store, watch: Watch): (from: Store, table: Table, only?: Row) => Promise<void> {
  let done = 0;
  return async (from, table, only = {}) => {
    for await (const { rows, bytes } of batchesOf(from, table, only)) {
      done += bytes;
      reportProgress(watch, "Copying the register", done, undefined, "bytes");
      await to(table.name)
        .insert(rows)
        .catch((cause: unknown) => {
          if (!/^(SQLITE_(CONSTRAINT|MISMATCH)|2[23]|P0001)/.test(systemCode(cause) ?? "")) throw cause;
          throw new CheckError("database", `The table "${table.name}" lacks a row, or has one that cannot be`, {
            cause,
          });
        });
    }
  };
}

/** The content that `from` has and `to` lacks. Both list theirs in the same order. */
async function blobsLacking(from: Store, to: Store): Promise<string[]> {
  const [held, lacking]: [AsyncGenerator<string>, string[]] = [blobDigests(to), []];
  let next = await held.next();
  for await (const digest of blobDigests(from)) {
    if (next.value === digest) next = await held.next();
    else lacking.push(digest);
  }
  if (!next.done) throw new ErasedMeanwhile();
  return lacking;
}

/**
 * Copies `from`, as it is at one moment, into the empty register `to`. The search index is left to be rebuilt.
 * Returns the names of other programs' tables, which are left out.
 */
export async function copyTables(from: Store, to: Store, watch: Watch): Promise<string[]> {
  const copy = rowCopier(to, watch);
  // With SQLite nobody can commit during a reader's transaction. Content is nearly all of the bulk and never
  // changes, so it is copied beforehand, and what came meanwhile is added.
  const blobs = (await tablesIn(from)).tables.find(({ name }) => name === "blobs");
  if (!blobs) throw new CheckError("database", 'The table "blobs" is not as decree-register made it');
  await copy(from, blobs);
  return from.transaction(async (moment) => {
    if (isPostgres(moment)) await moment.raw("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    const { tables, foreign } = await tablesIn(moment);
    for (const sha256 of await blobsLacking(moment, to)) await copy(moment, blobs, { sha256 });
    for (const table of tables.filter(({ name }) => name !== "blobs")) {
      await ensureTable(to, table);
      await copy(moment, table);
    }
    return foreign;
  });
}
