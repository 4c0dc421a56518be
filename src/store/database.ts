import { readFile, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { CheckError, InputError, messageOf } from "../core/format/errors.ts";
import type { Remedy } from "../core/format/remedy.ts";
import { cannot, exists } from "../platform/files/read.ts";
import { createAll, dropScratch, makeFolder, type NewFile, scratchPath } from "../platform/files/write.ts";
import { isPostgresUrl, nameOf } from "./address.ts";
import { type Access, type Engine, isPostgres, type Store } from "./engine.ts";
import { postgres } from "./postgres.ts";
import { GUARDS, migrate, SCHEMA_VERSION, SHAPES } from "./schema.ts";
import { notARegister, sqlite } from "./sqlite.ts";

export type { Access, Store };

function engineOf(store: Store): Engine {
  return isPostgres(store) ? postgres : sqlite;
}

/** Puts what the database said into words. Any other error is returned as it is. */
export function storeError(store: Store, error: unknown): unknown {
  return engineOf(store).explain(error, "The database");
}

export async function withDatabase<T>(address: string, access: Access, job: (store: Store) => Promise<T>): Promise<T> {
  const [name, engine] = [nameOf(address), isPostgresUrl(address) ? postgres : sqlite];
  const store = engine.connect(address, access);
  try {
    return await job(store);
  } catch (error) {
    throw engine.explain(error, name);
  } finally {
    await store.destroy();
  }
}

async function transact<T>(
  store: Store,
  anyTable: string | undefined,
  job: (transaction: Store) => Promise<T>,
): Promise<T> {
  let isCommitting = false;
  let failure: unknown;
  try {
    return await store.transaction(async (transaction) => {
      try {
        await engineOf(store).lock(transaction, anyTable);
        const result = await job(transaction);
        isCommitting = true;
        return result;
      } catch (error) {
        failure = error;
        throw error;
      }
    });
  } catch (cause) {
    // When the disk fails, SQLite rolls back by itself. Knex's own rollback then fails, and it reports only that.
    if (!isCommitting) throw failure ?? cause;
    throw new InputError(
      "in-doubt",
      `${messageOf(storeError(store, cause))} This came during the commit, so all of it was stored or none.`,
      { cause, remedy: "check-outcome" },
    );
  }
}

/** For a write to SQLite whose outcome does not matter: a commit in doubt becomes the failure behind it. */
export function withoutDoubt(error: unknown, name = "The database"): unknown {
  return error instanceof InputError && error.code === "in-doubt" ? sqlite.explain(error.cause, name) : error;
}

/** Runs `job` as the only writer. All of it is on the disk when this returns, and no part of it is ever there alone. */
export function exclusively<T>(
  store: Store,
  job: (transaction: Store) => Promise<T>,
  anyTable = "entries",
): Promise<T> {
  return store.isTransaction ? job(store) : transact(store, anyTable, job);
}

/** Any file counts, so that none is ever overwritten. */
export function hasRegister(address: string): Promise<boolean> {
  if (!isPostgresUrl(address)) return exists(address);
  return withDatabase(address, "read", (store) => store.schema.hasTable("entries"));
}

export function registerExists(address: string): InputError {
  return new InputError("exists", `${nameOf(address)} exists already, and is never overwritten. Use another place.`);
}

/**
 * Makes a register with what `fill` enters, and with the files that `beside` names. The register comes into being
 * last and at once, so there is never one without its first entry or its keys.
 */
export async function createRegister<T>(
  address: string,
  fill: (transaction: Store) => Promise<T>,
  beside: (filled: T) => NewFile[] = () => [],
): Promise<T> {
  const create = (at: string, job: (transaction: Store) => Promise<T>): Promise<T> =>
    withDatabase(at, "write", (store) =>
      transact(store, undefined, async (transaction) => {
        if (await transaction.schema.hasTable("entries")) throw registerExists(address);
        await migrate(transaction);
        return job(transaction);
      }),
    );
  if (isPostgresUrl(address)) {
    return create(address, async (transaction) => {
      const filled = await fill(transaction);
      await createAll(beside(filled));
      return filled;
    });
  }
  await makeFolder(dirname(address));
  const scratch = scratchPath(dirname(address));
  try {
    const filled = await create(scratch, fill).catch((error: unknown) => {
      // The scratch file is dropped, so nothing is in doubt.
      throw withoutDoubt(error, address);
    });
    const content = await readFile(scratch).catch(cannot("write", address));
    await createAll([...beside(filled), { path: address, content }]);
    return filled;
  } finally {
    for (const path of [scratch, `${scratch}-journal`]) await dropScratch(path);
  }
}

/** Reading relies on these being real tables with their keys: without a key, a row could hide behind its twin. */
async function checkTables(store: Store): Promise<void> {
  for (const [table, shape] of Object.entries(SHAPES)) {
    const columns = await engineOf(store).columnsOf(store, table);
    if (columns.map(({ name, key }) => `${name} ${key}`).join() !== shape)
      throw new CheckError("database", `The table "${table}" is missing, or is not as decree-register made it`);
  }
}

function noRegister(where: string, remedy: Remedy): InputError {
  return new InputError("not-a-register", `There is no register in ${where}.`, { remedy });
}

/** Runs `job` on the register at `address`, and closes it. It never makes one. Only a writer migrates an older schema. */
export async function withStore<T>(address: string, access: Access, job: (store: Store) => Promise<T>): Promise<T> {
  const name = nameOf(address);
  if (!isPostgresUrl(address)) {
    const status = await stat(address).catch(() => undefined);
    if (!status) throw noRegister(resolve(dirname(address)), "give-folder");
    if (!status.isFile()) throw notARegister(address);
  }
  return withDatabase(address, access, async (store) => {
    const version = await engineOf(store).version(store);
    if (version === undefined) throw isPostgres(store) ? noRegister(name, "check-database") : notARegister(address);
    if (version > SCHEMA_VERSION)
      throw new InputError("newer-format", `${name} was written by a newer decree-register. Upgrade this one.`);
    await checkTables(store);
    if (version < SCHEMA_VERSION && access === "write") await exclusively(store, migrate);
    return job(store);
  });
}

export function isReplaced(store: Store): boolean {
  return engineOf(store).isReplaced(store);
}

export function structuralFaults(store: Store): Promise<string[]> {
  return engineOf(store).structuralFaults(store);
}

/** Whether the triggers that refuse updates and deletes are all there. */
export async function isGuarded(store: Store): Promise<boolean> {
  const triggers = await engineOf(store).triggers(store);
  return GUARDS.every((name) => triggers.includes(name));
}
