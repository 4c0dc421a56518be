// A served or published gazette, as a copy of the register to look entries up in.

import { entrySchema, isDate, writeEntry } from "../format/entry.ts";
import { CheckError, InputError, messageOf } from "../format/errors.ts";
import * as is from "../format/schema.ts";
import { nodeCrypto } from "../keys/node-crypto.ts";
import type { RegisterCopy } from "./confirm.ts";
import type { Change } from "./status.ts";

const MAX_ANSWER_BYTES = 4 * 2 ** 20;
const TIMEOUT_MS = 30_000;

const changeSchema = is.object<Change>({
  relation: is.oneOf("amends", "repeals", "supersedes"),
  ordinal: is.integer(1),
  from: is.string(isDate, "a date"),
});

async function fetchJson(url: URL): Promise<unknown> {
  const response = await fetch(url, {
    signal: AbortSignal.timeout(TIMEOUT_MS),
    headers: { "Cache-Control": "no-cache" },
  });
  if (!response.ok) {
    await response.body?.cancel();
    throw new Error(`it answers with status ${response.status}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_ANSWER_BYTES) throw new Error("its answer is too large");
    chunks.push(chunk);
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

/** Hashes are worked out here from the entries that the gazette sends. Only what changes an entry is taken on its word. */
export function gazetteAt(address: string): RegisterCopy {
  const get = async <T>(path: string, key: string, schema: is.Schema<T>): Promise<T> => {
    const where = `${address.replace(/(\/(index\.html)?)?$/, "/")}api/${path}.json`;
    try {
      const answer = await fetchJson(new URL(where));
      return is.conform(schema, is.isRecord(answer) ? answer[key] : undefined, key, "file");
    } catch (error) {
      const isForeign = error instanceof CheckError || error instanceof SyntaxError;
      const why = isForeign ? "its answer is not a gazette's" : messageOf((error as Error).cause ?? error);
      throw new InputError(
        "not-a-register",
        `Cannot read ${where}: ${why}. Give the address of the gazette's front page.`,
        { cause: error },
      );
    }
  };
  return {
    last: () => get("head", "ordinal", is.integer(0)),
    entryAt: async (ordinal) => writeEntry(nodeCrypto, await get(`entries/${ordinal}`, "entry", entrySchema)),
    changesOf: (ordinal) => get(`status/${ordinal}`, "changes", is.list(changeSchema, 0, 100_000)),
  };
}
