import { stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import knex, { type Knex } from "knex";
import { systemCode } from "../files/read.ts";
import { CheckError, InputError } from "../format/errors.ts";
import { APPLICATION_ID, checkTables, migrate, SCHEMA_VERSION } from "./schema.ts";

/** A connection, or a transaction on one. Only this folder looks inside it. */
export type Store = Knex;

/** Another process may be storing an annex of many gigabytes. */
const LOCK_WAIT_MS = 30 * 60_000;

interface Connection {
  exec(sql: string, done: (error: Error | null) => void): void;
}

/** Puts what SQLite said into words. Any other error is returned as it is. */
export function storeError(error: unknown, path: string): unknown {
  const input = (what: string): InputError => new InputError("file", `${path} ${what}.`, { cause: error });
  switch (systemCode(error)) {
    case "SQLITE_NOTADB":
      return notARegister(path);
    case "SQLITE_CORRUPT":
    case "SQLITE_ERROR": {
      const detail = String(error)
        .split(/SQLITE_\w+: /)
        .at(-1);
      return new CheckError("database", `${path} is damaged (${detail}). Restore it from a backup`, { cause: error });
    }
    case "SQLITE_FULL":
      return input("cannot be written: the disk is full. Free some space and try again");
    case "SQLITE_IOERR":
      return input("cannot be used: the disk reported an input/output error");
    case "SQLITE_READONLY":
      return input("or its folder is read-only");
    case "SQLITE_CANTOPEN":
      return input("cannot be opened. Check the permissions of the file and its folder");
    case "SQLITE_BUSY":
      return input("has been locked by another program for half an hour");
    default:
      return error;
  }
}

function notARegister(path: string): InputError {
  return new InputError("not-a-register", `${path} is not a decree register. Give the register's folder with --dir.`);
}

/**
 * The rollback journal keeps a register one file, which is a whole backup and opens on a read-only disk.
 * A reader opens the file for writing too, if it may, since only so can SQLite undo a write that a crash cut off.
 */
function connect(path: string, access: "read" | "write"): Store {
  const pragmas = [
    `busy_timeout = ${LOCK_WAIT_MS}`,
    "trusted_schema = OFF",
    access === "read" ? "query_only = ON" : "synchronous = EXTRA",
  ];
  const quiet = (): void => undefined;
  return knex({
    client: "sqlite3",
    connection: { filename: path },
    useNullAsDefault: true,
    acquireConnectionTimeout: 2 * LOCK_WAIT_MS,
    log: { warn: quiet, error: quiet },
    pool: {
      min: 1,
      max: 1,
      afterCreate: (connection: Connection, done: (error: Error | null, connection: Connection) => void): void =>
        connection.exec(pragmas.map((pragma) => `PRAGMA ${pragma};`).join(""), (error) => done(error, connection)),
    },
  });
}

export async function withDatabase<T>(
  path: string,
  access: "read" | "write",
  job: (store: Store) => Promise<T>,
): Promise<T> {
  const store = connect(path, access);
  try {
    return await job(store);
  } catch (error) {
    throw storeError(error, path);
  } finally {
    await store.destroy();
  }
}

/** Runs `job` on a new, empty register at `path`. */
export function withNewStore<T>(path: string, job: (store: Store) => Promise<T>): Promise<T> {
  return withDatabase(path, "write", async (store) => {
    await migrate(store);
    return job(store);
  });
}

/** Runs `job` on the register at `path`, and closes it. It never makes a file. */
export async function withStore<T>(
  path: string,
  access: "read" | "write",
  job: (store: Store) => Promise<T>,
): Promise<T> {
  const status = await stat(path).catch(() => undefined);
  if (!status) {
    throw new InputError(
      "not-a-register",
      `There is no register in ${resolve(dirname(path))}. Give its folder with --dir, or found one with decree init.`,
    );
  }
  if (!status.isFile()) throw notARegister(path);
  return withDatabase(path, access, async (store) => {
    const pragma = async (name: string): Promise<number> =>
      (await store.raw<Record<string, number>[]>(`PRAGMA ${name}`))[0]?.[name] ?? 0;
    const [application, version] = [await pragma("application_id"), await pragma("user_version")];
    // A copy that was made as SQL text has lost the header's fields.
    if (application !== APPLICATION_ID && !(await store.schema.hasColumn("entries", "stamps")))
      throw notARegister(path);
    if (version > SCHEMA_VERSION) {
      throw new InputError("newer-format", `${path} was written by a newer decree-register. Upgrade this one.`);
    }
    if (version < SCHEMA_VERSION && access === "write") await migrate(store);
    await checkTables(store);
    return job(store);
  });
}

/** Runs `job` as the only writer. All of it is on the disk when this returns, or none of it. */
export function exclusively<T>(
  store: Store,
  job: (transaction: Store) => Promise<T>,
  anyTable = "entries",
): Promise<T> {
  return store.transaction(async (transaction) => {
    // SQLite waits for the write lock only if the transaction has not read yet, so a write of nothing comes first.
    await transaction(anyTable).whereRaw("0").delete();
    return job(transaction);
  });
}

/** What SQLite's own check finds wrong with the file, such as an index that hides a row. */
export async function structuralFaults(store: Store): Promise<string[]> {
  const rows = await store.raw<{ integrity_check: string }[]>("PRAGMA integrity_check(20)");
  return rows.map((row) => row.integrity_check).filter((message) => message !== "ok");
}
