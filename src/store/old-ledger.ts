import { withDatabase } from "./database.ts";

/** The rows of a chancery_b ledger in order, or undefined if the database is none. */
export function ledgerRows(path: string): Promise<Record<string, unknown>[] | undefined> {
  return withDatabase(path, "read", async (store) =>
    (await store.schema.hasColumn("Block", "latex")) ? store("Block").orderBy("ordinal") : undefined,
  );
}
