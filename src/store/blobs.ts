import { createHash } from "node:crypto";
import type { Digest } from "../format/entry.ts";
import { CheckError } from "../format/errors.ts";
import type { Store } from "./database.ts";
import { bytesIn } from "./entries.ts";

const CHUNK_BYTES = 2 ** 20;
const CHUNKS_AT_ONCE = 4;

export type BlobKind = "text" | "pages" | "annex";

interface ChunkRow {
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

export async function checkBlob(store: Store, kind: BlobKind, digest: Digest): Promise<void> {
  for await (const _ of blobChunks(store, kind, digest));
}

export async function hasBlob(store: Store, { sha256 }: Pick<Digest, "sha256">): Promise<boolean> {
  return (await store<ChunkRow>("blobs").where({ sha256 }).first("chunk")) !== undefined;
}

/** Stores content unless it is there already. The caller reads it back, which shows that it has this digest. */
export async function addBlob(
  store: Store,
  { sha256 }: Digest,
  content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
): Promise<void> {
  if (await hasBlob(store, { sha256 })) return;
  let chunk = 0;
  for await (const bytes of content) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      const data = Buffer.from(bytes.buffer, bytes.byteOffset + at, Math.min(CHUNK_BYTES, bytes.length - at));
      await store<ChunkRow>("blobs").insert({ sha256, chunk: chunk++, data });
    }
  }
}

/** The digest of every blob that is stored. */
export async function* blobDigests(store: Store): AsyncGenerator<string> {
  for (let offset: unknown; ; ) {
    const query = store("blobs").distinct("sha256").orderBy("sha256").limit(4096);
    const batch: { sha256: unknown }[] = await (offset === undefined
      ? query
      : query.where("sha256", ">", offset as string));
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
