// The full-text index. It holds words that are already folded and split, and can be rebuilt from the entries.

import type { Store } from "./database.ts";

/** Makes the index if it is not there, and returns the last ordinal in it, or -1. */
export async function openIndex(store: Store): Promise<number> {
  await store.raw(
    "CREATE VIRTUAL TABLE IF NOT EXISTS search USING fts5(title, body, content = '', tokenize = 'ascii')",
  );
  const [last] = await store("search").select("rowid").orderBy("rowid", "desc").limit(1);
  return last?.rowid ?? -1;
}

export async function addToIndex(
  store: Store,
  ordinal: number,
  title: readonly string[],
  body: readonly string[],
): Promise<void> {
  await store("search").insert({ rowid: ordinal, title: title.join(" "), body: body.join(" ") });
}

/** The ordinals that hold every one of the phrases, the best match first. Undefined when there is no index. */
export async function findInIndex(
  store: Store,
  phrases: readonly (readonly string[])[],
): Promise<number[] | undefined> {
  if (!(await store.schema.hasTable("search"))) return undefined;
  // In quotes, a word such as NOT is no operator.
  const query = phrases.map((words) => `"${words.join(" ").replaceAll('"', '""')}"`).join(" ");
  return store("search").whereRaw("search MATCH ?", [query]).orderByRaw("bm25(search, 5, 1), rowid").pluck("rowid");
}
