// A register's tables in terms that both databases share, so that one which a later feature adds is copied too.

import { CheckError } from "../core/format/errors.ts";
import { isPostgres, type Store } from "./engine.ts";
import { postgres } from "./postgres.ts";
import { RESTORED_TABLE } from "./restored.ts";
import { refuse } from "./schema.ts";
import { sqlite } from "./sqlite.ts";
import { UNENTERED_TABLE } from "./unentered.ts";

type Kind = "whole" | "text" | "bytes" | "flag";

export interface Table {
  name: string;
  columns: { name: string; kind: Kind; isRequired: boolean }[];
  /** The columns of its primary key. */
  key: string[];
  indexes: { name: string; columns: string[]; isUnique: boolean }[];
  /** What its triggers refuse. */
  refused: ("update" | "delete")[];
}

/** What each database keeps for itself, the search index, which each builds in its own way, and passing marks. */
const NOT_COPIED = new RegExp(
  `^(sqlite_.*|knex_.*|search(_(data|idx|docsize|config|content))?|${RESTORED_TABLE}|${UNENTERED_TABLE})$`,
);
const PLAIN_NAME = /^[a-z][a-z0-9_]{0,62}$/;
const MAX_TABLES = 256;

const KINDS: [RegExp, Kind][] = [
  [/^(big|small)?int(eger)?$/i, "whole"],
  [/^(text|(varchar|character varying)(\(\d+\))?)$/i, "text"],
  [/^(blob|bytea)$/i, "bytes"],
  [/^boolean$/i, "flag"],
];

const QUERIES = {
  tables: [
    "SELECT name FROM sqlite_master WHERE type = 'table' AND sql LIKE 'CREATE TABLE%' ORDER BY name",
    `SELECT relname AS name FROM pg_class WHERE relkind = 'r'
     AND relnamespace = (SELECT relnamespace FROM pg_class WHERE oid = to_regclass('entries')) ORDER BY 1`,
  ],
  columns: [
    'SELECT name, type, "notnull" AS required FROM pragma_table_info(?) ORDER BY cid',
    `SELECT attname AS name, format_type(atttypid, atttypmod) AS type, attnotnull AS required FROM pg_attribute
     WHERE attrelid = to_regclass(?) AND attnum > 0 AND NOT attisdropped ORDER BY attnum`,
  ],
  indexes: [
    `SELECT i.name, i."unique" AS sole, c.name AS part FROM pragma_index_list(?) AS i, pragma_index_info(i.name) AS c
     WHERE i.origin = 'c' AND NOT i.partial ORDER BY i.name, c.seqno`,
    `SELECT c.relname AS name, i.indisunique AS sole, a.attname AS part
     FROM pg_index AS i JOIN pg_class AS c ON c.oid = i.indexrelid
     CROSS JOIN unnest(i.indkey::int2[]) WITH ORDINALITY AS k(attnum, place)
     LEFT JOIN pg_attribute AS a ON a.attrelid = i.indrelid AND a.attnum = k.attnum
     WHERE i.indrelid = to_regclass(?) AND NOT i.indisprimary AND i.indpred IS NULL ORDER BY 1, k.place`,
  ],
  triggers: [
    "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?",
    "SELECT tgname AS name FROM pg_trigger WHERE tgrelid = to_regclass(?)",
  ],
} as const;

async function ask<Row>(store: Store, what: keyof typeof QUERIES, ...values: string[]): Promise<Row[]> {
  const [ofSqlite, ofPostgres] = QUERIES[what];
  return (
    isPostgres(store) ? (await store.raw(ofPostgres, values)).rows : await store.raw<unknown[]>(ofSqlite, values)
  ) as Row[];
}

async function indexesOf(store: Store, table: string): Promise<Table["indexes"]> {
  const rows = await ask<{ name: string; sole: unknown; part: string | null }>(store, "indexes", table);
  const indexes = new Map<string, Table["indexes"][number]>();
  for (const { name, sole, part } of rows)
    indexes.set(name, { name, isUnique: Boolean(sole), columns: [...(indexes.get(name)?.columns ?? []), part ?? ""] });
  return [...indexes.values()].filter(({ name, columns }) => [name, ...columns].every((one) => PLAIN_NAME.test(one)));
}

async function describe(store: Store, name: string): Promise<Table | undefined> {
  if (!PLAIN_NAME.test(name)) return undefined;
  const columns: Table["columns"] = [];
  for (const column of await ask<{ name: string; type: string; required: unknown }>(store, "columns", name)) {
    const kind = KINDS.find(([pattern]) => pattern.test(column.type))?.[1];
    if (!kind || !PLAIN_NAME.test(column.name)) return undefined;
    columns.push({ name: column.name, kind, isRequired: Boolean(column.required) });
  }
  const keyed = (await (isPostgres(store) ? postgres : sqlite).columnsOf(store, name)).filter(({ key }) => key > 0);
  const triggers = (await ask<{ name: string }>(store, "triggers", name)).map((trigger) => trigger.name);
  return {
    name,
    columns,
    key: keyed.sort((a, b) => a.key - b.key).map((column) => column.name),
    indexes: await indexesOf(store, name),
    refused: (["update", "delete"] as const).filter((event) => triggers.includes(`${name}_no_${event}`)),
  };
}

/** `foreign` names those with a name or a type that decree-register never uses: another program made them. */
export async function tablesIn(store: Store): Promise<{ tables: Table[]; foreign: string[] }> {
  const names = (await ask<{ name: string }>(store, "tables")).filter(({ name }) => !NOT_COPIED.test(name));
  if (names.length > MAX_TABLES) throw new CheckError("database", `The database has more than ${MAX_TABLES} tables`);
  const [tables, foreign]: [Table[], string[]] = [[], []];
  for (const { name } of names) {
    const table = await describe(store, name);
    if (table) tables.push(table);
    else foreign.push(name);
  }
  return { tables, foreign };
}

/** Makes the table unless it is there. No SQL of the database that it was found in is ever run. */
export async function ensureTable(store: Store, { name, columns, key, indexes, refused }: Table): Promise<void> {
  if (await store.schema.hasTable(name)) return;
  const types: Record<Kind, string> = isPostgres(store)
    ? { whole: "bigint", text: 'text COLLATE "C"', bytes: "bytea", flag: "boolean" }
    : { whole: "integer", text: "text", bytes: "blob", flag: "boolean" };
  await store.schema.createTable(name, (table) => {
    for (const column of columns) {
      const made = table.specificType(column.name, types[column.kind]);
      if (column.isRequired) made.notNullable();
    }
    if (key.length > 0) table.primary(key);
    for (const index of indexes) {
      if (index.isUnique) table.unique(index.columns, { indexName: index.name });
      else table.index(index.columns, index.name);
    }
  });
  for (const event of refused) await refuse(store, `${name}_no_${event}`, event.toUpperCase(), name);
}
