import type { Knex } from "knex";
import { CheckError } from "../format/errors.ts";

/** "DCRE", in the database header's field for the program that a file belongs to. */
export const APPLICATION_ID = 0x44435245;

async function refuse(db: Knex, trigger: string, event: string, condition = "1"): Promise<void> {
  await db.raw(
    `CREATE TRIGGER ${trigger} BEFORE ${event} WHEN ${condition} BEGIN SELECT RAISE(ABORT, 'the register is append-only'); END`,
  );
}

async function createTables(db: Knex): Promise<void> {
  await db.schema.createTable("entries", (table) => {
    table.integer("ordinal").notNullable().primary();
    table.text("hash").notNullable().index();
    table.binary("entry").notNullable();
    table.text("stamps").notNullable();
    table.binary("seal").notNullable();
    // The rest follows from the entry, and is there to be searched.
    table.text("type").notNullable().index();
    table.text("date").notNullable().index();
    table.text("code").notNullable().index();
    table.text("content").notNullable().index();
    table.text("targets").notNullable();
  });
  await db.raw("CREATE INDEX entries_with_targets ON entries (ordinal) WHERE targets <> ''");
  await db.schema.createTable("blobs", (table) => {
    table.text("sha256").notNullable();
    table.integer("chunk").notNullable();
    table.binary("data").notNullable();
    table.primary(["sha256", "chunk"]);
  });
  await db.schema.createTable("nodes", (table) => {
    table.integer("level").notNullable();
    table.integer("position").notNullable();
    table.binary("hash").notNullable();
    table.primary(["level", "position"]);
  });
  await db.schema.createTable("checkpoints", (table) => {
    table.integer("size").notNullable().primary();
    table.text("note").notNullable();
  });
  await refuse(db, "checkpoints_no_delete", "DELETE ON checkpoints");
  for (const table of ["entries", "blobs"]) {
    await refuse(db, `${table}_no_update`, `UPDATE ON ${table}`);
    await refuse(db, `${table}_no_delete`, `DELETE ON ${table}`);
  }
  // INSERT OR REPLACE deletes without firing the triggers above.
  await refuse(
    db,
    "entries_in_order",
    "INSERT ON entries",
    "NEW.ordinal IS NOT (SELECT coalesce(max(ordinal) + 1, 0) FROM entries)",
  );
  await refuse(
    db,
    "blobs_no_replace",
    "INSERT ON blobs",
    "EXISTS (SELECT 1 FROM blobs WHERE sha256 = NEW.sha256 AND chunk = NEW.chunk)",
  );
  await db.raw(`PRAGMA application_id = ${APPLICATION_ID}`);
}

/** A released migration never changes. The schema's version is how many of them have run. */
const MIGRATIONS: [name: string, up: (db: Knex) => Promise<void>][] = [["001-format-1", createTables]];

export const SCHEMA_VERSION: number = MIGRATIONS.length;

export async function migrate(db: Knex): Promise<void> {
  const migrationSource: Knex.MigrationSource<number> = {
    getMigrations: async () => [...MIGRATIONS.keys()],
    getMigrationName: (index) => MIGRATIONS[index]?.[0] ?? "",
    getMigration: async (index) => ({
      async up(transaction: Knex): Promise<void> {
        await MIGRATIONS[index]?.[1](transaction);
        await transaction.raw(`PRAGMA user_version = ${index + 1}`);
      },
      down: () => Promise.reject(new Error("a register is never migrated backwards")),
    }),
  };
  await db.migrate.latest({ migrationSource });
}

/** Each column, and after it its place in the primary key. */
const SHAPES = {
  entries: "ordinal 1,hash 0,entry 0,stamps 0,seal 0,type 0,date 0,code 0,content 0,targets 0",
  blobs: "sha256 1,chunk 2,data 0",
  nodes: "level 1,position 2,hash 0",
  checkpoints: "size 1,note 0",
};

/** Reading relies on these being real tables with their keys: without a key, a row could hide behind its twin. */
export async function checkTables(db: Knex): Promise<void> {
  for (const [name, shape] of Object.entries(SHAPES)) {
    const isTable = await db("sqlite_master")
      .where({ name, type: "table" })
      .whereLike("sql", "CREATE TABLE%")
      .first("name");
    const columns = isTable
      ? await db.raw<{ name: string; pk: number; hidden: number }[]>(`PRAGMA table_xinfo(${name})`)
      : [];
    if (columns.map((column) => `${column.name} ${column.hidden ? "computed" : column.pk}`).join() !== shape) {
      throw new CheckError("database", `The table "${name}" is missing, or is not as decree-register made it`);
    }
  }
}

/** Whether the triggers that refuse updates and deletes are all there. */
export async function isGuarded(db: Knex): Promise<boolean> {
  const names = ["entries", "blobs"].flatMap((table) => [`${table}_no_update`, `${table}_no_delete`]);
  return (await db("sqlite_master").where({ type: "trigger" }).whereIn("name", names)).length === names.length;
}
