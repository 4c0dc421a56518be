import { createHash, hash as hashOnce } from "node:crypto";
import type { Digest } from "../core/format/entry.ts";
import { CheckError } from "../core/format/errors.ts";
import { type Watch, watched } from "../platform/watch.ts";
import type { Store } from "./database.ts";
import { bytesIn } from "./entries.ts";
import { amongEntered } from "./unentered.ts";

const CHUNK_BYTES = 2 ** 20;
const CHUNKS_AT_ONCE = 4;
const SMALL_BYTES = 2 ** 18;

export type BlobKind = "text" | "pages" | "annex";

export type Bytes = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export interface ChunkRow {
  sha256: string;
  chunk: number;
  data: Buffer;
}

/**
 * The chunks of a blob. It throws a CheckError, after the last chunk at the latest, unless they are exactly
 * what `digest` names. So nothing that was made from them may be kept before the end is reached.
 */
export async function* blobChunks(store: Store, kind: BlobKind, digest: Digest): AsyncGenerator<Buffer> {
  const fault = (what: string): CheckError =>
    new CheckError(kind, `the stored ${kind} ${kind === "pages" ? "are" : "is"} ${what}`);
  const hash = createHash("sha256");
  let [count, size] = [0, 0];
  for (let batch: ChunkRow[] | undefined; !batch || batch.length === CHUNKS_AT_ONCE; ) {
    const query = store<ChunkRow>("blobs").where({ sha256: digest.sha256 }).orderBy("chunk").limit(CHUNKS_AT_ONCE);
    batch = await (count === 0 ? query : query.where("chunk", ">", count - 1));
    for (const row of batch) {
      const data = bytesIn(row.data);
      size += data.length;
      if (row.chunk !== count) throw fault(`without chunk ${count}`);
      if (size > digest.size || data.length === 0) throw fault("not what was stamped");
      count++;
      hash.update(data);
      yield data;
    }
  }
  if (size < digest.size) throw fault(count === 0 ? "missing" : "cut short");
  if (hash.digest("hex") !== digest.sha256) throw fault("not what was stamped");
}

export async function readBlob(store: Store, kind: BlobKind, digest: Digest): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of blobChunks(store, kind, digest)) chunks.push(chunk);
  return chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
}

export async function checkBlob(store: Store, kind: BlobKind, digest: Digest, watch: Watch = {}): Promise<void> {
  for await (const _ of watched(blobChunks(store, kind, digest), watch, `Checking the ${kind}`, digest.size));
}

export type BlobReader = (kind: BlobKind, digest: Digest) => Promise<Buffer>;

/** `readBlob`, with the small ones among these fetched in one query. Whatever is amiss is left to `readBlob` to name. */
export async function blobReader(store: Store, digests: readonly Digest[]): Promise<BlobReader> {
  const small = [...new Set(digests.filter(({ size }) => size <= SMALL_BYTES).map(({ sha256 }) => sha256))];
  const rows = await store<ChunkRow>("blobs")
    .whereIn("sha256", small)
    .limit(small.length + 1);
  const fetched = new Map(rows.map((row) => [row.sha256, row]));
  const isOneEach = fetched.size === rows.length;
  return async (kind, digest) => {
    const row = isOneEach ? fetched.get(digest.sha256) : undefined;
    const data = row?.chunk === 0 ? bytesIn(row.data) : undefined;
    const isRight = data?.length === digest.size && hashOnce("sha256", data) === digest.sha256;
    return isRight ? data : readBlob(store, kind, digest);
  };
}

/** Whether anything of this content is stored for an entry. */
export async function hasBlob(store: Store, { sha256 }: Pick<Digest, "sha256">): Promise<boolean> {
  return (await amongEntered(store, (chunks) => chunks.where({ sha256 }).first("chunk"))) !== undefined;
}

export async function* chunkRows({ sha256 }: Digest, content: Bytes): AsyncGenerator<ChunkRow> {
  let chunk = 0;
  for await (const bytes of content) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const data = Buffer.from(bytes.buffer, bytes.byteOffset + at, Math.min(CHUNK_BYTES, bytes.length - at));
      yield { sha256, chunk: chunk++, data };
    }
  }
}

/** Stores content unless it is there already. The caller reads it back, which shows that it has this digest. */
export async function addBlob(store: Store, digest: Digest, content: Bytes): Promise<void> {
  if (await store<ChunkRow>("blobs").where({ sha256: digest.sha256 }).first("chunk")) return;
  for await (const row of chunkRows(digest, content)) await store<ChunkRow>("blobs").insert(row);
}

/** `addBlob` for each, with the small ones in one statement. */
export async function addBlobs(store: Store, blobs: readonly [digest: Digest, bytes: Uint8Array][]): Promise<void> {
  const small = new Map<string, Uint8Array>();
  for (const [digest, bytes] of blobs) {
    if (bytes.length <= SMALL_BYTES) small.set(digest.sha256, bytes);
    else await addBlob(store, digest, [bytes]);
  }
  for (const sha256 of await store("blobs")
    .whereIn("sha256", [...small.keys()])
    .pluck("sha256"))
    small.delete(sha256);
  const rows = Array.from(small, ([sha256, bytes]) => ({ sha256, chunk: 0, data: Buffer.from(bytes) }));
  if (rows.length > 0) await store<ChunkRow>("blobs").insert(rows);
}

export async function countBlobs(store: Store): Promise<number> {
  return Number((await store("blobs").countDistinct({ count: "sha256" }))[0]?.count);
}

/** The digest of every blob that is stored, but for those that still wait for their entries. */
export async function* blobDigests(store: Store): AsyncGenerator<string> {
  for (let offset: unknown; ; ) {
    const batch: { sha256: unknown }[] = await amongEntered(store, (chunks) => {
      const query = chunks.distinct("sha256").orderBy("sha256").limit(4096);
      return offset === undefined ? query : query.where("sha256", ">", offset as string);
    });
    // A digest that is not even text must not pass for the one that it spells.
    for (const { sha256 } of batch) yield typeof sha256 === "string" ? sha256 : `(${String(sha256)})`;
    if (batch.length < 4096) return;
    offset = batch.at(-1)?.sha256;
  }
}

/** The bytes from `start` up to `end`. A part cannot be checked against a digest, so check the whole blob first. */
export async function* blobPart(
  store: Store,
  { sha256, size }: Digest,
  start: number,
  end: number,
): AsyncGenerator<Buffer> {
  const query = store("blobs").where({ sha256 }).orderBy("chunk");
  const sizes: { size: number }[] =
    size <= CHUNK_BYTES && start === 0 ? [] : await query.clone().select(store.raw("length(data) AS size"));
  for (let [chunk, offset] = [0, 0]; offset < end; chunk++) {
    const known = sizes[chunk]?.size;
    if (known !== undefined && offset + known <= start) {
      offset += known;
      continue;
    }
    const row: Pick<ChunkRow, "data"> | undefined = await query.clone().where({ chunk }).first("data");
    if (!row) throw new CheckError("database", "stored content has gone missing");
    const data = bytesIn(row.data);
    yield data.subarray(Math.max(0, start - offset), end - offset);
    offset += data.length;
  }
}
