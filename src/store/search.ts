// The full-text index. It holds words that are already folded and split, and can be rebuilt from the entries.

import { isPostgres, type Store } from "./engine.ts";
import { postgresIndex } from "./search-postgres.ts";

export type Words = readonly string[];

export interface Indexed {
  ordinal: number;
  title: Words;
  body: Words;
}

export interface SearchIndex {
  /** Makes the index if it is not there, and returns the last ordinal in it, or -1. */
  open(store: Store): Promise<number>;
  add(store: Store, entries: readonly Indexed[]): Promise<void>;
  /** The ordinals that hold every one of the phrases, by BM25 with a word in the title counting `titleWeight` times. */
  find(store: Store, phrases: readonly Words[], titleWeight: number): Promise<number[]>;
}

const TITLE_WEIGHT = 5;

const sqliteIndex: SearchIndex = {
  async open(store) {
    await store.raw(
      "CREATE VIRTUAL TABLE IF NOT EXISTS search USING fts5(title, body, content = '', tokenize = 'ascii')",
    );
    const [last] = await store("search").select("rowid").orderBy("rowid", "desc").limit(1);
    return last?.rowid ?? -1;
  },

  async add(store, entries) {
    await store("search").insert(
      entries.map(({ ordinal, title, body }) => ({ rowid: ordinal, title: title.join(" "), body: body.join(" ") })),
    );
  },

  find(store, phrases, titleWeight) {
    // In quotes, a word such as NOT is no operator.
    const query = phrases.map((words) => `"${words.join(" ").replaceAll('"', '""')}"`).join(" ");
    return store("search")
      .whereRaw("search MATCH ?", [query])
      .orderByRaw("bm25(search, ?, 1), rowid", [titleWeight])
      .pluck("rowid");
  },
};

function indexOf(store: Store): SearchIndex {
  return isPostgres(store) ? postgresIndex : sqliteIndex;
}

export function openIndex(store: Store): Promise<number> {
  return indexOf(store).open(store);
}

export async function addToIndex(store: Store, entries: readonly Indexed[]): Promise<void> {
  if (entries.length > 0) await indexOf(store).add(store, entries);
}

/** The best match first. Undefined when there is no index. */
export async function findInIndex(store: Store, phrases: readonly Words[]): Promise<number[] | undefined> {
  return (await store.schema.hasTable("search")) ? indexOf(store).find(store, phrases, TITLE_WEIGHT) : undefined;
}
